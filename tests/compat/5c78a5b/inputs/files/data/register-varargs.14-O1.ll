source_filename = "register-varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct._IO_FILE = type { i32, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, i8*, %struct._IO_marker*, %struct._IO_FILE*, i32, i32, i64, i16, i8, [1 x i8], i8*, i64, %struct._IO_codecvt*, %struct._IO_wide_data*, %struct._IO_FILE*, i8*, i64, i32, [20 x i8] }
%struct._IO_marker = type opaque
%struct._IO_codecvt = type opaque
%struct._IO_wide_data = type opaque
%struct.pair = type { i64, i64 }
%struct.__va_list_tag = type { i32, i32, i8*, i8* }
@.str = private unnamed_addr constant [58 x i8] c"%d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d\0A\00", align 1
@stdout = external local_unnamed_addr global %struct._IO_FILE*, align 8
define dso_local i64 @aligned_pairs() local_unnamed_addr #0 {
entry:
  %.compoundliteral4 = alloca %struct.pair, align 16
  %first5 = getelementptr inbounds %struct.pair, %struct.pair* %.compoundliteral4, i64 0, i32 0
  store i64 6, i64* %first5, align 16, !tbaa !4
  %second6 = getelementptr inbounds %struct.pair, %struct.pair* %.compoundliteral4, i64 0, i32 1
  store i64 7, i64* %second6, align 8, !tbaa !9
  %call = call i64 (i32, ...) @digits(i32 undef, i32 noundef 1, i64 2, i64 3, i64 4, i64 5, %struct.pair* noundef nonnull byval(%struct.pair) align 16 %.compoundliteral4, i32 noundef 8)
  ret i64 %call
}
define internal i64 @digits(i32 %pairs, ...) unnamed_addr #1 {
entry:
  %list = alloca [1 x %struct.__va_list_tag], align 16
  %0 = bitcast [1 x %struct.__va_list_tag]* %list to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %0) #7
  call void @llvm.va_start(i8* nonnull %0)
  %gp_offset_p = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 0
  %gp_offset = load i32, i32* %gp_offset_p, align 16
  %fits_in_gp = icmp ult i32 %gp_offset, 41
  br i1 %fits_in_gp, label %vaarg.in_reg, label %vaarg.in_mem
vaarg.in_reg:
  %1 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 3
  %reg_save_area = load i8*, i8** %1, align 16
  %2 = sext i32 %gp_offset to i64
  %3 = getelementptr i8, i8* %reg_save_area, i64 %2
  %4 = add i32 %gp_offset, 8
  store i32 %4, i32* %gp_offset_p, align 16
  br label %vaarg.end
vaarg.in_mem:
  %overflow_arg_area_p = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 2
  %overflow_arg_area = load i8*, i8** %overflow_arg_area_p, align 8
  %overflow_arg_area.next = getelementptr i8, i8* %overflow_arg_area, i64 8
  store i8* %overflow_arg_area.next, i8** %overflow_arg_area_p, align 8
  br label %vaarg.end
vaarg.end:
  %vaarg.addr.in = phi i8* [ %3, %vaarg.in_reg ], [ %overflow_arg_area, %vaarg.in_mem ]
  %vaarg.addr = bitcast i8* %vaarg.addr.in to i32*
  %5 = load i32, i32* %vaarg.addr, align 4
  %conv = sext i32 %5 to i64
  %overflow_arg_area_p10 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 2
  %6 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 3
  %reg_save_area8 = load i8*, i8** %6, align 16
  br label %while.body
while.body:
  %dec44 = phi i32 [ 2, %vaarg.end ], [ %dec, %vaarg.end13 ]
  %number.043 = phi i64 [ %conv, %vaarg.end ], [ %add16, %vaarg.end13 ]
  %gp_offset5 = load i32, i32* %gp_offset_p, align 16
  %fits_in_gp6 = icmp ult i32 %gp_offset5, 33
  br i1 %fits_in_gp6, label %vaarg.in_reg7, label %vaarg.in_mem9
