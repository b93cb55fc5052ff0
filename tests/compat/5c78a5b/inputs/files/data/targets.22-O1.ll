source_filename = "targets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
%struct.entry = type { i8, ptr, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x { i8, [7 x i8], ptr, i64 }] [{ i8, [7 x i8], ptr, i64 } { i8 1, [7 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [7 x i8], ptr, i64 } { i8 3, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [7 x i8], ptr, i64 } { i8 5, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 16
define dso_local i64 @many_arguments(i32 noundef %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef %0, i64 noundef 1099511627776, double noundef %3, ptr noundef nonnull @.str.1, i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %4
}
define internal i64 @mix_twice(ptr readnone captures(none) %0, ...) unnamed_addr #0 {
  %2 = alloca [1 x %struct.__va_list_tag], align 16
  %3 = alloca [1 x %struct.__va_list_tag], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  %4 = call fastcc i64 @mix(ptr noundef %2)
  %5 = call fastcc i64 @mix(ptr noundef %3)
  %6 = add nsw i64 %5, %4
  call void @llvm.va_end.p0(ptr %3)
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #7
  ret i64 %6
}
define dso_local i32 @triangle(i32 noundef %0) local_unnamed_addr #1 {
  %2 = icmp slt i32 %0, 1
  br i1 %2, label %6, label %3
3:
  %4 = add nuw i32 %0, 1
  %5 = zext i32 %4 to i64
  br label %8
6:
  %7 = phi i32 [ 0, %1 ], [ %24, %13 ]
  ret i32 %7
8:
  %9 = phi i64 [ 1, %3 ], [ %25, %13 ]
  %10 = phi i32 [ 0, %3 ], [ %24, %13 ]
  %11 = tail call ptr @llvm.stacksave.p0()
  %12 = alloca i16, i64 %9, align 16
  br label %27
13:
  %14 = getelementptr i16, ptr %12, i64 %9
  %15 = getelementptr i8, ptr %14, i64 -2
  %16 = load volatile i16, ptr %15, align 2, !tbaa !8
  %17 = sext i16 %16 to i32
  %18 = lshr i64 %9, 1
  %19 = and i64 %18, 2147483647
  %20 = getelementptr inbounds nuw i16, ptr %12, i64 %19
  %21 = load volatile i16, ptr %20, align 2, !tbaa !8
  %22 = sext i16 %21 to i32
  %23 = add i32 %10, %17
  %24 = add i32 %23, %22
  call void @llvm.stackrestore.p0(ptr %11)
  %25 = add nuw nsw i64 %9, 1
  %26 = icmp eq i64 %25, %5
  br i1 %26, label %6, label %8, !llvm.loop !10
27:
  %28 = phi i64 [ 0, %8 ], [ %32, %27 ]
  %29 = mul nuw nsw i64 %28, %9
  %30 = trunc i64 %29 to i16
  %31 = getelementptr inbounds nuw i16, ptr %12, i64 %28
  store volatile i16 %30, ptr %31, align 2, !tbaa !8
  %32 = add nuw nsw i64 %28, 1
  %33 = icmp eq i64 %32, %9
  br i1 %33, label %13, label %27, !llvm.loop !13
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
declare ptr @llvm.stacksave.p0() #3
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
declare void @llvm.stackrestore.p0(ptr) #3
define dso_local i32 @atomics(i32 noundef %0) local_unnamed_addr #4 {
  %2 = atomicrmw add ptr @shared, i32 %0 seq_cst, align 4
  %3 = cmpxchg ptr @shared, i32 0, i32 1 seq_cst seq_cst, align 4
  %4 = extractvalue { i32, i1 } %3, 1
  %5 = extractvalue { i32, i1 } %3, 0
  %6 = cmpxchg ptr @shared, i32 %5, i32 99 seq_cst seq_cst, align 4
  %7 = extractvalue { i32, i1 } %6, 1
  %8 = extractvalue { i32, i1 } %6, 0
  %9 = select i1 %7, i32 1000, i32 0
  fence seq_cst
  %10 = atomicrmw nand ptr @shared, i32 15 monotonic, align 4
  %11 = atomicrmw max ptr @shared, i32 -9 monotonic, align 4
  %12 = select i1 %4, i32 100, i32 0
  %13 = add nsw i32 %12, %2
  %14 = atomicrmw xchg ptr @shared, i32 0 seq_cst, align 4
  %15 = mul nsw i32 %14, 10000
  %16 = add i32 %13, %8
  %17 = add i32 %16, %9
  %18 = add i32 %17, %15
  ret i32 %18
}
define dso_local i64 @from_table(i32 noundef %0) local_unnamed_addr #5 {
  %2 = sext i32 %0 to i64
  %3 = getelementptr inbounds %struct.entry, ptr @entries, i64 %2
  %4 = load i8, ptr %3, align 8, !tbaa !14
  %5 = sext i8 %4 to i64
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !19
  %8 = load i16, ptr %7, align 2, !tbaa !8
  %9 = sext i16 %8 to i64
  %10 = add nsw i64 %9, %5
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 16
  %12 = load i64, ptr %11, align 8, !tbaa !20
  %13 = add nsw i64 %10, %12
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef nonnull captures(none) %0) unnamed_addr #6 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %4 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %5 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %6 = getelementptr inbounds nuw i8, ptr %0, i64 4
  %7 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %8 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %9 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %10 = getelementptr inbounds nuw i8, ptr %0, i64 16
  br label %11
11:
  %12 = phi i8 [ 105, %1 ], [ %94, %90 ]
  %13 = phi i64 [ 0, %1 ], [ %91, %90 ]
  %14 = phi i64 [ 0, %1 ], [ %92, %90 ]
  %15 = mul nsw i64 %13, 3
  %16 = icmp eq i8 %12, 105
  br i1 %16, label %17, label %33
