source_filename = "jumps.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@interpret.handlers = internal constant [3 x ptr] [ptr blockaddress(@interpret, %increment), ptr blockaddress(@interpret, %twice), ptr blockaddress(@interpret, %stop)], align 16
define dso_local i32 @two_entries(i32 noundef %start_low, i32 noundef %n) #0 {
entry:
  %retval = alloca i32, align 4
  %start_low.addr = alloca i32, align 4
  %n.addr = alloca i32, align 4
  %sum = alloca i32, align 4
  store i32 %start_low, ptr %start_low.addr, align 4
  store i32 %n, ptr %n.addr, align 4
  store i32 1, ptr %sum, align 4
  %0 = load i32, ptr %start_low.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  br label %low
if.end:
  br label %high
high:
  %1 = load i32, ptr %sum, align 4
  %mul = mul i32 %1, 3
  %2 = load i32, ptr %n.addr, align 4
  %add = add i32 %mul, %2
  store i32 %add, ptr %sum, align 4
  %3 = load i32, ptr %n.addr, align 4
  %dec = add i32 %3, -1
  store i32 %dec, ptr %n.addr, align 4
  %cmp = icmp eq i32 %3, 0
  br i1 %cmp, label %if.then1, label %if.end2
if.then1:
  %4 = load i32, ptr %sum, align 4
  store i32 %4, ptr %retval, align 4
  br label %return
if.end2:
  br label %low
low:
  %5 = load i32, ptr %n.addr, align 4
  %shl = shl i32 %5, 4
  %6 = load i32, ptr %sum, align 4
  %xor = xor i32 %6, %shl
  store i32 %xor, ptr %sum, align 4
  %7 = load i32, ptr %n.addr, align 4
  %dec3 = add i32 %7, -1
  store i32 %dec3, ptr %n.addr, align 4
  %cmp4 = icmp eq i32 %7, 0
  br i1 %cmp4, label %if.then5, label %if.end6
if.then5:
  %8 = load i32, ptr %sum, align 4
  %not = xor i32 %8, -1
  store i32 %not, ptr %retval, align 4
  br label %return
if.end6:
  br label %high
return:
  %9 = load i32, ptr %retval, align 4
  ret i32 %9
}
define dso_local i32 @duff(i32 noundef %count) #0 {
entry:
  %count.addr = alloca i32, align 4
  %sum = alloca i32, align 4
  %turns = alloca i32, align 4
  store i32 %count, ptr %count.addr, align 4
  store i32 0, ptr %sum, align 4
  %0 = load i32, ptr %count.addr, align 4
  %add = add nsw i32 %0, 3
  %div = sdiv i32 %add, 4
  store i32 %div, ptr %turns, align 4
  %1 = load i32, ptr %count.addr, align 4
  %rem = srem i32 %1, 4
  switch i32 %rem, label %sw.epilog [
    i32 0, label %sw.bb
    i32 3, label %sw.bb2
    i32 2, label %sw.bb5
    i32 1, label %sw.bb8
  ]
sw.bb:
  br label %do.body
do.body:
  %2 = load i32, ptr %sum, align 4
  %mul = mul i32 %2, 5
  %add1 = add i32 %mul, 1
  store i32 %add1, ptr %sum, align 4
  br label %sw.bb2
sw.bb2:
  %3 = load i32, ptr %sum, align 4
  %mul3 = mul i32 %3, 5
  %add4 = add i32 %mul3, 2
  store i32 %add4, ptr %sum, align 4
  br label %sw.bb5
sw.bb5:
  %4 = load i32, ptr %sum, align 4
  %mul6 = mul i32 %4, 5
  %add7 = add i32 %mul6, 3
  store i32 %add7, ptr %sum, align 4
  br label %sw.bb8
sw.bb8:
  %5 = load i32, ptr %sum, align 4
  %mul9 = mul i32 %5, 5
  %add10 = add i32 %mul9, 4
  store i32 %add10, ptr %sum, align 4
  br label %do.cond
do.cond:
  %6 = load i32, ptr %turns, align 4
  %dec = add nsw i32 %6, -1
  store i32 %dec, ptr %turns, align 4
  %cmp = icmp sgt i32 %dec, 0
  br i1 %cmp, label %do.body, label %do.end, !llvm.loop !5
do.end:
  br label %sw.epilog
