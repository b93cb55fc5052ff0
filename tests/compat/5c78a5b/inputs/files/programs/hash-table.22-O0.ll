source_filename = "hash-table.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i8, i32 }
@table = internal global [16 x %struct.anon] zeroinitializer, align 16
define dso_local i32 @distinct(i32 noundef %size, ptr noundef %keys) #0 {
entry:
  %size.addr = alloca i32, align 4
  %keys.addr = alloca ptr, align 8
  %added = alloca i32, align 4
  store i32 %size, ptr %size.addr, align 4
  store ptr %keys, ptr %keys.addr, align 8
  store i32 0, ptr %added, align 4
  br label %while.cond
while.cond:
  %0 = load i32, ptr %size.addr, align 4
  %dec = add nsw i32 %0, -1
  store i32 %dec, ptr %size.addr, align 4
  %tobool = icmp ne i32 %0, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %1 = load ptr, ptr %keys.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i32, ptr %1, i32 1
  store ptr %incdec.ptr, ptr %keys.addr, align 8
  %2 = load i32, ptr %1, align 4
  %call = call zeroext i1 @insert(i32 noundef %2)
  %conv = zext i1 %call to i32
  %3 = load i32, ptr %added, align 4
  %add = add nsw i32 %3, %conv
  store i32 %add, ptr %added, align 4
  br label %while.cond, !llvm.loop !5
while.end:
  %4 = load i32, ptr %added, align 4
  ret i32 %4
}
define internal zeroext i1 @insert(i32 noundef %key) #0 {
entry:
  %retval = alloca i1, align 1
  %key.addr = alloca i32, align 4
  %at = alloca i32, align 4
  store i32 %key, ptr %key.addr, align 4
  %0 = load i32, ptr %key.addr, align 4
  %rem = urem i32 %0, 16
  store i32 %rem, ptr %at, align 4
  br label %for.cond
for.cond:
  %1 = load i32, ptr %at, align 4
  %idxprom = zext i32 %1 to i64
  %arrayidx = getelementptr inbounds nuw [16 x %struct.anon], ptr @table, i64 0, i64 %idxprom
  %used = getelementptr inbounds nuw %struct.anon, ptr %arrayidx, i32 0, i32 0
  %2 = load i8, ptr %used, align 8
  %loadedv = trunc i8 %2 to i1
  br i1 %loadedv, label %for.body, label %for.end
for.body:
  %3 = load i32, ptr %at, align 4
  %idxprom1 = zext i32 %3 to i64
  %arrayidx2 = getelementptr inbounds nuw [16 x %struct.anon], ptr @table, i64 0, i64 %idxprom1
  %key3 = getelementptr inbounds nuw %struct.anon, ptr %arrayidx2, i32 0, i32 1
  %4 = load i32, ptr %key3, align 4
  %5 = load i32, ptr %key.addr, align 4
  %cmp = icmp eq i32 %4, %5
  br i1 %cmp, label %if.then, label %if.end
if.then:
  store i1 false, ptr %retval, align 1
  br label %return
if.end:
  br label %for.inc
for.inc:
  %6 = load i32, ptr %at, align 4
  %add = add i32 %6, 1
  %rem4 = urem i32 %add, 16
  store i32 %rem4, ptr %at, align 4
  br label %for.cond, !llvm.loop !7
for.end:
  %7 = load i32, ptr %at, align 4
  %idxprom5 = zext i32 %7 to i64
  %arrayidx6 = getelementptr inbounds nuw [16 x %struct.anon], ptr @table, i64 0, i64 %idxprom5
  %used7 = getelementptr inbounds nuw %struct.anon, ptr %arrayidx6, i32 0, i32 0
  store i8 1, ptr %used7, align 8
  %8 = load i32, ptr %key.addr, align 4
  %9 = load i32, ptr %at, align 4
  %idxprom8 = zext i32 %9 to i64
  %arrayidx9 = getelementptr inbounds nuw [16 x %struct.anon], ptr @table, i64 0, i64 %idxprom8
  %key10 = getelementptr inbounds nuw %struct.anon, ptr %arrayidx9, i32 0, i32 1
  store i32 %8, ptr %key10, align 4
  store i1 true, ptr %retval, align 1
  br label %return
return:
  %10 = load i1, ptr %retval, align 1
  ret i1 %10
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
