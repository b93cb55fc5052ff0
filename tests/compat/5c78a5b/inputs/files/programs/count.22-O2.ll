source_filename = "count.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @count_equal(i64 noundef %0, i32 noundef %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #0 {
  %4 = icmp eq i32 %1, 0
  br i1 %4, label %35, label %5
5:
  %6 = zext i32 %1 to i64
  %7 = icmp ult i32 %1, 4
  br i1 %7, label %32, label %8
8:
  %9 = and i64 %6, 4294967292
  %10 = insertelement <2 x i64> poison, i64 %0, i64 0
  %11 = shufflevector <2 x i64> %10, <2 x i64> poison, <2 x i32> zeroinitializer
  br label %12
12:
  %13 = phi i64 [ 0, %8 ], [ %26, %12 ]
  %14 = phi <2 x i64> [ zeroinitializer, %8 ], [ %24, %12 ]
  %15 = phi <2 x i64> [ zeroinitializer, %8 ], [ %25, %12 ]
  %16 = getelementptr inbounds nuw i64, ptr %2, i64 %13
  %17 = getelementptr inbounds nuw i8, ptr %16, i64 16
  %18 = load <2 x i64>, ptr %16, align 8, !tbaa !8
  %19 = load <2 x i64>, ptr %17, align 8, !tbaa !8
  %20 = icmp eq <2 x i64> %18, %11
  %21 = icmp eq <2 x i64> %19, %11
  %22 = zext <2 x i1> %20 to <2 x i64>
  %23 = zext <2 x i1> %21 to <2 x i64>
  %24 = add <2 x i64> %14, %22
  %25 = add <2 x i64> %15, %23
  %26 = add nuw i64 %13, 4
  %27 = icmp eq i64 %26, %9
  br i1 %27, label %28, label %12, !llvm.loop !10
28:
  %29 = add <2 x i64> %25, %24
  %30 = tail call i64 @llvm.vector.reduce.add.v2i64(<2 x i64> %29)
  %31 = icmp eq i64 %9, %6
  br i1 %31, label %35, label %32
32:
  %33 = phi i64 [ 0, %5 ], [ %9, %28 ]
  %34 = phi i64 [ 0, %5 ], [ %30, %28 ]
  br label %37
35:
  %36 = phi i64 [ 0, %3 ], [ %30, %28 ], [ %44, %37 ]
  ret i64 %36
37:
  %38 = phi i64 [ %45, %37 ], [ %33, %32 ]
  %39 = phi i64 [ %44, %37 ], [ %34, %32 ]
  %40 = getelementptr inbounds nuw i64, ptr %2, i64 %38
  %41 = load i64, ptr %40, align 8, !tbaa !8
  %42 = icmp eq i64 %41, %0
  %43 = zext i1 %42 to i64
  %44 = add i64 %39, %43
  %45 = add nuw nsw i64 %38, 1
  %46 = icmp eq i64 %45, %6
  br i1 %46, label %35, label %37, !llvm.loop !14
}
declare i64 @llvm.vector.reduce.add.v2i64(<2 x i64>) #1
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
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
!8 = !{!9, !9, i64 0}
!9 = !{!"long", !6, i64 0}
!10 = distinct !{!10, !11, !12, !13}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.isvectorized", i32 1}
!13 = !{!"llvm.loop.unroll.runtime.disable"}
!14 = distinct !{!14, !11, !13, !12}
