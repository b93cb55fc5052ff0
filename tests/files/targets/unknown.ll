; On a target that the table lacks, only what does not depend on the target has a model.
; native: no, since there is no such target. The values are by the C standard and the Language Reference
; run: magnitude -5 => 5
; run: long_magnitude -5 => trap the width of `long`
; run: second_by_instruction => 8
; run: second_by_hand => trap the `va_list` of this target
target datalayout = "e-p:32:32"
target triple = "novel-unknown-none"

declare i32 @abs(i32)
declare i32 @labs(i32)

define i32 @magnitude(i32 %x) {
  %result = call i32 @abs(i32 %x)
  ret i32 %result
}

define i32 @long_magnitude(i32 %x) {
  %result = call i32 @labs(i32 %x)
  ret i32 %result
}

define i32 @by_instruction(i32 %first, ...) {
  %list = alloca ptr
  call void @llvm.va_start.p0(ptr %list)
  %second = va_arg ptr %list, i32
  ret i32 %second
}

define i32 @by_hand(i32 %first, ...) {
  %list = alloca ptr
  call void @llvm.va_start.p0(ptr %list)
  %place = load ptr, ptr %list
  %second = load i32, ptr %place
  ret i32 %second
}

define i32 @second_by_instruction() {
  %result = call i32 (i32, ...) @by_instruction(i32 7, i32 8)
  ret i32 %result
}

define i32 @second_by_hand() {
  %result = call i32 (i32, ...) @by_hand(i32 7, i32 8)
  ret i32 %result
}
