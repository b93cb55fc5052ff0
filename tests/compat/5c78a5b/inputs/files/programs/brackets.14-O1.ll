source_filename = "brackets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @first_mismatch(i8* nocapture noundef readonly %text) local_unnamed_addr #0 {
entry:
  %expected = alloca [8 x i8], align 1
  %0 = getelementptr inbounds [8 x i8], [8 x i8]* %expected, i64 0, i64 0
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %0) #2
  %1 = load i8, i8* %text, align 1, !tbaa !4
  %tobool.not80 = icmp eq i8 %1, 0
  br i1 %tobool.not80, label %for.end, label %for.body
for.body:
  %indvars.iv = phi i64 [ %indvars.iv.next, %for.inc ], [ 0, %entry ]
  %2 = phi i8 [ %5, %for.inc ], [ %1, %entry ]
  %retval.085 = phi i32 [ %retval.1, %for.inc ], [ undef, %entry ]
  %depth.081 = phi i32 [ %depth.3, %for.inc ], [ 0, %entry ]
  %cmp = icmp eq i8 %2, 40
  switch i8 %2, label %if.end45 [
    i8 123, label %if.then
    i8 91, label %if.then
    i8 40, label %if.then
    i8 125, label %if.then32
    i8 93, label %if.then32
    i8 41, label %if.then32
  ]
if.then:
  %cmp11 = icmp eq i32 %depth.081, 8
  br i1 %cmp11, label %cleanup, label %if.end
if.end:
  %add = add i8 %2, 2
  %conv18 = select i1 %cmp, i8 41, i8 %add
  %inc = add nsw i32 %depth.081, 1
  %idxprom19 = sext i32 %depth.081 to i64
  %arrayidx20 = getelementptr inbounds [8 x i8], [8 x i8]* %expected, i64 0, i64 %idxprom19
  store i8 %conv18, i8* %arrayidx20, align 1, !tbaa !4
  br label %if.end45
if.then32:
  %cmp33 = icmp eq i32 %depth.081, 0
  %3 = trunc i64 %indvars.iv to i32
  br i1 %cmp33, label %cleanup, label %lor.lhs.false35
lor.lhs.false35:
  %dec = add nsw i32 %depth.081, -1
  %idxprom36 = sext i32 %dec to i64
  %arrayidx37 = getelementptr inbounds [8 x i8], [8 x i8]* %expected, i64 0, i64 %idxprom36
  %4 = load i8, i8* %arrayidx37, align 1, !tbaa !4
  %cmp40.not = icmp eq i8 %4, %2
  br i1 %cmp40.not, label %if.end45, label %cleanup
if.end45:
  %depth.2 = phi i32 [ %inc, %if.end ], [ %dec, %lor.lhs.false35 ], [ %depth.081, %for.body ]
  br label %cleanup
cleanup:
  %depth.3 = phi i32 [ %depth.2, %if.end45 ], [ 8, %if.then ], [ 0, %if.then32 ], [ %dec, %lor.lhs.false35 ]
  %retval.1 = phi i32 [ %retval.085, %if.end45 ], [ -2, %if.then ], [ %3, %if.then32 ], [ %3, %lor.lhs.false35 ]
  %cond55 = phi i1 [ true, %if.end45 ], [ false, %if.then ], [ false, %if.then32 ], [ false, %lor.lhs.false35 ]
  br i1 %cond55, label %for.inc, label %cleanup52
for.inc:
  %indvars.iv.next = add nuw i64 %indvars.iv, 1
  %arrayidx = getelementptr inbounds i8, i8* %text, i64 %indvars.iv.next
  %5 = load i8, i8* %arrayidx, align 1, !tbaa !4
  %tobool.not = icmp eq i8 %5, 0
  br i1 %tobool.not, label %for.end.loopexit, label %for.body, !llvm.loop !7
for.end.loopexit:
  %6 = trunc i64 %indvars.iv.next to i32
  br label %for.end
for.end:
  %depth.0.lcssa = phi i32 [ 0, %entry ], [ %depth.3, %for.end.loopexit ]
  %at.0.lcssa = phi i32 [ 0, %entry ], [ %6, %for.end.loopexit ]
  %tobool47.not = icmp eq i32 %depth.0.lcssa, 0
  %cond51 = select i1 %tobool47.not, i32 -1, i32 %at.0.lcssa
  br label %cleanup52
cleanup52:
  %retval.2 = phi i32 [ %cond51, %for.end ], [ %retval.1, %cleanup ]
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %0) #2
  ret i32 %retval.2
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1
attributes #0 = { nofree nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = distinct !{!7, !8, !9}
!8 = !{!"llvm.loop.mustprogress"}
!9 = !{!"llvm.loop.unroll.disable"}
