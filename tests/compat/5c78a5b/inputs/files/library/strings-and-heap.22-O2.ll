source_filename = "strings-and-heap.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [3 x i8] c", \00", align 1
@stdout = external local_unnamed_addr global ptr, align 8
define dso_local i64 @edit(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = alloca [32 x i8], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #14
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 16 dereferenceable(32) %2, i8 120, i64 32, i1 false)
  %3 = call ptr @strcpy(ptr noundef nonnull dereferenceable(1) %2, ptr noundef nonnull dereferenceable(1) %0) #14
  %4 = call i64 @strlen(ptr nonnull dereferenceable(1) %2)
  %5 = getelementptr inbounds i8, ptr %2, i64 %4
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 1 dereferenceable(3) %5, ptr noundef nonnull align 1 dereferenceable(3) @.str, i64 3, i1 false)
  %6 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #15
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 %6
  %8 = call ptr @strncpy(ptr noundef nonnull dereferenceable(1) %7, ptr noundef nonnull dereferenceable(1) %0, i64 noundef 8) #14
  %9 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #15
  %10 = getelementptr inbounds nuw i8, ptr %2, i64 %9
  store i16 115, ptr %10, align 1
  %11 = call i32 @puts(ptr noundef nonnull dereferenceable(1) %2)
  %12 = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %2) #15
  %13 = getelementptr inbounds nuw i8, ptr %2, i64 20
  %14 = load i8, ptr %13, align 4, !tbaa !8
  %15 = sext i8 %14 to i64
  %16 = mul nsw i64 %15, 100
  %17 = add i64 %16, %12
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #14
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
  %3 = tail call i32 @strcmp(ptr noundef nonnull dereferenceable(1) %0, ptr noundef nonnull dereferenceable(1) %1) #15
  %4 = icmp slt i32 %3, 1
  %5 = select i1 %4, i32 1, i32 2
  %6 = ashr i32 %3, 31
  %7 = add nsw i32 %5, %6
  %8 = mul nuw nsw i32 %7, 100
  %9 = tail call i32 @strncmp(ptr noundef nonnull dereferenceable(1) %0, ptr noundef nonnull dereferenceable(1) %1, i64 noundef 2) #15
  %10 = icmp slt i32 %9, 1
  %11 = select i1 %10, i32 1, i32 2
  %12 = ashr i32 %9, 31
  %13 = add nsw i32 %11, %12
  %14 = mul nuw nsw i32 %13, 10
  %15 = tail call i32 @memcmp(ptr noundef nonnull dereferenceable(2) %0, ptr noundef nonnull dereferenceable(2) %1, i64 noundef 2) #15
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
  %2 = tail call ptr @strchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 115) #15
  %3 = ptrtoint ptr %2 to i64
  %4 = ptrtoint ptr %0 to i64
  %5 = sub i64 %3, %4
  %6 = tail call ptr @strrchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 115) #15
  %7 = ptrtoint ptr %6 to i64
  %8 = sub i64 %7, %4
  %9 = mul nsw i64 %8, 10
  %10 = add nsw i64 %5, %9
  %11 = tail call ptr @memchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 112, i64 noundef 11) #15
  %12 = ptrtoint ptr %11 to i64
  %13 = sub i64 %12, %4
  %14 = mul nsw i64 %13, 100
  %15 = add nsw i64 %10, %14
  %16 = tail call ptr @strchr(ptr noundef nonnull dereferenceable(1) %0, i32 noundef 122) #15
  %17 = icmp eq ptr %16, null
  %18 = select i1 %17, i64 1000, i64 0
  %19 = add nsw i64 %15, %18
  ret i64 %19
}
declare ptr @strchr(ptr noundef, i32 noundef) local_unnamed_addr #4
declare ptr @strrchr(ptr noundef, i32 noundef) local_unnamed_addr #4
declare ptr @memchr(ptr noundef, i32 noundef, i64 noundef) local_unnamed_addr #4
define dso_local i64 @grow(i32 noundef %0) local_unnamed_addr #7 {
  %2 = tail call noalias dereferenceable_or_null(4) ptr @malloc(i64 noundef 4) #16
  %3 = icmp sgt i32 %0, 0
  br i1 %3, label %4, label %42
4:
  %5 = zext nneg i32 %0 to i64
  br label %32
6:
  %7 = zext nneg i32 %0 to i64
  %8 = icmp ult i32 %0, 4
  br i1 %8, label %29, label %9
9:
  %10 = and i64 %5, 2147483644
  br label %11
11:
  %12 = phi i64 [ 0, %9 ], [ %23, %11 ]
  %13 = phi <2 x i64> [ zeroinitializer, %9 ], [ %21, %11 ]
  %14 = phi <2 x i64> [ zeroinitializer, %9 ], [ %22, %11 ]
  %15 = getelementptr inbounds nuw i32, ptr %37, i64 %12
  %16 = getelementptr inbounds nuw i8, ptr %15, i64 8
  %17 = load <2 x i32>, ptr %15, align 4, !tbaa !4
  %18 = load <2 x i32>, ptr %16, align 4, !tbaa !4
  %19 = sext <2 x i32> %17 to <2 x i64>
  %20 = sext <2 x i32> %18 to <2 x i64>
  %21 = add <2 x i64> %13, %19
  %22 = add <2 x i64> %14, %20
  %23 = add nuw i64 %12, 4
  %24 = icmp eq i64 %23, %10
  br i1 %24, label %25, label %11, !llvm.loop !9
