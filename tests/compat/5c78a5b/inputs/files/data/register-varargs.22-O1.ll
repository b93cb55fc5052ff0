source_filename = "register-varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.pair = type { i64, i64 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
@.str = private unnamed_addr constant [58 x i8] c"%d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d\0A\00", align 1
@stdout = external local_unnamed_addr global ptr, align 8
define dso_local i64 @aligned_pairs() local_unnamed_addr #0 {
  %1 = alloca %struct.pair, align 16
  store i64 6, ptr %1, align 16, !tbaa !8
  %2 = getelementptr inbounds nuw i8, ptr %1, i64 8
  store i64 7, ptr %2, align 8, !tbaa !11
  %3 = tail call i64 (i32, ...) @digits(i32 poison, i32 noundef 1, i64 2, i64 3, i64 4, i64 5, ptr noundef nonnull byval(%struct.pair) align 16 %1, i32 noundef 8)
  ret i64 %3
}
define internal i64 @digits(i32 %0, ...) unnamed_addr #1 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  %3 = alloca %struct.pair, align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  call void @llvm.va_start.p0(ptr nonnull %2)
  %4 = load i32, ptr %2, align 16
  %5 = icmp ult i32 %4, 41
  br i1 %5, label %6, label %12
6:
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %8 = load ptr, ptr %7, align 16
  %9 = zext nneg i32 %4 to i64
  %10 = getelementptr i8, ptr %8, i64 %9
  %11 = add nuw nsw i32 %4, 8
  store i32 %11, ptr %2, align 16
  br label %16
12:
  %13 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %14 = load ptr, ptr %13, align 8
  %15 = getelementptr i8, ptr %14, i64 8
  store ptr %15, ptr %13, align 8
  br label %16
16:
  %17 = phi ptr [ %10, %6 ], [ %14, %12 ]
  %18 = load i32, ptr %17, align 4, !tbaa !4
  %19 = sext i32 %18 to i64
  %20 = load i32, ptr %2, align 16
  %21 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %22 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %23 = load ptr, ptr %22, align 16
  %24 = load ptr, ptr %21, align 8
  br label %25
25:
  %26 = phi ptr [ %24, %16 ], [ %40, %39 ]
  %27 = phi i32 [ 2, %16 ], [ %50, %39 ]
  %28 = phi i64 [ %19, %16 ], [ %49, %39 ]
  %29 = phi i32 [ %20, %16 ], [ %41, %39 ]
  %30 = icmp ult i32 %29, 33
  br i1 %30, label %31, label %35
31:
  %32 = zext nneg i32 %29 to i64
  %33 = getelementptr i8, ptr %23, i64 %32
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 16 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %33, i64 16, i1 false)
  %34 = add nuw nsw i32 %29, 16
  store i32 %34, ptr %2, align 16
  br label %39
35:
  %36 = getelementptr inbounds nuw i8, ptr %26, i64 15
  %37 = call align 16 ptr @llvm.ptrmask.p0.i64(ptr nonnull %36, i64 -16)
  %38 = getelementptr i8, ptr %37, i64 16
  store ptr %38, ptr %21, align 8
  br label %39
39:
  %40 = phi ptr [ %26, %31 ], [ %38, %35 ]
  %41 = phi i32 [ %34, %31 ], [ %29, %35 ]
  %42 = phi ptr [ %3, %31 ], [ %37, %35 ]
  %43 = load i64, ptr %42, align 16, !tbaa !12
  %44 = getelementptr inbounds nuw i8, ptr %42, i64 8
  %45 = load i64, ptr %44, align 8, !tbaa !12
  %46 = mul nsw i64 %28, 100
  %47 = mul nsw i64 %43, 10
  %48 = add nsw i64 %47, %46
  %49 = add nsw i64 %48, %45
  %50 = add nsw i32 %27, -1
  %51 = icmp eq i32 %27, 0
  br i1 %51, label %52, label %25, !llvm.loop !13
52:
  %53 = load i32, ptr %2, align 16
  %54 = icmp ult i32 %53, 41
  br i1 %54, label %55, label %61
55:
  %56 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %57 = load ptr, ptr %56, align 16
  %58 = zext nneg i32 %53 to i64
  %59 = getelementptr i8, ptr %57, i64 %58
  %60 = add nuw nsw i32 %53, 8
  store i32 %60, ptr %2, align 16
  br label %65
61:
  %62 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %63 = load ptr, ptr %62, align 8
  %64 = getelementptr i8, ptr %63, i64 8
  store ptr %64, ptr %62, align 8
  br label %65
65:
  %66 = phi ptr [ %59, %55 ], [ %63, %61 ]
  %67 = mul nsw i64 %49, 10
  %68 = load i32, ptr %66, align 4, !tbaa !4
  %69 = sext i32 %68 to i64
  %70 = add nsw i64 %67, %69
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  ret i64 %70
}
define dso_local void @many_numbers() local_unnamed_addr #2 {
  tail call void (ptr, ...) @say(ptr nonnull poison, i32 noundef 1, double noundef 2.500000e+00, i32 noundef 3, double noundef 4.500000e+00, i32 noundef 5, double noundef 6.500000e+00, i32 noundef 7, double noundef 8.500000e+00, i32 noundef 9, double noundef 1.050000e+01, i32 noundef 11, double noundef 1.250000e+01, i32 noundef 13, double noundef 1.450000e+01, i32 noundef 15, double noundef 1.650000e+01, i32 noundef 17, double noundef 1.850000e+01, i32 noundef 19)
  ret void
}
define internal void @say(ptr readnone captures(none) %0, ...) unnamed_addr #3 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr @stdout, align 8, !tbaa !16, !noalias !19
  %4 = call i32 @vfprintf(ptr noundef %3, ptr noundef nonnull @.str, ptr noundef nonnull %2) #9
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  ret void
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #4
declare void @llvm.va_start.p0(ptr) #5
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #6
declare ptr @llvm.ptrmask.p0.i64(ptr, i64) #7
declare void @llvm.lifetime.end.p0(ptr captures(none)) #4
declare void @llvm.va_end.p0(ptr) #5
declare noundef i32 @vfprintf(ptr noundef captures(none), ptr noundef readonly captures(none), ptr noundef) local_unnamed_addr #8
attributes #0 = { nofree norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree noinline nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #6 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #7 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #8 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind }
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
!9 = !{!"pair", !10, i64 0, !10, i64 8}
!10 = !{!"long", !6, i64 0}
!11 = !{!9, !10, i64 8}
!12 = !{!10, !10, i64 0}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = !{!17, !17, i64 0}
!17 = !{!"p1 _ZTS8_IO_FILE", !18, i64 0}
!18 = !{!"any pointer", !6, i64 0}
!19 = !{!20}
!20 = distinct !{!20, !21, !"vprintf: argument 0"}
!21 = distinct !{!21, !"vprintf"}
