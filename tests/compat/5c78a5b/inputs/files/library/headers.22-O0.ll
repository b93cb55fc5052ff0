source_filename = "headers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@stdout = external global ptr, align 8
@.str = private unnamed_addr constant [3 x i8] c"bc\00", align 1
@stderr = external global ptr, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"dropped\00", align 1
@.str.2 = private unnamed_addr constant [3 x i8] c">!\00", align 1
@classes.expected = internal constant [8 x i32] [i32 52, i32 10, i32 6, i32 32, i32 22, i32 33, i32 95, i32 26], align 16
@texts = internal global [6 x ptr] [ptr @.str.3, ptr @.str.4, ptr @.str.5, ptr @.str.6, ptr @.str.7, ptr @.str.8], align 16
@.str.3 = private unnamed_addr constant [6 x i8] c" -42x\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"0x1fz\00", align 1
@.str.5 = private unnamed_addr constant [4 x i8] c"017\00", align 1
@.str.6 = private unnamed_addr constant [21 x i8] c"99999999999999999999\00", align 1
@.str.7 = private unnamed_addr constant [22 x i8] c"-99999999999999999999\00", align 1
@.str.8 = private unnamed_addr constant [3 x i8] c" +\00", align 1
define dso_local void @streams() #0 {
entry:
  %call = call i32 @putchar(i32 noundef 97)
  %0 = load ptr, ptr @stdout, align 8
  %call1 = call i32 @fputc(i32 noundef 60, ptr noundef %0)
  %1 = load ptr, ptr @stdout, align 8
  %call2 = call i32 @fputs(ptr noundef @.str, ptr noundef %1)
  %2 = load ptr, ptr @stderr, align 8
  %call3 = call i32 (ptr, ptr, ...) @fprintf(ptr noundef %2, ptr noundef @.str.1) #6
  %3 = load ptr, ptr @stdout, align 8
  %call4 = call i32 @fflush(ptr noundef %3)
  %4 = load ptr, ptr @stdout, align 8
  %call5 = call i32 @fputc(i32 noundef 55, ptr noundef %4)
  %5 = load ptr, ptr @stdout, align 8
  %call6 = call i64 @fwrite(ptr noundef @.str.2, i64 noundef 1, i64 noundef 1, ptr noundef %5)
  ret void
}
declare i32 @putchar(i32 noundef) #1
declare i32 @fputc(i32 noundef, ptr noundef) #1
declare i32 @fputs(ptr noundef, ptr noundef) #1
declare i32 @fprintf(ptr noundef, ptr noundef, ...) #2
declare i32 @fflush(ptr noundef) #1
declare i64 @fwrite(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1
define dso_local i32 @classes() #0 {
entry:
  %retval = alloca i32, align 4
  %counts = alloca [8 x i32], align 16
  %sum = alloca i32, align 4
  %c = alloca i32, align 4
  %i = alloca i32, align 4
  call void @llvm.memset.p0.i64(ptr align 16 %counts, i8 0, i64 32, i1 false)
  store i32 0, ptr %sum, align 4
  store i32 -1, ptr %c, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %c, align 4
  %cmp = icmp slt i32 %0, 256
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %call = call ptr @__ctype_b_loc() #7
  %1 = load ptr, ptr %call, align 8
  %2 = load i32, ptr %c, align 4
  %idxprom = sext i32 %2 to i64
  %arrayidx = getelementptr inbounds i16, ptr %1, i64 %idxprom
  %3 = load i16, ptr %arrayidx, align 2
  %conv = zext i16 %3 to i32
  %and = and i32 %conv, 1024
  %tobool = icmp ne i32 %and, 0
  %lnot = xor i1 %tobool, true
  %lnot1 = xor i1 %lnot, true
  %lnot.ext = zext i1 %lnot1 to i32
  %arrayidx2 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 0
  %4 = load i32, ptr %arrayidx2, align 16
  %add = add nsw i32 %4, %lnot.ext
  store i32 %add, ptr %arrayidx2, align 16
  %call3 = call ptr @__ctype_b_loc() #7
  %5 = load ptr, ptr %call3, align 8
  %6 = load i32, ptr %c, align 4
  %idxprom4 = sext i32 %6 to i64
  %arrayidx5 = getelementptr inbounds i16, ptr %5, i64 %idxprom4
  %7 = load i16, ptr %arrayidx5, align 2
  %conv6 = zext i16 %7 to i32
  %and7 = and i32 %conv6, 2048
  %tobool8 = icmp ne i32 %and7, 0
  %lnot9 = xor i1 %tobool8, true
  %lnot11 = xor i1 %lnot9, true
  %lnot.ext12 = zext i1 %lnot11 to i32
  %arrayidx13 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 1
  %8 = load i32, ptr %arrayidx13, align 4
  %add14 = add nsw i32 %8, %lnot.ext12
  store i32 %add14, ptr %arrayidx13, align 4
  %call15 = call ptr @__ctype_b_loc() #7
  %9 = load ptr, ptr %call15, align 8
  %10 = load i32, ptr %c, align 4
  %idxprom16 = sext i32 %10 to i64
  %arrayidx17 = getelementptr inbounds i16, ptr %9, i64 %idxprom16
  %11 = load i16, ptr %arrayidx17, align 2
  %conv18 = zext i16 %11 to i32
  %and19 = and i32 %conv18, 8192
  %tobool20 = icmp ne i32 %and19, 0
  %lnot21 = xor i1 %tobool20, true
  %lnot23 = xor i1 %lnot21, true
  %lnot.ext24 = zext i1 %lnot23 to i32
  %arrayidx25 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 2
  %12 = load i32, ptr %arrayidx25, align 8
  %add26 = add nsw i32 %12, %lnot.ext24
  store i32 %add26, ptr %arrayidx25, align 8
  %call27 = call ptr @__ctype_b_loc() #7
  %13 = load ptr, ptr %call27, align 8
  %14 = load i32, ptr %c, align 4
  %idxprom28 = sext i32 %14 to i64
  %arrayidx29 = getelementptr inbounds i16, ptr %13, i64 %idxprom28
  %15 = load i16, ptr %arrayidx29, align 2
  %conv30 = zext i16 %15 to i32
  %and31 = and i32 %conv30, 4
  %tobool32 = icmp ne i32 %and31, 0
  %lnot33 = xor i1 %tobool32, true
  %lnot35 = xor i1 %lnot33, true
  %lnot.ext36 = zext i1 %lnot35 to i32
  %arrayidx37 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 3
  %16 = load i32, ptr %arrayidx37, align 4
  %add38 = add nsw i32 %16, %lnot.ext36
  store i32 %add38, ptr %arrayidx37, align 4
  %call39 = call ptr @__ctype_b_loc() #7
  %17 = load ptr, ptr %call39, align 8
  %18 = load i32, ptr %c, align 4
  %idxprom40 = sext i32 %18 to i64
  %arrayidx41 = getelementptr inbounds i16, ptr %17, i64 %idxprom40
  %19 = load i16, ptr %arrayidx41, align 2
  %conv42 = zext i16 %19 to i32
  %and43 = and i32 %conv42, 4096
  %tobool44 = icmp ne i32 %and43, 0
  %lnot45 = xor i1 %tobool44, true
  %lnot47 = xor i1 %lnot45, true
  %lnot.ext48 = zext i1 %lnot47 to i32
  %arrayidx49 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 4
  %20 = load i32, ptr %arrayidx49, align 16
  %add50 = add nsw i32 %20, %lnot.ext48
  store i32 %add50, ptr %arrayidx49, align 16
  %call51 = call ptr @__ctype_b_loc() #7
  %21 = load ptr, ptr %call51, align 8
  %22 = load i32, ptr %c, align 4
  %idxprom52 = sext i32 %22 to i64
  %arrayidx53 = getelementptr inbounds i16, ptr %21, i64 %idxprom52
  %23 = load i16, ptr %arrayidx53, align 2
  %conv54 = zext i16 %23 to i32
  %and55 = and i32 %conv54, 2
  %tobool56 = icmp ne i32 %and55, 0
  %lnot57 = xor i1 %tobool56, true
  %lnot59 = xor i1 %lnot57, true
  %lnot.ext60 = zext i1 %lnot59 to i32
  %arrayidx61 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 5
  %24 = load i32, ptr %arrayidx61, align 4
  %add62 = add nsw i32 %24, %lnot.ext60
  store i32 %add62, ptr %arrayidx61, align 4
  %call63 = call ptr @__ctype_b_loc() #7
  %25 = load ptr, ptr %call63, align 8
  %26 = load i32, ptr %c, align 4
  %idxprom64 = sext i32 %26 to i64
  %arrayidx65 = getelementptr inbounds i16, ptr %25, i64 %idxprom64
  %27 = load i16, ptr %arrayidx65, align 2
  %conv66 = zext i16 %27 to i32
  %and67 = and i32 %conv66, 16384
  %tobool68 = icmp ne i32 %and67, 0
  %lnot69 = xor i1 %tobool68, true
  %lnot71 = xor i1 %lnot69, true
  %lnot.ext72 = zext i1 %lnot71 to i32
  %arrayidx73 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 6
  %28 = load i32, ptr %arrayidx73, align 8
  %add74 = add nsw i32 %28, %lnot.ext72
  store i32 %add74, ptr %arrayidx73, align 8
  %call75 = call ptr @__ctype_b_loc() #7
  %29 = load ptr, ptr %call75, align 8
  %30 = load i32, ptr %c, align 4
  %idxprom76 = sext i32 %30 to i64
  %arrayidx77 = getelementptr inbounds i16, ptr %29, i64 %idxprom76
  %31 = load i16, ptr %arrayidx77, align 2
  %conv78 = zext i16 %31 to i32
  %and79 = and i32 %conv78, 256
  %tobool80 = icmp ne i32 %and79, 0
  %lnot81 = xor i1 %tobool80, true
  %lnot83 = xor i1 %lnot81, true
  %lnot.ext84 = zext i1 %lnot83 to i32
  %arrayidx85 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 7
  %32 = load i32, ptr %arrayidx85, align 4
  %add86 = add nsw i32 %32, %lnot.ext84
  store i32 %add86, ptr %arrayidx85, align 4
  %33 = load i32, ptr %c, align 4
  %call87 = call i32 @tolower(i32 noundef %33) #8
  %34 = load i32, ptr %c, align 4
  %call88 = call i32 @toupper(i32 noundef %34) #8
  %sub = sub nsw i32 %call87, %call88
  %35 = load i32, ptr %sum, align 4
  %add89 = add nsw i32 %35, %sub
  store i32 %add89, ptr %sum, align 4
  br label %for.inc
for.inc:
  %36 = load i32, ptr %c, align 4
  %inc = add nsw i32 %36, 1
  store i32 %inc, ptr %c, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  store i32 0, ptr %i, align 4
  br label %for.cond90
for.cond90:
  %37 = load i32, ptr %i, align 4
  %cmp91 = icmp slt i32 %37, 8
  br i1 %cmp91, label %for.body93, label %for.end103
for.body93:
  %38 = load i32, ptr %i, align 4
  %idxprom94 = sext i32 %38 to i64
  %arrayidx95 = getelementptr inbounds [8 x i32], ptr %counts, i64 0, i64 %idxprom94
  %39 = load i32, ptr %arrayidx95, align 4
  %40 = load i32, ptr %i, align 4
  %idxprom96 = sext i32 %40 to i64
  %arrayidx97 = getelementptr inbounds [8 x i32], ptr @classes.expected, i64 0, i64 %idxprom96
  %41 = load i32, ptr %arrayidx97, align 4
  %cmp98 = icmp ne i32 %39, %41
  br i1 %cmp98, label %if.then, label %if.end
if.then:
  %42 = load i32, ptr %i, align 4
  %add100 = add nsw i32 %42, 1
  store i32 %add100, ptr %retval, align 4
  br label %return
if.end:
  br label %for.inc101
for.inc101:
  %43 = load i32, ptr %i, align 4
  %inc102 = add nsw i32 %43, 1
  store i32 %inc102, ptr %i, align 4
  br label %for.cond90, !llvm.loop !7
for.end103:
  %44 = load i32, ptr %sum, align 4
  %cmp104 = icmp ne i32 %44, 1664
  %conv105 = zext i1 %cmp104 to i32
  store i32 %conv105, ptr %retval, align 4
  br label %return
return:
  %45 = load i32, ptr %retval, align 4
  ret i32 %45
}
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #3
declare ptr @__ctype_b_loc() #4
declare i32 @tolower(i32 noundef) #5
declare i32 @toupper(i32 noundef) #5
define dso_local i32 @numbers() #0 {
entry:
  %retval = alloca i32, align 4
  %end = alloca ptr, align 8
  %0 = load volatile ptr, ptr @texts, align 16
  %call = call i32 @atoi(ptr noundef %0) #8
  %cmp = icmp ne i32 %call, -42
  br i1 %cmp, label %if.then, label %if.end
