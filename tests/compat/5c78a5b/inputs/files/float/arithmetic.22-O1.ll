source_filename = "arithmetic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local noundef double @sum(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = fadd double %0, %1
  ret double %3
}
define dso_local noundef float @quotient(float noundef %0, float noundef %1) local_unnamed_addr #0 {
  %3 = fdiv float %0, %1
  ret float %3
}
define dso_local double @newton(double noundef %0) local_unnamed_addr #1 {
  br label %5
2:
  %3 = tail call double @sqrt(double noundef %0) #4, !tbaa !4
  %4 = fsub double %10, %3
  ret double %4
5:
  %6 = phi i32 [ 0, %1 ], [ %11, %5 ]
  %7 = phi double [ %0, %1 ], [ %10, %5 ]
  %8 = fdiv double %0, %7
  %9 = fadd double %7, %8
  %10 = fmul double %9, 5.000000e-01
  %11 = add nuw nsw i32 %6, 1
  %12 = icmp eq i32 %11, 4
  br i1 %12, label %2, label %5, !llvm.loop !8
}
declare double @sqrt(double noundef) local_unnamed_addr #2
define dso_local noundef double @rounded(double noundef %0) local_unnamed_addr #0 {
  %2 = tail call double @llvm.floor.f64(double %0)
  %3 = tail call double @llvm.ceil.f64(double %0)
  %4 = tail call double @llvm.fmuladd.f64(double %3, double 1.000000e+01, double %2)
  %5 = tail call double @llvm.trunc.f64(double %0)
  %6 = tail call double @llvm.fmuladd.f64(double %5, double 1.000000e+02, double %4)
  %7 = tail call double @llvm.round.f64(double %0)
  %8 = tail call double @llvm.fmuladd.f64(double %7, double 1.000000e+03, double %6)
  %9 = tail call double @llvm.rint.f64(double %0)
  %10 = tail call double @llvm.fmuladd.f64(double %9, double 1.000000e+04, double %8)
  ret double %10
}
declare double @llvm.floor.f64(double) #3
declare double @llvm.ceil.f64(double) #3
declare double @llvm.fmuladd.f64(double, double, double) #3
declare double @llvm.trunc.f64(double) #3
declare double @llvm.round.f64(double) #3
declare double @llvm.rint.f64(double) #3
define dso_local noundef double @fused(double noundef %0, double noundef %1, double noundef %2) local_unnamed_addr #0 {
  %4 = tail call double @llvm.fma.f64(double %0, double %1, double %2)
  ret double %4
}
declare double @llvm.fma.f64(double, double, double) #3
define dso_local range(i32 0, 16) i32 @ordered(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = fcmp olt double %0, %1
  %4 = zext i1 %3 to i32
  %5 = fcmp oge double %0, %1
  %6 = select i1 %5, i32 2, i32 0
  %7 = or disjoint i32 %6, %4
  %8 = fcmp une double %0, %1
  %9 = select i1 %8, i32 4, i32 0
  %10 = or disjoint i32 %7, %9
  %11 = fcmp uno double %0, %1
  %12 = select i1 %11, i32 8, i32 0
  %13 = or disjoint i32 %10, %12
  ret i32 %13
}
define dso_local noundef double @converted(i64 noundef %0) local_unnamed_addr #0 {
  %2 = uitofp i64 %0 to float
  %3 = fpext float %2 to double
  %4 = uitofp i64 %0 to double
  %5 = fdiv double %4, 3.000000e+00
  %6 = fsub double %3, %5
  %7 = sitofp i64 %0 to double
  %8 = fadd double %6, %7
  ret double %8
}
define dso_local i32 @truncated(double noundef %0) local_unnamed_addr #0 {
  %2 = fptosi double %0 to i32
  ret i32 %2
}
define dso_local double @extended(i32 noundef %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to x86_fp80
  %3 = fdiv x86_fp80 0xK3FFF8000000000000000, %2
  %4 = fptrunc x86_fp80 %3 to double
  %5 = fpext double %4 to x86_fp80
  %6 = fsub x86_fp80 %3, %5
  %7 = fmul x86_fp80 %6, 0xK4041AD78EBC5AC620000
  %8 = fptrunc x86_fp80 %7 to double
  ret double %8
}
define dso_local noundef double @signs(double noundef %0, double noundef %1) local_unnamed_addr #0 {
  %3 = tail call double @llvm.copysign.f64(double %1, double %0)
  %4 = tail call double @llvm.fabs.f64(double %0)
  %5 = tail call double @llvm.minnum.f64(double %0, double %1)
  %6 = tail call double @llvm.maxnum.f64(double %0, double %1)
  %7 = fneg double %6
  %8 = fdiv double %5, %7
  %9 = tail call double @llvm.fmuladd.f64(double %3, double %4, double %8)
  ret double %9
}
declare double @llvm.copysign.f64(double, double) #3
declare double @llvm.fabs.f64(double) #3
declare double @llvm.minnum.f64(double, double) #3
declare double @llvm.maxnum.f64(double, double) #3
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree norecurse nounwind memory(errnomem: write) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(errnomem: write) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
