source_filename = "halting.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
@.str = private unnamed_addr constant [11 x i8] c"n % 2 == 0\00", align 1
@.str.1 = private unnamed_addr constant [10 x i8] c"halting.c\00", align 1
@__PRETTY_FUNCTION__.checked = private unnamed_addr constant [17 x i8] c"int checked(int)\00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
define dso_local i32 @count_to(i32 noundef returned %n) local_unnamed_addr #0 {
entry:
  %cmp5 = icmp sgt i32 %n, 0
  br i1 %cmp5, label %for.body, label %for.cond.cleanup
for.cond.cleanup:
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call.i = call i32 @putc(i32 noundef 46, %struct._IO_FILE* noundef %0) #5
  ret i32 %n
for.body:
  %i.06 = phi i32 [ %inc, %for.body ], [ 0, %entry ]
  call fastcc void @visit(i32 noundef %i.06)
  %inc = add nuw nsw i32 %i.06, 1
  %exitcond.not = icmp eq i32 %inc, %n
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !8
}
define internal fastcc void @visit(i32 noundef %i) unnamed_addr #1 {
entry:
  %cmp = icmp eq i32 %i, 5
  br i1 %cmp, label %if.then, label %if.end
if.then:
  call void @exit(i32 noundef 45) #6
  unreachable
if.end:
  %add1 = add nsw i32 %i, 48
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call.i = call i32 @putc(i32 noundef %add1, %struct._IO_FILE* noundef %0) #5
  ret void
}
define dso_local i32 @descend(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %cmp = icmp eq i32 %n, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  call void @exit(i32 noundef -3) #6
  unreachable
if.end:
  %cmp1 = icmp slt i32 %n, 0
  br i1 %cmp1, label %return, label %if.end3
if.end3:
  %sub = add nsw i32 %n, -1
  %call = call i32 @descend(i32 noundef %sub)
  %0 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !4
  %call.i = call i32 @putc(i32 noundef 33, %struct._IO_FILE* noundef %0) #5
  %add = add nsw i32 %call, 1
  br label %return
return:
  %retval.0 = phi i32 [ %add, %if.end3 ], [ 0, %if.end ]
  ret i32 %retval.0
}
declare void @exit(i32 noundef) local_unnamed_addr #2
define dso_local i32 @checked(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %0 = and i32 %n, 1
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %if.end, label %if.else
if.else:
  call void @__assert_fail(i8* noundef getelementptr inbounds ([11 x i8], [11 x i8]* @.str, i64 0, i64 0), i8* noundef getelementptr inbounds ([10 x i8], [10 x i8]* @.str.1, i64 0, i64 0), i32 noundef 38, i8* noundef getelementptr inbounds ([17 x i8], [17 x i8]* @__PRETTY_FUNCTION__.checked, i64 0, i64 0)) #6
  unreachable
if.end:
  %div = sdiv i32 %n, 2
  ret i32 %div
}
declare void @__assert_fail(i8* noundef, i8* noundef, i32 noundef, i8* noundef) local_unnamed_addr #2
define dso_local i32 @give_up(i32 noundef returned %how) local_unnamed_addr #0 {
entry:
  switch i32 %how, label %if.end3 [
    i32 1, label %if.then
    i32 2, label %if.then2
  ]
if.then:
  call void @abort() #6
  unreachable
if.then2:
  call void @llvm.trap()
  unreachable
if.end3:
  ret i32 %how
}
declare void @abort() local_unnamed_addr #2
declare void @llvm.trap() #3
declare noundef i32 @putc(i32 noundef, %struct._IO_FILE* nocapture noundef) local_unnamed_addr #4
attributes #0 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { cold noreturn nounwind }
attributes #4 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }
attributes #6 = { noreturn nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"any pointer", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
