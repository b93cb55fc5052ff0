source_filename = "recursion.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @factorial(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %45, label %3
3:
  %4 = zext i32 %0 to i64
  %5 = and i32 %0, 7
  %6 = icmp ult i32 %0, 8
  br i1 %6, label %33, label %7
7:
  %8 = and i32 %0, -8
  br label %9
9:
  %10 = phi i64 [ %4, %7 ], [ %27, %9 ]
  %11 = phi i64 [ 1, %7 ], [ %28, %9 ]
  %12 = phi i32 [ 0, %7 ], [ %29, %9 ]
  %13 = add nsw i64 %10, -1
  %14 = mul i64 %11, %10
  %15 = add nsw i64 %10, -2
  %16 = mul i64 %14, %13
  %17 = add nsw i64 %10, -3
  %18 = mul i64 %16, %15
  %19 = add nsw i64 %10, -4
  %20 = mul i64 %18, %17
  %21 = add nsw i64 %10, -5
  %22 = mul i64 %20, %19
  %23 = add nsw i64 %10, -6
  %24 = mul i64 %22, %21
  %25 = add nsw i64 %10, -7
  %26 = mul i64 %24, %23
  %27 = add nsw i64 %10, -8
  %28 = mul i64 %26, %25
  %29 = add i32 %12, 8
  %30 = icmp eq i32 %29, %8
  br i1 %30, label %31, label %9
31:
  %32 = icmp eq i32 %5, 0
  br i1 %32, label %45, label %33
33:
  %34 = phi i64 [ %4, %3 ], [ %27, %31 ]
  %35 = phi i64 [ 1, %3 ], [ %28, %31 ]
  %36 = icmp ne i32 %5, 0
  tail call void @llvm.assume(i1 %36)
  br label %37
37:
  %38 = phi i64 [ %34, %33 ], [ %41, %37 ]
  %39 = phi i64 [ %35, %33 ], [ %42, %37 ]
  %40 = phi i32 [ 0, %33 ], [ %43, %37 ]
  %41 = add nsw i64 %38, -1
  %42 = mul i64 %39, %38
  %43 = add i32 %40, 1
  %44 = icmp eq i32 %43, %5
  br i1 %44, label %45, label %37, !llvm.loop !8
45:
  %46 = phi i64 [ 1, %1 ], [ %28, %31 ], [ %42, %37 ]
  ret i64 %46
}
define dso_local i32 @fibonacci(i32 noundef %0) local_unnamed_addr #1 {
  %2 = icmp slt i32 %0, 2
  br i1 %2, label %11, label %3
3:
  %4 = phi i32 [ %8, %3 ], [ %0, %1 ]
  %5 = phi i32 [ %9, %3 ], [ 0, %1 ]
  %6 = add nsw i32 %4, -1
  %7 = tail call i32 @fibonacci(i32 noundef %6)
  %8 = add nsw i32 %4, -2
  %9 = add nsw i32 %7, %5
  %10 = icmp samesign ult i32 %4, 4
  br i1 %10, label %11, label %3
11:
  %12 = phi i32 [ 0, %1 ], [ %9, %3 ]
  %13 = phi i32 [ %0, %1 ], [ %8, %3 ]
  %14 = add nsw i32 %13, %12
  ret i32 %14
}
define dso_local range(i32 -2147483647, -2147483648) i32 @ackermann(i32 noundef %0, i32 noundef %1) local_unnamed_addr #1 {
  %3 = icmp eq i32 %0, 0
  br i1 %3, label %4, label %7
4:
  %5 = phi i32 [ %1, %2 ], [ %16, %15 ]
  %6 = add nsw i32 %5, 1
  ret i32 %6
7:
  %8 = phi i32 [ %16, %15 ], [ %1, %2 ]
  %9 = phi i32 [ %10, %15 ], [ %0, %2 ]
  %10 = add nsw i32 %9, -1
  %11 = icmp eq i32 %8, 0
  br i1 %11, label %15, label %12
12:
  %13 = add nsw i32 %8, -1
  %14 = tail call i32 @ackermann(i32 noundef %9, i32 noundef %13)
  br label %15
