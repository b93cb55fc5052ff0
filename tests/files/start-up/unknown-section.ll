; Whether and in what order .ctors runs depends on the linker, so no run can start.
; native: no, since lli does not run that section
; run: check => trap the section `.ctors`
@hook = constant ptr @prepare, section ".ctors"

define void @prepare() {
  ret void
}

define i64 @check() {
  ret i64 1
}
