source_filename = "targets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.entry = type { i8, i16*, i64 }
%struct.__va_list_tag = type { i32, i32, i8*, i8* }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local local_unnamed_addr global [3 x %struct.entry] [%struct.entry { i8 1, i16* getelementptr inbounds ([3 x i16], [3 x i16]* @values, i32 0, i32 0), i64 2 }, %struct.entry { i8 3, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 2) to i16*), i64 4 }, %struct.entry { i8 5, i16* bitcast (i8* getelementptr (i8, i8* bitcast ([3 x i16]* @values to i8*), i64 4) to i16*), i64 72623859790382856 }], align 16
define dso_local i64 @many_arguments(i32 noundef %n) local_unnamed_addr #0 {
entry:
  %conv = sitofp i32 %n to double
  %mul = fmul double %conv, 2.500000e+00
  %call = call i64 (i8*, ...) @mix_twice(i8* undef, i32 noundef %n, i64 noundef 1099511627776, double noundef %mul, i8* noundef getelementptr inbounds ([2 x i8], [2 x i8]* @.str.1, i64 0, i64 0), i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %call
}
define internal i64 @mix_twice(i8* nocapture readnone %kinds, ...) unnamed_addr #0 {
entry:
  %list = alloca [1 x %struct.__va_list_tag], align 16
  %copy = alloca [1 x %struct.__va_list_tag], align 16
  %0 = bitcast [1 x %struct.__va_list_tag]* %list to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %0) #7
  %1 = bitcast [1 x %struct.__va_list_tag]* %copy to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %1) #7
  %arraydecay = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0
  call void @llvm.va_start(i8* nonnull %0)
  %arraydecay2 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %copy, i64 0, i64 0
  call void @llvm.va_copy(i8* nonnull %1, i8* nonnull %0)
  %call = call fastcc i64 @mix(%struct.__va_list_tag* noundef nonnull %arraydecay)
  %call6 = call fastcc i64 @mix(%struct.__va_list_tag* noundef nonnull %arraydecay2)
  %add = add nsw i64 %call6, %call
  call void @llvm.va_end(i8* %1)
  call void @llvm.va_end(i8* %0)
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %1) #7
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %0) #7
  ret i64 %add
}
define dso_local i32 @triangle(i32 noundef %rows) local_unnamed_addr #1 {
entry:
  %cmp.not29 = icmp slt i32 %rows, 1
  br i1 %cmp.not29, label %for.cond.cleanup, label %for.body.preheader
for.body.preheader:
  %0 = add i32 %rows, 1
  %wide.trip.count37 = zext i32 %0 to i64
  br label %for.body
for.cond.cleanup:
  %sum.0.lcssa = phi i32 [ 0, %entry ], [ %add11, %for.cond.cleanup3 ]
  ret i32 %sum.0.lcssa
for.body:
  %indvars.iv33 = phi i64 [ 1, %for.body.preheader ], [ %indvars.iv.next34, %for.cond.cleanup3 ]
  %sum.031 = phi i32 [ 0, %for.body.preheader ], [ %add11, %for.cond.cleanup3 ]
  %1 = call i8* @llvm.stacksave()
  %vla = alloca i16, i64 %indvars.iv33, align 16
  %2 = trunc i64 %indvars.iv33 to i16
  br label %for.body4
for.cond.cleanup3:
  %3 = add nsw i64 %indvars.iv33, -1
  %arrayidx6 = getelementptr inbounds i16, i16* %vla, i64 %3
  %4 = load volatile i16, i16* %arrayidx6, align 2, !tbaa !4
  %conv7 = sext i16 %4 to i32
  %div = lshr i64 %indvars.iv33, 1
  %idxprom8 = and i64 %div, 2147483647
  %arrayidx9 = getelementptr inbounds i16, i16* %vla, i64 %idxprom8
  %5 = load volatile i16, i16* %arrayidx9, align 2, !tbaa !4
  %conv10 = sext i16 %5 to i32
  %add = add i32 %sum.031, %conv7
  %add11 = add i32 %add, %conv10
  call void @llvm.stackrestore(i8* %1)
  %indvars.iv.next34 = add nuw nsw i64 %indvars.iv33, 1
  %exitcond38.not = icmp eq i64 %indvars.iv.next34, %wide.trip.count37
  br i1 %exitcond38.not, label %for.cond.cleanup, label %for.body, !llvm.loop !8
