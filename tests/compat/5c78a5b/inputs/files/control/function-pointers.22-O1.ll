source_filename = "function-pointers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@operations = dso_local local_unnamed_addr global [3 x ptr] [ptr @add, ptr @subtract, ptr @multiply], align 16
@again = dso_local local_unnamed_addr global ptr @through_itself, align 8
define internal i32 @add(i32 noundef %0, i32 noundef %1) #0 {
  %3 = add nsw i32 %1, %0
  ret i32 %3
}
define internal i32 @subtract(i32 noundef %0, i32 noundef %1) #0 {
  %3 = sub nsw i32 %0, %1
  ret i32 %3
}
define internal i32 @multiply(i32 noundef %0, i32 noundef %1) #0 {
  %3 = mul nsw i32 %1, %0
  ret i32 %3
}
define dso_local i32 @calculate(i32 noundef %0, i32 noundef %1, i32 noundef %2) local_unnamed_addr #1 {
  %4 = sext i32 %0 to i64
  %5 = getelementptr inbounds ptr, ptr @operations, i64 %4
  %6 = load ptr, ptr %5, align 8, !tbaa !8
  %7 = tail call i32 %6(i32 noundef %1, i32 noundef %2) #4
  ret i32 %7
}
define dso_local i32 @fold_all(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #2 {
  %3 = load i32, ptr %1, align 4, !tbaa !4
  %4 = icmp sgt i32 %0, 1
  br i1 %4, label %5, label %15
5:
  %6 = zext nneg i32 %0 to i64
  br label %7
7:
  %8 = phi i64 [ 1, %5 ], [ %13, %7 ]
  %9 = phi i32 [ %3, %5 ], [ %12, %7 ]
  %10 = getelementptr inbounds nuw i32, ptr %1, i64 %8
  %11 = load i32, ptr %10, align 4, !tbaa !4
  %12 = add nsw i32 %11, %9
  %13 = add nuw nsw i64 %8, 1
  %14 = icmp eq i64 %13, %6
  br i1 %14, label %15, label %7, !llvm.loop !10
15:
  %16 = phi i32 [ %3, %2 ], [ %12, %7 ]
  br i1 %4, label %17, label %27
17:
  %18 = zext nneg i32 %0 to i64
  br label %19
19:
  %20 = phi i64 [ 1, %17 ], [ %25, %19 ]
  %21 = phi i32 [ %3, %17 ], [ %24, %19 ]
  %22 = getelementptr inbounds nuw i32, ptr %1, i64 %20
  %23 = load i32, ptr %22, align 4, !tbaa !4
  %24 = mul nsw i32 %23, %21
  %25 = add nuw nsw i64 %20, 1
  %26 = icmp eq i64 %25, %18
  br i1 %26, label %27, label %19, !llvm.loop !10
27:
  %28 = phi i32 [ %3, %15 ], [ %24, %19 ]
  br i1 %4, label %29, label %39
29:
  %30 = zext nneg i32 %0 to i64
  br label %31
31:
  %32 = phi i64 [ 1, %29 ], [ %37, %31 ]
  %33 = phi i32 [ %3, %29 ], [ %36, %31 ]
  %34 = getelementptr inbounds nuw i32, ptr %1, i64 %32
  %35 = load i32, ptr %34, align 4, !tbaa !4
  %36 = sub nsw i32 %33, %35
  %37 = add nuw nsw i64 %32, 1
  %38 = icmp eq i64 %37, %30
  br i1 %38, label %39, label %31, !llvm.loop !10
39:
  %40 = phi i32 [ %3, %27 ], [ %36, %31 ]
  %41 = mul nsw i32 %16, 10000
  %42 = mul nsw i32 %28, 100
  %43 = add nsw i32 %42, %41
  %44 = add nsw i32 %43, %40
  ret i32 %44
}
define dso_local i64 @through_itself(i64 noundef %0) #1 {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %8, label %3
3:
  %4 = load ptr, ptr @again, align 8, !tbaa !8
  %5 = add nsw i64 %0, -1
  %6 = tail call i64 %4(i64 noundef %5) #4
  %7 = add nsw i64 %6, %0
  br label %8
8:
  %9 = phi i64 [ %7, %3 ], [ 0, %1 ]
  ret i64 %9
}
define dso_local range(i32 0, 2) i32 @are_distinct() local_unnamed_addr #3 {
  %1 = load ptr, ptr @operations, align 16, !tbaa !8
  %2 = load ptr, ptr getelementptr inbounds nuw (i8, ptr @operations, i64 8), align 8, !tbaa !8
  %3 = icmp ne ptr %1, %2
  %4 = load ptr, ptr getelementptr inbounds nuw (i8, ptr @operations, i64 16), align 16
  %5 = icmp eq ptr %4, @multiply
  %6 = select i1 %3, i1 %5, i1 false
  %7 = zext i1 %6 to i32
  ret i32 %7
}
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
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
!9 = !{!"any pointer", !6, i64 0}
!10 = distinct !{!10, !11, !12}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.unroll.disable"}
