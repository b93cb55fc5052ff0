source_filename = "aggregates.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i64 }
%struct.link = type { ptr, ptr, ptr }
%struct.anon.0 = type <{ i8, i64 }>
%struct.big = type { [5 x i64], i8 }
@fields = dso_local local_unnamed_addr global %struct.anon zeroinitializer, align 8
@numbers = dso_local global [6 x i32] [i32 1, i32 2, i32 0, i32 0, i32 50, i32 0], align 16
@.str = private unnamed_addr constant [6 x i8] c"first\00", align 1
@ring = dso_local global [2 x %struct.link] [%struct.link { ptr getelementptr (i8, ptr @.str, i64 2), ptr getelementptr (i8, ptr @numbers, i64 16), ptr getelementptr (i8, ptr @ring, i64 24) }, %struct.link { ptr @.str.1, ptr getelementptr (i8, ptr @numbers, i64 4), ptr @ring }], align 16
@.str.1 = private unnamed_addr constant [7 x i8] c"second\00", align 1
@address_as_number = dso_local local_unnamed_addr global i64 ptrtoint (ptr getelementptr inbounds nuw (i8, ptr @numbers, i64 4) to i64), align 8
@counter = dso_local global i32 10, align 4
@unaligned = dso_local local_unnamed_addr global [2 x %struct.anon.0] [%struct.anon.0 <{ i8 1, i64 -2 }>, %struct.anon.0 <{ i8 3, i64 1099511627776 }>], align 16
@same_counter = dso_local alias i32, ptr @counter
@same_bump = dso_local alias i32 (i32), ptr @bump
define dso_local { i64, i32 } @swap(i64 %0, i32 %1) local_unnamed_addr #0 {
  %3 = sext i32 %1 to i64
  %4 = trunc i64 %0 to i32
  %5 = insertvalue { i64, i32 } poison, i64 %3, 0
  %6 = insertvalue { i64, i32 } %5, i32 %4, 1
  ret { i64, i32 } %6
}
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #1
define dso_local range(i64 -216895848448, 216895848348) i64 @in_registers(i32 noundef %0, i32 noundef %1) local_unnamed_addr #2 {
  %3 = sext i32 %0 to i64
  %4 = tail call { i64, i32 } @swap(i64 %3, i32 %1)
  %5 = extractvalue { i64, i32 } %4, 0
  %6 = extractvalue { i64, i32 } %4, 1
  %7 = mul nsw i64 %5, 100
  %8 = sext i32 %6 to i64
  %9 = add nsw i64 %7, %8
  ret i64 %9
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #3
declare void @llvm.lifetime.end.p0(ptr captures(none)) #3
define dso_local void @doubled(ptr dead_on_unwind noalias writable writeonly sret(%struct.big) align 8 captures(none) %0, ptr noundef byval(%struct.big) align 8 captures(none) %1) local_unnamed_addr #4 {
  br label %7
3:
  %4 = getelementptr inbounds nuw i8, ptr %1, i64 40
  %5 = load i8, ptr %4, align 8, !tbaa !8
  %6 = add i8 %5, 1
  store i8 %6, ptr %4, align 8, !tbaa !8
  call void @llvm.memcpy.p0.p0.i64(ptr noundef nonnull align 8 dereferenceable(48) %0, ptr noundef nonnull align 8 dereferenceable(48) %1, i64 48, i1 false), !tbaa.struct !10
  ret void
