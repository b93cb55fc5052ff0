source_filename = "count.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @count_equal(i64 noundef %key, i32 noundef %size, ptr noundef %items) #0 {
entry:
  %key.addr = alloca i64, align 8
  %size.addr = alloca i32, align 4
  %items.addr = alloca ptr, align 8
  %matches = alloca i64, align 8
  %at = alloca i32, align 4
  store i64 %key, ptr %key.addr, align 8
  store i32 %size, ptr %size.addr, align 4
  store ptr %items, ptr %items.addr, align 8
  store i64 0, ptr %matches, align 8
  store i32 0, ptr %at, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %at, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp ult i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load ptr, ptr %items.addr, align 8
  %3 = load i32, ptr %at, align 4
  %idxprom = zext i32 %3 to i64
  %arrayidx = getelementptr inbounds nuw i64, ptr %2, i64 %idxprom
  %4 = load i64, ptr %arrayidx, align 8
  %5 = load i64, ptr %key.addr, align 8
  %cmp1 = icmp eq i64 %4, %5
  br i1 %cmp1, label %if.then, label %if.end
if.then:
  %6 = load i64, ptr %matches, align 8
  %inc = add i64 %6, 1
  store i64 %inc, ptr %matches, align 8
  br label %if.end
if.end:
  br label %for.inc
for.inc:
  %7 = load i32, ptr %at, align 4
  %inc2 = add i32 %7, 1
  store i32 %inc2, ptr %at, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %8 = load i64, ptr %matches, align 8
  ret i64 %8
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
