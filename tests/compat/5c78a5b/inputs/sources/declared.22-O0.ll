source_filename = "declared.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }
@.str = private unnamed_addr constant [5 x i8] c"heat\00", align 1
@limit = external global i32, align 4
@.str.1 = private unnamed_addr constant [3 x i8] c"%d\00", align 1
@stdin = external global ptr, align 8
@.str.2 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"one\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"HOME\00", align 1
@escape = internal global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16
@.str.5 = private unnamed_addr constant [6 x i8] c"start\00", align 1
@.str.6 = private unnamed_addr constant [10 x i8] c"count < 3\00", align 1
@.str.7 = private unnamed_addr constant [11 x i8] c"declared.c\00", align 1
@__PRETTY_FUNCTION__.main = private unnamed_addr constant [23 x i8] c"int main(int, char **)\00", align 1
@.str.8 = private unnamed_addr constant [4 x i8] c"%a\0A\00", align 1
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @start, ptr null }]
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @stop, ptr null }]
define dso_local i32 @read_sensors(i32 noundef %count) #0 {
entry:
  %count.addr = alloca i32, align 4
  %total = alloca i32, align 4
  %i = alloca i32, align 4
  store i32 %count, ptr %count.addr, align 4
  store i32 0, ptr %total, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %count.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load i32, ptr %i, align 4
  %call = call i32 @sensor(i32 noundef %2, ptr noundef @.str)
  %3 = load i32, ptr @limit, align 4
  %cmp1 = icmp sgt i32 %call, %3
  %conv = zext i1 %cmp1 to i32
  %4 = load i32, ptr %total, align 4
  %add = add nsw i32 %4, %conv
  store i32 %add, ptr %total, align 4
  br label %for.inc
for.inc:
  %5 = load i32, ptr %i, align 4
  %inc = add nsw i32 %5, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %tobool = icmp ne ptr @optional, null
  br i1 %tobool, label %if.then, label %if.end
if.then:
  call void @optional()
  br label %if.end
if.end:
  %6 = load i32, ptr %total, align 4
  ret i32 %6
}
declare i32 @sensor(i32 noundef, ptr noundef) #1
declare extern_weak void @optional() #1
define dso_local i32 @count_lines() #0 {
entry:
  %lines = alloca i32, align 4
  %c = alloca i32, align 4
  store i32 0, ptr %lines, align 4
  br label %for.cond
for.cond:
  %call = call i32 @getchar()
  store i32 %call, ptr %c, align 4
  %cmp = icmp ne i32 %call, -1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %0 = load i32, ptr %c, align 4
  %cmp1 = icmp eq i32 %0, 10
  %conv = zext i1 %cmp1 to i32
  %1 = load i32, ptr %lines, align 4
  %add = add nsw i32 %1, %conv
  store i32 %add, ptr %lines, align 4
  br label %for.cond, !llvm.loop !7
for.end:
  %2 = load i32, ptr %lines, align 4
  ret i32 %2
}
declare i32 @getchar() #1
define dso_local i32 @add_input(ptr noundef %line) #0 {
entry:
  %retval = alloca i32, align 4
  %line.addr = alloca ptr, align 8
  %a = alloca i32, align 4
  %b = alloca i32, align 4
  store ptr %line, ptr %line.addr, align 8
  %call = call i32 (ptr, ...) @__isoc99_scanf(ptr noundef @.str.1, ptr noundef %a)
  %cmp = icmp ne i32 %call, 1
  br i1 %cmp, label %if.then, label %lor.lhs.false
lor.lhs.false:
  %0 = load ptr, ptr %line.addr, align 8
  %1 = load ptr, ptr @stdin, align 8
  %call1 = call ptr @fgets(ptr noundef %0, i32 noundef 80, ptr noundef %1)
  %tobool = icmp ne ptr %call1, null
  br i1 %tobool, label %if.end, label %if.then
if.then:
  %call2 = call ptr @__errno_location() #9
  %2 = load i32, ptr %call2, align 4
  store i32 %2, ptr %retval, align 4
  br label %return
