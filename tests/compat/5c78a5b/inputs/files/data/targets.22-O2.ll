source_filename = "targets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
%struct.entry = type { i8, ptr, i64 }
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
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  %4 = call fastcc i64 @mix(ptr noundef %2)
  %5 = call fastcc i64 @mix(ptr noundef %3)
  %6 = add nsw i64 %5, %4
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.va_end.p0(ptr nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #8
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
  %7 = phi i32 [ 0, %1 ], [ %43, %32 ]
  ret i32 %7
8:
  %9 = phi i64 [ 1, %3 ], [ %44, %32 ]
  %10 = phi i32 [ 0, %3 ], [ %43, %32 ]
  %11 = tail call ptr @llvm.stacksave.p0()
  %12 = alloca i16, i64 %9, align 16
  %13 = add i64 %9, -1
  %14 = and i64 %9, 3
  %15 = icmp ult i64 %13, 3
  br i1 %15, label %20, label %16
16:
  %17 = and i64 %9, -4
  br label %46
18:
  %19 = icmp eq i64 %14, 0
  br i1 %19, label %32, label %20
20:
  %21 = phi i64 [ 0, %8 ], [ %64, %18 ]
  %22 = icmp ne i64 %14, 0
  tail call void @llvm.assume(i1 %22)
  br label %23
23:
  %24 = phi i64 [ %21, %20 ], [ %29, %23 ]
  %25 = phi i64 [ 0, %20 ], [ %30, %23 ]
  %26 = mul nuw nsw i64 %24, %9
  %27 = trunc i64 %26 to i16
  %28 = getelementptr inbounds nuw i16, ptr %12, i64 %24
  store volatile i16 %27, ptr %28, align 2, !tbaa !8
  %29 = add nuw nsw i64 %24, 1
  %30 = add i64 %25, 1
  %31 = icmp eq i64 %30, %14
  br i1 %31, label %32, label %23, !llvm.loop !10
32:
  %33 = getelementptr i16, ptr %12, i64 %9
  %34 = getelementptr i8, ptr %33, i64 -2
  %35 = load volatile i16, ptr %34, align 2, !tbaa !8
  %36 = sext i16 %35 to i32
  %37 = lshr i64 %9, 1
  %38 = and i64 %37, 2147483647
  %39 = getelementptr inbounds nuw i16, ptr %12, i64 %38
  %40 = load volatile i16, ptr %39, align 2, !tbaa !8
  %41 = sext i16 %40 to i32
  %42 = add i32 %10, %36
  %43 = add i32 %42, %41
  call void @llvm.stackrestore.p0(ptr %11)
  %44 = add i64 %9, 1
  %45 = icmp eq i64 %44, %5
  br i1 %45, label %6, label %8, !llvm.loop !12
46:
  %47 = phi i64 [ 0, %16 ], [ %64, %46 ]
  %48 = phi i64 [ 0, %16 ], [ %65, %46 ]
  %49 = mul nuw nsw i64 %47, %9
  %50 = trunc i64 %49 to i16
  %51 = getelementptr inbounds nuw i16, ptr %12, i64 %47
  store volatile i16 %50, ptr %51, align 8, !tbaa !8
  %52 = or disjoint i64 %47, 1
  %53 = mul nuw nsw i64 %52, %9
  %54 = trunc i64 %53 to i16
  %55 = getelementptr inbounds nuw i16, ptr %12, i64 %52
  store volatile i16 %54, ptr %55, align 2, !tbaa !8
  %56 = or disjoint i64 %47, 2
  %57 = mul nuw nsw i64 %56, %9
  %58 = trunc i64 %57 to i16
  %59 = getelementptr inbounds nuw i16, ptr %12, i64 %56
  store volatile i16 %58, ptr %59, align 4, !tbaa !8
  %60 = or disjoint i64 %47, 3
  %61 = mul nuw nsw i64 %60, %9
  %62 = trunc i64 %61 to i16
  %63 = getelementptr inbounds nuw i16, ptr %12, i64 %60
  store volatile i16 %62, ptr %63, align 2, !tbaa !8
  %64 = add nuw nsw i64 %47, 4
  %65 = add i64 %48, 4
  %66 = icmp eq i64 %65, %17
  br i1 %66, label %18, label %46, !llvm.loop !14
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
  %4 = load i8, ptr %3, align 8, !tbaa !15
  %5 = sext i8 %4 to i64
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !20
  %8 = load i16, ptr %7, align 2, !tbaa !8
  %9 = sext i16 %8 to i64
  %10 = add nsw i64 %9, %5
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 16
  %12 = load i64, ptr %11, align 8, !tbaa !21
  %13 = add nsw i64 %10, %12
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef nonnull captures(none) %0) unnamed_addr #6 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %4 = getelementptr inbounds nuw i8, ptr %0, i64 4
  %5 = load i32, ptr %0, align 8
  %6 = icmp ult i32 %5, 41
  br i1 %6, label %7, label %12
