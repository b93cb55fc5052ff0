source_filename = "targets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i8:8:32-i16:16:32-i64:64-i128:128-n32:64-S128-Fn32"
target triple = "aarch64-unknown-linux-gnu"
%struct.__va_list = type { ptr, ptr, ptr, i32, i32 }
%struct.entry = type { i8, ptr, i64 }
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x { i8, [7 x i8], ptr, i64 }] [{ i8, [7 x i8], ptr, i64 } { i8 1, [7 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [7 x i8], ptr, i64 } { i8 3, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [7 x i8], ptr, i64 } { i8 5, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 8
define dso_local i64 @many_arguments(i32 noundef %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef %0, i64 noundef 1099511627776, double noundef %3, ptr noundef nonnull @.str.1, i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %4
}
define internal i64 @mix_twice(ptr readnone captures(none) %0, ...) unnamed_addr #0 {
  %2 = alloca %struct.__va_list, align 8
  %3 = alloca %struct.__va_list, align 8
  %4 = alloca %struct.__va_list, align 8
  %5 = alloca %struct.__va_list, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  call void @llvm.lifetime.start.p0(ptr nonnull %4) #8
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %4, ptr noundef nonnull align 8 dereferenceable(32) %2, i64 32, i1 false), !tbaa.struct !9
  %6 = call fastcc i64 @mix(ptr dead_on_return noundef %4)
  call void @llvm.lifetime.end.p0(ptr nonnull %4) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %5) #8
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(32) %5, ptr noundef nonnull align 8 dereferenceable(32) %3, i64 32, i1 false), !tbaa.struct !9
  %7 = call fastcc i64 @mix(ptr dead_on_return noundef %5)
  call void @llvm.lifetime.end.p0(ptr nonnull %5) #8
  %8 = add nsw i64 %7, %6
  call void @llvm.va_end.p0(ptr nonnull %3)
  call void @llvm.va_end.p0(ptr nonnull %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #8
  ret i64 %8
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
  %12 = alloca i16, i64 %9, align 2
  br label %27
13:
  %14 = getelementptr i16, ptr %12, i64 %9
  %15 = getelementptr i8, ptr %14, i64 -2
  %16 = load volatile i16, ptr %15, align 2, !tbaa !12
  %17 = sext i16 %16 to i32
  %18 = lshr i64 %9, 1
  %19 = and i64 %18, 2147483647
  %20 = getelementptr inbounds nuw i16, ptr %12, i64 %19
  %21 = load volatile i16, ptr %20, align 2, !tbaa !12
  %22 = sext i16 %21 to i32
  %23 = add i32 %10, %17
  %24 = add i32 %23, %22
  call void @llvm.stackrestore.p0(ptr %11)
  %25 = add nuw nsw i64 %9, 1
  %26 = icmp eq i64 %25, %5
  br i1 %26, label %6, label %8, !llvm.loop !14
27:
  %28 = phi i64 [ 0, %8 ], [ %32, %27 ]
  %29 = mul nuw nsw i64 %28, %9
  %30 = trunc i64 %29 to i16
  %31 = getelementptr inbounds nuw i16, ptr %12, i64 %28
  store volatile i16 %30, ptr %31, align 2, !tbaa !12
  %32 = add nuw nsw i64 %28, 1
  %33 = icmp eq i64 %32, %9
  br i1 %33, label %13, label %27, !llvm.loop !16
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
  %4 = load i8, ptr %3, align 8, !tbaa !17
  %5 = zext i8 %4 to i64
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !21
  %8 = load i16, ptr %7, align 2, !tbaa !12
  %9 = sext i16 %8 to i64
  %10 = add nsw i64 %9, %5
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 16
  %12 = load i64, ptr %11, align 8, !tbaa !22
  %13 = add nsw i64 %10, %12
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr dead_on_return noundef nonnull captures(none) %0) unnamed_addr #6 {
  %2 = getelementptr inbounds nuw i8, ptr %0, i64 24
  %3 = getelementptr inbounds nuw i8, ptr %0, i64 8
  %4 = getelementptr inbounds nuw i8, ptr %0, i64 28
  %5 = getelementptr inbounds nuw i8, ptr %0, i64 16
  %6 = load i32, ptr %2, align 8
  %7 = icmp sgt i32 %6, -1
  br i1 %7, label %15, label %8
