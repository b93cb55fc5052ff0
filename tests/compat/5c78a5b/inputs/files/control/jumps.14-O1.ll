source_filename = "jumps.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@interpret.handlers = internal unnamed_addr constant [3 x i8*] [i8* blockaddress(@interpret, %increment), i8* blockaddress(@interpret, %twice), i8* blockaddress(@interpret, %stop)], align 16
define dso_local i32 @two_entries(i32 noundef %start_low, i32 noundef %n) local_unnamed_addr #0 {
entry:
  %tobool.not = icmp eq i32 %start_low, 0
  br i1 %tobool.not, label %high, label %low
high:
  %n.addr.0 = phi i32 [ %dec3, %low ], [ %n, %entry ]
  %sum.0 = phi i32 [ %xor, %low ], [ 1, %entry ]
  %mul = mul i32 %sum.0, 3
  %add = add i32 %mul, %n.addr.0
  %dec = add i32 %n.addr.0, -1
  %cmp = icmp eq i32 %n.addr.0, 0
  br i1 %cmp, label %cleanup, label %low
low:
  %n.addr.1 = phi i32 [ %n, %entry ], [ %dec, %high ]
  %sum.1 = phi i32 [ 1, %entry ], [ %add, %high ]
  %shl = shl i32 %n.addr.1, 4
  %xor = xor i32 %sum.1, %shl
  %dec3 = add i32 %n.addr.1, -1
  %cmp4 = icmp eq i32 %n.addr.1, 0
  br i1 %cmp4, label %if.then5, label %high
if.then5:
  %neg = xor i32 %xor, -1
  br label %cleanup
cleanup:
  %retval.0 = phi i32 [ %neg, %if.then5 ], [ %add, %high ]
  ret i32 %retval.0
}
define dso_local i32 @duff(i32 noundef %count) local_unnamed_addr #0 {
entry:
  %add = add nsw i32 %count, 3
  %div = sdiv i32 %add, 4
  %rem = srem i32 %count, 4
  switch i32 %rem, label %sw.epilog [
    i32 0, label %do.body
    i32 3, label %sw.bb2
    i32 2, label %sw.bb5
    i32 1, label %sw.bb8
  ]
do.body:
  %sum.0 = phi i32 [ %add10, %sw.bb8 ], [ %rem, %entry ]
  %turns.0 = phi i32 [ %dec, %sw.bb8 ], [ %div, %entry ]
  %mul = mul i32 %sum.0, 5
  %add1 = add i32 %mul, 1
  br label %sw.bb2
sw.bb2:
  %sum.1 = phi i32 [ %add1, %do.body ], [ 0, %entry ]
  %turns.1 = phi i32 [ %turns.0, %do.body ], [ %div, %entry ]
  %mul3 = mul i32 %sum.1, 5
  %add4 = add i32 %mul3, 2
  br label %sw.bb5
sw.bb5:
  %sum.2 = phi i32 [ %add4, %sw.bb2 ], [ 0, %entry ]
  %turns.2 = phi i32 [ %turns.1, %sw.bb2 ], [ %div, %entry ]
  %mul6 = mul i32 %sum.2, 5
  %add7 = add i32 %mul6, 3
  br label %sw.bb8
sw.bb8:
  %sum.3 = phi i32 [ 0, %entry ], [ %add7, %sw.bb5 ]
  %turns.3 = phi i32 [ %div, %entry ], [ %turns.2, %sw.bb5 ]
  %mul9 = mul i32 %sum.3, 5
  %add10 = add i32 %mul9, 4
  %dec = add nsw i32 %turns.3, -1
  %cmp = icmp sgt i32 %turns.3, 1
  br i1 %cmp, label %do.body, label %sw.epilog, !llvm.loop !4
sw.epilog:
  %sum.4 = phi i32 [ 0, %entry ], [ %add10, %sw.bb8 ]
  ret i32 %sum.4
}
define dso_local i32 @interpret(i8* nocapture noundef readonly %code) #1 {
entry:
  br label %indirectgoto
