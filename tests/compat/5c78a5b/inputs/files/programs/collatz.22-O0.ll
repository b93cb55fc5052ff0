source_filename = "collatz.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @collatz(i64 noundef %n) #0 {
entry:
  %n.addr = alloca i64, align 8
  %steps = alloca i32, align 4
  store i64 %n, ptr %n.addr, align 8
  store i32 0, ptr %steps, align 4
  br label %for.cond
for.cond:
  %0 = load i64, ptr %n.addr, align 8
  %cmp = icmp ne i64 %0, 1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %1 = load i64, ptr %n.addr, align 8
  %rem = urem i64 %1, 2
  %tobool = icmp ne i64 %rem, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %2 = load i64, ptr %n.addr, align 8
  %mul = mul i64 3, %2
  %add = add i64 %mul, 1
  br label %cond.end
cond.false:
  %3 = load i64, ptr %n.addr, align 8
  %div = udiv i64 %3, 2
  br label %cond.end
cond.end:
  %cond = phi i64 [ %add, %cond.true ], [ %div, %cond.false ]
  store i64 %cond, ptr %n.addr, align 8
  br label %for.inc
for.inc:
  %4 = load i32, ptr %steps, align 4
  %inc = add i32 %4, 1
  store i32 %inc, ptr %steps, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %5 = load i32, ptr %steps, align 4
  ret i32 %5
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
