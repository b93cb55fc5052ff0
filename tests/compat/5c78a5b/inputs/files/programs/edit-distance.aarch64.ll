source_filename = "edit-distance.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i8:8:32-i16:16:32-i64:64-i128:128-n32:64-S128-Fn32"
target triple = "aarch64-unknown-linux-gnu"
define dso_local i32 @distance(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #0 {
  %3 = alloca [16 x i32], align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #4
  store i32 0, ptr %3, align 4, !tbaa !5
  %4 = load i8, ptr %1, align 1, !tbaa !9
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %9, label %20
6:
  %7 = load i8, ptr %0, align 1, !tbaa !9
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %58, label %12
9:
  %10 = load i8, ptr %0, align 1, !tbaa !9
  %11 = icmp eq i8 %10, 0
  br i1 %11, label %58, label %15
12:
  %13 = add nuw i64 %21, 2
  %14 = and i64 %13, 4294967295
  br label %28
15:
  %16 = getelementptr i8, ptr %0, i64 1
  %17 = tail call i64 @strlen(ptr noundef nonnull dereferenceable(1) %16)
  %18 = trunc i64 %17 to i32
  %19 = add i32 %18, 1
  br label %55
20:
  %21 = phi i64 [ %22, %20 ], [ 0, %2 ]
  %22 = add nuw nsw i64 %21, 1
  %23 = getelementptr inbounds nuw i32, ptr %3, i64 %22
  %24 = trunc nuw nsw i64 %22 to i32
  store i32 %24, ptr %23, align 4, !tbaa !5
  %25 = getelementptr inbounds nuw i8, ptr %1, i64 %22
  %26 = load i8, ptr %25, align 1, !tbaa !9
  %27 = icmp eq i8 %26, 0
  br i1 %27, label %6, label %20, !llvm.loop !10
28:
  %29 = phi i8 [ %35, %33 ], [ %7, %12 ]
  %30 = phi ptr [ %34, %33 ], [ %0, %12 ]
  %31 = phi i32 [ %32, %33 ], [ 0, %12 ]
  %32 = add nuw nsw i32 %31, 1
  br label %37
33:
  %34 = getelementptr inbounds nuw i8, ptr %30, i64 1
  %35 = load i8, ptr %34, align 1, !tbaa !9
  %36 = icmp eq i8 %35, 0
  br i1 %36, label %55, label %28, !llvm.loop !12
37:
  %38 = phi i32 [ %32, %28 ], [ %52, %37 ]
  %39 = phi i64 [ 1, %28 ], [ %53, %37 ]
  %40 = phi i32 [ %31, %28 ], [ %48, %37 ]
  %41 = getelementptr i8, ptr %1, i64 %39
  %42 = getelementptr i8, ptr %41, i64 -1
  %43 = load i8, ptr %42, align 1, !tbaa !9
  %44 = icmp ne i8 %29, %43
  %45 = zext i1 %44 to i32
  %46 = add nsw i32 %40, %45
  %47 = getelementptr inbounds nuw i32, ptr %3, i64 %39
  %48 = load i32, ptr %47, align 4, !tbaa !5
  %49 = add nsw i32 %48, 1
  %50 = tail call i32 @llvm.smin.i32(i32 %49, i32 %46)
  %51 = add nsw i32 %38, 1
  %52 = tail call i32 @llvm.smin.i32(i32 %51, i32 %50)
  store i32 %52, ptr %47, align 4, !tbaa !5
  %53 = add nuw nsw i64 %39, 1
  %54 = icmp eq i64 %53, %14
  br i1 %54, label %33, label %37, !llvm.loop !13
55:
  %56 = phi i32 [ %19, %15 ], [ %32, %33 ]
  %57 = phi i64 [ 0, %15 ], [ %22, %33 ]
  store i32 %56, ptr %3, align 4, !tbaa !5
  br label %58
58:
  %59 = phi i64 [ 0, %9 ], [ %22, %6 ], [ %57, %55 ]
  %60 = getelementptr inbounds nuw i32, ptr %3, i64 %59
  %61 = load i32, ptr %60, align 4, !tbaa !5
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #4
  ret i32 %61
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
declare i32 @llvm.smin.i32(i32, i32) #2
declare i64 @strlen(ptr captures(none)) local_unnamed_addr #3
attributes #0 = { nofree norecurse nounwind memory(argmem: read) uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: read) }
attributes #4 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!7, !7, i64 0}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = distinct !{!12, !11}
!13 = distinct !{!13, !11}
