source_filename = "hash-table.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i8, i32 }
@table = internal unnamed_addr global [16 x %struct.anon] zeroinitializer, align 16
define dso_local i32 @distinct(i32 noundef %size, i32* nocapture noundef readonly %keys) local_unnamed_addr #0 {
entry:
  %tobool.not7 = icmp eq i32 %size, 0
  br i1 %tobool.not7, label %while.end, label %while.body
while.body:
  %added.010 = phi i32 [ %add, %insert.exit ], [ 0, %entry ]
  %keys.addr.09 = phi i32* [ %incdec.ptr, %insert.exit ], [ %keys, %entry ]
  %size.addr.08 = phi i32 [ %dec, %insert.exit ], [ %size, %entry ]
  %dec = add nsw i32 %size.addr.08, -1
  %incdec.ptr = getelementptr inbounds i32, i32* %keys.addr.09, i64 1
  %0 = load i32, i32* %keys.addr.09, align 4, !tbaa !4
  %at.022.i = and i32 %0, 15
  %idxprom23.i = zext i32 %at.022.i to i64
  %used24.i = getelementptr inbounds [16 x %struct.anon], [16 x %struct.anon]* @table, i64 0, i64 %idxprom23.i, i32 0
  %1 = load i8, i8* %used24.i, align 8, !tbaa !8, !range !11
  %tobool.not25.i = icmp eq i8 %1, 0
  br i1 %tobool.not25.i, label %for.end.i, label %for.body.i.preheader
for.body.i.preheader:
  %key3.i4 = getelementptr inbounds [16 x %struct.anon], [16 x %struct.anon]* @table, i64 0, i64 %idxprom23.i, i32 1
  %2 = load i32, i32* %key3.i4, align 4, !tbaa !12
  %cmp.i5 = icmp eq i32 %2, %0
  br i1 %cmp.i5, label %insert.exit, label %for.inc.i
for.body.i:
  %key3.i = getelementptr inbounds [16 x %struct.anon], [16 x %struct.anon]* @table, i64 0, i64 %idxprom.i, i32 1
  %3 = load i32, i32* %key3.i, align 4, !tbaa !12
  %cmp.i = icmp eq i32 %3, %0
  br i1 %cmp.i, label %insert.exit, label %for.inc.i, !llvm.loop !13
for.inc.i:
  %at.026.i6 = phi i32 [ %at.0.i, %for.body.i ], [ %at.022.i, %for.body.i.preheader ]
  %add.i = add nuw nsw i32 %at.026.i6, 1
  %at.0.i = and i32 %add.i, 15
  %idxprom.i = zext i32 %at.0.i to i64
  %used.i = getelementptr inbounds [16 x %struct.anon], [16 x %struct.anon]* @table, i64 0, i64 %idxprom.i, i32 0
  %4 = load i8, i8* %used.i, align 8, !tbaa !8, !range !11
  %tobool.not.i = icmp eq i8 %4, 0
  br i1 %tobool.not.i, label %for.end.i, label %for.body.i, !llvm.loop !13
for.end.i:
  %at.0.lcssa.i = phi i32 [ %at.022.i, %while.body ], [ %at.0.i, %for.inc.i ]
  %used.lcssa.i = phi i8* [ %used24.i, %while.body ], [ %used.i, %for.inc.i ]
  %tobool.not.lcssa.i = phi i1 [ %tobool.not25.i, %while.body ], [ %tobool.not.i, %for.inc.i ]
  %idxprom.le.i = zext i32 %at.0.lcssa.i to i64
  store i8 1, i8* %used.lcssa.i, align 8, !tbaa !8
  %key10.i = getelementptr inbounds [16 x %struct.anon], [16 x %struct.anon]* @table, i64 0, i64 %idxprom.le.i, i32 1
  store i32 %0, i32* %key10.i, align 4, !tbaa !12
  br label %insert.exit
insert.exit:
  %tobool.not19.i = phi i1 [ %tobool.not.lcssa.i, %for.end.i ], [ %tobool.not25.i, %for.body.i.preheader ], [ %tobool.not.i, %for.body.i ]
  %conv = zext i1 %tobool.not19.i to i32
  %add = add nuw nsw i32 %added.010, %conv
  %tobool.not = icmp eq i32 %dec, 0
  br i1 %tobool.not, label %while.end, label %while.body, !llvm.loop !16
while.end:
  %added.0.lcssa = phi i32 [ 0, %entry ], [ %add, %insert.exit ]
  ret i32 %added.0.lcssa
}
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!9, !10, i64 0}
!9 = !{!"", !10, i64 0, !5, i64 4}
!10 = !{!"_Bool", !6, i64 0}
!11 = !{i8 0, i8 2}
!12 = !{!9, !5, i64 4}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = distinct !{!16, !14, !15}
