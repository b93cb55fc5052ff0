source_filename = "targets.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
%struct.entry = type { i8, ptr, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = dso_local global i32 10, align 4
@values = dso_local global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = dso_local global [3 x { i8, [7 x i8], ptr, i64 }] [{ i8, [7 x i8], ptr, i64 } { i8 1, [7 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [7 x i8], ptr, i64 } { i8 3, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [7 x i8], ptr, i64 } { i8 5, [7 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 16
define dso_local i64 @many_arguments(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %1 = load i32, ptr %n.addr, align 4
  %conv = sitofp i32 %1 to double
  %mul = fmul double 2.500000e+00, %conv
  %call = call i64 (ptr, ...) @mix_twice(ptr noundef @.str, i32 noundef %0, i64 noundef 1099511627776, double noundef %mul, ptr noundef @.str.1, i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9)
  ret i64 %call
}
define internal i64 @mix_twice(ptr noundef %kinds, ...) #0 {
entry:
  %kinds.addr = alloca ptr, align 8
  %list = alloca [1 x %struct.__va_list_tag], align 16
  %copy = alloca [1 x %struct.__va_list_tag], align 16
  %sum = alloca i64, align 8
  store ptr %kinds, ptr %kinds.addr, align 8
  %arraydecay = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_start.p0(ptr %arraydecay)
  %arraydecay1 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %copy, i64 0, i64 0
  %arraydecay2 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_copy.p0(ptr %arraydecay1, ptr %arraydecay2)
  %0 = load ptr, ptr %kinds.addr, align 8
  %arraydecay3 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  %call = call i64 @mix(ptr noundef %0, ptr noundef %arraydecay3)
  %1 = load ptr, ptr %kinds.addr, align 8
  %arraydecay4 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %copy, i64 0, i64 0
  %call5 = call i64 @mix(ptr noundef %1, ptr noundef %arraydecay4)
  %add = add nsw i64 %call, %call5
  store i64 %add, ptr %sum, align 8
  %arraydecay6 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %copy, i64 0, i64 0
  call void @llvm.va_end.p0(ptr %arraydecay6)
  %arraydecay7 = getelementptr inbounds [1 x %struct.__va_list_tag], ptr %list, i64 0, i64 0
  call void @llvm.va_end.p0(ptr %arraydecay7)
  %2 = load i64, ptr %sum, align 8
  ret i64 %2
}
define dso_local i32 @triangle(i32 noundef %rows) #0 {
entry:
  %rows.addr = alloca i32, align 4
  %sum = alloca i32, align 4
  %row = alloca i32, align 4
  %saved_stack = alloca ptr, align 8
  %__vla_expr0 = alloca i64, align 8
  %i = alloca i32, align 4
  store i32 %rows, ptr %rows.addr, align 4
  store i32 0, ptr %sum, align 4
  store i32 1, ptr %row, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %row, align 4
  %1 = load i32, ptr %rows.addr, align 4
  %cmp = icmp sle i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end13
for.body:
  %2 = load i32, ptr %row, align 4
  %3 = zext i32 %2 to i64
  %4 = call ptr @llvm.stacksave.p0()
  store ptr %4, ptr %saved_stack, align 8
  %vla = alloca i16, i64 %3, align 16
  store i64 %3, ptr %__vla_expr0, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond1
for.cond1:
  %5 = load i32, ptr %i, align 4
  %6 = load i32, ptr %row, align 4
  %cmp2 = icmp slt i32 %5, %6
  br i1 %cmp2, label %for.body3, label %for.end
for.body3:
  %7 = load i32, ptr %row, align 4
  %8 = load i32, ptr %i, align 4
  %mul = mul nsw i32 %7, %8
  %conv = trunc i32 %mul to i16
  %9 = load i32, ptr %i, align 4
  %idxprom = sext i32 %9 to i64
  %arrayidx = getelementptr inbounds i16, ptr %vla, i64 %idxprom
  store volatile i16 %conv, ptr %arrayidx, align 2
  br label %for.inc
for.inc:
  %10 = load i32, ptr %i, align 4
  %inc = add nsw i32 %10, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond1, !llvm.loop !5
for.end:
  %11 = load i32, ptr %row, align 4
  %sub = sub nsw i32 %11, 1
  %idxprom4 = sext i32 %sub to i64
  %arrayidx5 = getelementptr inbounds i16, ptr %vla, i64 %idxprom4
  %12 = load volatile i16, ptr %arrayidx5, align 2
  %conv6 = sext i16 %12 to i32
  %13 = load i32, ptr %row, align 4
  %div = sdiv i32 %13, 2
  %idxprom7 = sext i32 %div to i64
  %arrayidx8 = getelementptr inbounds i16, ptr %vla, i64 %idxprom7
  %14 = load volatile i16, ptr %arrayidx8, align 2
  %conv9 = sext i16 %14 to i32
  %add = add nsw i32 %conv6, %conv9
  %15 = load i32, ptr %sum, align 4
  %add10 = add nsw i32 %15, %add
  store i32 %add10, ptr %sum, align 4
  %16 = load ptr, ptr %saved_stack, align 8
  call void @llvm.stackrestore.p0(ptr %16)
  br label %for.inc11
for.inc11:
  %17 = load i32, ptr %row, align 4
  %inc12 = add nsw i32 %17, 1
  store i32 %inc12, ptr %row, align 4
  br label %for.cond, !llvm.loop !7
for.end13:
  %18 = load i32, ptr %sum, align 4
  ret i32 %18
}
declare ptr @llvm.stacksave.p0() #1
declare void @llvm.stackrestore.p0(ptr) #1
define dso_local i32 @atomics(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %expected = alloca i32, align 4
  %old = alloca i32, align 4
  %.atomictmp = alloca i32, align 4
  %atomic-temp = alloca i32, align 4
  %missed = alloca i32, align 4
  %.atomictmp1 = alloca i32, align 4
  %cmpxchg.bool = alloca i8, align 1
  %hit = alloca i32, align 4
  %.atomictmp2 = alloca i32, align 4
  %cmpxchg.bool3 = alloca i8, align 1
  %.atomictmp9 = alloca i32, align 4
  %atomic-temp10 = alloca i32, align 4
  %.atomictmp11 = alloca i32, align 4
  %atomic-temp12 = alloca i32, align 4
  %.atomictmp15 = alloca i32, align 4
  %atomic-temp16 = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  store i32 0, ptr %expected, align 4
  %0 = load i32, ptr %n.addr, align 4
  store i32 %0, ptr %.atomictmp, align 4
  %1 = load i32, ptr %.atomictmp, align 4
  %2 = atomicrmw add ptr @shared, i32 %1 seq_cst, align 4
  store i32 %2, ptr %atomic-temp, align 4
  %3 = load i32, ptr %atomic-temp, align 4
  store i32 %3, ptr %old, align 4
  store i32 1, ptr %.atomictmp1, align 4
  %4 = load i32, ptr %expected, align 4
  %5 = load i32, ptr %.atomictmp1, align 4
  %6 = cmpxchg ptr @shared, i32 %4, i32 %5 seq_cst seq_cst, align 4
  %7 = extractvalue { i32, i1 } %6, 0
  %8 = extractvalue { i32, i1 } %6, 1
  br i1 %8, label %cmpxchg.continue, label %cmpxchg.store_expected
cmpxchg.store_expected:
  store i32 %7, ptr %expected, align 4
  br label %cmpxchg.continue
cmpxchg.continue:
  %storedv = zext i1 %8 to i8
  store i8 %storedv, ptr %cmpxchg.bool, align 1
  %9 = load i8, ptr %cmpxchg.bool, align 1
  %loadedv = trunc i8 %9 to i1
  %conv = zext i1 %loadedv to i32
  store i32 %conv, ptr %missed, align 4
  store i32 99, ptr %.atomictmp2, align 4
  %10 = load i32, ptr %expected, align 4
  %11 = load i32, ptr %.atomictmp2, align 4
  %12 = cmpxchg ptr @shared, i32 %10, i32 %11 seq_cst seq_cst, align 4
  %13 = extractvalue { i32, i1 } %12, 0
  %14 = extractvalue { i32, i1 } %12, 1
  br i1 %14, label %cmpxchg.continue5, label %cmpxchg.store_expected4
cmpxchg.store_expected4:
  store i32 %13, ptr %expected, align 4
  br label %cmpxchg.continue5
cmpxchg.continue5:
  %storedv6 = zext i1 %14 to i8
  store i8 %storedv6, ptr %cmpxchg.bool3, align 1
  %15 = load i8, ptr %cmpxchg.bool3, align 1
  %loadedv7 = trunc i8 %15 to i1
  %conv8 = zext i1 %loadedv7 to i32
  store i32 %conv8, ptr %hit, align 4
  fence seq_cst
  store i32 15, ptr %.atomictmp9, align 4
  %16 = load i32, ptr %.atomictmp9, align 4
  %17 = atomicrmw nand ptr @shared, i32 %16 monotonic, align 4
  store i32 %17, ptr %atomic-temp10, align 4
  %18 = load i32, ptr %atomic-temp10, align 4
  store i32 -9, ptr %.atomictmp11, align 4
  %19 = load i32, ptr %.atomictmp11, align 4
  %20 = atomicrmw max ptr @shared, i32 %19 monotonic, align 4
  store i32 %20, ptr %atomic-temp12, align 4
  %21 = load i32, ptr %atomic-temp12, align 4
  %22 = load i32, ptr %old, align 4
  %23 = load i32, ptr %missed, align 4
  %mul = mul nsw i32 100, %23
  %add = add nsw i32 %22, %mul
  %24 = load i32, ptr %hit, align 4
  %mul13 = mul nsw i32 1000, %24
  %add14 = add nsw i32 %add, %mul13
  store i32 0, ptr %.atomictmp15, align 4
  %25 = load i32, ptr %.atomictmp15, align 4
  %26 = atomicrmw xchg ptr @shared, i32 %25 seq_cst, align 4
  store i32 %26, ptr %atomic-temp16, align 4
  %27 = load i32, ptr %atomic-temp16, align 4
  %mul17 = mul nsw i32 10000, %27
  %add18 = add nsw i32 %add14, %mul17
  %28 = load i32, ptr %expected, align 4
  %add19 = add nsw i32 %add18, %28
  ret i32 %add19
}
define dso_local i64 @from_table(i32 noundef %i) #0 {
entry:
  %i.addr = alloca i32, align 4
  store i32 %i, ptr %i.addr, align 4
  %0 = load i32, ptr %i.addr, align 4
  %idxprom = sext i32 %0 to i64
  %arrayidx = getelementptr inbounds [3 x %struct.entry], ptr @entries, i64 0, i64 %idxprom
  %tag = getelementptr inbounds nuw %struct.entry, ptr %arrayidx, i32 0, i32 0
  %1 = load i8, ptr %tag, align 8
  %conv = sext i8 %1 to i32
  %2 = load i32, ptr %i.addr, align 4
  %idxprom1 = sext i32 %2 to i64
  %arrayidx2 = getelementptr inbounds [3 x %struct.entry], ptr @entries, i64 0, i64 %idxprom1
  %value = getelementptr inbounds nuw %struct.entry, ptr %arrayidx2, i32 0, i32 1
  %3 = load ptr, ptr %value, align 8
  %4 = load i16, ptr %3, align 2
  %conv3 = sext i16 %4 to i32
  %add = add nsw i32 %conv, %conv3
  %conv4 = sext i32 %add to i64
  %5 = load i32, ptr %i.addr, align 4
  %idxprom5 = sext i32 %5 to i64
  %arrayidx6 = getelementptr inbounds [3 x %struct.entry], ptr @entries, i64 0, i64 %idxprom5
  %wide = getelementptr inbounds nuw %struct.entry, ptr %arrayidx6, i32 0, i32 2
  %6 = load i64, ptr %wide, align 8
  %add7 = add nsw i64 %conv4, %6
  ret i64 %add7
}
declare void @llvm.va_start.p0(ptr) #1
declare void @llvm.va_copy.p0(ptr, ptr) #1
define internal i64 @mix(ptr noundef %kinds, ptr noundef %list) #0 {
entry:
  %kinds.addr = alloca ptr, align 8
  %list.addr = alloca ptr, align 8
  %sum = alloca i64, align 8
  store ptr %kinds, ptr %kinds.addr, align 8
  store ptr %list, ptr %list.addr, align 8
  store i64 0, ptr %sum, align 8
  br label %for.cond
for.cond:
  %0 = load ptr, ptr %kinds.addr, align 8
  %1 = load i8, ptr %0, align 1
  %tobool = icmp ne i8 %1, 0
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %2 = load i64, ptr %sum, align 8
  %mul = mul nsw i64 %2, 3
  store i64 %mul, ptr %sum, align 8
  %3 = load ptr, ptr %kinds.addr, align 8
  %4 = load i8, ptr %3, align 1
  %conv = sext i8 %4 to i32
  %cmp = icmp eq i32 %conv, 105
  br i1 %cmp, label %if.then, label %if.end
if.then:
  %5 = load ptr, ptr %list.addr, align 8
  %gp_offset_p = getelementptr inbounds nuw %struct.__va_list_tag, ptr %5, i32 0, i32 0
  %gp_offset = load i32, ptr %gp_offset_p, align 8
  %fits_in_gp = icmp ule i32 %gp_offset, 40
  br i1 %fits_in_gp, label %vaarg.in_reg, label %vaarg.in_mem
vaarg.in_reg:
  %6 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %5, i32 0, i32 3
  %reg_save_area = load ptr, ptr %6, align 8
  %7 = getelementptr i8, ptr %reg_save_area, i32 %gp_offset
  %8 = add i32 %gp_offset, 8
  store i32 %8, ptr %gp_offset_p, align 8
  br label %vaarg.end
vaarg.in_mem:
  %overflow_arg_area_p = getelementptr inbounds nuw %struct.__va_list_tag, ptr %5, i32 0, i32 2
  %overflow_arg_area = load ptr, ptr %overflow_arg_area_p, align 8
  %overflow_arg_area.next = getelementptr i8, ptr %overflow_arg_area, i32 8
  store ptr %overflow_arg_area.next, ptr %overflow_arg_area_p, align 8
  br label %vaarg.end
vaarg.end:
  %vaarg.addr = phi ptr [ %7, %vaarg.in_reg ], [ %overflow_arg_area, %vaarg.in_mem ]
  %9 = load i32, ptr %vaarg.addr, align 4
  %conv2 = sext i32 %9 to i64
  %10 = load i64, ptr %sum, align 8
  %add = add nsw i64 %10, %conv2
  store i64 %add, ptr %sum, align 8
  br label %if.end
if.end:
  %11 = load ptr, ptr %kinds.addr, align 8
  %12 = load i8, ptr %11, align 1
  %conv3 = sext i8 %12 to i32
  %cmp4 = icmp eq i32 %conv3, 108
  br i1 %cmp4, label %if.then6, label %if.end19
if.then6:
  %13 = load ptr, ptr %list.addr, align 8
  %gp_offset_p7 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %13, i32 0, i32 0
  %gp_offset8 = load i32, ptr %gp_offset_p7, align 8
  %fits_in_gp9 = icmp ule i32 %gp_offset8, 40
  br i1 %fits_in_gp9, label %vaarg.in_reg10, label %vaarg.in_mem12
vaarg.in_reg10:
  %14 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %13, i32 0, i32 3
  %reg_save_area11 = load ptr, ptr %14, align 8
  %15 = getelementptr i8, ptr %reg_save_area11, i32 %gp_offset8
  %16 = add i32 %gp_offset8, 8
  store i32 %16, ptr %gp_offset_p7, align 8
  br label %vaarg.end16
vaarg.in_mem12:
  %overflow_arg_area_p13 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %13, i32 0, i32 2
  %overflow_arg_area14 = load ptr, ptr %overflow_arg_area_p13, align 8
  %overflow_arg_area.next15 = getelementptr i8, ptr %overflow_arg_area14, i32 8
  store ptr %overflow_arg_area.next15, ptr %overflow_arg_area_p13, align 8
  br label %vaarg.end16
vaarg.end16:
  %vaarg.addr17 = phi ptr [ %15, %vaarg.in_reg10 ], [ %overflow_arg_area14, %vaarg.in_mem12 ]
  %17 = load i64, ptr %vaarg.addr17, align 8
  %18 = load i64, ptr %sum, align 8
  %add18 = add nsw i64 %18, %17
  store i64 %add18, ptr %sum, align 8
  br label %if.end19
if.end19:
  %19 = load ptr, ptr %kinds.addr, align 8
  %20 = load i8, ptr %19, align 1
  %conv20 = sext i8 %20 to i32
  %cmp21 = icmp eq i32 %conv20, 100
  br i1 %cmp21, label %if.then23, label %if.end34
if.then23:
  %21 = load ptr, ptr %list.addr, align 8
  %fp_offset_p = getelementptr inbounds nuw %struct.__va_list_tag, ptr %21, i32 0, i32 1
  %fp_offset = load i32, ptr %fp_offset_p, align 4
  %fits_in_fp = icmp ule i32 %fp_offset, 160
  br i1 %fits_in_fp, label %vaarg.in_reg24, label %vaarg.in_mem26
vaarg.in_reg24:
  %22 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %21, i32 0, i32 3
  %reg_save_area25 = load ptr, ptr %22, align 8
  %23 = getelementptr i8, ptr %reg_save_area25, i32 %fp_offset
  %24 = add i32 %fp_offset, 16
  store i32 %24, ptr %fp_offset_p, align 4
  br label %vaarg.end30
vaarg.in_mem26:
  %overflow_arg_area_p27 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %21, i32 0, i32 2
  %overflow_arg_area28 = load ptr, ptr %overflow_arg_area_p27, align 8
  %overflow_arg_area.next29 = getelementptr i8, ptr %overflow_arg_area28, i32 8
  store ptr %overflow_arg_area.next29, ptr %overflow_arg_area_p27, align 8
  br label %vaarg.end30
vaarg.end30:
  %vaarg.addr31 = phi ptr [ %23, %vaarg.in_reg24 ], [ %overflow_arg_area28, %vaarg.in_mem26 ]
  %25 = load double, ptr %vaarg.addr31, align 8
  %conv32 = fptosi double %25 to i64
  %26 = load i64, ptr %sum, align 8
  %add33 = add nsw i64 %26, %conv32
  store i64 %add33, ptr %sum, align 8
  br label %if.end34
if.end34:
  %27 = load ptr, ptr %kinds.addr, align 8
  %28 = load i8, ptr %27, align 1
  %conv35 = sext i8 %28 to i32
  %cmp36 = icmp eq i32 %conv35, 115
  br i1 %cmp36, label %if.then38, label %if.end52
if.then38:
  %29 = load ptr, ptr %list.addr, align 8
  %gp_offset_p39 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %29, i32 0, i32 0
  %gp_offset40 = load i32, ptr %gp_offset_p39, align 8
  %fits_in_gp41 = icmp ule i32 %gp_offset40, 40
  br i1 %fits_in_gp41, label %vaarg.in_reg42, label %vaarg.in_mem44
vaarg.in_reg42:
  %30 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %29, i32 0, i32 3
  %reg_save_area43 = load ptr, ptr %30, align 8
  %31 = getelementptr i8, ptr %reg_save_area43, i32 %gp_offset40
  %32 = add i32 %gp_offset40, 8
  store i32 %32, ptr %gp_offset_p39, align 8
  br label %vaarg.end48
vaarg.in_mem44:
  %overflow_arg_area_p45 = getelementptr inbounds nuw %struct.__va_list_tag, ptr %29, i32 0, i32 2
  %overflow_arg_area46 = load ptr, ptr %overflow_arg_area_p45, align 8
  %overflow_arg_area.next47 = getelementptr i8, ptr %overflow_arg_area46, i32 8
  store ptr %overflow_arg_area.next47, ptr %overflow_arg_area_p45, align 8
  br label %vaarg.end48
vaarg.end48:
  %vaarg.addr49 = phi ptr [ %31, %vaarg.in_reg42 ], [ %overflow_arg_area46, %vaarg.in_mem44 ]
  %33 = load ptr, ptr %vaarg.addr49, align 8
  %34 = load i8, ptr %33, align 1
  %conv50 = sext i8 %34 to i64
  %35 = load i64, ptr %sum, align 8
  %add51 = add nsw i64 %35, %conv50
  store i64 %add51, ptr %sum, align 8
  br label %if.end52
if.end52:
  br label %for.inc
for.inc:
  %36 = load ptr, ptr %kinds.addr, align 8
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %36, i32 1
  store ptr %incdec.ptr, ptr %kinds.addr, align 8
  br label %for.cond, !llvm.loop !8
for.end:
  %37 = load i64, ptr %sum, align 8
  ret i64 %37
}
declare void @llvm.va_end.p0(ptr) #1
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
!8 = distinct !{!8, !6}
