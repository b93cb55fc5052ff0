define i8 @next(i8 %x) {
  %sum = add nsw i8 %x, 1
  ret i8 %sum
}
