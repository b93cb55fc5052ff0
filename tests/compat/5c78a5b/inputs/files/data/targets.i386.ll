source_filename = "targets.c"
target datalayout = "e-m:e-p:32:32-p270:32:32-p271:32:32-p272:64:64-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i386-unknown-linux-gnu"
%struct.entry = type { i8, i16*, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local global [3 x %struct.entry] [%struct.entry { i8 1, i16* getelementptr inbounds ([3 x i16], [3 x i16]* @values, i32 0, i32 0), i64 2 }, %struct.entry { i8 3, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 2) to i16*), i64 4 }, %struct.entry { i8 5, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 4) to i16*), i64 72623859790382856 }], align 4
define dso_local i64 @many_arguments(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = load i32, i32* %2, align 4
  %5 = sitofp i32 %4 to double
  %6 = fmul double 2.500000e+00, %5
  %7 = call i64 (i8*, ...) @mix_twice(i8* noundef getelementptr inbounds ([11 x i8], [11 x i8]* @.str, i32 0, i32 0), i32 noundef %3, i64 noundef 1099511627776, double noundef %6, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str.1, i32 0, i32 0), i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %7
}
define internal i64 @mix_twice(i8* noundef %0, ...) #0 {
  %2 = alloca i8*, align 4
  %3 = alloca i8*, align 4
  %4 = alloca i8*, align 4
  %5 = alloca i64, align 8
  store i8* %0, i8** %2, align 4
  %6 = bitcast i8** %3 to i8*
  call void @llvm.va_start(i8* %6)
  %7 = bitcast i8** %4 to i8*
  %8 = bitcast i8** %3 to i8*
  call void @llvm.va_copy(i8* %7, i8* %8)
  %9 = load i8*, i8** %2, align 4
  %10 = load i8*, i8** %3, align 4
  %11 = call i64 @mix(i8* noundef %9, i8* noundef %10)
  %12 = load i8*, i8** %2, align 4
  %13 = load i8*, i8** %4, align 4
  %14 = call i64 @mix(i8* noundef %12, i8* noundef %13)
  %15 = add nsw i64 %11, %14
  store i64 %15, i64* %5, align 8
  %16 = bitcast i8** %4 to i8*
  call void @llvm.va_end(i8* %16)
  %17 = bitcast i8** %3 to i8*
  call void @llvm.va_end(i8* %17)
  %18 = load i64, i64* %5, align 8
  ret i64 %18
}
define dso_local i32 @triangle(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i8*, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  store i32 0, i32* %3, align 4
  store i32 1, i32* %4, align 4
  br label %8
8:
  %9 = load i32, i32* %4, align 4
  %10 = load i32, i32* %2, align 4
  %11 = icmp sle i32 %9, %10
  br i1 %11, label %12, label %48
12:
  %13 = load i32, i32* %4, align 4
  %14 = call i8* @llvm.stacksave()
  store i8* %14, i8** %5, align 4
  %15 = alloca i16, i32 %13, align 2
  store i32 %13, i32* %6, align 4
  store i32 0, i32* %7, align 4
  br label %16
16:
  %17 = load i32, i32* %7, align 4
  %18 = load i32, i32* %4, align 4
  %19 = icmp slt i32 %17, %18
  br i1 %19, label %20, label %30
20:
  %21 = load i32, i32* %4, align 4
  %22 = load i32, i32* %7, align 4
  %23 = mul nsw i32 %21, %22
  %24 = trunc i32 %23 to i16
  %25 = load i32, i32* %7, align 4
  %26 = getelementptr inbounds i16, i16* %15, i32 %25
  store volatile i16 %24, i16* %26, align 2
  br label %27
27:
  %28 = load i32, i32* %7, align 4
  %29 = add nsw i32 %28, 1
  store i32 %29, i32* %7, align 4
  br label %16, !llvm.loop !6
30:
  %31 = load i32, i32* %4, align 4
  %32 = sub nsw i32 %31, 1
  %33 = getelementptr inbounds i16, i16* %15, i32 %32
  %34 = load volatile i16, i16* %33, align 2
  %35 = sext i16 %34 to i32
  %36 = load i32, i32* %4, align 4
  %37 = sdiv i32 %36, 2
  %38 = getelementptr inbounds i16, i16* %15, i32 %37
  %39 = load volatile i16, i16* %38, align 2
  %40 = sext i16 %39 to i32
  %41 = add nsw i32 %35, %40
  %42 = load i32, i32* %3, align 4
  %43 = add nsw i32 %42, %41
  store i32 %43, i32* %3, align 4
  %44 = load i8*, i8** %5, align 4
  call void @llvm.stackrestore(i8* %44)
  br label %45
45:
  %46 = load i32, i32* %4, align 4
  %47 = add nsw i32 %46, 1
  store i32 %47, i32* %4, align 4
  br label %8, !llvm.loop !8
48:
  %49 = load i32, i32* %3, align 4
  ret i32 %49
}
declare i8* @llvm.stacksave() #1
declare void @llvm.stackrestore(i8*) #1
define dso_local i32 @atomics(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  %7 = alloca i32, align 4
  %8 = alloca i32, align 4
  %9 = alloca i8, align 1
  %10 = alloca i32, align 4
  %11 = alloca i32, align 4
  %12 = alloca i8, align 1
  %13 = alloca i32, align 4
  %14 = alloca i32, align 4
  %15 = alloca i32, align 4
  %16 = alloca i32, align 4
  %17 = alloca i32, align 4
  %18 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  store i32 0, i32* %3, align 4
  %19 = load i32, i32* %2, align 4
  store i32 %19, i32* %5, align 4
  %20 = load i32, i32* %5, align 4
  %21 = atomicrmw add i32* @shared, i32 %20 seq_cst, align 4
  store i32 %21, i32* %6, align 4
  %22 = load i32, i32* %6, align 4
  store i32 %22, i32* %4, align 4
  store i32 1, i32* %8, align 4
  %23 = load i32, i32* %3, align 4
  %24 = load i32, i32* %8, align 4
  %25 = cmpxchg i32* @shared, i32 %23, i32 %24 seq_cst seq_cst, align 4
  %26 = extractvalue { i32, i1 } %25, 0
  %27 = extractvalue { i32, i1 } %25, 1
  br i1 %27, label %29, label %28
28:
  store i32 %26, i32* %3, align 4
  br label %29
29:
  %30 = zext i1 %27 to i8
  store i8 %30, i8* %9, align 1
  %31 = load i8, i8* %9, align 1
  %32 = trunc i8 %31 to i1
  %33 = zext i1 %32 to i32
  store i32 %33, i32* %7, align 4
  store i32 99, i32* %11, align 4
  %34 = load i32, i32* %3, align 4
  %35 = load i32, i32* %11, align 4
  %36 = cmpxchg i32* @shared, i32 %34, i32 %35 seq_cst seq_cst, align 4
  %37 = extractvalue { i32, i1 } %36, 0
  %38 = extractvalue { i32, i1 } %36, 1
  br i1 %38, label %40, label %39
39:
  store i32 %37, i32* %3, align 4
  br label %40
40:
  %41 = zext i1 %38 to i8
  store i8 %41, i8* %12, align 1
  %42 = load i8, i8* %12, align 1
  %43 = trunc i8 %42 to i1
  %44 = zext i1 %43 to i32
  store i32 %44, i32* %10, align 4
  fence seq_cst
  store i32 15, i32* %13, align 4
  %45 = load i32, i32* %13, align 4
  %46 = atomicrmw nand i32* @shared, i32 %45 monotonic, align 4
  store i32 %46, i32* %14, align 4
  %47 = load i32, i32* %14, align 4
  store i32 -9, i32* %15, align 4
  %48 = load i32, i32* %15, align 4
  %49 = atomicrmw max i32* @shared, i32 %48 monotonic, align 4
  store i32 %49, i32* %16, align 4
  %50 = load i32, i32* %16, align 4
  %51 = load i32, i32* %4, align 4
  %52 = load i32, i32* %7, align 4
  %53 = mul nsw i32 100, %52
  %54 = add nsw i32 %51, %53
  %55 = load i32, i32* %10, align 4
  %56 = mul nsw i32 1000, %55
  %57 = add nsw i32 %54, %56
  store i32 0, i32* %17, align 4
  %58 = load i32, i32* %17, align 4
  %59 = atomicrmw xchg i32* @shared, i32 %58 seq_cst, align 4
  store i32 %59, i32* %18, align 4
  %60 = load i32, i32* %18, align 4
  %61 = mul nsw i32 10000, %60
  %62 = add nsw i32 %57, %61
  %63 = load i32, i32* %3, align 4
  %64 = add nsw i32 %62, %63
  ret i32 %64
}
define dso_local i64 @from_table(i32 noundef %0) #0 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %3
  %5 = getelementptr inbounds %struct.entry, %struct.entry* %4, i32 0, i32 0
  %6 = load i8, i8* %5, align 4
  %7 = sext i8 %6 to i32
  %8 = load i32, i32* %2, align 4
  %9 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %8
  %10 = getelementptr inbounds %struct.entry, %struct.entry* %9, i32 0, i32 1
  %11 = load i16*, i16** %10, align 4
  %12 = load i16, i16* %11, align 2
  %13 = sext i16 %12 to i32
  %14 = add nsw i32 %7, %13
  %15 = sext i32 %14 to i64
  %16 = load i32, i32* %2, align 4
  %17 = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i32 0, i32 %16
  %18 = getelementptr inbounds %struct.entry, %struct.entry* %17, i32 0, i32 2
  %19 = load i64, i64* %18, align 4
  %20 = add nsw i64 %15, %19
  ret i64 %20
}
declare void @llvm.va_start(i8*) #1
declare void @llvm.va_copy(i8*, i8*) #1
define internal i64 @mix(i8* noundef %0, i8* noundef %1) #0 {
  %3 = alloca i8*, align 4
  %4 = alloca i8*, align 4
  %5 = alloca i64, align 8
  store i8* %0, i8** %3, align 4
  store i8* %1, i8** %4, align 4
  store i64 0, i64* %5, align 8
  br label %6
