source_filename = "binary-search.c"
target datalayout = "e-m:e-p:32:32-Fi8-i64:64-v128:64:128-a:0:32-n32-S64"
target triple = "armv7-unknown-linux-gnueabihf"
define dso_local i32 @search(i32 noundef %0, i32 noundef %1, i32* nocapture noundef readonly %2) local_unnamed_addr #0 {
  %4 = icmp slt i32 %1, 1
  br i1 %4, label %23, label %5
5:
  %6 = add nsw i32 %1, -1
  br label %7
7:
  %8 = phi i32 [ %21, %16 ], [ %6, %5 ]
  %9 = phi i32 [ %20, %16 ], [ 0, %5 ]
  %10 = sub nsw i32 %8, %9
  %11 = sdiv i32 %10, 2
  %12 = add nsw i32 %11, %9
  %13 = getelementptr inbounds i32, i32* %2, i32 %12
  %14 = load i32, i32* %13, align 4, !tbaa !8
  %15 = icmp eq i32 %14, %0
  br i1 %15, label %23, label %16
16:
  %17 = icmp slt i32 %14, %0
  %18 = add nsw i32 %12, 1
  %19 = add nsw i32 %12, -1
  %20 = select i1 %17, i32 %18, i32 %9
  %21 = select i1 %17, i32 %8, i32 %19
  %22 = icmp slt i32 %21, %20
  br i1 %22, label %23, label %7
23:
  %24 = phi i32 [ -1, %3 ], [ %12, %7 ], [ -1, %16 ]
  ret i32 %24
}
attributes #0 = { nofree norecurse nosync nounwind readonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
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
!9 = !{!"int", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
