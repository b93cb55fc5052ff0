declare i32 @putchar(i32)
declare void @exit(i32)

define i32 @main(i32 %count, ptr %words) {
  call i32 @putchar(i32 33)
  ret i32 %count
}
define void @leave() {
  call void @exit(i32 -7)
  unreachable
}
define void @nothing() {
  ret void
}
define i8 @divide(i8 %a, i8 %b) {
  %quotient = sdiv i8 %a, %b
  ret i8 %quotient
}
define i64 @load(ptr %from) {
  %value = load i64, ptr %from
  ret i64 %value
}
define double @same(double %x) {
  ret double %x
}
define i1 @flag(i1 %x) {
  ret i1 %x
}
