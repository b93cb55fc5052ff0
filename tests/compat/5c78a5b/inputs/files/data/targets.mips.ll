source_filename = "targets.c"
target datalayout = "E-m:m-p:32:32-i8:8:32-i16:16:32-i64:64-n32-S64"
target triple = "mips-unknown-linux-gnu"
%struct.entry = type { i8, ptr, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x { i8, [3 x i8], ptr, i64 }] [{ i8, [3 x i8], ptr, i64 } { i8 1, [3 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [3 x i8], ptr, i64 } { i8 3, [3 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [3 x i8], ptr, i64 } { i8 5, [3 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 8
define dso_local i64 @many_arguments(i32 noundef signext %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef signext %0, i64 noundef signext 1099511627776, double noundef %3, ptr noundef nonnull @.str.1, i32 noundef signext -4, i32 noundef signext 5, i32 noundef signext 6, i64 noundef signext -7, double noundef 1.000000e+06, i32 noundef signext 9)
  ret i64 %4
}
define internal i64 @mix_twice(ptr readnone captures(none) %0, ...) unnamed_addr #0 {
  %2 = alloca ptr, align 4
  %3 = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #8
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  %4 = load ptr, ptr %2, align 4, !tbaa !7
  %5 = call fastcc i64 @mix(ptr noundef %4)
  %6 = load ptr, ptr %3, align 4, !tbaa !7
  %7 = call fastcc i64 @mix(ptr noundef %6)
  %8 = add nsw i64 %7, %5
  call void @llvm.va_end.p0(ptr %3)
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #8
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #8
  ret i64 %8
}
define dso_local i32 @triangle(i32 noundef signext %0) local_unnamed_addr #1 {
  %2 = icmp slt i32 %0, 1
  br i1 %2, label %3, label %5
3:
  %4 = phi i32 [ 0, %1 ], [ %20, %10 ]
  ret i32 %4
5:
  %6 = phi i32 [ %20, %10 ], [ 0, %1 ]
  %7 = phi i32 [ %21, %10 ], [ 1, %1 ]
  %8 = tail call ptr @llvm.stacksave.p0()
  %9 = alloca i16, i32 %7, align 2
  br label %23
10:
  %11 = getelementptr i16, ptr %9, i32 %7
  %12 = getelementptr i8, ptr %11, i32 -2
  %13 = load volatile i16, ptr %12, align 2, !tbaa !9
  %14 = sext i16 %13 to i32
  %15 = lshr i32 %7, 1
  %16 = getelementptr inbounds nuw i16, ptr %9, i32 %15
  %17 = load volatile i16, ptr %16, align 2, !tbaa !9
  %18 = sext i16 %17 to i32
  %19 = add i32 %6, %14
  %20 = add i32 %19, %18
  call void @llvm.stackrestore.p0(ptr %8)
  %21 = add nuw i32 %7, 1
  %22 = icmp eq i32 %7, %0
  br i1 %22, label %3, label %5, !llvm.loop !11
23:
  %24 = phi i32 [ 0, %5 ], [ %28, %23 ]
  %25 = mul nuw nsw i32 %24, %7
  %26 = trunc i32 %25 to i16
  %27 = getelementptr inbounds nuw i16, ptr %9, i32 %24
  store volatile i16 %26, ptr %27, align 2, !tbaa !9
  %28 = add nuw nsw i32 %24, 1
  %29 = icmp eq i32 %28, %7
  br i1 %29, label %10, label %23, !llvm.loop !14
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
declare ptr @llvm.stacksave.p0() #3
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
declare void @llvm.stackrestore.p0(ptr) #3
define dso_local i32 @atomics(i32 noundef signext %0) local_unnamed_addr #4 {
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
define dso_local i64 @from_table(i32 noundef signext %0) local_unnamed_addr #5 {
  %2 = getelementptr inbounds %struct.entry, ptr @entries, i32 %0
  %3 = load i8, ptr %2, align 8, !tbaa !15
  %4 = sext i8 %3 to i32
  %5 = getelementptr inbounds nuw i8, ptr %2, i32 4
  %6 = load ptr, ptr %5, align 4, !tbaa !19
  %7 = load i16, ptr %6, align 2, !tbaa !9
  %8 = sext i16 %7 to i32
  %9 = add nsw i32 %8, %4
  %10 = sext i32 %9 to i64
  %11 = getelementptr inbounds nuw i8, ptr %2, i32 8
  %12 = load i64, ptr %11, align 8, !tbaa !20
  %13 = add nsw i64 %12, %10
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef readonly %0) unnamed_addr #6 {
  br label %2
2:
  %3 = phi i8 [ 105, %1 ], [ %50, %45 ]
  %4 = phi i64 [ 0, %1 ], [ %47, %45 ]
  %5 = phi ptr [ %0, %1 ], [ %46, %45 ]
  %6 = phi i32 [ 0, %1 ], [ %48, %45 ]
  %7 = mul nsw i64 %4, 3
  %8 = icmp eq i8 %3, 105
  br i1 %8, label %9, label %14
9:
  %10 = getelementptr inbounds nuw i8, ptr %5, i32 4
  %11 = load i32, ptr %5, align 4, !tbaa !3
  %12 = sext i32 %11 to i64
  %13 = add nsw i64 %7, %12
  br label %14
14:
  %15 = phi ptr [ %10, %9 ], [ %5, %2 ]
  %16 = phi i64 [ %13, %9 ], [ %7, %2 ]
  %17 = icmp eq i8 %3, 108
  br i1 %17, label %18, label %24
18:
  %19 = getelementptr inbounds nuw i8, ptr %15, i32 7
  %20 = tail call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %19, i32 -8)
  %21 = getelementptr inbounds nuw i8, ptr %20, i32 8
  %22 = load i64, ptr %20, align 8, !tbaa !21
  %23 = add nsw i64 %22, %16
  br label %24
24:
  %25 = phi ptr [ %21, %18 ], [ %15, %14 ]
  %26 = phi i64 [ %23, %18 ], [ %16, %14 ]
  %27 = icmp eq i8 %3, 100
  br i1 %27, label %28, label %35
28:
  %29 = getelementptr inbounds nuw i8, ptr %25, i32 7
  %30 = tail call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %29, i32 -8)
  %31 = getelementptr inbounds nuw i8, ptr %30, i32 8
  %32 = load double, ptr %30, align 8, !tbaa !22
  %33 = fptosi double %32 to i64
  %34 = add nsw i64 %26, %33
  br label %35