15:
  %16 = phi i32 [ %14, %12 ], [ 1, %7 ]
  %17 = icmp eq i32 %10, 0
  br i1 %17, label %4, label %7
}
define dso_local range(i32 0, 2) i32 @is_even(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = add i32 %0, -1
  %5 = tail call i32 @is_odd(i32 noundef %4)
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ 1, %1 ]
  ret i32 %7
}
define dso_local range(i32 0, 2) i32 @is_odd(i32 noundef %0) local_unnamed_addr #2 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = add i32 %0, -1
  %5 = tail call i32 @is_even(i32 noundef %4)
  br label %6
6:
  %7 = phi i32 [ %5, %3 ], [ 0, %1 ]
  ret i32 %7
}
define dso_local i32 @queens(i32 noundef %0) local_unnamed_addr #1 {
  %2 = shl nsw i32 -1, %0
  %3 = xor i32 %2, -1
  %4 = tail call fastcc i32 @place(i32 noundef %3, i32 noundef 0, i32 noundef 0, i32 noundef 0)
  ret i32 %4
}
define internal fastcc i32 @place(i32 noundef %0, i32 noundef %1, i32 noundef range(i32 0, -1) %2, i32 noundef range(i32 0, -2147483648) %3) unnamed_addr #1 {
  %5 = icmp eq i32 %1, %0
  br i1 %5, label %27, label %6
6:
  %7 = or i32 %2, %1
  %8 = or i32 %7, %3
  %9 = xor i32 %8, -1
  %10 = and i32 %0, %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %27, label %12
12:
  %13 = phi i32 [ %25, %12 ], [ %10, %6 ]
  %14 = phi i32 [ %23, %12 ], [ 0, %6 ]
  %15 = sub i32 0, %13
  %16 = and i32 %13, %15
  %17 = or i32 %16, %1
  %18 = or i32 %16, %2
  %19 = shl i32 %18, 1
  %20 = or i32 %16, %3
  %21 = lshr i32 %20, 1
  %22 = tail call fastcc i32 @place(i32 noundef %0, i32 noundef %17, i32 noundef %19, i32 noundef %21)
  %23 = add nsw i32 %22, %14
  %24 = add i32 %13, -1
  %25 = and i32 %24, %13
  %26 = icmp eq i32 %25, 0
  br i1 %26, label %27, label %12, !llvm.loop !10
27:
  %28 = phi i32 [ 1, %4 ], [ 0, %6 ], [ %23, %12 ]
  ret i32 %28
}
define dso_local i64 @frames_are_separate(i32 noundef %0) local_unnamed_addr #1 {
  %2 = alloca i64, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #6
  store i64 1, ptr %2, align 8, !tbaa !12
  call fastcc void @descend(i32 noundef %0, ptr noundef %2)
  %3 = load i64, ptr %2, align 8, !tbaa !12
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #6
  ret i64 %3
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #3
define internal fastcc void @descend(i32 noundef %0, ptr noundef nonnull captures(none) %1) unnamed_addr #4 {
  %3 = alloca i64, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #6
  %4 = sext i32 %0 to i64
  store i64 %4, ptr %3, align 8, !tbaa !12
  %5 = icmp eq i32 %0, 0
  br i1 %5, label %9, label %6
6:
  %7 = add nsw i32 %0, -1
  call fastcc void @descend(i32 noundef %7, ptr noundef %3)
  %8 = load i64, ptr %3, align 8, !tbaa !12
  br label %9
9:
  %10 = phi i64 [ %8, %6 ], [ 0, %2 ]
  %11 = load i64, ptr %1, align 8, !tbaa !12
  %12 = mul nsw i64 %11, 7
  %13 = add nsw i64 %12, %10
  store i64 %13, ptr %1, align 8, !tbaa !12
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #6
  ret void
}
declare void @llvm.lifetime.end.p0(ptr captures(none)) #3
declare void @llvm.assume(i1 noundef) #5
attributes #0 = { nofree norecurse nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree noinline nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { nofree nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #6 = { nounwind }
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
!8 = distinct !{!8, !9}
!9 = !{!"llvm.loop.unroll.disable"}
!10 = distinct !{!10, !11}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!13, !13, i64 0}
!13 = !{!"long", !6, i64 0}
