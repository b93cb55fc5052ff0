source_filename = "parse-integer.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @parse(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  %sign = alloca i64, align 8
  %value = alloca i64, align 8
  store ptr %text, ptr %text.addr, align 8
  store i64 1, ptr %sign, align 8
  store i64 0, ptr %value, align 8
  br label %while.cond
while.cond:
  %0 = load ptr, ptr %text.addr, align 8
  %1 = load i8, ptr %0, align 1
  %conv = sext i8 %1 to i32
  %cmp = icmp eq i32 %conv, 32
  br i1 %cmp, label %while.body, label %while.end
while.body:
  %2 = load ptr, ptr %text.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %2, i32 1
  store ptr %incdec.ptr, ptr %text.addr, align 8
  br label %while.cond, !llvm.loop !5
while.end:
  %3 = load ptr, ptr %text.addr, align 8
  %4 = load i8, ptr %3, align 1
  %conv2 = sext i8 %4 to i32
  switch i32 %conv2, label %sw.epilog [
    i32 45, label %sw.bb
    i32 43, label %sw.bb3
  ]
sw.bb:
  store i64 -1, ptr %sign, align 8
  br label %sw.bb3
sw.bb3:
  %5 = load ptr, ptr %text.addr, align 8
  %incdec.ptr4 = getelementptr inbounds nuw i8, ptr %5, i32 1
  store ptr %incdec.ptr4, ptr %text.addr, align 8
  br label %sw.epilog
sw.epilog:
  br label %for.cond
for.cond:
  %6 = load ptr, ptr %text.addr, align 8
  %7 = load i8, ptr %6, align 1
  %conv5 = sext i8 %7 to i32
  %cmp6 = icmp sge i32 %conv5, 48
  br i1 %cmp6, label %land.rhs, label %land.end
land.rhs:
  %8 = load ptr, ptr %text.addr, align 8
  %9 = load i8, ptr %8, align 1
  %conv8 = sext i8 %9 to i32
  %cmp9 = icmp sle i32 %conv8, 57
  br label %land.end
land.end:
  %10 = phi i1 [ false, %for.cond ], [ %cmp9, %land.rhs ]
  br i1 %10, label %for.body, label %for.end
for.body:
  %11 = load i64, ptr %value, align 8
  %mul = mul nsw i64 10, %11
  %12 = load ptr, ptr %text.addr, align 8
  %13 = load i8, ptr %12, align 1
  %conv11 = sext i8 %13 to i32
  %sub = sub nsw i32 %conv11, 48
  %conv12 = sext i32 %sub to i64
  %add = add nsw i64 %mul, %conv12
  store i64 %add, ptr %value, align 8
  br label %for.inc
for.inc:
  %14 = load ptr, ptr %text.addr, align 8
  %incdec.ptr13 = getelementptr inbounds nuw i8, ptr %14, i32 1
  store ptr %incdec.ptr13, ptr %text.addr, align 8
  br label %for.cond, !llvm.loop !7
for.end:
  %15 = load i64, ptr %sign, align 8
  %16 = load i64, ptr %value, align 8
  %mul14 = mul nsw i64 %15, %16
  ret i64 %mul14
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
