source_filename = "headers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@stdout = external local_unnamed_addr global ptr, align 8
@.str = private unnamed_addr constant [3 x i8] c"bc\00", align 1
@stderr = external local_unnamed_addr global ptr, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"dropped\00", align 1
@classes.expected = internal unnamed_addr constant [8 x i32] [i32 52, i32 10, i32 6, i32 32, i32 22, i32 33, i32 95, i32 26], align 16
@texts = internal global [6 x ptr] [ptr @.str.3, ptr @.str.4, ptr @.str.5, ptr @.str.6, ptr @.str.7, ptr @.str.8], align 16
@.str.3 = private unnamed_addr constant [6 x i8] c" -42x\00", align 1
@.str.4 = private unnamed_addr constant [6 x i8] c"0x1fz\00", align 1
@.str.5 = private unnamed_addr constant [4 x i8] c"017\00", align 1
@.str.6 = private unnamed_addr constant [21 x i8] c"99999999999999999999\00", align 1
@.str.7 = private unnamed_addr constant [22 x i8] c"-99999999999999999999\00", align 1
@.str.8 = private unnamed_addr constant [3 x i8] c" +\00", align 1
define dso_local void @streams() local_unnamed_addr #0 {
  %1 = load ptr, ptr @stdout, align 8, !tbaa !8
  %2 = tail call i32 @putc(i32 noundef 97, ptr noundef %1)
  %3 = load ptr, ptr @stdout, align 8, !tbaa !8
  %4 = tail call i32 @fputc(i32 noundef 60, ptr noundef %3)
  %5 = load ptr, ptr @stdout, align 8, !tbaa !8
  %6 = tail call i64 @fwrite(ptr nonnull @.str, i64 2, i64 1, ptr %5)
  %7 = load ptr, ptr @stderr, align 8, !tbaa !8
  %8 = tail call i64 @fwrite(ptr nonnull @.str.1, i64 7, i64 1, ptr %7) #11
  %9 = load ptr, ptr @stdout, align 8, !tbaa !8
  %10 = tail call i32 @fflush(ptr noundef %9)
  %11 = load ptr, ptr @stdout, align 8, !tbaa !8
  %12 = tail call i32 @fputc(i32 noundef 55, ptr noundef %11)
  %13 = load ptr, ptr @stdout, align 8, !tbaa !8
  %14 = tail call i32 @fputc(i32 62, ptr %13)
  ret void
}
declare noundef i32 @fputc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #1
declare noundef i32 @fflush(ptr noundef captures(none)) local_unnamed_addr #1
declare noundef i64 @fwrite(ptr noundef readonly captures(none), i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #1
define dso_local i32 @classes() local_unnamed_addr #2 {
  %1 = alloca [8 x i32], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #12
  call void @llvm.memset.p0.i64(ptr noundef nonnull align 16 dereferenceable(32) %1, i8 0, i64 32, i1 false)
  %2 = tail call ptr @__ctype_b_loc() #13
  %3 = load ptr, ptr %2, align 8, !tbaa !11
  %4 = getelementptr inbounds nuw i8, ptr %1, i64 4
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 8
  %6 = getelementptr inbounds nuw i8, ptr %1, i64 12
  %7 = getelementptr inbounds nuw i8, ptr %1, i64 16
  %8 = getelementptr inbounds nuw i8, ptr %1, i64 20
  %9 = getelementptr inbounds nuw i8, ptr %1, i64 24
  %10 = getelementptr inbounds nuw i8, ptr %1, i64 28
  %11 = load i32, ptr %1, align 16, !tbaa !4
  %12 = load i32, ptr %4, align 4, !tbaa !4
  %13 = load i32, ptr %5, align 8, !tbaa !4
  %14 = load i32, ptr %6, align 4, !tbaa !4
  %15 = load i32, ptr %7, align 16, !tbaa !4
  %16 = load i32, ptr %8, align 4, !tbaa !4
  %17 = load i32, ptr %9, align 8, !tbaa !4
  %18 = load i32, ptr %10, align 4, !tbaa !4
  %19 = tail call ptr @__ctype_tolower_loc() #13
  %20 = load ptr, ptr %19, align 8, !tbaa !13
  %21 = tail call ptr @__ctype_toupper_loc() #13
  %22 = load ptr, ptr %21, align 8, !tbaa !13
  br label %24
23:
  store i32 %40, ptr %1, align 16, !tbaa !4
  store i32 %44, ptr %4, align 4, !tbaa !4
  store i32 %48, ptr %5, align 8, !tbaa !4
  store i32 %52, ptr %6, align 4, !tbaa !4
  store i32 %56, ptr %7, align 16, !tbaa !4
  store i32 %60, ptr %8, align 4, !tbaa !4
  store i32 %64, ptr %9, align 8, !tbaa !4
  store i32 %68, ptr %10, align 4, !tbaa !4
  br label %77
24:
  %25 = phi i64 [ -1, %0 ], [ %75, %24 ]
  %26 = phi i32 [ 0, %0 ], [ %74, %24 ]
  %27 = phi i32 [ %11, %0 ], [ %40, %24 ]
  %28 = phi i32 [ %12, %0 ], [ %44, %24 ]
  %29 = phi i32 [ %13, %0 ], [ %48, %24 ]
  %30 = phi i32 [ %14, %0 ], [ %52, %24 ]
  %31 = phi i32 [ %15, %0 ], [ %56, %24 ]
  %32 = phi i32 [ %16, %0 ], [ %60, %24 ]
  %33 = phi i32 [ %17, %0 ], [ %64, %24 ]
  %34 = phi i32 [ %18, %0 ], [ %68, %24 ]
  %35 = getelementptr inbounds i16, ptr %3, i64 %25
  %36 = load i16, ptr %35, align 2, !tbaa !15
  %37 = lshr i16 %36, 10
  %38 = and i16 %37, 1
  %39 = zext nneg i16 %38 to i32
  %40 = add nsw i32 %27, %39
  %41 = lshr i16 %36, 11
  %42 = and i16 %41, 1
  %43 = zext nneg i16 %42 to i32
  %44 = add nsw i32 %28, %43
  %45 = lshr i16 %36, 13
  %46 = and i16 %45, 1
  %47 = zext nneg i16 %46 to i32
  %48 = add nsw i32 %29, %47
  %49 = lshr i16 %36, 2
  %50 = and i16 %49, 1
  %51 = zext nneg i16 %50 to i32
  %52 = add nsw i32 %30, %51
  %53 = lshr i16 %36, 12
  %54 = and i16 %53, 1
  %55 = zext nneg i16 %54 to i32
  %56 = add nsw i32 %31, %55
  %57 = lshr i16 %36, 1
  %58 = and i16 %57, 1
  %59 = zext nneg i16 %58 to i32
  %60 = add nsw i32 %32, %59
  %61 = lshr i16 %36, 14
  %62 = and i16 %61, 1
  %63 = zext nneg i16 %62 to i32
  %64 = add nsw i32 %33, %63
  %65 = lshr i16 %36, 8
  %66 = and i16 %65, 1
  %67 = zext nneg i16 %66 to i32
  %68 = add nsw i32 %34, %67
  %69 = getelementptr inbounds i32, ptr %20, i64 %25
  %70 = load i32, ptr %69, align 4, !tbaa !4
  %71 = getelementptr inbounds i32, ptr %22, i64 %25
  %72 = load i32, ptr %71, align 4, !tbaa !4
  %73 = add i32 %70, %26
  %74 = sub i32 %73, %72
  %75 = add nsw i64 %25, 1
  %76 = icmp eq i64 %75, 256
  br i1 %76, label %23, label %24, !llvm.loop !17
77:
  %78 = phi i64 [ 0, %23 ], [ %88, %87 ]
  %79 = getelementptr inbounds nuw i32, ptr %1, i64 %78
  %80 = load i32, ptr %79, align 4, !tbaa !4
  %81 = getelementptr inbounds nuw i32, ptr @classes.expected, i64 %78
  %82 = load i32, ptr %81, align 4, !tbaa !4
  %83 = icmp eq i32 %80, %82
  br i1 %83, label %87, label %84
84:
  %85 = trunc nuw nsw i64 %78 to i32
  %86 = add nuw nsw i32 %85, 1
  br label %90
87:
  %88 = add nuw nsw i64 %78, 1
  %89 = icmp eq i64 %88, 8
  br i1 %89, label %90, label %77, !llvm.loop !20
90:
  %91 = phi i32 [ %86, %84 ], [ undef, %87 ]
  %92 = icmp ne i32 %74, 1664
  %93 = zext i1 %92 to i32
  %94 = select i1 %83, i32 %93, i32 %91
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #12
  ret i32 %94
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #3
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #4
declare ptr @__ctype_b_loc() local_unnamed_addr #5
declare ptr @__ctype_tolower_loc() local_unnamed_addr #5
declare void @llvm.lifetime.end.p0(ptr captures(none)) #3
declare ptr @__ctype_toupper_loc() local_unnamed_addr #5
define dso_local range(i32 0, 6) i32 @numbers() local_unnamed_addr #6 {
  %1 = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #12
  %2 = load volatile ptr, ptr @texts, align 16, !tbaa !21
  %3 = tail call i64 @strtol(ptr noundef nonnull captures(none) %2, ptr noundef null, i32 noundef 10) #12
  %4 = and i64 %3, 4294967295
  %5 = icmp eq i64 %4, 4294967254
  br i1 %5, label %6, label %39
6:
  %7 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 8), align 8, !tbaa !21
  %8 = call i64 @strtol(ptr noundef %7, ptr noundef nonnull %1, i32 noundef 0) #12
  %9 = icmp eq i64 %8, 31
  br i1 %9, label %10, label %39
