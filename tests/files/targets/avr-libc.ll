; The C library is read under a layout whose functions are in address space 1.
; native: no, since it is for AVR. The value is by the C standard
; expect: 5
; refused: `int` is not known to have 32 bits
target datalayout = "e-P1-p:16:8-i8:8-i16:8-i32:8-i64:8-f32:8-f64:8-n8-a:8"
target triple = "avr"

declare i16 @abs(i16) addrspace(1)

define i64 @check() addrspace(1) {
  %size = call addrspace(1) i16 @abs(i16 -5)
  %result = zext i16 %size to i64
  ret i64 %result
}
