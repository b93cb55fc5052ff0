source_filename = "vectors.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = dso_local global [40 x i32] zeroinitializer, align 16
@right = dso_local global [40 x i32] zeroinitializer, align 16
@bytes = dso_local global [80 x i8] zeroinitializer, align 16
@some = dso_local global <4 x i32> <i32 1, i32 -2, i32 3, i32 -4>, align 16
define dso_local i32 @dot(i32 noundef %size) #0 {
entry:
  %size.addr = alloca i32, align 4
  %i = alloca i32, align 4
  %sum = alloca i32, align 4
  %i4 = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load i32, ptr %i, align 4
  %3 = load i32, ptr %i, align 4
  %mul = mul nsw i32 %2, %3
  %sub = sub nsw i32 %mul, 50
  %4 = load i32, ptr %i, align 4
  %idxprom = sext i32 %4 to i64
  %arrayidx = getelementptr inbounds [40 x i32], ptr @left, i64 0, i64 %idxprom
  store i32 %sub, ptr %arrayidx, align 4
  %5 = load i32, ptr %i, align 4
  %sub1 = sub nsw i32 7, %5
  %6 = load i32, ptr %i, align 4
  %idxprom2 = sext i32 %6 to i64
  %arrayidx3 = getelementptr inbounds [40 x i32], ptr @right, i64 0, i64 %idxprom2
  store i32 %sub1, ptr %arrayidx3, align 4
  br label %for.inc
for.inc:
  %7 = load i32, ptr %i, align 4
  %inc = add nsw i32 %7, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  store i32 0, ptr %sum, align 4
  store i32 0, ptr %i4, align 4
  br label %for.cond5
for.cond5:
  %8 = load i32, ptr %i4, align 4
  %9 = load i32, ptr %size.addr, align 4
  %cmp6 = icmp slt i32 %8, %9
  br i1 %cmp6, label %for.body7, label %for.end15
for.body7:
  %10 = load i32, ptr %i4, align 4
  %idxprom8 = sext i32 %10 to i64
  %arrayidx9 = getelementptr inbounds [40 x i32], ptr @left, i64 0, i64 %idxprom8
  %11 = load i32, ptr %arrayidx9, align 4
  %12 = load i32, ptr %i4, align 4
  %idxprom10 = sext i32 %12 to i64
  %arrayidx11 = getelementptr inbounds [40 x i32], ptr @right, i64 0, i64 %idxprom10
  %13 = load i32, ptr %arrayidx11, align 4
  %mul12 = mul nsw i32 %11, %13
  %14 = load i32, ptr %sum, align 4
  %add = add nsw i32 %14, %mul12
  store i32 %add, ptr %sum, align 4
  br label %for.inc13
for.inc13:
  %15 = load i32, ptr %i4, align 4
  %inc14 = add nsw i32 %15, 1
  store i32 %inc14, ptr %i4, align 4
  br label %for.cond5, !llvm.loop !7
for.end15:
  %16 = load i32, ptr %sum, align 4
  ret i32 %16
}
define dso_local i32 @largest_byte(i32 noundef %size) #0 {
entry:
  %size.addr = alloca i32, align 4
  %i = alloca i32, align 4
  %best = alloca i8, align 1
  %i1 = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load i32, ptr %i, align 4
  %mul = mul nsw i32 %2, 37
  %add = add nsw i32 %mul, 11
  %conv = trunc i32 %add to i8
  %3 = load i32, ptr %i, align 4
  %idxprom = sext i32 %3 to i64
  %arrayidx = getelementptr inbounds [80 x i8], ptr @bytes, i64 0, i64 %idxprom
  store i8 %conv, ptr %arrayidx, align 1
  br label %for.inc
for.inc:
  %4 = load i32, ptr %i, align 4
  %inc = add nsw i32 %4, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !8
for.end:
  store i8 0, ptr %best, align 1
  store i32 0, ptr %i1, align 4
  br label %for.cond2
