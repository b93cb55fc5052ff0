source_filename = "insertion-sort.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local void @sort(i32 noundef %0, ptr noundef captures(none) %1) local_unnamed_addr #0 {
  %3 = icmp sgt i32 %0, 1
  br i1 %3, label %4, label %6
4:
  %5 = zext nneg i32 %0 to i64
  br label %7
6:
  ret void
7:
  %8 = phi i64 [ 1, %4 ], [ %26, %22 ]
  %9 = getelementptr inbounds nuw i16, ptr %1, i64 %8
  %10 = load i16, ptr %9, align 2, !tbaa !8
  %11 = trunc nuw nsw i64 %8 to i32
  br label %12
12:
  %13 = phi i32 [ %11, %7 ], [ %20, %19 ]
  %14 = zext nneg i32 %13 to i64
  %15 = getelementptr i16, ptr %1, i64 %14
  %16 = getelementptr i8, ptr %15, i64 -2
  %17 = load i16, ptr %16, align 2, !tbaa !8
  %18 = icmp sgt i16 %17, %10
  br i1 %18, label %19, label %22
19:
  store i16 %17, ptr %15, align 2, !tbaa !8
  %20 = add nsw i32 %13, -1
  %21 = icmp sgt i32 %13, 1
  br i1 %21, label %12, label %22, !llvm.loop !10
22:
  %23 = phi i32 [ 0, %19 ], [ %13, %12 ]
  %24 = sext i32 %23 to i64
  %25 = getelementptr inbounds i16, ptr %1, i64 %24
  store i16 %10, ptr %25, align 2, !tbaa !8
  %26 = add nuw nsw i64 %8, 1
  %27 = icmp eq i64 %26, %5
  br i1 %27, label %6, label %7, !llvm.loop !13
}
define dso_local i64 @sorted_digits(i32 noundef %0, ptr noundef captures(none) %1) local_unnamed_addr #0 {
  %3 = icmp sgt i32 %0, 1
  br i1 %3, label %4, label %27
4:
  %5 = zext nneg i32 %0 to i64
  br label %6
6:
  %7 = phi i64 [ 1, %4 ], [ %25, %21 ]
  %8 = getelementptr inbounds nuw i16, ptr %1, i64 %7
  %9 = load i16, ptr %8, align 2, !tbaa !8
  %10 = trunc nuw nsw i64 %7 to i32
  br label %11
11:
  %12 = phi i32 [ %10, %6 ], [ %19, %18 ]
  %13 = zext nneg i32 %12 to i64
  %14 = getelementptr i16, ptr %1, i64 %13
  %15 = getelementptr i8, ptr %14, i64 -2
  %16 = load i16, ptr %15, align 2, !tbaa !8
  %17 = icmp sgt i16 %16, %9
  br i1 %17, label %18, label %21
18:
  store i16 %16, ptr %14, align 2, !tbaa !8
  %19 = add nsw i32 %12, -1
  %20 = icmp sgt i32 %12, 1
  br i1 %20, label %11, label %21, !llvm.loop !10
21:
  %22 = phi i32 [ 0, %18 ], [ %12, %11 ]
  %23 = sext i32 %22 to i64
  %24 = getelementptr inbounds i16, ptr %1, i64 %23
  store i16 %9, ptr %24, align 2, !tbaa !8
  %25 = add nuw nsw i64 %7, 1
  %26 = icmp eq i64 %25, %5
  br i1 %26, label %27, label %6, !llvm.loop !13
27:
  %28 = icmp sgt i32 %0, 0
  br i1 %28, label %29, label %31
29:
  %30 = zext nneg i32 %0 to i64
  br label %33
31:
  %32 = phi i64 [ 0, %27 ], [ %40, %33 ]
  ret i64 %32
33:
  %34 = phi i64 [ 0, %29 ], [ %41, %33 ]
  %35 = phi i64 [ 0, %29 ], [ %40, %33 ]
  %36 = mul nsw i64 %35, 10
  %37 = getelementptr inbounds nuw i16, ptr %1, i64 %34
  %38 = load i16, ptr %37, align 2, !tbaa !8
  %39 = sext i16 %38 to i64
  %40 = add nsw i64 %36, %39
  %41 = add nuw nsw i64 %34, 1
  %42 = icmp eq i64 %41, %30
  br i1 %42, label %31, label %33, !llvm.loop !14
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!8 = !{!9, !9, i64 0}
!9 = !{!"short", !6, i64 0}
!10 = distinct !{!10, !11, !12}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.unroll.disable"}
!13 = distinct !{!13, !11, !12}
!14 = distinct !{!14, !11, !12}