vaarg.in_reg7:
  %7 = sext i32 %gp_offset5 to i64
  %8 = getelementptr i8, i8* %reg_save_area8, i64 %7
  %tmp.sroa.0.0..sroa_cast = bitcast i8* %8 to i64*
  %tmp.sroa.0.0.copyload = load i64, i64* %tmp.sroa.0.0..sroa_cast, align 8
  %tmp.sroa.2.0..sroa_idx = getelementptr inbounds i8, i8* %8, i64 8
  %tmp.sroa.2.0..sroa_cast = bitcast i8* %tmp.sroa.2.0..sroa_idx to i64*
  %tmp.sroa.2.0.copyload = load i64, i64* %tmp.sroa.2.0..sroa_cast, align 8
  %9 = add i32 %gp_offset5, 16
  store i32 %9, i32* %gp_offset_p, align 16
  br label %vaarg.end13
vaarg.in_mem9:
  %overflow_arg_area11 = load i8*, i8** %overflow_arg_area_p10, align 8
  %10 = ptrtoint i8* %overflow_arg_area11 to i64
  %11 = add i64 %10, 15
  %12 = and i64 %11, -16
  %overflow_arg_area11.aligned = inttoptr i64 %12 to i8*
  %13 = inttoptr i64 %12 to %struct.pair*
  %.sroa.gep42 = getelementptr inbounds %struct.pair, %struct.pair* %13, i64 0, i32 1
  %.sroa.gep = getelementptr inbounds %struct.pair, %struct.pair* %13, i64 0, i32 0
  %overflow_arg_area.next12 = getelementptr i8, i8* %overflow_arg_area11.aligned, i64 16
  store i8* %overflow_arg_area.next12, i8** %overflow_arg_area_p10, align 8
  %vaarg.addr14.sroa.phi40.sroa.speculate.load.vaarg.in_mem9 = load i64, i64* %.sroa.gep42, align 8, !tbaa.struct !10
  %vaarg.addr14.sroa.phi.sroa.speculate.load.vaarg.in_mem9 = load i64, i64* %.sroa.gep, align 16, !tbaa.struct !12
  br label %vaarg.end13
vaarg.end13:
  %vaarg.addr14.sroa.phi.sroa.speculated = phi i64 [ %tmp.sroa.0.0.copyload, %vaarg.in_reg7 ], [ %vaarg.addr14.sroa.phi.sroa.speculate.load.vaarg.in_mem9, %vaarg.in_mem9 ]
  %vaarg.addr14.sroa.phi40.sroa.speculated = phi i64 [ %tmp.sroa.2.0.copyload, %vaarg.in_reg7 ], [ %vaarg.addr14.sroa.phi40.sroa.speculate.load.vaarg.in_mem9, %vaarg.in_mem9 ]
  %mul = mul nsw i64 %number.043, 100
  %mul15 = mul nsw i64 %vaarg.addr14.sroa.phi.sroa.speculated, 10
  %add = add nsw i64 %mul15, %mul
  %add16 = add nsw i64 %add, %vaarg.addr14.sroa.phi40.sroa.speculated
  %dec = add nsw i32 %dec44, -1
  %tobool.not = icmp eq i32 %dec44, 0
  br i1 %tobool.not, label %while.end, label %while.body, !llvm.loop !13
while.end:
  %gp_offset20 = load i32, i32* %gp_offset_p, align 16
  %fits_in_gp21 = icmp ult i32 %gp_offset20, 41
  br i1 %fits_in_gp21, label %vaarg.in_reg22, label %vaarg.in_mem24
vaarg.in_reg22:
  %14 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 3
  %reg_save_area23 = load i8*, i8** %14, align 16
  %15 = sext i32 %gp_offset20 to i64
  %16 = getelementptr i8, i8* %reg_save_area23, i64 %15
  %17 = add i32 %gp_offset20, 8
  store i32 %17, i32* %gp_offset_p, align 16
  br label %vaarg.end28
vaarg.in_mem24:
  %overflow_arg_area_p25 = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0, i32 2
  %overflow_arg_area26 = load i8*, i8** %overflow_arg_area_p25, align 8
  %overflow_arg_area.next27 = getelementptr i8, i8* %overflow_arg_area26, i64 8
  store i8* %overflow_arg_area.next27, i8** %overflow_arg_area_p25, align 8
  br label %vaarg.end28
