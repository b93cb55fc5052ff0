source_filename = "function-pointers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@operations = dso_local local_unnamed_addr global [3 x i32 (i32, i32)*] [i32 (i32, i32)* @add, i32 (i32, i32)* @subtract, i32 (i32, i32)* @multiply], align 16
@again = dso_local local_unnamed_addr global i64 (i64)* @through_itself, align 8
define internal i32 @add(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %add = add nsw i32 %b, %a
  ret i32 %add
}
define internal i32 @subtract(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %sub = sub nsw i32 %a, %b
  ret i32 %sub
}
define internal i32 @multiply(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %mul = mul nsw i32 %b, %a
  ret i32 %mul
}
define dso_local i32 @calculate(i32 noundef %which, i32 noundef %a, i32 noundef %b) local_unnamed_addr #1 {
entry:
  %idxprom = sext i32 %which to i64
  %arrayidx = getelementptr inbounds [3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i64 0, i64 %idxprom
  %0 = load i32 (i32, i32)*, i32 (i32, i32)** %arrayidx, align 8, !tbaa !4
  %call = call i32 %0(i32 noundef %a, i32 noundef %b) #4
  ret i32 %call
}
define dso_local i32 @fold_all(i32 noundef %size, i32* nocapture noundef readonly %items) local_unnamed_addr #2 {
entry:
  %0 = load i32, i32* %items, align 4, !tbaa !8
  %cmp8.i = icmp sgt i32 %size, 1
  br i1 %cmp8.i, label %for.body.preheader.i, label %fold.exit
for.body.preheader.i:
  %wide.trip.count.i = zext i32 %size to i64
  br label %for.body.i
for.body.i:
  %indvars.iv.i = phi i64 [ 1, %for.body.preheader.i ], [ %indvars.iv.next.i, %for.body.i ]
  %result.09.i = phi i32 [ %0, %for.body.preheader.i ], [ %add.i, %for.body.i ]
  %arrayidx1.i = getelementptr inbounds i32, i32* %items, i64 %indvars.iv.i
  %1 = load i32, i32* %arrayidx1.i, align 4, !tbaa !8
  %add.i = add nsw i32 %1, %result.09.i
  %indvars.iv.next.i = add nuw nsw i64 %indvars.iv.i, 1
  %exitcond.not.i = icmp eq i64 %indvars.iv.next.i, %wide.trip.count.i
  br i1 %exitcond.not.i, label %fold.exit, label %for.body.i, !llvm.loop !10
fold.exit:
  %result.0.lcssa.i = phi i32 [ %0, %entry ], [ %add.i, %for.body.i ]
  br i1 %cmp8.i, label %for.body.preheader.i11, label %fold.exit20
for.body.preheader.i11:
  %wide.trip.count.i10 = zext i32 %size to i64
  br label %for.body.i19
for.body.i19:
  %indvars.iv.i13 = phi i64 [ 1, %for.body.preheader.i11 ], [ %indvars.iv.next.i17, %for.body.i19 ]
  %result.09.i14 = phi i32 [ %0, %for.body.preheader.i11 ], [ %mul.i, %for.body.i19 ]
  %arrayidx1.i15 = getelementptr inbounds i32, i32* %items, i64 %indvars.iv.i13
  %2 = load i32, i32* %arrayidx1.i15, align 4, !tbaa !8
  %mul.i = mul nsw i32 %2, %result.09.i14
  %indvars.iv.next.i17 = add nuw nsw i64 %indvars.iv.i13, 1
  %exitcond.not.i18 = icmp eq i64 %indvars.iv.next.i17, %wide.trip.count.i10
  br i1 %exitcond.not.i18, label %fold.exit20, label %for.body.i19, !llvm.loop !10
fold.exit20:
  %result.0.lcssa.i12 = phi i32 [ %0, %fold.exit ], [ %mul.i, %for.body.i19 ]
  br i1 %cmp8.i, label %for.body.preheader.i23, label %fold.exit32
for.body.preheader.i23:
  %wide.trip.count.i22 = zext i32 %size to i64
  br label %for.body.i31
for.body.i31:
  %indvars.iv.i25 = phi i64 [ 1, %for.body.preheader.i23 ], [ %indvars.iv.next.i29, %for.body.i31 ]
  %result.09.i26 = phi i32 [ %0, %for.body.preheader.i23 ], [ %sub.i, %for.body.i31 ]
  %arrayidx1.i27 = getelementptr inbounds i32, i32* %items, i64 %indvars.iv.i25
  %3 = load i32, i32* %arrayidx1.i27, align 4, !tbaa !8
  %sub.i = sub nsw i32 %result.09.i26, %3
  %indvars.iv.next.i29 = add nuw nsw i64 %indvars.iv.i25, 1
  %exitcond.not.i30 = icmp eq i64 %indvars.iv.next.i29, %wide.trip.count.i22
  br i1 %exitcond.not.i30, label %fold.exit32, label %for.body.i31, !llvm.loop !10
fold.exit32:
  %result.0.lcssa.i24 = phi i32 [ %0, %fold.exit20 ], [ %sub.i, %for.body.i31 ]
  %mul = mul nsw i32 %result.0.lcssa.i, 10000
  %mul2 = mul nsw i32 %result.0.lcssa.i12, 100
  %add = add nsw i32 %mul2, %mul
  %add4 = add nsw i32 %add, %result.0.lcssa.i24
  ret i32 %add4
}
define dso_local i64 @through_itself(i64 noundef %n) #1 {
entry:
  %tobool.not = icmp eq i64 %n, 0
  br i1 %tobool.not, label %cond.end, label %cond.true
cond.true:
  %0 = load i64 (i64)*, i64 (i64)** @again, align 8, !tbaa !4
  %sub = add nsw i64 %n, -1
  %call = call i64 %0(i64 noundef %sub) #4
  %add = add nsw i64 %call, %n
  br label %cond.end
cond.end:
  %cond = phi i64 [ %add, %cond.true ], [ 0, %entry ]
  ret i64 %cond
}
define dso_local i32 @are_distinct() local_unnamed_addr #3 {
entry:
  %0 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i64 0, i64 0), align 16, !tbaa !4
  %1 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i64 0, i64 1), align 8, !tbaa !4
  %cmp = icmp ne i32 (i32, i32)* %0, %1
  %2 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i64 0, i64 2), align 16
  %cmp1 = icmp eq i32 (i32, i32)* %2, @multiply
  %3 = select i1 %cmp, i1 %cmp1, i1 false
  %land.ext = zext i1 %3 to i32
  ret i32 %land.ext
}
attributes #0 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"any pointer", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!9, !9, i64 0}
!9 = !{!"int", !6, i64 0}
!10 = distinct !{!10, !11, !12}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.unroll.disable"}
