source_filename = "max.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @max(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = load i32, ptr %1, align 4, !tbaa !4
  %4 = icmp sgt i32 %0, 1
  br i1 %4, label %5, label %34
5:
  %6 = zext nneg i32 %0 to i64
  %7 = add nsw i64 %6, -1
  %8 = icmp ult i32 %0, 9
  br i1 %8, label %31, label %9
9:
  %10 = and i64 %7, -8
  %11 = or disjoint i64 %10, 1
  %12 = insertelement <4 x i32> poison, i32 %3, i64 0
  %13 = shufflevector <4 x i32> %12, <4 x i32> poison, <4 x i32> zeroinitializer
  br label %14
14:
  %15 = phi i64 [ 0, %9 ], [ %25, %14 ]
  %16 = phi <4 x i32> [ %13, %9 ], [ %23, %14 ]
  %17 = phi <4 x i32> [ %13, %9 ], [ %24, %14 ]
  %18 = getelementptr inbounds nuw i32, ptr %1, i64 %15
  %19 = getelementptr inbounds nuw i8, ptr %18, i64 4
  %20 = getelementptr inbounds nuw i8, ptr %18, i64 20
  %21 = load <4 x i32>, ptr %19, align 4, !tbaa !4
  %22 = load <4 x i32>, ptr %20, align 4, !tbaa !4
  %23 = tail call <4 x i32> @llvm.smax.v4i32(<4 x i32> %21, <4 x i32> %16)
  %24 = tail call <4 x i32> @llvm.smax.v4i32(<4 x i32> %22, <4 x i32> %17)
  %25 = add nuw i64 %15, 8
  %26 = icmp eq i64 %25, %10
  br i1 %26, label %27, label %14, !llvm.loop !8
27:
  %28 = tail call <4 x i32> @llvm.smax.v4i32(<4 x i32> %23, <4 x i32> %24)
  %29 = tail call i32 @llvm.vector.reduce.smax.v4i32(<4 x i32> %28)
  %30 = icmp eq i64 %7, %10
  br i1 %30, label %34, label %31
31:
  %32 = phi i64 [ 1, %5 ], [ %11, %27 ]
  %33 = phi i32 [ %3, %5 ], [ %29, %27 ]
  br label %36
34:
  %35 = phi i32 [ %3, %2 ], [ %29, %27 ], [ %41, %36 ]
  ret i32 %35
36:
  %37 = phi i64 [ %42, %36 ], [ %32, %31 ]
  %38 = phi i32 [ %41, %36 ], [ %33, %31 ]
  %39 = getelementptr inbounds nuw i32, ptr %1, i64 %37
  %40 = load i32, ptr %39, align 4, !tbaa !4
  %41 = tail call i32 @llvm.smax.i32(i32 %40, i32 %38)
  %42 = add nuw nsw i64 %37, 1
  %43 = icmp eq i64 %42, %6
  br i1 %43, label %34, label %36, !llvm.loop !12
}
define dso_local noundef i32 @min(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = tail call i32 @llvm.smin.i32(i32 %0, i32 %1)
  ret i32 %3
}
declare i32 @llvm.smin.i32(i32, i32) #2
declare i32 @llvm.smax.i32(i32, i32) #2
declare <4 x i32> @llvm.smax.v4i32(<4 x i32>, <4 x i32>) #2
declare i32 @llvm.vector.reduce.smax.v4i32(<4 x i32>) #3
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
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
!8 = distinct !{!8, !9, !10, !11}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.isvectorized", i32 1}
!11 = !{!"llvm.loop.unroll.runtime.disable"}
!12 = distinct !{!12, !9, !11, !10}
