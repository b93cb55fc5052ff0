source_filename = "vectors.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@right = dso_local local_unnamed_addr global [40 x i32] zeroinitializer, align 16
@bytes = dso_local local_unnamed_addr global [80 x i8] zeroinitializer, align 16
@some = dso_local local_unnamed_addr global <4 x i32> <i32 1, i32 -2, i32 3, i32 -4>, align 16
define dso_local i32 @dot(i32 noundef %size) local_unnamed_addr #0 {
entry:
  %cmp31 = icmp sgt i32 %size, 0
  br i1 %cmp31, label %for.body.preheader, label %for.cond5.preheader
for.body.preheader:
  %wide.trip.count = zext i32 %size to i64
  br label %for.body
for.cond5.preheader:
  %cmp633 = icmp sgt i32 %size, 0
  br i1 %cmp633, label %for.body8.preheader, label %for.cond.cleanup7
for.body8.preheader:
  %wide.trip.count41 = zext i32 %size to i64
  br label %for.body8
for.body:
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %0 = trunc i64 %indvars.iv to i32
  %mul = mul nsw i32 %0, %0
  %sub = add nsw i32 %mul, -50
  %arrayidx = getelementptr inbounds [40 x i32], [40 x i32]* @left, i64 0, i64 %indvars.iv
  store i32 %sub, i32* %arrayidx, align 4, !tbaa !4
  %arrayidx3 = getelementptr inbounds [40 x i32], [40 x i32]* @right, i64 0, i64 %indvars.iv
  %1 = trunc i64 %indvars.iv to i32
  %2 = sub i32 7, %1
  store i32 %2, i32* %arrayidx3, align 4, !tbaa !4
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond5.preheader, label %for.body, !llvm.loop !8
for.cond.cleanup7:
  %sum.0.lcssa = phi i32 [ 0, %for.cond5.preheader ], [ %add, %for.body8 ]
  ret i32 %sum.0.lcssa
for.body8:
  %indvars.iv38 = phi i64 [ 0, %for.body8.preheader ], [ %indvars.iv.next39, %for.body8 ]
  %sum.034 = phi i32 [ 0, %for.body8.preheader ], [ %add, %for.body8 ]
  %arrayidx10 = getelementptr inbounds [40 x i32], [40 x i32]* @left, i64 0, i64 %indvars.iv38
  %3 = load i32, i32* %arrayidx10, align 4, !tbaa !4
  %arrayidx12 = getelementptr inbounds [40 x i32], [40 x i32]* @right, i64 0, i64 %indvars.iv38
  %4 = load i32, i32* %arrayidx12, align 4, !tbaa !4
  %mul13 = mul nsw i32 %4, %3
  %add = add nsw i32 %mul13, %sum.034
  %indvars.iv.next39 = add nuw nsw i64 %indvars.iv38, 1
  %exitcond42.not = icmp eq i64 %indvars.iv.next39, %wide.trip.count41
  br i1 %exitcond42.not, label %for.cond.cleanup7, label %for.body8, !llvm.loop !11
}
define dso_local i32 @largest_byte(i32 noundef %size) local_unnamed_addr #0 {
entry:
  %cmp33 = icmp sgt i32 %size, 0
  br i1 %cmp33, label %for.body.preheader, label %for.cond2.preheader
for.body.preheader:
  %wide.trip.count = zext i32 %size to i64
  br label %for.body
for.cond2.preheader:
  %cmp335 = icmp sgt i32 %size, 0
  br i1 %cmp335, label %for.body6.preheader, label %for.cond.cleanup5
for.body6.preheader:
  %wide.trip.count42 = zext i32 %size to i64
  br label %for.body6
for.body:
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %0 = trunc i64 %indvars.iv to i8
  %1 = mul i8 %0, 37
  %conv = add i8 %1, 11
  %arrayidx = getelementptr inbounds [80 x i8], [80 x i8]* @bytes, i64 0, i64 %indvars.iv
  store i8 %conv, i8* %arrayidx, align 1, !tbaa !12
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond2.preheader, label %for.body, !llvm.loop !13
for.cond.cleanup5:
  %best.0.lcssa = phi i32 [ 0, %for.cond2.preheader ], [ %phi.cast, %for.body6 ]
  ret i32 %best.0.lcssa
