; Addresses within an array value, a vector, a long constant expression and prefix data.
; expect: 4321
@ones = constant i64 1
@tens = constant i64 20
@hundreds = constant i64 300
@thousands = constant i64 4000

define void @tagged() prefix ptr @thousands {
  ret void
}

define i64 @check() {
  %a = extractvalue [2 x ptr] [ptr null, ptr @ones], 1
  %lanes = extractvalue { <2 x ptr> } { <2 x ptr> <ptr null, ptr @tens> }, 0
  %b = extractelement <2 x ptr> %lanes, i32 1
  %c = inttoptr i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 xor (i64 ptrtoint (ptr @hundreds to i64), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5), i64 5) to ptr
  %place = getelementptr ptr, ptr @tagged, i64 -1
  %d = load ptr, ptr %place, align 1
  %w = load i64, ptr %a
  %x = load i64, ptr %b
  %y = load i64, ptr %c
  %z = load i64, ptr %d
  %low = add i64 %w, %x
  %high = add i64 %y, %z
  %sum = add i64 %low, %high
  ret i64 %sum
}
