; A global whose address is a field of a struct constant keeps its initialiser, in the book for one
; function too.
; expect: 104
target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@text = constant [5 x i8] c"hello"

define { ptr, i64 } @slice() {
  ret { ptr, i64 } { ptr @text, i64 5 }
}

define i64 @check() {
  %slice = call { ptr, i64 } @slice()
  %start = extractvalue { ptr, i64 } %slice, 0
  %byte = load i8, ptr %start
  %result = zext i8 %byte to i64
  ret i64 %result
}