if.then:
  store i32 1, ptr %retval, align 4
  br label %return
if.end:
  %1 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 1), align 8
  %call1 = call i64 @strtol(ptr noundef %1, ptr noundef %end, i32 noundef 0) #6
  %cmp2 = icmp ne i64 %call1, 31
  br i1 %cmp2, label %if.then5, label %lor.lhs.false
lor.lhs.false:
  %2 = load ptr, ptr %end, align 8
  %3 = load i8, ptr %2, align 1
  %conv = sext i8 %3 to i32
  %cmp3 = icmp ne i32 %conv, 122
  br i1 %cmp3, label %if.then5, label %if.end6
if.then5:
  store i32 2, ptr %retval, align 4
  br label %return
if.end6:
  %4 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 2), align 16
  %call7 = call i64 @strtol(ptr noundef %4, ptr noundef null, i32 noundef 0) #6
  %cmp8 = icmp ne i64 %call7, 15
  br i1 %cmp8, label %if.then10, label %if.end11
if.then10:
  store i32 3, ptr %retval, align 4
  br label %return
if.end11:
  %5 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 3), align 8
  %call12 = call i64 @strtol(ptr noundef %5, ptr noundef null, i32 noundef 10) #6
  %cmp13 = icmp ne i64 %call12, 9223372036854775807
  br i1 %cmp13, label %if.then19, label %lor.lhs.false15
