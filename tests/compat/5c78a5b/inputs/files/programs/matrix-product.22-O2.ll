source_filename = "matrix-product.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 16
@right = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 16
@product = internal unnamed_addr global [3 x [3 x i32]] zeroinitializer, align 16
define dso_local i32 @product_entry(i32 noundef %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #0 {
  %4 = icmp sgt i32 %0, 0
  br i1 %4, label %5, label %16
5:
  %6 = zext nneg i32 %0 to i64
  %7 = icmp ult i32 %0, 9
  %8 = and i64 %6, 7
  %9 = icmp eq i64 %8, 0
  %10 = select i1 %9, i64 8, i64 %8
  %11 = sub nsw i64 %6, %10
  br label %12
12:
  %13 = phi i64 [ 0, %5 ], [ %81, %80 ]
  %14 = getelementptr inbounds nuw [3 x i32], ptr @left, i64 %13
  %15 = getelementptr inbounds nuw [3 x i32], ptr @product, i64 %13
  br label %22
16:
  %17 = sext i32 %1 to i64
  %18 = getelementptr inbounds [3 x i32], ptr @product, i64 %17
  %19 = sext i32 %2 to i64
  %20 = getelementptr inbounds i32, ptr %18, i64 %19
  %21 = load i32, ptr %20, align 4, !tbaa !4
  ret i32 %21
22:
  %23 = phi i64 [ 0, %12 ], [ %84, %83 ]
  %24 = getelementptr inbounds nuw i32, ptr @right, i64 %23
  %25 = getelementptr inbounds nuw i32, ptr %15, i64 %23
  %26 = load i32, ptr %25, align 4, !tbaa !4
  br i1 %7, label %77, label %27
27:
  %28 = insertelement <4 x i32> <i32 poison, i32 0, i32 0, i32 0>, i32 %26, i64 0
  br label %29
29:
  %30 = phi i64 [ 0, %27 ], [ %72, %29 ]
  %31 = phi <4 x i32> [ %28, %27 ], [ %70, %29 ]
  %32 = phi <4 x i32> [ zeroinitializer, %27 ], [ %71, %29 ]
  %33 = getelementptr inbounds nuw i32, ptr %14, i64 %30
  %34 = getelementptr inbounds nuw i8, ptr %33, i64 16
  %35 = load <4 x i32>, ptr %33, align 4, !tbaa !4
  %36 = load <4 x i32>, ptr %34, align 4, !tbaa !4
  %37 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %38 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %39 = getelementptr inbounds nuw i8, ptr %38, i64 12
  %40 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %41 = getelementptr inbounds nuw i8, ptr %40, i64 24
  %42 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %43 = getelementptr inbounds nuw i8, ptr %42, i64 36
  %44 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %45 = getelementptr inbounds nuw i8, ptr %44, i64 48
  %46 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %47 = getelementptr inbounds nuw i8, ptr %46, i64 60
  %48 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %49 = getelementptr inbounds nuw i8, ptr %48, i64 72
  %50 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %30
  %51 = getelementptr inbounds nuw i8, ptr %50, i64 84
  %52 = load i32, ptr %37, align 4, !tbaa !4
  %53 = load i32, ptr %39, align 4, !tbaa !4
  %54 = load i32, ptr %41, align 4, !tbaa !4
  %55 = load i32, ptr %43, align 4, !tbaa !4
  %56 = insertelement <4 x i32> poison, i32 %52, i64 0
  %57 = insertelement <4 x i32> %56, i32 %53, i64 1
  %58 = insertelement <4 x i32> %57, i32 %54, i64 2
  %59 = insertelement <4 x i32> %58, i32 %55, i64 3
  %60 = load i32, ptr %45, align 4, !tbaa !4
  %61 = load i32, ptr %47, align 4, !tbaa !4
  %62 = load i32, ptr %49, align 4, !tbaa !4
  %63 = load i32, ptr %51, align 4, !tbaa !4
  %64 = insertelement <4 x i32> poison, i32 %60, i64 0
  %65 = insertelement <4 x i32> %64, i32 %61, i64 1
  %66 = insertelement <4 x i32> %65, i32 %62, i64 2
  %67 = insertelement <4 x i32> %66, i32 %63, i64 3
  %68 = mul nsw <4 x i32> %59, %35
  %69 = mul nsw <4 x i32> %67, %36
  %70 = add <4 x i32> %31, %68
  %71 = add <4 x i32> %32, %69
  %72 = add nuw i64 %30, 8
  %73 = icmp eq i64 %72, %11
  br i1 %73, label %74, label %29, !llvm.loop !8
74:
  %75 = add <4 x i32> %71, %70
  %76 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %75)
  br label %77
77:
  %78 = phi i64 [ 0, %22 ], [ %11, %74 ]
  %79 = phi i32 [ %26, %22 ], [ %76, %74 ]
  br label %86
80:
  %81 = add nuw nsw i64 %13, 1
  %82 = icmp eq i64 %81, %6
  br i1 %82, label %16, label %12, !llvm.loop !12
83:
  store i32 %94, ptr %25, align 4, !tbaa !4
  %84 = add nuw nsw i64 %23, 1
  %85 = icmp eq i64 %84, %6
  br i1 %85, label %80, label %22, !llvm.loop !13
86:
  %87 = phi i64 [ %95, %86 ], [ %78, %77 ]
  %88 = phi i32 [ %94, %86 ], [ %79, %77 ]
  %89 = getelementptr inbounds nuw i32, ptr %14, i64 %87
  %90 = load i32, ptr %89, align 4, !tbaa !4
  %91 = getelementptr inbounds nuw [3 x i32], ptr %24, i64 %87
  %92 = load i32, ptr %91, align 4, !tbaa !4
  %93 = mul nsw i32 %92, %90
  %94 = add nsw i32 %88, %93
  %95 = add nuw nsw i64 %87, 1
  %96 = icmp eq i64 %95, %6
  br i1 %96, label %83, label %86, !llvm.loop !14
}
declare i32 @llvm.vector.reduce.add.v4i32(<4 x i32>) #1
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!8 = distinct !{!8, !9, !10, !11}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.isvectorized", i32 1}
!11 = !{!"llvm.loop.unroll.runtime.disable"}
!12 = distinct !{!12, !9}
!13 = distinct !{!13, !9}
!14 = distinct !{!14, !9, !11, !10}
