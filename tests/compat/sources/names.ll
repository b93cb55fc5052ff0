; Each rule by which an LLVM name becomes a symbol.
@table = global i32 0
@Table = global i32 0
@"a table" = global i32 0
@0 = global i32 0
@other.name = alias i32, ptr @table

define i24 @dots.and-dashes(i24 %at.next, i24 %"a-b", i24 %"é", i24 %"50%", i24 %Up, i24 %up, i24 %st) {
  br label %"the end"
"the end":
  %sum = add i24 %at.next, %"a-b"
  ret i24 %sum
}

define void @meets(i32 %n) {
entry:
  br label %again
again:
  br i1 false, label %again, label %out
out:
  ret void
}

define void @meets_0() {
  ret void
}

define void @meets_step_0() {
  ret void
}

define void @"meets_%out"() {
  ret void
}

define void @scale() {
  ret void
}

define void @Scale() {
  ret void
}

define void @SCALE() {
  ret void
}

define void @a.b() {
  ret void
}

define void @a_dot_b() {
  ret void
}

define void @1() {
  ret void
}

define void @"1e5"() {
  ret void
}

define void @"\01_raw"() {
  ret void
}

define void @max() {
  ret void
}

define void @t() {
  ret void
}

define void @nil() {
  ret void
}

define void @st() {
  ret void
}

define void @bits() {
  ret void
}

define void @fadd() {
  ret void
}

define void @retval() {
  ret void
}

define void @halted() {
  ret void
}

define void @i8_p() {
  ret void
}

define void @select() {
  ret void
}

define void @alloca() {
  ret void
}

define void @mem() {
  ret void
}

define void @begin() {
  ret void
}

define void @view() {
  ret void
}

define void @ok() {
  ret void
}

define void @startup() {
  ret void
}

define void @xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxa() {
  ret void
}

define void @xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxb() {
  ret void
}
