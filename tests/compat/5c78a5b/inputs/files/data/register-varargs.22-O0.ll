source_filename = "register-varargs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.pair = type { i64, i64 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
@.str = private unnamed_addr constant [58 x i8] c"%d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d\0A\00", align 1
define dso_local i64 @aligned_pairs() #0 {
entry:
  %.compoundliteral = alloca %struct.pair, align 16
  %.compoundliteral1 = alloca %struct.pair, align 16
  %.compoundliteral4 = alloca %struct.pair, align 16
  %first = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral, i32 0, i32 0
  store i64 2, ptr %first, align 16
  %second = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral, i32 0, i32 1
  store i64 3, ptr %second, align 8
  %first2 = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral1, i32 0, i32 0
  store i64 4, ptr %first2, align 16
  %second3 = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral1, i32 0, i32 1
  store i64 5, ptr %second3, align 8
  %first5 = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral4, i32 0, i32 0
  store i64 6, ptr %first5, align 16
  %second6 = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral4, i32 0, i32 1
  store i64 7, ptr %second6, align 8
  %0 = getelementptr inbounds nuw { i64, i64 }, ptr %.compoundliteral, i32 0, i32 0
  %1 = load i64, ptr %0, align 16
  %2 = getelementptr inbounds nuw { i64, i64 }, ptr %.compoundliteral, i32 0, i32 1
  %3 = load i64, ptr %2, align 8
  %4 = getelementptr inbounds nuw { i64, i64 }, ptr %.compoundliteral1, i32 0, i32 0
  %5 = load i64, ptr %4, align 16
  %6 = getelementptr inbounds nuw { i64, i64 }, ptr %.compoundliteral1, i32 0, i32 1
  %7 = load i64, ptr %6, align 8
  %call = call i64 (i32, ...) @digits(i32 noundef 3, i32 noundef 1, i64 %1, i64 %3, i64 %5, i64 %7, ptr noundef byval(%struct.pair) align 16 %.compoundliteral4, i32 noundef 8)
  ret i64 %call
}
define internal i64 @digits(i32 noundef %pairs, ...) #0 {
entry:
  %pairs.addr = alloca i32, align 4
  %list = alloca [1 x %struct.__va_list_tag], align 16
  %number = alloca i64, align 8
  %next = alloca %struct.pair, align 16
  %tmp = alloca %struct.pair, align 16
  store i32 %pairs, ptr %pairs.addr, align 4
  %arraydecay = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_start.p0(ptr %arraydecay)
  %arraydecay1 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  %gp_offset_p = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay1, i32 0, i32 0
  %gp_offset = load i32, ptr %gp_offset_p, align 16
  %fits_in_gp = icmp ule i32 %gp_offset, 40
  br i1 %fits_in_gp, label %vaarg.in_reg, label %vaarg.in_mem
vaarg.in_reg:
  %0 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay1, i32 0, i32 3
  %reg_save_area = load ptr, ptr %0, align 16
  %1 = getelementptr i8, ptr %reg_save_area, i32 %gp_offset
  %2 = add i32 %gp_offset, 8
  store i32 %2, ptr %gp_offset_p, align 16
  br label %vaarg.end
vaarg.in_mem:
  %overflow_arg_area_p = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay1, i32 0, i32 2
  %overflow_arg_area = load ptr, ptr %overflow_arg_area_p, align 8
  %overflow_arg_area.next = getelementptr i8, ptr %overflow_arg_area, i32 8
  store ptr %overflow_arg_area.next, ptr %overflow_arg_area_p, align 8
  br label %vaarg.end
vaarg.end:
  %vaarg.addr = phi ptr [ %1, %vaarg.in_reg ], [ %overflow_arg_area, %vaarg.in_mem ]
  %3 = load i32, ptr %vaarg.addr, align 4
  %conv = sext i32 %3 to i64
  store i64 %conv, ptr %number, align 8
  br label %while.cond
while.cond:
  %4 = load i32, ptr %pairs.addr, align 4
  %dec = add nsw i32 %4, -1
  store i32 %dec, ptr %pairs.addr, align 4
  %tobool = icmp ne i32 %4, 0
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %arraydecay2 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  %gp_offset_p3 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay2, i32 0, i32 0
  %gp_offset4 = load i32, ptr %gp_offset_p3, align 16
  %fits_in_gp5 = icmp ule i32 %gp_offset4, 32
  br i1 %fits_in_gp5, label %vaarg.in_reg6, label %vaarg.in_mem8
vaarg.in_reg6:
  %5 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay2, i32 0, i32 3
  %reg_save_area7 = load ptr, ptr %5, align 16
  %6 = getelementptr i8, ptr %reg_save_area7, i32 %gp_offset4
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %tmp, ptr align 8 %6, i64 16, i1 false)
  %7 = add i32 %gp_offset4, 16
  store i32 %7, ptr %gp_offset_p3, align 16
  br label %vaarg.end12