increment:
  %inc = add nsw i32 %value.0, 1
  br label %indirectgoto.backedge
indirectgoto.backedge:
  %value.0.be = phi i32 [ %inc, %increment ], [ %mul, %twice ]
  br label %indirectgoto
twice:
  %mul = shl nsw i32 %value.0, 1
  br label %indirectgoto.backedge
stop:
  ret i32 %value.0
indirectgoto:
  %code.pn = phi i8* [ %code, %entry ], [ %code.addr.0, %indirectgoto.backedge ]
  %value.0 = phi i32 [ 0, %entry ], [ %value.0.be, %indirectgoto.backedge ]
  %idxprom.pn.in = load i8, i8* %code.pn, align 1, !tbaa !7
  %idxprom.pn = zext i8 %idxprom.pn.in to i64
  %indirect.goto.dest.in = getelementptr inbounds [3 x i8*], [3 x i8*]* @interpret.handlers, i64 0, i64 %idxprom.pn
  %code.addr.0 = getelementptr inbounds i8, i8* %code.pn, i64 1
  %indirect.goto.dest = load i8*, i8** %indirect.goto.dest.in, align 8, !tbaa !10
  indirectbr i8* %indirect.goto.dest, [label %increment, label %twice, label %stop]
}
define dso_local i32 @find_triple(i32 noundef %sum) local_unnamed_addr #0 {
entry:
  %cmp82 = icmp sgt i32 %sum, 1
  br i1 %cmp82, label %for.cond1.preheader, label %cleanup33
for.cond1.preheader:
  %a.084 = phi i32 [ %inc32, %for.inc31 ], [ 1, %entry ]
  %retval.083 = phi i32 [ %retval.2, %for.inc31 ], [ undef, %entry ]
  %mul = mul nsw i32 %a.084, %a.084
  %mul21 = mul nsw i32 %a.084, 10000
  br label %for.cond5.preheader
for.cond1:
  %exitcond.not = icmp eq i32 %inc27, %sum
  br i1 %exitcond.not, label %cleanup28, label %for.cond5.preheader, !llvm.loop !12
for.cond5.preheader:
  %b.076 = phi i32 [ %a.084, %for.cond1.preheader ], [ %inc27, %for.cond1 ]
  %retval.175 = phi i32 [ %retval.083, %for.cond1.preheader ], [ %retval.2, %for.cond1 ]
  %add = add nuw nsw i32 %b.076, %a.084
  %mul16 = mul nsw i32 %b.076, %b.076
  %add17 = add nuw nsw i32 %mul16, %mul
  br label %for.body8
for.body8:
  %c.069 = phi i32 [ %b.076, %for.cond5.preheader ], [ %inc, %for.inc ]
  %add9 = add nuw nsw i32 %add, %c.069
  %cmp10 = icmp sgt i32 %add9, %sum
  %cmp11 = icmp eq i32 %b.076, %c.069
  %or.cond = select i1 %cmp10, i1 %cmp11, i1 false
  br i1 %or.cond, label %cleanup.loopexit, label %if.end
if.end:
  %cmp14 = icmp eq i32 %add9, %sum
  %mul18 = mul nsw i32 %c.069, %c.069
  %cmp19 = icmp eq i32 %add17, %mul18
  %or.cond90 = select i1 %cmp14, i1 %cmp19, i1 false
  br i1 %or.cond90, label %if.then20, label %for.inc
if.then20:
  %mul22 = mul nsw i32 %b.076, 100
  %add23 = add nuw nsw i32 %mul22, %mul21
  %add24 = add nuw nsw i32 %add23, %c.069
  br label %cleanup
for.inc:
  %inc = add nuw nsw i32 %c.069, 1
  %cmp6 = icmp slt i32 %inc, %sum
  br i1 %cmp6, label %for.body8, label %cleanup.loopexit, !llvm.loop !13
