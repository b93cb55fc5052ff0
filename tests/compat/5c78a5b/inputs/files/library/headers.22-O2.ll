source_filename = "headers.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@stdout = external local_unnamed_addr global ptr, align 8
@.str = private unnamed_addr constant [3 x i8] c"bc\00", align 1
@stderr = external local_unnamed_addr global ptr, align 8
@.str.1 = private unnamed_addr constant [8 x i8] c"dropped\00", align 1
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
  %8 = tail call i64 @fwrite(ptr nonnull @.str.1, i64 7, i64 1, ptr %7) #10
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
define dso_local range(i32 0, 9) i32 @classes() local_unnamed_addr #2 {
  %1 = tail call ptr @__ctype_b_loc() #11
  %2 = load ptr, ptr %1, align 8, !tbaa !11
  %3 = tail call ptr @__ctype_tolower_loc() #11
  %4 = load ptr, ptr %3, align 8, !tbaa !13
  %5 = tail call ptr @__ctype_toupper_loc() #11
  %6 = load ptr, ptr %5, align 8, !tbaa !13
  br label %9
7:
  %8 = icmp eq i32 %25, 52
  br i1 %8, label %62, label %79
9:
  %10 = phi i64 [ -1, %0 ], [ %60, %9 ]
  %11 = phi i32 [ 0, %0 ], [ %59, %9 ]
  %12 = phi i32 [ 0, %0 ], [ %25, %9 ]
  %13 = phi i32 [ 0, %0 ], [ %29, %9 ]
  %14 = phi i32 [ 0, %0 ], [ %33, %9 ]
  %15 = phi i32 [ 0, %0 ], [ %37, %9 ]
  %16 = phi i32 [ 0, %0 ], [ %41, %9 ]
  %17 = phi i32 [ 0, %0 ], [ %45, %9 ]
  %18 = phi i32 [ 0, %0 ], [ %49, %9 ]
  %19 = phi i32 [ 0, %0 ], [ %53, %9 ]
  %20 = getelementptr inbounds i16, ptr %2, i64 %10
  %21 = load i16, ptr %20, align 2, !tbaa !15
  %22 = lshr i16 %21, 10
  %23 = and i16 %22, 1
  %24 = zext nneg i16 %23 to i32
  %25 = add nuw nsw i32 %12, %24
  %26 = lshr i16 %21, 11
  %27 = and i16 %26, 1
  %28 = zext nneg i16 %27 to i32
  %29 = add nuw nsw i32 %13, %28
  %30 = lshr i16 %21, 13
  %31 = and i16 %30, 1
  %32 = zext nneg i16 %31 to i32
  %33 = add nuw nsw i32 %14, %32
  %34 = lshr i16 %21, 2
  %35 = and i16 %34, 1
  %36 = zext nneg i16 %35 to i32
  %37 = add nuw nsw i32 %15, %36
  %38 = lshr i16 %21, 12
  %39 = and i16 %38, 1
  %40 = zext nneg i16 %39 to i32
  %41 = add nuw nsw i32 %16, %40
  %42 = lshr i16 %21, 1
  %43 = and i16 %42, 1
  %44 = zext nneg i16 %43 to i32
  %45 = add nuw nsw i32 %17, %44
  %46 = lshr i16 %21, 14
  %47 = and i16 %46, 1
  %48 = zext nneg i16 %47 to i32
  %49 = add nuw nsw i32 %18, %48
  %50 = lshr i16 %21, 8
  %51 = and i16 %50, 1
  %52 = zext nneg i16 %51 to i32
  %53 = add nuw nsw i32 %19, %52
  %54 = getelementptr inbounds i32, ptr %4, i64 %10
  %55 = load i32, ptr %54, align 4, !tbaa !4
  %56 = getelementptr inbounds i32, ptr %6, i64 %10
  %57 = load i32, ptr %56, align 4, !tbaa !4
  %58 = add i32 %55, %11
  %59 = sub i32 %58, %57
  %60 = add nsw i64 %10, 1
  %61 = icmp eq i64 %60, 256
  br i1 %61, label %7, label %9, !llvm.loop !17
62:
  %63 = icmp eq i32 %29, 10
  br i1 %63, label %64, label %79
64:
  %65 = icmp eq i32 %33, 6
  br i1 %65, label %66, label %79
66:
  %67 = icmp eq i32 %37, 32
  br i1 %67, label %68, label %79
68:
  %69 = icmp eq i32 %41, 22
  br i1 %69, label %70, label %79
70:
  %71 = icmp eq i32 %45, 33
  br i1 %71, label %72, label %79
72:
  %73 = icmp eq i32 %49, 95
  br i1 %73, label %74, label %79
74:
  %75 = icmp eq i32 %53, 26
  br i1 %75, label %76, label %79
76:
  %77 = icmp ne i32 %59, 1664
  %78 = zext i1 %77 to i32
  br label %79