8:
  %9 = add nsw i32 %6, 8
  store i32 %9, ptr %2, align 8
  %10 = icmp samesign ult i32 %6, -7
  br i1 %10, label %11, label %15
11:
  %12 = load ptr, ptr %3, align 8
  %13 = sext i32 %6 to i64
  %14 = getelementptr inbounds i8, ptr %12, i64 %13
  br label %18
15:
  %16 = load ptr, ptr %0, align 8
  %17 = getelementptr inbounds nuw i8, ptr %16, i64 8
  store ptr %17, ptr %0, align 8
  br label %18
18:
  %19 = phi ptr [ %14, %11 ], [ %16, %15 ]
  %20 = load i32, ptr %19, align 8, !tbaa !5
  %21 = load i32, ptr %2, align 8
  %22 = icmp sgt i32 %21, -1
  br i1 %22, label %30, label %23
23:
  %24 = add nsw i32 %21, 8
  store i32 %24, ptr %2, align 8
  %25 = icmp samesign ult i32 %21, -7
  br i1 %25, label %26, label %30
26:
  %27 = load ptr, ptr %3, align 8
  %28 = sext i32 %21 to i64
  %29 = getelementptr inbounds i8, ptr %27, i64 %28
  br label %33
30:
  %31 = load ptr, ptr %0, align 8
  %32 = getelementptr inbounds nuw i8, ptr %31, i64 8
  store ptr %32, ptr %0, align 8
  br label %33
33:
  %34 = phi ptr [ %29, %26 ], [ %31, %30 ]
  %35 = load i64, ptr %34, align 8, !tbaa !23
  %36 = load i32, ptr %4, align 4
  %37 = icmp sgt i32 %36, -1
  br i1 %37, label %45, label %38
38:
  %39 = add nsw i32 %36, 16
  store i32 %39, ptr %4, align 4
  %40 = icmp samesign ult i32 %36, -15
  br i1 %40, label %41, label %45
41:
  %42 = load ptr, ptr %5, align 8
  %43 = sext i32 %36 to i64
  %44 = getelementptr inbounds i8, ptr %42, i64 %43
  br label %48
45:
  %46 = load ptr, ptr %0, align 8
  %47 = getelementptr inbounds nuw i8, ptr %46, i64 8
  store ptr %47, ptr %0, align 8
  br label %48
48:
  %49 = phi ptr [ %44, %41 ], [ %46, %45 ]
  %50 = load double, ptr %49, align 8, !tbaa !24
  %51 = load i32, ptr %2, align 8
  %52 = icmp sgt i32 %51, -1
  br i1 %52, label %60, label %53
53:
  %54 = add nsw i32 %51, 8
  store i32 %54, ptr %2, align 8
  %55 = icmp samesign ult i32 %51, -7
  br i1 %55, label %56, label %60
56:
  %57 = load ptr, ptr %3, align 8
  %58 = sext i32 %51 to i64
  %59 = getelementptr inbounds i8, ptr %57, i64 %58
  br label %63
60:
  %61 = load ptr, ptr %0, align 8
  %62 = getelementptr inbounds nuw i8, ptr %61, i64 8
  store ptr %62, ptr %0, align 8
  br label %63
63:
  %64 = phi ptr [ %59, %56 ], [ %61, %60 ]
  %65 = load ptr, ptr %64, align 8, !tbaa !26
  %66 = load i8, ptr %65, align 1, !tbaa !28
  %67 = load i32, ptr %2, align 8
  %68 = icmp sgt i32 %67, -1
  br i1 %68, label %76, label %69