for.body4:
  %indvars.iv = phi i64 [ 0, %for.body ], [ %indvars.iv.next, %for.body4 ]
  %6 = trunc i64 %indvars.iv to i16
  %mul = mul i16 %6, %2
  %arrayidx = getelementptr inbounds i16, i16* %vla, i64 %indvars.iv
  store volatile i16 %mul, i16* %arrayidx, align 2, !tbaa !4
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1
  %exitcond.not = icmp eq i64 %indvars.iv.next, %indvars.iv33
  br i1 %exitcond.not, label %for.cond.cleanup3, label %for.body4, !llvm.loop !11
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #2
declare i8* @llvm.stacksave() #3
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #2
declare void @llvm.stackrestore(i8*) #3
define dso_local i32 @atomics(i32 noundef %n) local_unnamed_addr #4 {
entry:
  %0 = atomicrmw add i32* @shared, i32 %n seq_cst, align 4
  %1 = cmpxchg i32* @shared, i32 0, i32 1 seq_cst seq_cst, align 4
  %2 = extractvalue { i32, i1 } %1, 1
  %3 = extractvalue { i32, i1 } %1, 0
  %4 = cmpxchg i32* @shared, i32 %3, i32 99 seq_cst seq_cst, align 4
  %5 = extractvalue { i32, i1 } %4, 1
  %6 = extractvalue { i32, i1 } %4, 0
  %mul13 = select i1 %5, i32 1000, i32 0
  fence seq_cst
  %7 = atomicrmw nand i32* @shared, i32 15 monotonic, align 4
  %8 = atomicrmw max i32* @shared, i32 -9 monotonic, align 4
  %mul = select i1 %2, i32 100, i32 0
  %add = add nsw i32 %mul, %0
  %9 = atomicrmw xchg i32* @shared, i32 0 seq_cst, align 4
  %mul17 = mul nsw i32 %9, 10000
  %add14 = add i32 %add, %6
  %add18 = add i32 %add14, %mul13
  %add19 = add i32 %add18, %mul17
  ret i32 %add19
}
define dso_local i64 @from_table(i32 noundef %i) local_unnamed_addr #5 {
entry:
  %idxprom = sext i32 %i to i64
  %tag = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i64 0, i64 %idxprom, i32 0
  %0 = load i8, i8* %tag, align 8, !tbaa !12
  %conv = sext i8 %0 to i64
  %value = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i64 0, i64 %idxprom, i32 1
  %1 = load i16*, i16** %value, align 8, !tbaa !16
  %2 = load i16, i16* %1, align 2, !tbaa !4
  %conv3 = sext i16 %2 to i64
  %add = add nsw i64 %conv3, %conv
  %wide = getelementptr inbounds [3 x %struct.entry], [3 x %struct.entry]* @entries, i64 0, i64 %idxprom, i32 2
  %3 = load i64, i64* %wide, align 8, !tbaa !17
  %add7 = add nsw i64 %add, %3
  ret i64 %add7
}
declare void @llvm.va_start(i8*) #3
declare void @llvm.va_copy(i8*, i8*) #3
define internal fastcc i64 @mix(%struct.__va_list_tag* nocapture noundef %list) unnamed_addr #6 {
entry:
  %gp_offset_p = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 0
  %overflow_arg_area_p = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 2
  %0 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 3
  %gp_offset_p7 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 0
  %overflow_arg_area_p13 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 2
  %1 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 3
  %fp_offset_p = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 1
  %overflow_arg_area_p27 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 2
  %2 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 3
  %gp_offset_p39 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 0
  %overflow_arg_area_p45 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 2
  %3 = getelementptr inbounds %struct.__va_list_tag, %struct.__va_list_tag* %list, i64 0, i32 3
  br label %for.body
for.body:
  %4 = phi i8 [ 105, %entry ], [ %25, %for.inc ]
  %sum.02 = phi i64 [ 0, %entry ], [ %sum.4, %for.inc ]
  %kinds.addr.01 = phi i8* [ getelementptr inbounds ([11 x i8], [11 x i8]* @.str, i64 0, i64 0), %entry ], [ %incdec.ptr, %for.inc ]
  %mul = mul nsw i64 %sum.02, 3
  %cmp = icmp eq i8 %4, 105
  br i1 %cmp, label %if.then, label %if.end