for.body6:
  %indvars.iv39 = phi i64 [ 0, %for.body6.preheader ], [ %indvars.iv.next40, %for.body6 ]
  %best.036 = phi i32 [ 0, %for.body6.preheader ], [ %phi.cast, %for.body6 ]
  %arrayidx8 = getelementptr inbounds [80 x i8], [80 x i8]* @bytes, i64 0, i64 %indvars.iv39
  %2 = load i8, i8* %arrayidx8, align 1, !tbaa !12
  %conv9 = zext i8 %2 to i32
  %cmp11 = icmp ult i32 %best.036, %conv9
  %conv9.best.0 = select i1 %cmp11, i32 %conv9, i32 %best.036
  %indvars.iv.next40 = add nuw nsw i64 %indvars.iv39, 1
  %phi.cast = and i32 %conv9.best.0, 255
  %exitcond43.not = icmp eq i64 %indvars.iv.next40, %wide.trip.count42
  br i1 %exitcond43.not, label %for.cond.cleanup5, label %for.body6, !llvm.loop !14
}
define dso_local i64 @shuffled(i32 noundef %n) local_unnamed_addr #1 {
entry:
  %0 = load <4 x i32>, <4 x i32>* @some, align 16, !tbaa !12
  %splat.splatinsert = insertelement <4 x i32> poison, i32 %n, i64 0
  %splat.splat = shufflevector <4 x i32> %splat.splatinsert, <4 x i32> poison, <4 x i32> <i32 0, i32 undef, i32 0, i32 undef>
  %mul = mul <4 x i32> %0, %splat.splat
  %shr = ashr <4 x i32> %0, <i32 1, i32 1, i32 1, i32 1>
  %shuffle = shufflevector <4 x i32> %mul, <4 x i32> %shr, <4 x i32> <i32 7, i32 0, i32 5, i32 2>
  %and = and i32 %n, 3
  %vecins = insertelement <4 x i32> %shuffle, i32 77, i32 %and
  %conv = trunc <4 x i32> %vecins to <4 x i16>
  %1 = bitcast <4 x i16> %conv to i64
  ret i64 %1
}
define dso_local i32 @compared(i32 noundef %n) local_unnamed_addr #1 {
entry:
  %0 = load <4 x i32>, <4 x i32>* @some, align 16, !tbaa !12
  %vecinit = insertelement <4 x i32> undef, i32 %n, i64 0
  %vecinit3 = shufflevector <4 x i32> %vecinit, <4 x i32> poison, <4 x i32> zeroinitializer
  %cmp = icmp slt <4 x i32> %0, %vecinit3
  %and = select <4 x i1> %cmp, <4 x i32> %0, <4 x i32> zeroinitializer
  %div = sdiv <4 x i32> %and, <i32 1, i32 2, i32 3, i32 1>
  %vecext = extractelement <4 x i32> %div, i64 0
  %vecext5 = extractelement <4 x i32> %div, i64 1
  %vecext6 = extractelement <4 x i32> %div, i64 2
  %vecext8 = extractelement <4 x i32> %div, i64 3
  %vecext10 = extractelement <4 x i32> %0, i32 %n
  %add = add i32 %vecext5, %vecext10
  %add7 = add i32 %add, %vecext
  %add9 = add i32 %add7, %vecext6
  %add11 = add i32 %add9, %vecext8
  ret i32 %add11
}
define dso_local float @scaled(float noundef %by) local_unnamed_addr #2 {
entry:
  %0 = load <4 x i32>, <4 x i32>* @some, align 16, !tbaa !12
  %conv = sitofp <4 x i32> %0 to <4 x float>
  %splat.splatinsert = insertelement <4 x float> poison, float %by, i64 0
  %splat.splat = shufflevector <4 x float> %splat.splatinsert, <4 x float> poison, <4 x i32> zeroinitializer
  %1 = call <4 x float> @llvm.fmuladd.v4f32(<4 x float> %conv, <4 x float> %splat.splat, <4 x float> <float 2.500000e-01, float 2.500000e-01, float 2.500000e-01, float 2.500000e-01>)
  %vecext = extractelement <4 x float> %1, i64 0
  %vecext1 = extractelement <4 x float> %1, i64 1
  %vecext2 = extractelement <4 x float> %1, i64 3
  %neg = fneg float %vecext1
  %2 = call float @llvm.fmuladd.f32(float %neg, float %vecext2, float %vecext)
  ret float %2
}
declare <4 x float> @llvm.fmuladd.v4f32(<4 x float>, <4 x float>, <4 x float>) #3
declare float @llvm.fmuladd.f32(float, float, float) #3
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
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