10:
  %11 = load ptr, ptr %1, align 8, !tbaa !21
  %12 = load i8, ptr %11, align 1, !tbaa !23
  %13 = icmp eq i8 %12, 122
  br i1 %13, label %14, label %39
14:
  %15 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 16), align 16, !tbaa !21
  %16 = tail call i64 @strtol(ptr noundef captures(none) %15, ptr noundef null, i32 noundef 0) #12
  %17 = icmp eq i64 %16, 15
  br i1 %17, label %18, label %39
18:
  %19 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 24), align 8, !tbaa !21
  %20 = tail call i64 @strtol(ptr noundef captures(none) %19, ptr noundef null, i32 noundef 10) #12
  %21 = icmp eq i64 %20, 9223372036854775807
  br i1 %21, label %22, label %39
22:
  %23 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 24), align 8, !tbaa !21
  %24 = tail call i64 @strtoul(ptr noundef captures(none) %23, ptr noundef null, i32 noundef 10) #12
  %25 = icmp eq i64 %24, -1
  br i1 %25, label %26, label %39
26:
  %27 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 32), align 16, !tbaa !21
  %28 = tail call i64 @strtol(ptr noundef captures(none) %27, ptr noundef null, i32 noundef 10) #12
  %29 = icmp eq i64 %28, -9223372036854775808
  br i1 %29, label %30, label %39