6:
  %7 = load i8*, i8** %3, align 4
  %8 = load i8, i8* %7, align 1
  %9 = icmp ne i8 %8, 0
  br i1 %9, label %10, label %68
10:
  %11 = load i64, i64* %5, align 8
  %12 = mul nsw i64 %11, 3
  store i64 %12, i64* %5, align 8
  %13 = load i8*, i8** %3, align 4
  %14 = load i8, i8* %13, align 1
  %15 = sext i8 %14 to i32
  %16 = icmp eq i32 %15, 105
  br i1 %16, label %17, label %25
17:
  %18 = load i8*, i8** %4, align 4
  %19 = getelementptr inbounds i8, i8* %18, i32 4
  store i8* %19, i8** %4, align 4
  %20 = bitcast i8* %18 to i32*
  %21 = load i32, i32* %20, align 4
  %22 = sext i32 %21 to i64
  %23 = load i64, i64* %5, align 8
  %24 = add nsw i64 %23, %22
  store i64 %24, i64* %5, align 8
  br label %25
25:
  %26 = load i8*, i8** %3, align 4
  %27 = load i8, i8* %26, align 1
  %28 = sext i8 %27 to i32
  %29 = icmp eq i32 %28, 108
  br i1 %29, label %30, label %37
30:
  %31 = load i8*, i8** %4, align 4
  %32 = getelementptr inbounds i8, i8* %31, i32 8
  store i8* %32, i8** %4, align 4
  %33 = bitcast i8* %31 to i64*
  %34 = load i64, i64* %33, align 4
  %35 = load i64, i64* %5, align 8
  %36 = add nsw i64 %35, %34
  store i64 %36, i64* %5, align 8
  br label %37
