source_filename = "hash-table.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i8, i32 }
@table = internal unnamed_addr global [16 x %struct.anon] zeroinitializer, align 16
define dso_local i32 @distinct(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %37, label %4
4:
  %5 = phi i32 [ %35, %33 ], [ 0, %2 ]
  %6 = phi ptr [ %9, %33 ], [ %1, %2 ]
  %7 = phi i32 [ %8, %33 ], [ %0, %2 ]
  %8 = add nsw i32 %7, -1
  %9 = getelementptr inbounds nuw i8, ptr %6, i64 4
  %10 = load i32, ptr %6, align 4, !tbaa !4
  %11 = and i32 %10, 15
  %12 = zext nneg i32 %11 to i64
  %13 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %12
  %14 = load i8, ptr %13, align 8, !tbaa !8, !range !11, !noundef !12
  %15 = trunc nuw i8 %14 to i1
  br i1 %15, label %23, label %30
16:
  %17 = add nuw nsw i32 %25, 1
  %18 = and i32 %17, 15
  %19 = zext nneg i32 %18 to i64
  %20 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %19
  %21 = load i8, ptr %20, align 8, !tbaa !8, !range !11, !noundef !12
  %22 = trunc nuw i8 %21 to i1
  br i1 %22, label %23, label %30, !llvm.loop !13
23:
  %24 = phi i64 [ %19, %16 ], [ %12, %4 ]
  %25 = phi i32 [ %18, %16 ], [ %11, %4 ]
  %26 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %24
  %27 = getelementptr inbounds nuw i8, ptr %26, i64 4
  %28 = load i32, ptr %27, align 4, !tbaa !16
  %29 = icmp eq i32 %28, %10
  br i1 %29, label %33, label %16
30:
  %31 = phi ptr [ %13, %4 ], [ %20, %16 ]
  store i8 1, ptr %31, align 8, !tbaa !8
  %32 = getelementptr inbounds nuw i8, ptr %31, i64 4
  store i32 %10, ptr %32, align 4, !tbaa !16
  br label %33
33:
  %34 = phi i32 [ 1, %30 ], [ 0, %23 ]
  %35 = add nuw nsw i32 %34, %5
  %36 = icmp eq i32 %8, 0
  br i1 %36, label %37, label %4, !llvm.loop !17
37:
  %38 = phi i32 [ 0, %2 ], [ %35, %33 ]
  ret i32 %38
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!8 = !{!9, !10, i64 0}
!9 = !{!"", !10, i64 0, !5, i64 4}
!10 = !{!"_Bool", !6, i64 0}
!11 = !{i8 0, i8 2}
!12 = !{}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = !{!9, !5, i64 4}
!17 = distinct !{!17, !14, !15}
