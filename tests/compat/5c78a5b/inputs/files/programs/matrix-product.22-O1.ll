source_filename = "matrix-product.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 16
@right = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 16
@product = internal unnamed_addr global [3 x [3 x i32]] zeroinitializer, align 16
define dso_local i32 @product_entry(i32 noundef %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = icmp sgt i32 %0, 0
  br i1 %4, label %5, label %13
5:
  %6 = zext nneg i32 %0 to i64
  %7 = zext nneg i32 %0 to i64
  %8 = zext nneg i32 %0 to i64
  br label %9
9:
  %10 = phi i64 [ 0, %5 ], [ %25, %24 ]
  %11 = getelementptr inbounds nuw [3 x i32], ptr @left, i64 %10
  %12 = getelementptr inbounds nuw [3 x i32], ptr @product, i64 %10
  br label %19
13:
  %14 = sext i32 %1 to i64
  %15 = getelementptr inbounds [3 x i32], ptr @product, i64 %14
  %16 = sext i32 %2 to i64
  %17 = getelementptr inbounds i32, ptr %15, i64 %16
  %18 = load i32, ptr %17, align 4, !tbaa !4
  ret i32 %18
19:
  %20 = phi i64 [ 0, %9 ], [ %28, %27 ]
  %21 = getelementptr inbounds nuw i32, ptr @right, i64 %20
  %22 = getelementptr inbounds nuw i32, ptr %12, i64 %20
  %23 = load i32, ptr %22, align 4, !tbaa !4
  br label %30
24:
  %25 = add nuw nsw i64 %10, 1
  %26 = icmp eq i64 %25, %6
  br i1 %26, label %13, label %9, !llvm.loop !8
27:
  store i32 %38, ptr %22, align 4, !tbaa !4
  %28 = add nuw nsw i64 %20, 1
  %29 = icmp eq i64 %28, %7
  br i1 %29, label %24, label %19, !llvm.loop !11
30:
  %31 = phi i64 [ 0, %19 ], [ %39, %30 ]
  %32 = phi i32 [ %23, %19 ], [ %38, %30 ]
  %33 = getelementptr inbounds nuw i32, ptr %11, i64 %31
  %34 = load i32, ptr %33, align 4, !tbaa !4
  %35 = getelementptr inbounds nuw [3 x i32], ptr %21, i64 %31
  %36 = load i32, ptr %35, align 4, !tbaa !4
  %37 = mul nsw i32 %36, %34
  %38 = add nsw i32 %32, %37
  %39 = add nuw nsw i64 %31, 1
  %40 = icmp eq i64 %39, %8
  br i1 %40, label %27, label %30, !llvm.loop !12
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!11 = distinct !{!11, !9, !10}
!12 = distinct !{!12, !9, !10}
