; The evaluator stops on undefined behaviour and names the instruction. Poison stops only a checked run.
; native: no, since its calls have undefined behaviour or use fixed addresses
; run: divide 7 0 => trap division by zero
; undefined: division at divide
; at: %quotient = sdiv
; run: divide -2147483648 -1 => trap signed division overflow
; undefined: division at divide
; run: divide -7 2 => -3
; run: wide_remainder 5 0 => trap division by zero
; undefined: division at remainder
; run: read 0 => trap null pointer access
; undefined: null at read
; at: %value = load
; run: read 4095 => trap null pointer access
; undefined: null at read
; run: read 4096 => 0
; undefined: out-of-bounds at read from nowhere
; run: read 16 --store 16:i32=5 => 5
; run: read -2 => trap past the end of memory
; undefined: out-of-bounds at read from nowhere
; LLVM allows no object whose end is at 2^64.
; run: read -4 --store -4:i32=6 => 6
; undefined: out-of-bounds at read from nowhere
; run: measure 0 => trap null pointer access
; undefined: null at measure
; at: %size = call
; run: impossible 1 => trap unreachable
; undefined: unreachable at never
; at: unreachable
; run: call_at 0x1234 => trap bad pointer
; undefined: bad-call at call
; at: %answer = call
; run: poisoned 200 => 0
; undefined: poison
; run: ask 0 => 0
; run: ask 1 => trap @oracle
; at: %told = call
; run: ask 2 => trap inline assembly
declare i64 @strlen(ptr)
declare i32 @oracle()

define i32 @divide(i32 %a, i32 %b) {
  %quotient = sdiv i32 %a, %b ; <divide>
  ret i32 %quotient
}

define i128 @wide_remainder(i128 %a, i128 %b) {
  %remainder = urem i128 %a, %b ; <remainder>
  ret i128 %remainder
}

define i32 @read(ptr %from) {
  %value = load i32, ptr %from ; <read>
  ret i32 %value
}

define i64 @measure(ptr %text) {
  %size = call i64 @strlen(ptr %text) ; <measure>
  ret i64 %size
}

define i32 @impossible(i1 %really) {
  br i1 %really, label %never, label %fine
never:
  unreachable ; <never>
fine:
  ret i32 0
}

define i32 @call_at(ptr %function) {
  %answer = call i32 %function() ; <call>
  ret i32 %answer
}

define i32 @poisoned(i32 %by) {
  %shifted = shl nuw i32 1, %by ; <origin>
  ret i32 %shifted ; <use>
}

define i32 @machine_code() {
  %cycles = call i32 asm "rdtsc", "={ax},~{dx}"()
  ret i32 %cycles
}

define i32 @ask(i32 %whom) {
  switch i32 %whom, label %nobody [ i32 1, label %outside
                                    i32 2, label %hardware ]
outside:
  %told = call i32 @oracle()
  ret i32 %told
hardware:
  %read = call i32 @machine_code()
  ret i32 %read
nobody:
  ret i32 0
}