if.then:
  %gp_offset = load i32, i32* %gp_offset_p, align 8
  %fits_in_gp = icmp ult i32 %gp_offset, 41
  br i1 %fits_in_gp, label %vaarg.in_reg, label %vaarg.in_mem
vaarg.in_reg:
  %reg_save_area = load i8*, i8** %0, align 8
  %5 = sext i32 %gp_offset to i64
  %6 = getelementptr i8, i8* %reg_save_area, i64 %5
  %7 = add i32 %gp_offset, 8
  store i32 %7, i32* %gp_offset_p, align 8
  br label %vaarg.end
vaarg.in_mem:
  %overflow_arg_area = load i8*, i8** %overflow_arg_area_p, align 8
  %overflow_arg_area.next = getelementptr i8, i8* %overflow_arg_area, i64 8
  store i8* %overflow_arg_area.next, i8** %overflow_arg_area_p, align 8
  br label %vaarg.end
vaarg.end:
  %vaarg.addr.in = phi i8* [ %6, %vaarg.in_reg ], [ %overflow_arg_area, %vaarg.in_mem ]
  %vaarg.addr = bitcast i8* %vaarg.addr.in to i32*
  %8 = load i32, i32* %vaarg.addr, align 4
  %conv2 = sext i32 %8 to i64
  %add = add nsw i64 %mul, %conv2
  br label %if.end
if.end:
  %sum.1 = phi i64 [ %add, %vaarg.end ], [ %mul, %for.body ]
  %9 = load i8, i8* %kinds.addr.01, align 1, !tbaa !18
  %cmp4 = icmp eq i8 %9, 108
  br i1 %cmp4, label %if.then6, label %if.end19
if.then6:
  %gp_offset8 = load i32, i32* %gp_offset_p7, align 8
  %fits_in_gp9 = icmp ult i32 %gp_offset8, 41
  br i1 %fits_in_gp9, label %vaarg.in_reg10, label %vaarg.in_mem12
vaarg.in_reg10:
  %reg_save_area11 = load i8*, i8** %1, align 8
  %10 = sext i32 %gp_offset8 to i64
  %11 = getelementptr i8, i8* %reg_save_area11, i64 %10
  %12 = add i32 %gp_offset8, 8
  store i32 %12, i32* %gp_offset_p7, align 8
  br label %vaarg.end16
vaarg.in_mem12:
  %overflow_arg_area14 = load i8*, i8** %overflow_arg_area_p13, align 8
  %overflow_arg_area.next15 = getelementptr i8, i8* %overflow_arg_area14, i64 8
  store i8* %overflow_arg_area.next15, i8** %overflow_arg_area_p13, align 8
  br label %vaarg.end16
vaarg.end16:
  %vaarg.addr17.in = phi i8* [ %11, %vaarg.in_reg10 ], [ %overflow_arg_area14, %vaarg.in_mem12 ]
  %vaarg.addr17 = bitcast i8* %vaarg.addr17.in to i64*
  %13 = load i64, i64* %vaarg.addr17, align 8
  %add18 = add nsw i64 %13, %sum.1
  br label %if.end19
if.end19:
  %sum.2 = phi i64 [ %add18, %vaarg.end16 ], [ %sum.1, %if.end ]
  %14 = load i8, i8* %kinds.addr.01, align 1, !tbaa !18
  %cmp21 = icmp eq i8 %14, 100
  br i1 %cmp21, label %if.then23, label %if.end34
if.then23:
  %fp_offset = load i32, i32* %fp_offset_p, align 4
  %fits_in_fp = icmp ult i32 %fp_offset, 161
  br i1 %fits_in_fp, label %vaarg.in_reg24, label %vaarg.in_mem26
vaarg.in_reg24:
  %reg_save_area25 = load i8*, i8** %2, align 8
  %15 = sext i32 %fp_offset to i64
  %16 = getelementptr i8, i8* %reg_save_area25, i64 %15
  %17 = add i32 %fp_offset, 16
  store i32 %17, i32* %fp_offset_p, align 4
  br label %vaarg.end30
