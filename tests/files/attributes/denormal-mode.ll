; With the input mode preserve-sign, an operation must treat a denormal operand as zero.
; native: no, since lli leaves the processor in IEEE mode. The value is by the Language Reference
; expect: 1
; refused: denormal mode
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

define i64 @check() #0 {
  %tiny = bitcast i64 1 to double
  %is_zero = fcmp oeq double %tiny, 0.0
  %result = zext i1 %is_zero to i64
  ret i64 %result
}

attributes #0 = { "denormal-fp-math"="preserve-sign,preserve-sign" }
