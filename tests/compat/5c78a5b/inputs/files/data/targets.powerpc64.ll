source_filename = "targets.c"
target datalayout = "E-m:e-Fi64-i64:64-i128:128-n32:64-S128-v256:256:256-v512:512:512"
target triple = "powerpc64-unknown-linux-gnu"
%struct.entry = type { i8, ptr, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x { i8, [7 x i8], ptr, i64 }] [{ i8, [7 x i8], ptr, i64 } { i8 1, [7 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [7 x i8], ptr, i64 } { i8 3, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [7 x i8], ptr, i64 } { i8 5, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 8
define dso_local i64 @many_arguments(i32 noundef signext %0) local_unnamed_addr #0 {
  %2 = sitofp i32 %0 to double
  %3 = fmul double %2, 2.500000e+00
  %4 = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef signext %0, i64 noundef 1099511627776, double noundef %3, ptr noundef nonnull @.str.1, i32 noundef signext -4, i32 noundef signext 5, i32 noundef signext 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef signext 9)
  ret i64 %4
}
define internal i64 @mix_twice(ptr readnone captures(none) %0, ...) unnamed_addr #0 {
  %2 = alloca ptr, align 8
  %3 = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #7
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #7
  call void @llvm.va_start.p0(ptr nonnull %2)
  call void @llvm.va_copy.p0(ptr nonnull %3, ptr nonnull %2)
  %4 = load ptr, ptr %2, align 8, !tbaa !8
  %5 = call fastcc i64 @mix(ptr noundef %4)
  %6 = load ptr, ptr %3, align 8, !tbaa !8
  %7 = call fastcc i64 @mix(ptr noundef %6)
  %8 = add nsw i64 %7, %5
  call void @llvm.va_end.p0(ptr %3)
  call void @llvm.va_end.p0(ptr %2)
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #7
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #7
  ret i64 %8
}
define dso_local signext i32 @triangle(i32 noundef signext %0) local_unnamed_addr #1 {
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
  %16 = load volatile i16, ptr %15, align 2, !tbaa !11
  %17 = sext i16 %16 to i32
  %18 = lshr i64 %9, 1
  %19 = and i64 %18, 2147483647
  %20 = getelementptr inbounds nuw i16, ptr %12, i64 %19
  %21 = load volatile i16, ptr %20, align 2, !tbaa !11
  %22 = sext i16 %21 to i32
  %23 = add i32 %10, %17
  %24 = add i32 %23, %22
  call void @llvm.stackrestore.p0(ptr %11)
  %25 = add nuw nsw i64 %9, 1
  %26 = icmp eq i64 %25, %5
  br i1 %26, label %6, label %8, !llvm.loop !13
27:
  %28 = phi i64 [ 0, %8 ], [ %32, %27 ]
  %29 = mul nuw nsw i64 %28, %9
  %30 = trunc i64 %29 to i16
  %31 = getelementptr inbounds nuw i16, ptr %12, i64 %28
  store volatile i16 %30, ptr %31, align 2, !tbaa !11
  %32 = add nuw nsw i64 %28, 1
  %33 = icmp eq i64 %32, %9
  br i1 %33, label %13, label %27, !llvm.loop !16
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
declare ptr @llvm.stacksave.p0() #3
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
declare void @llvm.stackrestore.p0(ptr) #3
define dso_local signext i32 @atomics(i32 noundef signext %0) local_unnamed_addr #4 {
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
  %2 = sext i32 %0 to i64
  %3 = getelementptr inbounds %struct.entry, ptr @entries, i64 %2
  %4 = load i8, ptr %3, align 8, !tbaa !17
  %5 = zext i8 %4 to i64
  %6 = getelementptr inbounds nuw i8, ptr %3, i64 8
  %7 = load ptr, ptr %6, align 8, !tbaa !21
  %8 = load i16, ptr %7, align 2, !tbaa !11
  %9 = sext i16 %8 to i64
  %10 = add nsw i64 %9, %5
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 16
  %12 = load i64, ptr %11, align 8, !tbaa !22
  %13 = add nsw i64 %10, %12
  ret i64 %13
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef readonly captures(none) %0) unnamed_addr #6 {
  br label %2
