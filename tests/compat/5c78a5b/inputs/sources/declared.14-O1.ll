source_filename = "declared.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }
@.str = private unnamed_addr constant [5 x i8] c"heat\00", align 1
@limit = external local_unnamed_addr global i32, align 4
@.str.1 = private unnamed_addr constant [3 x i8] c"%d\00", align 1
@stdin = external local_unnamed_addr global %struct._IO_FILE*, align 8
@.str.2 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"one\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"HOME\00", align 1
@escape = internal global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16
@.str.5 = private unnamed_addr constant [6 x i8] c"start\00", align 1
@.str.6 = private unnamed_addr constant [10 x i8] c"count < 3\00", align 1
@.str.7 = private unnamed_addr constant [11 x i8] c"declared.c\00", align 1
@__PRETTY_FUNCTION__.main = private unnamed_addr constant [23 x i8] c"int main(int, char **)\00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
@.str.8 = private unnamed_addr constant [4 x i8] c"%a\0A\00", align 1
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @start, i8* null }]
@llvm.global_dtors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @stop, i8* null }]
define dso_local i32 @read_sensors(i32 noundef %count) local_unnamed_addr #0 {
entry:
  %cmp7 = icmp sgt i32 %count, 0
  br i1 %cmp7, label %for.body, label %for.cond.cleanup
for.cond.cleanup:
  %total.0.lcssa = phi i32 [ 0, %entry ], [ %add, %for.body ]
  br i1 icmp ne (void ()* @optional, void ()* null), label %if.then, label %if.end
for.body:
  %i.09 = phi i32 [ %inc, %for.body ], [ 0, %entry ]
  %total.08 = phi i32 [ %add, %for.body ], [ 0, %entry ]
  %call = call i32 @sensor(i32 noundef %i.09, i8* noundef getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0)) #18
  %0 = load i32, i32* @limit, align 4, !tbaa !4
  %cmp1 = icmp sgt i32 %call, %0
  %conv = zext i1 %cmp1 to i32
  %add = add nuw nsw i32 %total.08, %conv
  %inc = add nuw nsw i32 %i.09, 1
  %exitcond.not = icmp eq i32 %inc, %count
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !8
if.then:
  call void @optional() #18
  br label %if.end
if.end:
  ret i32 %total.0.lcssa
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #1
declare i32 @sensor(i32 noundef, i8* noundef) local_unnamed_addr #2
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #1
declare extern_weak void @optional() #2
define dso_local i32 @count_lines() local_unnamed_addr #3 {
entry:
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call.i5 = call i32 @getc(%struct._IO_FILE* noundef %0) #18
  %cmp.not6 = icmp eq i32 %call.i5, -1
  br i1 %cmp.not6, label %for.cond.cleanup, label %for.body
for.cond.cleanup:
  %lines.0.lcssa = phi i32 [ 0, %entry ], [ %add, %for.body ]
  ret i32 %lines.0.lcssa
for.body:
  %call.i8 = phi i32 [ %call.i, %for.body ], [ %call.i5, %entry ]
  %lines.07 = phi i32 [ %add, %for.body ], [ 0, %entry ]
  %cmp1 = icmp eq i32 %call.i8, 10
  %conv = zext i1 %cmp1 to i32
  %add = add nuw nsw i32 %lines.07, %conv
  %1 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call.i = call i32 @getc(%struct._IO_FILE* noundef %1) #18
  %cmp.not = icmp eq i32 %call.i, -1
  br i1 %cmp.not, label %for.cond.cleanup, label %for.body, !llvm.loop !13
}
define dso_local i32 @add_input(i8* noundef %line) local_unnamed_addr #3 {
entry:
  %a = alloca i32, align 4
  %b = alloca i32, align 4
  %0 = bitcast i32* %a to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %0) #18
  %1 = bitcast i32* %b to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %1) #18
  %call = call i32 (i8*, ...) @__isoc99_scanf(i8* noundef getelementptr inbounds ([3 x i8], [3 x i8]* @.str.1, i64 0, i64 0), i32* noundef nonnull %a)
  %cmp.not = icmp eq i32 %call, 1
  br i1 %cmp.not, label %lor.lhs.false, label %if.then
lor.lhs.false:
  %2 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call1 = call i8* @fgets(i8* noundef %line, i32 noundef 80, %struct._IO_FILE* noundef %2)
  %tobool.not = icmp eq i8* %call1, null
  br i1 %tobool.not, label %if.then, label %if.end
if.then:
  %call2 = call i32* @__errno_location() #19
  %3 = load i32, i32* %call2, align 4, !tbaa !4
  br label %cleanup
