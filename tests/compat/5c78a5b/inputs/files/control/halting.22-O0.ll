source_filename = "halting.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [11 x i8] c"n % 2 == 0\00", align 1
@.str.1 = private unnamed_addr constant [10 x i8] c"halting.c\00", align 1
@__PRETTY_FUNCTION__.checked = private unnamed_addr constant [17 x i8] c"int checked(int)\00", align 1
define dso_local i32 @count_to(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %i = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %n.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load i32, ptr %i, align 4
  call void @visit(i32 noundef %2)
  br label %for.inc
for.inc:
  %3 = load i32, ptr %i, align 4
  %inc = add nsw i32 %3, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %call = call i32 @putchar(i32 noundef 46)
  %4 = load i32, ptr %n.addr, align 4
  ret i32 %4
}
define internal void @visit(i32 noundef %i) #0 {
entry:
  %i.addr = alloca i32, align 4
  store i32 %i, ptr %i.addr, align 4
  %0 = load i32, ptr %i.addr, align 4
  %cmp = icmp eq i32 %0, 5
  br i1 %cmp, label %if.then, label %if.end
if.then:
  %1 = load i32, ptr %i.addr, align 4
  %add = add nsw i32 40, %1
  call void @exit(i32 noundef %add) #4
  unreachable
if.end:
  %2 = load i32, ptr %i.addr, align 4
  %add1 = add nsw i32 48, %2
  %call = call i32 @putchar(i32 noundef %add1)
  ret void
}
declare i32 @putchar(i32 noundef) #1
define dso_local i32 @descend(i32 noundef %n) #0 {
entry:
  %retval = alloca i32, align 4
  %n.addr = alloca i32, align 4
  %below = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  call void @exit(i32 noundef -3) #4
  unreachable
if.end:
  %1 = load i32, ptr %n.addr, align 4
  %cmp1 = icmp slt i32 %1, 0
  br i1 %cmp1, label %if.then2, label %if.end3
if.then2:
  store i32 0, ptr %retval, align 4
  br label %return
if.end3:
  %2 = load i32, ptr %n.addr, align 4
  %sub = sub nsw i32 %2, 1
  %call = call i32 @descend(i32 noundef %sub)
  store i32 %call, ptr %below, align 4
  %call4 = call i32 @putchar(i32 noundef 33)
  %3 = load i32, ptr %below, align 4
  %add = add nsw i32 %3, 1
  store i32 %add, ptr %retval, align 4
  br label %return
return:
  %4 = load i32, ptr %retval, align 4
  ret i32 %4
}
declare void @exit(i32 noundef) #2
define dso_local i32 @checked(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %rem = srem i32 %0, 2
  %cmp = icmp eq i32 %rem, 0
  br i1 %cmp, label %if.then, label %if.else
if.then:
  br label %if.end
if.else:
  call void @__assert_fail(ptr noundef @.str, ptr noundef @.str.1, i32 noundef 38, ptr noundef @__PRETTY_FUNCTION__.checked) #4
  unreachable
if.end:
  %1 = load i32, ptr %n.addr, align 4
  %div = sdiv i32 %1, 2
  ret i32 %div
}
declare void @__assert_fail(ptr noundef, ptr noundef, i32 noundef, ptr noundef) #2
define dso_local i32 @give_up(i32 noundef %how) #0 {
entry:
  %how.addr = alloca i32, align 4
  store i32 %how, ptr %how.addr, align 4
  %0 = load i32, ptr %how.addr, align 4
  %cmp = icmp eq i32 %0, 1
  br i1 %cmp, label %if.then, label %if.end
if.then:
  call void @abort() #4
  unreachable
if.end:
  %1 = load i32, ptr %how.addr, align 4
  %cmp1 = icmp eq i32 %1, 2
  br i1 %cmp1, label %if.then2, label %if.end3
if.then2:
  call void @llvm.trap()
  br label %if.end3
if.end3:
  %2 = load i32, ptr %how.addr, align 4
  ret i32 %2
}
declare void @abort() #2
declare void @llvm.trap() #3
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { cold noreturn nounwind memory(inaccessiblemem: write) }
attributes #4 = { noreturn nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
