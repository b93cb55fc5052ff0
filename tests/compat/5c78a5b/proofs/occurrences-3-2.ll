; The paper's example, spelled as LLVM 3.2 spells it: a 64-bit index that is cut
; to 32 bits for the exit test.
; bug: icmp eq i64 %item => icmp ne i64 %item
define i64 @occurrences(i64 %val, i32 %n, i64* %array) nounwind readonly {
entry:
  %empty = icmp eq i32 %n, 0
  br i1 %empty, label %exit, label %loop

loop:
  %j = phi i64 [ 0, %entry ], [ %j.next, %loop ]
  %count = phi i64 [ 0, %entry ], [ %count.next, %loop ]
  %slot = getelementptr inbounds i64* %array, i64 %j
  %item = load i64* %slot, align 8
  %same = icmp eq i64 %item, %val
  %one = zext i1 %same to i64
  %count.next = add i64 %one, %count
  %j.next = add i64 %j, 1
  %j.low = trunc i64 %j.next to i32
  %last = icmp eq i32 %j.low, %n
  br i1 %last, label %exit, label %loop

exit:
  %total = phi i64 [ 0, %entry ], [ %count.next, %loop ]
  ret i64 %total
}
