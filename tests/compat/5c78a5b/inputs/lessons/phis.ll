define i32 @next(i32 %n) {
entry:
  %is_odd = trunc i32 %n to i1
  br i1 %is_odd, label %odd, label %even

odd:
  %triple = mul i32 %n, 3
  %grown = add i32 %triple, 1
  br label %join

even:
  %half = lshr i32 %n, 1
  br label %join

join:
  %new = phi i32 [ %grown, %odd ], [ %half, %even ]
  ret i32 %new
}
