source_filename = "declared.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.__jmp_buf_tag = type { [8 x i64], i32, %struct.__sigset_t }
%struct.__sigset_t = type { [16 x i64] }
@.str = private unnamed_addr constant [5 x i8] c"heat\00", align 1
@limit = external local_unnamed_addr global i32, align 4
@.str.1 = private unnamed_addr constant [3 x i8] c"%d\00", align 1
@stdin = external local_unnamed_addr global ptr, align 8
@.str.2 = private unnamed_addr constant [2 x i8] c"r\00", align 1
@.str.3 = private unnamed_addr constant [4 x i8] c"one\00", align 1
@.str.4 = private unnamed_addr constant [5 x i8] c"HOME\00", align 1
@escape = internal global [1 x %struct.__jmp_buf_tag] zeroinitializer, align 16
@.str.5 = private unnamed_addr constant [6 x i8] c"start\00", align 1
@.str.6 = private unnamed_addr constant [10 x i8] c"count < 3\00", align 1
@.str.7 = private unnamed_addr constant [11 x i8] c"declared.c\00", align 1
@__PRETTY_FUNCTION__.main = private unnamed_addr constant [23 x i8] c"int main(int, char **)\00", align 1
@stdout = external local_unnamed_addr global ptr, align 8
@.str.8 = private unnamed_addr constant [4 x i8] c"%a\0A\00", align 1
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @start, ptr null }]
@llvm.global_dtors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @stop, ptr null }]
define dso_local i32 @read_sensors(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = phi i32 [ 0, %1 ], [ %13, %6 ]
  %5 = icmp eq ptr @optional, null
  br i1 %5, label %17, label %16
6:
  %7 = phi i32 [ %14, %6 ], [ 0, %1 ]
  %8 = phi i32 [ %13, %6 ], [ 0, %1 ]
  %9 = tail call i32 @sensor(i32 noundef %7, ptr noundef nonnull @.str) #20
  %10 = load i32, ptr @limit, align 4, !tbaa !4
  %11 = icmp sgt i32 %9, %10
  %12 = zext i1 %11 to i32
  %13 = add nuw nsw i32 %8, %12
  %14 = add nuw nsw i32 %7, 1
  %15 = icmp eq i32 %14, %0
  br i1 %15, label %3, label %6, !llvm.loop !8
16:
  tail call void @optional() #20
  br label %17
17:
  ret i32 %4
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare i32 @sensor(i32 noundef, ptr noundef) local_unnamed_addr #2
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
declare extern_weak void @optional() #2
define dso_local i32 @count_lines() local_unnamed_addr #3 {
  %1 = load ptr, ptr @stdin, align 8, !tbaa !11
  %2 = tail call i32 @getc(ptr noundef %1)
  %3 = icmp eq i32 %2, -1
  br i1 %3, label %4, label %6
4:
  %5 = phi i32 [ 0, %0 ], [ %11, %6 ]
  ret i32 %5
6:
  %7 = phi i32 [ %13, %6 ], [ %2, %0 ]
  %8 = phi i32 [ %11, %6 ], [ 0, %0 ]
  %9 = icmp eq i32 %7, 10
  %10 = zext i1 %9 to i32
  %11 = add nuw nsw i32 %8, %10
  %12 = load ptr, ptr @stdin, align 8, !tbaa !11
  %13 = tail call i32 @getc(ptr noundef %12)
  %14 = icmp eq i32 %13, -1
  br i1 %14, label %4, label %6, !llvm.loop !14
}
define dso_local i32 @add_input(ptr noundef %0) local_unnamed_addr #3 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #20
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #20
  %4 = call i32 (ptr, ...) @__isoc99_scanf(ptr noundef nonnull @.str.1, ptr noundef nonnull %2)
  %5 = icmp eq i32 %4, 1
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr @stdin, align 8, !tbaa !11
  %8 = call ptr @fgets(ptr noundef %0, i32 noundef 80, ptr noundef %7)
  %9 = icmp eq ptr %8, null
  br i1 %9, label %10, label %13
10:
  %11 = tail call ptr @__errno_location() #21
  %12 = load i32, ptr %11, align 4, !tbaa !4
  br label %27
