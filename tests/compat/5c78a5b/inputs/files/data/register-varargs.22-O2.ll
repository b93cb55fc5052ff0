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
  br i1 %5, label %14, label %6
6:
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %8 = load ptr, ptr %7, align 8
  %9 = getelementptr i8, ptr %8, i64 8
  store ptr %9, ptr %7, align 8
  %10 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %11 = load ptr, ptr %10, align 16
  %12 = load i32, ptr %8, align 4, !tbaa !4
  %13 = getelementptr inbounds nuw i8, ptr %2, i64 8
  br label %25
14:
  %15 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %16 = load ptr, ptr %15, align 16
  %17 = zext nneg i32 %4 to i64
  %18 = getelementptr i8, ptr %16, i64 %17
  %19 = add nuw nsw i32 %4, 8
  store i32 %19, ptr %2, align 16
  %20 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %21 = load ptr, ptr %20, align 8
  %22 = load i32, ptr %18, align 4, !tbaa !4
  %23 = getelementptr inbounds nuw i8, ptr %2, i64 8
  %24 = icmp ult i32 %4, 25
  br i1 %24, label %37, label %25
25:
  %26 = phi ptr [ %13, %6 ], [ %23, %14 ]
  %27 = phi i32 [ %12, %6 ], [ %22, %14 ]
  %28 = phi i32 [ %4, %6 ], [ %19, %14 ]
  %29 = phi ptr [ %11, %6 ], [ %16, %14 ]
  %30 = phi ptr [ %9, %6 ], [ %21, %14 ]
  %31 = getelementptr inbounds nuw i8, ptr %30, i64 15
  %32 = call align 16 ptr @llvm.ptrmask.p0.i64(ptr nonnull %31, i64 -16)
  %33 = getelementptr i8, ptr %32, i64 16
  store ptr %33, ptr %26, align 8
  %34 = load i64, ptr %32, align 16, !tbaa !12
  %35 = getelementptr inbounds nuw i8, ptr %32, i64 8
  %36 = load i64, ptr %35, align 8, !tbaa !12
  br label %45
37:
  %38 = zext nneg i32 %19 to i64
  %39 = getelementptr i8, ptr %16, i64 %38
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 16 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %39, i64 16, i1 false)
  %40 = add nuw nsw i32 %4, 24
  store i32 %40, ptr %2, align 16
  %41 = load i64, ptr %3, align 16, !tbaa !12
  %42 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %43 = load i64, ptr %42, align 8, !tbaa !12
  %44 = icmp ult i32 %4, 9
  br i1 %44, label %56, label %45
45:
  %46 = phi i64 [ %36, %25 ], [ %43, %37 ]
  %47 = phi i64 [ %34, %25 ], [ %41, %37 ]
  %48 = phi i32 [ %28, %25 ], [ %40, %37 ]
  %49 = phi ptr [ %33, %25 ], [ %21, %37 ]
  %50 = phi ptr [ %29, %25 ], [ %16, %37 ]
  %51 = phi i32 [ %27, %25 ], [ %22, %37 ]
  %52 = phi ptr [ %26, %25 ], [ %23, %37 ]
  %53 = getelementptr inbounds nuw i8, ptr %49, i64 15
  %54 = call align 16 ptr @llvm.ptrmask.p0.i64(ptr nonnull %53, i64 -16)
  %55 = getelementptr i8, ptr %54, i64 16
  store ptr %55, ptr %52, align 8
  br label %60
56:
  %57 = zext nneg i32 %40 to i64
  %58 = getelementptr i8, ptr %16, i64 %57
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 16 dereferenceable(16) %3, ptr noundef nonnull align 8 dereferenceable(16) %58, i64 16, i1 false)
  %59 = add nuw nsw i32 %4, 40
  store i32 %59, ptr %2, align 16
  br label %60