if.end:
  %call3 = call i32 (i8*, i8*, ...) @__isoc99_sscanf(i8* noundef %line, i8* noundef getelementptr inbounds ([3 x i8], [3 x i8]* @.str.1, i64 0, i64 0), i32* noundef nonnull %b) #18
  %4 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call4 = call i32 @fgetc(%struct._IO_FILE* noundef %4)
  %5 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call5 = call i32 @ungetc(i32 noundef %call4, %struct._IO_FILE* noundef %5)
  %add = add nsw i32 %call5, %call3
  %6 = load %struct._IO_FILE*, %struct._IO_FILE** @stdin, align 8, !tbaa !11
  %call6 = call i32 @feof(%struct._IO_FILE* noundef %6) #18
  %add7 = add nsw i32 %add, %call6
  %7 = load i32, i32* %a, align 4, !tbaa !4
  %add8 = add nsw i32 %add7, %7
  %8 = load i32, i32* %b, align 4, !tbaa !4
  %add9 = add nsw i32 %add8, %8
  br label %cleanup
cleanup:
  %retval.0 = phi i32 [ %3, %if.then ], [ %add9, %if.end ]
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %1) #18
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %0) #18
  ret i32 %retval.0
}
declare noundef i32 @__isoc99_scanf(i8* nocapture noundef readonly, ...) local_unnamed_addr #4
declare noundef i8* @fgets(i8* noundef, i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare i32* @__errno_location() local_unnamed_addr #5
declare noundef i32 @__isoc99_sscanf(i8* nocapture noundef readonly, i8* nocapture noundef readonly, ...) local_unnamed_addr #4
declare noundef i32 @ungetc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare noundef i32 @fgetc(%struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare noundef i32 @feof(%struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
define dso_local i64 @copy_file(i8* nocapture noundef readonly %name, i8* nocapture noundef %bytes) local_unnamed_addr #0 {
entry:
  %call = call noalias %struct._IO_FILE* @fopen(i8* noundef %name, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str.2, i64 0, i64 0))
  %tobool.not = icmp eq %struct._IO_FILE* %call, null
  br i1 %tobool.not, label %if.then, label %if.end
if.then:
  call void @perror(i8* noundef %name) #20
  %call1 = call i32* @__errno_location() #19
  %0 = load i32, i32* %call1, align 4, !tbaa !4
  %call2 = call i8* @strerror(i32 noundef %0) #18
  %call3 = call i32 @puts(i8* noundef nonnull dereferenceable(1) %call2)
  br label %if.end
if.end:
  %call4 = call i64 @fread(i8* noundef %bytes, i64 noundef 1, i64 noundef 9, %struct._IO_FILE* noundef %call)
  %call5 = call i64 @read(i32 noundef 0, i8* noundef %bytes, i64 noundef 9) #18
  %add = add i64 %call5, %call4
  %call6 = call i64 @write(i32 noundef 1, i8* noundef %bytes, i64 noundef 9) #18
  %add7 = add i64 %add, %call6
  %call8 = call i32 @fclose(%struct._IO_FILE* noundef %call)
  %conv = sext i32 %call8 to i64
  %add9 = add nsw i64 %add7, %conv
  ret i64 %add9
}
declare noalias noundef %struct._IO_FILE* @fopen(i8* nocapture noundef readonly, i8* nocapture noundef readonly) local_unnamed_addr #4
declare void @perror(i8* nocapture noundef readonly) local_unnamed_addr #4
declare noundef i32 @puts(i8* nocapture noundef readonly) local_unnamed_addr #4
declare i8* @strerror(i32 noundef) local_unnamed_addr #6
declare noundef i64 @fread(i8* nocapture noundef, i64 noundef, i64 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare noundef i64 @read(i32 noundef, i8* nocapture noundef, i64 noundef) local_unnamed_addr #7
declare noundef i64 @write(i32 noundef, i8* nocapture noundef readonly, i64 noundef) local_unnamed_addr #7
declare noundef i32 @fclose(%struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
define dso_local double @waves(double noundef %x, float noundef %y) local_unnamed_addr #8 {
entry:
  %call = call double @sin(double noundef %x) #18
  %call1 = call double @cos(double noundef %x) #18
  %add = fadd double %call, %call1
  %conv = fpext float %y to double
  %call2 = call double @pow(double noundef %x, double noundef %conv) #18
  %add3 = fadd double %add, %call2
  %call4 = call double @exp(double noundef %x) #18
  %add5 = fadd double %add3, %call4
  %call6 = call double @log(double noundef %x) #18
  %add7 = fadd double %add5, %call6
  %call8 = call float @atan2f(float noundef %y, float noundef 2.000000e+00) #18
  %conv9 = fpext float %call8 to double
  %add10 = fadd double %add7, %conv9
  %0 = call double @llvm.round.f64(double %x)
  %add11 = fadd double %0, %add10
  ret double %add11
}
declare double @sin(double noundef) local_unnamed_addr #9
declare double @cos(double noundef) local_unnamed_addr #9
declare double @pow(double noundef, double noundef) local_unnamed_addr #9
declare double @exp(double noundef) local_unnamed_addr #9
declare double @log(double noundef) local_unnamed_addr #9
declare float @atan2f(float noundef, float noundef) local_unnamed_addr #9
declare double @llvm.round.f64(double) #10
define dso_local double @convert(i8* nocapture noundef readonly %text) local_unnamed_addr #11 {
entry:
  %call = call double @strtod(i8* nocapture noundef %text, i8** noundef null) #18
  %call.i = call double @strtod(i8* nocapture noundef nonnull %text, i8** noundef null) #18
  %add = fadd double %call, %call.i
  %call.i10 = call i64 @strtoll(i8* nocapture noundef nonnull %text, i8** noundef null, i32 noundef 10) #18
  %conv = sitofp i64 %call.i10 to double
  %add3 = fadd double %add, %conv
  %call4 = call i32 @strcasecmp(i8* noundef nonnull %text, i8* noundef getelementptr inbounds ([4 x i8], [4 x i8]* @.str.3, i64 0, i64 0)) #21
  %conv5 = sitofp i32 %call4 to double
  %add6 = fadd double %add3, %conv5
  ret double %add6
}
declare double @strtod(i8* noundef readonly, i8** nocapture noundef) local_unnamed_addr #12
declare i32 @strcasecmp(i8* nocapture noundef, i8* nocapture noundef) local_unnamed_addr #13
define dso_local i32 @roll() local_unnamed_addr #0 {
entry:
  %call = call i64 @time(i64* noundef null) #18
  %conv = trunc i64 %call to i32
  call void @srand(i32 noundef %conv) #18
  %call1 = call i32 @rand() #18
  %rem = srem i32 %call1, 6
  %conv28 = zext i32 %rem to i64
  %call3 = call i64 @clock() #18
  %add = add i64 %call3, %conv28
  %call4 = call i8* @getenv(i8* noundef getelementptr inbounds ([5 x i8], [5 x i8]* @.str.4, i64 0, i64 0)) #18
  %tobool.not = icmp eq i8* %call4, null
  %0 = zext i1 %tobool.not to i64
  %add6 = add i64 %add, %0
  %conv7 = trunc i64 %add6 to i32
  ret i32 %conv7
}
declare void @srand(i32 noundef) local_unnamed_addr #6
declare i64 @time(i64* noundef) local_unnamed_addr #6
declare i32 @rand() local_unnamed_addr #6
declare i64 @clock() local_unnamed_addr #6
declare noundef i8* @getenv(i8* nocapture noundef) local_unnamed_addr #14
define dso_local noalias i8* @copy_start(i8* nocapture noundef readonly %text) local_unnamed_addr #11 {
entry:
  %call = call noalias i8* @strndup(i8* noundef %text, i64 noundef 4) #18
  ret i8* %call
}
declare noalias i8* @strndup(i8* nocapture noundef readonly, i64 noundef) local_unnamed_addr #15
define dso_local i32 @jump(i32 noundef returned %n) local_unnamed_addr #0 {
entry:
  %call = call i32 @_setjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @escape, i64 0, i64 0)) #22
  %tobool.not = icmp eq i32 %call, 0
  br i1 %tobool.not, label %if.end, label %if.then
