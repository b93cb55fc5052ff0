; C++'s `new` gives blocks that do not overlap, and throws when there is no room.
; run: two_blocks => 12
; run: too_much => trap unwinding has no model
declare ptr @_Znwm(i64)
declare ptr @_Znam(i64)
declare void @_ZdlPvm(ptr, i64)

define i32 @two_blocks() {
  %one = call ptr @_Znwm(i64 4)
  %many = call ptr @_Znam(i64 40)
  store i32 3, ptr %one
  store i32 4, ptr %many
  %a = load i32, ptr %one
  call void @_ZdlPvm(ptr %one, i64 4)
  %b = load i32, ptr %many
  %product = mul i32 %a, %b
  ret i32 %product
}

define ptr @too_much() {
  %block = call ptr @_Znam(i64 -1)
  ret ptr %block
}
