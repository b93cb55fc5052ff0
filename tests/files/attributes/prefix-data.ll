; Prefix data lies just before the function's entry, and may be read there.
; expect: 77
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

define void @tagged() prefix i64 77 {
  ret void
}

define i64 @check() {
  %place = getelementptr i64, ptr @tagged, i64 -1
  %tag = load i64, ptr %place, align 1
  ret i64 %tag
}