7:
  %8 = load ptr, ptr %3, align 8
  %9 = zext nneg i32 %5 to i64
  %10 = getelementptr i8, ptr %8, i64 %9
  %11 = add nuw nsw i32 %5, 8
  store i32 %11, ptr %0, align 8
  br label %15
12:
  %13 = load ptr, ptr %2, align 8
  %14 = getelementptr i8, ptr %13, i64 8
  store ptr %14, ptr %2, align 8
  br label %15
15:
  %16 = phi ptr [ %10, %7 ], [ %13, %12 ]
  %17 = load i32, ptr %16, align 4, !tbaa !4
  %18 = sext i32 %17 to i64
  %19 = mul nsw i64 %18, 3
  %20 = load i32, ptr %0, align 8
  %21 = icmp ult i32 %20, 41
  br i1 %21, label %25, label %22
22:
  %23 = load ptr, ptr %2, align 8
  %24 = getelementptr i8, ptr %23, i64 8
  store ptr %24, ptr %2, align 8
  br label %30
25:
  %26 = load ptr, ptr %3, align 8
  %27 = zext nneg i32 %20 to i64
  %28 = getelementptr i8, ptr %26, i64 %27
  %29 = add nuw nsw i32 %20, 8
  store i32 %29, ptr %0, align 8
  br label %30
30:
  %31 = phi ptr [ %28, %25 ], [ %23, %22 ]
  %32 = load i64, ptr %31, align 8, !tbaa !22
  %33 = add nsw i64 %32, %19
  %34 = mul nsw i64 %33, 3
  %35 = load i32, ptr %4, align 4
  %36 = icmp ult i32 %35, 161
  br i1 %36, label %40, label %37
37:
  %38 = load ptr, ptr %2, align 8
  %39 = getelementptr i8, ptr %38, i64 8
  store ptr %39, ptr %2, align 8
  br label %45
40:
  %41 = load ptr, ptr %3, align 8
  %42 = zext nneg i32 %35 to i64
  %43 = getelementptr i8, ptr %41, i64 %42
  %44 = add nuw nsw i32 %35, 16
  store i32 %44, ptr %4, align 4
  br label %45
45:
  %46 = phi ptr [ %43, %40 ], [ %38, %37 ]
  %47 = load double, ptr %46, align 8, !tbaa !23
  %48 = fptosi double %47 to i64
  %49 = add nsw i64 %34, %48
  %50 = mul nsw i64 %49, 3
  %51 = load i32, ptr %0, align 8
  %52 = icmp ult i32 %51, 41
  br i1 %52, label %56, label %53
53:
  %54 = load ptr, ptr %2, align 8
  %55 = getelementptr i8, ptr %54, i64 8
  store ptr %55, ptr %2, align 8
  br label %61
56:
  %57 = load ptr, ptr %3, align 8
  %58 = zext nneg i32 %51 to i64
  %59 = getelementptr i8, ptr %57, i64 %58
  %60 = add nuw nsw i32 %51, 8
  store i32 %60, ptr %0, align 8
  br label %61
61:
  %62 = phi ptr [ %59, %56 ], [ %54, %53 ]
  %63 = load ptr, ptr %62, align 8, !tbaa !25
  %64 = load i8, ptr %63, align 1, !tbaa !27
  %65 = sext i8 %64 to i64
  %66 = add nsw i64 %50, %65
  %67 = mul nsw i64 %66, 3
  %68 = load i32, ptr %0, align 8
  %69 = icmp ult i32 %68, 41
  br i1 %69, label %73, label %70
70:
  %71 = load ptr, ptr %2, align 8
  %72 = getelementptr i8, ptr %71, i64 8
  store ptr %72, ptr %2, align 8
  br label %78
73:
  %74 = load ptr, ptr %3, align 8
  %75 = zext nneg i32 %68 to i64
  %76 = getelementptr i8, ptr %74, i64 %75
  %77 = add nuw nsw i32 %68, 8
  store i32 %77, ptr %0, align 8
  br label %78
78:
  %79 = phi ptr [ %76, %73 ], [ %71, %70 ]
  %80 = load i32, ptr %79, align 4, !tbaa !4
  %81 = sext i32 %80 to i64
  %82 = add nsw i64 %67, %81
  %83 = mul nsw i64 %82, 3
  %84 = load i32, ptr %0, align 8
  %85 = icmp ult i32 %84, 41
  br i1 %85, label %89, label %86
86:
  %87 = load ptr, ptr %2, align 8
  %88 = getelementptr i8, ptr %87, i64 8
  store ptr %88, ptr %2, align 8
  br label %94
89:
  %90 = load ptr, ptr %3, align 8
  %91 = zext nneg i32 %84 to i64
  %92 = getelementptr i8, ptr %90, i64 %91
  %93 = add nuw nsw i32 %84, 8
  store i32 %93, ptr %0, align 8
  br label %94
