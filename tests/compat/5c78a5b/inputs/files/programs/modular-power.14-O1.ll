source_filename = "modular-power.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
define dso_local i64 @power(i64 noundef %base, i64 noundef %exponent, i64 noundef %modulus) local_unnamed_addr #0 {
entry:
  %tobool.not18 = icmp eq i64 %exponent, 0
  br i1 %tobool.not18, label %for.end, label %for.body.lr.ph
for.body.lr.ph:
  %conv3 = zext i64 %modulus to i128
  %conv8 = zext i64 %modulus to i128
  br label %for.body
for.body:
  %result.021 = phi i64 [ 1, %for.body.lr.ph ], [ %result.1, %if.end ]
  %base.addr.020 = phi i64 [ %base, %for.body.lr.ph ], [ %conv10, %if.end ]
  %exponent.addr.019 = phi i64 [ %exponent, %for.body.lr.ph ], [ %shr, %if.end ]
  %and = and i64 %exponent.addr.019, 1
  %tobool1.not = icmp eq i64 %and, 0
  br i1 %tobool1.not, label %if.end, label %if.then
if.then:
  %conv = zext i64 %result.021 to i128
  %conv2 = zext i64 %base.addr.020 to i128
  %mul = mul nuw i128 %conv, %conv2
  %rem = urem i128 %mul, %conv3
  %conv4 = trunc i128 %rem to i64
  br label %if.end
if.end:
  %result.1 = phi i64 [ %conv4, %if.then ], [ %result.021, %for.body ]
  %conv5 = zext i64 %base.addr.020 to i128
  %mul7 = mul nuw i128 %conv5, %conv5
  %rem9 = urem i128 %mul7, %conv8
  %conv10 = trunc i128 %rem9 to i64
  %shr = lshr i64 %exponent.addr.019, 1
  %tobool.not = icmp ult i64 %exponent.addr.019, 2
  br i1 %tobool.not, label %for.end, label %for.body, !llvm.loop !4
for.end:
  %result.0.lcssa = phi i64 [ 1, %entry ], [ %result.1, %if.end ]
  ret i64 %result.0.lcssa
}
attributes #0 = { nofree norecurse nosync nounwind readnone uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = distinct !{!4, !5, !6}
!5 = !{!"llvm.loop.mustprogress"}
!6 = !{!"llvm.loop.unroll.disable"}
