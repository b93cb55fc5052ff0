source_filename = "vectors.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@right = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@bytes = dso_local local_unnamed_addr global [80 x i8] zeroinitializer, align 16
@some = dso_local local_unnamed_addr global <4 x i32> <i32 1, i32 -2, i32 3, i32 -4>, align 16
define dso_local i32 @dot(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %3, label %5
3:
  %4 = zext nneg i32 %0 to i64
  br label %9
5:
  %6 = icmp sgt i32 %0, 0
  br i1 %6, label %7, label %20
7:
  %8 = zext nneg i32 %0 to i64
  br label %22
9:
  %10 = phi i64 [ 0, %3 ], [ %18, %9 ]
  %11 = mul nuw nsw i64 %10, %10
  %12 = trunc nuw i64 %11 to i32
  %13 = add nsw i32 %12, -50
  %14 = getelementptr inbounds nuw i32, ptr @left, i64 %10
  store i32 %13, ptr %14, align 4, !tbaa !4
  %15 = getelementptr inbounds nuw i32, ptr @right, i64 %10
  %16 = trunc i64 %10 to i32
  %17 = sub i32 7, %16
  store i32 %17, ptr %15, align 4, !tbaa !4
  %18 = add nuw nsw i64 %10, 1
  %19 = icmp eq i64 %18, %4
  br i1 %19, label %5, label %9, !llvm.loop !8
20:
  %21 = phi i32 [ 0, %5 ], [ %30, %22 ]
  ret i32 %21
22:
  %23 = phi i64 [ 0, %7 ], [ %31, %22 ]
  %24 = phi i32 [ 0, %7 ], [ %30, %22 ]
  %25 = getelementptr inbounds nuw i32, ptr @left, i64 %23
  %26 = load i32, ptr %25, align 4, !tbaa !4
  %27 = getelementptr inbounds nuw i32, ptr @right, i64 %23
  %28 = load i32, ptr %27, align 4, !tbaa !4
  %29 = mul nsw i32 %28, %26
  %30 = add nsw i32 %29, %24
  %31 = add nuw nsw i64 %23, 1
  %32 = icmp eq i64 %31, %8
  br i1 %32, label %20, label %22, !llvm.loop !11
}
define dso_local range(i32 0, 256) i32 @largest_byte(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %3, label %5
3:
  %4 = zext nneg i32 %0 to i64
  br label %9
5:
  %6 = icmp sgt i32 %0, 0
  br i1 %6, label %7, label %19
7:
  %8 = zext nneg i32 %0 to i64
  br label %21
9:
  %10 = phi i64 [ 0, %3 ], [ %15, %9 ]
  %11 = trunc i64 %10 to i8
  %12 = mul i8 %11, 37
  %13 = add i8 %12, 11
  %14 = getelementptr inbounds nuw i8, ptr @bytes, i64 %10
  store i8 %13, ptr %14, align 1, !tbaa !12
  %15 = add nuw nsw i64 %10, 1
  %16 = icmp eq i64 %15, %4
  br i1 %16, label %5, label %9, !llvm.loop !13
17:
  %18 = zext i8 %26 to i32
  br label %19
19:
  %20 = phi i32 [ 0, %5 ], [ %18, %17 ]
  ret i32 %20
21:
  %22 = phi i64 [ 0, %7 ], [ %27, %21 ]
  %23 = phi i8 [ 0, %7 ], [ %26, %21 ]
  %24 = getelementptr inbounds nuw i8, ptr @bytes, i64 %22
  %25 = load i8, ptr %24, align 1, !tbaa !12
  %26 = tail call i8 @llvm.umax.i8(i8 %25, i8 %23)
  %27 = add nuw nsw i64 %22, 1
  %28 = icmp eq i64 %27, %8
  br i1 %28, label %17, label %21, !llvm.loop !14
}
define dso_local i64 @shuffled(i32 noundef %0) local_unnamed_addr #1 {
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !12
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
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !12
  %3 = insertelement <4 x i32> poison, i32 %0, i64 0
  %4 = shufflevector <4 x i32> %3, <4 x i32> poison, <4 x i32> zeroinitializer
  %5 = icmp slt <4 x i32> %2, %4
  %6 = select <4 x i1> %5, <4 x i32> %2, <4 x i32> zeroinitializer
  %7 = sdiv <4 x i32> %6, <i32 1, i32 2, i32 3, i32 1>
  %8 = extractelement <4 x i32> %7, i64 0
  %9 = extractelement <4 x i32> %7, i64 1
  %10 = extractelement <4 x i32> %7, i64 2
  %11 = extractelement <4 x i32> %7, i64 3
  %12 = extractelement <4 x i32> %2, i32 %0
  %13 = add i32 %9, %12
  %14 = add i32 %13, %8
  %15 = add i32 %14, %10
  %16 = add i32 %15, %11
  ret i32 %16
}
define dso_local float @scaled(float noundef %0) local_unnamed_addr #1 {
  %2 = load <4 x i32>, ptr @some, align 16, !tbaa !12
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
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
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
!12 = !{!6, !6, i64 0}
!13 = distinct !{!13, !9, !10}
!14 = distinct !{!14, !9, !10}
