; What changes the meaning of a body or a call, and has no model, is named.
; native: no, since each call is one that the model refuses, or is beside one
; run: traced => trap instrumentation that calls `@on_entry`
; run: counted => 1
; run: twice_by_pointer 0 => trap control can come back a second time
; run: flushes_singles 1.0 => trap denormal mode
; run: keeps_doubles 0x1 => 0x2
; run: may_flush_results 0x1 => 0x2
; run: unset_output => trap an output that no input settles
; run: foreign_list => trap the `va_list` of this calling convention
; run: section_size => trap the bounds of a section
; run: machine_code => trap its machine code has no model
; run: logarithm 1.0 => trap @llvm.log.f64: it is an intrinsic with no model
target triple = "x86_64-unknown-linux-gnu"

@entry = global i32 1, section "table"
@__start_table = extern_weak global i32
@__stop_table = extern_weak global i32

define void @on_entry() {
  ret void
}

define i32 @traced() "instrument-function-entry-inlined"="on_entry" {
  ret i32 1
}

define i32 @counted() "instrument-function-entry-inlined"="mcount" {
  ret i32 1
}

define void @twice_by_pointer(ptr %callee) {
  call void %callee() #0
  ret void
}

define float @flushes_singles(float %x) #1 {
  %sum = fadd float %x, %x
  ret float %sum
}

define double @keeps_doubles(double %x) #1 {
  %sum = fadd double %x, %x
  ret double %sum
}

define double @may_flush_results(double %x) "denormal-fp-math"="positive-zero,ieee" {
  %sum = fadd double %x, %x
  ret double %sum
}

define void @unset_output() {
  call void asm "", "=*rm"(ptr elementtype(i32) @entry)
  ret void
}

define preserve_mostcc ptr @foreign_list(...) {
  %list = alloca [4 x ptr]
  call void @llvm.va_start.p0(ptr %list)
  %first = load ptr, ptr %list
  ret ptr %first
}

define i64 @section_size() {
  ret i64 sub (i64 ptrtoint (ptr @__stop_table to i64), i64 ptrtoint (ptr @__start_table to i64))
}

define i8 @machine_code() {
  %byte = load i8, ptr @on_entry
  ret i8 %byte
}

define double @logarithm(double %x) {
  %result = call double @llvm.log.f64(double %x)
  ret double %result
}

attributes #0 = { returns_twice }
attributes #1 = { "denormal-fp-math-f32"="preserve-sign" }
