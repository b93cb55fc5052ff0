source_filename = "sieve.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@is_composite = internal global [1000 x i8] zeroinitializer, align 16
define dso_local i32 @primes_below(i32 noundef %limit) #0 {
entry:
  %limit.addr = alloca i32, align 4
  %primes = alloca i32, align 4
  %n = alloca i32, align 4
  %multiple = alloca i32, align 4
  store i32 %limit, ptr %limit.addr, align 4
  store i32 0, ptr %primes, align 4
  store i32 2, ptr %n, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %n, align 4
  %1 = load i32, ptr %limit.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end8
for.body:
  %2 = load i32, ptr %n, align 4
  %idxprom = sext i32 %2 to i64
  %arrayidx = getelementptr inbounds [1000 x i8], ptr @is_composite, i64 0, i64 %idxprom
  %3 = load i8, ptr %arrayidx, align 1
  %tobool = icmp ne i8 %3, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  br label %for.inc6
if.end:
  %4 = load i32, ptr %primes, align 4
  %inc = add nsw i32 %4, 1
  store i32 %inc, ptr %primes, align 4
  %5 = load i32, ptr %n, align 4
  %6 = load i32, ptr %n, align 4
  %mul = mul nsw i32 %5, %6
  store i32 %mul, ptr %multiple, align 4
  br label %for.cond1
for.cond1:
  %7 = load i32, ptr %multiple, align 4
  %8 = load i32, ptr %limit.addr, align 4
  %cmp2 = icmp slt i32 %7, %8
  br i1 %cmp2, label %for.body3, label %for.end
for.body3:
  %9 = load i32, ptr %multiple, align 4
  %idxprom4 = sext i32 %9 to i64
  %arrayidx5 = getelementptr inbounds [1000 x i8], ptr @is_composite, i64 0, i64 %idxprom4
  store i8 1, ptr %arrayidx5, align 1
  br label %for.inc
for.inc:
  %10 = load i32, ptr %n, align 4
  %11 = load i32, ptr %multiple, align 4
  %add = add nsw i32 %11, %10
  store i32 %add, ptr %multiple, align 4
  br label %for.cond1, !llvm.loop !5
for.end:
  br label %for.inc6
for.inc6:
  %12 = load i32, ptr %n, align 4
  %inc7 = add nsw i32 %12, 1
  store i32 %inc7, ptr %n, align 4
  br label %for.cond, !llvm.loop !7
for.end8:
  %13 = load i32, ptr %primes, align 4
  ret i32 %13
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
