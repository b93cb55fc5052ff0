source_filename = "count.c"
target datalayout = "E-m:m-p:32:32-i8:8:32-i16:16:32-i64:64-n32-S64"
target triple = "mips-unknown-linux-gnu"
define dso_local i32 @count_equal(i32 noundef signext %0, i32 noundef signext %1, ptr noundef readonly captures(none) %2) local_unnamed_addr #0 {
  %4 = icmp eq i32 %1, 0
  br i1 %4, label %5, label %7
5:
  %6 = phi i32 [ 0, %3 ], [ %14, %7 ]
  ret i32 %6
7:
  %8 = phi i32 [ %15, %7 ], [ 0, %3 ]
  %9 = phi i32 [ %14, %7 ], [ 0, %3 ]
  %10 = getelementptr inbounds nuw i32, ptr %2, i32 %8
  %11 = load i32, ptr %10, align 4, !tbaa !7
  %12 = icmp eq i32 %11, %0
  %13 = zext i1 %12 to i32
  %14 = add i32 %9, %13
  %15 = add nuw i32 %8, 1
  %16 = icmp eq i32 %15, %1
  br i1 %16, label %5, label %7, !llvm.loop !9
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
!llvm.module.flags = !{!0, !1, !2}
!llvm.errno.tbaa = !{!3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 1}
!2 = !{i32 7, !"PIE Level", i32 1}
!3 = !{!4, !4, i64 0}
!4 = !{!"int", !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = !{!8, !8, i64 0}
!8 = !{!"long", !5, i64 0}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.mustprogress"}
!11 = !{!"llvm.loop.unroll.disable"}
