source_filename = "sieve.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@is_composite = internal unnamed_addr global [1000 x i8] zeroinitializer, align 16
define dso_local i32 @primes_below(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 2
  br i1 %2, label %3, label %5
3:
  %4 = zext nneg i32 %0 to i64
  br label %7
5:
  %6 = phi i32 [ 0, %1 ], [ %29, %28 ]
  ret i32 %6
7:
  %8 = phi i64 [ 5, %3 ], [ %31, %28 ]
  %9 = phi i64 [ 2, %3 ], [ %30, %28 ]
  %10 = phi i32 [ 4, %3 ], [ %33, %28 ]
  %11 = phi i32 [ 0, %3 ], [ %29, %28 ]
  %12 = getelementptr inbounds nuw i8, ptr @is_composite, i64 %9
  %13 = load i8, ptr %12, align 1, !tbaa !8
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %15, label %28
15:
  %16 = add nsw i32 %11, 1
  %17 = mul nuw nsw i64 %9, %9
  %18 = trunc nuw i64 %17 to i32
  %19 = icmp sgt i32 %0, %18
  br i1 %19, label %20, label %28
20:
  %21 = zext i32 %10 to i64
  br label %22
22:
  %23 = phi i64 [ %25, %22 ], [ %21, %20 ]
  %24 = getelementptr inbounds nuw i8, ptr @is_composite, i64 %23
  store i8 1, ptr %24, align 1, !tbaa !8
  %25 = add nuw nsw i64 %23, %9
  %26 = trunc nuw i64 %25 to i32
  %27 = icmp sgt i32 %0, %26
  br i1 %27, label %22, label %28, !llvm.loop !9
28:
  %29 = phi i32 [ %11, %7 ], [ %16, %15 ], [ %16, %22 ]
  %30 = add nuw nsw i64 %9, 1
  %31 = add nuw nsw i64 %8, 2
  %32 = trunc nuw i64 %8 to i32
  %33 = add i32 %10, %32
  %34 = icmp eq i64 %30, %4
  br i1 %34, label %5, label %7, !llvm.loop !12
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
