source_filename = "binary-search.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @search(i32 noundef %key, i32 noundef %size, i32* nocapture noundef readonly %sorted) local_unnamed_addr #0 {
entry:
  %sub = add nsw i32 %size, -1
  br label %while.cond
while.cond:
  %low.0 = phi i32 [ 0, %entry ], [ %low.2, %cleanup ]
  %high.0 = phi i32 [ %sub, %entry ], [ %high.2, %cleanup ]
  %retval.0 = phi i32 [ undef, %entry ], [ %retval.1, %cleanup ]
  %cmp.not = icmp slt i32 %high.0, %low.0
  br i1 %cmp.not, label %cleanup10, label %while.body
while.body:
  %sub1 = sub nsw i32 %high.0, %low.0
  %div = sdiv i32 %sub1, 2
  %add = add nsw i32 %div, %low.0
  %idxprom = sext i32 %add to i64
  %arrayidx = getelementptr inbounds i32, i32* %sorted, i64 %idxprom
  %0 = load i32, i32* %arrayidx, align 4, !tbaa !4
  %cmp2 = icmp eq i32 %0, %key
  br i1 %cmp2, label %cleanup, label %if.end
if.end:
  %cmp5 = icmp slt i32 %0, %key
  %add7 = add nsw i32 %add, 1
  %sub8 = add nsw i32 %add, -1
  %low.1 = select i1 %cmp5, i32 %add7, i32 %low.0
  %high.1 = select i1 %cmp5, i32 %high.0, i32 %sub8
  br label %cleanup
cleanup:
  %low.2 = phi i32 [ %low.1, %if.end ], [ %low.0, %while.body ]
  %high.2 = phi i32 [ %high.1, %if.end ], [ %high.0, %while.body ]
  %retval.1 = phi i32 [ %retval.0, %if.end ], [ %add, %while.body ]
  br i1 %cmp2, label %cleanup10, label %while.cond, !llvm.loop !8
cleanup10:
  %retval.2 = phi i32 [ %retval.1, %cleanup ], [ -1, %while.cond ]
  ret i32 %retval.2
}
attributes #0 = { nofree norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
