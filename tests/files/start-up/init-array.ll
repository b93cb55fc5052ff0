; Each pointer in the .init_array section is called before the program starts.
; native: no, since lli does not run that section. order.cpp shows that native code does
; expect: 42
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@level = internal global i64 1
@hook = constant ptr @prepare, section ".init_array", align 8

define internal void @prepare() {
  store i64 42, ptr @level
  ret void
}

define i64 @check() {
  %level = load i64, ptr @level
  ret i64 %level
}
