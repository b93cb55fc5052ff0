; Arrays and stores that the caller gives are objects, and no other address is.
; native: no, since its calls use fixed addresses

; run: element i32[1,2] 2 => undefined out-of-bounds from nowhere
; run: element i32[1,2] -1 => undefined out-of-bounds from nowhere
; run: element i32[1,2] 1 => 2
; run: element "abc" 1 => undefined out-of-bounds from nowhere
; run: element "abc" 0 => 0x636261
; run: element 0x8000 2 --store 0x8000:i32=1,2 => undefined out-of-bounds from nowhere
; run: element 0x8004 -1 --store 0x8000:i32=1,2 => 1
; run: element 0x8000 64 --store 0x8000:i32=1 --store 0x8100:i32=2 => undefined out-of-bounds from nowhere
; run: element 0x8000 2 --store 0x8000:i32=1,2 --store 0x8004:i32=3,4 => 4
; run: element 0x8000 0 => undefined out-of-bounds from nowhere
define i32 @element(ptr %cells, i64 %at) {
  %place = getelementptr inbounds i32, ptr %cells, i64 %at
  %value = load i32, ptr %place ; <use>
  ret i32 %value
}

; run: follow 0x8000 --store 0x8000:i64=0x9004 --store 0x9000:i32=7 => undefined out-of-bounds from nowhere
; run: follow 0x8000 --store 0x8000:i64=0x9000 --store 0x9000:i32=7 => 7
define i32 @follow(ptr %link) {
  %cell = load ptr, ptr %link
  %value = load i32, ptr %cell ; <use>
  ret i32 %value
}

; The first local is at the bottom of the stack, but a cast reaches it only once that is exposed.
; run: guess false => undefined out-of-bounds
; run: guess true => 5
define i8 @guess(i1 %exposes) {
  %cell = alloca i8 ; <origin>
  store i8 5, ptr %cell
  br i1 %exposes, label %expose, label %read
expose:
  %address = ptrtoint ptr %cell to i64
  br label %read
read:
  %guessed = inttoptr i64 3221225472 to ptr
  %value = load i8, ptr %guessed ; <use>
  ret i8 %value
}

; A constant that depends on an address, and divides by zero only on its own edge.
@anchor = global i8 0

; run: constant_quotient 1 => undefined division at edge
; run: constant_quotient 0 => 7
define i64 @constant_quotient(i1 %divides) {
entry:
  br i1 %divides, label %divide, label %exit
divide:
  br label %exit ; <edge>
exit:
  %value = phi i64 [ 7, %entry ], [ udiv (i64 1, i64 lshr (i64 ptrtoint (ptr @anchor to i64), i64 40)), %divide ]
  ret i64 %value
}
