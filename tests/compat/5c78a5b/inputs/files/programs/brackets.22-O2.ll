source_filename = "brackets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @first_mismatch(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = alloca [8 x i8], align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #2
  %3 = load i8, ptr %0, align 1, !tbaa !8
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %40, label %5
5:
  %6 = phi i64 [ %28, %26 ], [ 0, %1 ]
  %7 = phi i8 [ %30, %26 ], [ %3, %1 ]
  %8 = phi i32 [ %27, %26 ], [ 0, %1 ]
  %9 = icmp eq i8 %7, 40
  switch i8 %7, label %26 [
    i8 123, label %10
    i8 91, label %10
    i8 40, label %10
    i8 125, label %18
    i8 93, label %18
    i8 41, label %18
  ]
10:
  %11 = icmp eq i32 %8, 8
  br i1 %11, label %40, label %12
12:
  %13 = add nuw nsw i8 %7, 2
  %14 = select i1 %9, i8 41, i8 %13
  %15 = add nsw i32 %8, 1
  %16 = sext i32 %8 to i64
  %17 = getelementptr inbounds i8, ptr %2, i64 %16
  store i8 %14, ptr %17, align 1, !tbaa !8
  br label %26
18:
  %19 = icmp eq i32 %8, 0
  br i1 %19, label %38, label %20
20:
  %21 = add nsw i32 %8, -1
  %22 = sext i32 %21 to i64
  %23 = getelementptr inbounds i8, ptr %2, i64 %22
  %24 = load i8, ptr %23, align 1, !tbaa !8
  %25 = icmp eq i8 %24, %7
  br i1 %25, label %26, label %36
26:
  %27 = phi i32 [ %21, %20 ], [ %8, %5 ], [ %15, %12 ]
  %28 = add nuw nsw i64 %6, 1
  %29 = getelementptr inbounds nuw i8, ptr %0, i64 %28
  %30 = load i8, ptr %29, align 1, !tbaa !8
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %32, label %5, !llvm.loop !9
32:
  %33 = trunc nuw i64 %28 to i32
  %34 = icmp eq i32 %27, 0
  %35 = select i1 %34, i32 -1, i32 %33
  br label %40
36:
  %37 = trunc nuw nsw i64 %6 to i32
  br label %40
38:
  %39 = trunc nuw nsw i64 %6 to i32
  br label %40
40:
  %41 = phi i32 [ %35, %32 ], [ -1, %1 ], [ %37, %36 ], [ %39, %38 ], [ -2, %10 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #2
  ret i32 %41
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind }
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
