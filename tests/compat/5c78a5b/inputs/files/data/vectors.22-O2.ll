source_filename = "vectors.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@right = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@bytes = dso_local local_unnamed_addr global [80 x i8] zeroinitializer, align 16
@some = dso_local local_unnamed_addr global <4 x i32> <i32 1, i32 -2, i32 3, i32 -4>, align 16
define dso_local i32 @dot(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %3, label %67
3:
  %4 = zext nneg i32 %0 to i64
  %5 = icmp ult i32 %0, 4
  br i1 %5, label %24, label %6
6:
  %7 = and i64 %4, 2147483644
  br label %8
8:
  %9 = phi i64 [ 0, %6 ], [ %18, %8 ]
  %10 = phi <4 x i64> [ <i64 0, i64 1, i64 2, i64 3>, %6 ], [ %19, %8 ]
  %11 = phi <4 x i32> [ <i32 0, i32 1, i32 2, i32 3>, %6 ], [ %20, %8 ]
  %12 = mul nuw nsw <4 x i64> %10, %10
  %13 = trunc nuw <4 x i64> %12 to <4 x i32>
  %14 = add nsw <4 x i32> %13, splat (i32 -50)
  %15 = getelementptr inbounds nuw i32, ptr @left, i64 %9
  store <4 x i32> %14, ptr %15, align 16, !tbaa !4
  %16 = getelementptr inbounds nuw i32, ptr @right, i64 %9
  %17 = sub <4 x i32> splat (i32 7), %11
  store <4 x i32> %17, ptr %16, align 16, !tbaa !4
  %18 = add nuw i64 %9, 4
  %19 = add nuw nsw <4 x i64> %10, splat (i64 4)
  %20 = add <4 x i32> %11, splat (i32 4)
  %21 = icmp eq i64 %18, %7
  br i1 %21, label %22, label %8, !llvm.loop !8
22:
  %23 = icmp eq i64 %7, %4
  br i1 %23, label %26, label %24
24:
  %25 = phi i64 [ 0, %3 ], [ %7, %22 ]
  br label %56
26:
  %27 = zext nneg i32 %0 to i64
  %28 = icmp ult i32 %0, 8
  br i1 %28, label %53, label %29
29:
  %30 = and i64 %4, 2147483640
  br label %31
31:
  %32 = phi i64 [ 0, %29 ], [ %47, %31 ]
  %33 = phi <4 x i32> [ zeroinitializer, %29 ], [ %45, %31 ]
  %34 = phi <4 x i32> [ zeroinitializer, %29 ], [ %46, %31 ]
  %35 = getelementptr inbounds nuw i32, ptr @left, i64 %32
  %36 = getelementptr inbounds nuw i8, ptr %35, i64 16
  %37 = load <4 x i32>, ptr %35, align 16, !tbaa !4
  %38 = load <4 x i32>, ptr %36, align 16, !tbaa !4
  %39 = getelementptr inbounds nuw i32, ptr @right, i64 %32
  %40 = getelementptr inbounds nuw i8, ptr %39, i64 16
  %41 = load <4 x i32>, ptr %39, align 16, !tbaa !4
  %42 = load <4 x i32>, ptr %40, align 16, !tbaa !4
  %43 = mul nsw <4 x i32> %41, %37
  %44 = mul nsw <4 x i32> %42, %38
  %45 = add <4 x i32> %43, %33
  %46 = add <4 x i32> %44, %34
  %47 = add nuw i64 %32, 8
  %48 = icmp eq i64 %47, %30
  br i1 %48, label %49, label %31, !llvm.loop !12
49:
  %50 = add <4 x i32> %46, %45
  %51 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %50)
  %52 = icmp eq i64 %30, %4
  br i1 %52, label %67, label %53
53:
  %54 = phi i64 [ 0, %26 ], [ %30, %49 ]
  %55 = phi i32 [ 0, %26 ], [ %51, %49 ]
  br label %69
56:
  %57 = phi i64 [ %65, %56 ], [ %25, %24 ]
  %58 = mul nuw nsw i64 %57, %57
  %59 = trunc nuw i64 %58 to i32
  %60 = add nsw i32 %59, -50
  %61 = getelementptr inbounds nuw i32, ptr @left, i64 %57
  store i32 %60, ptr %61, align 4, !tbaa !4
  %62 = getelementptr inbounds nuw i32, ptr @right, i64 %57
  %63 = trunc i64 %57 to i32
  %64 = sub i32 7, %63
  store i32 %64, ptr %62, align 4, !tbaa !4
  %65 = add nuw nsw i64 %57, 1
  %66 = icmp eq i64 %65, %4
  br i1 %66, label %26, label %56, !llvm.loop !13
