define i32 @gcd(i32 %x, i32 %y) {
entry:
  br label %test
test:
  %a = phi i32 [ %x, %entry ], [ %b, %divide ]
  %b = phi i32 [ %y, %entry ], [ %rest, %divide ]
  %done = icmp eq i32 %b, 0
  br i1 %done, label %exit, label %divide
divide:
  %rest = urem i32 %a, %b
  br label %test
exit:
  ret i32 %a
}
