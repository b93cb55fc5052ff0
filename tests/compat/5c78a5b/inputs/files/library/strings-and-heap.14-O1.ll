source_filename = "strings-and-heap.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
@.str = private unnamed_addr constant [3 x i8] c", \00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
define dso_local i64 @edit(i8* nocapture noundef readonly %word) local_unnamed_addr #0 {
entry:
  %line = alloca [32 x i8], align 16
  %0 = getelementptr inbounds [32 x i8], [32 x i8]* %line, i64 0, i64 0
  call void @llvm.lifetime.start.p0i8(i64 32, i8* nonnull %0) #12
  call void @llvm.memset.p0i8.i64(i8* noundef nonnull align 16 dereferenceable(32) %0, i8 120, i64 32, i1 false)
  %call = call i8* @strcpy(i8* noundef nonnull %0, i8* noundef nonnull dereferenceable(1) %word) #12
  %strlen = call i64 @strlen(i8* nonnull %0)
  %endptr = getelementptr [32 x i8], [32 x i8]* %line, i64 0, i64 %strlen
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 1 dereferenceable(3) %endptr, i8* noundef nonnull align 1 dereferenceable(3) getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0), i64 3, i1 false)
  %call6 = call i64 @strlen(i8* noundef nonnull %0) #13
  %add.ptr = getelementptr inbounds [32 x i8], [32 x i8]* %line, i64 0, i64 %call6
  %call7 = call i8* @strncpy(i8* noundef nonnull %add.ptr, i8* noundef nonnull dereferenceable(1) %word, i64 noundef 8) #12
  %call10 = call i64 @strlen(i8* noundef nonnull %0) #13
  %add.ptr11 = getelementptr inbounds [32 x i8], [32 x i8]* %line, i64 0, i64 %call10
  %1 = bitcast i8* %add.ptr11 to i16*
  store i16 115, i16* %1, align 1
  %call13 = call i32 @puts(i8* noundef nonnull %0)
  %call15 = call i64 @strlen(i8* noundef nonnull %0) #13
  %arrayidx = getelementptr inbounds [32 x i8], [32 x i8]* %line, i64 0, i64 20
  %2 = load i8, i8* %arrayidx, align 4, !tbaa !4
  %conv = sext i8 %2 to i64
  %mul = mul nsw i64 %conv, 100
  %add = add i64 %mul, %call15
  call void @llvm.lifetime.end.p0i8(i64 32, i8* nonnull %0) #12
  ret i64 %add
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1
declare void @llvm.memset.p0i8.i64(i8* nocapture writeonly, i8, i64, i1 immarg) #2
declare i8* @strcpy(i8* noalias noundef returned writeonly, i8* noalias nocapture noundef readonly) local_unnamed_addr #3
declare i8* @strncpy(i8* noalias noundef returned writeonly, i8* noalias nocapture noundef readonly, i64 noundef) local_unnamed_addr #3
declare i64 @strlen(i8* nocapture noundef) local_unnamed_addr #4
declare noundef i32 @puts(i8* nocapture noundef readonly) local_unnamed_addr #5
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1
define dso_local i32 @compare(i8* nocapture noundef readonly %a, i8* nocapture noundef readonly %b) local_unnamed_addr #6 {
entry:
  %call = call i32 @strcmp(i8* noundef nonnull dereferenceable(1) %a, i8* noundef nonnull dereferenceable(1) %b) #13
  %cmp.inv.i = icmp slt i32 %call, 1
  %add.i = select i1 %cmp.inv.i, i32 1, i32 2
  %n.lobit.neg.i = ashr i32 %call, 31
  %sub.i = add nsw i32 %add.i, %n.lobit.neg.i
  %mul = mul nsw i32 %sub.i, 100
  %call2 = call i32 @strncmp(i8* noundef nonnull dereferenceable(1) %a, i8* noundef nonnull dereferenceable(1) %b, i64 noundef 2) #13
  %cmp.inv.i12 = icmp slt i32 %call2, 1
  %add.i13 = select i1 %cmp.inv.i12, i32 1, i32 2
  %n.lobit.neg.i14 = ashr i32 %call2, 31
  %sub.i15 = add nsw i32 %add.i13, %n.lobit.neg.i14
  %mul4 = mul nsw i32 %sub.i15, 10
  %call5 = call i32 @memcmp(i8* noundef nonnull dereferenceable(2) %a, i8* noundef nonnull dereferenceable(2) %b, i64 noundef 2) #13
  %cmp.inv.i16 = icmp slt i32 %call5, 1
  %add.i17 = select i1 %cmp.inv.i16, i32 1, i32 2
  %n.lobit.neg.i18 = ashr i32 %call5, 31
  %add = add nsw i32 %add.i17, %n.lobit.neg.i18
  %sub.i19 = add nsw i32 %add, %mul
  %add7 = add nsw i32 %sub.i19, %mul4
  ret i32 %add7
}
declare i32 @strcmp(i8* nocapture noundef, i8* nocapture noundef) local_unnamed_addr #4
declare i32 @strncmp(i8* nocapture noundef, i8* nocapture noundef, i64 noundef) local_unnamed_addr #4
declare i32 @memcmp(i8* nocapture noundef, i8* nocapture noundef, i64 noundef) local_unnamed_addr #4
define dso_local i64 @positions(i8* noundef %text) local_unnamed_addr #6 {
entry:
  %call = call i8* @strchr(i8* noundef nonnull dereferenceable(1) %text, i32 noundef 115) #13
  %sub.ptr.lhs.cast = ptrtoint i8* %call to i64
  %sub.ptr.rhs.cast = ptrtoint i8* %text to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  %call1 = call i8* @strrchr(i8* noundef nonnull dereferenceable(1) %text, i32 noundef 115) #13
  %sub.ptr.lhs.cast2 = ptrtoint i8* %call1 to i64
  %sub.ptr.sub4 = sub i64 %sub.ptr.lhs.cast2, %sub.ptr.rhs.cast
  %mul = mul nsw i64 %sub.ptr.sub4, 10
  %add = add nsw i64 %sub.ptr.sub, %mul
  %call5 = call i8* @memchr(i8* noundef nonnull dereferenceable(11) %text, i32 noundef 112, i64 noundef 11) #13
  %sub.ptr.lhs.cast6 = ptrtoint i8* %call5 to i64
  %sub.ptr.sub8 = sub i64 %sub.ptr.lhs.cast6, %sub.ptr.rhs.cast
  %mul9 = mul nsw i64 %sub.ptr.sub8, 100
  %add10 = add nsw i64 %add, %mul9
  %call11 = call i8* @strchr(i8* noundef nonnull dereferenceable(1) %text, i32 noundef 122) #13
  %cmp = icmp eq i8* %call11, null
  %0 = select i1 %cmp, i64 1000, i64 0
  %add14 = add nsw i64 %add10, %0
  ret i64 %add14
}
declare i8* @strchr(i8* noundef, i32 noundef) local_unnamed_addr #4
declare i8* @strrchr(i8* noundef, i32 noundef) local_unnamed_addr #4
declare i8* @memchr(i8* noundef, i32 noundef, i64 noundef) local_unnamed_addr #4
define dso_local i64 @grow(i32 noundef %count) local_unnamed_addr #7 {
entry:
  %conv = sext i32 %count to i64
  %call = call noalias i8* @calloc(i64 noundef %conv, i64 noundef 4) #12
  %0 = bitcast i8* %call to i32*
  %call1 = call noalias dereferenceable_or_null(4) i8* @malloc(i64 noundef 4) #12
  %cmp42 = icmp sgt i32 %count, 0
  br i1 %cmp42, label %for.body.preheader, label %for.cond7.preheader
