source_filename = "parse-integer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @parse(i8* nocapture noundef readonly %text) local_unnamed_addr #0 {
entry:
  br label %while.cond
while.cond:
  %text.addr.0 = phi i8* [ %text, %entry ], [ %incdec.ptr, %while.cond ]
  %0 = load i8, i8* %text.addr.0, align 1, !tbaa !4
  %cmp = icmp eq i8 %0, 32
  %incdec.ptr = getelementptr inbounds i8, i8* %text.addr.0, i64 1
  br i1 %cmp, label %while.cond, label %while.end, !llvm.loop !7
while.end:
  %conv = sext i8 %0 to i32
  switch i32 %conv, label %sw.epilog [
    i32 45, label %sw.bb
    i32 43, label %sw.bb3
  ]
sw.bb:
  br label %sw.bb3
sw.bb3:
  %sign.0 = phi i64 [ 1, %while.end ], [ -1, %sw.bb ]
  %incdec.ptr4 = getelementptr inbounds i8, i8* %text.addr.0, i64 1
  br label %sw.epilog
sw.epilog:
  %text.addr.1 = phi i8* [ %text.addr.0, %while.end ], [ %incdec.ptr4, %sw.bb3 ]
  %sign.1 = phi i64 [ 1, %while.end ], [ %sign.0, %sw.bb3 ]
  %1 = load i8, i8* %text.addr.1, align 1, !tbaa !4
  %2 = add i8 %1, -48
  %3 = icmp ult i8 %2, 10
  br i1 %3, label %for.body, label %for.end
for.body:
  %4 = phi i8 [ %6, %for.body ], [ %1, %sw.epilog ]
  %value.026 = phi i64 [ %add, %for.body ], [ 0, %sw.epilog ]
  %text.addr.225 = phi i8* [ %incdec.ptr13, %for.body ], [ %text.addr.1, %sw.epilog ]
  %conv5 = sext i8 %4 to i64
  %mul = mul nsw i64 %value.026, 10
  %sub = add nsw i64 %conv5, 4294967248
  %5 = and i64 %sub, 4294967295
  %add = add nsw i64 %5, %mul
  %incdec.ptr13 = getelementptr inbounds i8, i8* %text.addr.225, i64 1
  %6 = load i8, i8* %incdec.ptr13, align 1, !tbaa !4
  %7 = add i8 %6, -48
  %8 = icmp ult i8 %7, 10
  br i1 %8, label %for.body, label %for.end, !llvm.loop !10
for.end:
  %value.0.lcssa = phi i64 [ 0, %sw.epilog ], [ %add, %for.body ]
  %mul14 = mul nsw i64 %value.0.lcssa, %sign.1
  ret i64 %mul14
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