2:
  %3 = phi i8 [ 105, %1 ], [ %47, %42 ]
  %4 = phi i64 [ 0, %1 ], [ %44, %42 ]
  %5 = phi ptr [ %0, %1 ], [ %43, %42 ]
  %6 = phi i64 [ 0, %1 ], [ %45, %42 ]
  %7 = mul nsw i64 %4, 3
  %8 = icmp eq i8 %3, 105
  br i1 %8, label %9, label %15
9:
  %10 = getelementptr inbounds nuw i8, ptr %5, i64 8
  %11 = getelementptr inbounds nuw i8, ptr %5, i64 4
  %12 = load i32, ptr %11, align 4, !tbaa !4
  %13 = sext i32 %12 to i64
  %14 = add nsw i64 %7, %13
  br label %15
15:
  %16 = phi ptr [ %10, %9 ], [ %5, %2 ]
  %17 = phi i64 [ %14, %9 ], [ %7, %2 ]
  %18 = icmp eq i8 %3, 108
  br i1 %18, label %19, label %23
19:
  %20 = getelementptr inbounds nuw i8, ptr %16, i64 8
  %21 = load i64, ptr %16, align 8, !tbaa !23
  %22 = add nsw i64 %21, %17
  br label %23
23:
  %24 = phi ptr [ %20, %19 ], [ %16, %15 ]
  %25 = phi i64 [ %22, %19 ], [ %17, %15 ]
  %26 = icmp eq i8 %3, 100
  br i1 %26, label %27, label %32
27:
  %28 = getelementptr inbounds nuw i8, ptr %24, i64 8
  %29 = load double, ptr %24, align 8, !tbaa !24
  %30 = fptosi double %29 to i64
  %31 = add nsw i64 %25, %30
  br label %32
32:
  %33 = phi ptr [ %28, %27 ], [ %24, %23 ]
  %34 = phi i64 [ %31, %27 ], [ %25, %23 ]
  %35 = icmp eq i8 %3, 115
  br i1 %35, label %36, label %42
36:
  %37 = getelementptr inbounds nuw i8, ptr %33, i64 8
  %38 = load ptr, ptr %33, align 8, !tbaa !8
  %39 = load i8, ptr %38, align 1, !tbaa !26
  %40 = zext i8 %39 to i64
  %41 = add nsw i64 %34, %40
  br label %42
42:
  %43 = phi ptr [ %37, %36 ], [ %33, %32 ]
  %44 = phi i64 [ %41, %36 ], [ %34, %32 ]
  %45 = add nuw nsw i64 %6, 1
  %46 = getelementptr inbounds nuw i8, ptr @.str, i64 %45
  %47 = load i8, ptr %46, align 1, !tbaa !26
  %48 = icmp eq i64 %45, 10
  br i1 %48, label %49, label %2, !llvm.loop !27
49:
  ret i64 %44
}
declare void @llvm.va_end.p0(ptr) #3
attributes #0 = { nofree norecurse nosync nounwind uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
attributes #1 = { nofree norecurse nounwind uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="ppc64" "target-features"="+64bit-support,+altivec,+fpu,+fres,+frsqrte,+fsqrt,+hard-float,+mfocrf,+stfiwx" }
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
!9 = !{!"p1 omnipotent char", !10, i64 0}
!10 = !{!"any pointer", !6, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"short", !6, i64 0}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = distinct !{!16, !14, !15}
!17 = !{!18, !6, i64 0}
!18 = !{!"entry", !6, i64 0, !19, i64 8, !20, i64 16}
!19 = !{!"p1 short", !10, i64 0}
!20 = !{!"long long", !6, i64 0}
!21 = !{!18, !19, i64 8}
!22 = !{!18, !20, i64 16}
!23 = !{!20, !20, i64 0}
!24 = !{!25, !25, i64 0}
!25 = !{!"double", !6, i64 0}
!26 = !{!6, !6, i64 0}
!27 = distinct !{!27, !14, !15}
