; Exceptions from code that has no model, and streams that the model does not have.
; run: quietly 7 => 1
; run: catching 7 => 7
; refused: @_ZSt17__throw_bad_allocv
; run: throwing 8 => 8
; refused: unwinding has no model
; run: put 65 4096 => trap a stream other than stdout and stderr
; run: put_out 65 => 65
; prints: "A"
@stdout = external global ptr
@_ZTIi = external constant ptr

declare void @_ZSt17__throw_bad_allocv()
declare ptr @__cxa_allocate_exception(i64)
declare void @__cxa_throw(ptr, ptr, ptr)
declare i32 @__gxx_personality_v0(...)
declare i32 @fputc(i32, ptr)

define void @nothing() {
  ret void
}

define i32 @quietly(i32 %n) personality ptr @__gxx_personality_v0 {
  invoke void @nothing() to label %returned unwind label %caught
returned:
  ret i32 1
caught:
  %exception = landingpad { ptr, i32 } catch ptr null
  ret i32 %n
}

define i32 @catching(i32 %n) personality ptr @__gxx_personality_v0 {
  invoke void @_ZSt17__throw_bad_allocv() to label %returned unwind label %caught
returned:
  ret i32 1
caught:
  %exception = landingpad { ptr, i32 } catch ptr null
  ret i32 %n
}

define i32 @throwing(i32 %n) personality ptr @__gxx_personality_v0 {
  %thrown = call ptr @__cxa_allocate_exception(i64 4)
  invoke void @__cxa_throw(ptr %thrown, ptr @_ZTIi, ptr null) to label %returned unwind label %caught
returned:
  ret i32 1
caught:
  %exception = landingpad { ptr, i32 } catch ptr null
  ret i32 %n
}

define i32 @put(i32 %byte, ptr %stream) {
  %written = call i32 @fputc(i32 %byte, ptr %stream)
  ret i32 %written
}

define i32 @put_out(i32 %byte) {
  %stream = load ptr, ptr @stdout
  %written = call i32 @put(i32 %byte, ptr %stream)
  ret i32 %written
}
