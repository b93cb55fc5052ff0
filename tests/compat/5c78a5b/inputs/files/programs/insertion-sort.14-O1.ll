source_filename = "insertion-sort.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local void @sort(i32 noundef %size, i16* nocapture noundef %items) local_unnamed_addr #0 {
entry:
  %cmp35 = icmp sgt i32 %size, 1
  br i1 %cmp35, label %for.body.preheader, label %for.cond.cleanup
for.body.preheader:
  %wide.trip.count = zext i32 %size to i64
  br label %for.body
for.cond.cleanup:
  ret void
for.body:
  %indvars.iv = phi i64 [ 1, %for.body.preheader ], [ %indvars.iv.next, %for.end ]
  %arrayidx = getelementptr inbounds i16, i16* %items, i64 %indvars.iv
  %0 = load i16, i16* %arrayidx, align 2, !tbaa !4
  br label %land.rhs
land.rhs:
  %indvars.iv37 = phi i64 [ %indvars.iv, %for.body ], [ %indvars.iv.next38, %for.body8 ]
  %indvars.iv.next38 = add nsw i64 %indvars.iv37, -1
  %1 = and i64 %indvars.iv.next38, 4294967295
  %arrayidx4 = getelementptr inbounds i16, i16* %items, i64 %1
  %2 = load i16, i16* %arrayidx4, align 2, !tbaa !4
  %cmp6 = icmp sgt i16 %2, %0
  br i1 %cmp6, label %for.body8, label %for.end
for.body8:
  %arrayidx13 = getelementptr inbounds i16, i16* %items, i64 %indvars.iv37
  store i16 %2, i16* %arrayidx13, align 2, !tbaa !4
  %cmp2 = icmp sgt i64 %indvars.iv37, 1
  br i1 %cmp2, label %land.rhs, label %for.end, !llvm.loop !8
for.end:
  %j.0.lcssa = phi i64 [ 0, %for.body8 ], [ %indvars.iv37, %land.rhs ]
  %sext = shl i64 %j.0.lcssa, 32
  %idxprom14 = ashr exact i64 %sext, 32
  %arrayidx15 = getelementptr inbounds i16, i16* %items, i64 %idxprom14
  store i16 %0, i16* %arrayidx15, align 2, !tbaa !4
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !11
}
define dso_local i64 @sorted_digits(i32 noundef %size, i16* nocapture noundef %digits) local_unnamed_addr #0 {
entry:
  %cmp35.i = icmp sgt i32 %size, 1
  br i1 %cmp35.i, label %for.body.preheader.i, label %sort.exit
for.body.preheader.i:
  %wide.trip.count.i = zext i32 %size to i64
  br label %for.body.i
for.body.i:
  %indvars.iv.i = phi i64 [ 1, %for.body.preheader.i ], [ %indvars.iv.next.i, %for.end.i ]
  %arrayidx.i = getelementptr inbounds i16, i16* %digits, i64 %indvars.iv.i
  %0 = load i16, i16* %arrayidx.i, align 2, !tbaa !4
  br label %land.rhs.i
land.rhs.i:
  %indvars.iv37.i = phi i64 [ %indvars.iv.i, %for.body.i ], [ %indvars.iv.next38.i, %for.body8.i ]
  %indvars.iv.next38.i = add nsw i64 %indvars.iv37.i, -1
  %1 = and i64 %indvars.iv.next38.i, 4294967295
  %arrayidx4.i = getelementptr inbounds i16, i16* %digits, i64 %1
  %2 = load i16, i16* %arrayidx4.i, align 2, !tbaa !4
  %cmp6.i = icmp sgt i16 %2, %0
  br i1 %cmp6.i, label %for.body8.i, label %for.end.i
for.body8.i:
  %arrayidx13.i = getelementptr inbounds i16, i16* %digits, i64 %indvars.iv37.i
  store i16 %2, i16* %arrayidx13.i, align 2, !tbaa !4
  %cmp2.i = icmp sgt i64 %indvars.iv37.i, 1
  br i1 %cmp2.i, label %land.rhs.i, label %for.end.i, !llvm.loop !8
for.end.i:
  %j.0.lcssa.i = phi i64 [ 0, %for.body8.i ], [ %indvars.iv37.i, %land.rhs.i ]
  %sext.i = shl i64 %j.0.lcssa.i, 32
  %idxprom14.i = ashr exact i64 %sext.i, 32
  %arrayidx15.i = getelementptr inbounds i16, i16* %digits, i64 %idxprom14.i
  store i16 %0, i16* %arrayidx15.i, align 2, !tbaa !4
  %indvars.iv.next.i = add nuw nsw i64 %indvars.iv.i, 1
  %exitcond.not.i = icmp eq i64 %indvars.iv.next.i, %wide.trip.count.i
  br i1 %exitcond.not.i, label %sort.exit, label %for.body.i, !llvm.loop !11
sort.exit:
  %cmp8 = icmp sgt i32 %size, 0
  br i1 %cmp8, label %for.body.preheader, label %for.cond.cleanup
for.body.preheader:
  %wide.trip.count = zext i32 %size to i64
  br label %for.body
for.cond.cleanup:
  %number.0.lcssa = phi i64 [ 0, %sort.exit ], [ %add, %for.body ]
  ret i64 %number.0.lcssa
for.body:
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %number.09 = phi i64 [ 0, %for.body.preheader ], [ %add, %for.body ]
  %mul = mul nsw i64 %number.09, 10
  %arrayidx = getelementptr inbounds i16, i16* %digits, i64 %indvars.iv
  %3 = load i16, i16* %arrayidx, align 2, !tbaa !4
  %conv = sext i16 %3 to i64
  %add = add nsw i64 %mul, %conv
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !12
}
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"short", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = distinct !{!11, !9, !10}
!12 = distinct !{!12, !9, !10}