67:
  %68 = phi i32 [ 0, %1 ], [ %51, %49 ], [ %77, %69 ]
  ret i32 %68
69:
  %70 = phi i64 [ %78, %69 ], [ %54, %53 ]
  %71 = phi i32 [ %77, %69 ], [ %55, %53 ]
  %72 = getelementptr inbounds nuw i32, ptr @left, i64 %70
  %73 = load i32, ptr %72, align 4, !tbaa !4
  %74 = getelementptr inbounds nuw i32, ptr @right, i64 %70
  %75 = load i32, ptr %74, align 4, !tbaa !4
  %76 = mul nsw i32 %75, %73
  %77 = add nsw i32 %76, %71
  %78 = add nuw nsw i64 %70, 1
  %79 = icmp eq i64 %78, %27
  br i1 %79, label %67, label %69, !llvm.loop !14
}
define dso_local range(i32 0, 256) i32 @largest_byte(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %3, label %104
3:
  %4 = zext nneg i32 %0 to i64
  %5 = icmp ult i32 %0, 8
  br i1 %5, label %45, label %6
6:
  %7 = icmp ult i32 %0, 32
  br i1 %7, label %27, label %8
8:
  %9 = and i64 %4, 24
  %10 = and i64 %4, 2147483616
  br label %11
11:
  %12 = phi i64 [ 0, %8 ], [ %20, %11 ]
  %13 = phi <16 x i8> [ <i8 0, i8 1, i8 2, i8 3, i8 4, i8 5, i8 6, i8 7, i8 8, i8 9, i8 10, i8 11, i8 12, i8 13, i8 14, i8 15>, %8 ], [ %21, %11 ]
  %14 = mul <16 x i8> %13, splat (i8 37)
  %15 = mul <16 x i8> %13, splat (i8 37)
  %16 = add <16 x i8> %14, splat (i8 11)
  %17 = add <16 x i8> %15, splat (i8 91)
  %18 = getelementptr inbounds nuw i8, ptr @bytes, i64 %12
  %19 = getelementptr inbounds nuw i8, ptr %18, i64 16
  store <16 x i8> %16, ptr %18, align 16, !tbaa !15
  store <16 x i8> %17, ptr %19, align 16, !tbaa !15
  %20 = add nuw i64 %12, 32
  %21 = add <16 x i8> %13, splat (i8 32)
  %22 = icmp eq i64 %20, %10
  br i1 %22, label %23, label %11, !llvm.loop !16
23:
  %24 = icmp eq i64 %10, %4
  br i1 %24, label %47, label %25
25:
  %26 = icmp eq i64 %9, 0
  br i1 %26, label %45, label %27, !prof !17
27:
  %28 = phi i64 [ %10, %25 ], [ 0, %6 ]
  %29 = and i64 %4, 2147483640
  %30 = trunc i64 %28 to i8
  %31 = insertelement <8 x i8> poison, i8 %30, i64 0
  %32 = shufflevector <8 x i8> %31, <8 x i8> poison, <8 x i32> zeroinitializer
  %33 = or disjoint <8 x i8> %32, <i8 0, i8 1, i8 2, i8 3, i8 4, i8 5, i8 6, i8 7>
  br label %34
34:
  %35 = phi i64 [ %28, %27 ], [ %40, %34 ]
  %36 = phi <8 x i8> [ %33, %27 ], [ %41, %34 ]
  %37 = mul <8 x i8> %36, splat (i8 37)
  %38 = add <8 x i8> %37, splat (i8 11)
  %39 = getelementptr inbounds nuw i8, ptr @bytes, i64 %35
  store <8 x i8> %38, ptr %39, align 8, !tbaa !15
  %40 = add nuw i64 %35, 8
  %41 = add <8 x i8> %36, splat (i8 8)
  %42 = icmp eq i64 %40, %29
  br i1 %42, label %43, label %34, !llvm.loop !18
43:
  %44 = icmp eq i64 %29, %4
  br i1 %44, label %47, label %45
45:
  %46 = phi i64 [ 0, %3 ], [ %10, %25 ], [ %29, %43 ]
  br label %93
47:
  %48 = zext nneg i32 %0 to i64
  %49 = icmp ult i32 %0, 4
  br i1 %49, label %90, label %50
50:
  %51 = icmp ult i32 %0, 32
  br i1 %51, label %73, label %52
52:
  %53 = and i64 %4, 28
  %54 = and i64 %4, 2147483616
  br label %55
55:
  %56 = phi i64 [ 0, %52 ], [ %65, %55 ]
  %57 = phi <16 x i8> [ zeroinitializer, %52 ], [ %63, %55 ]
  %58 = phi <16 x i8> [ zeroinitializer, %52 ], [ %64, %55 ]
  %59 = getelementptr inbounds nuw i8, ptr @bytes, i64 %56
  %60 = getelementptr inbounds nuw i8, ptr %59, i64 16
  %61 = load <16 x i8>, ptr %59, align 16, !tbaa !15
  %62 = load <16 x i8>, ptr %60, align 16, !tbaa !15
  %63 = tail call <16 x i8> @llvm.umax.v16i8(<16 x i8> %61, <16 x i8> %57)
  %64 = tail call <16 x i8> @llvm.umax.v16i8(<16 x i8> %62, <16 x i8> %58)
  %65 = add nuw i64 %56, 32
  %66 = icmp eq i64 %65, %54
  br i1 %66, label %67, label %55, !llvm.loop !19
67:
  %68 = tail call <16 x i8> @llvm.umax.v16i8(<16 x i8> %63, <16 x i8> %64)
  %69 = tail call i8 @llvm.vector.reduce.umax.v16i8(<16 x i8> %68)
  %70 = icmp eq i64 %54, %4
  br i1 %70, label %101, label %71
71:
  %72 = icmp eq i64 %53, 0
  br i1 %72, label %90, label %73, !prof !20
73:
  %74 = phi i64 [ %54, %71 ], [ 0, %50 ]
  %75 = phi i8 [ %69, %71 ], [ 0, %50 ]
  %76 = and i64 %4, 2147483644
  %77 = insertelement <4 x i8> poison, i8 %75, i64 0
  %78 = shufflevector <4 x i8> %77, <4 x i8> poison, <4 x i32> zeroinitializer
  br label %79
79:
  %80 = phi i64 [ %74, %73 ], [ %85, %79 ]
  %81 = phi <4 x i8> [ %78, %73 ], [ %84, %79 ]
  %82 = getelementptr inbounds nuw i8, ptr @bytes, i64 %80
  %83 = load <4 x i8>, ptr %82, align 4, !tbaa !15
  %84 = tail call <4 x i8> @llvm.umax.v4i8(<4 x i8> %83, <4 x i8> %81)
  %85 = add nuw i64 %80, 4
  %86 = icmp eq i64 %85, %76
  br i1 %86, label %87, label %79, !llvm.loop !21
87:
  %88 = tail call i8 @llvm.vector.reduce.umax.v4i8(<4 x i8> %84)
  %89 = icmp eq i64 %76, %4
  br i1 %89, label %101, label %90
90:
  %91 = phi i64 [ 0, %47 ], [ %54, %71 ], [ %76, %87 ]
  %92 = phi i8 [ 0, %47 ], [ %69, %71 ], [ %88, %87 ]
  br label %106
93:
  %94 = phi i64 [ %99, %93 ], [ %46, %45 ]
  %95 = trunc i64 %94 to i8
  %96 = mul i8 %95, 37
  %97 = add i8 %96, 11
  %98 = getelementptr inbounds nuw i8, ptr @bytes, i64 %94
  store i8 %97, ptr %98, align 1, !tbaa !15
  %99 = add nuw nsw i64 %94, 1
  %100 = icmp eq i64 %99, %4
  br i1 %100, label %47, label %93, !llvm.loop !22
101:
  %102 = phi i8 [ %88, %87 ], [ %69, %67 ], [ %111, %106 ]
  %103 = zext i8 %102 to i32
  br label %104
104:
  %105 = phi i32 [ %103, %101 ], [ 0, %1 ]
  ret i32 %105
106:
  %107 = phi i64 [ %112, %106 ], [ %91, %90 ]
  %108 = phi i8 [ %111, %106 ], [ %92, %90 ]
  %109 = getelementptr inbounds nuw i8, ptr @bytes, i64 %107
  %110 = load i8, ptr %109, align 1, !tbaa !15
  %111 = tail call i8 @llvm.umax.i8(i8 %110, i8 %108)
  %112 = add nuw nsw i64 %107, 1
  %113 = icmp eq i64 %112, %48
  br i1 %113, label %101, label %106, !llvm.loop !23
}
define dso_local i64 @shuffled(i32 noundef %0) local_unnamed_addr #1 {
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !15
  %3 = insertelement <4 x i32> poison, i32 %0, i64 0
  %4 = shufflevector <4 x i32> %3, <4 x i32> poison, <4 x i32> <i32 0, i32 poison, i32 0, i32 poison>
  %5 = mul <4 x i32> %2, %4
  %6 = ashr <4 x i32> %2, splat (i32 1)
  %7 = shufflevector <4 x i32> %5, <4 x i32> %6, <4 x i32> <i32 7, i32 0, i32 5, i32 2>
  %8 = and i32 %0, 3
  %9 = insertelement <4 x i32> %7, i32 77, i32 %8
  %10 = trunc <4 x i32> %9 to <4 x i16>
  %11 = bitcast <4 x i16> %10 to i64
  ret i64 %11
}
define dso_local i32 @compared(i32 noundef %0) local_unnamed_addr #1 {
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !15
  %3 = insertelement <4 x i32> poison, i32 %0, i64 0
  %4 = shufflevector <4 x i32> %3, <4 x i32> poison, <4 x i32> zeroinitializer
  %5 = icmp slt <4 x i32> %2, %4
  %6 = select <4 x i1> %5, <4 x i32> %2, <4 x i32> zeroinitializer
  %7 = sdiv <4 x i32> %6, <i32 1, i32 2, i32 3, i32 1>
  %8 = extractelement <4 x i32> %2, i32 %0
  %9 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %7)
  %10 = add i32 %9, %8
  ret i32 %10
}
define dso_local float @scaled(float noundef %0) local_unnamed_addr #1 {
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !15
  %3 = sitofp <4 x i32> %2 to <4 x float>
  %4 = insertelement <4 x float> poison, float %0, i64 0
  %5 = shufflevector <4 x float> %4, <4 x float> poison, <4 x i32> zeroinitializer
  %6 = tail call <4 x float> @llvm.fmuladd.v4f32(<4 x float> %3, <4 x float> %5, <4 x float> splat (float 2.500000e-01))
  %7 = extractelement <4 x float> %6, i64 0
  %8 = extractelement <4 x float> %6, i64 1
  %9 = extractelement <4 x float> %6, i64 3
  %10 = fneg float %8
  %11 = tail call float @llvm.fmuladd.f32(float %10, float %9, float %7)
  ret float %11
}
declare <4 x float> @llvm.fmuladd.v4f32(<4 x float>, <4 x float>, <4 x float>) #2
declare float @llvm.fmuladd.f32(float, float, float) #2
declare i8 @llvm.umax.i8(i8, i8) #3
declare i32 @llvm.vector.reduce.add.v4i32(<4 x i32>) #4
declare <16 x i8> @llvm.umax.v16i8(<16 x i8>, <16 x i8>) #3
declare i8 @llvm.vector.reduce.umax.v16i8(<16 x i8>) #4
declare <4 x i8> @llvm.umax.v4i8(<4 x i8>, <4 x i8>) #3
declare i8 @llvm.vector.reduce.umax.v4i8(<4 x i8>) #4
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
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
!12 = distinct !{!12, !9, !10, !11}
!13 = distinct !{!13, !9, !11, !10}
!14 = distinct !{!14, !9, !11, !10}
!15 = !{!6, !6, i64 0}
!16 = distinct !{!16, !9, !10, !11}
!17 = !{!"branch_weights", i32 8, i32 24}
!18 = distinct !{!18, !9, !10, !11}
!19 = distinct !{!19, !9, !10, !11}
!20 = !{!"branch_weights", i32 4, i32 28}
!21 = distinct !{!21, !9, !10, !11}
!22 = distinct !{!22, !9, !11, !10}
!23 = distinct !{!23, !9, !11, !10}
