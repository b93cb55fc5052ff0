source_filename = "recursion.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @factorial(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %tobool.not = icmp eq i32 %n, 0
  br i1 %tobool.not, label %cond.end, label %cond.true
cond.true:
  %conv = zext i32 %n to i64
  %sub = add i32 %n, -1
  %call = call i64 @factorial(i32 noundef %sub)
  %mul = mul i64 %call, %conv
  br label %cond.end
cond.end:
  %cond = phi i64 [ %mul, %cond.true ], [ 1, %entry ]
  ret i64 %cond
}
define dso_local i32 @fibonacci(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %cmp = icmp slt i32 %n, 2
  br i1 %cmp, label %cond.end, label %cond.false
cond.false:
  %sub = add nsw i32 %n, -1
  %call = call i32 @fibonacci(i32 noundef %sub)
  %sub1 = add nsw i32 %n, -2
  %call2 = call i32 @fibonacci(i32 noundef %sub1)
  %add = add nsw i32 %call2, %call
  br label %cond.end
cond.end:
  %cond = phi i32 [ %add, %cond.false ], [ %n, %entry ]
  ret i32 %cond
}
define dso_local i32 @ackermann(i32 noundef %m, i32 noundef %n) local_unnamed_addr #0 {
entry:
  %cmp = icmp eq i32 %m, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  %add = add nsw i32 %n, 1
  br label %return
if.end:
  %sub = add nsw i32 %m, -1
  %tobool.not = icmp eq i32 %n, 0
  br i1 %tobool.not, label %cond.end, label %cond.true
cond.true:
  %sub1 = add nsw i32 %n, -1
  %call = call i32 @ackermann(i32 noundef %m, i32 noundef %sub1)
  br label %cond.end
cond.end:
  %cond = phi i32 [ %call, %cond.true ], [ 1, %if.end ]
  %call2 = call i32 @ackermann(i32 noundef %sub, i32 noundef %cond)
  br label %return
return:
  %retval.0 = phi i32 [ %add, %if.then ], [ %call2, %cond.end ]
  ret i32 %retval.0
}
define dso_local i32 @is_even(i32 noundef %n) local_unnamed_addr #1 {
entry:
  %cmp = icmp eq i32 %n, 0
  br i1 %cmp, label %cond.end, label %cond.false
cond.false:
  %sub = add i32 %n, -1
  %call = call i32 @is_odd(i32 noundef %sub)
  br label %cond.end
cond.end:
  %cond = phi i32 [ %call, %cond.false ], [ 1, %entry ]
  ret i32 %cond
}
define dso_local i32 @is_odd(i32 noundef %n) local_unnamed_addr #1 {
entry:
  %cmp = icmp eq i32 %n, 0
  br i1 %cmp, label %cond.end, label %cond.false
cond.false:
  %sub = add i32 %n, -1
  %call = call i32 @is_even(i32 noundef %sub)
  br label %cond.end
cond.end:
  %cond = phi i32 [ %call, %cond.false ], [ 0, %entry ]
  ret i32 %cond
}
define dso_local i32 @queens(i32 noundef %size) local_unnamed_addr #0 {
entry:
  %notmask = shl nsw i32 -1, %size
  %sub = xor i32 %notmask, -1
  %call = call fastcc i32 @place(i32 noundef %sub, i32 noundef 0, i32 noundef 0, i32 noundef 0)
  ret i32 %call
}
define internal fastcc i32 @place(i32 noundef %all, i32 noundef %columns, i32 noundef %left, i32 noundef %right) unnamed_addr #0 {
entry:
  %cmp = icmp eq i32 %columns, %all
  br i1 %cmp, label %return, label %if.end
if.end:
  %or = or i32 %left, %columns
  %or1 = or i32 %or, %right
  %neg = xor i32 %or1, -1
  %and = and i32 %neg, %all
  %tobool.not24 = icmp eq i32 %and, 0
  br i1 %tobool.not24, label %return, label %for.body
for.body:
  %open.026 = phi i32 [ %and7, %for.body ], [ %and, %if.end ]
  %ways.025 = phi i32 [ %add, %for.body ], [ 0, %if.end ]
  %sub = sub i32 0, %open.026
  %and2 = and i32 %open.026, %sub
  %or3 = or i32 %and2, %columns
  %or4 = or i32 %and2, %left
  %shl = shl i32 %or4, 1
  %or5 = or i32 %and2, %right
  %shr = lshr i32 %or5, 1
  %call = call fastcc i32 @place(i32 noundef %all, i32 noundef %or3, i32 noundef %shl, i32 noundef %shr)
  %add = add nsw i32 %call, %ways.025
  %sub6 = add i32 %open.026, -1
  %and7 = and i32 %sub6, %open.026
  %tobool.not = icmp eq i32 %and7, 0
  br i1 %tobool.not, label %return, label %for.body, !llvm.loop !4
return:
  %retval.0 = phi i32 [ 1, %entry ], [ 0, %if.end ], [ %add, %for.body ]
  ret i32 %retval.0
}
define dso_local i64 @frames_are_separate(i32 noundef %depth) local_unnamed_addr #2 {
entry:
  %top = alloca i64, align 8
  %0 = bitcast i64* %top to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %0) #4
  store i64 1, i64* %top, align 8, !tbaa !7
  call fastcc void @descend(i32 noundef %depth, i64* noundef nonnull %top)
  %1 = load i64, i64* %top, align 8, !tbaa !7
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %0) #4
  ret i64 %1
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #3
define internal fastcc void @descend(i32 noundef %depth, i64* nocapture noundef %parent) unnamed_addr #2 {
entry:
  %own = alloca i64, align 8
  %0 = bitcast i64* %own to i8*
  call void @llvm.lifetime.start.p0i8(i64 8, i8* nonnull %0) #4
  %conv = sext i32 %depth to i64
  store i64 %conv, i64* %own, align 8, !tbaa !7
  %tobool.not = icmp eq i32 %depth, 0
  br i1 %tobool.not, label %if.end, label %if.then
if.then:
  %sub = add nsw i32 %depth, -1
  call fastcc void @descend(i32 noundef %sub, i64* noundef nonnull %own)
  br label %if.end
if.end:
  %1 = load i64, i64* %parent, align 8, !tbaa !7
  %mul = mul nsw i64 %1, 7
  %2 = load i64, i64* %own, align 8, !tbaa !7
  %add = add nsw i64 %mul, %2
  store i64 %add, i64* %parent, align 8, !tbaa !7
  call void @llvm.lifetime.end.p0i8(i64 8, i8* nonnull %0) #4
  ret void
}
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #3
attributes #0 = { nofree nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #4 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = distinct !{!4, !5, !6}
!5 = !{!"llvm.loop.mustprogress"}
!6 = !{!"llvm.loop.unroll.disable"}
!7 = !{!8, !8, i64 0}
!8 = !{!"long", !9, i64 0}
!9 = !{!"omnipotent char", !10, i64 0}
!10 = !{!"Simple C/C++ TBAA"}