lor.lhs.false15:
  %6 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 3), align 8
  %call16 = call i64 @strtoul(ptr noundef %6, ptr noundef null, i32 noundef 10) #6
  %cmp17 = icmp ne i64 %call16, -1
  br i1 %cmp17, label %if.then19, label %if.end20
if.then19:
  store i32 4, ptr %retval, align 4
  br label %return
if.end20:
  %7 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 4), align 16
  %call21 = call i64 @strtol(ptr noundef %7, ptr noundef null, i32 noundef 10) #6
  %cmp22 = icmp ne i64 %call21, -9223372036854775808
  br i1 %cmp22, label %if.then24, label %if.end25
if.then24:
  store i32 5, ptr %retval, align 4
  br label %return
if.end25:
  %8 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 5), align 8
  %call26 = call i64 @strtol(ptr noundef %8, ptr noundef %end, i32 noundef 10) #6
  %cmp27 = icmp ne i64 %call26, 0
  br i1 %cmp27, label %lor.end, label %lor.rhs
lor.rhs:
  %9 = load ptr, ptr %end, align 8
  %10 = load volatile ptr, ptr getelementptr inbounds ([6 x ptr], ptr @texts, i64 0, i64 5), align 8
  %cmp29 = icmp ne ptr %9, %10
  br label %lor.end
