source_filename = "recursion.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @factorial(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %1 = load i32, ptr %n.addr, align 4
  %conv = zext i32 %1 to i64
  %2 = load i32, ptr %n.addr, align 4
  %sub = sub i32 %2, 1
  %call = call i64 @factorial(i32 noundef %sub)
  %mul = mul i64 %conv, %call
  br label %cond.end
cond.false:
  br label %cond.end
cond.end:
  %cond = phi i64 [ %mul, %cond.true ], [ 1, %cond.false ]
  ret i64 %cond
}
define dso_local i32 @fibonacci(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %cmp = icmp slt i32 %0, 2
  br i1 %cmp, label %cond.true, label %cond.false
cond.true:
  %1 = load i32, ptr %n.addr, align 4
  br label %cond.end
cond.false:
  %2 = load i32, ptr %n.addr, align 4
  %sub = sub nsw i32 %2, 1
  %call = call i32 @fibonacci(i32 noundef %sub)
  %3 = load i32, ptr %n.addr, align 4
  %sub1 = sub nsw i32 %3, 2
  %call2 = call i32 @fibonacci(i32 noundef %sub1)
  %add = add nsw i32 %call, %call2
  br label %cond.end
cond.end:
  %cond = phi i32 [ %1, %cond.true ], [ %add, %cond.false ]
  ret i32 %cond
}
define dso_local i32 @ackermann(i32 noundef %m, i32 noundef %n) #0 {
entry:
  %retval = alloca i32, align 4
  %m.addr = alloca i32, align 4
  %n.addr = alloca i32, align 4
  store i32 %m, ptr %m.addr, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %m.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  %1 = load i32, ptr %n.addr, align 4
  %add = add nsw i32 %1, 1
  store i32 %add, ptr %retval, align 4
  br label %return
if.end:
  %2 = load i32, ptr %m.addr, align 4
  %sub = sub nsw i32 %2, 1
  %3 = load i32, ptr %n.addr, align 4
  %tobool = icmp ne i32 %3, 0
  br i1 %tobool, label %cond.true, label %cond.false
cond.true:
  %4 = load i32, ptr %m.addr, align 4
  %5 = load i32, ptr %n.addr, align 4
  %sub1 = sub nsw i32 %5, 1
  %call = call i32 @ackermann(i32 noundef %4, i32 noundef %sub1)
  br label %cond.end
cond.false:
  br label %cond.end
cond.end:
  %cond = phi i32 [ %call, %cond.true ], [ 1, %cond.false ]
  %call2 = call i32 @ackermann(i32 noundef %sub, i32 noundef %cond)
  store i32 %call2, ptr %retval, align 4
  br label %return
return:
  %6 = load i32, ptr %retval, align 4
  ret i32 %6
}
define dso_local i32 @is_even(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %cond.true, label %cond.false
cond.true:
  br label %cond.end
cond.false:
  %1 = load i32, ptr %n.addr, align 4
  %sub = sub i32 %1, 1
  %call = call i32 @is_odd(i32 noundef %sub)
  br label %cond.end
cond.end:
  %cond = phi i32 [ 1, %cond.true ], [ %call, %cond.false ]
  ret i32 %cond
}
define dso_local i32 @is_odd(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %cond.true, label %cond.false
cond.true:
  br label %cond.end
cond.false:
  %1 = load i32, ptr %n.addr, align 4
  %sub = sub i32 %1, 1
  %call = call i32 @is_even(i32 noundef %sub)
  br label %cond.end
cond.end:
  %cond = phi i32 [ 0, %cond.true ], [ %call, %cond.false ]
  ret i32 %cond
}
define dso_local i32 @queens(i32 noundef %size) #0 {
entry:
  %size.addr = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  %0 = load i32, ptr %size.addr, align 4
  %shl = shl i32 1, %0
  %sub = sub i32 %shl, 1
  %call = call i32 @place(i32 noundef %sub, i32 noundef 0, i32 noundef 0, i32 noundef 0)
  ret i32 %call
}
define internal i32 @place(i32 noundef %all, i32 noundef %columns, i32 noundef %left, i32 noundef %right) #0 {
entry:
  %retval = alloca i32, align 4
  %all.addr = alloca i32, align 4
  %columns.addr = alloca i32, align 4
  %left.addr = alloca i32, align 4
  %right.addr = alloca i32, align 4
  %ways = alloca i32, align 4
  %open = alloca i32, align 4
  %bit = alloca i32, align 4
  store i32 %all, ptr %all.addr, align 4
  store i32 %columns, ptr %columns.addr, align 4
  store i32 %left, ptr %left.addr, align 4
  store i32 %right, ptr %right.addr, align 4
  %0 = load i32, ptr %columns.addr, align 4
  %1 = load i32, ptr %all.addr, align 4
  %cmp = icmp eq i32 %0, %1
  br i1 %cmp, label %if.then, label %if.end
