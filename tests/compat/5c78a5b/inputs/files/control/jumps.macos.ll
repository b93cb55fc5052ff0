source_filename = "jumps.c"
target datalayout = "e-m:o-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-n32:64-S128-Fn32"
target triple = "arm64-apple-macosx10.4.0"
@interpret.handlers = internal unnamed_addr constant [3 x ptr] [ptr blockaddress(@interpret, %2), ptr blockaddress(@interpret, %6), ptr blockaddress(@interpret, %8)], align 8
define i32 @two_entries(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %4, label %11
4:
  %5 = phi i32 [ %16, %11 ], [ %1, %2 ]
  %6 = phi i32 [ %15, %11 ], [ 1, %2 ]
  %7 = mul i32 %6, 3
  %8 = add i32 %7, %5
  %9 = add i32 %5, -1
  %10 = icmp eq i32 %5, 0
  br i1 %10, label %20, label %11
11:
  %12 = phi i32 [ %1, %2 ], [ %9, %4 ]
  %13 = phi i32 [ 1, %2 ], [ %8, %4 ]
  %14 = shl i32 %12, 4
  %15 = xor i32 %13, %14
  %16 = add i32 %12, -1
  %17 = icmp eq i32 %12, 0
  br i1 %17, label %18, label %4
18:
  %19 = xor i32 %13, -1
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ %8, %4 ]
  ret i32 %21
}
define i32 @duff(i32 noundef %0) local_unnamed_addr #0 {
  %2 = add nsw i32 %0, 3
  %3 = sdiv i32 %2, 4
  %4 = srem i32 %0, 4
  switch i32 %4, label %17 [
    i32 0, label %5
    i32 3, label %10
    i32 2, label %11
    i32 1, label %12
  ]
5:
  %6 = phi i32 [ %4, %1 ], [ %13, %12 ]
  %7 = phi i32 [ %3, %1 ], [ %15, %12 ]
  %8 = mul i32 %6, 625
  %9 = add i32 %8, 194
  br label %12
10:
  br label %12
11:
  br label %12
12:
  %13 = phi i32 [ 4, %1 ], [ %9, %5 ], [ 69, %10 ], [ 19, %11 ]
  %14 = phi i32 [ %3, %1 ], [ %7, %5 ], [ %3, %10 ], [ %3, %11 ]
  %15 = add nsw i32 %14, -1
  %16 = icmp sgt i32 %14, 1
  br i1 %16, label %5, label %17, !llvm.loop !8
17:
  %18 = phi i32 [ 0, %1 ], [ %13, %12 ]
  ret i32 %18
}
define i32 @interpret(ptr noundef readonly captures(none) %0) local_unnamed_addr #1 {
  br label %9
2:
  %3 = add nsw i32 %11, 1
  br label %4
4:
  %5 = phi i32 [ %3, %2 ], [ %7, %6 ]
  br label %9
6:
  %7 = shl nsw i32 %11, 1
  br label %4
8:
  ret i32 %11
