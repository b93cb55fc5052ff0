source_filename = "gcd.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @gcd(i64 noundef %a, i64 noundef %b) local_unnamed_addr #0 {
entry:
  %tobool.not5 = icmp eq i64 %b, 0
  br i1 %tobool.not5, label %while.end, label %while.body
while.body:
  %a.addr.07 = phi i64 [ %b.addr.06, %while.body ], [ %a, %entry ]
  %b.addr.06 = phi i64 [ %rem, %while.body ], [ %b, %entry ]
  %rem = urem i64 %a.addr.07, %b.addr.06
  %tobool.not = icmp eq i64 %rem, 0
  br i1 %tobool.not, label %while.end, label %while.body, !llvm.loop !4
while.end:
  %a.addr.0.lcssa = phi i64 [ %a, %entry ], [ %b.addr.06, %while.body ]
  ret i64 %a.addr.0.lcssa
}
define dso_local i64 @lcm(i64 noundef %a, i64 noundef %b) local_unnamed_addr #0 {
entry:
  %tobool.not5.i = icmp eq i64 %b, 0
  br i1 %tobool.not5.i, label %gcd.exit, label %while.body.i
while.body.i:
  %a.addr.07.i = phi i64 [ %b.addr.06.i, %while.body.i ], [ %a, %entry ]
  %b.addr.06.i = phi i64 [ %rem.i, %while.body.i ], [ %b, %entry ]
  %rem.i = urem i64 %a.addr.07.i, %b.addr.06.i
  %tobool.not.i = icmp eq i64 %rem.i, 0
  br i1 %tobool.not.i, label %gcd.exit, label %while.body.i, !llvm.loop !4
gcd.exit:
  %a.addr.0.lcssa.i = phi i64 [ %a, %entry ], [ %b.addr.06.i, %while.body.i ]
  %div = udiv i64 %a, %a.addr.0.lcssa.i
  %mul = mul i64 %div, %b
  ret i64 %mul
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