vaarg.in_mem8:
  %overflow_arg_area_p9 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay2, i32 0, i32 2
  %overflow_arg_area10 = load ptr, ptr %overflow_arg_area_p9, align 8
  %8 = getelementptr inbounds i8, ptr %overflow_arg_area10, i32 15
  %overflow_arg_area10.aligned = call ptr @llvm.ptrmask.p0.i64(ptr %8, i64 -16)
  %overflow_arg_area.next11 = getelementptr i8, ptr %overflow_arg_area10.aligned, i32 16
  store ptr %overflow_arg_area.next11, ptr %overflow_arg_area_p9, align 8
  br label %vaarg.end12
vaarg.end12:
  %vaarg.addr13 = phi ptr [ %tmp, %vaarg.in_reg6 ], [ %overflow_arg_area10.aligned, %vaarg.in_mem8 ]
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %next, ptr align 16 %vaarg.addr13, i64 16, i1 false)
  %9 = load i64, ptr %number, align 8
  %mul = mul nsw i64 100, %9
  %first = getelementptr inbounds nuw %struct.pair, ptr %next, i32 0, i32 0
  %10 = load i64, ptr %first, align 16
  %mul14 = mul nsw i64 10, %10
  %add = add nsw i64 %mul, %mul14
  %second = getelementptr inbounds nuw %struct.pair, ptr %next, i32 0, i32 1
  %11 = load i64, ptr %second, align 8
  %add15 = add nsw i64 %add, %11
  store i64 %add15, ptr %number, align 8
  br label %while.cond, !llvm.loop !5
while.end:
  %12 = load i64, ptr %number, align 8
  %mul16 = mul nsw i64 10, %12
  %arraydecay17 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  %gp_offset_p18 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay17, i32 0, i32 0
  %gp_offset19 = load i32, ptr %gp_offset_p18, align 16
  %fits_in_gp20 = icmp ule i32 %gp_offset19, 40
  br i1 %fits_in_gp20, label %vaarg.in_reg21, label %vaarg.in_mem23
vaarg.in_reg21:
  %13 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay17, i32 0, i32 3
  %reg_save_area22 = load ptr, ptr %13, align 16
  %14 = getelementptr i8, ptr %reg_save_area22, i32 %gp_offset19
  %15 = add i32 %gp_offset19, 8
  store i32 %15, ptr %gp_offset_p18, align 16
  br label %vaarg.end27
vaarg.in_mem23:
  %overflow_arg_area_p24 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %arraydecay17, i32 0, i32 2
  %overflow_arg_area25 = load ptr, ptr %overflow_arg_area_p24, align 8
  %overflow_arg_area.next26 = getelementptr i8, ptr %overflow_arg_area25, i32 8
  store ptr %overflow_arg_area.next26, ptr %overflow_arg_area_p24, align 8
  br label %vaarg.end27
vaarg.end27:
  %vaarg.addr28 = phi ptr [ %14, %vaarg.in_reg21 ], [ %overflow_arg_area25, %vaarg.in_mem23 ]
  %16 = load i32, ptr %vaarg.addr28, align 4
  %conv29 = sext i32 %16 to i64
  %add30 = add nsw i64 %mul16, %conv29
  store i64 %add30, ptr %number, align 8
  %arraydecay31 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_end.p0(ptr %arraydecay31)
  %17 = load i64, ptr %number, align 8
  ret i64 %17
}
define dso_local void @many_numbers() #0 {
entry:
  call void (ptr, ...) @say(ptr noundef @.str, i32 noundef 1, double noundef 2.500000e+00, i32 noundef 3, double noundef 4.500000e+00, i32 noundef 5, double noundef 6.500000e+00, i32 noundef 7, double noundef 8.500000e+00, i32 noundef 9, double noundef 1.050000e+01, i32 noundef 11, double noundef 1.250000e+01, i32 noundef 13, double noundef 1.450000e+01, i32 noundef 15, double noundef 1.650000e+01, i32 noundef 17, double noundef 1.850000e+01, i32 noundef 19)
  ret void
}
define internal void @say(ptr noundef %format, ...) #0 {
entry:
  %format.addr = alloca ptr, align 8
  %list = alloca [1 x %struct.__va_list_tag], align 16
  store ptr %format, ptr %format.addr, align 8
  %arraydecay = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_start.p0(ptr %arraydecay)
  %0 = load ptr, ptr %format.addr, align 8
  %arraydecay1 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  %call = call i32 @vprintf(ptr noundef %0, ptr noundef %arraydecay1) #5
  %arraydecay2 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_end.p0(ptr %arraydecay2)
  ret void
}
declare void @llvm.va_start.p0(ptr) #1
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #2
declare ptr @llvm.ptrmask.p0.i64(ptr, i64) #3
declare void @llvm.va_end.p0(ptr) #1
declare i32 @vprintf(ptr noundef, ptr noundef) #4
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #4 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nounwind }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
