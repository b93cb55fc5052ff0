define i32 @larger(i32 %a, i32 %b) {
entry:
  %less = icmp ult i32 %a, %b
  %result = select i1 %less, i32 %b, i32 %a
  ret i32 %result
}
