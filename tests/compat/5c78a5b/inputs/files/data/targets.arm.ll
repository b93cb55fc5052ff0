source_filename = "targets.c"
target datalayout = "e-m:e-p:32:32-Fi8-i64:64-v128:64:128-a:0:32-n32-S64"
target triple = "armv7-unknown-linux-gnueabihf"
%struct.entry = type { i8, i16*, i64 }
%struct.__va_list = type { i8* }
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x %struct.entry] [%struct.entry { i8 1, i16* getelementptr inbounds ([3 x i16], [3 x i16]* @values, i32 0, i32 0), i64 2 }, %struct.entry { i8 3, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 2) to i16*), i64 4 }, %struct.entry { i8 5, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 4) to i16*), i64 72623859790382856 }], align 8
define dso_local i64 @many_arguments(i32 noundef %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (i8*, ...) @mix_twice(i8* undef, i32 noundef %0, i64 noundef 1099511627776, double noundef %3, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str.1, i32 0, i32 0), i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %4
}
define internal i64 @mix_twice(i8* nocapture readnone %0, ...) unnamed_addr #0 {
  %2 = alloca %struct.__va_list, align 4
  %3 = alloca %struct.__va_list, align 4
  %4 = bitcast %struct.__va_list* %2 to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %4) #7
  %5 = bitcast %struct.__va_list* %3 to i8*
  call void @llvm.lifetime.start.p0i8(i64 4, i8* nonnull %5) #7
  call void @llvm.va_start(i8* nonnull %4)
  call void @llvm.va_copy(i8* nonnull %5, i8* nonnull %4)
  %6 = bitcast %struct.__va_list* %2 to i32*
  %7 = load i32, i32* %6, align 4
  %8 = insertvalue [1 x i32] poison, i32 %7, 0
  %9 = call fastcc i64 @mix([1 x i32] %8)
  %10 = bitcast %struct.__va_list* %3 to i32*
  %11 = load i32, i32* %10, align 4
  %12 = insertvalue [1 x i32] poison, i32 %11, 0
  %13 = call fastcc i64 @mix([1 x i32] %12)
  %14 = add nsw i64 %13, %9
  call void @llvm.va_end(i8* nonnull %5)
  call void @llvm.va_end(i8* nonnull %4)
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %5) #7
  call void @llvm.lifetime.end.p0i8(i64 4, i8* nonnull %4) #7
  ret i64 %14
}
define dso_local i32 @triangle(i32 noundef %0) local_unnamed_addr #1 {
  %2 = icmp slt i32 %0, 1
  br i1 %2, label %3, label %5
3:
  %4 = phi i32 [ 0, %1 ], [ %20, %10 ]
  ret i32 %4
5:
  %6 = phi i32 [ %20, %10 ], [ 0, %1 ]
  %7 = phi i32 [ %21, %10 ], [ 1, %1 ]
  %8 = tail call i8* @llvm.stacksave()
  %9 = alloca i16, i32 %7, align 2
  br label %23
10:
  %11 = add nsw i32 %7, -1
  %12 = getelementptr inbounds i16, i16* %9, i32 %11
  %13 = load volatile i16, i16* %12, align 2, !tbaa !8
  %14 = sext i16 %13 to i32
  %15 = lshr i32 %7, 1
  %16 = getelementptr inbounds i16, i16* %9, i32 %15
  %17 = load volatile i16, i16* %16, align 2, !tbaa !8
  %18 = sext i16 %17 to i32
  %19 = add i32 %6, %14
  %20 = add i32 %19, %18
  tail call void @llvm.stackrestore(i8* %8)
  %21 = add nuw i32 %7, 1
  %22 = icmp eq i32 %7, %0
  br i1 %22, label %3, label %5, !llvm.loop !12
