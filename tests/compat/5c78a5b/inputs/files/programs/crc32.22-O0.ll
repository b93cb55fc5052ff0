source_filename = "crc32.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @crc32(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  %crc = alloca i32, align 4
  %bit = alloca i32, align 4
  store ptr %text, ptr %text.addr, align 8
  store i32 -1, ptr %crc, align 4
  br label %for.cond
for.cond:
  %0 = load ptr, ptr %text.addr, align 8
  %1 = load i8, ptr %0, align 1
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %for.body, label %for.end8
for.body:
  %2 = load ptr, ptr %text.addr, align 8
  %3 = load i8, ptr %2, align 1
  %conv = zext i8 %3 to i32
  %4 = load i32, ptr %crc, align 4
  %xor = xor i32 %4, %conv
  store i32 %xor, ptr %crc, align 4
  store i32 0, ptr %bit, align 4
  br label %for.cond1
for.cond1:
  %5 = load i32, ptr %bit, align 4
  %cmp = icmp slt i32 %5, 8
  br i1 %cmp, label %for.body3, label %for.end
for.body3:
  %6 = load i32, ptr %crc, align 4
  %and = and i32 %6, 1
  %tobool4 = icmp ne i32 %and, 0
  br i1 %tobool4, label %cond.true, label %cond.false
cond.true:
  %7 = load i32, ptr %crc, align 4
  %shr = lshr i32 %7, 1
  %xor5 = xor i32 %shr, -306674912
  br label %cond.end
cond.false:
  %8 = load i32, ptr %crc, align 4
  %shr6 = lshr i32 %8, 1
  br label %cond.end
cond.end:
  %cond = phi i32 [ %xor5, %cond.true ], [ %shr6, %cond.false ]
  store i32 %cond, ptr %crc, align 4
  br label %for.inc
for.inc:
  %9 = load i32, ptr %bit, align 4
  %inc = add nsw i32 %9, 1
  store i32 %inc, ptr %bit, align 4
  br label %for.cond1, !llvm.loop !5
for.end:
  br label %for.inc7
for.inc7:
  %10 = load ptr, ptr %text.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %10, i32 1
  store ptr %incdec.ptr, ptr %text.addr, align 8
  br label %for.cond, !llvm.loop !7
for.end8:
  %11 = load i32, ptr %crc, align 4
  %not = xor i32 %11, -1
  ret i32 %not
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
