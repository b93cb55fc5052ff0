; One loop of each kind that the lemma book tells apart.

; has: (defthm up_to_step_0_while-terminates (implies (and (bvecp %i 32) (bvecp %n 32))
define i32 @up_to(i32 %start, i32 %n) {
entry:
  br label %loop
loop:
  %i = phi i32 [ %start, %entry ], [ %next, %loop ]
  %next = add i32 %i, 1
  %test = icmp slt i32 %next, %n
  br i1 %test, label %loop, label %exit
exit:
  ret i32 %next
}

; It never ends when n is 255.
; has: (<= %n 254)
define i8 @up_through(i8 %start, i8 %n) {
entry:
  br label %loop
loop:
  %i = phi i8 [ %start, %entry ], [ %next, %loop ]
  %next = add i8 %i, 1
  %test = icmp ule i8 %i, %n
  br i1 %test, label %loop, label %exit
exit:
  ret i8 %next
}

; has: (>= (to-signed %n 16) -32766)
define i16 @down_by_three(i16 %start, i16 %n) {
entry:
  br label %loop
loop:
  %i = phi i16 [ %start, %entry ], [ %next, %loop ]
  %next = sub i16 %i, 3
  %test = icmp slt i16 %n, %next
  br i1 %test, label %loop, label %exit
exit:
  ret i16 %next
}

; has: (equal (mod (bits (- %n (bits (+ 8 %i) 63 0)) 63 0) 8) 0)
define i64 @by_eights(i64 %start, i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ %start, %entry ], [ %next, %loop ]
  %next = add i64 8, %i
  %test = icmp ne i64 %next, %n
  br i1 %test, label %loop, label %exit
exit:
  ret i64 %next
}

; has: down_to_zero_step_0_while-terminates
define i64 @down_to_zero(i64 %start, i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ %start, %entry ], [ %next, %loop ]
  %next = add i64 %i, -2
  %test = icmp ne i64 %i, 0
  br i1 %test, label %loop, label %exit
exit:
  ret i64 %next
}

; lacks: past_the_top_step_0_while-terminates
define i8 @past_the_top(i8 %start, i8 %n) {
entry:
  br label %loop
loop:
  %i = phi i8 [ %start, %entry ], [ %next, %loop ]
  %next = add i8 %i, 2
  %test = icmp ult i8 %next, 255
  br i1 %test, label %loop, label %exit
exit:
  ret i8 %next
}

; lacks: doubling_step_0_while-terminates
define i32 @doubling(i32 %start, i32 %n) {
entry:
  br label %loop
loop:
  %i = phi i32 [ %start, %entry ], [ %next, %loop ]
  %next = mul i32 %i, 2
  %test = icmp ult i32 %next, %n
  br i1 %test, label %loop, label %exit
exit:
  ret i32 %next
}

; A branch on the sum, and an inner loop, lie between the counter and its test.
; has: nested_step_0_while-terminates
; has: nested_step_1_while-terminates
; has: nested_step_0_while-in-frame
; has: Whether loop 0 ends does not depend on: %sum %items st.
define i32 @nested(ptr %items, i32 %n) {
entry:
  br label %outer
outer:
  %i = phi i32 [ 0, %entry ], [ %i.next, %latch ]
  %sum = phi i32 [ 0, %entry ], [ %sum.next, %latch ]
  %large = icmp ugt i32 %sum, 100
  br i1 %large, label %latch, label %inner
inner:
  %j = phi i32 [ 0, %outer ], [ %j.next, %inner ]
  %part = phi i32 [ %sum, %outer ], [ %part.next, %inner ]
  %slot = getelementptr i32, ptr %items, i32 %j
  %item = load i32, ptr %slot
  %part.next = add i32 %part, %item
  %j.next = add i32 %j, 1
  %more = icmp ult i32 %j.next, %i
  br i1 %more, label %inner, label %latch
latch:
  %sum.next = phi i32 [ 0, %outer ], [ %part.next, %inner ]
  %i.next = add i32 %i, 1
  %last = icmp eq i32 %i.next, %n
  br i1 %last, label %exit, label %outer
exit:
  ret i32 %sum.next
}

; The inner loop's count reaches the outer test, and its sum does not.
; has: (defthm through_inner_step_1_while-ignores
; has: Whether loop 0 ends does not depend on: %total st.
define i32 @through_inner(i32 %n) {
entry:
  br label %outer
outer:
  %i = phi i32 [ 1, %entry ], [ %j.next, %latch ]
  %total = phi i32 [ 0, %entry ], [ %part.next, %latch ]
  br label %inner
inner:
  %j = phi i32 [ %i, %outer ], [ %j.next, %inner ]
  %part = phi i32 [ %total, %outer ], [ %part.next, %inner ]
  %part.next = xor i32 %part, %j
  %j.next = mul i32 %j, 3
  %odd = trunc i32 %j.next to i1
  br i1 %odd, label %latch, label %inner
latch:
  %more = icmp ult i32 %j.next, %n
  br i1 %more, label %outer, label %exit
exit:
  ret i32 %part.next
}

; The stored value comes back to the test through memory.
; lacks: through_memory_step_0_while-domain-ignores
; lacks: through_memory_step_0_while-in-frame
define void @through_memory(ptr %to, ptr %from, i8 %value) {
entry:
  br label %loop
loop:
  store i8 %value, ptr %to
  %seen = load i8, ptr %from
  %more = icmp ne i8 %seen, 0
  br i1 %more, label %loop, label %exit
exit:
  ret void
}

; has: (defthm spin_step_0_while-keeps
define void @spin() {
entry:
  br label %loop
loop:
  br label %loop
}

declare void @outside()

; Nothing is known of the state after a call of a function with no model.
; has: calling_step_0_while-terminates
; lacks: (defthm calling-keeps
define void @calling() {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %loop ]
  call void @outside()
  %next = add i32 %i, 1
  %more = icmp ult i32 %next, 10
  br i1 %more, label %loop, label %exit
exit:
  ret void
}