17:
  %18 = load i32, ptr %0, align 8
  %19 = icmp ult i32 %18, 41
  br i1 %19, label %20, label %25
20:
  %21 = load ptr, ptr %3, align 8
  %22 = zext nneg i32 %18 to i64
  %23 = getelementptr i8, ptr %21, i64 %22
  %24 = add nuw nsw i32 %18, 8
  store i32 %24, ptr %0, align 8
  br label %28
25:
  %26 = load ptr, ptr %2, align 8
  %27 = getelementptr i8, ptr %26, i64 8
  store ptr %27, ptr %2, align 8
  br label %28
28:
  %29 = phi ptr [ %23, %20 ], [ %26, %25 ]
  %30 = load i32, ptr %29, align 4, !tbaa !4
  %31 = sext i32 %30 to i64
  %32 = add nsw i64 %15, %31
  br label %33
33:
  %34 = phi i64 [ %32, %28 ], [ %15, %11 ]
  %35 = icmp eq i8 %12, 108
  br i1 %35, label %36, label %51
36:
  %37 = load i32, ptr %0, align 8
  %38 = icmp ult i32 %37, 41
  br i1 %38, label %39, label %44
39:
  %40 = load ptr, ptr %5, align 8
  %41 = zext nneg i32 %37 to i64
  %42 = getelementptr i8, ptr %40, i64 %41
  %43 = add nuw nsw i32 %37, 8
  store i32 %43, ptr %0, align 8
  br label %47
44:
  %45 = load ptr, ptr %4, align 8
  %46 = getelementptr i8, ptr %45, i64 8
  store ptr %46, ptr %4, align 8
  br label %47
47:
  %48 = phi ptr [ %42, %39 ], [ %45, %44 ]
  %49 = load i64, ptr %48, align 8, !tbaa !21
  %50 = add nsw i64 %49, %34
  br label %51
51:
  %52 = phi i64 [ %50, %47 ], [ %34, %33 ]
  %53 = icmp eq i8 %12, 100
  br i1 %53, label %54, label %70
54:
  %55 = load i32, ptr %6, align 4
  %56 = icmp ult i32 %55, 161
  br i1 %56, label %57, label %62
57:
  %58 = load ptr, ptr %8, align 8
  %59 = zext nneg i32 %55 to i64
  %60 = getelementptr i8, ptr %58, i64 %59
  %61 = add nuw nsw i32 %55, 16
  store i32 %61, ptr %6, align 4
  br label %65
62:
  %63 = load ptr, ptr %7, align 8
  %64 = getelementptr i8, ptr %63, i64 8
  store ptr %64, ptr %7, align 8
  br label %65
65:
  %66 = phi ptr [ %60, %57 ], [ %63, %62 ]
  %67 = load double, ptr %66, align 8, !tbaa !22
  %68 = fptosi double %67 to i64
  %69 = add nsw i64 %52, %68
  br label %70
70:
  %71 = phi i64 [ %69, %65 ], [ %52, %51 ]
  %72 = icmp eq i8 %12, 115
  br i1 %72, label %73, label %90
73:
  %74 = load i32, ptr %0, align 8
  %75 = icmp ult i32 %74, 41
  br i1 %75, label %76, label %81
76:
  %77 = load ptr, ptr %10, align 8
  %78 = zext nneg i32 %74 to i64
  %79 = getelementptr i8, ptr %77, i64 %78
  %80 = add nuw nsw i32 %74, 8
  store i32 %80, ptr %0, align 8
  br label %84
81:
  %82 = load ptr, ptr %9, align 8
  %83 = getelementptr i8, ptr %82, i64 8
  store ptr %83, ptr %9, align 8
  br label %84
84:
  %85 = phi ptr [ %79, %76 ], [ %82, %81 ]
  %86 = load ptr, ptr %85, align 8, !tbaa !24
  %87 = load i8, ptr %86, align 1, !tbaa !26
  %88 = sext i8 %87 to i64
  %89 = add nsw i64 %71, %88
  br label %90
90:
  %91 = phi i64 [ %89, %84 ], [ %71, %70 ]
  %92 = add nuw nsw i64 %14, 1
  %93 = getelementptr inbounds nuw i8, ptr @.str, i64 %92
  %94 = load i8, ptr %93, align 1, !tbaa !26
  %95 = icmp eq i64 %92, 10
  br i1 %95, label %96, label %11, !llvm.loop !27
96:
  ret i64 %91
}
declare void @llvm.va_end.p0(ptr) #3
attributes #0 = { nofree norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree norecurse nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind }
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
!8 = !{!9, !9, i64 0}
!9 = !{!"short", !6, i64 0}
!10 = distinct !{!10, !11, !12}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.unroll.disable"}
!13 = distinct !{!13, !11, !12}
!14 = !{!15, !6, i64 0}
!15 = !{!"entry", !6, i64 0, !16, i64 8, !18, i64 16}
!16 = !{!"p1 short", !17, i64 0}
!17 = !{!"any pointer", !6, i64 0}
!18 = !{!"long long", !6, i64 0}
!19 = !{!15, !16, i64 8}
!20 = !{!15, !18, i64 16}
!21 = !{!18, !18, i64 0}
!22 = !{!23, !23, i64 0}
!23 = !{!"double", !6, i64 0}
!24 = !{!25, !25, i64 0}
!25 = !{!"p1 omnipotent char", !17, i64 0}
!26 = !{!6, !6, i64 0}
!27 = distinct !{!27, !11, !12}
