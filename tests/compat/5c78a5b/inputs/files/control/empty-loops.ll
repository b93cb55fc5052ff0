; Loops that carry no value, or have no exit, still certify.
; run: drain => 0
; run: spin 0 => 5
@left = global i32 3

define i32 @drain() {
entry:
  br label %again
again:
  %old = load i32, ptr @left
  %new = sub i32 %old, 1
  store i32 %new, ptr @left
  %more = icmp ne i32 %new, 0
  br i1 %more, label %again, label %out
out:
  %last = load i32, ptr @left
  ret i32 %last
}

define i32 @spin(i1 %forever) {
entry:
  br i1 %forever, label %again, label %out
again:
  br label %again
out:
  ret i32 5
}