vaarg.in_mem26:
  %overflow_arg_area28 = load i8*, i8** %overflow_arg_area_p27, align 8
  %overflow_arg_area.next29 = getelementptr i8, i8* %overflow_arg_area28, i64 8
  store i8* %overflow_arg_area.next29, i8** %overflow_arg_area_p27, align 8
  br label %vaarg.end30
vaarg.end30:
  %vaarg.addr31.in = phi i8* [ %16, %vaarg.in_reg24 ], [ %overflow_arg_area28, %vaarg.in_mem26 ]
  %vaarg.addr31 = bitcast i8* %vaarg.addr31.in to double*
  %18 = load double, double* %vaarg.addr31, align 8
  %conv32 = fptosi double %18 to i64
  %add33 = add nsw i64 %sum.2, %conv32
  br label %if.end34
if.end34:
  %sum.3 = phi i64 [ %add33, %vaarg.end30 ], [ %sum.2, %if.end19 ]
  %19 = load i8, i8* %kinds.addr.01, align 1, !tbaa !18
  %cmp36 = icmp eq i8 %19, 115
  br i1 %cmp36, label %if.then38, label %for.inc
if.then38:
  %gp_offset40 = load i32, i32* %gp_offset_p39, align 8
  %fits_in_gp41 = icmp ult i32 %gp_offset40, 41
  br i1 %fits_in_gp41, label %vaarg.in_reg42, label %vaarg.in_mem44
vaarg.in_reg42:
  %reg_save_area43 = load i8*, i8** %3, align 8
  %20 = sext i32 %gp_offset40 to i64
  %21 = getelementptr i8, i8* %reg_save_area43, i64 %20
  %22 = add i32 %gp_offset40, 8
  store i32 %22, i32* %gp_offset_p39, align 8
  br label %vaarg.end48
vaarg.in_mem44:
  %overflow_arg_area46 = load i8*, i8** %overflow_arg_area_p45, align 8
  %overflow_arg_area.next47 = getelementptr i8, i8* %overflow_arg_area46, i64 8
  store i8* %overflow_arg_area.next47, i8** %overflow_arg_area_p45, align 8
  br label %vaarg.end48
vaarg.end48:
  %vaarg.addr49.in = phi i8* [ %21, %vaarg.in_reg42 ], [ %overflow_arg_area46, %vaarg.in_mem44 ]
  %vaarg.addr49 = bitcast i8* %vaarg.addr49.in to i8**
  %23 = load i8*, i8** %vaarg.addr49, align 8
  %24 = load i8, i8* %23, align 1, !tbaa !18
  %conv50 = sext i8 %24 to i64
  %add51 = add nsw i64 %sum.3, %conv50
  br label %for.inc
for.inc:
  %sum.4 = phi i64 [ %add51, %vaarg.end48 ], [ %sum.3, %if.end34 ]
  %incdec.ptr = getelementptr inbounds i8, i8* %kinds.addr.01, i64 1
  %25 = load i8, i8* %incdec.ptr, align 1, !tbaa !18
  %exitcond = icmp eq i8* %incdec.ptr, getelementptr inbounds ([11 x i8], [11 x i8]* @.str, i64 0, i64 10)
  br i1 %exitcond, label %for.end, label %for.body, !llvm.loop !19
for.end:
  ret i64 %sum.4
}
declare void @llvm.va_end(i8*) #3
attributes #0 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #3 = { mustprogress nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind readonly uwtable willreturn "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nofree noinline norecurse nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"short", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
!8 = distinct !{!8, !9, !10}
!9 = !{!"llvm.loop.mustprogress"}
!10 = !{!"llvm.loop.unroll.disable"}
!11 = distinct !{!11, !9, !10}
!12 = !{!13, !6, i64 0}
!13 = !{!"entry", !6, i64 0, !14, i64 8, !15, i64 16}
!14 = !{!"any pointer", !6, i64 0}
!15 = !{!"long long", !6, i64 0}
!16 = !{!13, !14, i64 8}
!17 = !{!13, !15, i64 16}
!18 = !{!6, !6, i64 0}
!19 = distinct !{!19, !9, !10}
