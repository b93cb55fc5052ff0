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
  %7 = tail call i32 %6(i32 noundef %1, i32 noundef %2) #5
  ret i32 %7
}
define dso_local i32 @fold_all(i32 noundef %0, ptr noundef readonly captures(none) %1) local_unnamed_addr #2 {
  %3 = load i32, ptr %1, align 4, !tbaa !4
  %4 = icmp sgt i32 %0, 1
  br i1 %4, label %5, label %76
5:
  %6 = zext nneg i32 %0 to i64
  %7 = add nsw i64 %6, -1
  %8 = icmp ult i32 %0, 9
  br i1 %8, label %30, label %9
9:
  %10 = and i64 %7, -8
  %11 = or disjoint i64 %10, 1
  %12 = insertelement <4 x i32> <i32 poison, i32 0, i32 0, i32 0>, i32 %3, i64 0
  br label %13
13:
  %14 = phi i64 [ 0, %9 ], [ %24, %13 ]
  %15 = phi <4 x i32> [ %12, %9 ], [ %22, %13 ]
  %16 = phi <4 x i32> [ zeroinitializer, %9 ], [ %23, %13 ]
  %17 = getelementptr inbounds nuw i32, ptr %1, i64 %14
  %18 = getelementptr inbounds nuw i8, ptr %17, i64 4
  %19 = getelementptr inbounds nuw i8, ptr %17, i64 20
  %20 = load <4 x i32>, ptr %18, align 4, !tbaa !4
  %21 = load <4 x i32>, ptr %19, align 4, !tbaa !4
  %22 = add <4 x i32> %20, %15
  %23 = add <4 x i32> %21, %16
  %24 = add nuw i64 %14, 8
  %25 = icmp eq i64 %24, %10
  br i1 %25, label %26, label %13, !llvm.loop !10
26:
  %27 = add <4 x i32> %23, %22
  %28 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %27)
  %29 = icmp eq i64 %7, %10
  br i1 %29, label %41, label %30
30:
  %31 = phi i64 [ 1, %5 ], [ %11, %26 ]
  %32 = phi i32 [ %3, %5 ], [ %28, %26 ]
  br label %33
33:
  %34 = phi i64 [ %39, %33 ], [ %31, %30 ]
  %35 = phi i32 [ %38, %33 ], [ %32, %30 ]
  %36 = getelementptr inbounds nuw i32, ptr %1, i64 %34
  %37 = load i32, ptr %36, align 4, !tbaa !4
  %38 = add nsw i32 %37, %35
  %39 = add nuw nsw i64 %34, 1
  %40 = icmp eq i64 %39, %6
  br i1 %40, label %41, label %33, !llvm.loop !14
41:
  %42 = phi i32 [ %28, %26 ], [ %38, %33 ]
  %43 = icmp ult i32 %0, 9
  br i1 %43, label %65, label %44
44:
  %45 = and i64 %7, -8
  %46 = or disjoint i64 %45, 1
  %47 = insertelement <4 x i32> <i32 poison, i32 1, i32 1, i32 1>, i32 %3, i64 0
  br label %48
48:
  %49 = phi i64 [ 0, %44 ], [ %59, %48 ]
  %50 = phi <4 x i32> [ %47, %44 ], [ %57, %48 ]
  %51 = phi <4 x i32> [ splat (i32 1), %44 ], [ %58, %48 ]
  %52 = getelementptr inbounds nuw i32, ptr %1, i64 %49
  %53 = getelementptr inbounds nuw i8, ptr %52, i64 4
  %54 = getelementptr inbounds nuw i8, ptr %52, i64 20
  %55 = load <4 x i32>, ptr %53, align 4, !tbaa !4
  %56 = load <4 x i32>, ptr %54, align 4, !tbaa !4
  %57 = mul <4 x i32> %55, %50
  %58 = mul <4 x i32> %56, %51
  %59 = add nuw i64 %49, 8
  %60 = icmp eq i64 %59, %45
  br i1 %60, label %61, label %48, !llvm.loop !15
61:
  %62 = mul <4 x i32> %58, %57
  %63 = tail call i32 @llvm.vector.reduce.mul.v4i32(<4 x i32> %62)
  %64 = icmp eq i64 %7, %45
  br i1 %64, label %78, label %65
65:
  %66 = phi i64 [ 1, %41 ], [ %46, %61 ]
  %67 = phi i32 [ %3, %41 ], [ %63, %61 ]
  br label %68
