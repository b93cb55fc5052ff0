source_filename = "arithmetic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local double @sum(double noundef %a, double noundef %b) #0 {
entry:
  %a.addr = alloca double, align 8
  %b.addr = alloca double, align 8
  store double %a, ptr %a.addr, align 8
  store double %b, ptr %b.addr, align 8
  %0 = load double, ptr %a.addr, align 8
  %1 = load double, ptr %b.addr, align 8
  %add = fadd double %0, %1
  ret double %add
}
define dso_local float @quotient(float noundef %a, float noundef %b) #0 {
entry:
  %a.addr = alloca float, align 4
  %b.addr = alloca float, align 4
  store float %a, ptr %a.addr, align 4
  store float %b, ptr %b.addr, align 4
  %0 = load float, ptr %a.addr, align 4
  %1 = load float, ptr %b.addr, align 4
  %div = fdiv float %0, %1
  ret float %div
}
define dso_local double @newton(double noundef %square) #0 {
entry:
  %square.addr = alloca double, align 8
  %root = alloca double, align 8
  %i = alloca i32, align 4
  store double %square, ptr %square.addr, align 8
  %0 = load double, ptr %square.addr, align 8
  store double %0, ptr %root, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %1 = load i32, ptr %i, align 4
  %cmp = icmp slt i32 %1, 4
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load double, ptr %root, align 8
  %3 = load double, ptr %square.addr, align 8
  %4 = load double, ptr %root, align 8
  %div = fdiv double %3, %4
  %add = fadd double %2, %div
  %div1 = fdiv double %add, 2.000000e+00
  store double %div1, ptr %root, align 8
  br label %for.inc