60:
  %61 = phi i64 [ %43, %56 ], [ %46, %45 ]
  %62 = phi i64 [ %41, %56 ], [ %47, %45 ]
  %63 = phi ptr [ %16, %56 ], [ %50, %45 ]
  %64 = phi i32 [ %22, %56 ], [ %51, %45 ]
  %65 = phi ptr [ %23, %56 ], [ %52, %45 ]
  %66 = phi ptr [ %21, %56 ], [ %55, %45 ]
  %67 = phi i32 [ %59, %56 ], [ %48, %45 ]
  %68 = phi ptr [ %3, %56 ], [ %54, %45 ]
  %69 = load i64, ptr %68, align 16, !tbaa !12
  %70 = getelementptr inbounds nuw i8, ptr %68, i64 8
  %71 = load i64, ptr %70, align 8, !tbaa !12
  %72 = getelementptr inbounds nuw i8, ptr %66, i64 15
  %73 = call align 16 ptr @llvm.ptrmask.p0.i64(ptr nonnull %72, i64 -16)
  %74 = getelementptr i8, ptr %73, i64 16
  store ptr %74, ptr %65, align 8
  %75 = load i64, ptr %73, align 16, !tbaa !12
  %76 = getelementptr inbounds nuw i8, ptr %73, i64 8
  %77 = load i64, ptr %76, align 8, !tbaa !12
  %78 = icmp ult i32 %67, 41
  br i1 %78, label %79, label %83
79:
  %80 = zext nneg i32 %67 to i64
  %81 = getelementptr i8, ptr %63, i64 %80
  %82 = add nuw nsw i32 %67, 8
  store i32 %82, ptr %2, align 16
  br label %85
83:
  %84 = getelementptr i8, ptr %73, i64 24
  store ptr %84, ptr %65, align 8
  br label %85
85:
  %86 = phi ptr [ %81, %79 ], [ %74, %83 ]
  %87 = mul nsw i64 %75, 10
  %88 = mul nsw i64 %69, 10
  %89 = mul nsw i64 %62, 10
  %90 = sext i32 %64 to i64
  %91 = mul nsw i64 %90, 100
  %92 = add nsw i64 %89, %91
  %93 = add nsw i64 %92, %61
  %94 = mul nsw i64 %93, 100
  %95 = add nsw i64 %88, %94
  %96 = add nsw i64 %95, %71
  %97 = mul nsw i64 %96, 100
  %98 = add nsw i64 %87, %97
  %99 = add nsw i64 %98, %77
  %100 = mul nsw i64 %99, 10
  %101 = load i32, ptr %86, align 4, !tbaa !4
  %102 = sext i32 %101 to i64
  %103 = add nsw i64 %100, %102
  call void @llvm.va_end.p0(ptr nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #9
  ret i64 %103
}
define dso_local void @many_numbers() local_unnamed_addr #2 {
  tail call void (ptr, ...) @say(ptr nonnull poison, i32 noundef 1, double noundef 2.500000e+00, i32 noundef 3, double noundef 4.500000e+00, i32 noundef 5, double noundef 6.500000e+00, i32 noundef 7, double noundef 8.500000e+00, i32 noundef 9, double noundef 1.050000e+01, i32 noundef 11, double noundef 1.250000e+01, i32 noundef 13, double noundef 1.450000e+01, i32 noundef 15, double noundef 1.650000e+01, i32 noundef 17, double noundef 1.850000e+01, i32 noundef 19)
  ret void
}
define internal void @say(ptr readnone captures(none) %0, ...) unnamed_addr #3 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #9
  call void @llvm.va_start.p0(ptr nonnull %2)
  %3 = load ptr, ptr @stdout, align 8, !tbaa !13, !noalias !16
  %4 = call i32 @vfprintf(ptr noundef %3, ptr noundef nonnull @.str, ptr noundef nonnull %2) #9
  call void @llvm.va_end.p0(ptr nonnull %2)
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
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree noinline norecurse nosync nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!13 = !{!14, !14, i64 0}
!14 = !{!"p1 _ZTS8_IO_FILE", !15, i64 0}
!15 = !{!"any pointer", !6, i64 0}
!16 = !{!17}
!17 = distinct !{!17, !18, !"vprintf: argument 0"}
!18 = distinct !{!18, !"vprintf"}