23:
  %24 = phi i32 [ 0, %5 ], [ %28, %23 ]
  %25 = mul nsw i32 %24, %7
  %26 = trunc i32 %25 to i16
  %27 = getelementptr inbounds i16, i16* %9, i32 %24
  store volatile i16 %26, i16* %27, align 2, !tbaa !8
  %28 = add nuw nsw i32 %24, 1
  %29 = icmp eq i32 %28, %7
  br i1 %29, label %10, label %23, !llvm.loop !14
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2
declare i8* @llvm.stacksave() #3
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2
declare void @llvm.stackrestore(i8*) #3
define dso_local i32 @atomics(i32 noundef %0) local_unnamed_addr #4 {
  %2 = atomicrmw add i32* @shared, i32 %0 seq_cst, align 4
  %3 = cmpxchg i32* @shared, i32 0, i32 1 seq_cst seq_cst, align 4
  %4 = extractvalue { i32, i1 } %3, 1
  %5 = extractvalue { i32, i1 } %3, 0
  %6 = cmpxchg i32* @shared, i32 %5, i32 99 seq_cst seq_cst, align 4
  %7 = extractvalue { i32, i1 } %6, 1
  %8 = extractvalue { i32, i1 } %6, 0
  %9 = select i1 %7, i32 1000, i32 0
  fence seq_cst
  %10 = atomicrmw nand i32* @shared, i32 15 monotonic, align 4
  %11 = atomicrmw max i32* @shared, i32 -9 monotonic, align 4
  %12 = select i1 %4, i32 100, i32 0
  %13 = add nsw i32 %12, %2
  %14 = atomicrmw xchg i32* @shared, i32 0 seq_cst, align 4
  %15 = mul nsw i32 %14, 10000
  %16 = add i32 %13, %8
  %17 = add i32 %16, %9
  %18 = add i32 %17, %15
  ret i32 %18
}
define dso_local i64 @from_table(i32 noundef %0) local_unnamed_addr #5 {
  %2 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %0, i32 0
  %3 = load i8, i8* %2, align 8, !tbaa !15
  %4 = zext i8 %3 to i32
  %5 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %0, i32 1
  %6 = load i16*, i16** %5, align 4, !tbaa !19
  %7 = load i16, i16* %6, align 2, !tbaa !8
  %8 = sext i16 %7 to i32
  %9 = add nsw i32 %8, %4
  %10 = sext i32 %9 to i64
  %11 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %0, i32 2
  %12 = load i64, i64* %11, align 8, !tbaa !20
  %13 = add nsw i64 %12, %10
  ret i64 %13
}
declare void @llvm.va_start(i8*) #3
declare void @llvm.va_copy(i8*, i8*) #3
define internal fastcc i64 @mix([1 x i32] %0) unnamed_addr #6 {
  %2 = extractvalue [1 x i32] %0, 0
  %3 = inttoptr i32 %2 to i8*
  %4 = getelementptr inbounds i8, i8* %3, i32 4
  %5 = inttoptr i32 %2 to i32*
  %6 = load i32, i32* %5, align 4
  %7 = sext i32 %6 to i64
  %8 = mul nsw i64 %7, 3
  %9 = ptrtoint i8* %4 to i32
  %10 = add i32 %9, 7
  %11 = and i32 %10, -8
  %12 = inttoptr i32 %11 to i8*
  %13 = getelementptr inbounds i8, i8* %12, i32 8
  %14 = inttoptr i32 %11 to i64*
  %15 = load i64, i64* %14, align 8
  %16 = add nsw i64 %15, %8
  %17 = mul nsw i64 %16, 3
  %18 = getelementptr inbounds i8, i8* %12, i32 16
  %19 = bitcast i8* %13 to double*
  %20 = load double, double* %19, align 8
  %21 = fptosi double %20 to i64
  %22 = add nsw i64 %17, %21
  %23 = mul nsw i64 %22, 3
  %24 = getelementptr inbounds i8, i8* %12, i32 20
  %25 = bitcast i8* %18 to i8**
  %26 = load i8*, i8** %25, align 8
  %27 = load i8, i8* %26, align 1, !tbaa !21
  %28 = zext i8 %27 to i64
  %29 = add nsw i64 %23, %28
  %30 = mul nsw i64 %29, 3
  %31 = getelementptr inbounds i8, i8* %12, i32 24
  %32 = bitcast i8* %24 to i32*
  %33 = load i32, i32* %32, align 4
  %34 = sext i32 %33 to i64
  %35 = add nsw i64 %30, %34
  %36 = mul nsw i64 %35, 3
  %37 = getelementptr inbounds i8, i8* %12, i32 28
  %38 = bitcast i8* %31 to i32*
  %39 = load i32, i32* %38, align 8
  %40 = sext i32 %39 to i64
  %41 = add nsw i64 %36, %40
  %42 = mul nsw i64 %41, 3
  %43 = getelementptr inbounds i8, i8* %12, i32 32
  %44 = bitcast i8* %37 to i32*
  %45 = load i32, i32* %44, align 4
  %46 = sext i32 %45 to i64
  %47 = add nsw i64 %42, %46
  %48 = mul nsw i64 %47, 3
  %49 = getelementptr inbounds i8, i8* %12, i32 40
  %50 = bitcast i8* %43 to i64*
  %51 = load i64, i64* %50, align 8
  %52 = add nsw i64 %51, %48
  %53 = mul nsw i64 %52, 3
  %54 = getelementptr inbounds i8, i8* %12, i32 48
  %55 = bitcast i8* %49 to double*
  %56 = load double, double* %55, align 8
  %57 = fptosi double %56 to i64
  %58 = add nsw i64 %53, %57
  %59 = mul nsw i64 %58, 3
  %60 = bitcast i8* %54 to i32*
  %61 = load i32, i32* %60, align 8
  %62 = sext i32 %61 to i64
  %63 = add nsw i64 %59, %62
  ret i64 %63
}
declare void @llvm.va_end(i8*) #3
attributes #0 = { nofree nosync nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { mustprogress nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind readonly willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
attributes #6 = { nofree noinline norecurse nosync nounwind readonly "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+armv7-a,+dsp,+fp64,+vfp2,+vfp2sp,+vfp3d16,+vfp3d16sp,-aes,-d32,-fp-armv8,-fp-armv8d16,-fp-armv8d16sp,-fp-armv8sp,-fp16,-fp16fml,-fullfp16,-neon,-sha2,-thumb-mode,-vfp3,-vfp3sp,-vfp4,-vfp4d16,-vfp4d16sp,-vfp4sp" }
attributes #7 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5, !6, !7}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 1, !"min_enum_size", i32 4}
!2 = !{i32 1, !"branch-target-enforcement", i32 0}
!3 = !{i32 1, !"sign-return-address", i32 0}
!4 = !{i32 1, !"sign-return-address-all", i32 0}
!5 = !{i32 1, !"sign-return-address-with-bkey", i32 0}
!6 = !{i32 7, !"PIC Level", i32 2}
!7 = !{i32 7, !"PIE Level", i32 2}
!8 = !{!9, !9, i64 0}
!9 = !{!"short", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
!12 = distinct !{!12, !13}
!13 = !{!"llvm.loop.mustprogress"}
!14 = distinct !{!14, !13}
!15 = !{!16, !10, i64 0}
!16 = !{!"entry", !10, i64 0, !17, i64 4, !18, i64 8}
!17 = !{!"any pointer", !10, i64 0}
!18 = !{!"long long", !10, i64 0}
!19 = !{!16, !17, i64 4}
!20 = !{!16, !18, i64 8}
!21 = !{!10, !10, i64 0}