for.body.preheader:
  %wide.trip.count = zext i32 %count to i64
  br label %for.body
for.cond7.preheader:
  %squares.0.lcssa.in = phi i8* [ %call1, %entry ], [ %call4, %for.body ]
  %squares.0.lcssa = bitcast i8* %squares.0.lcssa.in to i32*
  %cmp845 = icmp sgt i32 %count, 0
  br i1 %cmp845, label %for.body11.preheader, label %for.cond.cleanup10
for.body11.preheader:
  %wide.trip.count52 = zext i32 %count to i64
  br label %for.body11
for.body:
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %1 = phi i8* [ %call1, %for.body.preheader ], [ %call4, %for.body ]
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %mul = shl nuw nsw i64 %indvars.iv.next, 2
  %call4 = call i8* @realloc(i8* noundef %1, i64 noundef %mul) #12
  %2 = bitcast i8* %call4 to i32*
  %3 = trunc i64 %indvars.iv to i32
  %mul5 = mul nsw i32 %3, %3
  %arrayidx = getelementptr inbounds i32, i32* %2, i64 %indvars.iv
  store i32 %mul5, i32* %arrayidx, align 4, !tbaa !7
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count
  br i1 %exitcond.not, label %for.cond7.preheader, label %for.body, !llvm.loop !9
