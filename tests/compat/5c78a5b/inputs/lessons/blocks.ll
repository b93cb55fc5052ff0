define i32 @distance(i32 %a, i32 %b) {
entry:
  %less = icmp ult i32 %a, %b
  br i1 %less, label %up, label %down

up:
  %rise = sub i32 %b, %a
  ret i32 %rise

down:
  %fall = sub i32 %a, %b
  ret i32 %fall
}