if.then:
  ret i32 %n
if.end:
  call void @longjmp(%struct.__jmp_buf_tag* noundef getelementptr inbounds ([1 x %struct.__jmp_buf_tag], [1 x %struct.__jmp_buf_tag]* @escape, i64 0, i64 0), i32 noundef 1) #23
  unreachable
}
declare i32 @_setjmp(%struct.__jmp_buf_tag* noundef) local_unnamed_addr #16
declare void @longjmp(%struct.__jmp_buf_tag* noundef, i32 noundef) local_unnamed_addr #17
define internal void @start() #0 {
entry:
  %call = call i32 @sensor(i32 noundef 0, i8* noundef getelementptr inbounds ([6 x i8], [6 x i8]* @.str.5, i64 0, i64 0)) #18
  store i32 %call, i32* @limit, align 4, !tbaa !4
  ret void
}
define internal void @stop() #3 {
entry:
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !11
  %call.i = call i32 @putc(i32 noundef 46, %struct._IO_FILE* noundef %0) #18
  ret void
}
define dso_local i32 @main(i32 noundef %count, i8** nocapture noundef readonly %words) local_unnamed_addr #0 {
entry:
  %cmp = icmp slt i32 %count, 3
  br i1 %cmp, label %if.end, label %if.else
if.else:
  call void @__assert_fail(i8* noundef getelementptr inbounds ([10 x i8], [10 x i8]* @.str.6, i64 0, i64 0), i8* noundef getelementptr inbounds ([11 x i8], [11 x i8]* @.str.7, i64 0, i64 0), i32 noundef 52, i8* noundef getelementptr inbounds ([23 x i8], [23 x i8]* @__PRETTY_FUNCTION__.main, i64 0, i64 0)) #23
  unreachable
