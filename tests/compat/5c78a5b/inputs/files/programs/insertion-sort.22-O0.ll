source_filename = "insertion-sort.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local void @sort(i32 noundef %size, ptr noundef %items) #0 {
entry:
  %size.addr = alloca i32, align 4
  %items.addr = alloca ptr, align 8
  %i = alloca i32, align 4
  %item = alloca i16, align 2
  %j = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store ptr %items, ptr %items.addr, align 8
  store i32 1, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end17
for.body:
  %2 = load ptr, ptr %items.addr, align 8
  %3 = load i32, ptr %i, align 4
  %idxprom = sext i32 %3 to i64
  %arrayidx = getelementptr inbounds i16, ptr %2, i64 %idxprom
  %4 = load i16, ptr %arrayidx, align 2
  store i16 %4, ptr %item, align 2
  %5 = load i32, ptr %i, align 4
  store i32 %5, ptr %j, align 4
  br label %for.cond1
for.cond1:
  %6 = load i32, ptr %j, align 4
  %cmp2 = icmp sgt i32 %6, 0
  br i1 %cmp2, label %land.rhs, label %land.end
land.rhs:
  %7 = load ptr, ptr %items.addr, align 8
  %8 = load i32, ptr %j, align 4
  %sub = sub nsw i32 %8, 1
  %idxprom3 = sext i32 %sub to i64
  %arrayidx4 = getelementptr inbounds i16, ptr %7, i64 %idxprom3
  %9 = load i16, ptr %arrayidx4, align 2
  %conv = sext i16 %9 to i32
  %10 = load i16, ptr %item, align 2
  %conv5 = sext i16 %10 to i32
  %cmp6 = icmp sgt i32 %conv, %conv5
  br label %land.end
land.end:
  %11 = phi i1 [ false, %for.cond1 ], [ %cmp6, %land.rhs ]
  br i1 %11, label %for.body8, label %for.end
for.body8:
  %12 = load ptr, ptr %items.addr, align 8
  %13 = load i32, ptr %j, align 4
  %sub9 = sub nsw i32 %13, 1
  %idxprom10 = sext i32 %sub9 to i64
  %arrayidx11 = getelementptr inbounds i16, ptr %12, i64 %idxprom10
  %14 = load i16, ptr %arrayidx11, align 2
  %15 = load ptr, ptr %items.addr, align 8
  %16 = load i32, ptr %j, align 4
  %idxprom12 = sext i32 %16 to i64
  %arrayidx13 = getelementptr inbounds i16, ptr %15, i64 %idxprom12
  store i16 %14, ptr %arrayidx13, align 2
  br label %for.inc
for.inc:
  %17 = load i32, ptr %j, align 4
  %dec = add nsw i32 %17, -1
  store i32 %dec, ptr %j, align 4
  br label %for.cond1, !llvm.loop !5
for.end:
  %18 = load i16, ptr %item, align 2
  %19 = load ptr, ptr %items.addr, align 8
  %20 = load i32, ptr %j, align 4
  %idxprom14 = sext i32 %20 to i64
  %arrayidx15 = getelementptr inbounds i16, ptr %19, i64 %idxprom14
  store i16 %18, ptr %arrayidx15, align 2
  br label %for.inc16
for.inc16:
  %21 = load i32, ptr %i, align 4
  %inc = add nsw i32 %21, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !7
for.end17:
  ret void
}
define dso_local i64 @sorted_digits(i32 noundef %size, ptr noundef %digits) #0 {
entry:
  %size.addr = alloca i32, align 4
  %digits.addr = alloca ptr, align 8
  %number = alloca i64, align 8
  %i = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store ptr %digits, ptr %digits.addr, align 8
  %0 = load i32, ptr %size.addr, align 4
  %1 = load ptr, ptr %digits.addr, align 8
  call void @sort(i32 noundef %0, ptr noundef %1)
  store i64 0, ptr %number, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %2 = load i32, ptr %i, align 4
  %3 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %2, %3
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %4 = load i64, ptr %number, align 8
  %mul = mul nsw i64 10, %4
  %5 = load ptr, ptr %digits.addr, align 8
  %6 = load i32, ptr %i, align 4
  %idxprom = sext i32 %6 to i64
  %arrayidx = getelementptr inbounds i16, ptr %5, i64 %idxprom
  %7 = load i16, ptr %arrayidx, align 2
  %conv = sext i16 %7 to i64
  %add = add nsw i64 %mul, %conv
  store i64 %add, ptr %number, align 8
  br label %for.inc
for.inc:
  %8 = load i32, ptr %i, align 4
  %inc = add nsw i32 %8, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !8
for.end:
  %9 = load i64, ptr %number, align 8
  ret i64 %9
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
