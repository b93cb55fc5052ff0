source_filename = "strings-and-heap.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [3 x i8] c", \00", align 1
@stdout = external local_unnamed_addr global ptr, align 8
define dso_local i64 @edit(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = alloca [32 x i8], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #13
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 16 dereferenceable(32) %2, i8 120, i64 32, i1 false)
  %3 = call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %2, ptr noundef nonnull dereferenceable(1) %0) #13
  %4 = call i64 @strlen(ptr nonnull dereferenceable(1) %2)
  %5 = getelementptr inbounds i8, ptr %2, i64 %4
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 1 dereferenceable(3) %5, ptr noundef nonnull align 1 dereferenceable(3) @.str, i64 3, i1 false)
  %6 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #14
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 %6
  %8 = call ptr @strncpy(ptr noundef nonnull dereferenceable(1) %7, ptr noundef nonnull dereferenceable(1) %0, i64 noundef 8) #13
  %9 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #14
  %10 = getelementptr inbounds nuw i8, ptr %2, i64 %9
  store i16 115, ptr %10, align 1
  %11 = call i32 @puts(ptr noundef nonnull dereferenceable(1) %2)
  %12 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #14
  %13 = getelementptr inbounds nuw i8, ptr %2, i64 20
  %14 = load i8, ptr %13, align 4, !tbaa !8
  %15 = sext i8 %14 to i64
  %16 = mul nsw i64 %15, 100
  %17 = add i64 %16, %12
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #13
  ret i64 %17
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #2
declare ptr @strcpy(ptr noalias noundef returned writeonly, ptr noalias noundef readonly captures(none)) local_unnamed_addr #3
declare ptr @strncpy(ptr noalias noundef returned writeonly, ptr noalias noundef readonly captures(none), i64 noundef) local_unnamed_addr #3
declare i64 @strlen(ptr noundef captures(none)) local_unnamed_addr #4
declare noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #5
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
define dso_local range(i32 0, 223) i32 @compare(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #6 {
  %3 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %0, ptr noundef nonnull dereferenceable(1) %1) #14
  %4 = icmp slt i32 %3, 1
  %5 = select i1 %4, i32 1, i32 2
  %6 = ashr i32 %3, 31
  %7 = add nsw i32 %5, %6
  %8 = mul nuw nsw i32 %7, 100
  %9 = tail call i32 @strncmp(ptr noundef nonnull dereferenceable(1) %0, ptr noundef nonnull dereferenceable(1) %1, i64 noundef 2) #14
  %10 = icmp slt i32 %9, 1
  %11 = select i1 %10, i32 1, i32 2
  %12 = ashr i32 %9, 31
  %13 = add nsw i32 %11, %12
  %14 = mul nuw nsw i32 %13, 10
  %15 = tail call i32 @memcmp(ptr noundef nonnull dereferenceable(2) %0, ptr noundef nonnull dereferenceable(2) %1, i64 noundef 2) #14
  %16 = icmp slt i32 %15, 1
  %17 = select i1 %16, i32 1, i32 2
  %18 = ashr i32 %15, 31
  %19 = add nsw i32 %17, %18
  %20 = add nuw nsw i32 %19, %8
  %21 = add nuw nsw i32 %20, %14
  ret i32 %21
}
declare i32 @strcmp(ptr noundef captures(none), ptr noundef captures(none)) local_unnamed_addr #4
declare i32 @strncmp(ptr noundef captures(none), ptr noundef captures(none), i64 noundef) local_unnamed_addr #4
declare i32 @memcmp(ptr noundef captures(none), ptr noundef captures(none), i64 noundef) local_unnamed_addr #4
define dso_local i64 @positions(ptr noundef %0) local_unnamed_addr #6 {
  %2 = tail call ptr @strchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 115) #14
  %3 = ptrtoint ptr %2 to i64
  %4 = ptrtoint ptr %0 to i64
  %5 = sub i64 %3, %4
  %6 = tail call ptr @strrchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 115) #14
  %7 = ptrtoint ptr %6 to i64
  %8 = sub i64 %7, %4
  %9 = mul nsw i64 %8, 10
  %10 = add nsw i64 %5, %9
  %11 = tail call ptr @memchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 112, i64 noundef 11) #14
  %12 = ptrtoint ptr %11 to i64
  %13 = sub i64 %12, %4
  %14 = mul nsw i64 %13, 100
  %15 = add nsw i64 %10, %14
  %16 = tail call ptr @strchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 122) #14
  %17 = icmp eq ptr %16, null
  %18 = select i1 %17, i64 1000, i64 0
  %19 = add nsw i64 %15, %18
  ret i64 %19
}
declare ptr @strchr(ptr noundef, i32 noundef) local_unnamed_addr #4
declare ptr @strrchr(ptr noundef, i32 noundef) local_unnamed_addr #4
declare ptr @memchr(ptr noundef, i32 noundef, i64 noundef) local_unnamed_addr #4
define dso_local i64 @grow(i32 noundef %0) local_unnamed_addr #7 {
  %2 = tail call noalias dereferenceable_or_null(4) ptr @malloc(i64 noundef 4) #15
  %3 = icmp sgt i32 %0, 0
  br i1 %3, label %4, label %6
