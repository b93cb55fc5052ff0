source_filename = "aggregates.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i56 }
%struct.link = type { i8*, i32*, %struct.link* }
%struct.anon.0 = type <{ i8, i64 }>
%struct.big = type { [5 x i64], i8 }
@fields = dso_local local_unnamed_addr global %struct.anon zeroinitializer, align 8
@numbers = dso_local global [6 x i32] [i32 1, i32 2, i32 0, i32 0, i32 50, i32 0], align 16
@.str = private unnamed_addr constant [6 x i8] c"first\00", align 1
@ring = dso_local global [2 x %struct.link] [%struct.link { i8* getelementptr inbounds ([6 x i8], [6 x i8]* @.str, i32 0, i64 2), i32* bitcast (i8* getelementptr (i8, i8* bitcast ([6 x i32]* @numbers to i8*), i64 16) to i32*), %struct.link* bitcast (i8* getelementptr (i8, i8* bitcast ([2 x %struct.link]* @ring to i8*), i64 24) to %struct.link*) }, %struct.link { i8* getelementptr inbounds ([7 x i8], [7 x i8]* @.str.1, i32 0, i32 0), i32* bitcast (i8* getelementptr (i8, i8* bitcast ([6 x i32]* @numbers to i8*), i64 4) to i32*), %struct.link* getelementptr inbounds ([2 x %struct.link], [2 x %struct.link]* @ring, i32 0, i32 0) }], align 16
@.str.1 = private unnamed_addr constant [7 x i8] c"second\00", align 1
@address_as_number = dso_local local_unnamed_addr global i64 ptrtoint (i32* getelementptr inbounds ([6 x i32], [6 x i32]* @numbers, i64 0, i64 1) to i64), align 8
@counter = dso_local global i32 10, align 4
@unaligned = dso_local local_unnamed_addr global [2 x %struct.anon.0] [%struct.anon.0 <{ i8 1, i64 -2 }>, %struct.anon.0 <{ i8 3, i64 1099511627776 }>], align 16
@same_counter = dso_local alias i32, i32* @counter
@same_bump = dso_local alias i32 (i32), i32 (i32)* @bump
define dso_local { i64, i32 } @swap(i64 %p.coerce0, i32 %p.coerce1) local_unnamed_addr #0 {
entry:
  %conv = sext i32 %p.coerce1 to i64
  %conv3 = trunc i64 %p.coerce0 to i32
  %.fca.0.insert = insertvalue { i64, i32 } poison, i64 %conv, 0
  %.fca.1.insert = insertvalue { i64, i32 } %.fca.0.insert, i32 %conv3, 1
  ret { i64, i32 } %.fca.1.insert
}
define dso_local i64 @in_registers(i32 noundef %a, i32 noundef %b) local_unnamed_addr #1 {
entry:
  %conv = sext i32 %a to i64
  %call = call { i64, i32 } @swap(i64 %conv, i32 %b)
  %0 = extractvalue { i64, i32 } %call, 0
  %1 = extractvalue { i64, i32 } %call, 1
  %mul = mul nsw i64 %0, 100
  %conv3 = sext i32 %1 to i64
  %add = add nsw i64 %mul, %conv3
  ret i64 %add
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2
define dso_local void @doubled(%struct.big* noalias nocapture writeonly sret(%struct.big) align 8 %agg.result, %struct.big* nocapture noundef byval(%struct.big) align 8 %copy) local_unnamed_addr #3 {
entry:
  br label %for.body
for.cond.cleanup:
  %tag = getelementptr inbounds %struct.big, %struct.big* %copy, i64 0, i32 1
  %0 = load i8, i8* %tag, align 8, !tbaa !4
  %inc1 = add i8 %0, 1
  store i8 %inc1, i8* %tag, align 8, !tbaa !4
  %1 = bitcast %struct.big* %agg.result to i8*
  %2 = bitcast %struct.big* %copy to i8*
  call void @llvm.memcpy.p0i8.p0i8.i64(i8* noundef nonnull align 8 dereferenceable(48) %1, i8* noundef nonnull align 8 dereferenceable(48) %2, i64 48, i1 false), !tbaa.struct !8
  ret void