7:
  %8 = phi i64 [ 0, %2 ], [ %12, %7 ]
  %9 = getelementptr inbounds nuw i64, ptr %1, i64 %8
  %10 = load i64, ptr %9, align 8, !tbaa !12
  %11 = shl nsw i64 %10, 1
  store i64 %11, ptr %9, align 8, !tbaa !12
  %12 = add nuw nsw i64 %8, 1
  %13 = icmp eq i64 %12, 5
  br i1 %13, label %3, label %7, !llvm.loop !14
}
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #5
define dso_local i64 @by_value(i64 noundef %0) local_unnamed_addr #6 {
  %2 = alloca %struct.big, align 8
  %3 = alloca %struct.big, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #12
  store i64 %0, ptr %2, align 8, !tbaa !12
  %4 = getelementptr inbounds nuw i8, ptr %2, i64 8
  store i64 2, ptr %4, align 8, !tbaa !12
  %5 = getelementptr inbounds nuw i8, ptr %2, i64 16
  store i64 3, ptr %5, align 8, !tbaa !12
  %6 = getelementptr inbounds nuw i8, ptr %2, i64 24
  store i64 4, ptr %6, align 8, !tbaa !12
  %7 = getelementptr inbounds nuw i8, ptr %2, i64 32
  %8 = add nsw i64 %0, 1
  store i64 %8, ptr %7, align 8, !tbaa !12
  %9 = getelementptr inbounds nuw i8, ptr %2, i64 40
  store i8 97, ptr %9, align 8, !tbaa !8
  %10 = getelementptr inbounds nuw i8, ptr %2, i64 41
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 1 dereferenceable(7) %10, i8 0, i64 7, i1 false)
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #12
  call void @doubled(ptr dead_on_unwind nonnull writable sret(%struct.big) align 8 %3, ptr noundef nonnull byval(%struct.big) align 8 %2)
  %11 = getelementptr inbounds nuw i8, ptr %3, i64 32
  %12 = load i64, ptr %11, align 8, !tbaa !12
  %13 = mul nsw i64 %12, 100
  %14 = getelementptr inbounds nuw i8, ptr %3, i64 40
  %15 = load i8, ptr %14, align 8, !tbaa !8
  %16 = sext i8 %15 to i64
  %17 = mul nsw i64 %16, 10000
  %18 = add i64 %0, -969999
  %19 = add i64 %18, %13
  %20 = add i64 %19, %17
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #12
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #12
  ret i64 %20
}
define dso_local range(i64 -1024, 137438954502) i64 @bit_fields(i32 noundef %0) local_unnamed_addr #7 {
  %2 = zext i32 %0 to i64
  %3 = load i64, ptr @fields, align 8
  %4 = and i64 %2, 7
  %5 = and i64 %3, -2251799813685248
  %6 = shl nuw nsw i64 %2, 3
  %7 = shl nuw nsw i64 %2, 14
  %8 = and i64 %6, 16376
  %9 = or disjoint i64 %5, %7
  %10 = or disjoint i64 %9, %8
  %11 = or disjoint i64 %10, %4
  %12 = xor i64 %11, 2251799813668864
  store i64 %12, ptr @fields, align 8
  %13 = shl i64 %2, 53
  %14 = ashr exact i64 %13, 53
  %15 = add nsw i64 %14, %4
  %16 = lshr i64 %12, 14
  %17 = and i64 %16, 137438953471
  %18 = add nsw i64 %15, %17
  ret i64 %18
}
define dso_local zeroext i8 @low_byte(i32 noundef %0) local_unnamed_addr #8 {
  %2 = alloca i8, align 4
  %3 = trunc i32 %0 to i8
  call void @llvm.lifetime.start.p0(ptr nonnull %2)
  store i8 %3, ptr %2, align 4
  %4 = load volatile i8, ptr %2, align 4, !tbaa !11
  call void @llvm.lifetime.end.p0(ptr nonnull %2)
  ret i8 %4
}
define dso_local i64 @walk_initialisers() local_unnamed_addr #9 {
  %1 = load i64, ptr @address_as_number, align 8, !tbaa !12
  %2 = inttoptr i64 %1 to ptr
  %3 = load i32, ptr %2, align 4, !tbaa !4
  %4 = sext i32 %3 to i64
  br label %6
5:
  ret i64 %19
