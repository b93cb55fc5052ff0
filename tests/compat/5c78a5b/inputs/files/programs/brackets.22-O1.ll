source_filename = "brackets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i32 @first_mismatch(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  %2 = alloca [8 x i8], align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #2
  %3 = load i8, ptr %0, align 1, !tbaa !8
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %43, label %5
5:
  %6 = phi i64 [ %35, %34 ], [ 0, %1 ]
  %7 = phi i8 [ %37, %34 ], [ %3, %1 ]
  %8 = phi i32 [ %32, %34 ], [ undef, %1 ]
  %9 = phi i32 [ %31, %34 ], [ 0, %1 ]
  %10 = icmp eq i8 %7, 40
  switch i8 %7, label %30 [
    i8 123, label %11
    i8 91, label %11
    i8 40, label %11
    i8 125, label %19
    i8 93, label %19
    i8 41, label %19
  ]
11:
  %12 = icmp eq i32 %9, 8
  br i1 %12, label %30, label %13
13:
  %14 = add nuw nsw i8 %7, 2
  %15 = select i1 %10, i8 41, i8 %14
  %16 = add nsw i32 %9, 1
  %17 = sext i32 %9 to i64
  %18 = getelementptr inbounds i8, ptr %2, i64 %17
  store i8 %15, ptr %18, align 1, !tbaa !8
  br label %30
19:
  %20 = icmp eq i32 %9, 0
  %21 = trunc nuw nsw i64 %6 to i32
  br i1 %20, label %30, label %22
22:
  %23 = add nsw i32 %9, -1
  %24 = sext i32 %23 to i64
  %25 = getelementptr inbounds i8, ptr %2, i64 %24
  %26 = load i8, ptr %25, align 1, !tbaa !8
  %27 = icmp eq i8 %26, %7
  %28 = trunc nuw nsw i64 %6 to i32
  %29 = select i1 %27, i32 %8, i32 %28
  br label %30
30:
  %31 = phi i32 [ 8, %11 ], [ %23, %22 ], [ 0, %19 ], [ %16, %13 ], [ %9, %5 ]
  %32 = phi i32 [ -2, %11 ], [ %29, %22 ], [ %21, %19 ], [ %8, %13 ], [ %8, %5 ]
  %33 = phi i1 [ false, %11 ], [ %27, %22 ], [ false, %19 ], [ true, %13 ], [ true, %5 ]
  br i1 %33, label %34, label %43
34:
  %35 = add nuw nsw i64 %6, 1
  %36 = getelementptr inbounds nuw i8, ptr %0, i64 %35
  %37 = load i8, ptr %36, align 1, !tbaa !8
  %38 = icmp eq i8 %37, 0
  br i1 %38, label %39, label %5, !llvm.loop !9
39:
  %40 = trunc nuw i64 %35 to i32
  %41 = icmp eq i32 %31, 0
  %42 = select i1 %41, i32 -1, i32 %40
  br label %43
43:
  %44 = phi i32 [ %42, %39 ], [ -1, %1 ], [ %32, %30 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #2
  ret i32 %44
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
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
