source_filename = "insertion-sort.c"
target datalayout = "e-m:e-p:32:32-Fi8-i64:64-v128:64:128-a:0:32-n32-S64"
target triple = "armv7-unknown-linux-gnueabihf"
define dso_local void @sort(i32 noundef %0, i16* nocapture noundef %1) local_unnamed_addr #0 {
  %3 = icmp sgt i32 %0, 1
  br i1 %3, label %5, label %4
4:
  ret void
5:
  %6 = phi i32 [ %21, %18 ], [ 1, %2 ]
  %7 = getelementptr inbounds i16, i16* %1, i32 %6
  %8 = load i16, i16* %7, align 2, !tbaa !8
  br label %9
9:
  %10 = phi i32 [ %6, %5 ], [ %11, %15 ]
  %11 = add nsw i32 %10, -1
  %12 = getelementptr inbounds i16, i16* %1, i32 %11
  %13 = load i16, i16* %12, align 2, !tbaa !8
  %14 = icmp sgt i16 %13, %8
  br i1 %14, label %15, label %18
15:
  %16 = getelementptr inbounds i16, i16* %1, i32 %10
  store i16 %13, i16* %16, align 2, !tbaa !8
  %17 = icmp sgt i32 %10, 1
  br i1 %17, label %9, label %18, !llvm.loop !12
18:
  %19 = phi i32 [ 0, %15 ], [ %10, %9 ]
  %20 = getelementptr inbounds i16, i16* %1, i32 %19
  store i16 %8, i16* %20, align 2, !tbaa !8
  %21 = add nuw nsw i32 %6, 1
  %22 = icmp eq i32 %21, %0
  br i1 %22, label %4, label %5, !llvm.loop !14
}
define dso_local i32 @sorted_digits(i32 noundef %0, i16* nocapture noundef %1) local_unnamed_addr #0 {
  %3 = icmp sgt i32 %0, 1
  br i1 %3, label %4, label %22
4:
  %5 = phi i32 [ %20, %17 ], [ 1, %2 ]
  %6 = getelementptr inbounds i16, i16* %1, i32 %5
  %7 = load i16, i16* %6, align 2, !tbaa !8
  br label %8
8:
  %9 = phi i32 [ %5, %4 ], [ %10, %14 ]
  %10 = add nsw i32 %9, -1
  %11 = getelementptr inbounds i16, i16* %1, i32 %10
  %12 = load i16, i16* %11, align 2, !tbaa !8
  %13 = icmp sgt i16 %12, %7
  br i1 %13, label %14, label %17
14:
  %15 = getelementptr inbounds i16, i16* %1, i32 %9
  store i16 %12, i16* %15, align 2, !tbaa !8
  %16 = icmp sgt i32 %9, 1
  br i1 %16, label %8, label %17, !llvm.loop !12
17:
  %18 = phi i32 [ 0, %14 ], [ %9, %8 ]
  %19 = getelementptr inbounds i16, i16* %1, i32 %18
  store i16 %7, i16* %19, align 2, !tbaa !8
  %20 = add nuw nsw i32 %5, 1
  %21 = icmp eq i32 %20, %0
  br i1 %21, label %22, label %4, !llvm.loop !14
22:
  %23 = icmp sgt i32 %0, 0
  br i1 %23, label %26, label %24
24:
  %25 = phi i32 [ 0, %22 ], [ %33, %26 ]
  ret i32 %25
26:
  %27 = phi i32 [ %34, %26 ], [ 0, %22 ]
  %28 = phi i32 [ %33, %26 ], [ 0, %22 ]
  %29 = mul nsw i32 %28, 10
  %30 = getelementptr inbounds i16, i16* %1, i32 %27
  %31 = load i16, i16* %30, align 2, !tbaa !8
  %32 = sext i16 %31 to i32
  %33 = add nsw i32 %29, %32
  %34 = add nuw nsw i32 %27, 1
  %35 = icmp eq i32 %34, %0
  br i1 %35, label %24, label %26, !llvm.loop !15
}
attributes #0 = { nofree norecurse nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5, !6, !7}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"min_enum_size", i32 4}
!2 = !{i32 1, !"branch-target-enforcement", i32 0}
!3 = !{i32 1, !"sign-return-address", i32 0}
!4 = !{i32 1, !"sign-return-address-all", i32 0}
!5 = !{i32 1, !"sign-return-address-with-bkey", i32 0}
!6 = !{i32 7, !"PIC Level", i32 2}
!7 = !{i32 7, !"PIE Level", i32 2}
!8 = !{!9, !9, i64 0}
!9 = !{!"short", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = distinct !{!14, !13}
!15 = distinct !{!15, !13}