37:
  %38 = load i8*, i8** %3, align 4
  %39 = load i8, i8* %38, align 1
  %40 = sext i8 %39 to i32
  %41 = icmp eq i32 %40, 100
  br i1 %41, label %42, label %50
42:
  %43 = load i8*, i8** %4, align 4
  %44 = getelementptr inbounds i8, i8* %43, i32 8
  store i8* %44, i8** %4, align 4
  %45 = bitcast i8* %43 to double*
  %46 = load double, double* %45, align 4
  %47 = fptosi double %46 to i64
  %48 = load i64, i64* %5, align 8
  %49 = add nsw i64 %48, %47
  store i64 %49, i64* %5, align 8
  br label %50
50:
  %51 = load i8*, i8** %3, align 4
  %52 = load i8, i8* %51, align 1
  %53 = sext i8 %52 to i32
  %54 = icmp eq i32 %53, 115
  br i1 %54, label %55, label %64
55:
  %56 = load i8*, i8** %4, align 4
  %57 = getelementptr inbounds i8, i8* %56, i32 4
  store i8* %57, i8** %4, align 4
  %58 = bitcast i8* %56 to i8**
  %59 = load i8*, i8** %58, align 4
  %60 = load i8, i8* %59, align 1
  %61 = sext i8 %60 to i64
  %62 = load i64, i64* %5, align 8
  %63 = add nsw i64 %62, %61
  store i64 %63, i64* %5, align 8
  br label %64
64:
  br label %65
65:
  %66 = load i8*, i8** %3, align 4
  %67 = getelementptr inbounds i8, i8* %66, i32 1
  store i8* %67, i8** %3, align 4
  br label %6, !llvm.loop !9
68:
  %69 = load i64, i64* %5, align 8
  ret i64 %69
}
declare void @llvm.va_end(i8*) #1
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nosync nounwind willreturn }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}
!0 = !{i32 1, !"NumRegisterParameters", i32 0}
!1 = !{i32 1, !"wchar_size", i32 4}
!2 = !{i32 7, !"PIC Level", i32 2}
!3 = !{i32 7, !"PIE Level", i32 2}
!4 = !{i32 7, !"uwtable", i32 1}
!5 = !{i32 7, !"frame-pointer", i32 2}
!6 = distinct !{!6, !7}
!7 = !{!"llvm.loop.mustprogress"}
!8 = distinct !{!8, !7}
!9 = distinct !{!9, !7}