if.then:
  store i32 1, ptr %retval, align 4
  br label %return
if.end:
  store i32 0, ptr %ways, align 4
  %2 = load i32, ptr %all.addr, align 4
  %3 = load i32, ptr %columns.addr, align 4
  %4 = load i32, ptr %left.addr, align 4
  %or = or i32 %3, %4
  %5 = load i32, ptr %right.addr, align 4
  %or1 = or i32 %or, %5
  %not = xor i32 %or1, -1
  %and = and i32 %2, %not
  store i32 %and, ptr %open, align 4
  br label %for.cond
for.cond:
  %6 = load i32, ptr %open, align 4
  %tobool = icmp ne i32 %6, 0
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %7 = load i32, ptr %open, align 4
  %8 = load i32, ptr %open, align 4
  %sub = sub i32 0, %8
  %and2 = and i32 %7, %sub
  store i32 %and2, ptr %bit, align 4
  %9 = load i32, ptr %all.addr, align 4
  %10 = load i32, ptr %columns.addr, align 4
  %11 = load i32, ptr %bit, align 4
  %or3 = or i32 %10, %11
  %12 = load i32, ptr %left.addr, align 4
  %13 = load i32, ptr %bit, align 4
  %or4 = or i32 %12, %13
  %shl = shl i32 %or4, 1
  %14 = load i32, ptr %right.addr, align 4
  %15 = load i32, ptr %bit, align 4
  %or5 = or i32 %14, %15
  %shr = lshr i32 %or5, 1
  %call = call i32 @place(i32 noundef %9, i32 noundef %or3, i32 noundef %shl, i32 noundef %shr)
  %16 = load i32, ptr %ways, align 4
  %add = add nsw i32 %16, %call
  store i32 %add, ptr %ways, align 4
  br label %for.inc
for.inc:
  %17 = load i32, ptr %open, align 4
  %sub6 = sub i32 %17, 1
  %18 = load i32, ptr %open, align 4
  %and7 = and i32 %18, %sub6
  store i32 %and7, ptr %open, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %19 = load i32, ptr %ways, align 4
  store i32 %19, ptr %retval, align 4
  br label %return
return:
  %20 = load i32, ptr %retval, align 4
  ret i32 %20
}
define dso_local i64 @frames_are_separate(i32 noundef %depth) #0 {
entry:
  %depth.addr = alloca i32, align 4
  %top = alloca i64, align 8
  store i32 %depth, ptr %depth.addr, align 4
  store i64 1, ptr %top, align 8
  %0 = load i32, ptr %depth.addr, align 4
  call void @descend(i32 noundef %0, ptr noundef %top)
  %1 = load i64, ptr %top, align 8
  ret i64 %1
}
define internal void @descend(i32 noundef %depth, ptr noundef %parent) #0 {
entry:
  %depth.addr = alloca i32, align 4
  %parent.addr = alloca ptr, align 8
  %own = alloca i64, align 8
  store i32 %depth, ptr %depth.addr, align 4
  store ptr %parent, ptr %parent.addr, align 8
  %0 = load i32, ptr %depth.addr, align 4
  %conv = sext i32 %0 to i64
  store i64 %conv, ptr %own, align 8
  %1 = load i32, ptr %depth.addr, align 4
  %tobool = icmp ne i32 %1, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  %2 = load i32, ptr %depth.addr, align 4
  %sub = sub nsw i32 %2, 1
  call void @descend(i32 noundef %sub, ptr noundef %own)
  br label %if.end
if.end:
  %3 = load ptr, ptr %parent.addr, align 8
  %4 = load i64, ptr %3, align 8
  %mul = mul nsw i64 %4, 7
  %5 = load i64, ptr %own, align 8
  %add = add nsw i64 %mul, %5
  %6 = load ptr, ptr %parent.addr, align 8
  store i64 %add, ptr %6, align 8
  ret void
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
