; Control can come back a second time from a returns_twice callee of any name.
; expect: 2
; refused: control can come back a second time
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@passes = global i64 0

declare i32 @__vfork() returns_twice
declare void @_exit(i32) noreturn

define i64 @check() {
  %process = call i32 @__vfork() returns_twice
  %before = load volatile i64, ptr @passes
  %after = add i64 %before, 1
  store volatile i64 %after, ptr @passes
  %is_first = icmp eq i32 %process, 0
  br i1 %is_first, label %first, label %second
first:
  call void @_exit(i32 0)
  unreachable
second:
  ret i64 %after
}