if.end:
  %call = call i32 @atexit(void ()* noundef nonnull @goodbye) #18
  %tobool.not = icmp eq i32 %call, 0
  br i1 %tobool.not, label %if.end2, label %if.then1
if.then1:
  call void @exit(i32 noundef 2) #23
  unreachable
if.end2:
  %arrayidx = getelementptr inbounds i8*, i8** %words, i64 1
  %0 = load i8*, i8** %arrayidx, align 8, !tbaa !11
  %call.i = call i64 @strtol(i8* nocapture noundef nonnull %0, i8** noundef null, i32 noundef 10) #18
  %conv.i = trunc i64 %call.i to i32
  %cmp7.i = icmp sgt i32 %conv.i, 0
  br i1 %cmp7.i, label %for.body.i, label %for.cond.cleanup.i
for.cond.cleanup.i.loopexit:
  %phi.bo = add nuw i32 %add.i, 1
  br label %for.cond.cleanup.i
for.cond.cleanup.i:
  %total.0.lcssa.i = phi i32 [ 1, %if.end2 ], [ %phi.bo, %for.cond.cleanup.i.loopexit ]
  br i1 icmp ne (void ()* @optional, void ()* null), label %if.then.i, label %read_sensors.exit
for.body.i:
  %i.09.i = phi i32 [ %inc.i, %for.body.i ], [ 0, %if.end2 ]
  %total.08.i = phi i32 [ %add.i, %for.body.i ], [ 0, %if.end2 ]
  %call.i5 = call i32 @sensor(i32 noundef %i.09.i, i8* noundef getelementptr inbounds ([5 x i8], [5 x i8]* @.str, i64 0, i64 0)) #18
  %1 = load i32, i32* @limit, align 4, !tbaa !4
  %cmp1.i = icmp sgt i32 %call.i5, %1
  %conv.i6 = zext i1 %cmp1.i to i32
  %add.i = add nuw nsw i32 %total.08.i, %conv.i6
  %inc.i = add nuw nsw i32 %i.09.i, 1
  %exitcond.not.i = icmp eq i32 %inc.i, %conv.i
  br i1 %exitcond.not.i, label %for.cond.cleanup.i.loopexit, label %for.body.i, !llvm.loop !8
if.then.i:
  call void @optional() #18
  br label %read_sensors.exit
read_sensors.exit:
  ret i32 %total.0.lcssa.i
}
declare void @__assert_fail(i8* noundef, i8* noundef, i32 noundef, i8* noundef) local_unnamed_addr #17
declare i32 @atexit(void ()* noundef) local_unnamed_addr #6
define internal void @goodbye() #3 {
entry:
  %call = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.8, i64 0, i64 0), double noundef 1.500000e+00)
  ret void
}
declare void @exit(i32 noundef) local_unnamed_addr #17
declare noundef i32 @getc(%struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare i64 @strtoll(i8* noundef readonly, i8** nocapture noundef, i32 noundef) local_unnamed_addr #12
declare noundef i32 @putc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #4
declare i64 @strtol(i8* noundef readonly, i8** nocapture noundef, i32 noundef) local_unnamed_addr #12
attributes #0 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #2 = { "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree nosync nounwind readnone willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nofree "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree nounwind uwtable willreturn writeonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nofree nounwind willreturn writeonly "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree nosync nounwind readnone speculatable willreturn }
attributes #11 = { mustprogress nofree nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #13 = { mustprogress nofree nounwind readonly willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #14 = { nofree nounwind readonly "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #15 = { inaccessiblemem_or_argmemonly mustprogress nofree nounwind willreturn "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #16 = { nounwind returns_twice "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #17 = { noreturn nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #18 = { nounwind }
attributes #19 = { nounwind readnone willreturn }
attributes #20 = { cold }
attributes #21 = { nounwind readonly willreturn }
attributes #22 = { nounwind returns_twice }
attributes #23 = { noreturn nounwind }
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
!11 = !{!12, !12, i64 0}
!12 = !{!"any pointer", !6, i64 0}
!13 = distinct !{!13, !9, !10}
