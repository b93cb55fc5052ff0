source_filename = "linked-list.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.node = type { i32, %struct.node* }
define dso_local %struct.node* @reverse(%struct.node* noundef %list) local_unnamed_addr #0 {
entry:
  %tobool.not8 = icmp eq %struct.node* %list, null
  br i1 %tobool.not8, label %while.end, label %while.body
while.body:
  %list.addr.010 = phi %struct.node* [ %0, %while.body ], [ %list, %entry ]
  %done.09 = phi %struct.node* [ %list.addr.010, %while.body ], [ null, %entry ]
  %next = getelementptr inbounds %struct.node, %struct.node* %list.addr.010, i64 0, i32 1
  %0 = load %struct.node*, %struct.node** %next, align 8, !tbaa !4
  store %struct.node* %done.09, %struct.node** %next, align 8, !tbaa !4
  %tobool.not = icmp eq %struct.node* %0, null
  br i1 %tobool.not, label %while.end, label %while.body, !llvm.loop !10
while.end:
  %done.0.lcssa = phi %struct.node* [ null, %entry ], [ %list.addr.010, %while.body ]
  ret %struct.node* %done.0.lcssa
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1
define dso_local i64 @reversed_digits(i32 noundef %size) local_unnamed_addr #2 {
entry:
  %nodes = alloca [9 x %struct.node], align 16
  %0 = bitcast [9 x %struct.node]* %nodes to i8*
  call void @llvm.lifetime.start.p0i8(i64 144, i8* nonnull %0) #3
  %cmp24 = icmp sgt i32 %size, 0
  br i1 %cmp24, label %for.body.preheader, label %for.cond.cleanup
for.body.preheader:
  %wide.trip.count = zext i32 %size to i64
  br label %for.body
for.cond.cleanup:
  %list.0.lcssa = phi %struct.node* [ null, %entry ], [ %arrayidx, %for.body ]
  %tobool.not8.i = icmp eq %struct.node* %list.0.lcssa, null
  br i1 %tobool.not8.i, label %reverse.exit, label %while.body.i
while.body.i:
  %list.addr.010.i = phi %struct.node* [ %1, %while.body.i ], [ %list.0.lcssa, %for.cond.cleanup ]
  %done.09.i = phi %struct.node* [ %list.addr.010.i, %while.body.i ], [ null, %for.cond.cleanup ]
  %next.i = getelementptr inbounds %struct.node, %struct.node* %list.addr.010.i, i64 0, i32 1
  %1 = load %struct.node*, %struct.node** %next.i, align 8, !tbaa !4
  store %struct.node* %done.09.i, %struct.node** %next.i, align 8, !tbaa !4
  %tobool.not.i = icmp eq %struct.node* %1, null
  br i1 %tobool.not.i, label %reverse.exit, label %while.body.i, !llvm.loop !10
reverse.exit:
  %done.0.lcssa.i = phi %struct.node* [ null, %for.cond.cleanup ], [ %list.addr.010.i, %while.body.i ]
  %tobool.not27 = icmp eq %struct.node* %done.0.lcssa.i, null
  br i1 %tobool.not27, label %for.end9, label %for.body4
for.body:
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %list.026 = phi %struct.node* [ null, %for.body.preheader ], [ %arrayidx, %for.body ]
  %arrayidx = getelementptr inbounds [9 x %struct.node], [9 x %struct.node]* %nodes, i64 0, i64 %indvars.iv
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %.compoundliteral.sroa.0.0..sroa_idx = getelementptr inbounds %struct.node, %struct.node* %arrayidx, i64 0, i32 0
  %2 = trunc i64 %indvars.iv.next to i32
  store i32 %2, i32* %.compoundliteral.sroa.0.0..sroa_idx, align 16, !tbaa.struct !13
  %.compoundliteral.sroa.212.0..sroa_idx13 = getelementptr inbounds [9 x %struct.node], [9 x %struct.node]* %nodes, i64 0, i64 %indvars.iv, i32 1
  store %struct.node* %list.026, %struct.node** %.compoundliteral.sroa.212.0..sroa_idx13, align 8, !tbaa.struct !16
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !17
for.body4:
  %number.029 = phi i64 [ %add6, %for.body4 ], [ 0, %reverse.exit ]
  %list.128 = phi %struct.node* [ %4, %for.body4 ], [ %done.0.lcssa.i, %reverse.exit ]
  %mul = mul nsw i64 %number.029, 10
  %value5 = getelementptr inbounds %struct.node, %struct.node* %list.128, i64 0, i32 0
  %3 = load i32, i32* %value5, align 8, !tbaa !18
  %conv = sext i32 %3 to i64
  %add6 = add nsw i64 %mul, %conv
  %next8 = getelementptr inbounds %struct.node, %struct.node* %list.128, i64 0, i32 1
  %4 = load %struct.node*, %struct.node** %next8, align 8, !tbaa !4
  %tobool.not = icmp eq %struct.node* %4, null
  br i1 %tobool.not, label %for.end9, label %for.body4, !llvm.loop !19
for.end9:
  %number.0.lcssa = phi i64 [ 0, %reverse.exit ], [ %add6, %for.body4 ]
  call void @llvm.lifetime.end.p0i8(i64 144, i8* nonnull %0) #3
  ret i64 %number.0.lcssa
}
attributes #0 = { nofree norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !9, i64 8}
!5 = !{!"node", !6, i64 0, !9, i64 8}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!"any pointer", !7, i64 0}
!10 = distinct !{!10, !11, !12}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.unroll.disable"}
!13 = !{i64 0, i64 4, !14, i64 8, i64 8, !15}
!14 = !{!6, !6, i64 0}
!15 = !{!9, !9, i64 0}
!16 = !{i64 0, i64 8, !15}
!17 = distinct !{!17, !11, !12}
!18 = !{!5, !6, i64 0}
!19 = distinct !{!19, !11, !12}