79:
  %80 = phi i32 [ %78, %76 ], [ 8, %74 ], [ 7, %72 ], [ 6, %70 ], [ 5, %68 ], [ 4, %66 ], [ 3, %64 ], [ 2, %62 ], [ 1, %7 ]
  ret i32 %80
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #3
declare ptr @__ctype_b_loc() local_unnamed_addr #4
declare ptr @__ctype_tolower_loc() local_unnamed_addr #4
declare void @llvm.lifetime.end.p0(ptr captures(none)) #3
declare ptr @__ctype_toupper_loc() local_unnamed_addr #4
define dso_local range(i32 0, 6) i32 @numbers() local_unnamed_addr #5 {
  %1 = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #12
  %2 = load volatile ptr, ptr @texts, align 16, !tbaa !19
  %3 = tail call i64 @strtol(ptr noundef nonnull captures(none) %2, ptr noundef null, i32 noundef 10) #12
  %4 = and i64 %3, 4294967295
  %5 = icmp eq i64 %4, 4294967254
  br i1 %5, label %6, label %39
6:
  %7 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 8), align 8, !tbaa !19
  %8 = call i64 @strtol(ptr noundef %7, ptr noundef nonnull %1, i32 noundef 0) #12
  %9 = icmp eq i64 %8, 31
  br i1 %9, label %10, label %39
10:
  %11 = load ptr, ptr %1, align 8, !tbaa !19
  %12 = load i8, ptr %11, align 1, !tbaa !21
  %13 = icmp eq i8 %12, 122
  br i1 %13, label %14, label %39
14:
  %15 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 16), align 16, !tbaa !19
  %16 = tail call i64 @strtol(ptr noundef captures(none) %15, ptr noundef null, i32 noundef 0) #12
  %17 = icmp eq i64 %16, 15
  br i1 %17, label %18, label %39
18:
  %19 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 24), align 8, !tbaa !19
  %20 = tail call i64 @strtol(ptr noundef captures(none) %19, ptr noundef null, i32 noundef 10) #12
  %21 = icmp eq i64 %20, 9223372036854775807
  br i1 %21, label %22, label %39
22:
  %23 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 24), align 8, !tbaa !19
  %24 = tail call i64 @strtoul(ptr noundef captures(none) %23, ptr noundef null, i32 noundef 10) #12
  %25 = icmp eq i64 %24, -1
  br i1 %25, label %26, label %39
26:
  %27 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 32), align 16, !tbaa !19
  %28 = tail call i64 @strtol(ptr noundef captures(none) %27, ptr noundef null, i32 noundef 10) #12
  %29 = icmp eq i64 %28, -9223372036854775808
  br i1 %29, label %30, label %39
30:
  %31 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 40), align 8, !tbaa !19
  %32 = call i64 @strtol(ptr noundef %31, ptr noundef nonnull %1, i32 noundef 10) #12
  %33 = icmp eq i64 %32, 0
  br i1 %33, label %34, label %39
34:
  %35 = load ptr, ptr %1, align 8, !tbaa !19
  %36 = load volatile ptr, ptr getelementptr inbounds nuw (i8, ptr @texts, i64 40), align 8, !tbaa !19
  %37 = icmp ne ptr %35, %36
  %38 = zext i1 %37 to i32
  br label %39
39:
  %40 = phi i32 [ 5, %26 ], [ 1, %0 ], [ 2, %6 ], [ 3, %14 ], [ 4, %18 ], [ 2, %10 ], [ 4, %22 ], [ 1, %30 ], [ %38, %34 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #12
  ret i32 %40
}
declare i64 @strtol(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #6
declare i64 @strtoul(ptr noundef readonly, ptr noundef captures(none), i32 noundef) local_unnamed_addr #6
define dso_local range(i32 0, 2) i32 @sorted() local_unnamed_addr #7 {
  %1 = alloca [41 x i16], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %1) #12
  %2 = getelementptr inbounds nuw i8, ptr %1, i64 16
  store <8 x i16> <i16 0, i16 17, i16 34, i16 10, i16 27, i16 3, i16 20, i16 37>, ptr %1, align 16, !tbaa !15
  store <8 x i16> <i16 13, i16 30, i16 6, i16 23, i16 40, i16 16, i16 33, i16 9>, ptr %2, align 16, !tbaa !15
  %3 = getelementptr inbounds nuw i8, ptr %1, i64 32
  %4 = getelementptr inbounds nuw i8, ptr %1, i64 48
  store <8 x i16> <i16 26, i16 2, i16 19, i16 36, i16 12, i16 29, i16 5, i16 22>, ptr %3, align 16, !tbaa !15
  store <8 x i16> <i16 39, i16 15, i16 32, i16 8, i16 25, i16 1, i16 18, i16 35>, ptr %4, align 16, !tbaa !15
  %5 = getelementptr inbounds nuw i8, ptr %1, i64 64
  store <8 x i16> <i16 11, i16 28, i16 4, i16 21, i16 38, i16 14, i16 31, i16 7>, ptr %5, align 16, !tbaa !15
  %6 = getelementptr inbounds nuw i8, ptr %1, i64 80
  store i16 24, ptr %6, align 16, !tbaa !15
  call void @qsort(ptr noundef nonnull %1, i64 noundef 41, i64 noundef 2, ptr noundef nonnull @by_value) #12
  br label %29
