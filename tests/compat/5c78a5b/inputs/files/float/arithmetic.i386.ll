source_filename = "arithmetic.c"
target datalayout = "e-m:e-p:32:32-p270:32:32-p271:32:32-p272:64:64-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i386-unknown-linux-gnu"
define dso_local double @sum(double noundef %0, double noundef %1) #0 {
  %3 = alloca double, align 8
  %4 = alloca double, align 8
  store double %0, double* %3, align 8
  store double %1, double* %4, align 8
  %5 = load double, double* %3, align 8
  %6 = load double, double* %4, align 8
  %7 = fadd double %5, %6
  ret double %7
}
define dso_local float @quotient(float noundef %0, float noundef %1) #0 {
  %3 = alloca float, align 4
  %4 = alloca float, align 4
  store float %0, float* %3, align 4
  store float %1, float* %4, align 4
  %5 = load float, float* %3, align 4
  %6 = load float, float* %4, align 4
  %7 = fdiv float %5, %6
  ret float %7
}
define dso_local double @newton(double noundef %0) #0 {
  %2 = alloca double, align 8
  %3 = alloca double, align 8
  %4 = alloca i32, align 4
  store double %0, double* %2, align 8
  %5 = load double, double* %2, align 8
  store double %5, double* %3, align 8
  store i32 0, i32* %4, align 4
  br label %6
6:
  %7 = load i32, i32* %4, align 4
  %8 = icmp slt i32 %7, 4
  br i1 %8, label %9, label %19
9:
  %10 = load double, double* %3, align 8
  %11 = load double, double* %2, align 8
  %12 = load double, double* %3, align 8
  %13 = fdiv double %11, %12
  %14 = fadd double %10, %13
  %15 = fdiv double %14, 2.000000e+00
  store double %15, double* %3, align 8
  br label %16
16:
  %17 = load i32, i32* %4, align 4
  %18 = add nsw i32 %17, 1
  store i32 %18, i32* %4, align 4
  br label %6, !llvm.loop !6
