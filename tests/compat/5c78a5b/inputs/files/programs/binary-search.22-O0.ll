source_filename = "binary-search.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @search(i32 noundef %key, i32 noundef %size, ptr noundef %sorted) #0 {
entry:
  %retval = alloca i32, align 4
  %key.addr = alloca i32, align 4
  %size.addr = alloca i32, align 4
  %sorted.addr = alloca ptr, align 8
  %low = alloca i32, align 4
  %high = alloca i32, align 4
  %middle = alloca i32, align 4
  store i32 %key, ptr %key.addr, align 4
  store i32 %size, ptr %size.addr, align 4
  store ptr %sorted, ptr %sorted.addr, align 8
  store i32 0, ptr %low, align 4
  %0 = load i32, ptr %size.addr, align 4
  %sub = sub nsw i32 %0, 1
  store i32 %sub, ptr %high, align 4
  br label %while.cond
while.cond:
  %1 = load i32, ptr %low, align 4
  %2 = load i32, ptr %high, align 4
  %cmp = icmp sle i32 %1, %2
  br i1 %cmp, label %while.body, label %while.end
while.body:
  %3 = load i32, ptr %low, align 4
  %4 = load i32, ptr %high, align 4
  %5 = load i32, ptr %low, align 4
  %sub1 = sub nsw i32 %4, %5
  %div = sdiv i32 %sub1, 2
  %add = add nsw i32 %3, %div
  store i32 %add, ptr %middle, align 4
  %6 = load ptr, ptr %sorted.addr, align 8
  %7 = load i32, ptr %middle, align 4
  %idxprom = sext i32 %7 to i64
  %arrayidx = getelementptr inbounds i32, ptr %6, i64 %idxprom
  %8 = load i32, ptr %arrayidx, align 4
  %9 = load i32, ptr %key.addr, align 4
  %cmp2 = icmp eq i32 %8, %9
  br i1 %cmp2, label %if.then, label %if.end
if.then:
  %10 = load i32, ptr %middle, align 4
  store i32 %10, ptr %retval, align 4
  br label %return
if.end:
  %11 = load ptr, ptr %sorted.addr, align 8
  %12 = load i32, ptr %middle, align 4
  %idxprom3 = sext i32 %12 to i64
  %arrayidx4 = getelementptr inbounds i32, ptr %11, i64 %idxprom3
  %13 = load i32, ptr %arrayidx4, align 4
  %14 = load i32, ptr %key.addr, align 4
  %cmp5 = icmp slt i32 %13, %14
  br i1 %cmp5, label %if.then6, label %if.else
if.then6:
  %15 = load i32, ptr %middle, align 4
  %add7 = add nsw i32 %15, 1
  store i32 %add7, ptr %low, align 4
  br label %if.end9
if.else:
  %16 = load i32, ptr %middle, align 4
  %sub8 = sub nsw i32 %16, 1
  store i32 %sub8, ptr %high, align 4
  br label %if.end9
if.end9:
  br label %while.cond, !llvm.loop !5
while.end:
  store i32 -1, ptr %retval, align 4
  br label %return
return:
  %17 = load i32, ptr %retval, align 4
  ret i32 %17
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