sw.epilog:
  %7 = load i32, ptr %sum, align 4
  ret i32 %7
}
define dso_local i32 @interpret(ptr noundef %code) #0 {
entry:
  %code.addr = alloca ptr, align 8
  %value = alloca i32, align 4
  store ptr %code, ptr %code.addr, align 8
  store i32 0, ptr %value, align 4
  %0 = load ptr, ptr %code.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %0, i32 1
  store ptr %incdec.ptr, ptr %code.addr, align 8
  %1 = load i8, ptr %0, align 1
  %idxprom = zext i8 %1 to i64
  %arrayidx = getelementptr inbounds nuw [3 x ptr], ptr @interpret.handlers, i64 0, i64 %idxprom
  %2 = load ptr, ptr %arrayidx, align 8
  br label %indirectgoto
increment:
  %3 = load i32, ptr %value, align 4
  %inc = add nsw i32 %3, 1
  store i32 %inc, ptr %value, align 4
  %4 = load ptr, ptr %code.addr, align 8
  %incdec.ptr1 = getelementptr inbounds nuw i8, ptr %4, i32 1
  store ptr %incdec.ptr1, ptr %code.addr, align 8
  %5 = load i8, ptr %4, align 1
  %idxprom2 = zext i8 %5 to i64
  %arrayidx3 = getelementptr inbounds nuw [3 x ptr], ptr @interpret.handlers, i64 0, i64 %idxprom2
  %6 = load ptr, ptr %arrayidx3, align 8
  br label %indirectgoto
twice:
  %7 = load i32, ptr %value, align 4
  %mul = mul nsw i32 %7, 2
  store i32 %mul, ptr %value, align 4
  %8 = load ptr, ptr %code.addr, align 8
  %incdec.ptr4 = getelementptr inbounds nuw i8, ptr %8, i32 1
  store ptr %incdec.ptr4, ptr %code.addr, align 8
  %9 = load i8, ptr %8, align 1
  %idxprom5 = zext i8 %9 to i64
  %arrayidx6 = getelementptr inbounds nuw [3 x ptr], ptr @interpret.handlers, i64 0, i64 %idxprom5
  %10 = load ptr, ptr %arrayidx6, align 8
  br label %indirectgoto
stop:
  %11 = load i32, ptr %value, align 4
  ret i32 %11
indirectgoto:
  %indirect.goto.dest = phi ptr [ %2, %entry ], [ %6, %increment ], [ %10, %twice ]
  indirectbr ptr %indirect.goto.dest, [label %increment, label %twice, label %stop]
}
define dso_local i32 @find_triple(i32 noundef %sum) #0 {
entry:
  %retval = alloca i32, align 4
  %sum.addr = alloca i32, align 4
  %a = alloca i32, align 4
  %b = alloca i32, align 4
  %c = alloca i32, align 4
  store i32 %sum, ptr %sum.addr, align 4
  store i32 1, ptr %a, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %a, align 4
  %1 = load i32, ptr %sum.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end29
for.body:
  %2 = load i32, ptr %a, align 4
  store i32 %2, ptr %b, align 4
  br label %for.cond1
for.cond1:
  %3 = load i32, ptr %b, align 4
  %4 = load i32, ptr %sum.addr, align 4
  %cmp2 = icmp slt i32 %3, %4
  br i1 %cmp2, label %for.body3, label %for.end26
for.body3:
  %5 = load i32, ptr %b, align 4
  store i32 %5, ptr %c, align 4
  br label %for.cond4
for.cond4:
  %6 = load i32, ptr %c, align 4
  %7 = load i32, ptr %sum.addr, align 4
  %cmp5 = icmp slt i32 %6, %7
  br i1 %cmp5, label %for.body6, label %for.end
for.body6:
  %8 = load i32, ptr %a, align 4
  %9 = load i32, ptr %b, align 4
  %add = add nsw i32 %8, %9
  %10 = load i32, ptr %c, align 4
  %add7 = add nsw i32 %add, %10
  %11 = load i32, ptr %sum.addr, align 4
  %cmp8 = icmp sgt i32 %add7, %11
  br i1 %cmp8, label %land.lhs.true, label %if.end
land.lhs.true:
  %12 = load i32, ptr %b, align 4
  %13 = load i32, ptr %c, align 4
  %cmp9 = icmp eq i32 %12, %13
  br i1 %cmp9, label %if.then, label %if.end
if.then:
  br label %next
