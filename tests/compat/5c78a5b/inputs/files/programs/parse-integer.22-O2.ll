source_filename = "parse-integer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @parse(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  br label %2
2:
  %3 = phi ptr [ %0, %1 ], [ %6, %5 ]
  %4 = load i8, ptr %3, align 1, !tbaa !8
  switch i8 %4, label %12 [
    i8 32, label %5
    i8 45, label %8
    i8 43, label %7
  ]
5:
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 1
  br label %2, !llvm.loop !9
7:
  br label %8
8:
  %9 = phi i64 [ 1, %7 ], [ -1, %2 ]
  %10 = getelementptr inbounds nuw i8, ptr %3, i64 1
  %11 = load i8, ptr %10, align 1, !tbaa !8
  br label %12
12:
  %13 = phi i8 [ %11, %8 ], [ %4, %2 ]
  %14 = phi ptr [ %10, %8 ], [ %3, %2 ]
  %15 = phi i64 [ %9, %8 ], [ 1, %2 ]
  %16 = add i8 %13, -48
  %17 = icmp ult i8 %16, 10
  br i1 %17, label %18, label %32
18:
  %19 = phi i8 [ %27, %18 ], [ %13, %12 ]
  %20 = phi i64 [ %25, %18 ], [ 0, %12 ]
  %21 = phi ptr [ %26, %18 ], [ %14, %12 ]
  %22 = mul nsw i64 %20, 10
  %23 = add nsw i8 %19, -48
  %24 = zext nneg i8 %23 to i64
  %25 = add nsw i64 %22, %24
  %26 = getelementptr inbounds nuw i8, ptr %21, i64 1
  %27 = load i8, ptr %26, align 1, !tbaa !8
  %28 = add i8 %27, -48
  %29 = icmp ult i8 %28, 10
  br i1 %29, label %18, label %30, !llvm.loop !11
30:
  %31 = mul nsw i64 %25, %15
  br label %32
32:
  %33 = phi i64 [ 0, %12 ], [ %31, %30 ]
  ret i64 %33
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!8 = !{!6, !6, i64 0}
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = distinct !{!11, !10}