25:
  %26 = add <2 x i64> %22, %21
  %27 = tail call i64 @llvm.vector.reduce.add.v2i64(<2 x i64> %26)
  %28 = icmp eq i64 %10, %5
  br i1 %28, label %42, label %29
29:
  %30 = phi i64 [ 0, %6 ], [ %10, %25 ]
  %31 = phi i64 [ 0, %6 ], [ %27, %25 ]
  br label %45
32:
  %33 = phi i64 [ 0, %4 ], [ %35, %32 ]
  %34 = phi ptr [ %2, %4 ], [ %37, %32 ]
  %35 = add nuw nsw i64 %33, 1
  %36 = shl nuw nsw i64 %35, 2
  %37 = tail call ptr @realloc(ptr noundef %34, i64 noundef %36) #17
  %38 = mul nuw nsw i64 %33, %33
  %39 = getelementptr inbounds nuw i32, ptr %37, i64 %33
  %40 = trunc nuw i64 %38 to i32
  store i32 %40, ptr %39, align 4, !tbaa !4
  %41 = icmp eq i64 %35, %5
  br i1 %41, label %6, label %32, !llvm.loop !13
42:
  %43 = phi ptr [ %2, %1 ], [ %37, %25 ], [ %37, %45 ]
  %44 = phi i64 [ 0, %1 ], [ %27, %25 ], [ %51, %45 ]
  tail call void @free(ptr noundef %43) #14
  ret i64 %44
45:
  %46 = phi i64 [ %52, %45 ], [ %30, %29 ]
  %47 = phi i64 [ %51, %45 ], [ %31, %29 ]
  %48 = getelementptr inbounds nuw i32, ptr %37, i64 %46
  %49 = load i32, ptr %48, align 4, !tbaa !4
  %50 = sext i32 %49 to i64
  %51 = add nsw i64 %47, %50
  %52 = add nuw nsw i64 %46, 1
  %53 = icmp eq i64 %52, %7
  br i1 %53, label %42, label %45, !llvm.loop !14
}
declare noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #8
declare noalias noundef ptr @realloc(ptr allocptr noundef captures(none), i64 noundef) local_unnamed_addr #9
declare void @free(ptr allocptr noundef captures(none)) local_unnamed_addr #10
define dso_local i32 @tokens(ptr noundef %0) local_unnamed_addr #0 {
  %2 = tail call ptr @strtok(ptr noundef %0, ptr noundef nonnull @.str) #14
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %6
4:
  %5 = phi i32 [ 0, %1 ], [ %16, %6 ]
  ret i32 %5
6:
  %7 = phi ptr [ %15, %6 ], [ %2, %1 ]
  %8 = phi i32 [ %16, %6 ], [ 0, %1 ]
  %9 = load ptr, ptr @stdout, align 8, !tbaa !15
  %10 = tail call i32 @putc(i32 noundef 91, ptr noundef %9)
  %11 = load ptr, ptr @stdout, align 8, !tbaa !15
  %12 = tail call i32 @fputs(ptr noundef nonnull %7, ptr noundef %11)
  %13 = load ptr, ptr @stdout, align 8, !tbaa !15
  %14 = tail call i32 @putc(i32 noundef 93, ptr noundef %13)
  %15 = tail call ptr @strtok(ptr noundef null, ptr noundef nonnull @.str) #14
  %16 = add nuw nsw i32 %8, 1
  %17 = icmp eq ptr %15, null
  br i1 %17, label %4, label %6, !llvm.loop !18
}
declare ptr @strtok(ptr noundef, ptr noundef readonly captures(none)) local_unnamed_addr #11
declare noundef i32 @fputs(ptr noundef readonly captures(none), ptr noundef captures(none)) local_unnamed_addr #5
declare noundef i32 @putc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #5
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #12
declare i64 @llvm.vector.reduce.add.v2i64(<2 x i64>) #13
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
attributes #13 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #14 = { nounwind }
attributes #15 = { nounwind willreturn memory(read) }
attributes #16 = { nounwind allocsize(0) }
attributes #17 = { nounwind allocsize(1) }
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
!9 = distinct !{!9, !10, !11, !12}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.isvectorized", i32 1}
!12 = !{!"llvm.loop.unroll.runtime.disable"}
!13 = distinct !{!13, !10}
!14 = distinct !{!14, !10, !12, !11}
!15 = !{!16, !16, i64 0}
!16 = !{!"p1 _ZTS8_IO_FILE", !17, i64 0}
!17 = !{!"any pointer", !6, i64 0}
!18 = distinct !{!18, !10}