for.body:
  %indvars.iv = phi i64 [ 0, %entry ], [ %indvars.iv.next, %for.body ]
  %arrayidx = getelementptr inbounds %struct.big, %struct.big* %copy, i64 0, i32 0, i64 %indvars.iv
  %3 = load i64, i64* %arrayidx, align 8, !tbaa !10
  %mul = shl nsw i64 %3, 1
  store i64 %mul, i64* %arrayidx, align 8, !tbaa !10
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, 5
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !12
}
declare void @llvm.memcpy.p0i8.p0i8.i64(i8* noalias nocapture writeonly, i8* noalias nocapture readonly, i64, i1 immarg) #4
define dso_local i64 @by_value(i64 noundef %n) local_unnamed_addr #5 {
entry:
  %original = alloca %struct.big, align 8
  %result = alloca %struct.big, align 8
  %0 = bitcast %struct.big* %original to i8*
  call void @llvm.lifetime.start.p0i8(i64 48, i8* nonnull %0) #11
  %arrayinit.begin = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 0, i64 0
  store i64 %n, i64* %arrayinit.begin, align 8, !tbaa !10
  %arrayinit.element = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 0, i64 1
  store i64 2, i64* %arrayinit.element, align 8, !tbaa !10
  %arrayinit.element1 = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 0, i64 2
  store i64 3, i64* %arrayinit.element1, align 8, !tbaa !10
  %arrayinit.element2 = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 0, i64 3
  store i64 4, i64* %arrayinit.element2, align 8, !tbaa !10
  %arrayinit.element3 = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 0, i64 4
  %add = add nsw i64 %n, 1
  store i64 %add, i64* %arrayinit.element3, align 8, !tbaa !10
  %tag = getelementptr inbounds %struct.big, %struct.big* %original, i64 0, i32 1
  store i8 97, i8* %tag, align 8, !tbaa !4
  %1 = bitcast %struct.big* %result to i8*
  call void @llvm.lifetime.start.p0i8(i64 48, i8* nonnull %1) #11
  call void @doubled(%struct.big* nonnull sret(%struct.big) align 8 %result, %struct.big* noundef nonnull byval(%struct.big) align 8 %original)
  %2 = load i64, i64* %arrayinit.element3, align 8, !tbaa !10
  %arrayidx6 = getelementptr inbounds %struct.big, %struct.big* %result, i64 0, i32 0, i64 4
  %3 = load i64, i64* %arrayidx6, align 8, !tbaa !10
  %mul = mul nsw i64 %3, 100
  %add7 = add nsw i64 %mul, %2
  %tag8 = getelementptr inbounds %struct.big, %struct.big* %result, i64 0, i32 1
  %4 = load i8, i8* %tag8, align 8, !tbaa !4
  %conv = sext i8 %4 to i64
  %5 = load i8, i8* %tag, align 8, !tbaa !4
  %conv10 = sext i8 %5 to i64
  %sub = sub nsw i64 %conv, %conv10
  %mul11 = mul nsw i64 %sub, 10000
  %add13 = add nsw i64 %add7, %mul11
  call void @llvm.lifetime.end.p0i8(i64 48, i8* nonnull %1) #11
  call void @llvm.lifetime.end.p0i8(i64 48, i8* nonnull %0) #11
  ret i64 %add13
}
define dso_local i64 @bit_fields(i32 noundef %n) local_unnamed_addr #6 {
entry:
  %0 = zext i32 %n to i64
  %bf.load = load i64, i64* bitcast (%struct.anon* @fields to i64*), align 8
  %bf.value = and i64 %0, 7
  %bf.clear = and i64 %bf.load, -2251799813685248
  %bf.value2 = shl nuw nsw i64 %0, 3
  %bf.value7 = shl nuw nsw i64 %0, 14
  %bf.value2.masked = and i64 %bf.value2, 16376
  %bf.clear9 = or i64 %bf.value7, %bf.value
  %bf.set = or i64 %bf.clear9, %bf.value2.masked
  %1 = or i64 %bf.set, %bf.clear
  %bf.set10 = xor i64 %1, 2251799813668864
  store i64 %bf.set10, i64* bitcast (%struct.anon* @fields to i64*), align 8
  %bf.shl14 = shl i64 %0, 53
  %bf.ashr = ashr exact i64 %bf.shl14, 53
  %add = add nsw i64 %bf.ashr, %bf.value
  %bf.lshr = lshr i64 %bf.set10, 14
  %bf.clear18 = and i64 %bf.lshr, 137438953471
  %add19 = add nsw i64 %add, %bf.clear18
  ret i64 %add19
}
define dso_local zeroext i8 @low_byte(i32 noundef %word) local_unnamed_addr #7 {
entry:
  %both.sroa.0 = alloca i8, align 4
  %word.addr.sroa.0.0.extract.trunc = trunc i32 %word to i8
  call void @llvm.lifetime.start.p0i8(i64 1, i8* nonnull %both.sroa.0)
  store i8 %word.addr.sroa.0.0.extract.trunc, i8* %both.sroa.0, align 4
  %both.sroa.0.0.both.sroa.0.0.both.sroa.0.0.both.sroa.0.0. = load volatile i8, i8* %both.sroa.0, align 4, !tbaa !9
  call void @llvm.lifetime.end.p0i8(i64 1, i8* nonnull %both.sroa.0)
  ret i8 %both.sroa.0.0.both.sroa.0.0.both.sroa.0.0.both.sroa.0.0.
}
define dso_local i64 @walk_initialisers() local_unnamed_addr #8 {
entry:
  %0 = load i64, i64* @address_as_number, align 8, !tbaa !10
  %1 = inttoptr i64 %0 to i32*
  %2 = load i32, i32* %1, align 4, !tbaa !15
  %conv = sext i32 %2 to i64
  br label %for.body