if.end:
  %3 = load ptr, ptr %line.addr, align 8
  %call3 = call i32 (ptr, ptr, ...) @__isoc99_sscanf(ptr noundef %3, ptr noundef @.str.1, ptr noundef %b) #10
  %4 = load ptr, ptr @stdin, align 8
  %call4 = call i32 @fgetc(ptr noundef %4)
  %5 = load ptr, ptr @stdin, align 8
  %call5 = call i32 @ungetc(i32 noundef %call4, ptr noundef %5)
  %add = add nsw i32 %call3, %call5
  %6 = load ptr, ptr @stdin, align 8
  %call6 = call i32 @feof(ptr noundef %6) #10
  %add7 = add nsw i32 %add, %call6
  %7 = load i32, ptr %a, align 4
  %add8 = add nsw i32 %add7, %7
  %8 = load i32, ptr %b, align 4
  %add9 = add nsw i32 %add8, %8
  store i32 %add9, ptr %retval, align 4
  br label %return
return:
  %9 = load i32, ptr %retval, align 4
  ret i32 %9
}
declare i32 @__isoc99_scanf(ptr noundef, ...) #1
declare ptr @fgets(ptr noundef, i32 noundef, ptr noundef) #1
declare ptr @__errno_location() #2
declare i32 @__isoc99_sscanf(ptr noundef, ptr noundef, ...) #3
declare i32 @ungetc(i32 noundef, ptr noundef) #1
declare i32 @fgetc(ptr noundef) #1
declare i32 @feof(ptr noundef) #3
define dso_local i64 @copy_file(ptr noundef %name, ptr noundef %bytes) #0 {
entry:
  %name.addr = alloca ptr, align 8
  %bytes.addr = alloca ptr, align 8
  %file = alloca ptr, align 8
  %count = alloca i64, align 8
  store ptr %name, ptr %name.addr, align 8
  store ptr %bytes, ptr %bytes.addr, align 8
  %0 = load ptr, ptr %name.addr, align 8
  %call = call noalias ptr @fopen(ptr noundef %0, ptr noundef @.str.2)
  store ptr %call, ptr %file, align 8
  %1 = load ptr, ptr %file, align 8
  %tobool = icmp ne ptr %1, null
  br i1 %tobool, label %if.end, label %if.then
if.then:
  %2 = load ptr, ptr %name.addr, align 8
  call void @perror(ptr noundef %2)
  %call1 = call ptr @__errno_location() #9
  %3 = load i32, ptr %call1, align 4
  %call2 = call ptr @strerror(i32 noundef %3) #10
  %call3 = call i32 @puts(ptr noundef %call2)
  br label %if.end
