source_filename = "collatz.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @collatz(i64 noundef %n) local_unnamed_addr #0 {
entry:
  %cmp.not6 = icmp eq i64 %n, 1
  br i1 %cmp.not6, label %for.end, label %for.body
for.body:
  %steps.08 = phi i32 [ %inc, %for.body ], [ 0, %entry ]
  %n.addr.07 = phi i64 [ %cond, %for.body ], [ %n, %entry ]
  %rem = and i64 %n.addr.07, 1
  %tobool.not = icmp eq i64 %rem, 0
  %mul = mul i64 %n.addr.07, 3
  %add = add i64 %mul, 1
  %div = lshr i64 %n.addr.07, 1
  %cond = select i1 %tobool.not, i64 %div, i64 %add
  %inc = add i32 %steps.08, 1
  %cmp.not = icmp eq i64 %cond, 1
  br i1 %cmp.not, label %for.end, label %for.body, !llvm.loop !4
for.end:
  %steps.0.lcssa = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  ret i32 %steps.0.lcssa
}
attributes #0 = { nofree norecurse nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = distinct !{!4, !5, !6}
!5 = !{!"llvm.loop.mustprogress"}
!6 = !{!"llvm.loop.unroll.disable"}
