source_filename = "edit-distance.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @distance(ptr noundef %from, ptr noundef %to) #0 {
entry:
  %from.addr = alloca ptr, align 8
  %to.addr = alloca ptr, align 8
  %row = alloca [16 x i32], align 16
  %width = alloca i32, align 4
  %diagonal = alloca i32, align 4
  %j = alloca i32, align 4
  %best = alloca i32, align 4
  store ptr %from, ptr %from.addr, align 8
  store ptr %to, ptr %to.addr, align 8
  store i32 0, ptr %width, align 4
  %arrayidx = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 0
  store i32 0, ptr %arrayidx, align 16
  br label %for.cond
for.cond:
  %0 = load ptr, ptr %to.addr, align 8
  %1 = load i32, ptr %width, align 4
  %idxprom = sext i32 %1 to i64
  %arrayidx1 = getelementptr inbounds i8, ptr %0, i64 %idxprom
  %2 = load i8, ptr %arrayidx1, align 1
  %tobool = icmp ne i8 %2, 0
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %3 = load i32, ptr %width, align 4
  %add = add nsw i32 %3, 1
  %4 = load i32, ptr %width, align 4
  %add2 = add nsw i32 %4, 1
  %idxprom3 = sext i32 %add2 to i64
  %arrayidx4 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom3
  store i32 %add, ptr %arrayidx4, align 4
  br label %for.inc
for.inc:
  %5 = load i32, ptr %width, align 4
  %inc = add nsw i32 %5, 1
  store i32 %inc, ptr %width, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  br label %for.cond5
for.cond5:
  %6 = load ptr, ptr %from.addr, align 8
  %7 = load i8, ptr %6, align 1
  %tobool6 = icmp ne i8 %7, 0
  br i1 %tobool6, label %for.body7, label %for.end46
for.body7:
  %arrayidx8 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 0
  %8 = load i32, ptr %arrayidx8, align 16
  %inc9 = add nsw i32 %8, 1
  store i32 %inc9, ptr %arrayidx8, align 16
  store i32 %8, ptr %diagonal, align 4
  store i32 1, ptr %j, align 4
  br label %for.cond10
for.cond10:
  %9 = load i32, ptr %j, align 4
  %10 = load i32, ptr %width, align 4
  %cmp = icmp sle i32 %9, %10
  br i1 %cmp, label %for.body11, label %for.end44
for.body11:
  %11 = load i32, ptr %diagonal, align 4
  %12 = load ptr, ptr %from.addr, align 8
  %13 = load i8, ptr %12, align 1
  %conv = sext i8 %13 to i32
  %14 = load ptr, ptr %to.addr, align 8
  %15 = load i32, ptr %j, align 4
  %sub = sub nsw i32 %15, 1
  %idxprom12 = sext i32 %sub to i64
  %arrayidx13 = getelementptr inbounds i8, ptr %14, i64 %idxprom12
  %16 = load i8, ptr %arrayidx13, align 1
  %conv14 = sext i8 %16 to i32
  %cmp15 = icmp ne i32 %conv, %conv14
  %conv16 = zext i1 %cmp15 to i32
  %add17 = add nsw i32 %11, %conv16
  store i32 %add17, ptr %best, align 4
  %17 = load i32, ptr %j, align 4
  %idxprom18 = sext i32 %17 to i64
  %arrayidx19 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom18
  %18 = load i32, ptr %arrayidx19, align 4
  store i32 %18, ptr %diagonal, align 4
  %19 = load i32, ptr %j, align 4
  %idxprom20 = sext i32 %19 to i64
  %arrayidx21 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom20
  %20 = load i32, ptr %arrayidx21, align 4
  %add22 = add nsw i32 %20, 1
  %21 = load i32, ptr %best, align 4
  %cmp23 = icmp slt i32 %add22, %21
  br i1 %cmp23, label %if.then, label %if.end
if.then:
  %22 = load i32, ptr %j, align 4
  %idxprom25 = sext i32 %22 to i64
  %arrayidx26 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom25
  %23 = load i32, ptr %arrayidx26, align 4
  %add27 = add nsw i32 %23, 1
  store i32 %add27, ptr %best, align 4
  br label %if.end
if.end:
  %24 = load i32, ptr %j, align 4
  %sub28 = sub nsw i32 %24, 1
  %idxprom29 = sext i32 %sub28 to i64
  %arrayidx30 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom29
  %25 = load i32, ptr %arrayidx30, align 4
  %add31 = add nsw i32 %25, 1
  %26 = load i32, ptr %best, align 4
  %cmp32 = icmp slt i32 %add31, %26
  br i1 %cmp32, label %if.then34, label %if.end39
if.then34:
  %27 = load i32, ptr %j, align 4
  %sub35 = sub nsw i32 %27, 1
  %idxprom36 = sext i32 %sub35 to i64
  %arrayidx37 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom36
  %28 = load i32, ptr %arrayidx37, align 4
  %add38 = add nsw i32 %28, 1
  store i32 %add38, ptr %best, align 4
  br label %if.end39
if.end39:
  %29 = load i32, ptr %best, align 4
  %30 = load i32, ptr %j, align 4
  %idxprom40 = sext i32 %30 to i64
  %arrayidx41 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom40
  store i32 %29, ptr %arrayidx41, align 4
  br label %for.inc42
for.inc42:
  %31 = load i32, ptr %j, align 4
  %inc43 = add nsw i32 %31, 1
  store i32 %inc43, ptr %j, align 4
  br label %for.cond10, !llvm.loop !7
for.end44:
  br label %for.inc45
for.inc45:
  %32 = load ptr, ptr %from.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %32, i32 1
  store ptr %incdec.ptr, ptr %from.addr, align 8
  br label %for.cond5, !llvm.loop !8
for.end46:
  %33 = load i32, ptr %width, align 4
  %idxprom47 = sext i32 %33 to i64
  %arrayidx48 = getelementptr inbounds [16 x i32], ptr %row, i64 0, i64 %idxprom47
  %34 = load i32, ptr %arrayidx48, align 4
  ret i32 %34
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
