source_filename = "halting.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [11 x i8] c"n % 2 == 0\00", align 1
@.str.1 = private unnamed_addr constant [10 x i8] c"halting.c\00", align 1
@__PRETTY_FUNCTION__.checked = private unnamed_addr constant [17 x i8] c"int checked(int)\00", align 1
@stdout = external local_unnamed_addr global ptr, align 8
define dso_local noundef i32 @count_to(i32 noundef returned %0) local_unnamed_addr #0 {
  %2 = icmp sgt i32 %0, 0
  br i1 %2, label %6, label %3
3:
  %4 = load ptr, ptr @stdout, align 8, !tbaa !8
  %5 = tail call i32 @putc(i32 noundef 46, ptr noundef %4)
  ret i32 %0
6:
  %7 = phi i32 [ %8, %6 ], [ 0, %1 ]
  tail call fastcc void @visit(i32 noundef %7)
  %8 = add nuw nsw i32 %7, 1
  %9 = icmp eq i32 %8, %0
  br i1 %9, label %3, label %6, !llvm.loop !11
}
define internal fastcc void @visit(i32 noundef %0) unnamed_addr #1 {
  %2 = icmp eq i32 %0, 5
  br i1 %2, label %3, label %4
3:
  tail call void @exit(i32 noundef 45) #8
  unreachable
4:
  %5 = add nsw i32 %0, 48
  %6 = load ptr, ptr @stdout, align 8, !tbaa !8
  %7 = tail call i32 @putc(i32 noundef %5, ptr noundef %6)
  ret void
}
define dso_local i32 @descend(i32 noundef %0) local_unnamed_addr #0 {
  %2 = icmp eq i32 %0, 0
  br i1 %2, label %3, label %4
3:
  tail call void @exit(i32 noundef -3) #8
  unreachable
4:
  %5 = icmp slt i32 %0, 0
  br i1 %5, label %6, label %8
6:
  %7 = phi i32 [ %13, %8 ], [ 0, %4 ]
  ret i32 %7
8:
  %9 = add nsw i32 %0, -1
  %10 = tail call i32 @descend(i32 noundef %9)
  %11 = load ptr, ptr @stdout, align 8, !tbaa !8
  %12 = tail call i32 @putc(i32 noundef 33, ptr noundef %11)
  %13 = add nsw i32 %10, 1
  br label %6
}
declare void @exit(i32 noundef) local_unnamed_addr #2
define dso_local range(i32 -1073741824, 1073741824) i32 @checked(i32 noundef %0) local_unnamed_addr #3 {
  %2 = and i32 %0, 1
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %5, label %4
4:
  tail call void @__assert_fail(ptr noundef nonnull @.str, ptr noundef nonnull @.str.1, i32 noundef 38, ptr noundef nonnull @__PRETTY_FUNCTION__.checked) #9
  unreachable
5:
  %6 = ashr exact i32 %0, 1
  ret i32 %6
}
declare void @__assert_fail(ptr noundef, ptr noundef, i32 noundef, ptr noundef) local_unnamed_addr #4
define dso_local range(i32 3, 1) i32 @give_up(i32 noundef returned %0) local_unnamed_addr #3 {
  switch i32 %0, label %4 [
    i32 1, label %2
    i32 2, label %3
  ]
2:
  tail call void @abort() #9
  unreachable
3:
  tail call void @llvm.trap()
  unreachable
4:
  ret i32 %0
}
declare void @abort() local_unnamed_addr #5
declare void @llvm.trap() #6
declare noundef i32 @putc(i32 noundef, ptr noundef captures(none)) local_unnamed_addr #7
attributes #0 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { cold nofree noreturn nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { cold noreturn nounwind memory(inaccessiblemem: write) }
attributes #7 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { cold noreturn nounwind }
attributes #9 = { noreturn nounwind }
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
!11 = distinct !{!11, !12, !13}
!12 = !{!"llvm.loop.mustprogress"}
!13 = !{!"llvm.loop.unroll.disable"}