if.end:
  %14 = load i32, ptr %a, align 4
  %15 = load i32, ptr %b, align 4
  %add10 = add nsw i32 %14, %15
  %16 = load i32, ptr %c, align 4
  %add11 = add nsw i32 %add10, %16
  %17 = load i32, ptr %sum.addr, align 4
  %cmp12 = icmp eq i32 %add11, %17
  br i1 %cmp12, label %land.lhs.true13, label %if.end23
land.lhs.true13:
  %18 = load i32, ptr %a, align 4
  %19 = load i32, ptr %a, align 4
  %mul = mul nsw i32 %18, %19
  %20 = load i32, ptr %b, align 4
  %21 = load i32, ptr %b, align 4
  %mul14 = mul nsw i32 %20, %21
  %add15 = add nsw i32 %mul, %mul14
  %22 = load i32, ptr %c, align 4
  %23 = load i32, ptr %c, align 4
  %mul16 = mul nsw i32 %22, %23
  %cmp17 = icmp eq i32 %add15, %mul16
  br i1 %cmp17, label %if.then18, label %if.end23
if.then18:
  %24 = load i32, ptr %a, align 4
  %mul19 = mul nsw i32 10000, %24
  %25 = load i32, ptr %b, align 4
  %mul20 = mul nsw i32 100, %25
  %add21 = add nsw i32 %mul19, %mul20
  %26 = load i32, ptr %c, align 4
  %add22 = add nsw i32 %add21, %26
  store i32 %add22, ptr %retval, align 4
  br label %return
if.end23:
  br label %for.inc
for.inc:
  %27 = load i32, ptr %c, align 4
  %inc = add nsw i32 %27, 1
  store i32 %inc, ptr %c, align 4
  br label %for.cond4, !llvm.loop !7
for.end:
  br label %for.inc24
for.inc24:
  %28 = load i32, ptr %b, align 4
  %inc25 = add nsw i32 %28, 1
  store i32 %inc25, ptr %b, align 4
  br label %for.cond1, !llvm.loop !8
for.end26:
  br label %next
next:
  br label %for.inc27
for.inc27:
  %29 = load i32, ptr %a, align 4
  %inc28 = add nsw i32 %29, 1
  store i32 %inc28, ptr %a, align 4
  br label %for.cond, !llvm.loop !9
for.end29:
  store i32 -1, ptr %retval, align 4
  br label %return
return:
  %30 = load i32, ptr %retval, align 4
  ret i32 %30
}
define dso_local i32 @recursive_cycle(i32 noundef %n, i32 noundef %start_late) #0 {
entry:
  %retval = alloca i32, align 4
  %n.addr = alloca i32, align 4
  %start_late.addr = alloca i32, align 4
  %sum = alloca i32, align 4
  %turns = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  store i32 %start_late, ptr %start_late.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  store i32 %0, ptr %sum, align 4
  %1 = load i32, ptr %n.addr, align 4
  store i32 %1, ptr %turns, align 4
  %2 = load i32, ptr %start_late.addr, align 4
  %tobool = icmp ne i32 %2, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  br label %late
if.end:
  br label %early
early:
  %3 = load i32, ptr %turns, align 4
  %cmp = icmp eq i32 %3, 0
  br i1 %cmp, label %if.then1, label %if.end2
if.then1:
  %4 = load i32, ptr %sum, align 4
  store i32 %4, ptr %retval, align 4
  br label %return
if.end2:
  %5 = load i32, ptr %turns, align 4
  %dec = add i32 %5, -1
  store i32 %dec, ptr %turns, align 4
  %call = call i32 @recursive_cycle(i32 noundef %dec, i32 noundef 1)
  %6 = load i32, ptr %sum, align 4
  %add = add i32 %6, %call
  store i32 %add, ptr %sum, align 4
  br label %late
late:
  %7 = load i32, ptr %sum, align 4
  %mul = mul i32 %7, 2
  %add3 = add i32 %mul, 1
  store i32 %add3, ptr %sum, align 4
  %8 = load i32, ptr %turns, align 4
  %rem = urem i32 %8, 3
  %cmp4 = icmp ne i32 %rem, 2
  br i1 %cmp4, label %if.then5, label %if.end6
if.then5:
  br label %early
if.end6:
  %9 = load i32, ptr %sum, align 4
  store i32 %9, ptr %retval, align 4
  br label %return
return:
  %10 = load i32, ptr %retval, align 4
  ret i32 %10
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
!9 = distinct !{!9, !6}
