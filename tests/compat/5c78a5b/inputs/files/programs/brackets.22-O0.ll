source_filename = "brackets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @first_mismatch(ptr noundef %text) #0 {
entry:
  %retval = alloca i32, align 4
  %text.addr = alloca ptr, align 8
  %expected = alloca [8 x i8], align 1
  %depth = alloca i32, align 4
  %at = alloca i32, align 4
  %c = alloca i8, align 1
  store ptr %text, ptr %text.addr, align 8
  store i32 0, ptr %depth, align 4
  store i32 0, ptr %at, align 4
  br label %for.cond
for.cond:
  %0 = load ptr, ptr %text.addr, align 8
  %1 = load i32, ptr %at, align 4
  %idxprom = sext i32 %1 to i64
  %arrayidx = getelementptr inbounds i8, ptr %0, i64 %idxprom
  %2 = load i8, ptr %arrayidx, align 1
  %tobool = icmp ne i8 %2, 0
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %3 = load ptr, ptr %text.addr, align 8
  %4 = load i32, ptr %at, align 4
  %idxprom1 = sext i32 %4 to i64
  %arrayidx2 = getelementptr inbounds i8, ptr %3, i64 %idxprom1
  %5 = load i8, ptr %arrayidx2, align 1
  store i8 %5, ptr %c, align 1
  %6 = load i8, ptr %c, align 1
  %conv = sext i8 %6 to i32
  %cmp = icmp eq i32 %conv, 40
  br i1 %cmp, label %if.then, label %lor.lhs.false
lor.lhs.false:
  %7 = load i8, ptr %c, align 1
  %conv4 = sext i8 %7 to i32
  %cmp5 = icmp eq i32 %conv4, 91
  br i1 %cmp5, label %if.then, label %lor.lhs.false7
lor.lhs.false7:
  %8 = load i8, ptr %c, align 1
  %conv8 = sext i8 %8 to i32
  %cmp9 = icmp eq i32 %conv8, 123
  br i1 %cmp9, label %if.then, label %if.else
if.then:
  %9 = load i32, ptr %depth, align 4
  %cmp11 = icmp eq i32 %9, 8
  br i1 %cmp11, label %if.then13, label %if.end
if.then13:
  store i32 -2, ptr %retval, align 4
  br label %return
if.end:
  %10 = load i8, ptr %c, align 1
  %conv14 = sext i8 %10 to i32
  %cmp15 = icmp eq i32 %conv14, 40
  br i1 %cmp15, label %cond.true, label %cond.false
cond.true:
  br label %cond.end
cond.false:
  %11 = load i8, ptr %c, align 1
  %conv17 = sext i8 %11 to i32
  %add = add nsw i32 %conv17, 2
  br label %cond.end
cond.end:
  %cond = phi i32 [ 41, %cond.true ], [ %add, %cond.false ]
  %conv18 = trunc i32 %cond to i8
  %12 = load i32, ptr %depth, align 4
  %inc = add nsw i32 %12, 1
  store i32 %inc, ptr %depth, align 4
  %idxprom19 = sext i32 %12 to i64
  %arrayidx20 = getelementptr inbounds [8 x i8], ptr %expected, i64 0, i64 %idxprom19
  store i8 %conv18, ptr %arrayidx20, align 1
  br label %if.end45
if.else:
  %13 = load i8, ptr %c, align 1
  %conv21 = sext i8 %13 to i32
  %cmp22 = icmp eq i32 %conv21, 41
  br i1 %cmp22, label %if.then32, label %lor.lhs.false24
lor.lhs.false24:
  %14 = load i8, ptr %c, align 1
  %conv25 = sext i8 %14 to i32
  %cmp26 = icmp eq i32 %conv25, 93
  br i1 %cmp26, label %if.then32, label %lor.lhs.false28
lor.lhs.false28:
  %15 = load i8, ptr %c, align 1
  %conv29 = sext i8 %15 to i32
  %cmp30 = icmp eq i32 %conv29, 125
  br i1 %cmp30, label %if.then32, label %if.end44
if.then32:
  %16 = load i32, ptr %depth, align 4
  %cmp33 = icmp eq i32 %16, 0
  br i1 %cmp33, label %if.then42, label %lor.lhs.false35
lor.lhs.false35:
  %17 = load i32, ptr %depth, align 4
  %dec = add nsw i32 %17, -1
  store i32 %dec, ptr %depth, align 4
  %idxprom36 = sext i32 %dec to i64
  %arrayidx37 = getelementptr inbounds [8 x i8], ptr %expected, i64 0, i64 %idxprom36
  %18 = load i8, ptr %arrayidx37, align 1
  %conv38 = sext i8 %18 to i32
  %19 = load i8, ptr %c, align 1
  %conv39 = sext i8 %19 to i32
  %cmp40 = icmp ne i32 %conv38, %conv39
  br i1 %cmp40, label %if.then42, label %if.end43
if.then42:
  %20 = load i32, ptr %at, align 4
  store i32 %20, ptr %retval, align 4
  br label %return
if.end43:
  br label %if.end44
if.end44:
  br label %if.end45
if.end45:
  br label %for.inc
for.inc:
  %21 = load i32, ptr %at, align 4
  %inc46 = add nsw i32 %21, 1
  store i32 %inc46, ptr %at, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %22 = load i32, ptr %depth, align 4
  %tobool47 = icmp ne i32 %22, 0
  br i1 %tobool47, label %cond.true48, label %cond.false49
cond.true48:
  %23 = load i32, ptr %at, align 4
  br label %cond.end50
cond.false49:
  br label %cond.end50
cond.end50:
  %cond51 = phi i32 [ %23, %cond.true48 ], [ -1, %cond.false49 ]
  store i32 %cond51, ptr %retval, align 4
  br label %return
return:
  %24 = load i32, ptr %retval, align 4
  ret i32 %24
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
