; A caller outside the module may pass any function to @relay.
; expect: 7
; refused: @dlsym
; run: relay 0x7f0000001000 -7 => trap a function that the module does not name
; In a checked run there is no such caller, so no function lies at that address.
; undefined: bad-call
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@name = constant [5 x i8] c"labs\00"

declare ptr @dlsym(ptr, ptr)

define i64 @relay(ptr %callback, i64 %x) {
  %result = call i64 %callback(i64 %x) ; <use>
  ret i64 %result
}

define i64 @check() {
  %found = call ptr @dlsym(ptr null, ptr @name)
  %result = call i64 @relay(ptr %found, i64 -7)
  ret i64 %result
}
