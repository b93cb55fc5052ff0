source_filename = "recursion.c"
target datalayout = "e-m:w-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-windows-msvc19.33.0"
define dso_local i32 @factorial(i32 noundef %0) local_unnamed_addr #0 {
  br label %2
2:
  %3 = phi i32 [ 1, %1 ], [ %8, %6 ]
  %4 = phi i32 [ %0, %1 ], [ %7, %6 ]
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %9, label %6
6:
  %7 = add i32 %4, -1
  %8 = mul i32 %3, %4
  br label %2
9:
  %10 = mul i32 %3, 1
  ret i32 %10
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
  %4 = phi i32 [ %0, %2 ], [ %16, %14 ]
  %5 = phi i32 [ %1, %2 ], [ %15, %14 ]
  %6 = icmp eq i32 %4, 0
  br i1 %6, label %7, label %9
7:
  %8 = add nsw i32 %5, 1
  ret i32 %8
9:
  %10 = icmp eq i32 %5, 0
  br i1 %10, label %14, label %11
11:
  %12 = add nsw i32 %5, -1
  %13 = tail call i32 @ackermann(i32 noundef %4, i32 noundef %12)
  br label %14
14:
  %15 = phi i32 [ %13, %11 ], [ 1, %9 ]
  %16 = add nsw i32 %4, -1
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
  %17 = or i32 %16, %3
  %18 = lshr i32 %17, 1
  %19 = or i32 %16, %2
  %20 = shl i32 %19, 1
  %21 = or i32 %16, %1
  %22 = tail call fastcc i32 @place(i32 noundef %0, i32 noundef %21, i32 noundef %20, i32 noundef %18)
  %23 = add nsw i32 %22, %14
  %24 = add i32 %13, -1
  %25 = and i32 %24, %13
  %26 = icmp eq i32 %25, 0
  br i1 %26, label %27, label %12, !llvm.loop !7
27:
  %28 = phi i32 [ 1, %4 ], [ 0, %6 ], [ %23, %12 ]
  ret i32 %28
}
define dso_local i32 @frames_are_separate(i32 noundef %0) local_unnamed_addr #0 {
  %2 = alloca i32, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %2) #4
  store i32 1, ptr %2, align 4
  call fastcc void @descend(i32 noundef %0, ptr noundef %2)
  %3 = load i32, ptr %2, align 4
  call void @llvm.lifetime.end.p0(ptr nonnull %2) #4
  ret i32 %3
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
define internal fastcc void @descend(i32 noundef %0, ptr noundef nonnull captures(none) %1) unnamed_addr #3 {
  %3 = alloca i32, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %3) #4
  store i32 %0, ptr %3, align 4
  %4 = icmp eq i32 %0, 0
  br i1 %4, label %7, label %5
5:
  %6 = add nsw i32 %0, -1
  call fastcc void @descend(i32 noundef %6, ptr noundef %3)
  br label %7
7:
  %8 = load i32, ptr %1, align 4
  %9 = mul nsw i32 %8, 7
  %10 = load i32, ptr %3, align 4
  %11 = add nsw i32 %9, %10
  store i32 %11, ptr %1, align 4
  call void @llvm.lifetime.end.p0(ptr nonnull %3) #4
  ret void
}
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
attributes #0 = { nofree nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nofree nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: NoDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "recursion.c", directory: ".")
!2 = !{i32 2, !"Debug Info Version", i32 3}
!3 = !{i32 1, !"wchar_size", i32 2}
!4 = !{i32 8, !"PIC Level", i32 2}
!5 = !{i32 7, !"uwtable", i32 2}
!6 = !{i32 1, !"MaxTLSAlign", i32 65536}
!7 = distinct !{!7, !8, !9}
!8 = !{!"llvm.loop.mustprogress"}
!9 = !{!"llvm.loop.unroll.disable"}