69:
  %70 = add nsw i32 %67, 8
  store i32 %70, ptr %2, align 8
  %71 = icmp samesign ult i32 %67, -7
  br i1 %71, label %72, label %76
72:
  %73 = load ptr, ptr %3, align 8
  %74 = sext i32 %67 to i64
  %75 = getelementptr inbounds i8, ptr %73, i64 %74
  br label %79
76:
  %77 = load ptr, ptr %0, align 8
  %78 = getelementptr inbounds nuw i8, ptr %77, i64 8
  store ptr %78, ptr %0, align 8
  br label %79
79:
  %80 = phi ptr [ %75, %72 ], [ %77, %76 ]
  %81 = load i32, ptr %80, align 8, !tbaa !5
  %82 = load i32, ptr %2, align 8
  %83 = icmp sgt i32 %82, -1
  br i1 %83, label %91, label %84
84:
  %85 = add nsw i32 %82, 8
  store i32 %85, ptr %2, align 8
  %86 = icmp samesign ult i32 %82, -7
  br i1 %86, label %87, label %91
87:
  %88 = load ptr, ptr %3, align 8
  %89 = sext i32 %82 to i64
  %90 = getelementptr inbounds i8, ptr %88, i64 %89
  br label %94
91:
  %92 = load ptr, ptr %0, align 8
  %93 = getelementptr inbounds nuw i8, ptr %92, i64 8
  store ptr %93, ptr %0, align 8
  br label %94
94:
  %95 = phi ptr [ %90, %87 ], [ %92, %91 ]
  %96 = load i32, ptr %95, align 8, !tbaa !5
  %97 = load i32, ptr %2, align 8
  %98 = icmp sgt i32 %97, -1
  br i1 %98, label %106, label %99
99:
  %100 = add nsw i32 %97, 8
  store i32 %100, ptr %2, align 8
  %101 = icmp samesign ult i32 %97, -7
  br i1 %101, label %102, label %106
102:
  %103 = load ptr, ptr %3, align 8
  %104 = sext i32 %97 to i64
  %105 = getelementptr inbounds i8, ptr %103, i64 %104
  br label %109
106:
  %107 = load ptr, ptr %0, align 8
  %108 = getelementptr inbounds nuw i8, ptr %107, i64 8
  store ptr %108, ptr %0, align 8
  br label %109
109:
  %110 = phi ptr [ %105, %102 ], [ %107, %106 ]
  %111 = load i32, ptr %110, align 8, !tbaa !5
  %112 = load i32, ptr %2, align 8
  %113 = icmp sgt i32 %112, -1
  br i1 %113, label %121, label %114
114:
  %115 = add nsw i32 %112, 8
  store i32 %115, ptr %2, align 8
  %116 = icmp samesign ult i32 %112, -7
  br i1 %116, label %117, label %121
117:
  %118 = load ptr, ptr %3, align 8
  %119 = sext i32 %112 to i64
  %120 = getelementptr inbounds i8, ptr %118, i64 %119
  br label %124
121:
  %122 = load ptr, ptr %0, align 8
  %123 = getelementptr inbounds nuw i8, ptr %122, i64 8
  store ptr %123, ptr %0, align 8
  br label %124
124:
  %125 = phi ptr [ %120, %117 ], [ %122, %121 ]
  %126 = load i64, ptr %125, align 8, !tbaa !23
  %127 = load i32, ptr %4, align 4
  %128 = icmp sgt i32 %127, -1
  br i1 %128, label %136, label %129
129:
  %130 = add nsw i32 %127, 16
  store i32 %130, ptr %4, align 4
  %131 = icmp samesign ult i32 %127, -15
  br i1 %131, label %132, label %136
132:
  %133 = load ptr, ptr %5, align 8
  %134 = sext i32 %127 to i64
  %135 = getelementptr inbounds i8, ptr %133, i64 %134
  br label %139
