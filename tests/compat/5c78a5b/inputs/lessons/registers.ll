define i8 @average(i8 %a, i8 %b) {
entry:
  %sum = add i8 %a, %b
  %half = lshr i8 %sum, 1
  ret i8 %half
}
