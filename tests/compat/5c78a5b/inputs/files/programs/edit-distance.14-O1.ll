source_filename = "edit-distance.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @distance(i8* nocapture noundef readonly %from, i8* nocapture noundef readonly %to) local_unnamed_addr #0 {
entry:
  %row = alloca [16 x i32], align 16
  %0 = bitcast [16 x i32]* %row to i8*
  call void @llvm.lifetime.start.p0i8(i64 64, i8* nonnull %0) #2
  %arrayidx = getelementptr inbounds [16 x i32], [16 x i32]* %row, i64 0, i64 0
  store i32 0, i32* %arrayidx, align 16, !tbaa !4
  %1 = load i8, i8* %to, align 1, !tbaa !8
  %tobool.not72 = icmp eq i8 %1, 0
  br i1 %tobool.not72, label %for.cond5.preheader, label %for.body
for.cond5.preheader.loopexit:
  %2 = trunc i64 %indvars.iv.next to i32
  br label %for.cond5.preheader
for.cond5.preheader:
  %width.0.lcssa71 = phi i32 [ 0, %entry ], [ %2, %for.cond5.preheader.loopexit ]
  %3 = load i8, i8* %from, align 1, !tbaa !8
  %tobool6.not78 = icmp eq i8 %3, 0
  br i1 %tobool6.not78, label %for.end46, label %for.body7.lr.ph
for.body7.lr.ph:
  %cmp.not75 = icmp eq i32 %width.0.lcssa71, 0
  %4 = add i32 %width.0.lcssa71, 1
  %wide.trip.count = zext i32 %4 to i64
  %arrayidx.promoted = load i32, i32* %arrayidx, align 16
  br label %for.body7
for.body:
  %indvars.iv = phi i64 [ %indvars.iv.next, %for.body ], [ 0, %entry ]
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %arrayidx4 = getelementptr inbounds [16 x i32], [16 x i32]* %row, i64 0, i64 %indvars.iv.next
  %5 = trunc i64 %indvars.iv.next to i32
  store i32 %5, i32* %arrayidx4, align 4, !tbaa !4
  %arrayidx1 = getelementptr inbounds i8, i8* %to, i64 %indvars.iv.next
  %6 = load i8, i8* %arrayidx1, align 1, !tbaa !8
  %tobool.not = icmp eq i8 %6, 0
  br i1 %tobool.not, label %for.cond5.preheader.loopexit, label %for.body, !llvm.loop !9
for.body7:
  %7 = phi i32 [ %arrayidx.promoted, %for.body7.lr.ph ], [ %inc9, %for.cond.cleanup ]
  %8 = phi i8 [ %3, %for.body7.lr.ph ], [ %9, %for.cond.cleanup ]
  %from.addr.079 = phi i8* [ %from, %for.body7.lr.ph ], [ %incdec.ptr, %for.cond.cleanup ]
  %inc9 = add nsw i32 %7, 1
  br i1 %cmp.not75, label %for.cond.cleanup, label %for.body11
for.cond.cleanup:
  %incdec.ptr = getelementptr inbounds i8, i8* %from.addr.079, i64 1
  %9 = load i8, i8* %incdec.ptr, align 1, !tbaa !8
  %tobool6.not = icmp eq i8 %9, 0
  br i1 %tobool6.not, label %for.end46.loopexit, label %for.body7, !llvm.loop !12
for.body11:
  %store_forwarded = phi i32 [ %best.1, %for.body11 ], [ %inc9, %for.body7 ]
  %indvars.iv81 = phi i64 [ %indvars.iv.next82, %for.body11 ], [ 1, %for.body7 ]
  %diagonal.076 = phi i32 [ %12, %for.body11 ], [ %7, %for.body7 ]
  %10 = add nsw i64 %indvars.iv81, -1
  %arrayidx13 = getelementptr inbounds i8, i8* %to, i64 %10
  %11 = load i8, i8* %arrayidx13, align 1, !tbaa !8
  %cmp15 = icmp ne i8 %8, %11
  %conv16 = zext i1 %cmp15 to i32
  %add17 = add nsw i32 %diagonal.076, %conv16
  %arrayidx19 = getelementptr inbounds [16 x i32], [16 x i32]* %row, i64 0, i64 %indvars.iv81
  %12 = load i32, i32* %arrayidx19, align 4, !tbaa !4
  %add22 = add nsw i32 %12, 1
  %cmp23 = icmp slt i32 %add22, %add17
  %spec.select = select i1 %cmp23, i32 %add22, i32 %add17
  %add31 = add nsw i32 %store_forwarded, 1
  %cmp32 = icmp slt i32 %add31, %spec.select
  %best.1 = select i1 %cmp32, i32 %add31, i32 %spec.select
  store i32 %best.1, i32* %arrayidx19, align 4, !tbaa !4
  %indvars.iv.next82 = add nuw nsw i64 %indvars.iv81, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next82, %wide.trip.count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body11, !llvm.loop !13
for.end46.loopexit:
  store i32 %inc9, i32* %arrayidx, align 16
  br label %for.end46
for.end46:
  %idxprom.le = zext i32 %width.0.lcssa71 to i64
  %arrayidx48 = getelementptr inbounds [16 x i32], [16 x i32]* %row, i64 0, i64 %idxprom.le
  %13 = load i32, i32* %arrayidx48, align 4, !tbaa !4
  call void @llvm.lifetime.end.p0i8(i64 64, i8* nonnull %0) #2
  ret i32 %13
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
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!6, !6, i64 0}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
!13 = distinct !{!13, !10, !11}