4:
  %5 = zext nneg i32 %0 to i64
  br label %11
6:
  %7 = phi ptr [ %2, %1 ], [ %16, %11 ]
  %8 = icmp sgt i32 %0, 0
  br i1 %8, label %9, label %21
9:
  %10 = zext nneg i32 %0 to i64
  br label %23
11:
  %12 = phi i64 [ 0, %4 ], [ %14, %11 ]
  %13 = phi ptr [ %2, %4 ], [ %16, %11 ]
  %14 = add nuw nsw i64 %12, 1
  %15 = shl nuw nsw i64 %14, 2
  %16 = tail call ptr @realloc(ptr noundef %13, i64 noundef %15) #16
  %17 = mul nuw nsw i64 %12, %12
  %18 = getelementptr inbounds nuw i32, ptr %16, i64 %12
  %19 = trunc nuw i64 %17 to i32
  store i32 %19, ptr %18, align 4, !tbaa !4
  %20 = icmp eq i64 %14, %5
  br i1 %20, label %6, label %11, !llvm.loop !9
21:
  %22 = phi i64 [ 0, %6 ], [ %29, %23 ]
  tail call void @free(ptr noundef %7) #13
  ret i64 %22
23:
  %24 = phi i64 [ 0, %9 ], [ %30, %23 ]
  %25 = phi i64 [ 0, %9 ], [ %29, %23 ]
  %26 = getelementptr inbounds nuw i32, ptr %7, i64 %24
  %27 = load i32, ptr %26, align 4, !tbaa !4
  %28 = sext i32 %27 to i64
  %29 = add nsw i64 %25, %28
  %30 = add nuw nsw i64 %24, 1
  %31 = icmp eq i64 %30, %10
  br i1 %31, label %21, label %23, !llvm.loop !12
}
declare noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #8
declare noalias noundef ptr @realloc(ptr allocptr noundef captures(none), i64 noundef) local_unnamed_addr #9
declare void @free(ptr allocptr noundef captures(none)) local_unnamed_addr #10
define dso_local i32 @tokens(ptr noundef %0) local_unnamed_addr #0 {
  %2 = tail call ptr @strtok(ptr noundef %0, ptr noundef nonnull @.str) #13
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %6
4:
  %5 = phi i32 [ 0, %1 ], [ %16, %6 ]
  ret i32 %5
6:
  %7 = phi ptr [ %15, %6 ], [ %2, %1 ]
  %8 = phi i32 [ %16, %6 ], [ 0, %1 ]
  %9 = load ptr, ptr @stdout, align 8, !tbaa !13
  %10 = tail call i32 @putc(i32 noundef 91, ptr noundef %9)
  %11 = load ptr, ptr @stdout, align 8, !tbaa !13
  %12 = tail call i32 @fputs(ptr noundef nonnull %7, ptr noundef %11)
  %13 = load ptr, ptr @stdout, align 8, !tbaa !13
  %14 = tail call i32 @putc(i32 noundef 93, ptr noundef %13)
  %15 = tail call ptr @strtok(ptr noundef null, ptr noundef nonnull @.str) #13
  %16 = add nuw nsw i32 %8, 1
  %17 = icmp eq ptr %15, null
  br i1 %17, label %4, label %6, !llvm.loop !16
}
declare ptr @strtok(ptr noundef, ptr noundef readonly captures(none)) local_unnamed_addr #11
declare noundef i32 @fputs(ptr noundef readonly captures(none), ptr noundef captures(none)) local_unnamed_addr #5
declare noundef i32 @putc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #5
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #12
attributes #0 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #3 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nofree norecurse nounwind willreturn memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind memory(readwrite, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nounwind willreturn allockind("realloc") allocsize(1) memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nounwind willreturn allockind("free") memory(argmem: readwrite, inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { mustprogress nocallback nofree nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #13 = { nounwind }
attributes #14 = { nounwind willreturn memory(read) }
attributes #15 = { nounwind allocsize(0) }
attributes #16 = { nounwind allocsize(1) }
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
!8 = !{!6, !6, i64 0}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
!13 = !{!14, !14, i64 0}
!14 = !{!"p1 _ZTS8_IO_FILE", !15, i64 0}
!15 = !{!"any pointer", !6, i64 0}
!16 = distinct !{!16, !10, !11}
