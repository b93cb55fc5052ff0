source_filename = "targets.c"
target datalayout = "e-m:w-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-windows-msvc19.33.0"
%struct.entry = type { i8, ptr, i64 }
$"??_C@_01FHEEJDEE@A?$AA@" = comdat any
$"??_C@_0L@HIIMPNLK@ildsiiildi?$AA@" = comdat any
@"??_C@_01FHEEJDEE@A?$AA@" = linkonce_odr dso_local unnamed_addr constant [2 x i8] c"A\00", comdat, align 1
@"??_C@_0L@HIIMPNLK@ildsiiildi?$AA@" = linkonce_odr dso_local unnamed_addr constant [11 x i8] c"ildsiiildi\00", comdat, align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x { i8, [7 x i8], ptr, i64 }] [{ i8, [7 x i8], ptr, i64 } { i8 1, [7 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [7 x i8], ptr, i64 } { i8 3, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [7 x i8], ptr, i64 } { i8 5, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 16
define dso_local i64 @many_arguments(i32 noundef %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef %0, i64 noundef 1099511627776, double noundef %3, ptr noundef nonnull @"??_C@_01FHEEJDEE@A?$AA@", i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %4
}
define internal i64 @mix_twice(ptr readnone captures(none) %0, ...) unnamed_addr #0 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  %4 = load ptr, ptr %2, align 8
  %5 = call fastcc i64 @mix(ptr noundef %4)
  %6 = load ptr, ptr %3, align 8
  %7 = call fastcc i64 @mix(ptr noundef %6)
  %8 = add nsw i64 %7, %5
  call void @llvm.va_end.p0(ptr %3)
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #7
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
  %12 = alloca i16, i64 %9, align 16
  br label %27
13:
  %14 = getelementptr i16, ptr %12, i64 %9
  %15 = getelementptr i8, ptr %14, i64 -2
  %16 = load atomic volatile i16, ptr %15 acquire, align 2
  %17 = sext i16 %16 to i32
  %18 = lshr i64 %9, 1
  %19 = and i64 %18, 2147483647
  %20 = getelementptr inbounds nuw i16, ptr %12, i64 %19
  %21 = load atomic volatile i16, ptr %20 acquire, align 2
  %22 = sext i16 %21 to i32
  %23 = add i32 %10, %17
  %24 = add i32 %23, %22
  call void @llvm.stackrestore.p0(ptr %11)
  %25 = add nuw nsw i64 %9, 1
  %26 = icmp eq i64 %25, %5
  br i1 %26, label %6, label %8, !llvm.loop !7
27:
  %28 = phi i64 [ 0, %8 ], [ %32, %27 ]
  %29 = mul nuw nsw i64 %28, %9
  %30 = trunc i64 %29 to i16
  %31 = getelementptr inbounds nuw i16, ptr %12, i64 %28
  store atomic volatile i16 %30, ptr %31 release, align 2
  %32 = add nuw nsw i64 %28, 1
  %33 = icmp eq i64 %32, %9
  br i1 %33, label %13, label %27, !llvm.loop !10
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
  %4 = load i8, ptr %3, align 8
  %5 = sext i8 %4 to i64
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %7 = load ptr, ptr %6, align 8
  %8 = load i16, ptr %7, align 2
  %9 = sext i16 %8 to i64
  %10 = add nsw i64 %9, %5
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 16
  %12 = load i64, ptr %11, align 8
  %13 = add nsw i64 %10, %12
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef readonly captures(none) %0) unnamed_addr #6 {
  br label %2
2:
  %3 = phi i8 [ 105, %1 ], [ %46, %41 ]
  %4 = phi i64 [ 0, %1 ], [ %43, %41 ]
  %5 = phi i64 [ 0, %1 ], [ %44, %41 ]
  %6 = phi ptr [ %0, %1 ], [ %42, %41 ]
  %7 = mul nsw i64 %4, 3
  %8 = icmp eq i8 %3, 105
  br i1 %8, label %9, label %14
9:
  %10 = getelementptr inbounds nuw i8, ptr %6, i64 8
  %11 = load i32, ptr %6, align 8
  %12 = sext i32 %11 to i64
  %13 = add nsw i64 %7, %12
  br label %14
14:
  %15 = phi ptr [ %10, %9 ], [ %6, %2 ]
  %16 = phi i64 [ %13, %9 ], [ %7, %2 ]
  %17 = icmp eq i8 %3, 108
  br i1 %17, label %18, label %22
18:
  %19 = getelementptr inbounds nuw i8, ptr %15, i64 8
  %20 = load i64, ptr %15, align 8
  %21 = add nsw i64 %20, %16
  br label %22
22:
  %23 = phi ptr [ %19, %18 ], [ %15, %14 ]
  %24 = phi i64 [ %21, %18 ], [ %16, %14 ]
  %25 = icmp eq i8 %3, 100
  br i1 %25, label %26, label %31
26:
  %27 = getelementptr inbounds nuw i8, ptr %23, i64 8
  %28 = load double, ptr %23, align 8
  %29 = fptosi double %28 to i64
  %30 = add nsw i64 %24, %29
  br label %31
31:
  %32 = phi ptr [ %27, %26 ], [ %23, %22 ]
  %33 = phi i64 [ %30, %26 ], [ %24, %22 ]
  %34 = icmp eq i8 %3, 115
  br i1 %34, label %35, label %41
35:
  %36 = getelementptr inbounds nuw i8, ptr %32, i64 8
  %37 = load ptr, ptr %32, align 8
  %38 = load i8, ptr %37, align 1
  %39 = sext i8 %38 to i64
  %40 = add nsw i64 %33, %39
  br label %41
41:
  %42 = phi ptr [ %36, %35 ], [ %32, %31 ]
  %43 = phi i64 [ %40, %35 ], [ %33, %31 ]
  %44 = add nuw nsw i64 %5, 1
  %45 = getelementptr inbounds nuw i8, ptr @"??_C@_0L@HIIMPNLK@ildsiiildi?$AA@", i64 %44
  %46 = load i8, ptr %45, align 1
  %47 = icmp eq i64 %44, 10
  br i1 %47, label %48, label %2, !llvm.loop !11
48:
  ret i64 %43
}
declare void @llvm.va_end.p0(ptr) #3
attributes #0 = { nofree norecurse nosync nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree norecurse nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: NoDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "targets.c", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !{i32 1, !"wchar_size", i32 2}
!4 = !{i32 8, !"PIC Level", i32 2}
!5 = !{i32 7, !"uwtable", i32 2}
!6 = !{i32 1, !"MaxTLSAlign", i32 65536}
!7 = distinct !{!7, !8, !9}
!8 = !{!"llvm.loop.mustprogress"}
!9 = !{!"llvm.loop.unroll.disable"}
!10 = distinct !{!10, !8, !9}
!11 = distinct !{!11, !8, !9}
