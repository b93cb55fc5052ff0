; Counts down in twos until it meets zero.
define i32 @halve(i32 %n) {
entry:
  br label %test

test:
  %left = phi i32 [ %n, %entry ], [ %less, %body ]
  %pairs = phi i32 [ 0, %entry ], [ %more, %body ]
  %zero = icmp eq i32 %left, 0
  br i1 %zero, label %exit, label %body

body:
  %less = sub i32 %left, 2
  %more = add i32 %pairs, 1
  br label %test

exit:
  ret i32 %pairs
}