vaarg.end28:
  %vaarg.addr29.in = phi i8* [ %16, %vaarg.in_reg22 ], [ %overflow_arg_area26, %vaarg.in_mem24 ]
  %vaarg.addr29 = bitcast i8* %vaarg.addr29.in to i32*
  %mul17 = mul nsw i64 %add16, 10
  %18 = load i32, i32* %vaarg.addr29, align 4
  %conv30 = sext i32 %18 to i64
  %add31 = add nsw i64 %mul17, %conv30
  call void @llvm.va_end(i8* %0)
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %0) #7
  ret i64 %add31
}
define dso_local void @many_numbers() local_unnamed_addr #2 {
entry:
  call void (i8*, ...) @say(i8* undef, i32 noundef 1, double noundef 2.500000e+00, i32 noundef 3, double noundef 4.500000e+00, i32 noundef 5, double noundef 6.500000e+00, i32 noundef 7, double noundef 8.500000e+00, i32 noundef 9, double noundef 1.050000e+01, i32 noundef 11, double noundef 1.250000e+01, i32 noundef 13, double noundef 1.450000e+01, i32 noundef 15, double noundef 1.650000e+01, i32 noundef 17, double noundef 1.850000e+01, i32 noundef 19)
  ret void
}
define internal void @say(i8* nocapture readnone %format, ...) unnamed_addr #3 {
entry:
  %list = alloca [1 x %struct.__va_list_tag], align 16
  %0 = bitcast [1 x %struct.__va_list_tag]* %list to i8*
  call void @llvm.lifetime.start.p0i8(i64 24, i8* nonnull %0) #7
  %arraydecay = getelementptr inbounds [1 x %struct.__va_list_tag], [1 x %struct.__va_list_tag]* %list, i64 0, i64 0
  call void @llvm.va_start(i8* nonnull %0)
  %1 = load %struct._IO_FILE*, %struct._IO_FILE** @stdout, align 8, !tbaa !16, !noalias !18
  %call.i = call i32 @vfprintf(%struct._IO_FILE* noundef %1, i8* noundef getelementptr inbounds ([58 x i8], [58 x i8]* @.str, i64 0, i64 0), %struct.__va_list_tag* noundef nonnull %arraydecay) #7
  call void @llvm.va_end(i8* %0)
  call void @llvm.lifetime.end.p0i8(i64 24, i8* nonnull %0) #7
  ret void
}
declare void @llvm.lifetime.start.p0i8(i64 immarg, i8* nocapture) #4
declare void @llvm.va_start(i8*) #5
declare void @llvm.lifetime.end.p0i8(i64 immarg, i8* nocapture) #4
declare void @llvm.va_end(i8*) #5
declare noundef i32 @vfprintf(%struct._IO_FILE* nocapture noundef, i8* nocapture noundef readonly, %struct.__va_list_tag* noundef) local_unnamed_addr #6
attributes #0 = { nofree nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree noinline nosync nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nofree noinline nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { argmemonly mustprogress nofree nosync nounwind willreturn }
attributes #5 = { mustprogress nofree nosync nounwind willreturn }
attributes #6 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !6, i64 0}
!5 = !{!"pair", !6, i64 0, !6, i64 8}
!6 = !{!"long", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = !{!5, !6, i64 8}
!10 = !{i64 0, i64 8, !11}
!11 = !{!6, !6, i64 0}
!12 = !{i64 0, i64 8, !11, i64 8, i64 8, !11}
!13 = distinct !{!13, !14, !15}
!14 = !{!"llvm.loop.mustprogress"}
!15 = !{!"llvm.loop.unroll.disable"}
!16 = !{!17, !17, i64 0}
!17 = !{!"any pointer", !7, i64 0}
!18 = !{!19}
!19 = distinct !{!19, !20, !"vprintf: %__fmt"}
!20 = distinct !{!20, !"vprintf"}
