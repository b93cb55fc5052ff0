source_filename = "printf.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [30 x i8] c"%d %u %x %X %o %ld %hhu %lli\0A\00", align 1
@.str.1 = private unnamed_addr constant [35 x i8] c"[%5d|%-5d|%05d|%+d|%#x|%5.3d|%*d]\0A\00", align 1
@.str.2 = private unnamed_addr constant [22 x i8] c"%s|%.3s|%7s|%c|100%%\0A\00", align 1
@.str.3 = private unnamed_addr constant [13 x i8] c"%d argument\0A\00", align 1
define dso_local i32 @integers(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %1 = load i32, ptr %n.addr, align 4
  %2 = load i32, ptr %n.addr, align 4
  %3 = load i32, ptr %n.addr, align 4
  %4 = load i32, ptr %n.addr, align 4
  %5 = load i32, ptr %n.addr, align 4
  %conv = sext i32 %5 to i64
  %mul = mul nsw i64 %conv, 1000000000000
  %6 = load i32, ptr %n.addr, align 4
  %7 = load i32, ptr %n.addr, align 4
  %conv1 = sext i32 %7 to i64
  %add = add nsw i64 0, %conv1
  %call = call i32 (ptr, ...) @printf(ptr noundef @.str, i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3, i32 noundef %4, i64 noundef %mul, i32 noundef %6, i64 noundef %add)
  ret i32 %call
}
declare i32 @printf(ptr noundef, ...) #1
define dso_local i32 @padding(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %1 = load i32, ptr %n.addr, align 4
  %2 = load i32, ptr %n.addr, align 4
  %3 = load i32, ptr %n.addr, align 4
  %4 = load i32, ptr %n.addr, align 4
  %5 = load i32, ptr %n.addr, align 4
  %6 = load i32, ptr %n.addr, align 4
  %call = call i32 (ptr, ...) @printf(ptr noundef @.str.1, i32 noundef %0, i32 noundef %1, i32 noundef %2, i32 noundef %3, i32 noundef %4, i32 noundef %5, i32 noundef 6, i32 noundef %6)
  ret i32 %call
}
define dso_local i32 @text(ptr noundef %word) #0 {
entry:
  %word.addr = alloca ptr, align 8
  store ptr %word, ptr %word.addr, align 8
  %0 = load ptr, ptr %word.addr, align 8
  %1 = load ptr, ptr %word.addr, align 8
  %2 = load ptr, ptr %word.addr, align 8
  %3 = load ptr, ptr %word.addr, align 8
  %4 = load i8, ptr %3, align 1
  %conv = sext i8 %4 to i32
  %call = call i32 (ptr, ...) @printf(ptr noundef @.str.2, ptr noundef %0, ptr noundef %1, ptr noundef %2, i32 noundef %conv)
  ret i32 %call
}
define dso_local i32 @main(i32 noundef %argc, ptr noundef %argv) #0 {
entry:
  %retval = alloca i32, align 4
  %argc.addr = alloca i32, align 4
  %argv.addr = alloca ptr, align 8
  store i32 0, ptr %retval, align 4
  store i32 %argc, ptr %argc.addr, align 4
  store ptr %argv, ptr %argv.addr, align 8
  %0 = load i32, ptr %argc.addr, align 4
  %call = call i32 (ptr, ...) @printf(ptr noundef @.str.3, i32 noundef %0)
  %1 = load ptr, ptr %argv.addr, align 8
  %2 = load i32, ptr %argc.addr, align 4
  %idxprom = sext i32 %2 to i64
  %arrayidx = getelementptr inbounds ptr, ptr %1, i64 %idxprom
  %3 = load ptr, ptr %arrayidx, align 8
  %cmp = icmp ne ptr %3, null
  br i1 %cmp, label %lor.end, label %lor.rhs
lor.rhs:
  %4 = load ptr, ptr %argv.addr, align 8
  %arrayidx1 = getelementptr inbounds ptr, ptr %4, i64 0
  %5 = load ptr, ptr %arrayidx1, align 8
  %arrayidx2 = getelementptr inbounds i8, ptr %5, i64 0
  %6 = load i8, ptr %arrayidx2, align 1
  %conv = sext i8 %6 to i32
  %cmp3 = icmp eq i32 %conv, 0
  br label %lor.end
lor.end:
  %7 = phi i1 [ true, %entry ], [ %cmp3, %lor.rhs ]
  %lor.ext = zext i1 %7 to i32
  ret i32 %lor.ext
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