6:
  %7 = phi i32 [ 0, %0 ], [ %20, %6 ]
  %8 = phi ptr [ @ring, %0 ], [ %22, %6 ]
  %9 = phi i64 [ %4, %0 ], [ %19, %6 ]
  %10 = mul nsw i64 %9, 1000
  %11 = load ptr, ptr %8, align 8, !tbaa !17
  %12 = load i8, ptr %11, align 1, !tbaa !11
  %13 = sext i8 %12 to i64
  %14 = add nsw i64 %10, %13
  %15 = getelementptr inbounds nuw i8, ptr %8, i64 8
  %16 = load ptr, ptr %15, align 8, !tbaa !23
  %17 = load i32, ptr %16, align 4, !tbaa !4
  %18 = sext i32 %17 to i64
  %19 = add nsw i64 %14, %18
  %20 = add nuw nsw i32 %7, 1
  %21 = getelementptr inbounds nuw i8, ptr %8, i64 16
  %22 = load ptr, ptr %21, align 8, !tbaa !24
  %23 = icmp eq i32 %20, 3
  br i1 %23, label %5, label %6, !llvm.loop !25
}
define dso_local i32 @bump(i32 noundef %0) #10 {
  %2 = load i32, ptr @counter, align 4, !tbaa !4
  %3 = add nsw i32 %2, %0
  store i32 %3, ptr @counter, align 4, !tbaa !4
  ret i32 %3
}
define dso_local i32 @through_alias(i32 noundef %0) local_unnamed_addr #11 {
  %2 = tail call i32 @bump(i32 noundef %0)
  %3 = load volatile i32, ptr @counter, align 4, !tbaa !4
  %4 = mul nsw i32 %3, %2
  ret i32 %4
}
define dso_local i64 @packed_sum(i32 noundef %0) local_unnamed_addr #7 {
  %2 = sext i32 %0 to i64
  %3 = load i64, ptr getelementptr inbounds nuw (i8, ptr @unaligned, i64 1), align 1, !tbaa !26
  %4 = add nsw i64 %3, %2
  store i64 %4, ptr getelementptr inbounds nuw (i8, ptr @unaligned, i64 1), align 1, !tbaa !26
  %5 = load i64, ptr getelementptr inbounds nuw (i8, ptr @unaligned, i64 10), align 2, !tbaa !26
  %6 = add nsw i64 %5, %4
  %7 = load i8, ptr getelementptr inbounds nuw (i8, ptr @unaligned, i64 9), align 1, !tbaa !28
  %8 = sext i8 %7 to i64
  %9 = add nsw i64 %6, %8
  ret i64 %9
}
attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #2 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nofree noinline norecurse nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #6 = { nofree norecurse nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { mustprogress nofree norecurse nosync nounwind willreturn memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { mustprogress nofree norecurse nounwind willreturn memory(inaccessiblemem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nofree norecurse nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree noinline norecurse nosync nounwind willreturn memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { mustprogress nofree norecurse nounwind willreturn memory(readwrite, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { nounwind }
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
!8 = !{!9, !6, i64 40}
!9 = !{!"big", !6, i64 0, !6, i64 40}
!10 = !{i64 0, i64 40, !11, i64 40, i64 1, !11}
!11 = !{!6, !6, i64 0}
!12 = !{!13, !13, i64 0}
!13 = !{!"long", !6, i64 0}
!14 = distinct !{!14, !15, !16}
!15 = !{!"llvm.loop.mustprogress"}
!16 = !{!"llvm.loop.unroll.disable"}
!17 = !{!18, !19, i64 0}
!18 = !{!"link", !19, i64 0, !21, i64 8, !22, i64 16}
!19 = !{!"p1 omnipotent char", !20, i64 0}
!20 = !{!"any pointer", !6, i64 0}
!21 = !{!"p1 int", !20, i64 0}
!22 = !{!"p1 _ZTS4link", !20, i64 0}
!23 = !{!18, !21, i64 8}
!24 = !{!18, !22, i64 16}
!25 = distinct !{!25, !15, !16}
!26 = !{!27, !13, i64 1}
!27 = !{!"", !6, i64 0, !13, i64 1}
!28 = !{!27, !6, i64 0}
