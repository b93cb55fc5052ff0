source_filename = "matrix-product.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@left = internal constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 16
@right = internal constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 16
@product = internal global [3 x [3 x i32]] zeroinitializer, align 16
define dso_local i32 @product_entry(i32 noundef %size, i32 noundef %row, i32 noundef %column) #0 {
entry:
  %size.addr = alloca i32, align 4
  %row.addr = alloca i32, align 4
  %column.addr = alloca i32, align 4
  %i = alloca i32, align 4
  %j = alloca i32, align 4
  %k = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store i32 %row, ptr %row.addr, align 4
  store i32 %column, ptr %column.addr, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end22
for.body:
  store i32 0, ptr %j, align 4
  br label %for.cond1
for.cond1:
  %2 = load i32, ptr %j, align 4
  %3 = load i32, ptr %size.addr, align 4
  %cmp2 = icmp slt i32 %2, %3
  br i1 %cmp2, label %for.body3, label %for.end19
for.body3:
  store i32 0, ptr %k, align 4
  br label %for.cond4
for.cond4:
  %4 = load i32, ptr %k, align 4
  %5 = load i32, ptr %size.addr, align 4
  %cmp5 = icmp slt i32 %4, %5
  br i1 %cmp5, label %for.body6, label %for.end
for.body6:
  %6 = load i32, ptr %i, align 4
  %idxprom = sext i32 %6 to i64
  %arrayidx = getelementptr inbounds [3 x [3 x i32]], ptr @left, i64 0, i64 %idxprom
  %7 = load i32, ptr %k, align 4
  %idxprom7 = sext i32 %7 to i64
  %arrayidx8 = getelementptr inbounds [3 x i32], ptr %arrayidx, i64 0, i64 %idxprom7
  %8 = load i32, ptr %arrayidx8, align 4
  %9 = load i32, ptr %k, align 4
  %idxprom9 = sext i32 %9 to i64
  %arrayidx10 = getelementptr inbounds [3 x [3 x i32]], ptr @right, i64 0, i64 %idxprom9
  %10 = load i32, ptr %j, align 4
  %idxprom11 = sext i32 %10 to i64
  %arrayidx12 = getelementptr inbounds [3 x i32], ptr %arrayidx10, i64 0, i64 %idxprom11
  %11 = load i32, ptr %arrayidx12, align 4
  %mul = mul nsw i32 %8, %11
  %12 = load i32, ptr %i, align 4
  %idxprom13 = sext i32 %12 to i64
  %arrayidx14 = getelementptr inbounds [3 x [3 x i32]], ptr @product, i64 0, i64 %idxprom13
  %13 = load i32, ptr %j, align 4
  %idxprom15 = sext i32 %13 to i64
  %arrayidx16 = getelementptr inbounds [3 x i32], ptr %arrayidx14, i64 0, i64 %idxprom15
  %14 = load i32, ptr %arrayidx16, align 4
  %add = add nsw i32 %14, %mul
  store i32 %add, ptr %arrayidx16, align 4
  br label %for.inc
for.inc:
  %15 = load i32, ptr %k, align 4
  %inc = add nsw i32 %15, 1
  store i32 %inc, ptr %k, align 4
  br label %for.cond4, !llvm.loop !5
for.end:
  br label %for.inc17
for.inc17:
  %16 = load i32, ptr %j, align 4
  %inc18 = add nsw i32 %16, 1
  store i32 %inc18, ptr %j, align 4
  br label %for.cond1, !llvm.loop !7
for.end19:
  br label %for.inc20
for.inc20:
  %17 = load i32, ptr %i, align 4
  %inc21 = add nsw i32 %17, 1
  store i32 %inc21, ptr %i, align 4
  br label %for.cond, !llvm.loop !8
for.end22:
  %18 = load i32, ptr %row.addr, align 4
  %idxprom23 = sext i32 %18 to i64
  %arrayidx24 = getelementptr inbounds [3 x [3 x i32]], ptr @product, i64 0, i64 %idxprom23
  %19 = load i32, ptr %column.addr, align 4
  %idxprom25 = sext i32 %19 to i64
  %arrayidx26 = getelementptr inbounds [3 x i32], ptr %arrayidx24, i64 0, i64 %idxprom25
  %20 = load i32, ptr %arrayidx26, align 4
  ret i32 %20
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