for.cond.cleanup:
  ret i64 %add4
for.body:
  %i.014 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %at.013 = phi %struct.link* [ getelementptr inbounds ([2 x %struct.link], [2 x %struct.link]* @ring, i64 0, i64 0), %entry ], [ %7, %for.body ]
  %sum.012 = phi i64 [ %conv, %entry ], [ %add4, %for.body ]
  %mul = mul nsw i64 %sum.012, 1000
  %name = getelementptr inbounds %struct.link, %struct.link* %at.013, i64 0, i32 0
  %3 = load i8*, i8** %name, align 8, !tbaa !17
  %4 = load i8, i8* %3, align 1, !tbaa !9
  %conv2 = sext i8 %4 to i64
  %add = add nsw i64 %mul, %conv2
  %number = getelementptr inbounds %struct.link, %struct.link* %at.013, i64 0, i32 1
  %5 = load i32*, i32** %number, align 8, !tbaa !20
  %6 = load i32, i32* %5, align 4, !tbaa !15
  %conv3 = sext i32 %6 to i64
  %add4 = add nsw i64 %add, %conv3
  %inc = add nuw nsw i32 %i.014, 1
  %next = getelementptr inbounds %struct.link, %struct.link* %at.013, i64 0, i32 2
  %7 = load %struct.link*, %struct.link** %next, align 8, !tbaa !21
  %exitcond.not = icmp eq i32 %inc, 3
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !llvm.loop !22
}
define dso_local i32 @bump(i32 noundef %n) #9 {
entry:
  %0 = load i32, i32* @counter, align 4, !tbaa !15
  %add = add nsw i32 %0, %n
  store i32 %add, i32* @counter, align 4, !tbaa !15
  ret i32 %add
}
define dso_local i32 @through_alias(i32 noundef %n) local_unnamed_addr #10 {
entry:
  %call = call i32 @bump(i32 noundef %n)
  %0 = load volatile i32, i32* @counter, align 4, !tbaa !15
  %mul = mul nsw i32 %0, %call
  ret i32 %mul
}
define dso_local i64 @packed_sum(i32 noundef %n) local_unnamed_addr #6 {
entry:
  %conv = sext i32 %n to i64
  %0 = load i64, i64* getelementptr inbounds ([2 x %struct.anon.0], [2 x %struct.anon.0]* @unaligned, i64 0, i64 0, i32 1), align 1, !tbaa !23
  %add = add nsw i64 %0, %conv
  store i64 %add, i64* getelementptr inbounds ([2 x %struct.anon.0], [2 x %struct.anon.0]* @unaligned, i64 0, i64 0, i32 1), align 1, !tbaa !23
  %1 = load i64, i64* getelementptr inbounds ([2 x %struct.anon.0], [2 x %struct.anon.0]* @unaligned, i64 0, i64 1, i32 1), align 2, !tbaa !23
  %add1 = add nsw i64 %1, %add
  %2 = load i8, i8* getelementptr inbounds ([2 x %struct.anon.0], [2 x %struct.anon.0]* @unaligned, i64 0, i64 1, i32 0), align 1, !tbaa !25
  %conv2 = sext i8 %2 to i64
  %add3 = add nsw i64 %add1, %conv2
  ret i64 %add3
}
attributes #0 = { mustprogress nofree noinline norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind readnone uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { nofree noinline nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nounwind willreturn }
attributes #5 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress nofree norecurse nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { mustprogress nofree nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree norecurse nosync nounwind readonly uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { mustprogress nofree noinline norecurse nosync nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nofree norecurse nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !6, i64 40}
!5 = !{!"big", !6, i64 0, !6, i64 40}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = !{i64 0, i64 40, !9, i64 40, i64 1, !9}
!9 = !{!6, !6, i64 0}
!10 = !{!11, !11, i64 0}
!11 = !{!"long", !6, i64 0}
!12 = distinct !{!12, !13, !14}
!13 = !{!"llvm.loop.mustprogress"}
!14 = !{!"llvm.loop.unroll.disable"}
!15 = !{!16, !16, i64 0}
!16 = !{!"int", !6, i64 0}
!17 = !{!18, !19, i64 0}
!18 = !{!"link", !19, i64 0, !19, i64 8, !19, i64 16}
!19 = !{!"any pointer", !6, i64 0}
!20 = !{!18, !19, i64 8}
!21 = !{!18, !19, i64 16}
!22 = distinct !{!22, !13, !14}
!23 = !{!24, !11, i64 1}
!24 = !{!"", !6, i64 0, !11, i64 1}
!25 = !{!24, !6, i64 0}