if.end:
  %4 = load ptr, ptr %bytes.addr, align 8
  %5 = load ptr, ptr %file, align 8
  %call4 = call i64 @fread(ptr noundef %4, i64 noundef 1, i64 noundef 9, ptr noundef %5)
  %6 = load ptr, ptr %bytes.addr, align 8
  %call5 = call i64 @read(i32 noundef 0, ptr noundef %6, i64 noundef 9)
  %add = add i64 %call4, %call5
  %7 = load ptr, ptr %bytes.addr, align 8
  %call6 = call i64 @write(i32 noundef 1, ptr noundef %7, i64 noundef 9)
  %add7 = add i64 %add, %call6
  store i64 %add7, ptr %count, align 8
  %8 = load i64, ptr %count, align 8
  %9 = load ptr, ptr %file, align 8
  %call8 = call i32 @fclose(ptr noundef %9)
  %conv = sext i32 %call8 to i64
  %add9 = add nsw i64 %8, %conv
  ret i64 %add9
}
declare noalias ptr @fopen(ptr noundef, ptr noundef) #1
declare void @perror(ptr noundef) #1
declare i32 @puts(ptr noundef) #1
declare ptr @strerror(i32 noundef) #3
declare i64 @fread(ptr noundef, i64 noundef, i64 noundef, ptr noundef) #1
declare i64 @read(i32 noundef, ptr noundef, i64 noundef) #1
declare i64 @write(i32 noundef, ptr noundef, i64 noundef) #1
declare i32 @fclose(ptr noundef) #1
define dso_local double @waves(double noundef %x, float noundef %y) #0 {
entry:
  %x.addr = alloca double, align 8
  %y.addr = alloca float, align 4
  store double %x, ptr %x.addr, align 8
  store float %y, ptr %y.addr, align 4
  %0 = load double, ptr %x.addr, align 8
  %call = call double @sin(double noundef %0) #10
  %1 = load double, ptr %x.addr, align 8
  %call1 = call double @cos(double noundef %1) #10
  %add = fadd double %call, %call1
  %2 = load double, ptr %x.addr, align 8
  %3 = load float, ptr %y.addr, align 4
  %conv = fpext float %3 to double
  %call2 = call double @pow(double noundef %2, double noundef %conv) #10
  %add3 = fadd double %add, %call2
  %4 = load double, ptr %x.addr, align 8
  %call4 = call double @exp(double noundef %4) #10
  %add5 = fadd double %add3, %call4
  %5 = load double, ptr %x.addr, align 8
  %call6 = call double @log(double noundef %5) #10
  %add7 = fadd double %add5, %call6
  %6 = load float, ptr %y.addr, align 4
  %call8 = call float @atan2f(float noundef %6, float noundef 2.000000e+00) #10
  %conv9 = fpext float %call8 to double
  %add10 = fadd double %add7, %conv9
  %7 = load double, ptr %x.addr, align 8
  %8 = call double @llvm.round.f64(double %7)
  %add11 = fadd double %add10, %8
  ret double %add11
}
declare double @sin(double noundef) #3
declare double @cos(double noundef) #3
declare double @pow(double noundef, double noundef) #3
declare double @exp(double noundef) #3
declare double @log(double noundef) #3
declare float @atan2f(float noundef, float noundef) #3
declare double @llvm.round.f64(double) #4
define dso_local double @convert(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  store ptr %text, ptr %text.addr, align 8
  %0 = load ptr, ptr %text.addr, align 8
  %call = call double @strtod(ptr noundef %0, ptr noundef null) #10
  %1 = load ptr, ptr %text.addr, align 8
  %call1 = call double @atof(ptr noundef %1) #11
  %add = fadd double %call, %call1
  %2 = load ptr, ptr %text.addr, align 8
  %call2 = call i64 @atoll(ptr noundef %2) #11
  %conv = sitofp i64 %call2 to double
  %add3 = fadd double %add, %conv
  %3 = load ptr, ptr %text.addr, align 8
  %call4 = call i32 @strcasecmp(ptr noundef %3, ptr noundef @.str.3) #11
  %conv5 = sitofp i32 %call4 to double
  %add6 = fadd double %add3, %conv5
  ret double %add6
}
declare double @strtod(ptr noundef, ptr noundef) #3
declare double @atof(ptr noundef) #5
declare i64 @atoll(ptr noundef) #5
declare i32 @strcasecmp(ptr noundef, ptr noundef) #5
define dso_local i32 @roll() #0 {
entry:
  %call = call i64 @time(ptr noundef null) #10
  %conv = trunc i64 %call to i32
  call void @srand(i32 noundef %conv) #10
  %call1 = call i32 @rand() #10
  %rem = srem i32 %call1, 6
  %conv2 = sext i32 %rem to i64
  %call3 = call i64 @clock() #10
  %add = add nsw i64 %conv2, %call3
  %call4 = call ptr @getenv(ptr noundef @.str.4) #10
  %tobool = icmp ne ptr %call4, null
  %lnot = xor i1 %tobool, true
  %lnot.ext = zext i1 %lnot to i32
  %conv5 = sext i32 %lnot.ext to i64
  %add6 = add nsw i64 %add, %conv5
  %conv7 = trunc i64 %add6 to i32
  ret i32 %conv7
}
declare void @srand(i32 noundef) #3
declare i64 @time(ptr noundef) #3
declare i32 @rand() #3
declare i64 @clock() #3
declare ptr @getenv(ptr noundef) #3
define dso_local ptr @copy_start(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  store ptr %text, ptr %text.addr, align 8
  %0 = load ptr, ptr %text.addr, align 8
  %call = call noalias ptr @strndup(ptr noundef %0, i64 noundef 4) #10
  %call1 = call noalias align 16 ptr @aligned_alloc(i64 noundef 16, i64 noundef 32) #12
  %1 = ptrtoint ptr %call1 to i64
  %rem = srem i64 %1, 16
  %add.ptr = getelementptr inbounds i8, ptr %call, i64 %rem
  ret ptr %add.ptr
}
declare noalias ptr @strndup(ptr noundef, i64 noundef) #3
declare noalias ptr @aligned_alloc(i64 noundef, i64 noundef) #6
define dso_local i32 @jump(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %call = call i32 @_setjmp(ptr noundef @escape) #13
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  %0 = load i32, ptr %n.addr, align 4
  ret i32 %0
if.end:
  call void @longjmp(ptr noundef @escape, i32 noundef 1) #14
  unreachable
}
declare i32 @_setjmp(ptr noundef) #7
declare void @longjmp(ptr noundef, i32 noundef) #8
define internal void @start() #0 {
entry:
  %call = call i32 @sensor(i32 noundef 0, ptr noundef @.str.5)
  store i32 %call, ptr @limit, align 4
  ret void
}
define internal void @stop() #0 {
entry:
  %call = call i32 @putchar(i32 noundef 46)
  ret void
}
declare i32 @putchar(i32 noundef) #1
define dso_local i32 @main(i32 noundef %count, ptr noundef %words) #0 {
entry:
  %retval = alloca i32, align 4
  %count.addr = alloca i32, align 4
  %words.addr = alloca ptr, align 8
  store i32 0, ptr %retval, align 4
  store i32 %count, ptr %count.addr, align 4
  store ptr %words, ptr %words.addr, align 8
  %0 = load i32, ptr %count.addr, align 4
  %cmp = icmp slt i32 %0, 3
  br i1 %cmp, label %if.then, label %if.else
