source_filename = "arithmetic.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local double @sum(double noundef %a, double noundef %b) local_unnamed_addr #0 {
entry:
  %add = fadd double %a, %b
  ret double %add
}
define dso_local float @quotient(float noundef %a, float noundef %b) local_unnamed_addr #0 {
entry:
  %div = fdiv float %a, %b
  ret float %div
}
define dso_local double @newton(double noundef %square) local_unnamed_addr #1 {
entry:
  br label %for.body
for.cond.cleanup:
  %call = call double @sqrt(double noundef %square) #5
  %sub = fsub double %div1, %call
  ret double %sub
for.body:
  %i.010 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %root.09 = phi double [ %square, %entry ], [ %div1, %for.body ]
  %div = fdiv double %square, %root.09
  %add = fadd double %root.09, %div
  %div1 = fmul double %add, 5.000000e-01
  %inc = add nuw nsw i32 %i.010, 1
  %exitcond.not = icmp eq i32 %inc, 4
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !4
}
declare double @sqrt(double noundef) local_unnamed_addr #2
define dso_local double @rounded(double noundef %x) local_unnamed_addr #3 {
entry:
  %0 = call double @llvm.floor.f64(double %x)
  %1 = call double @llvm.ceil.f64(double %x)
  %2 = call double @llvm.fmuladd.f64(double %1, double 1.000000e+01, double %0)
  %3 = call double @llvm.trunc.f64(double %x)
  %4 = call double @llvm.fmuladd.f64(double %3, double 1.000000e+02, double %2)
  %5 = call double @llvm.round.f64(double %x)
  %6 = call double @llvm.fmuladd.f64(double %5, double 1.000000e+03, double %4)
  %7 = call double @llvm.rint.f64(double %x)
  %8 = call double @llvm.fmuladd.f64(double %7, double 1.000000e+04, double %6)
  ret double %8
}
declare double @llvm.floor.f64(double) #4
declare double @llvm.ceil.f64(double) #4
declare double @llvm.fmuladd.f64(double, double, double) #4
declare double @llvm.trunc.f64(double) #4
declare double @llvm.round.f64(double) #4
declare double @llvm.rint.f64(double) #4
define dso_local double @fused(double noundef %a, double noundef %b, double noundef %c) local_unnamed_addr #3 {
entry:
  %0 = call double @llvm.fma.f64(double %a, double %b, double %c)
  ret double %0
}
declare double @llvm.fma.f64(double, double, double) #4
define dso_local i32 @ordered(double noundef %a, double noundef %b) local_unnamed_addr #0 {
entry:
  %cmp = fcmp olt double %a, %b
  %conv = zext i1 %cmp to i32
  %cmp1 = fcmp oge double %a, %b
  %shl = select i1 %cmp1, i32 2, i32 0
  %or = or i32 %shl, %conv
  %cmp3 = fcmp une double %a, %b
  %shl5 = select i1 %cmp3, i32 4, i32 0
  %or6 = or i32 %or, %shl5
  %cmp7 = fcmp uno double %a, %b
  %shl8 = select i1 %cmp7, i32 8, i32 0
  %or9 = or i32 %or6, %shl8
  ret i32 %or9
}
define dso_local double @converted(i64 noundef %n) local_unnamed_addr #0 {
entry:
  %conv = uitofp i64 %n to float
  %conv1 = fpext float %conv to double
  %conv2 = uitofp i64 %n to double
  %div = fdiv double %conv2, 3.000000e+00
  %sub = fsub double %conv1, %div
  %conv3 = sitofp i64 %n to double
  %add = fadd double %sub, %conv3
  ret double %add
}
define dso_local i32 @truncated(double noundef %x) local_unnamed_addr #0 {
entry:
  %conv = fptosi double %x to i32
  ret i32 %conv
}
define dso_local double @extended(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %conv = sitofp i32 %n to x86_fp80
  %div = fdiv x86_fp80 0xK3FFF8000000000000000, %conv
  %conv1 = fptrunc x86_fp80 %div to double
  %conv2 = fpext double %conv1 to x86_fp80
  %sub = fsub x86_fp80 %div, %conv2
  %mul = fmul x86_fp80 %sub, 0xK4041AD78EBC5AC620000
  %conv3 = fptrunc x86_fp80 %mul to double
  ret double %conv3
}
define dso_local double @signs(double noundef %a, double noundef %b) local_unnamed_addr #3 {
entry:
  %0 = call double @llvm.copysign.f64(double %b, double %a)
  %1 = call double @llvm.fabs.f64(double %a)
  %2 = call double @llvm.minnum.f64(double %a, double %b)
  %3 = call double @llvm.maxnum.f64(double %a, double %b)
  %fneg = fneg double %3
  %div = fdiv double %2, %fneg
  %4 = call double @llvm.fmuladd.f64(double %0, double %1, double %div)
  ret double %4
}
declare double @llvm.copysign.f64(double, double) #4
declare double @llvm.fabs.f64(double) #4
declare double @llvm.minnum.f64(double, double) #4
declare double @llvm.maxnum.f64(double, double) #4
attributes #0 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind uwtable writeonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nofree nounwind willreturn writeonly "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #5 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = distinct !{!4, !5, !6}
!5 = !{!"llvm.loop.mustprogress"}
!6 = !{!"llvm.loop.unroll.disable"}