lor.end:
  %11 = phi i1 [ true, %if.end25 ], [ %cmp29, %lor.rhs ]
  %lor.ext = zext i1 %11 to i32
  store i32 %lor.ext, ptr %retval, align 4
  br label %return
return:
  %12 = load i32, ptr %retval, align 4
  ret i32 %12
}
declare i32 @atoi(ptr noundef) #5
declare i64 @strtol(ptr noundef, ptr noundef, i32 noundef) #2
declare i64 @strtoul(ptr noundef, ptr noundef, i32 noundef) #2
define dso_local i32 @sorted() #0 {
entry:
  %retval = alloca i32, align 4
  %items = alloca [41 x i16], align 16
  %key = alloca i16, align 2
  %i = alloca i32, align 4
  %i1 = alloca i32, align 4
  store i16 29, ptr %key, align 2
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %cmp = icmp slt i32 %0, 41
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %1 = load i32, ptr %i, align 4
  %mul = mul nsw i32 %1, 17
  %rem = srem i32 %mul, 41
  %conv = trunc i32 %rem to i16
  %2 = load i32, ptr %i, align 4
  %idxprom = sext i32 %2 to i64
  %arrayidx = getelementptr inbounds [41 x i16], ptr %items, i64 0, i64 %idxprom
  store i16 %conv, ptr %arrayidx, align 2
  br label %for.inc
