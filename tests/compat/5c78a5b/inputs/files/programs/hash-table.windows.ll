source_filename = "hash-table.c"
target datalayout = "e-m:w-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-windows-msvc19.33.0"
%struct.anon = type { i8, i32 }
@table = internal unnamed_addr global [16 x %struct.anon] zeroinitializer, align 16
define dso_local i32 @distinct(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %37, label %4
4:
  %5 = phi i32 [ %35, %33 ], [ 0, %2 ]
  %6 = phi i32 [ %8, %33 ], [ %0, %2 ]
  %7 = phi ptr [ %9, %33 ], [ %1, %2 ]
  %8 = add nsw i32 %6, -1
  %9 = getelementptr inbounds nuw i8, ptr %7, i64 4
  %10 = load i32, ptr %7, align 4
  %11 = and i32 %10, 15
  %12 = zext nneg i32 %11 to i64
  %13 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %12
  %14 = load i8, ptr %13, align 8, !range !7, !noundef !8
  %15 = trunc nuw i8 %14 to i1
  br i1 %15, label %23, label %30
16:
  %17 = add nuw nsw i32 %25, 1
  %18 = and i32 %17, 15
  %19 = zext nneg i32 %18 to i64
  %20 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %19
  %21 = load i8, ptr %20, align 8, !range !7, !noundef !8
  %22 = trunc nuw i8 %21 to i1
  br i1 %22, label %23, label %30, !llvm.loop !9
23:
  %24 = phi i64 [ %19, %16 ], [ %12, %4 ]
  %25 = phi i32 [ %18, %16 ], [ %11, %4 ]
  %26 = getelementptr inbounds nuw %struct.anon, ptr @table, i64 %24
  %27 = getelementptr inbounds nuw i8, ptr %26, i64 4
  %28 = load i32, ptr %27, align 4
  %29 = icmp eq i32 %28, %10
  br i1 %29, label %33, label %16
30:
  %31 = phi ptr [ %13, %4 ], [ %20, %16 ]
  store i8 1, ptr %31, align 8
  %32 = getelementptr inbounds nuw i8, ptr %31, i64 4
  store i32 %10, ptr %32, align 4
  br label %33
33:
  %34 = phi i32 [ 1, %30 ], [ 0, %23 ]
  %35 = add nuw nsw i32 %34, %5
  %36 = icmp eq i32 %8, 0
  br i1 %36, label %37, label %4, !llvm.loop !12
37:
  %38 = phi i32 [ 0, %2 ], [ %35, %33 ]
  ret i32 %38
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: NoDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "hash-table.c", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !{i32 1, !"wchar_size", i32 2}
!4 = !{i32 8, !"PIC Level", i32 2}
!5 = !{i32 7, !"uwtable", i32 2}
!6 = !{i32 1, !"MaxTLSAlign", i32 65536}
!7 = !{i8 0, i8 2}
!8 = !{}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
