source_filename = "sieve.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@is_composite = internal unnamed_addr global [1000 x i8] zeroinitializer, align 16
define dso_local i32 @primes_below(i32 noundef %limit) local_unnamed_addr #0 {
entry:
  %cmp24 = icmp sgt i32 %limit, 2
  br i1 %cmp24, label %for.body.preheader, label %for.cond.cleanup
for.body.preheader:
  %wide.trip.count = zext i32 %limit to i64
  br label %for.body
for.cond.cleanup:
  %primes.0.lcssa = phi i32 [ 0, %entry ], [ %primes.1, %for.inc7 ]
  ret i32 %primes.0.lcssa
for.body:
  %indvars.iv34 = phi i64 [ 5, %for.body.preheader ], [ %indvars.iv.next35, %for.inc7 ]
  %indvars.iv29 = phi i64 [ 2, %for.body.preheader ], [ %indvars.iv.next30, %for.inc7 ]
  %indvars.iv27 = phi i32 [ 4, %for.body.preheader ], [ %indvars.iv.next28, %for.inc7 ]
  %primes.025 = phi i32 [ 0, %for.body.preheader ], [ %primes.1, %for.inc7 ]
  %arrayidx = getelementptr inbounds [1000 x i8], [1000 x i8]* @is_composite, i64 0, i64 %indvars.iv29
  %0 = load i8, i8* %arrayidx, align 1, !tbaa !4
  %tobool.not = icmp eq i8 %0, 0
  br i1 %tobool.not, label %if.end, label %for.inc7
if.end:
  %inc = add nsw i32 %primes.025, 1
  %1 = trunc i64 %indvars.iv29 to i32
  %mul = mul nsw i32 %1, %1
  %cmp222 = icmp slt i32 %mul, %limit
  br i1 %cmp222, label %for.body4.preheader, label %for.inc7
for.body4.preheader:
  %2 = zext i32 %indvars.iv27 to i64
  br label %for.body4
for.body4:
  %indvars.iv31 = phi i64 [ %indvars.iv.next32, %for.body4 ], [ %2, %for.body4.preheader ]
  %arrayidx6 = getelementptr inbounds [1000 x i8], [1000 x i8]* @is_composite, i64 0, i64 %indvars.iv31
  store i8 1, i8* %arrayidx6, align 1, !tbaa !4
  %indvars.iv.next32 = add nuw nsw i64 %indvars.iv31, %indvars.iv29
  %3 = trunc i64 %indvars.iv.next32 to i32
  %cmp2 = icmp slt i32 %3, %limit
  br i1 %cmp2, label %for.body4, label %for.inc7, !llvm.loop !7
for.inc7:
  %primes.1 = phi i32 [ %primes.025, %for.body ], [ %inc, %if.end ], [ %inc, %for.body4 ]
  %indvars.iv.next30 = add nuw nsw i64 %indvars.iv29, 1
  %indvars.iv.next35 = add nuw nsw i64 %indvars.iv34, 2
  %4 = trunc i64 %indvars.iv34 to i32
  %indvars.iv.next28 = add i32 %indvars.iv27, %4
  %exitcond.not = icmp eq i64 %indvars.iv.next30, %wide.trip.count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !10
}
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!10 = distinct !{!10, !8, !9}