13:
  %14 = call i32 (ptr, ptr, ...) @__isoc99_sscanf(ptr noundef %0, ptr noundef nonnull @.str.1, ptr noundef nonnull %3) #20
  %15 = load ptr, ptr @stdin, align 8, !tbaa !11
  %16 = call i32 @fgetc(ptr noundef %15)
  %17 = load ptr, ptr @stdin, align 8, !tbaa !11
  %18 = call i32 @ungetc(i32 noundef %16, ptr noundef %17)
  %19 = add nsw i32 %18, %14
  %20 = load ptr, ptr @stdin, align 8, !tbaa !11
  %21 = call i32 @feof(ptr noundef %20) #20
  %22 = add nsw i32 %19, %21
  %23 = load i32, ptr %2, align 4, !tbaa !4
  %24 = add nsw i32 %22, %23
  %25 = load i32, ptr %3, align 4, !tbaa !4
  %26 = add nsw i32 %24, %25
  br label %27
27:
  %28 = phi i32 [ %12, %10 ], [ %26, %13 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #20
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #20
  ret i32 %28
}
declare noundef i32 @__isoc99_scanf(ptr noundef readonly captures(none), ...) local_unnamed_addr #4
declare noundef ptr @fgets(ptr noundef writeonly, i32 noundef, ptr noundef captures(none)) local_unnamed_addr #4
declare ptr @__errno_location() local_unnamed_addr #5
declare noundef i32 @__isoc99_sscanf(ptr noundef readonly captures(none), ptr noundef readonly captures(none), ...) local_unnamed_addr #4
declare noundef i32 @ungetc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #4
declare noundef i32 @fgetc(ptr noundef captures(none)) local_unnamed_addr #4
declare noundef i32 @feof(ptr noundef captures(none)) local_unnamed_addr #4
define dso_local i64 @copy_file(ptr noundef readonly captures(none) %0, ptr noundef captures(none) %1) local_unnamed_addr #0 {
  %3 = tail call noalias ptr @fopen(ptr noundef %0, ptr noundef nonnull @.str.2)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %5, label %10
5:
  tail call void @perror(ptr noundef %0) #22
  %6 = tail call ptr @__errno_location() #21
  %7 = load i32, ptr %6, align 4, !tbaa !4
  %8 = tail call ptr @strerror(i32 noundef %7) #20
  %9 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) %8)
  br label %10
