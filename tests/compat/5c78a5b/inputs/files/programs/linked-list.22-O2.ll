source_filename = "linked-list.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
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
define dso_local i64 @reversed_digits(i32 noundef %0) local_unnamed_addr #0 {
  %2 = alloca [9 x %struct.node], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #3
  %3 = icmp sgt i32 %0, 0
  br i1 %3, label %4, label %71
4:
  %5 = zext nneg i32 %0 to i64
  %6 = and i64 %5, 3
  %7 = icmp ult i32 %0, 4
  br i1 %7, label %44, label %8
8:
  %9 = and i64 %5, 2147483644
  br label %16
10:
  %11 = phi ptr [ %14, %10 ], [ %60, %59 ]
  %12 = phi ptr [ %11, %10 ], [ null, %59 ]
  %13 = getelementptr inbounds nuw i8, ptr %11, i64 8
  %14 = load ptr, ptr %13, align 8, !tbaa !8
  store ptr %12, ptr %13, align 8, !tbaa !8
  %15 = icmp eq ptr %14, null
  br i1 %15, label %61, label %10, !llvm.loop !12
16:
  %17 = phi i64 [ 0, %8 ], [ %36, %16 ]
  %18 = phi ptr [ null, %8 ], [ %35, %16 ]
  %19 = phi i64 [ 0, %8 ], [ %40, %16 ]
  %20 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %17
  %21 = or disjoint i64 %17, 1
  %22 = trunc nuw nsw i64 %21 to i32
  store i32 %22, ptr %20, align 16, !tbaa !4
  %23 = getelementptr inbounds nuw i8, ptr %20, i64 4
  store i32 0, ptr %23, align 4
  %24 = getelementptr inbounds nuw i8, ptr %20, i64 8
  store ptr %18, ptr %24, align 8, !tbaa !14
  %25 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %21
  %26 = or disjoint i64 %17, 2
  %27 = trunc nuw nsw i64 %26 to i32
  store i32 %27, ptr %25, align 16, !tbaa !4
  %28 = getelementptr inbounds nuw i8, ptr %25, i64 4
  store i32 0, ptr %28, align 4
  %29 = getelementptr inbounds nuw i8, ptr %25, i64 8
  store ptr %20, ptr %29, align 8, !tbaa !14
  %30 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %26
  %31 = or disjoint i64 %17, 3
  %32 = trunc nuw nsw i64 %31 to i32
  store i32 %32, ptr %30, align 16, !tbaa !4
  %33 = getelementptr inbounds nuw i8, ptr %30, i64 4
  store i32 0, ptr %33, align 4
  %34 = getelementptr inbounds nuw i8, ptr %30, i64 8
  store ptr %25, ptr %34, align 8, !tbaa !14
  %35 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %31
  %36 = add nuw nsw i64 %17, 4
  %37 = trunc nuw nsw i64 %36 to i32
  store i32 %37, ptr %35, align 16, !tbaa !4
  %38 = getelementptr inbounds nuw i8, ptr %35, i64 4
  store i32 0, ptr %38, align 4
  %39 = getelementptr inbounds nuw i8, ptr %35, i64 8
  store ptr %30, ptr %39, align 8, !tbaa !14
  %40 = add i64 %19, 4
  %41 = icmp eq i64 %40, %9
  br i1 %41, label %42, label %16, !llvm.loop !15
42:
  %43 = icmp eq i64 %6, 0
  br i1 %43, label %59, label %44
44:
  %45 = phi i64 [ 0, %4 ], [ %36, %42 ]
  %46 = phi ptr [ null, %4 ], [ %35, %42 ]
  %47 = icmp ne i64 %6, 0
  call void @llvm.assume(i1 %47)
  br label %48
48:
  %49 = phi i64 [ %45, %44 ], [ %53, %48 ]
  %50 = phi ptr [ %46, %44 ], [ %52, %48 ]
  %51 = phi i64 [ 0, %44 ], [ %57, %48 ]
  %52 = getelementptr inbounds nuw %struct.node, ptr %2, i64 %49
  %53 = add nuw nsw i64 %49, 1
  %54 = trunc nuw nsw i64 %53 to i32
  store i32 %54, ptr %52, align 16, !tbaa !4
  %55 = getelementptr inbounds nuw i8, ptr %52, i64 4
  store i32 0, ptr %55, align 4
  %56 = getelementptr inbounds nuw i8, ptr %52, i64 8
  store ptr %50, ptr %56, align 8, !tbaa !14
  %57 = add i64 %51, 1
  %58 = icmp eq i64 %57, %6
  br i1 %58, label %59, label %48, !llvm.loop !16
59:
  %60 = phi ptr [ %35, %42 ], [ %52, %48 ]
  br label %10
61:
  %62 = phi i64 [ %67, %61 ], [ 0, %10 ]
  %63 = phi ptr [ %69, %61 ], [ %11, %10 ]
  %64 = mul nsw i64 %62, 10
  %65 = load i32, ptr %63, align 8, !tbaa !18
  %66 = sext i32 %65 to i64
  %67 = add nsw i64 %64, %66
  %68 = getelementptr inbounds nuw i8, ptr %63, i64 8
  %69 = load ptr, ptr %68, align 8, !tbaa !8
  %70 = icmp eq ptr %69, null
  br i1 %70, label %71, label %61, !llvm.loop !19
71:
  %72 = phi i64 [ 0, %1 ], [ %67, %61 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #3
  ret i64 %72
}
declare void @llvm.assume(i1 noundef) #2
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #3 = { nounwind }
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
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!10, !10, i64 0}
!15 = distinct !{!15, !13}
!16 = distinct !{!16, !17}
!17 = !{!"llvm.loop.unroll.disable"}
!18 = !{!9, !5, i64 0}
!19 = distinct !{!19, !13}