if.then:
  br label %if.end
if.else:
  call void @__assert_fail(ptr noundef @.str.6, ptr noundef @.str.7, i32 noundef 52, ptr noundef @__PRETTY_FUNCTION__.main) #14
  unreachable
if.end:
  %call = call i32 @atexit(ptr noundef @goodbye) #10
  %tobool = icmp ne i32 %call, 0
  br i1 %tobool, label %if.then1, label %if.end2
if.then1:
  call void @exit(i32 noundef 2) #14
  unreachable
if.end2:
  %1 = load ptr, ptr %words.addr, align 8
  %arrayidx = getelementptr inbounds ptr, ptr %1, i64 1
  %2 = load ptr, ptr %arrayidx, align 8
  %call3 = call i32 @atoi(ptr noundef %2) #11
  %call4 = call i32 @read_sensors(i32 noundef %call3)
  %add = add nsw i32 %call4, 1
  ret i32 %add
}
declare void @__assert_fail(ptr noundef, ptr noundef, i32 noundef, ptr noundef) #8
declare i32 @atexit(ptr noundef) #3
define internal void @goodbye() #0 {
entry:
  %call = call i32 (ptr, ...) @printf(ptr noundef @.str.8, double noundef 1.500000e+00)
  ret void
}
declare void @exit(i32 noundef) #8
declare i32 @atoi(ptr noundef) #5
declare i32 @printf(ptr noundef, ...) #1
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nounwind willreturn memory(none) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind returns_twice "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { noreturn nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind willreturn memory(none) }
attributes #10 = { nounwind }
attributes #11 = { nounwind willreturn memory(read) }
attributes #12 = { nounwind allocsize(1) }
attributes #13 = { nounwind returns_twice }
attributes #14 = { noreturn nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