10:
  %11 = tail call i64 @fread(ptr noundef %1, i64 noundef 1, i64 noundef 9, ptr noundef %3)
  %12 = tail call i64 @read(i32 noundef 0, ptr noundef %1, i64 noundef 9) #20
  %13 = add i64 %12, %11
  %14 = tail call i64 @write(i32 noundef 1, ptr noundef %1, i64 noundef 9) #20
  %15 = add i64 %13, %14
  %16 = tail call i32 @fclose(ptr noundef %3)
  %17 = sext i32 %16 to i64
  %18 = add nsw i64 %15, %17
  ret i64 %18
}
declare noalias noundef ptr @fopen(ptr noundef readonly captures(none), ptr noundef readonly captures(none)) local_unnamed_addr #4
declare void @perror(ptr noundef readonly captures(none)) local_unnamed_addr #4
declare noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #4
declare ptr @strerror(i32 noundef) local_unnamed_addr #6
declare noundef i64 @fread(ptr noundef writeonly captures(none), i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #4
declare noundef i64 @read(i32 noundef, ptr noundef captures(none), i64 noundef) local_unnamed_addr #7
declare noundef i64 @write(i32 noundef, ptr noundef readonly captures(none), i64 noundef) local_unnamed_addr #7
declare noundef i32 @fclose(ptr noundef captures(none)) local_unnamed_addr #4
define dso_local double @waves(double noundef %0, float noundef %1) local_unnamed_addr #8 {
  %3 = tail call double @sin(double noundef %0) #20, !tbaa !4
  %4 = tail call double @cos(double noundef %0) #20, !tbaa !4
  %5 = fadd double %3, %4
  %6 = fpext float %1 to double
  %7 = tail call double @pow(double noundef %0, double noundef %6) #20, !tbaa !4
  %8 = fadd double %5, %7
  %9 = tail call double @exp(double noundef %0) #20, !tbaa !4
  %10 = fadd double %8, %9
  %11 = tail call double @log(double noundef %0) #20, !tbaa !4
  %12 = fadd double %10, %11
  %13 = tail call float @atan2f(float noundef %1, float noundef 2.000000e+00) #20, !tbaa !4
  %14 = fpext float %13 to double
  %15 = fadd double %12, %14
  %16 = tail call double @llvm.round.f64(double %0)
  %17 = fadd double %16, %15
  ret double %17
}
declare double @sin(double noundef) local_unnamed_addr #9
declare double @cos(double noundef) local_unnamed_addr #9
declare double @pow(double noundef, double noundef) local_unnamed_addr #9
declare double @exp(double noundef) local_unnamed_addr #9
declare double @log(double noundef) local_unnamed_addr #9
declare float @atan2f(float noundef, float noundef) local_unnamed_addr #9
declare double @llvm.round.f64(double) #10
define dso_local double @convert(ptr noundef readonly captures(none) %0) local_unnamed_addr #11 {
  %2 = tail call double @strtod(ptr noundef captures(none) %0, ptr noundef null) #20
  %3 = tail call double @strtod(ptr noundef nonnull captures(none) %0, ptr noundef null) #20
  %4 = fadd double %2, %3
  %5 = tail call i64 @strtoll(ptr noundef nonnull captures(none) %0, ptr noundef null, i32 noundef 10) #20
  %6 = sitofp i64 %5 to double
  %7 = fadd double %4, %6
  %8 = tail call i32 @strcasecmp(ptr noundef nonnull %0, ptr noundef nonnull @.str.3) #23
  %9 = sitofp i32 %8 to double
  %10 = fadd double %7, %9
  ret double %10
}
declare double @strtod(ptr noundef readonly, ptr noundef captures(none)) local_unnamed_addr #12
declare i32 @strcasecmp(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #13
define dso_local i32 @roll() local_unnamed_addr #0 {
  %1 = tail call i64 @time(ptr noundef null) #20
  %2 = trunc i64 %1 to i32
  tail call void @srand(i32 noundef %2) #20
  %3 = tail call i32 @rand() #20
  %4 = srem i32 %3, 6
  %5 = zext i32 %4 to i64
  %6 = tail call i64 @clock() #20
  %7 = add i64 %6, %5
  %8 = tail call ptr @getenv(ptr noundef nonnull @.str.4) #20
  %9 = icmp eq ptr %8, null
  %10 = zext i1 %9 to i64
  %11 = add i64 %7, %10
  %12 = trunc i64 %11 to i32
  ret i32 %12
}
declare void @srand(i32 noundef) local_unnamed_addr #6
declare i64 @time(ptr noundef) local_unnamed_addr #6
declare i32 @rand() local_unnamed_addr #6
declare i64 @clock() local_unnamed_addr #6
declare noundef ptr @getenv(ptr noundef captures(none)) local_unnamed_addr #14
define dso_local noalias ptr @copy_start(ptr noundef readonly captures(none) %0) local_unnamed_addr #15 {
  %2 = tail call noalias ptr @strndup(ptr noundef %0, i64 noundef 4) #20
  ret ptr %2
}
declare noalias ptr @strndup(ptr noundef readonly captures(none), i64 noundef) local_unnamed_addr #16
define dso_local noundef i32 @jump(i32 noundef returned %0) local_unnamed_addr #0 {
  %2 = call i32 @_setjmp(ptr noundef nonnull @escape) #24
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %5, label %4
4:
  ret i32 %0