35:
  %36 = phi ptr [ %31, %28 ], [ %25, %24 ]
  %37 = phi i64 [ %34, %28 ], [ %26, %24 ]
  %38 = icmp eq i8 %3, 115
  br i1 %38, label %39, label %45
39:
  %40 = getelementptr inbounds nuw i8, ptr %36, i32 4
  %41 = load ptr, ptr %36, align 4, !tbaa !24
  %42 = load i8, ptr %41, align 1, !tbaa !26
  %43 = sext i8 %42 to i64
  %44 = add nsw i64 %37, %43
  br label %45
45:
  %46 = phi ptr [ %40, %39 ], [ %36, %35 ]
  %47 = phi i64 [ %44, %39 ], [ %37, %35 ]
  %48 = add nuw nsw i32 %6, 1
  %49 = getelementptr inbounds nuw i8, ptr @.str, i32 %48
  %50 = load i8, ptr %49, align 1, !tbaa !26
  %51 = icmp eq i32 %48, 10
  br i1 %51, label %52, label %2, !llvm.loop !27
52:
  ret i64 %47
}
declare void @llvm.va_end.p0(ptr) #3
declare ptr @llvm.ptrmask.p0.i32(ptr, i32) #7
attributes #0 = { nofree norecurse nosync nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
attributes #1 = { nofree norecurse nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="mips32r2" "target-features"="+fpxx,+mips32r2,+nooddspreg,-noabicalls" }
attributes #7 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #8 = { nounwind }
!llvm.module.flags = !{!0, !1, !2}
!llvm.errno.tbaa = !{!3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 1}
!2 = !{i32 7, !"PIE Level", i32 1}
!3 = !{!4, !4, i64 0}
!4 = !{!"int", !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = !{!8, !8, i64 0}
!8 = !{!"any pointer", !5, i64 0}
!9 = !{!10, !10, i64 0}
!10 = !{!"short", !5, i64 0}
!11 = distinct !{!11, !12, !13}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!"llvm.loop.unroll.disable"}
!14 = distinct !{!14, !12, !13}
!15 = !{!16, !5, i64 0}
!16 = !{!"entry", !5, i64 0, !17, i64 4, !18, i64 8}
!17 = !{!"p1 short", !8, i64 0}
!18 = !{!"long long", !5, i64 0}
!19 = !{!16, !17, i64 4}
!20 = !{!16, !18, i64 8}
!21 = !{!18, !18, i64 0}
!22 = !{!23, !23, i64 0}
!23 = !{!"double", !5, i64 0}
!24 = !{!25, !25, i64 0}
!25 = !{!"p1 omnipotent char", !8, i64 0}
!26 = !{!5, !5, i64 0}
!27 = distinct !{!27, !12, !13}