for.cond.cleanup10:
  %sum.0.lcssa = phi i64 [ 0, %for.cond7.preheader ], [ %add18, %for.body11 ]
  call void @free(i8* noundef %squares.0.lcssa.in) #12
  call void @free(i8* noundef %call) #12
  ret i64 %sum.0.lcssa
for.body11:
  %indvars.iv49 = phi i64 [ 0, %for.body11.preheader ], [ %indvars.iv.next50, %for.body11 ]
  %sum.046 = phi i64 [ 0, %for.body11.preheader ], [ %add18, %for.body11 ]
  %arrayidx13 = getelementptr inbounds i32, i32* %squares.0.lcssa, i64 %indvars.iv49
  %4 = load i32, i32* %arrayidx13, align 4, !tbaa !7
  %arrayidx15 = getelementptr inbounds i32, i32* %0, i64 %indvars.iv49
  %5 = load i32, i32* %arrayidx15, align 4, !tbaa !7
  %add16 = add nsw i32 %5, %4
  %conv17 = sext i32 %add16 to i64
  %add18 = add nsw i64 %sum.046, %conv17
  %indvars.iv.next50 = add nuw nsw i64 %indvars.iv49, 1
  %exitcond53.not = icmp eq i64 %indvars.iv.next50, %wide.trip.count52
  br i1 %exitcond53.not, label %for.cond.cleanup10, label %for.body11, !llvm.loop !12
}
declare noalias noundef i8* @calloc(i64 noundef, i64 noundef) local_unnamed_addr #8
declare noalias noundef i8* @malloc(i64 noundef) local_unnamed_addr #8
declare noalias noundef i8* @realloc(i8* nocapture noundef, i64 noundef) local_unnamed_addr #9
declare void @free(i8* nocapture noundef) local_unnamed_addr #9
define dso_local i32 @tokens(i8* noundef %text) local_unnamed_addr #0 {
entry:
  %call = call i8* @strtok(i8* noundef %text, i8* noundef getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0)) #12
  %tobool.not10 = icmp eq i8* %call, null
  br i1 %tobool.not10, label %for.cond.cleanup, label %for.body
for.cond.cleanup:
  %count.0.lcssa = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  ret i32 %count.0.lcssa
for.body:
  %word.012 = phi i8* [ %call4, %for.body ], [ %call, %entry ]
  %count.011 = phi i32 [ %inc, %for.body ], [ 0, %entry ]
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !13
  %call.i = call i32 @putc(i32 noundef 91, %struct._IO_FILE* noundef %0) #12
  %1 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !13
  %call2 = call i32 @fputs(i8* noundef nonnull %word.012, %struct._IO_FILE* noundef %1)
  %2 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !13
  %call.i9 = call i32 @putc(i32 noundef 93, %struct._IO_FILE* noundef %2) #12
  %call4 = call i8* @strtok(i8* noundef null, i8* noundef getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0)) #12
  %inc = add nuw nsw i32 %count.011, 1
  %tobool.not = icmp eq i8* %call4, null
  br i1 %tobool.not, label %for.cond.cleanup, label %for.body, !llvm.loop !15
}
declare i8* @strtok(i8* noundef, i8* nocapture noundef readonly) local_unnamed_addr #10
declare noundef i32 @fputs(i8* nocapture noundef readonly, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #5
declare noundef i32 @putc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #5
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #11
attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { argmemonly mustprogress nofree nounwind willreturn writeonly }
attributes #3 = { argmemonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nounwind readonly willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nofree nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { inaccessiblememonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { inaccessiblemem_or_argmemonly mustprogress nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { argmemonly nofree nounwind willreturn }
attributes #12 = { nounwind }
attributes #13 = { nounwind readonly willreturn }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = !{!8, !8, i64 0}
!8 = !{!"int", !5, i64 0}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
!13 = !{!14, !14, i64 0}
!14 = !{!"any pointer", !5, i64 0}
!15 = distinct !{!15, !10, !11}
