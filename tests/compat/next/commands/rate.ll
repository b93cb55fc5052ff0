@rate = external global i32

define i32 @thrice() {
  %rate = load i32, ptr @rate
  %product = mul i32 %rate, 3
  ret i32 %product
}
