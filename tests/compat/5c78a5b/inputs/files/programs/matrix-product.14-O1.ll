source_filename = "matrix-product.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 16
@right = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 16
@product = internal unnamed_addr global [3 x [3 x i32]] zeroinitializer, align 16
define dso_local i32 @product_entry(i32 noundef %size, i32 noundef %row, i32 noundef %column) local_unnamed_addr #0 {
entry:
  %cmp48 = icmp sgt i32 %size, 0
  br i1 %cmp48, label %for.cond1.preheader.lr.ph, label %for.cond.cleanup
for.cond1.preheader.lr.ph:
  %wide.trip.count60 = zext i32 %size to i64
  %wide.trip.count55 = zext i32 %size to i64
  %wide.trip.count = zext i32 %size to i64
  br label %for.cond1.preheader
for.cond1.preheader:
  %indvars.iv57 = phi i64 [ 0, %for.cond1.preheader.lr.ph ], [ %indvars.iv.next58, %for.cond.cleanup3 ]
  br label %for.cond5.preheader
for.cond.cleanup:
  %idxprom25 = sext i32 %row to i64
  %idxprom27 = sext i32 %column to i64
  %arrayidx28 = getelementptr inbounds [3 x [3 x i32]], [3 x [3 x i32]]* @product, i64 0, i64 %idxprom25, i64 %idxprom27
  %0 = load i32, i32* %arrayidx28, align 4, !tbaa !4
  ret i32 %0
for.cond5.preheader:
  %indvars.iv52 = phi i64 [ 0, %for.cond1.preheader ], [ %indvars.iv.next53, %for.cond5.for.cond.cleanup7_crit_edge ]
  %arrayidx18 = getelementptr inbounds [3 x [3 x i32]], [3 x [3 x i32]]* @product, i64 0, i64 %indvars.iv57, i64 %indvars.iv52
  %arrayidx18.promoted = load i32, i32* %arrayidx18, align 4, !tbaa !4
  br label %for.body8
for.cond.cleanup3:
  %indvars.iv.next58 = add nuw nsw i64 %indvars.iv57, 1
  %exitcond61.not = icmp eq i64 %indvars.iv.next58, %wide.trip.count60
  br i1 %exitcond61.not, label %for.cond.cleanup, label %for.cond1.preheader, !llvm.loop !8
for.cond5.for.cond.cleanup7_crit_edge:
  store i32 %add, i32* %arrayidx18, align 4, !tbaa !4
  %indvars.iv.next53 = add nuw nsw i64 %indvars.iv52, 1
  %exitcond56.not = icmp eq i64 %indvars.iv.next53, %wide.trip.count55
  br i1 %exitcond56.not, label %for.cond.cleanup3, label %for.cond5.preheader, !llvm.loop !11
for.body8:
  %indvars.iv = phi i64 [ 0, %for.cond5.preheader ], [ %indvars.iv.next, %for.body8 ]
  %1 = phi i32 [ %arrayidx18.promoted, %for.cond5.preheader ], [ %add, %for.body8 ]
  %arrayidx10 = getelementptr inbounds [3 x [3 x i32]], [3 x [3 x i32]]* @left, i64 0, i64 %indvars.iv57, i64 %indvars.iv
  %2 = load i32, i32* %arrayidx10, align 4, !tbaa !4
  %arrayidx14 = getelementptr inbounds [3 x [3 x i32]], [3 x [3 x i32]]* @right, i64 0, i64 %indvars.iv, i64 %indvars.iv52
  %3 = load i32, i32* %arrayidx14, align 4, !tbaa !4
  %mul = mul nsw i32 %3, %2
  %add = add nsw i32 %1, %mul
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond5.for.cond.cleanup7_crit_edge, label %for.body8, !llvm.loop !12
}
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = distinct !{!11, !9, !10}
!12 = distinct !{!12, !9, !10}