9:
  %10 = phi ptr [ %0, %1 ], [ %15, %4 ]
  %11 = phi i32 [ 0, %1 ], [ %5, %4 ]
  %12 = load i8, ptr %10, align 1, !tbaa !11
  %13 = zext i8 %12 to i64
  %14 = getelementptr inbounds nuw ptr, ptr @interpret.handlers, i64 %13
  %15 = getelementptr inbounds nuw i8, ptr %10, i64 1
  %16 = load ptr, ptr %14, align 8, !tbaa !12
  indirectbr ptr %16, [label %2, label %6, label %8]
}
define i32 @find_triple(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 1
  br i1 %2, label %3, label %44
3:
  %4 = phi i32 [ %42, %41 ], [ 1, %1 ]
  %5 = phi i32 [ %37, %41 ], [ undef, %1 ]
  %6 = mul nuw nsw i32 %4, %4
  %7 = mul nuw nsw i32 %4, 10000
  br label %11
8:
  %9 = add nuw i32 %12, 1
  %10 = icmp eq i32 %9, %0
  br i1 %10, label %39, label %11, !llvm.loop !14
11:
  %12 = phi i32 [ %4, %3 ], [ %9, %8 ]
  %13 = phi i32 [ %5, %3 ], [ %37, %8 ]
  %14 = add nuw nsw i32 %12, %4
  %15 = mul nuw nsw i32 %12, %12
  %16 = add nuw nsw i32 %15, %6
  br label %17
17:
  %18 = phi i32 [ %12, %11 ], [ %33, %32 ]
  %19 = add nuw nsw i32 %14, %18
  %20 = icmp sgt i32 %19, %0
  %21 = icmp eq i32 %12, %18
  %22 = and i1 %21, %20
  br i1 %22, label %35, label %23
23:
  %24 = icmp eq i32 %19, %0
  %25 = mul nuw nsw i32 %18, %18
  %26 = icmp eq i32 %16, %25
  %27 = select i1 %24, i1 %26, i1 false
  br i1 %27, label %28, label %32
28:
  %29 = mul nuw nsw i32 %12, 100
  %30 = add nuw nsw i32 %29, %7
  %31 = add nuw nsw i32 %30, %18
  br label %35
32:
  %33 = add nuw nsw i32 %18, 1
  %34 = icmp slt i32 %33, %0
  br i1 %34, label %17, label %35, !llvm.loop !15
35:
  %36 = phi i1 [ true, %28 ], [ %22, %32 ], [ %22, %17 ]
  %37 = phi i32 [ %31, %28 ], [ %13, %32 ], [ %13, %17 ]
  %38 = phi i32 [ 1, %28 ], [ 11, %17 ], [ 8, %32 ]
  br i1 %36, label %39, label %8
39:
  %40 = phi i32 [ %38, %35 ], [ 5, %8 ]
  switch i32 %40, label %44 [
    i32 5, label %41
    i32 11, label %41
  ]
41:
  %42 = add nuw nsw i32 %4, 1
  %43 = icmp eq i32 %42, %0
  br i1 %43, label %44, label %3, !llvm.loop !16
44:
  %45 = phi i32 [ -1, %1 ], [ %37, %39 ], [ -1, %41 ]
  ret i32 %45
}
define i32 @recursive_cycle(i32 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %4, label %12
4:
  %5 = phi i32 [ %16, %12 ], [ %0, %2 ]
  %6 = phi i32 [ %14, %12 ], [ %0, %2 ]
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %19, label %8
8:
  %9 = add i32 %6, -1
  %10 = tail call i32 @recursive_cycle(i32 noundef %9, i32 noundef 1)
  %11 = add i32 %10, %5
  br label %12
12:
  %13 = phi i32 [ %0, %2 ], [ %11, %8 ]
  %14 = phi i32 [ %0, %2 ], [ %9, %8 ]
  %15 = shl i32 %13, 1
  %16 = or disjoint i32 %15, 1
  %17 = urem i32 %14, 3
  %18 = icmp eq i32 %17, 2
  br i1 %18, label %19, label %4
19:
  %20 = phi i32 [ %5, %4 ], [ %16, %12 ]
  ret i32 %20
}
attributes #0 = { nofree norecurse nosync nounwind ssp memory(none) uwtable(sync) "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="apple-m1" "target-features"="+aes,+altnzcv,+ccdp,+ccidx,+ccpp,+complxnum,+crc,+dit,+dotprod,+flagm,+fp-armv8,+fp16fml,+fptoint,+fullfp16,+jsconv,+lse,+neon,+pauth,+perfmon,+predres,+ras,+rcpc,+rdm,+sb,+sha2,+sha3,+specrestrict,+ssbs,+v8.1a,+v8.2a,+v8.3a,+v8.4a,+v8a" }
attributes #1 = { nofree norecurse nosync nounwind ssp memory(argmem: read) uwtable(sync) "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="apple-m1" "target-features"="+aes,+altnzcv,+ccdp,+ccidx,+ccpp,+complxnum,+crc,+dit,+dotprod,+flagm,+fp-armv8,+fp16fml,+fptoint,+fullfp16,+jsconv,+lse,+neon,+pauth,+perfmon,+predres,+ras,+rcpc,+rdm,+sb,+sha2,+sha3,+specrestrict,+ssbs,+v8.1a,+v8.2a,+v8.3a,+v8.4a,+v8a" }
attributes #2 = { nofree nosync nounwind ssp memory(none) uwtable(sync) "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="apple-m1" "target-features"="+aes,+altnzcv,+ccdp,+ccidx,+ccpp,+complxnum,+crc,+dit,+dotprod,+flagm,+fp-armv8,+fp16fml,+fptoint,+fullfp16,+jsconv,+lse,+neon,+pauth,+perfmon,+predres,+ras,+rcpc,+rdm,+sb,+sha2,+sha3,+specrestrict,+ssbs,+v8.1a,+v8.2a,+v8.3a,+v8.4a,+v8a" }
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
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = !{!6, !6, i64 0}
!12 = !{!13, !13, i64 0}
!13 = !{!"any pointer", !6, i64 0}
!14 = distinct !{!14, !9, !10}
!15 = distinct !{!15, !9, !10}
!16 = distinct !{!16, !9, !10}
