; An extern_weak symbol that is not linked is null.
; expect: 3
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

declare extern_weak void @optional_hook()

define i64 @check() {
  %is_absent = icmp eq ptr @optional_hook, null
  %result = select i1 %is_absent, i64 3, i64 4
  ret i64 %result
}
