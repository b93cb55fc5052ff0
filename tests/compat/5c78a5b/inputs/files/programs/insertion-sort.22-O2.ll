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
  br i1 %27, label %6, label %7, !llvm.loop !12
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
  br i1 %26, label %27, label %6, !llvm.loop !12
27:
  %28 = icmp sgt i32 %0, 0
  br i1 %28, label %29, label %53
29:
  %30 = zext nneg i32 %0 to i64
  %31 = and i64 %30, 3
  %32 = icmp ult i32 %0, 4
  br i1 %32, label %37, label %33
33:
  %34 = and i64 %30, 2147483644
  br label %55
35:
  %36 = icmp eq i64 %31, 0
  br i1 %36, label %53, label %37
37:
  %38 = phi i64 [ 0, %29 ], [ %82, %35 ]
  %39 = phi i64 [ 0, %29 ], [ %81, %35 ]
  %40 = icmp ne i64 %31, 0
  tail call void @llvm.assume(i1 %40)
  br label %41
41:
  %42 = phi i64 [ %38, %37 ], [ %50, %41 ]
  %43 = phi i64 [ %39, %37 ], [ %49, %41 ]
  %44 = phi i64 [ 0, %37 ], [ %51, %41 ]
  %45 = mul nsw i64 %43, 10
  %46 = getelementptr inbounds nuw i16, ptr %1, i64 %42
  %47 = load i16, ptr %46, align 2, !tbaa !8
  %48 = sext i16 %47 to i64
  %49 = add nsw i64 %45, %48
  %50 = add nuw nsw i64 %42, 1
  %51 = add i64 %44, 1
  %52 = icmp eq i64 %51, %31
  br i1 %52, label %53, label %41, !llvm.loop !13
53:
  %54 = phi i64 [ 0, %27 ], [ %81, %35 ], [ %49, %41 ]
  ret i64 %54
55:
  %56 = phi i64 [ 0, %33 ], [ %82, %55 ]
  %57 = phi i64 [ 0, %33 ], [ %81, %55 ]
  %58 = phi i64 [ 0, %33 ], [ %83, %55 ]
  %59 = mul nsw i64 %57, 10
  %60 = getelementptr inbounds nuw i16, ptr %1, i64 %56
  %61 = load i16, ptr %60, align 2, !tbaa !8
  %62 = sext i16 %61 to i64
  %63 = add nsw i64 %59, %62
  %64 = mul nsw i64 %63, 10
  %65 = getelementptr inbounds nuw i16, ptr %1, i64 %56
  %66 = getelementptr inbounds nuw i8, ptr %65, i64 2
  %67 = load i16, ptr %66, align 2, !tbaa !8
  %68 = sext i16 %67 to i64
  %69 = add nsw i64 %64, %68
  %70 = mul nsw i64 %69, 10
  %71 = getelementptr inbounds nuw i16, ptr %1, i64 %56
  %72 = getelementptr inbounds nuw i8, ptr %71, i64 4
  %73 = load i16, ptr %72, align 2, !tbaa !8
  %74 = sext i16 %73 to i64
  %75 = add nsw i64 %70, %74
  %76 = mul nsw i64 %75, 10
  %77 = getelementptr inbounds nuw i16, ptr %1, i64 %56
  %78 = getelementptr inbounds nuw i8, ptr %77, i64 6
  %79 = load i16, ptr %78, align 2, !tbaa !8
  %80 = sext i16 %79 to i64
  %81 = add nsw i64 %76, %80
  %82 = add nuw nsw i64 %56, 4
  %83 = add i64 %58, 4
  %84 = icmp eq i64 %83, %34
  br i1 %84, label %35, label %55, !llvm.loop !15
}
declare void @llvm.assume(i1 noundef) #1
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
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
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = distinct !{!12, !11}
!13 = distinct !{!13, !14}
!14 = !{!"llvm.loop.unroll.disable"}
!15 = distinct !{!15, !11}
