source_filename = "modular-power.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local range(i64 0, -1) i64 @power(i64 noundef %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq i64 %1, 0
  br i1 %4, label %28, label %5
5:
  %6 = zext i64 %2 to i128
  %7 = zext i64 %2 to i128
  br label %8
8:
  %9 = phi i64 [ 1, %5 ], [ %21, %20 ]
  %10 = phi i64 [ %0, %5 ], [ %25, %20 ]
  %11 = phi i64 [ %1, %5 ], [ %26, %20 ]
  %12 = and i64 %11, 1
  %13 = icmp eq i64 %12, 0
  br i1 %13, label %20, label %14
14:
  %15 = zext i64 %9 to i128
  %16 = zext i64 %10 to i128
  %17 = mul nuw i128 %15, %16
  %18 = urem i128 %17, %6
  %19 = trunc nuw i128 %18 to i64
  br label %20
20:
  %21 = phi i64 [ %19, %14 ], [ %9, %8 ]
  %22 = zext i64 %10 to i128
  %23 = mul nuw i128 %22, %22
  %24 = urem i128 %23, %7
  %25 = trunc nuw i128 %24 to i64
  %26 = lshr i64 %11, 1
  %27 = icmp eq i64 %26, 0
  br i1 %27, label %28, label %8, !llvm.loop !8
28:
  %29 = phi i64 [ 1, %3 ], [ %21, %20 ]
  ret i64 %29
}
attributes #0 = { nofree norecurse nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
