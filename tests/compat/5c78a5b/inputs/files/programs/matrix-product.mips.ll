source_filename = "matrix-product.c"
target datalayout = "E-m:m-p:32:32-i8:8:32-i16:16:32-i64:64-n32-S64"
target triple = "mips-unknown-linux-gnu"
@left = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 4
@right = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 4
@product = internal unnamed_addr global [3 x [3 x i32]] zeroinitializer, align 4
define dso_local i32 @product_entry(i32 noundef signext %0, i32 noundef signext %1, i32 noundef signext %2) local_unnamed_addr #0 {
  %4 = icmp sgt i32 %0, 0
  br i1 %4, label %5, label %9
5:
  %6 = phi i32 [ %19, %18 ], [ 0, %3 ]
  %7 = getelementptr inbounds nuw [3 x i32], ptr @left, i32 %6
  %8 = getelementptr inbounds nuw [3 x i32], ptr @product, i32 %6
  br label %13
9:
  %10 = getelementptr inbounds [3 x i32], ptr @product, i32 %1
  %11 = getelementptr inbounds i32, ptr %10, i32 %2
  %12 = load i32, ptr %11, align 4, !tbaa !3
  ret i32 %12
13:
  %14 = phi i32 [ 0, %5 ], [ %22, %21 ]
  %15 = getelementptr inbounds nuw i32, ptr @right, i32 %14
  %16 = getelementptr inbounds nuw i32, ptr %8, i32 %14
  %17 = load i32, ptr %16, align 4, !tbaa !3
  br label %24
18:
  %19 = add nuw nsw i32 %6, 1
  %20 = icmp eq i32 %19, %0
  br i1 %20, label %9, label %5, !llvm.loop !7
21:
  store i32 %32, ptr %16, align 4, !tbaa !3
  %22 = add nuw nsw i32 %14, 1
  %23 = icmp eq i32 %22, %0
  br i1 %23, label %18, label %13, !llvm.loop !10
24:
  %25 = phi i32 [ %17, %13 ], [ %32, %24 ]
  %26 = phi i32 [ 0, %13 ], [ %33, %24 ]
  %27 = getelementptr inbounds nuw i32, ptr %7, i32 %26
  %28 = load i32, ptr %27, align 4, !tbaa !3
  %29 = getelementptr inbounds nuw [3 x i32], ptr %15, i32 %26
  %30 = load i32, ptr %29, align 4, !tbaa !3
  %31 = mul nsw i32 %30, %28
  %32 = add nsw i32 %25, %31
  %33 = add nuw nsw i32 %26, 1
  %34 = icmp eq i32 %33, %0
  br i1 %34, label %21, label %24, !llvm.loop !11
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
!llvm.module.flags = !{!0, !1, !2}
!llvm.errno.tbaa = !{!3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 1}
!2 = !{i32 7, !"PIE Level", i32 1}
!3 = !{!4, !4, i64 0}
!4 = !{!"int", !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = distinct !{!7, !8, !9}
!8 = !{!"llvm.loop.mustprogress"}
!9 = !{!"llvm.loop.unroll.disable"}
!10 = distinct !{!10, !8, !9}
!11 = distinct !{!11, !8, !9}