7:
  %8 = icmp eq i64 %30, 40
  br i1 %8, label %35, label %9, !llvm.loop !22
9:
  %10 = or disjoint i64 %30, 1
  %11 = getelementptr inbounds nuw i16, ptr %1, i64 %10
  %12 = load i16, ptr %11, align 2, !tbaa !15
  %13 = sext i16 %12 to i64
  %14 = icmp eq i64 %10, %13
  br i1 %14, label %15, label %59
15:
  %16 = or disjoint i64 %30, 2
  %17 = getelementptr inbounds nuw i16, ptr %1, i64 %16
  %18 = load i16, ptr %17, align 4, !tbaa !15
  %19 = sext i16 %18 to i64
  %20 = icmp eq i64 %16, %19
  br i1 %20, label %21, label %59
21:
  %22 = or disjoint i64 %30, 3
  %23 = getelementptr inbounds nuw i16, ptr %1, i64 %22
  %24 = load i16, ptr %23, align 2, !tbaa !15
  %25 = sext i16 %24 to i64
  %26 = icmp eq i64 %22, %25
  br i1 %26, label %27, label %59
27:
  %28 = add nuw nsw i64 %30, 4
  br label %29
29:
  %30 = phi i64 [ 0, %0 ], [ %28, %27 ]
  %31 = getelementptr inbounds nuw i16, ptr %1, i64 %30
  %32 = load i16, ptr %31, align 8, !tbaa !15
  %33 = sext i16 %32 to i64
  %34 = icmp eq i64 %30, %33
  br i1 %34, label %7, label %59
35:
  %36 = phi i64 [ %50, %48 ], [ 0, %7 ]
  %37 = phi i64 [ %49, %48 ], [ 41, %7 ]
  %38 = add i64 %37, %36
  %39 = lshr i64 %38, 1
  %40 = and i64 %38, -2
  %41 = getelementptr inbounds nuw i8, ptr %1, i64 %40
  %42 = load i16, ptr %41, align 2, !tbaa !15
  %43 = icmp sgt i16 %42, 29
  br i1 %43, label %48, label %44
44:
  %45 = icmp eq i16 %42, 29
  br i1 %45, label %52, label %46
46:
  %47 = add nuw i64 %39, 1
  br label %48
48:
  %49 = phi i64 [ %37, %46 ], [ %39, %35 ]
  %50 = phi i64 [ %47, %46 ], [ %36, %35 ]
  %51 = icmp ult i64 %50, %49
  br i1 %51, label %35, label %54, !llvm.loop !23
52:
  %53 = getelementptr inbounds nuw i8, ptr %1, i64 %40
  br label %54
54:
  %55 = phi ptr [ %53, %52 ], [ null, %48 ]
  %56 = getelementptr inbounds nuw i8, ptr %1, i64 58
  %57 = icmp ne ptr %55, %56
  %58 = zext i1 %57 to i32
  br label %59
59:
  %60 = phi i32 [ %58, %54 ], [ 1, %21 ], [ 1, %15 ], [ 1, %9 ], [ 1, %29 ]
  call void @llvm.lifetime.end.p0(ptr nonnull %1) #12
  ret i32 %60
}
declare void @qsort(ptr noundef, i64 noundef, i64 noundef, ptr noundef captures(none)) local_unnamed_addr #8
define internal range(i32 -65535, 65536) i32 @by_value(ptr noundef readonly captures(none) %0, ptr noundef readonly captures(none) %1) #9 {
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
attributes #4 = { mustprogress nofree nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nounwind willreturn uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nocallback nofree nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nofree norecurse nosync nounwind willreturn memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { cold }
attributes #11 = { nounwind willreturn memory(none) }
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
!8 = !{!9, !9, i64 0}
!9 = !{!"p1 _ZTS8_IO_FILE", !10, i64 0}
!10 = !{!"any pointer", !6, i64 0}
!11 = !{!12, !12, i64 0}
!12 = !{!"p1 short", !10, i64 0}
!13 = !{!14, !14, i64 0}
!14 = !{!"p1 int", !10, i64 0}
!15 = !{!16, !16, i64 0}
!16 = !{!"short", !6, i64 0}
!17 = distinct !{!17, !18}
!18 = !{!"llvm.loop.mustprogress"}
!19 = !{!20, !20, i64 0}
!20 = !{!"p1 omnipotent char", !10, i64 0}
!21 = !{!6, !6, i64 0}
!22 = distinct !{!22, !18}
!23 = distinct !{!23, !18}
