; 1 + 2 + ... + n, for n of 1 or more.
define i32 @triangle(i32 %n) {
entry:
  br label %loop

loop:
  %i = phi i32 [ %n, %entry ], [ %less, %loop ]
  %sum = phi i32 [ 0, %entry ], [ %more, %loop ]
  %more = add i32 %sum, %i
  %less = sub i32 %i, 1
  %again = icmp ne i32 %less, 0
  br i1 %again, label %loop, label %exit

exit:
  ret i32 %more
}