for.cond2:
  %5 = load i32, ptr %i1, align 4
  %6 = load i32, ptr %size.addr, align 4
  %cmp3 = icmp slt i32 %5, %6
  br i1 %cmp3, label %for.body5, label %for.end19
for.body5:
  %7 = load i32, ptr %i1, align 4
  %idxprom6 = sext i32 %7 to i64
  %arrayidx7 = getelementptr inbounds [80 x i8], ptr @bytes, i64 0, i64 %idxprom6
  %8 = load i8, ptr %arrayidx7, align 1
  %conv8 = zext i8 %8 to i32
  %9 = load i8, ptr %best, align 1
  %conv9 = zext i8 %9 to i32
  %cmp10 = icmp sgt i32 %conv8, %conv9
  br i1 %cmp10, label %cond.true, label %cond.false
cond.true:
  %10 = load i32, ptr %i1, align 4
  %idxprom12 = sext i32 %10 to i64
  %arrayidx13 = getelementptr inbounds [80 x i8], ptr @bytes, i64 0, i64 %idxprom12
  %11 = load i8, ptr %arrayidx13, align 1
  %conv14 = zext i8 %11 to i32
  br label %cond.end
cond.false:
  %12 = load i8, ptr %best, align 1
  %conv15 = zext i8 %12 to i32
  br label %cond.end
cond.end:
  %cond = phi i32 [ %conv14, %cond.true ], [ %conv15, %cond.false ]
  %conv16 = trunc i32 %cond to i8
  store i8 %conv16, ptr %best, align 1
  br label %for.inc17
for.inc17:
  %13 = load i32, ptr %i1, align 4
  %inc18 = add nsw i32 %13, 1
  store i32 %inc18, ptr %i1, align 4
  br label %for.cond2, !llvm.loop !9
