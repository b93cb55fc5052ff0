; An invoke follows its normal edge, and a throw halts.
; run: guarded 20 => 41
; run: guarded 0 => trap unwinding has no model
; run: sum_guarded 4 => 20
declare i32 @__gxx_personality_v0(...)
declare void @__cxa_throw(ptr, ptr, ptr)

define i32 @twice(i32 %n) {
  %zero = icmp eq i32 %n, 0
  br i1 %zero, label %throw, label %fine
throw:
  call void @__cxa_throw(ptr null, ptr null, ptr null)
  unreachable
fine:
  %result = shl i32 %n, 1
  ret i32 %result
}

define i32 @guarded(i32 %n) personality ptr @__gxx_personality_v0 {
  %value = invoke i32 @twice(i32 %n) to label %normal unwind label %caught
normal:
  %result = add i32 %value, 1
  ret i32 %result
caught:
  %exception = landingpad { ptr, i32 } cleanup
  resume { ptr, i32 } %exception
}

define i32 @sum_guarded(i32 %n) personality ptr @__gxx_personality_v0 {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %call ]
  %last = phi i32 [ 0, %entry ], [ %value, %call ]
  %before = phi i32 [ 0, %entry ], [ %sum, %call ]
  %sum = add i32 %before, %last
  %next = add i32 %i, 1
  %more = icmp ult i32 %i, %n
  br i1 %more, label %call, label %done
call:
  %value = invoke i32 @twice(i32 %next) to label %loop unwind label %caught
done:
  ret i32 %sum
caught:
  %exception = landingpad { ptr, i32 } catch ptr null
  ret i32 -1
}
