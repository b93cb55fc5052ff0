source_filename = "modular-power.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @power(i64 noundef %base, i64 noundef %exponent, i64 noundef %modulus) #0 {
entry:
  %base.addr = alloca i64, align 8
  %exponent.addr = alloca i64, align 8
  %modulus.addr = alloca i64, align 8
  %result = alloca i64, align 8
  store i64 %base, ptr %base.addr, align 8
  store i64 %exponent, ptr %exponent.addr, align 8
  store i64 %modulus, ptr %modulus.addr, align 8
  store i64 1, ptr %result, align 8
  br label %for.cond
for.cond:
  %0 = load i64, ptr %exponent.addr, align 8
  %tobool = icmp ne i64 %0, 0
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %1 = load i64, ptr %exponent.addr, align 8
  %and = and i64 %1, 1
  %tobool1 = icmp ne i64 %and, 0
  br i1 %tobool1, label %if.then, label %if.end
if.then:
  %2 = load i64, ptr %result, align 8
  %conv = zext i64 %2 to i128
  %3 = load i64, ptr %base.addr, align 8
  %conv2 = zext i64 %3 to i128
  %mul = mul i128 %conv, %conv2
  %4 = load i64, ptr %modulus.addr, align 8
  %conv3 = zext i64 %4 to i128
  %rem = urem i128 %mul, %conv3
  %conv4 = trunc i128 %rem to i64
  store i64 %conv4, ptr %result, align 8
  br label %if.end
if.end:
  %5 = load i64, ptr %base.addr, align 8
  %conv5 = zext i64 %5 to i128
  %6 = load i64, ptr %base.addr, align 8
  %conv6 = zext i64 %6 to i128
  %mul7 = mul i128 %conv5, %conv6
  %7 = load i64, ptr %modulus.addr, align 8
  %conv8 = zext i64 %7 to i128
  %rem9 = urem i128 %mul7, %conv8
  %conv10 = trunc i128 %rem9 to i64
  store i64 %conv10, ptr %base.addr, align 8
  br label %for.inc
for.inc:
  %8 = load i64, ptr %exponent.addr, align 8
  %shr = lshr i64 %8, 1
  store i64 %shr, ptr %exponent.addr, align 8
  br label %for.cond, !llvm.loop !5
for.end:
  %9 = load i64, ptr %result, align 8
  ret i64 %9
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