136:
  %137 = load ptr, ptr %0, align 8
  %138 = getelementptr inbounds nuw i8, ptr %137, i64 8
  store ptr %138, ptr %0, align 8
  br label %139
139:
  %140 = phi ptr [ %135, %132 ], [ %137, %136 ]
  %141 = load double, ptr %140, align 8, !tbaa !24
  %142 = load i32, ptr %2, align 8
  %143 = icmp sgt i32 %142, -1
  br i1 %143, label %151, label %144
144:
  %145 = add nsw i32 %142, 8
  store i32 %145, ptr %2, align 8
  %146 = icmp samesign ult i32 %142, -7
  br i1 %146, label %147, label %151
147:
  %148 = load ptr, ptr %3, align 8
  %149 = sext i32 %142 to i64
  %150 = getelementptr inbounds i8, ptr %148, i64 %149
  br label %154
151:
  %152 = load ptr, ptr %0, align 8
  %153 = getelementptr inbounds nuw i8, ptr %152, i64 8
  store ptr %153, ptr %0, align 8
  br label %154
154:
  %155 = phi ptr [ %150, %147 ], [ %152, %151 ]
  %156 = sext i32 %20 to i64
  %157 = mul nsw i64 %156, 3
  %158 = add nsw i64 %35, %157
  %159 = mul nsw i64 %158, 3
  %160 = fptosi double %50 to i64
  %161 = add nsw i64 %159, %160
  %162 = mul nsw i64 %161, 3
  %163 = zext i8 %66 to i64
  %164 = add nsw i64 %162, %163
  %165 = mul nsw i64 %164, 3
  %166 = sext i32 %81 to i64
  %167 = add nsw i64 %165, %166
  %168 = mul nsw i64 %167, 3
  %169 = sext i32 %96 to i64
  %170 = add nsw i64 %168, %169
  %171 = mul nsw i64 %170, 3
  %172 = sext i32 %111 to i64
  %173 = add nsw i64 %171, %172
  %174 = mul nsw i64 %173, 3
  %175 = add nsw i64 %126, %174
  %176 = mul nsw i64 %175, 3
  %177 = fptosi double %141 to i64
  %178 = add nsw i64 %176, %177
  %179 = mul nsw i64 %178, 3
  %180 = load i32, ptr %155, align 8, !tbaa !5
  %181 = sext i32 %180 to i64
  %182 = add nsw i64 %179, %181
  ret i64 %182
}
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #7
declare void @llvm.va_end.p0(ptr) #3
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #1 = { nofree norecurse nounwind uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #6 = { mustprogress nofree noinline norecurse nosync nounwind willreturn memory(read, argmem: readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "frame-pointer"="non-leaf-no-reserve" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+fp-armv8,+neon,+v8a,-fmv" }
attributes #7 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #8 = { nounwind }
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
!9 = !{i64 0, i64 8, !10, i64 8, i64 8, !10, i64 16, i64 8, !10, i64 24, i64 4, !5, i64 28, i64 4, !5}
!10 = !{!11, !11, i64 0}
!11 = !{!"any pointer", !7, i64 0}
!12 = !{!13, !13, i64 0}
!13 = !{!"short", !7, i64 0}
!14 = distinct !{!14, !15}
!15 = !{!"llvm.loop.mustprogress"}
!16 = distinct !{!16, !15}
!17 = !{!18, !7, i64 0}
!18 = !{!"entry", !7, i64 0, !19, i64 8, !20, i64 16}
!19 = !{!"p1 short", !11, i64 0}
!20 = !{!"long long", !7, i64 0}
!21 = !{!18, !19, i64 8}
!22 = !{!18, !20, i64 16}
!23 = !{!20, !20, i64 0}
!24 = !{!25, !25, i64 0}
!25 = !{!"double", !7, i64 0}
!26 = !{!27, !27, i64 0}
!27 = !{!"p1 omnipotent char", !11, i64 0}
!28 = !{!7, !7, i64 0}