19:
  %20 = load double, double* %3, align 8
  %21 = load double, double* %2, align 8
  %22 = call double @sqrt(double noundef %21) #3
  %23 = fsub double %20, %22
  ret double %23
}
declare double @sqrt(double noundef) #1
define dso_local double @rounded(double noundef %0) #0 {
  %2 = alloca double, align 8
  store double %0, double* %2, align 8
  %3 = load double, double* %2, align 8
  %4 = call double @llvm.floor.f64(double %3)
  %5 = load double, double* %2, align 8
  %6 = call double @llvm.ceil.f64(double %5)
  %7 = call double @llvm.fmuladd.f64(double 1.000000e+01, double %6, double %4)
  %8 = load double, double* %2, align 8
  %9 = call double @llvm.trunc.f64(double %8)
  %10 = call double @llvm.fmuladd.f64(double 1.000000e+02, double %9, double %7)
  %11 = load double, double* %2, align 8
  %12 = call double @llvm.round.f64(double %11)
  %13 = call double @llvm.fmuladd.f64(double 1.000000e+03, double %12, double %10)
  %14 = load double, double* %2, align 8
  %15 = call double @llvm.rint.f64(double %14)
  %16 = call double @llvm.fmuladd.f64(double 1.000000e+04, double %15, double %13)
  ret double %16
}
declare double @llvm.floor.f64(double) #2
declare double @llvm.ceil.f64(double) #2
declare double @llvm.fmuladd.f64(double, double, double) #2
declare double @llvm.trunc.f64(double) #2
declare double @llvm.round.f64(double) #2
declare double @llvm.rint.f64(double) #2
define dso_local double @fused(double noundef %0, double noundef %1, double noundef %2) #0 {
  %4 = alloca double, align 8
  %5 = alloca double, align 8
  %6 = alloca double, align 8
  store double %0, double* %4, align 8
  store double %1, double* %5, align 8
  store double %2, double* %6, align 8
  %7 = load double, double* %4, align 8
  %8 = load double, double* %5, align 8
  %9 = load double, double* %6, align 8
  %10 = call double @llvm.fma.f64(double %7, double %8, double %9)
  ret double %10
}
declare double @llvm.fma.f64(double, double, double) #2
define dso_local i32 @ordered(double noundef %0, double noundef %1) #0 {
  %3 = alloca double, align 8
  %4 = alloca double, align 8
  store double %0, double* %3, align 8
  store double %1, double* %4, align 8
  %5 = load double, double* %3, align 8
  %6 = load double, double* %4, align 8
  %7 = fcmp olt double %5, %6
  %8 = zext i1 %7 to i32
  %9 = load double, double* %3, align 8
  %10 = load double, double* %4, align 8
  %11 = fcmp oge double %9, %10
  %12 = zext i1 %11 to i32
  %13 = shl i32 %12, 1
  %14 = or i32 %8, %13
  %15 = load double, double* %3, align 8
  %16 = load double, double* %4, align 8
  %17 = fcmp une double %15, %16
  %18 = zext i1 %17 to i32
  %19 = shl i32 %18, 2
  %20 = or i32 %14, %19
  %21 = load double, double* %3, align 8
  %22 = load double, double* %4, align 8
  %23 = fcmp uno double %21, %22
  %24 = zext i1 %23 to i32
  %25 = shl i32 %24, 3
  %26 = or i32 %20, %25
  ret i32 %26
}
define dso_local double @converted(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = uitofp i32 %3 to float
  %5 = fpext float %4 to double
  %6 = load i32, i32* %2, align 4
  %7 = uitofp i32 %6 to double
  %8 = fdiv double %7, 3.000000e+00
  %9 = fsub double %5, %8
  %10 = load i32, i32* %2, align 4
  %11 = sitofp i32 %10 to double
  %12 = fadd double %9, %11
  ret double %12
}
define dso_local i32 @truncated(double noundef %0) #0 {
  %2 = alloca double, align 8
  store double %0, double* %2, align 8
  %3 = load double, double* %2, align 8
  %4 = fptosi double %3 to i32
  ret i32 %4
}
define dso_local double @extended(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  %3 = alloca x86_fp80, align 4
  store i32 %0, i32* %2, align 4
  %4 = load i32, i32* %2, align 4
  %5 = sitofp i32 %4 to x86_fp80
  %6 = fdiv x86_fp80 0xK3FFF8000000000000000, %5
  store x86_fp80 %6, x86_fp80* %3, align 4
  %7 = load x86_fp80, x86_fp80* %3, align 4
  %8 = load x86_fp80, x86_fp80* %3, align 4
  %9 = fptrunc x86_fp80 %8 to double
  %10 = fpext double %9 to x86_fp80
  %11 = fsub x86_fp80 %7, %10
  %12 = fmul x86_fp80 %11, 0xK4041AD78EBC5AC620000
  %13 = fptrunc x86_fp80 %12 to double
  ret double %13
}
define dso_local double @signs(double noundef %0, double noundef %1) #0 {
  %3 = alloca double, align 8
  %4 = alloca double, align 8
  store double %0, double* %3, align 8
  store double %1, double* %4, align 8
  %5 = load double, double* %4, align 8
  %6 = load double, double* %3, align 8
  %7 = call double @llvm.copysign.f64(double %5, double %6)
  %8 = load double, double* %3, align 8
  %9 = call double @llvm.fabs.f64(double %8)
  %10 = load double, double* %3, align 8
  %11 = load double, double* %4, align 8
  %12 = call double @llvm.minnum.f64(double %10, double %11)
  %13 = load double, double* %3, align 8
  %14 = load double, double* %4, align 8
  %15 = call double @llvm.maxnum.f64(double %13, double %14)
  %16 = fneg double %15
  %17 = fdiv double %12, %16
  %18 = call double @llvm.fmuladd.f64(double %7, double %9, double %17)
  ret double %18
}
declare double @llvm.copysign.f64(double, double) #2
declare double @llvm.fabs.f64(double) #2
declare double @llvm.minnum.f64(double, double) #2
declare double @llvm.maxnum.f64(double, double) #2
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readnone speculatable willreturn }
attributes #3 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}
!0 = !{i32 1, !"NumRegisterParameters", i32 0}
!1 = !{i32 1, !"wchar_size", i32 4}
!2 = !{i32 7, !"PIC Level", i32 2}
!3 = !{i32 7, !"PIE Level", i32 2}
!4 = !{i32 7, !"uwtable", i32 1}
!5 = !{i32 7, !"frame-pointer", i32 2}
!6 = distinct !{!6, !7}
!7 = !{!"llvm.loop.mustprogress"}