30:
  %31 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 40), align 8, !tbaa !21
  %32 = call i64 @strtol(ptr noundef %31, ptr noundef nonnull %1, i32 noundef 10) #12
  %33 = icmp eq i64 %32, 0
  br i1 %33, label %34, label %39
34:
  %35 = load ptr, ptr %1, align 8, !tbaa !21
  %36 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 40), align 8, !tbaa !21
  %37 = icmp ne ptr %35, %36
  %38 = zext i1 %37 to i32
  br label %39
39:
  %40 = phi i32 [ 5, %26 ], [ 1, %0 ], [ 2, %6 ], [ 3, %14 ], [ 4, %18 ], [ 2, %10 ], [ 4, %22 ], [ 1, %30 ], [ %38, %34 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #12
  ret i32 %40
}
declare i64 @strtol(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #7
declare i64 @strtoul(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #7
define dso_local range(i32 0, 2) i32 @sorted() local_unnamed_addr #8 {
  %1 = alloca [41 x i16], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #12
  br label %3
2:
  call void @qsort(ptr noundef nonnull %1, i64 noundef 41, i64 noundef 2, ptr noundef nonnull @by_value) #12
  br label %15
3:
  %4 = phi i64 [ 0, %0 ], [ %10, %3 ]
  %5 = trunc i64 %4 to i32
  %6 = mul i32 %5, 17
  %7 = urem i32 %6, 41
  %8 = trunc nuw nsw i32 %7 to i16
  %9 = getelementptr inbounds nuw i16, ptr %1, i64 %4
  store i16 %8, ptr %9, align 2, !tbaa !15
  %10 = add nuw nsw i64 %4, 1
  %11 = icmp eq i64 %10, 41
  br i1 %11, label %2, label %3, !llvm.loop !24
12:
  %13 = add nuw nsw i64 %16, 1
  %14 = icmp eq i64 %13, 41
  br i1 %14, label %21, label %15, !llvm.loop !25
15:
  %16 = phi i64 [ 0, %2 ], [ %13, %12 ]
  %17 = getelementptr inbounds nuw i16, ptr %1, i64 %16
  %18 = load i16, ptr %17, align 2, !tbaa !15
  %19 = sext i16 %18 to i64
  %20 = icmp eq i64 %16, %19
  br i1 %20, label %12, label %45
21:
  %22 = phi i64 [ %36, %34 ], [ 0, %12 ]
  %23 = phi i64 [ %35, %34 ], [ 41, %12 ]
  %24 = add i64 %23, %22
  %25 = lshr i64 %24, 1
  %26 = and i64 %24, -2
  %27 = getelementptr inbounds nuw i8, ptr %1, i64 %26
  %28 = load i16, ptr %27, align 2, !tbaa !15
  %29 = icmp sgt i16 %28, 29
  br i1 %29, label %34, label %30
30:
  %31 = icmp eq i16 %28, 29
  br i1 %31, label %38, label %32
32:
  %33 = add nuw i64 %25, 1
  br label %34
34:
  %35 = phi i64 [ %23, %32 ], [ %25, %21 ]
  %36 = phi i64 [ %33, %32 ], [ %22, %21 ]
  %37 = icmp ult i64 %36, %35
  br i1 %37, label %21, label %40, !llvm.loop !26
38:
  %39 = getelementptr inbounds nuw i8, ptr %1, i64 %26
  br label %40
40:
  %41 = phi ptr [ %39, %38 ], [ null, %34 ]
  %42 = getelementptr inbounds nuw i8, ptr %1, i64 58
  %43 = icmp ne ptr %41, %42
  %44 = zext i1 %43 to i32
  br label %45
45:
  %46 = phi i32 [ %44, %40 ], [ 1, %15 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #12
  ret i32 %46
}
declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #9
define internal range(i32 -65535, 65536) i32 @by_value(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) #10 {
  %3 = load i16, ptr %0, align 2, !tbaa !15
  %4 = sext i16 %3 to i32
  %5 = load i16, ptr %1, align 2, !tbaa !15
  %6 = sext i16 %5 to i32
  %7 = sub nsw i32 %4, %6
  ret i32 %7
}
declare noundef i32 @putc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #1
attributes #0 = { cold nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { mustprogress nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #5 = { mustprogress nofree nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { mustprogress nocallback nofree nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nofree "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { cold }
attributes #12 = { nounwind }
attributes #13 = { nounwind willreturn memory(none) }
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
!9 = !{!"p1 _ZTS8_IO_FILE", !10, i64 0}
!10 = !{!"any pointer", !6, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"p1 short", !10, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"p1 int", !10, i64 0}
!15 = !{!16, !16, i64 0}
!16 = !{!"short", !6, i64 0}
!17 = distinct !{!17, !18, !19}
!18 = !{!"llvm.loop.mustprogress"}
!19 = !{!"llvm.loop.unroll.disable"}
!20 = distinct !{!20, !18, !19}
!21 = !{!22, !22, i64 0}
!22 = !{!"p1 omnipotent char", !10, i64 0}
!23 = !{!6, !6, i64 0}
!24 = distinct !{!24, !18, !19}
!25 = distinct !{!25, !18, !19}
!26 = distinct !{!26, !18, !19}