cleanup.loopexit:
  %cleanup.dest.slot.0.ph = phi i32 [ 8, %for.inc ], [ 11, %for.body8 ]
  %0 = xor i1 %or.cond, true
  br label %cleanup
cleanup:
  %retval.2 = phi i32 [ %add24, %if.then20 ], [ %retval.175, %cleanup.loopexit ]
  %cond = phi i1 [ false, %if.then20 ], [ %0, %cleanup.loopexit ]
  %cleanup.dest.slot.0 = phi i32 [ 1, %if.then20 ], [ %cleanup.dest.slot.0.ph, %cleanup.loopexit ]
  %inc27 = add nuw i32 %b.076, 1
  br i1 %cond, label %for.cond1, label %cleanup28
cleanup28:
  %cleanup.dest.slot.1.ph = phi i32 [ %cleanup.dest.slot.0, %cleanup ], [ 5, %for.cond1 ]
  switch i32 %cleanup.dest.slot.1.ph, label %cleanup33 [
    i32 5, label %for.inc31
    i32 11, label %for.inc31
  ]
for.inc31:
  %inc32 = add nuw nsw i32 %a.084, 1
  %exitcond92.not = icmp eq i32 %inc32, %sum
  br i1 %exitcond92.not, label %cleanup33, label %for.cond1.preheader, !llvm.loop !14
cleanup33:
  %retval.4 = phi i32 [ undef, %entry ], [ %retval.2, %for.inc31 ], [ %retval.2, %cleanup28 ]
  %cleanup.dest.slot.2 = phi i32 [ 2, %entry ], [ %cleanup.dest.slot.1.ph, %cleanup28 ], [ 2, %for.inc31 ]
  %switch = icmp eq i32 %cleanup.dest.slot.2, 2
  %spec.select = select i1 %switch, i32 -1, i32 %retval.4
  ret i32 %spec.select
}
define dso_local i32 @recursive_cycle(i32 noundef %n, i32 noundef %start_late) local_unnamed_addr #2 {
entry:
  %tobool.not = icmp eq i32 %start_late, 0
  br i1 %tobool.not, label %early, label %late
early:
  %sum.0 = phi i32 [ %add3, %late ], [ %n, %entry ]
  %turns.0 = phi i32 [ %turns.1, %late ], [ %n, %entry ]
  %cmp = icmp eq i32 %turns.0, 0
  br i1 %cmp, label %cleanup, label %if.end2
if.end2:
  %dec = add i32 %turns.0, -1
  %call = call i32 @recursive_cycle(i32 noundef %dec, i32 noundef 1)
  %add = add i32 %call, %sum.0
  br label %late
late:
  %sum.1 = phi i32 [ %n, %entry ], [ %add, %if.end2 ]
  %turns.1 = phi i32 [ %n, %entry ], [ %dec, %if.end2 ]
  %mul = shl i32 %sum.1, 1
  %add3 = or i32 %mul, 1
  %rem = urem i32 %turns.1, 3
  %cmp4.not = icmp eq i32 %rem, 2
  br i1 %cmp4.not, label %cleanup, label %early
cleanup:
  %retval.0 = phi i32 [ %sum.0, %early ], [ %add3, %late ]
  ret i32 %retval.0
}
attributes #0 = { nofree norecurse nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = distinct !{!4, !5, !6}
!5 = !{!"llvm.loop.mustprogress"}
!6 = !{!"llvm.loop.unroll.disable"}
!7 = !{!8, !8, i64 0}
!8 = !{!"omnipotent char", !9, i64 0}
!9 = !{!"Simple C/C++ TBAA"}
!10 = !{!11, !11, i64 0}
!11 = !{!"any pointer", !8, i64 0}
!12 = distinct !{!12, !5, !6}
!13 = distinct !{!13, !5, !6}
!14 = distinct !{!14, !5, !6}