for.inc:
  %3 = load i32, ptr %i, align 4
  %inc = add nsw i32 %3, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !8
for.end:
  %arraydecay = getelementptr inbounds [41 x i16], ptr %items, i64 0, i64 0
  call void @qsort(ptr noundef %arraydecay, i64 noundef 41, i64 noundef 2, ptr noundef @by_value)
  store i32 0, ptr %i1, align 4
  br label %for.cond2
for.cond2:
  %4 = load i32, ptr %i1, align 4
  %cmp3 = icmp slt i32 %4, 41
  br i1 %cmp3, label %for.body5, label %for.end13
for.body5:
  %5 = load i32, ptr %i1, align 4
  %idxprom6 = sext i32 %5 to i64
  %arrayidx7 = getelementptr inbounds [41 x i16], ptr %items, i64 0, i64 %idxprom6
  %6 = load i16, ptr %arrayidx7, align 2
  %conv8 = sext i16 %6 to i32
  %7 = load i32, ptr %i1, align 4
  %cmp9 = icmp ne i32 %conv8, %7
  br i1 %cmp9, label %if.then, label %if.end
if.then:
  store i32 1, ptr %retval, align 4
  br label %return
if.end:
  br label %for.inc11
for.inc11:
  %8 = load i32, ptr %i1, align 4
  %inc12 = add nsw i32 %8, 1
  store i32 %inc12, ptr %i1, align 4
  br label %for.cond2, !llvm.loop !9
for.end13:
  %arraydecay14 = getelementptr inbounds [41 x i16], ptr %items, i64 0, i64 0
  %call = call ptr @bsearch(ptr noundef %key, ptr noundef %arraydecay14, i64 noundef 41, i64 noundef 2, ptr noundef @by_value)
  %arraydecay15 = getelementptr inbounds [41 x i16], ptr %items, i64 0, i64 0
  %add.ptr = getelementptr inbounds i16, ptr %arraydecay15, i64 29
  %cmp16 = icmp ne ptr %call, %add.ptr
  %conv17 = zext i1 %cmp16 to i32
  store i32 %conv17, ptr %retval, align 4
  br label %return
return:
  %9 = load i32, ptr %retval, align 4
  ret i32 %9
}
declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1
define internal i32 @by_value(ptr noundef %a, ptr noundef %b) #0 {
entry:
  %a.addr = alloca ptr, align 8
  %b.addr = alloca ptr, align 8
  store ptr %a, ptr %a.addr, align 8
  store ptr %b, ptr %b.addr, align 8
  %0 = load ptr, ptr %a.addr, align 8
  %1 = load i16, ptr %0, align 2
  %conv = sext i16 %1 to i32
  %2 = load ptr, ptr %b.addr, align 8
  %3 = load i16, ptr %2, align 2
  %conv1 = sext i16 %3 to i32
  %sub = sub nsw i32 %conv, %conv1
  ret i32 %sub
}
declare ptr @bsearch(ptr noundef, ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #4 = { nounwind willreturn memory(none) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind }
attributes #7 = { nounwind willreturn memory(none) }
attributes #8 = { nounwind willreturn memory(read) }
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
