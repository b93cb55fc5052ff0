source_filename = "printf.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [30 x i8] c"%d %u %x %X %o %ld %hhu %lli\0A\00", align 1
@.str.1 = private unnamed_addr constant [35 x i8] c"[%5d|%-5d|%05d|%+d|%#x|%5.3d|%*d]\0A\00", align 1
@.str.2 = private unnamed_addr constant [22 x i8] c"%s|%.3s|%7s|%c|100%%\0A\00", align 1
@.str.3 = private unnamed_addr constant [13 x i8] c"%d argument\0A\00", align 1
define dso_local i32 @integers(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %conv = sext i32 %n to i64
  %mul = mul nsw i64 %conv, 1000000000000
  %call = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([30 x i8], [30 x i8]* @.str, i64 0, i64 0), i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef %n, i64 noundef %mul, i32 noundef %n, i64 noundef %conv)
  ret i32 %call
}
declare noundef i32 @printf(i8* nocapture noundef readonly, ...) local_unnamed_addr #1
define dso_local i32 @padding(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %call = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([35 x i8], [35 x i8]* @.str.1, i64 0, i64 0), i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef %n, i32 noundef 6, i32 noundef %n)
  ret i32 %call
}
define dso_local i32 @text(i8* noundef %word) local_unnamed_addr #0 {
entry:
  %0 = load i8, i8* %word, align 1, !tbaa !4
  %conv = sext i8 %0 to i32
  %call = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([22 x i8], [22 x i8]* @.str.2, i64 0, i64 0), i8* noundef nonnull %word, i8* noundef nonnull %word, i8* noundef nonnull %word, i32 noundef %conv)
  ret i32 %call
}
define dso_local i32 @main(i32 noundef %argc, i8** nocapture noundef readonly %argv) local_unnamed_addr #0 {
entry:
  %call = call i32 (i8*, ...) @printf(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([13 x i8], [13 x i8]* @.str.3, i64 0, i64 0), i32 noundef %argc)
  %idxprom = sext i32 %argc to i64
  %arrayidx = getelementptr inbounds i8*, i8** %argv, i64 %idxprom
  %0 = load i8*, i8** %arrayidx, align 8, !tbaa !7
  %cmp.not = icmp eq i8* %0, null
  br i1 %cmp.not, label %lor.rhs, label %lor.end
lor.rhs:
  %1 = load i8*, i8** %argv, align 8, !tbaa !7
  %2 = load i8, i8* %1, align 1, !tbaa !4
  %cmp3 = icmp eq i8 %2, 0
  %phi.cast = zext i1 %cmp3 to i32
  br label %lor.end
lor.end:
  %3 = phi i32 [ 1, %entry ], [ %phi.cast, %lor.rhs ]
  ret i32 %3
}
attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"omnipotent char", !6, i64 0}
!6 = !{!"Simple C/C++ TBAA"}
!7 = !{!8, !8, i64 0}
!8 = !{!"any pointer", !5, i64 0}
