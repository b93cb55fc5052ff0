source_filename = "parse-integer.c"
target datalayout = "e-m:o-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-n32:64-S128-Fn32"
target triple = "arm64-apple-macosx10.4.0"
define i64 @parse(ptr noundef readonly captures(none) %0) local_unnamed_addr #0 {
  br label %2
2:
  %3 = phi ptr [ %0, %1 ], [ %6, %5 ]
  %4 = load i8, ptr %3, align 1, !tbaa !8
  switch i8 %4, label %11 [
    i8 32, label %5
    i8 45, label %7
    i8 43, label %8
  ]
5:
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 1
  br label %2, !llvm.loop !9
7:
  br label %8
8:
  %9 = phi i64 [ -1, %7 ], [ 1, %2 ]
  %10 = getelementptr inbounds nuw i8, ptr %3, i64 1
  br label %11
11:
  %12 = phi ptr [ %10, %8 ], [ %3, %2 ]
  %13 = phi i64 [ %9, %8 ], [ 1, %2 ]
  %14 = load i8, ptr %12, align 1, !tbaa !8
  %15 = add i8 %14, -48
  %16 = icmp ult i8 %15, 10
  br i1 %16, label %17, label %31
17:
  %18 = phi i8 [ %26, %17 ], [ %14, %11 ]
  %19 = phi i64 [ %24, %17 ], [ 0, %11 ]
  %20 = phi ptr [ %25, %17 ], [ %12, %11 ]
  %21 = mul nsw i64 %19, 10
  %22 = add nsw i8 %18, -48
  %23 = zext nneg i8 %22 to i64
  %24 = add nsw i64 %21, %23
  %25 = getelementptr inbounds nuw i8, ptr %20, i64 1
  %26 = load i8, ptr %25, align 1, !tbaa !8
  %27 = add i8 %26, -48
  %28 = icmp ult i8 %27, 10
  br i1 %28, label %17, label %29, !llvm.loop !12
29:
  %30 = mul nsw i64 %24, %13
  br label %31
31:
  %32 = phi i64 [ 0, %11 ], [ %30, %29 ]
  ret i64 %32
}
attributes #0 = { nofree norecurse nosync nounwind ssp memory(argmem: read) uwtable(sync) "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="apple-m1" "target-features"="+aes,+altnzcv,+ccdp,+ccidx,+ccpp,+complxnum,+crc,+dit,+dotprod,+flagm,+fp-armv8,+fp16fml,+fptoint,+fullfp16,+jsconv,+lse,+neon,+pauth,+perfmon,+predres,+ras,+rcpc,+rdm,+sb,+sha2,+sha3,+specrestrict,+ssbs,+v8.1a,+v8.2a,+v8.3a,+v8.4a,+v8a" }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"uwtable", i32 1}
!3 = !{i32 7, !"frame-pointer", i32 4}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{!6, !6, i64 0}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !10, !11}
