; Swaps two neighbours.
define void @swap(ptr %first) {
entry:
  %second = getelementptr i32, ptr %first, i64 1
  %a = load i32, ptr %first
  %b = load i32, ptr %second
  store i32 %b, ptr %first
  store i32 %a, ptr %second
  ret void
}
