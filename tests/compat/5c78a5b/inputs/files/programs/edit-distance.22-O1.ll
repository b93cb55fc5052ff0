source_filename = "edit-distance.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @distance(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = alloca [16 x i32], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #3
  store i32 0, ptr %3, align 16, !tbaa !4
  %4 = load i8, ptr %1, align 1, !tbaa !8
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %8, label %18
6:
  %7 = trunc nuw nsw i64 %20 to i32
  br label %8
8:
  %9 = phi i32 [ 0, %2 ], [ %7, %6 ]
  %10 = phi i64 [ 0, %2 ], [ %20, %6 ]
  %11 = load i8, ptr %0, align 1, !tbaa !8
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %54, label %13
13:
  %14 = load i32, ptr %3, align 16
  %15 = icmp eq i32 %9, 0
  %16 = add nuw i32 %9, 1
  %17 = zext i32 %16 to i64
  br label %26
18:
  %19 = phi i64 [ %20, %18 ], [ 0, %2 ]
  %20 = add nuw nsw i64 %19, 1
  %21 = getelementptr inbounds nuw i32, ptr %3, i64 %20
  %22 = trunc nuw nsw i64 %20 to i32
  store i32 %22, ptr %21, align 4, !tbaa !4
  %23 = getelementptr inbounds nuw i8, ptr %1, i64 %20
  %24 = load i8, ptr %23, align 1, !tbaa !8
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %6, label %18, !llvm.loop !9
26:
  %27 = phi i8 [ %11, %13 ], [ %33, %31 ]
  %28 = phi ptr [ %0, %13 ], [ %32, %31 ]
  %29 = phi i32 [ %14, %13 ], [ %30, %31 ]
  %30 = add nsw i32 %29, 1
  br i1 %15, label %31, label %35
31:
  %32 = getelementptr inbounds nuw i8, ptr %28, i64 1
  %33 = load i8, ptr %32, align 1, !tbaa !8
  %34 = icmp eq i8 %33, 0
  br i1 %34, label %53, label %26, !llvm.loop !12
35:
  %36 = phi i32 [ %50, %35 ], [ %30, %26 ]
  %37 = phi i64 [ %51, %35 ], [ 1, %26 ]
  %38 = phi i32 [ %46, %35 ], [ %29, %26 ]
  %39 = getelementptr i8, ptr %1, i64 %37
  %40 = getelementptr i8, ptr %39, i64 -1
  %41 = load i8, ptr %40, align 1, !tbaa !8
  %42 = icmp ne i8 %27, %41
  %43 = zext i1 %42 to i32
  %44 = add nsw i32 %38, %43
  %45 = getelementptr inbounds nuw i32, ptr %3, i64 %37
  %46 = load i32, ptr %45, align 4, !tbaa !4
  %47 = add nsw i32 %46, 1
  %48 = tail call i32 @llvm.smin.i32(i32 %47, i32 %44)
  %49 = add nsw i32 %36, 1
  %50 = tail call i32 @llvm.smin.i32(i32 %49, i32 %48)
  store i32 %50, ptr %45, align 4, !tbaa !4
  %51 = add nuw nsw i64 %37, 1
  %52 = icmp eq i64 %51, %17
  br i1 %52, label %31, label %35, !llvm.loop !13
53:
  store i32 %30, ptr %3, align 16
  br label %54
54:
  %55 = getelementptr inbounds nuw i32, ptr %3, i64 %10
  %56 = load i32, ptr %55, align 4, !tbaa !4
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #3
  ret i32 %56
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
declare i32 @llvm.smin.i32(i32, i32) #2
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nounwind }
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
!13 = distinct !{!13, !10, !11}
