source_filename = "recursion.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @factorial(i32 noundef %0) local_unnamed_addr #0 {
  br label %2
2:
  %3 = phi i64 [ 1, %1 ], [ %9, %6 ]
  %4 = phi i32 [ %0, %1 ], [ %8, %6 ]
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %10, label %6
6:
  %7 = zext i32 %4 to i64
  %8 = add i32 %4, -1
  %9 = mul i64 %3, %7
  br label %2
10:
  %11 = mul i64 %3, 1
  ret i64 %11
}
define dso_local i32 @fibonacci(i32 noundef %0) local_unnamed_addr #0 {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %10, %6 ]
  %4 = phi i32 [ %0, %1 ], [ %9, %6 ]
  %5 = icmp slt i32 %4, 2
  br i1 %5, label %11, label %6
6:
  %7 = add nsw i32 %4, -1
  %8 = tail call i32 @fibonacci(i32 noundef %7)
  %9 = add nsw i32 %4, -2
  %10 = add nsw i32 %3, %8
  br label %2
11:
  %12 = add nsw i32 %3, %4
  ret i32 %12
}
define dso_local range(i32 -2147483647, -2147483648) i32 @ackermann(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  br label %3
3:
  %4 = phi i32 [ %0, %2 ], [ %10, %15 ]
  %5 = phi i32 [ %1, %2 ], [ %16, %15 ]
  %6 = icmp eq i32 %4, 0
  br i1 %6, label %7, label %9
7:
  %8 = add nsw i32 %5, 1
  ret i32 %8
9:
  %10 = add nsw i32 %4, -1
  %11 = icmp eq i32 %5, 0
  br i1 %11, label %15, label %12
12:
  %13 = add nsw i32 %5, -1
  %14 = tail call i32 @ackermann(i32 noundef %4, i32 noundef %13)
  br label %15
15:
  %16 = phi i32 [ %14, %12 ], [ 1, %9 ]
  br label %3
}
define dso_local range(i32 0, 2) i32 @is_even(i32 noundef %0) local_unnamed_addr #1 {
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
define dso_local range(i32 0, 2) i32 @is_odd(i32 noundef %0) local_unnamed_addr #1 {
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
define dso_local i32 @queens(i32 noundef %0) local_unnamed_addr #0 {
  %2 = shl nsw i32 -1, %0
  %3 = xor i32 %2, -1
  %4 = tail call fastcc i32 @place(i32 noundef %3, i32 noundef 0, i32 noundef 0, i32 noundef 0)
  ret i32 %4
}
define internal fastcc i32 @place(i32 noundef %0, i32 noundef %1, i32 noundef range(i32 0, -1) %2, i32 noundef range(i32 0, -2147483648) %3) unnamed_addr #0 {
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
  br i1 %26, label %27, label %12, !llvm.loop !8
27:
  %28 = phi i32 [ 1, %4 ], [ 0, %6 ], [ %23, %12 ]
  ret i32 %28
}
define dso_local i64 @frames_are_separate(i32 noundef %0) local_unnamed_addr #0 {
  %2 = alloca i64, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #4
  store i64 1, ptr %2, align 8, !tbaa !11
  call fastcc void @descend(i32 noundef %0, ptr noundef %2)
  %3 = load i64, ptr %2, align 8, !tbaa !11
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #4
  ret i64 %3
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
define internal fastcc void @descend(i32 noundef %0, ptr noundef nonnull captures(none) %1) unnamed_addr #3 {
  %3 = alloca i64, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #4
  %4 = sext i32 %0 to i64
  store i64 %4, ptr %3, align 8, !tbaa !11
  %5 = icmp eq i32 %0, 0
  br i1 %5, label %8, label %6
6:
  %7 = add nsw i32 %0, -1
  call fastcc void @descend(i32 noundef %7, ptr noundef %3)
  br label %8
8:
  %9 = load i64, ptr %1, align 8, !tbaa !11
  %10 = mul nsw i64 %9, 7
  %11 = load i64, ptr %3, align 8, !tbaa !11
  %12 = add nsw i64 %10, %11
  store i64 %12, ptr %1, align 8, !tbaa !11
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #4
  ret void
}
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
attributes #0 = { nofree nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nofree nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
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
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = !{!12, !12, i64 0}
!12 = !{!"long", !6, i64 0}
