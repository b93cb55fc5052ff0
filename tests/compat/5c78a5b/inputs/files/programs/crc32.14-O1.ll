source_filename = "crc32.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @crc32(i8* nocapture noundef readonly %text) local_unnamed_addr #0 {
entry:
  %0 = load i8, i8* %text, align 1, !tbaa !4
  %tobool.not20 = icmp eq i8 %0, 0
  br i1 %tobool.not20, label %for.end8, label %for.body
for.body:
  %1 = phi i8 [ %2, %for.cond.cleanup ], [ %0, %entry ]
  %crc.022 = phi i32 [ %cond, %for.cond.cleanup ], [ -1, %entry ]
  %text.addr.021 = phi i8* [ %incdec.ptr, %for.cond.cleanup ], [ %text, %entry ]
  %conv = zext i8 %1 to i32
  %xor = xor i32 %crc.022, %conv
  br label %for.body3
for.cond.cleanup:
  %incdec.ptr = getelementptr inbounds i8, i8* %text.addr.021, i64 1
  %2 = load i8, i8* %incdec.ptr, align 1, !tbaa !4
  %tobool.not = icmp eq i8 %2, 0
  br i1 %tobool.not, label %for.end8.loopexit, label %for.body, !llvm.loop !7
for.body3:
  %bit.019 = phi i32 [ 0, %for.body ], [ %inc, %for.body3 ]
  %crc.118 = phi i32 [ %xor, %for.body ], [ %cond, %for.body3 ]
  %and = and i32 %crc.118, 1
  %tobool4.not = icmp eq i32 %and, 0
  %shr = lshr i32 %crc.118, 1
  %xor5 = xor i32 %shr, -306674912
  %cond = select i1 %tobool4.not, i32 %shr, i32 %xor5
  %inc = add nuw nsw i32 %bit.019, 1
  %exitcond.not = icmp eq i32 %inc, 8
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body3, !llvm.loop !10
for.end8.loopexit:
  %phi.bo = xor i32 %cond, -1
  br label %for.end8
for.end8:
  %crc.0.lcssa = phi i32 [ 0, %entry ], [ %phi.bo, %for.end8.loopexit ]
  ret i32 %crc.0.lcssa
}
attributes #0 = { nofree norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