68:
  %69 = phi i64 [ %74, %68 ], [ %66, %65 ]
  %70 = phi i32 [ %73, %68 ], [ %67, %65 ]
  %71 = getelementptr inbounds nuw i32, ptr %1, i64 %69
  %72 = load i32, ptr %71, align 4, !tbaa !4
  %73 = mul nsw i32 %72, %70
  %74 = add nuw nsw i64 %69, 1
  %75 = icmp eq i64 %74, %6
  br i1 %75, label %78, label %68, !llvm.loop !16
76:
  %77 = mul nsw i32 %3, 10100
  br label %118
78:
  %79 = phi i32 [ %63, %61 ], [ %73, %68 ]
  %80 = icmp ult i32 %0, 9
  br i1 %80, label %102, label %81
81:
  %82 = and i64 %7, -8
  %83 = or disjoint i64 %82, 1
  %84 = insertelement <4 x i32> <i32 poison, i32 0, i32 0, i32 0>, i32 %3, i64 0
  br label %85
85:
  %86 = phi i64 [ 0, %81 ], [ %96, %85 ]
  %87 = phi <4 x i32> [ %84, %81 ], [ %94, %85 ]
  %88 = phi <4 x i32> [ zeroinitializer, %81 ], [ %95, %85 ]
  %89 = getelementptr inbounds nuw i32, ptr %1, i64 %86
  %90 = getelementptr inbounds nuw i8, ptr %89, i64 4
  %91 = getelementptr inbounds nuw i8, ptr %89, i64 20
  %92 = load <4 x i32>, ptr %90, align 4, !tbaa !4
  %93 = load <4 x i32>, ptr %91, align 4, !tbaa !4
  %94 = sub <4 x i32> %87, %92
  %95 = sub <4 x i32> %88, %93
  %96 = add nuw i64 %86, 8
  %97 = icmp eq i64 %96, %82
  br i1 %97, label %98, label %85, !llvm.loop !17
98:
  %99 = add <4 x i32> %95, %94
  %100 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %99)
  %101 = icmp eq i64 %7, %82
  br i1 %101, label %113, label %102
102:
  %103 = phi i64 [ 1, %78 ], [ %83, %98 ]
  %104 = phi i32 [ %3, %78 ], [ %100, %98 ]
  br label %105
105:
  %106 = phi i64 [ %111, %105 ], [ %103, %102 ]
  %107 = phi i32 [ %110, %105 ], [ %104, %102 ]
  %108 = getelementptr inbounds nuw i32, ptr %1, i64 %106
  %109 = load i32, ptr %108, align 4, !tbaa !4
  %110 = sub nsw i32 %107, %109
  %111 = add nuw nsw i64 %106, 1
  %112 = icmp eq i64 %111, %6
  br i1 %112, label %113, label %105, !llvm.loop !18
113:
  %114 = phi i32 [ %100, %98 ], [ %110, %105 ]
  %115 = mul nsw i32 %42, 10000
  %116 = mul nsw i32 %79, 100
  %117 = add nsw i32 %116, %115
  br label %118
118:
  %119 = phi i32 [ %77, %76 ], [ %117, %113 ]
  %120 = phi i32 [ %3, %76 ], [ %114, %113 ]
  %121 = add nsw i32 %120, %119
  ret i32 %121
}
define dso_local i64 @through_itself(i64 noundef %0) #1 {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %8, label %3
3:
  %4 = load ptr, ptr @again, align 8, !tbaa !8
  %5 = add nsw i64 %0, -1
  %6 = tail call i64 %4(i64 noundef %5) #5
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
declare i32 @llvm.vector.reduce.add.v4i32(<4 x i32>) #4
declare i32 @llvm.vector.reduce.mul.v4i32(<4 x i32>) #4
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { nounwind }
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
!10 = distinct !{!10, !11, !12, !13}
!11 = !{!"llvm.loop.mustprogress"}
!12 = !{!"llvm.loop.isvectorized", i32 1}
!13 = !{!"llvm.loop.unroll.runtime.disable"}
!14 = distinct !{!14, !11, !13, !12}
!15 = distinct !{!15, !11, !12, !13}
!16 = distinct !{!16, !11, !13, !12}
!17 = distinct !{!17, !11, !12, !13}
!18 = distinct !{!18, !11, !13, !12}