for.end19:
  %14 = load i8, ptr %best, align 1
  %conv20 = zext i8 %14 to i32
  ret i32 %conv20
}
define dso_local i64 @shuffled(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %mixed = alloca <4 x i32>, align 16
  store i32 %n, ptr %n.addr, align 4
  %0 = load <4 x i32>, ptr @some, align 16
  %1 = load i32, ptr %n.addr, align 4
  %splat.splatinsert = insertelement <4 x i32> poison, i32 %1, i64 0
  %splat.splat = shufflevector <4 x i32> %splat.splatinsert, <4 x i32> poison, <4 x i32> zeroinitializer
  %mul = mul <4 x i32> %0, %splat.splat
  %2 = load <4 x i32>, ptr @some, align 16
  %shr = ashr <4 x i32> %2, splat (i32 1)
  %shuffle = shufflevector <4 x i32> %mul, <4 x i32> %shr, <4 x i32> <i32 7, i32 0, i32 5, i32 2>
  store <4 x i32> %shuffle, ptr %mixed, align 16
  %3 = load i32, ptr %n.addr, align 4
  %and = and i32 %3, 3
  %4 = load <4 x i32>, ptr %mixed, align 16
  %vecins = insertelement <4 x i32> %4, i32 77, i32 %and
  store <4 x i32> %vecins, ptr %mixed, align 16
  %5 = load <4 x i32>, ptr %mixed, align 16
  %conv = trunc <4 x i32> %5 to <4 x i16>
  %6 = bitcast <4 x i16> %conv to i64
  ret i64 %6
}
define dso_local i32 @compared(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %below = alloca <4 x i32>, align 16
  %.compoundliteral = alloca <4 x i32>, align 16
  %kept = alloca <4 x i32>, align 16
  %.compoundliteral4 = alloca <4 x i32>, align 16
  store i32 %n, ptr %n.addr, align 4
  %0 = load <4 x i32>, ptr @some, align 16
  %1 = load i32, ptr %n.addr, align 4
  %vecinit = insertelement <4 x i32> poison, i32 %1, i32 0
  %2 = load i32, ptr %n.addr, align 4
  %vecinit1 = insertelement <4 x i32> %vecinit, i32 %2, i32 1
  %3 = load i32, ptr %n.addr, align 4
  %vecinit2 = insertelement <4 x i32> %vecinit1, i32 %3, i32 2
  %4 = load i32, ptr %n.addr, align 4
  %vecinit3 = insertelement <4 x i32> %vecinit2, i32 %4, i32 3
  store <4 x i32> %vecinit3, ptr %.compoundliteral, align 16
  %5 = load <4 x i32>, ptr %.compoundliteral, align 16
  %cmp = icmp slt <4 x i32> %0, %5
  %sext = sext <4 x i1> %cmp to <4 x i32>
  store <4 x i32> %sext, ptr %below, align 16
  %6 = load <4 x i32>, ptr %below, align 16
  %7 = load <4 x i32>, ptr @some, align 16
  %and = and <4 x i32> %6, %7
  store <4 x i32> <i32 1, i32 2, i32 3, i32 1>, ptr %.compoundliteral4, align 16
  %8 = load <4 x i32>, ptr %.compoundliteral4, align 16
  %div = sdiv <4 x i32> %and, %8
  store <4 x i32> %div, ptr %kept, align 16
  %9 = load <4 x i32>, ptr %kept, align 16
  %vecext = extractelement <4 x i32> %9, i32 0
  %10 = load <4 x i32>, ptr %kept, align 16
  %vecext5 = extractelement <4 x i32> %10, i32 1
  %add = add nsw i32 %vecext, %vecext5
  %11 = load <4 x i32>, ptr %kept, align 16
  %vecext6 = extractelement <4 x i32> %11, i32 2
  %add7 = add nsw i32 %add, %vecext6
  %12 = load <4 x i32>, ptr %kept, align 16
  %vecext8 = extractelement <4 x i32> %12, i32 3
  %add9 = add nsw i32 %add7, %vecext8
  %13 = load <4 x i32>, ptr @some, align 16
  %14 = load i32, ptr %n.addr, align 4
  %vecext10 = extractelement <4 x i32> %13, i32 %14
  %add11 = add nsw i32 %add9, %vecext10
  ret i32 %add11
}
define dso_local float @scaled(float noundef %by) #0 {
entry:
  %by.addr = alloca float, align 4
  %result = alloca <4 x float>, align 16
  store float %by, ptr %by.addr, align 4
  %0 = load <4 x i32>, ptr @some, align 16
  %conv = sitofp <4 x i32> %0 to <4 x float>
  %1 = load float, ptr %by.addr, align 4
  %splat.splatinsert = insertelement <4 x float> poison, float %1, i64 0
  %splat.splat = shufflevector <4 x float> %splat.splatinsert, <4 x float> poison, <4 x i32> zeroinitializer
  %2 = call <4 x float> @llvm.fmuladd.v4f32(<4 x float> %conv, <4 x float> %splat.splat, <4 x float> splat (float 2.500000e-01))
  store <4 x float> %2, ptr %result, align 16
  %3 = load <4 x float>, ptr %result, align 16
  %vecext = extractelement <4 x float> %3, i32 0
  %4 = load <4 x float>, ptr %result, align 16
  %vecext1 = extractelement <4 x float> %4, i32 1
  %5 = load <4 x float>, ptr %result, align 16
  %vecext2 = extractelement <4 x float> %5, i32 3
  %neg = fneg float %vecext1
  %6 = call float @llvm.fmuladd.f32(float %neg, float %vecext2, float %vecext)
  ret float %6
}
declare <4 x float> @llvm.fmuladd.v4f32(<4 x float>, <4 x float>, <4 x float>) #1
declare float @llvm.fmuladd.f32(float, float, float) #1
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
!8 = distinct !{!8, !6}
!9 = distinct !{!9, !6}
