source_filename = "linked-list.c"
target datalayout = "E-m:e-Fi64-i64:64-i128:128-n32:64-S128-v256:256:256-v512:512:512"
target triple = "powerpc64-unknown-linux-gnu"
%struct.node = type { i32, ptr }
define dso_local ptr @reverse(ptr noundef %0) local_unnamed_addr #0 {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %9, label %3
3:
  %4 = phi ptr [ %7, %3 ], [ %0, %1 ]
  %5 = phi ptr [ %4, %3 ], [ null, %1 ]
  %6 = getelementptr inbounds nuw i8, ptr %4, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !8
  store ptr %5, ptr %6, align 8, !tbaa !8
  %8 = icmp eq ptr %7, null
  br i1 %8, label %9, label %3, !llvm.loop !12
9:
  %10 = phi ptr [ null, %1 ], [ %4, %3 ]
  ret ptr %10
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
define dso_local i64 @reversed_digits(i32 noundef signext %0) local_unnamed_addr #0 {
  %2 = alloca [9 x %struct.node], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #2
  %3 = icmp sgt i32 %0, 0
  br i1 %3, label %4, label %6
4:
  %5 = zext nneg i32 %0 to i64
  br label %18
6:
  %7 = phi ptr [ null, %1 ], [ %21, %18 ]
  %8 = icmp eq ptr %7, null
  br i1 %8, label %15, label %9
9:
  %10 = phi ptr [ %13, %9 ], [ %7, %6 ]
  %11 = phi ptr [ %10, %9 ], [ null, %6 ]
  %12 = getelementptr inbounds nuw i8, ptr %10, i64 8
  %13 = load ptr, ptr %12, align 8, !tbaa !8
  store ptr %11, ptr %12, align 8, !tbaa !8
  %14 = icmp eq ptr %13, null
  br i1 %14, label %15, label %9, !llvm.loop !12
15:
  %16 = phi ptr [ null, %6 ], [ %10, %9 ]
  %17 = icmp eq ptr %16, null
  br i1 %17, label %37, label %27
18:
  %19 = phi i64 [ 0, %4 ], [ %22, %18 ]
  %20 = phi ptr [ null, %4 ], [ %21, %18 ]
  %21 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %19
  %22 = add nuw nsw i64 %19, 1
  %23 = trunc nuw nsw i64 %22 to i32
  store i32 %23, ptr %21, align 8, !tbaa !4
  %24 = getelementptr inbounds nuw i8, ptr %21, i64 4
  store i32 0, ptr %24, align 4
  %25 = getelementptr inbounds nuw i8, ptr %21, i64 8
  store ptr %20, ptr %25, align 8, !tbaa !15
  %26 = icmp eq i64 %22, %5
  br i1 %26, label %6, label %18, !llvm.loop !16
27:
  %28 = phi i64 [ %33, %27 ], [ 0, %15 ]
  %29 = phi ptr [ %35, %27 ], [ %16, %15 ]
  %30 = mul nsw i64 %28, 10
  %31 = load i32, ptr %29, align 8, !tbaa !17
  %32 = sext i32 %31 to i64
  %33 = add nsw i64 %30, %32
  %34 = getelementptr inbounds nuw i8, ptr %29, i64 8
  %35 = load ptr, ptr %34, align 8, !tbaa !8
  %36 = icmp eq ptr %35, null
  br i1 %36, label %37, label %27, !llvm.loop !18
37:
  %38 = phi i64 [ 0, %15 ], [ %33, %27 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #2
  ret i64 %38
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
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
!8 = !{!9, !10, i64 8}
!9 = !{!"node", !5, i64 0, !10, i64 8}
!10 = !{!"p1 _ZTS4node", !11, i64 0}
!11 = !{!"any pointer", !6, i64 0}
!12 = distinct !{!12, !13, !14}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!"llvm.loop.unroll.disable"}
!15 = !{!10, !10, i64 0}
!16 = distinct !{!16, !13, !14}
!17 = !{!9, !5, i64 0}
!18 = distinct !{!18, !13, !14}
