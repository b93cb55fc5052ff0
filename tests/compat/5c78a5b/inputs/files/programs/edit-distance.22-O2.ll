source_filename = "edit-distance.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @distance(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = alloca [16 x i32], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #3
  %4 = load i8, ptr %1, align 1, !tbaa !8
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %6, label %15
6:
  %7 = phi i32 [ 0, %2 ], [ %19, %15 ]
  %8 = phi i64 [ 0, %2 ], [ %17, %15 ]
  %9 = load i8, ptr %0, align 1, !tbaa !8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %53, label %11
11:
  %12 = icmp eq i32 %7, 0
  %13 = add nuw i32 %7, 1
  %14 = zext i32 %13 to i64
  br label %23
15:
  %16 = phi i64 [ %17, %15 ], [ 0, %2 ]
  %17 = add nuw nsw i64 %16, 1
  %18 = getelementptr inbounds nuw i32, ptr %3, i64 %17
  %19 = trunc nuw nsw i64 %17 to i32
  store i32 %19, ptr %18, align 4, !tbaa !4
  %20 = getelementptr inbounds nuw i8, ptr %1, i64 %17
  %21 = load i8, ptr %20, align 1, !tbaa !8
  %22 = icmp eq i8 %21, 0
  br i1 %22, label %6, label %15, !llvm.loop !9
23:
  %24 = phi i8 [ %9, %11 ], [ %30, %28 ]
  %25 = phi ptr [ %0, %11 ], [ %29, %28 ]
  %26 = phi i32 [ 0, %11 ], [ %27, %28 ]
  %27 = add nuw nsw i32 %26, 1
  br i1 %12, label %28, label %32
28:
  %29 = getelementptr inbounds nuw i8, ptr %25, i64 1
  %30 = load i8, ptr %29, align 1, !tbaa !8
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %50, label %23, !llvm.loop !11
32:
  %33 = phi i32 [ %47, %32 ], [ %27, %23 ]
  %34 = phi i64 [ %48, %32 ], [ 1, %23 ]
  %35 = phi i32 [ %43, %32 ], [ %26, %23 ]
  %36 = getelementptr i8, ptr %1, i64 %34
  %37 = getelementptr i8, ptr %36, i64 -1
  %38 = load i8, ptr %37, align 1, !tbaa !8
  %39 = icmp ne i8 %24, %38
  %40 = zext i1 %39 to i32
  %41 = add nsw i32 %35, %40
  %42 = getelementptr inbounds nuw i32, ptr %3, i64 %34
  %43 = load i32, ptr %42, align 4, !tbaa !4
  %44 = add nsw i32 %43, 1
  %45 = tail call i32 @llvm.smin.i32(i32 %44, i32 %41)
  %46 = add nsw i32 %33, 1
  %47 = tail call i32 @llvm.smin.i32(i32 %46, i32 %45)
  store i32 %47, ptr %42, align 4, !tbaa !4
  %48 = add nuw nsw i64 %34, 1
  %49 = icmp eq i64 %48, %14
  br i1 %49, label %28, label %32, !llvm.loop !12
50:
  store i32 %27, ptr %3, align 16, !tbaa !4
  %51 = getelementptr inbounds nuw i32, ptr %3, i64 %8
  %52 = load i32, ptr %51, align 4, !tbaa !4
  br label %53
53:
  %54 = phi i32 [ %52, %50 ], [ %7, %6 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #3
  ret i32 %54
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
!9 = distinct !{!9, !10}
!10 = !{!"llvm.loop.mustprogress"}
!11 = distinct !{!11, !10}
!12 = distinct !{!12, !10}
