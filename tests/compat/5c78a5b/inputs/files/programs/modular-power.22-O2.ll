source_filename = "modular-power.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local range(i64 0, -1) i64 @power(i64 noundef %0, i64 noundef %1, i64 noundef %2) local_unnamed_addr #0 {
  %4 = icmp eq i64 %1, 0
  br i1 %4, label %29, label %5
5:
  %6 = zext i64 %2 to i128
  br label %7
7:
  %8 = phi i64 [ 1, %5 ], [ %23, %21 ]
  %9 = phi i64 [ %0, %5 ], [ %26, %21 ]
  %10 = phi i64 [ %1, %5 ], [ %27, %21 ]
  %11 = and i64 %10, 1
  %12 = icmp eq i64 %11, 0
  br i1 %12, label %13, label %15
13:
  %14 = zext i64 %9 to i128
  br label %21
15:
  %16 = zext i64 %8 to i128
  %17 = zext i64 %9 to i128
  %18 = mul nuw i128 %16, %17
  %19 = urem i128 %18, %6
  %20 = trunc nuw i128 %19 to i64
  br label %21
21:
  %22 = phi i128 [ %14, %13 ], [ %17, %15 ]
  %23 = phi i64 [ %8, %13 ], [ %20, %15 ]
  %24 = mul nuw i128 %22, %22
  %25 = urem i128 %24, %6
  %26 = trunc nuw i128 %25 to i64
  %27 = lshr i64 %10, 1
  %28 = icmp eq i64 %27, 0
  br i1 %28, label %29, label %7, !llvm.loop !8
29:
  %30 = phi i64 [ 1, %3 ], [ %23, %21 ]
  ret i64 %30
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
!8 = distinct !{!8, !9}
!9 = !{!"llvm.loop.mustprogress"}