5:
  call void @longjmp(ptr noundef nonnull @escape, i32 noundef 1) #25
  unreachable
}
declare i32 @_setjmp(ptr noundef) local_unnamed_addr #17
declare void @longjmp(ptr noundef, i32 noundef) local_unnamed_addr #18
define internal void @start() #0 {
  %1 = tail call i32 @sensor(i32 noundef 0, ptr noundef nonnull @.str.5) #20
  store i32 %1, ptr @limit, align 4, !tbaa !4
  ret void
}
define internal void @stop() #3 {
  %1 = load ptr, ptr @stdout, align 8, !tbaa !11
  %2 = tail call i32 @putc(i32 noundef 46, ptr noundef %1)
  ret void
}
define dso_local range(i32 -2147483647, -2147483648) i32 @main(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = icmp slt i32 %0, 3
  br i1 %3, label %5, label %4
4:
  tail call void @__assert_fail(ptr noundef nonnull @.str.6, ptr noundef nonnull @.str.7, i32 noundef 52, ptr noundef nonnull @__PRETTY_FUNCTION__.main) #25
  unreachable
5:
  %6 = tail call i32 @atexit(ptr noundef nonnull @goodbye) #20
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %9, label %8
8:
  tail call void @exit(i32 noundef 2) #26
  unreachable
9:
  %10 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %11 = load ptr, ptr %10, align 8, !tbaa !15
  %12 = tail call i64 @strtol(ptr noundef nonnull captures(none) %11, ptr noundef null, i32 noundef 10) #20
  %13 = trunc i64 %12 to i32
  %14 = icmp sgt i32 %13, 0
  br i1 %14, label %20, label %17
15:
  %16 = add nuw nsw i32 %27, 1
  br label %17
17:
  %18 = phi i32 [ 1, %9 ], [ %16, %15 ]
  %19 = icmp eq ptr @optional, null
  br i1 %19, label %31, label %30
20:
  %21 = phi i32 [ %28, %20 ], [ 0, %9 ]
  %22 = phi i32 [ %27, %20 ], [ 0, %9 ]
  %23 = tail call i32 @sensor(i32 noundef %21, ptr noundef nonnull @.str) #20
  %24 = load i32, ptr @limit, align 4, !tbaa !4
  %25 = icmp sgt i32 %23, %24
  %26 = zext i1 %25 to i32
  %27 = add nuw nsw i32 %22, %26
  %28 = add nuw nsw i32 %21, 1
  %29 = icmp eq i32 %28, %13
  br i1 %29, label %15, label %20, !llvm.loop !8
30:
  tail call void @optional() #20
  br label %31
31:
  ret i32 %18
}
declare void @__assert_fail(ptr noundef, ptr noundef, i32 noundef, ptr noundef) local_unnamed_addr #18
declare i32 @atexit(ptr noundef) local_unnamed_addr #4
define internal void @goodbye() #3 {
  %1 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str.8, double noundef 1.500000e+00)
  ret void
}
declare void @exit(i32 noundef) local_unnamed_addr #19
declare noundef i32 @getc(ptr noundef captures(none)) local_unnamed_addr #4
declare i64 @strtoll(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #12
declare noundef i32 @putc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #4
declare noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #4
declare i64 @strtol(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #12
attributes #0 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nofree "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree norecurse nounwind willreturn memory(errnomem: write) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nocallback nofree nounwind willreturn memory(errnomem: write) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #11 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { mustprogress nocallback nofree nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #13 = { mustprogress nocallback nofree nounwind willreturn memory(read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #14 = { nofree nounwind memory(read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #15 = { mustprogress nofree nounwind willreturn memory(argmem: readwrite, inaccessiblemem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #16 = { mustprogress nofree nounwind willreturn memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #17 = { nounwind returns_twice "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #18 = { noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #19 = { nofree noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #20 = { nounwind }
attributes #21 = { nounwind willreturn memory(none) }
attributes #22 = { cold }
attributes #23 = { nounwind willreturn memory(read) }
attributes #24 = { nounwind returns_twice }
attributes #25 = { noreturn nounwind }
attributes #26 = { cold noreturn nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = !{!12, !12, i64 0}
!12 = !{!"p1 _ZTS8_IO_FILE", !13, i64 0}
!13 = !{!"any pointer", !6, i64 0}
!14 = distinct !{!14, !9, !10}
!15 = !{!16, !16, i64 0}
!16 = !{!"p1 omnipotent char", !13, i64 0}
