source_filename = "function-pointers.c"
target datalayout = "e-m:e-p:32:32-p270:32:32-p271:32:32-p272:64:64-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i386-unknown-linux-gnu"
@operations = dso_local global [3 x i32 (i32, i32)*] [i32 (i32, i32)* @add, i32 (i32, i32)* @subtract, i32 (i32, i32)* @multiply], align 4
@again = dso_local global i32 (i32)* @through_itself, align 4
define internal i32 @add(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  store i32 %1, i32* %4, align 4
  %5 = load i32, i32* %3, align 4
  %6 = load i32, i32* %4, align 4
  %7 = add nsw i32 %5, %6
  ret i32 %7
}
define internal i32 @subtract(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  store i32 %1, i32* %4, align 4
  %5 = load i32, i32* %3, align 4
  %6 = load i32, i32* %4, align 4
  %7 = sub nsw i32 %5, %6
  ret i32 %7
}
define internal i32 @multiply(i32 noundef %0, i32 noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  store i32 %1, i32* %4, align 4
  %5 = load i32, i32* %3, align 4
  %6 = load i32, i32* %4, align 4
  %7 = mul nsw i32 %5, %6
  ret i32 %7
}
define dso_local i32 @calculate(i32 noundef %0, i32 noundef %1, i32 noundef %2) #0 {
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store i32 %0, i32* %4, align 4
  store i32 %1, i32* %5, align 4
  store i32 %2, i32* %6, align 4
  %7 = load i32, i32* %4, align 4
  %8 = getelementptr inbounds [3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i32 0, i32 %7
  %9 = load i32 (i32, i32)*, i32 (i32, i32)** %8, align 4
  %10 = load i32, i32* %5, align 4
  %11 = load i32, i32* %6, align 4
  %12 = call i32 %9(i32 noundef %10, i32 noundef %11)
  ret i32 %12
}
define dso_local i32 @fold_all(i32 noundef %0, i32* noundef %1) #0 {
  %3 = alloca i32, align 4
  %4 = alloca i32*, align 4
  store i32 %0, i32* %3, align 4
  store i32* %1, i32** %4, align 4
  %5 = load i32, i32* %3, align 4
  %6 = load i32*, i32** %4, align 4
  %7 = call i32 @fold(i32 (i32, i32)* noundef @add, i32 noundef %5, i32* noundef %6)
  %8 = mul nsw i32 10000, %7
  %9 = load i32, i32* %3, align 4
  %10 = load i32*, i32** %4, align 4
  %11 = call i32 @fold(i32 (i32, i32)* noundef @multiply, i32 noundef %9, i32* noundef %10)
  %12 = mul nsw i32 100, %11
  %13 = add nsw i32 %8, %12
  %14 = load i32, i32* %3, align 4
  %15 = load i32*, i32** %4, align 4
  %16 = call i32 @fold(i32 (i32, i32)* noundef @subtract, i32 noundef %14, i32* noundef %15)
  %17 = add nsw i32 %13, %16
  ret i32 %17
}
define internal i32 @fold(i32 (i32, i32)* noundef %0, i32 noundef %1, i32* noundef %2) #0 {
  %4 = alloca i32 (i32, i32)*, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32*, align 4
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  store i32 (i32, i32)* %0, i32 (i32, i32)** %4, align 4
  store i32 %1, i32* %5, align 4
  store i32* %2, i32** %6, align 4
  %9 = load i32*, i32** %6, align 4
  %10 = getelementptr inbounds i32, i32* %9, i32 0
  %11 = load i32, i32* %10, align 4
  store i32 %11, i32* %7, align 4
  store i32 1, i32* %8, align 4
  br label %12
12:
  %13 = load i32, i32* %8, align 4
  %14 = load i32, i32* %5, align 4
  %15 = icmp slt i32 %13, %14
  br i1 %15, label %16, label %27
16:
  %17 = load i32 (i32, i32)*, i32 (i32, i32)** %4, align 4
  %18 = load i32, i32* %7, align 4
  %19 = load i32*, i32** %6, align 4
  %20 = load i32, i32* %8, align 4
  %21 = getelementptr inbounds i32, i32* %19, i32 %20
  %22 = load i32, i32* %21, align 4
  %23 = call i32 %17(i32 noundef %18, i32 noundef %22)
  store i32 %23, i32* %7, align 4
  br label %24
24:
  %25 = load i32, i32* %8, align 4
  %26 = add nsw i32 %25, 1
  store i32 %26, i32* %8, align 4
  br label %12, !llvm.loop !6
27:
  %28 = load i32, i32* %7, align 4
  ret i32 %28
}
define dso_local i32 @through_itself(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = icmp ne i32 %3, 0
  br i1 %4, label %5, label %12
5:
  %6 = load i32, i32* %2, align 4
  %7 = load i32 (i32)*, i32 (i32)** @again, align 4
  %8 = load i32, i32* %2, align 4
  %9 = sub nsw i32 %8, 1
  %10 = call i32 %7(i32 noundef %9)
  %11 = add nsw i32 %6, %10
  br label %13
12:
  br label %13
13:
  %14 = phi i32 [ %11, %5 ], [ 0, %12 ]
  ret i32 %14
}
define dso_local i32 @are_distinct() #0 {
  %1 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i32 0, i32 0), align 4
  %2 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i32 0, i32 1), align 4
  %3 = icmp ne i32 (i32, i32)* %1, %2
  br i1 %3, label %4, label %7
4:
  %5 = load i32 (i32, i32)*, i32 (i32, i32)** getelementptr inbounds ([3 x i32 (i32, i32)*], [3 x i32 (i32, i32)*]* @operations, i32 0, i32 2), align 4
  %6 = icmp eq i32 (i32, i32)* %5, @multiply
  br label %7
7:
  %8 = phi i1 [ false, %0 ], [ %6, %4 ]
  %9 = zext i1 %8 to i32
  ret i32 %9
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}
!0 = !{i32 1, !"NumRegisterParameters", i32 0}
!1 = !{i32 1, !"wchar_size", i32 4}
!2 = !{i32 7, !"PIC Level", i32 2}
!3 = !{i32 7, !"PIE Level", i32 2}
!4 = !{i32 7, !"uwtable", i32 1}
!5 = !{i32 7, !"frame-pointer", i32 2}
!6 = distinct !{!6, !7}
!7 = !{!"llvm.loop.mustprogress"}
