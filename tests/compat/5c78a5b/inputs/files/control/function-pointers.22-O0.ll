source_filename = "function-pointers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@operations = dso_local global [3 x ptr] [ptr @add, ptr @subtract, ptr @multiply], align 16
@again = dso_local global ptr @through_itself, align 8
define internal i32 @add(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %0 = load i32, ptr %a.addr, align 4
  %1 = load i32, ptr %b.addr, align 4
  %add = add nsw i32 %0, %1
  ret i32 %add
}
define internal i32 @subtract(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %0 = load i32, ptr %a.addr, align 4
  %1 = load i32, ptr %b.addr, align 4
  %sub = sub nsw i32 %0, %1
  ret i32 %sub
}
define internal i32 @multiply(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %0 = load i32, ptr %a.addr, align 4
  %1 = load i32, ptr %b.addr, align 4
  %mul = mul nsw i32 %0, %1
  ret i32 %mul
}
define dso_local i32 @calculate(i32 noundef %which, i32 noundef %a, i32 noundef %b) #0 {
entry:
  %which.addr = alloca i32, align 4
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  store i32 %which, ptr %which.addr, align 4
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %0 = load i32, ptr %which.addr, align 4
  %idxprom = sext i32 %0 to i64
  %arrayidx = getelementptr inbounds [3 x ptr], ptr @operations, i64 0, i64 %idxprom
  %1 = load ptr, ptr %arrayidx, align 8
  %2 = load i32, ptr %a.addr, align 4
  %3 = load i32, ptr %b.addr, align 4
  %call = call i32 %1(i32 noundef %2, i32 noundef %3)
  ret i32 %call
}
define dso_local i32 @fold_all(i32 noundef %size, ptr noundef %items) #0 {
entry:
  %size.addr = alloca i32, align 4
  %items.addr = alloca ptr, align 8
  store i32 %size, ptr %size.addr, align 4
  store ptr %items, ptr %items.addr, align 8
  %0 = load i32, ptr %size.addr, align 4
  %1 = load ptr, ptr %items.addr, align 8
  %call = call i32 @fold(ptr noundef @add, i32 noundef %0, ptr noundef %1)
  %mul = mul nsw i32 10000, %call
  %2 = load i32, ptr %size.addr, align 4
  %3 = load ptr, ptr %items.addr, align 8
  %call1 = call i32 @fold(ptr noundef @multiply, i32 noundef %2, ptr noundef %3)
  %mul2 = mul nsw i32 100, %call1
  %add = add nsw i32 %mul, %mul2
  %4 = load i32, ptr %size.addr, align 4
  %5 = load ptr, ptr %items.addr, align 8
  %call3 = call i32 @fold(ptr noundef @subtract, i32 noundef %4, ptr noundef %5)
  %add4 = add nsw i32 %add, %call3
  ret i32 %add4
}
define internal i32 @fold(ptr noundef %combine, i32 noundef %size, ptr noundef %items) #0 {
entry:
  %combine.addr = alloca ptr, align 8
  %size.addr = alloca i32, align 4
  %items.addr = alloca ptr, align 8
  %result = alloca i32, align 4
  %i = alloca i32, align 4
  store ptr %combine, ptr %combine.addr, align 8
  store i32 %size, ptr %size.addr, align 4
  store ptr %items, ptr %items.addr, align 8
  %0 = load ptr, ptr %items.addr, align 8
  %arrayidx = getelementptr inbounds i32, ptr %0, i64 0
  %1 = load i32, ptr %arrayidx, align 4
  store i32 %1, ptr %result, align 4
  store i32 1, ptr %i, align 4
  br label %for.cond
for.cond:
  %2 = load i32, ptr %i, align 4
  %3 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %2, %3
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %4 = load ptr, ptr %combine.addr, align 8
  %5 = load i32, ptr %result, align 4
  %6 = load ptr, ptr %items.addr, align 8
  %7 = load i32, ptr %i, align 4
  %idxprom = sext i32 %7 to i64
  %arrayidx1 = getelementptr inbounds i32, ptr %6, i64 %idxprom
  %8 = load i32, ptr %arrayidx1, align 4
  %call = call i32 %4(i32 noundef %5, i32 noundef %8)
  store i32 %call, ptr %result, align 4
  br label %for.inc
for.inc:
  %9 = load i32, ptr %i, align 4
  %inc = add nsw i32 %9, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %10 = load i32, ptr %result, align 4
  ret i32 %10
}
define dso_local i64 @through_itself(i64 noundef %n) #0 {
entry:
  %n.addr = alloca i64, align 8
  store i64 %n, ptr %n.addr, align 8
  %0 = load i64, ptr %n.addr, align 8
  %tobool = icmp ne i64 %0, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %1 = load i64, ptr %n.addr, align 8
  %2 = load ptr, ptr @again, align 8
  %3 = load i64, ptr %n.addr, align 8
  %sub = sub nsw i64 %3, 1
  %call = call i64 %2(i64 noundef %sub)
  %add = add nsw i64 %1, %call
  br label %cond.end
cond.false:
  br label %cond.end
cond.end:
  %cond = phi i64 [ %add, %cond.true ], [ 0, %cond.false ]
  ret i64 %cond
}
define dso_local i32 @are_distinct() #0 {
entry:
  %0 = load ptr, ptr @operations, align 16
  %1 = load ptr, ptr getelementptr inbounds ([3 x ptr], ptr @operations, i64 0, i64 1), align 8
  %cmp = icmp ne ptr %0, %1
  br i1 %cmp, label %land.rhs, label %land.end
land.rhs:
  %2 = load ptr, ptr getelementptr inbounds ([3 x ptr], ptr @operations, i64 0, i64 2), align 16
  %cmp1 = icmp eq ptr %2, @multiply
  br label %land.end
land.end:
  %3 = phi i1 [ false, %entry ], [ %cmp1, %land.rhs ]
  %land.ext = zext i1 %3 to i32
  ret i32 %land.ext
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