94:
  %95 = phi ptr [ %92, %89 ], [ %87, %86 ]
  %96 = load i32, ptr %95, align 4, !tbaa !4
  %97 = sext i32 %96 to i64
  %98 = add nsw i64 %83, %97
  %99 = mul nsw i64 %98, 3
  %100 = load i32, ptr %0, align 8
  %101 = icmp ult i32 %100, 41
  br i1 %101, label %105, label %102
102:
  %103 = load ptr, ptr %2, align 8
  %104 = getelementptr i8, ptr %103, i64 8
  store ptr %104, ptr %2, align 8
  br label %110
105:
  %106 = load ptr, ptr %3, align 8
  %107 = zext nneg i32 %100 to i64
  %108 = getelementptr i8, ptr %106, i64 %107
  %109 = add nuw nsw i32 %100, 8
  store i32 %109, ptr %0, align 8
  br label %110
110:
  %111 = phi ptr [ %108, %105 ], [ %103, %102 ]
  %112 = load i32, ptr %111, align 4, !tbaa !4
  %113 = sext i32 %112 to i64
  %114 = add nsw i64 %99, %113
  %115 = mul nsw i64 %114, 3
  %116 = load i32, ptr %0, align 8
  %117 = icmp ult i32 %116, 41
  br i1 %117, label %121, label %118
118:
  %119 = load ptr, ptr %2, align 8
  %120 = getelementptr i8, ptr %119, i64 8
  store ptr %120, ptr %2, align 8
  br label %126
121:
  %122 = load ptr, ptr %3, align 8
  %123 = zext nneg i32 %116 to i64
  %124 = getelementptr i8, ptr %122, i64 %123
  %125 = add nuw nsw i32 %116, 8
  store i32 %125, ptr %0, align 8
  br label %126
126:
  %127 = phi ptr [ %124, %121 ], [ %119, %118 ]
  %128 = load i64, ptr %127, align 8, !tbaa !22
  %129 = add nsw i64 %128, %115
  %130 = mul nsw i64 %129, 3
  %131 = load i32, ptr %4, align 4
  %132 = icmp ult i32 %131, 161
  br i1 %132, label %136, label %133
133:
  %134 = load ptr, ptr %2, align 8
  %135 = getelementptr i8, ptr %134, i64 8
  store ptr %135, ptr %2, align 8
  br label %141
136:
  %137 = load ptr, ptr %3, align 8
  %138 = zext nneg i32 %131 to i64
  %139 = getelementptr i8, ptr %137, i64 %138
  %140 = add nuw nsw i32 %131, 16
  store i32 %140, ptr %4, align 4
  br label %141
141:
  %142 = phi ptr [ %139, %136 ], [ %134, %133 ]
  %143 = load double, ptr %142, align 8, !tbaa !23
  %144 = fptosi double %143 to i64
  %145 = add nsw i64 %130, %144
  %146 = mul nsw i64 %145, 3
  %147 = load i32, ptr %0, align 8
  %148 = icmp ult i32 %147, 41
  br i1 %148, label %152, label %149
149:
  %150 = load ptr, ptr %2, align 8
  %151 = getelementptr i8, ptr %150, i64 8
  store ptr %151, ptr %2, align 8
  br label %157
152:
  %153 = load ptr, ptr %3, align 8
  %154 = zext nneg i32 %147 to i64
  %155 = getelementptr i8, ptr %153, i64 %154
  %156 = add nuw nsw i32 %147, 8
  store i32 %156, ptr %0, align 8
  br label %157
157:
  %158 = phi ptr [ %155, %152 ], [ %150, %149 ]
  %159 = load i32, ptr %158, align 4, !tbaa !4
  %160 = sext i32 %159 to i64
  %161 = add nsw i64 %146, %160
  ret i64 %161
}
declare void @llvm.va_end.p0(ptr) #3
declare void @llvm.assume(i1 noundef) #7
attributes #0 = { nofree norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree norecurse nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, argmem: readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #8 = { nounwind }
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
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.unroll.disable"}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = distinct !{!14, !13}
!15 = !{!16, !6, i64 0}
!16 = !{!"entry", !6, i64 0, !17, i64 8, !19, i64 16}
!17 = !{!"p1 short", !18, i64 0}
!18 = !{!"any pointer", !6, i64 0}
!19 = !{!"long long", !6, i64 0}
!20 = !{!16, !17, i64 8}
!21 = !{!16, !19, i64 16}
!22 = !{!19, !19, i64 0}
!23 = !{!24, !24, i64 0}
!24 = !{!"double", !6, i64 0}
!25 = !{!26, !26, i64 0}
!26 = !{!"p1 omnipotent char", !18, i64 0}
!27 = !{!6, !6, i64 0}
