; Counts the items that equal a key, in the spelling of LLVM 3.2.
define i64 @tally(i64 %key, i32 %size, i64* %items) {
  %1 = icmp eq i32 %size, 0
  br i1 %1, label %.out, label %.look

.look:
  %at = phi i64 [ 0, %0 ], [ %at.next, %.look ]
  %hits = phi i64 [ 0, %0 ], [ %hits.next, %.look ]
  %address = getelementptr inbounds i64* %items, i64 %at
  %item = load i64* %address, align 8, !tbaa !7
  %same = icmp eq i64 %item, %key
  %bonus = zext i1 %same to i64
  %hits.next = add i64 %hits, %bonus
  %at.next = add nuw i64 %at, 1
  %seen = trunc i64 %at.next to i32
  %last = icmp eq i32 %seen, %size
  br i1 %last, label %.out, label %.look

.out:
  %total = phi i64 [ 0, %0 ], [ %hits.next, %.look ]
  ret i64 %total
}