for.inc:
  %5 = load i32, ptr %i, align 4
  %inc = add nsw i32 %5, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %6 = load double, ptr %root, align 8
  %7 = load double, ptr %square.addr, align 8
  %call = call double @sqrt(double noundef %7) #3
  %sub = fsub double %6, %call
  ret double %sub
}
declare double @sqrt(double noundef) #1
define dso_local double @rounded(double noundef %x) #0 {
entry:
  %x.addr = alloca double, align 8
  store double %x, ptr %x.addr, align 8
  %0 = load double, ptr %x.addr, align 8
  %1 = call double @llvm.floor.f64(double %0)
  %2 = load double, ptr %x.addr, align 8
  %3 = call double @llvm.ceil.f64(double %2)
  %4 = call double @llvm.fmuladd.f64(double 1.000000e+01, double %3, double %1)
  %5 = load double, ptr %x.addr, align 8
  %6 = call double @llvm.trunc.f64(double %5)
  %7 = call double @llvm.fmuladd.f64(double 1.000000e+02, double %6, double %4)
  %8 = load double, ptr %x.addr, align 8
  %9 = call double @llvm.round.f64(double %8)
  %10 = call double @llvm.fmuladd.f64(double 1.000000e+03, double %9, double %7)
  %11 = load double, ptr %x.addr, align 8
  %12 = call double @llvm.rint.f64(double %11)
  %13 = call double @llvm.fmuladd.f64(double 1.000000e+04, double %12, double %10)
  ret double %13
}
declare double @llvm.floor.f64(double) #2
declare double @llvm.ceil.f64(double) #2
declare double @llvm.fmuladd.f64(double, double, double) #2
declare double @llvm.trunc.f64(double) #2
declare double @llvm.round.f64(double) #2
declare double @llvm.rint.f64(double) #2
define dso_local double @fused(double noundef %a, double noundef %b, double noundef %c) #0 {
entry:
  %a.addr = alloca double, align 8
  %b.addr = alloca double, align 8
  %c.addr = alloca double, align 8
  store double %a, ptr %a.addr, align 8
  store double %b, ptr %b.addr, align 8
  store double %c, ptr %c.addr, align 8
  %0 = load double, ptr %a.addr, align 8
  %1 = load double, ptr %b.addr, align 8
  %2 = load double, ptr %c.addr, align 8
  %3 = call double @llvm.fma.f64(double %0, double %1, double %2)
  ret double %3
}
declare double @llvm.fma.f64(double, double, double) #2
define dso_local i32 @ordered(double noundef %a, double noundef %b) #0 {
entry:
  %a.addr = alloca double, align 8
  %b.addr = alloca double, align 8
  store double %a, ptr %a.addr, align 8
  store double %b, ptr %b.addr, align 8
  %0 = load double, ptr %a.addr, align 8
  %1 = load double, ptr %b.addr, align 8
  %cmp = fcmp olt double %0, %1
  %conv = zext i1 %cmp to i32
  %2 = load double, ptr %a.addr, align 8
  %3 = load double, ptr %b.addr, align 8
  %cmp1 = fcmp oge double %2, %3
  %conv2 = zext i1 %cmp1 to i32
  %shl = shl i32 %conv2, 1
  %or = or i32 %conv, %shl
  %4 = load double, ptr %a.addr, align 8
  %5 = load double, ptr %b.addr, align 8
  %cmp3 = fcmp une double %4, %5
  %conv4 = zext i1 %cmp3 to i32
  %shl5 = shl i32 %conv4, 2
  %or6 = or i32 %or, %shl5
  %6 = load double, ptr %a.addr, align 8
  %7 = load double, ptr %b.addr, align 8
  %cmp7 = fcmp uno double %6, %7
  %8 = zext i1 %cmp7 to i32
  %shl8 = shl i32 %8, 3
  %or9 = or i32 %or6, %shl8
  ret i32 %or9
}
define dso_local double @converted(i64 noundef %n) #0 {
entry:
  %n.addr = alloca i64, align 8
  store i64 %n, ptr %n.addr, align 8
  %0 = load i64, ptr %n.addr, align 8
  %conv = uitofp i64 %0 to float
  %conv1 = fpext float %conv to double
  %1 = load i64, ptr %n.addr, align 8
  %conv2 = uitofp i64 %1 to double
  %div = fdiv double %conv2, 3.000000e+00
  %sub = fsub double %conv1, %div
  %2 = load i64, ptr %n.addr, align 8
  %conv3 = sitofp i64 %2 to double
  %add = fadd double %sub, %conv3
  ret double %add
}
define dso_local i32 @truncated(double noundef %x) #0 {
entry:
  %x.addr = alloca double, align 8
  store double %x, ptr %x.addr, align 8
  %0 = load double, ptr %x.addr, align 8
  %conv = fptosi double %0 to i32
  ret i32 %conv
}
define dso_local double @extended(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %third = alloca x86_fp80, align 16
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %conv = sitofp i32 %0 to x86_fp80
  %div = fdiv x86_fp80 0xK3FFF8000000000000000, %conv
  store x86_fp80 %div, ptr %third, align 16
  %1 = load x86_fp80, ptr %third, align 16
  %2 = load x86_fp80, ptr %third, align 16
  %conv1 = fptrunc x86_fp80 %2 to double
  %conv2 = fpext double %conv1 to x86_fp80
  %sub = fsub x86_fp80 %1, %conv2
  %mul = fmul x86_fp80 %sub, 0xK4041AD78EBC5AC620000
  %conv3 = fptrunc x86_fp80 %mul to double
  ret double %conv3
}
define dso_local double @signs(double noundef %a, double noundef %b) #0 {
entry:
  %a.addr = alloca double, align 8
  %b.addr = alloca double, align 8
  store double %a, ptr %a.addr, align 8
  store double %b, ptr %b.addr, align 8
  %0 = load double, ptr %b.addr, align 8
  %1 = load double, ptr %a.addr, align 8
  %2 = call double @llvm.copysign.f64(double %0, double %1)
  %3 = load double, ptr %a.addr, align 8
  %4 = call double @llvm.fabs.f64(double %3)
  %5 = load double, ptr %a.addr, align 8
  %6 = load double, ptr %b.addr, align 8
  %7 = call double @llvm.minnum.f64(double %5, double %6)
  %8 = load double, ptr %a.addr, align 8
  %9 = load double, ptr %b.addr, align 8
  %10 = call double @llvm.maxnum.f64(double %8, double %9)
  %fneg = fneg double %10
  %div = fdiv double %7, %fneg
  %11 = call double @llvm.fmuladd.f64(double %2, double %4, double %div)
  ret double %11
}
declare double @llvm.copysign.f64(double, double) #2
declare double @llvm.fabs.f64(double) #2
declare double @llvm.minnum.f64(double, double) #2
declare double @llvm.maxnum.f64(double, double) #2
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
