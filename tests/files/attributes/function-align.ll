; The address of a function is a multiple of its alignment.
; expect: 0
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@table = global [2 x ptr] [ptr @one, ptr @two]

define i64 @one() align 256 {
  ret i64 1
}

define i64 @two() align 256 {
  ret i64 2
}

define i64 @check() {
  %slot = getelementptr ptr, ptr @table, i64 1
  %a = load volatile i64, ptr @table
  %b = load volatile i64, ptr %slot
  %both = or i64 %a, %b
  %low = and i64 %both, 255
  ret i64 %low
}
