source_filename = "aggregates.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.anon = type { i64 }
%struct.link = type { ptr, ptr, ptr }
%struct.anon.0 = type <{ i8, i64 }>
%struct.pair = type { i64, i32 }
%struct.big = type { [5 x i64], i8 }
%union.anon = type { i32 }
@fields = dso_local global %struct.anon zeroinitializer, align 8
@numbers = dso_local global [6 x i32] [i32 1, i32 2, i32 0, i32 0, i32 50, i32 0], align 16
@.str = private unnamed_addr constant [6 x i8] c"first\00", align 1
@ring = dso_local global [2 x %struct.link] [%struct.link { ptr getelementptr (i8, ptr @.str, i64 2), ptr getelementptr (i8, ptr @numbers, i64 16), ptr getelementptr (i8, ptr @ring, i64 24) }, %struct.link { ptr @.str.1, ptr getelementptr (i8, ptr @numbers, i64 4), ptr @ring }], align 16
@.str.1 = private unnamed_addr constant [7 x i8] c"second\00", align 1
@address_as_number = dso_local global i64 ptrtoint (ptr getelementptr (i8, ptr @numbers, i64 4) to i64), align 8
@counter = dso_local global i32 10, align 4
@unaligned = dso_local global [2 x %struct.anon.0] [%struct.anon.0 <{ i8 1, i64 -2 }>, %struct.anon.0 <{ i8 3, i64 1099511627776 }>], align 16
@same_counter = dso_local alias i32, ptr @counter
@same_bump = dso_local alias i32 (i32), ptr @bump
define dso_local { i64, i32 } @swap(i64 %p.coerce0, i32 %p.coerce1) #0 {
entry:
  %retval = alloca %struct.pair, align 8
  %p = alloca %struct.pair, align 8
  %0 = getelementptr inbounds nuw { i64, i32 }, ptr %p, i32 0, i32 0
  store i64 %p.coerce0, ptr %0, align 8
  %1 = getelementptr inbounds nuw { i64, i32 }, ptr %p, i32 0, i32 1
  store i32 %p.coerce1, ptr %1, align 8
  %first = getelementptr inbounds nuw %struct.pair, ptr %retval, i32 0, i32 0
  %second = getelementptr inbounds nuw %struct.pair, ptr %p, i32 0, i32 1
  %2 = load i32, ptr %second, align 8
  %conv = sext i32 %2 to i64
  store i64 %conv, ptr %first, align 8
  %second1 = getelementptr inbounds nuw %struct.pair, ptr %retval, i32 0, i32 1
  %first2 = getelementptr inbounds nuw %struct.pair, ptr %p, i32 0, i32 0
  %3 = load i64, ptr %first2, align 8
  %conv3 = trunc i64 %3 to i32
  store i32 %conv3, ptr %second1, align 8
  %4 = getelementptr i8, ptr %retval, i64 12
  call void @llvm.memset.p0.i64(ptr align 4 %4, i8 0, i64 4, i1 false)
  %5 = load { i64, i32 }, ptr %retval, align 8
  ret { i64, i32 } %5
}
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #1
define dso_local i64 @in_registers(i32 noundef %a, i32 noundef %b) #0 {
entry:
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  %swapped = alloca %struct.pair, align 8
  %.compoundliteral = alloca %struct.pair, align 8
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %first = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral, i32 0, i32 0
  %0 = load i32, ptr %a.addr, align 4
  %conv = sext i32 %0 to i64
  store i64 %conv, ptr %first, align 8
  %second = getelementptr inbounds nuw %struct.pair, ptr %.compoundliteral, i32 0, i32 1
  %1 = load i32, ptr %b.addr, align 4
  store i32 %1, ptr %second, align 8
  %2 = getelementptr i8, ptr %.compoundliteral, i64 12
  call void @llvm.memset.p0.i64(ptr align 4 %2, i8 0, i64 4, i1 false)
  %3 = getelementptr inbounds nuw { i64, i32 }, ptr %.compoundliteral, i32 0, i32 0
  %4 = load i64, ptr %3, align 8
  %5 = getelementptr inbounds nuw { i64, i32 }, ptr %.compoundliteral, i32 0, i32 1
  %6 = load i32, ptr %5, align 8
  %call = call { i64, i32 } @swap(i64 %4, i32 %6)
  %7 = getelementptr inbounds nuw { i64, i32 }, ptr %swapped, i32 0, i32 0
  %8 = extractvalue { i64, i32 } %call, 0
  store i64 %8, ptr %7, align 8
  %9 = getelementptr inbounds nuw { i64, i32 }, ptr %swapped, i32 0, i32 1
  %10 = extractvalue { i64, i32 } %call, 1
  store i32 %10, ptr %9, align 8
  %first1 = getelementptr inbounds nuw %struct.pair, ptr %swapped, i32 0, i32 0
  %11 = load i64, ptr %first1, align 8
  %mul = mul nsw i64 100, %11
  %second2 = getelementptr inbounds nuw %struct.pair, ptr %swapped, i32 0, i32 1
  %12 = load i32, ptr %second2, align 8
  %conv3 = sext i32 %12 to i64
  %add = add nsw i64 %mul, %conv3
  ret i64 %add
}
define dso_local void @doubled(ptr dead_on_unwind noalias writable sret(%struct.big) align 8 %agg.result, ptr noundef byval(%struct.big) align 8 %copy) #0 {
entry:
  %i = alloca i32, align 4
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %cmp = icmp slt i32 %0, 5
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %items = getelementptr inbounds nuw %struct.big, ptr %copy, i32 0, i32 0
  %1 = load i32, ptr %i, align 4
  %idxprom = sext i32 %1 to i64
  %arrayidx = getelementptr inbounds [5 x i64], ptr %items, i64 0, i64 %idxprom
  %2 = load i64, ptr %arrayidx, align 8
  %mul = mul nsw i64 %2, 2
  store i64 %mul, ptr %arrayidx, align 8
  br label %for.inc
for.inc:
  %3 = load i32, ptr %i, align 4
  %inc = add nsw i32 %3, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  %tag = getelementptr inbounds nuw %struct.big, ptr %copy, i32 0, i32 1
  %4 = load i8, ptr %tag, align 8
  %inc1 = add i8 %4, 1
  store i8 %inc1, ptr %tag, align 8
  call void @llvm.memcpy.p0.p0.i64(ptr align 8 %agg.result, ptr align 8 %copy, i64 48, i1 false)
  ret void
}
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #2
define dso_local i64 @by_value(i64 noundef %n) #0 {
entry:
  %n.addr = alloca i64, align 8
  %original = alloca %struct.big, align 8
  %result = alloca %struct.big, align 8
  store i64 %n, ptr %n.addr, align 8
  %items = getelementptr inbounds nuw %struct.big, ptr %original, i32 0, i32 0
  %0 = load i64, ptr %n.addr, align 8
  store i64 %0, ptr %items, align 8
  %arrayinit.element = getelementptr inbounds i64, ptr %items, i64 1
  store i64 2, ptr %arrayinit.element, align 8
  %arrayinit.element1 = getelementptr inbounds i64, ptr %items, i64 2
  store i64 3, ptr %arrayinit.element1, align 8
  %arrayinit.element2 = getelementptr inbounds i64, ptr %items, i64 3
  store i64 4, ptr %arrayinit.element2, align 8
  %arrayinit.element3 = getelementptr inbounds i64, ptr %items, i64 4
  %1 = load i64, ptr %n.addr, align 8
  %add = add nsw i64 %1, 1
  store i64 %add, ptr %arrayinit.element3, align 8
  %tag = getelementptr inbounds nuw %struct.big, ptr %original, i32 0, i32 1
  store i8 97, ptr %tag, align 8
  %2 = getelementptr i8, ptr %original, i64 41
  call void @llvm.memset.p0.i64(ptr align 1 %2, i8 0, i64 7, i1 false)
  call void @doubled(ptr dead_on_unwind writable sret(%struct.big) align 8 %result, ptr noundef byval(%struct.big) align 8 %original)
  %items4 = getelementptr inbounds nuw %struct.big, ptr %original, i32 0, i32 0
  %arrayidx = getelementptr inbounds [5 x i64], ptr %items4, i64 0, i64 4
  %3 = load i64, ptr %arrayidx, align 8
  %items5 = getelementptr inbounds nuw %struct.big, ptr %result, i32 0, i32 0
  %arrayidx6 = getelementptr inbounds [5 x i64], ptr %items5, i64 0, i64 4
  %4 = load i64, ptr %arrayidx6, align 8
  %mul = mul nsw i64 100, %4
  %add7 = add nsw i64 %3, %mul
  %tag8 = getelementptr inbounds nuw %struct.big, ptr %result, i32 0, i32 1
  %5 = load i8, ptr %tag8, align 8
  %conv = sext i8 %5 to i32
  %tag9 = getelementptr inbounds nuw %struct.big, ptr %original, i32 0, i32 1
  %6 = load i8, ptr %tag9, align 8
  %conv10 = sext i8 %6 to i32
  %sub = sub nsw i32 %conv, %conv10
  %mul11 = mul nsw i32 10000, %sub
  %conv12 = sext i32 %mul11 to i64
  %add13 = add nsw i64 %add7, %conv12
  ret i64 %add13
}
define dso_local i64 @bit_fields(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %1 = zext i32 %0 to i64
  %bf.load = load i64, ptr @fields, align 8
  %bf.value = and i64 %1, 7
  %bf.clear = and i64 %bf.load, -8
  %bf.set = or i64 %bf.clear, %bf.value
  store i64 %bf.set, ptr @fields, align 8
  %bf.result.cast = trunc i64 %bf.value to i32
  %2 = load i32, ptr %n.addr, align 4
  %3 = zext i32 %2 to i64
  %bf.load1 = load i64, ptr @fields, align 8
  %bf.value2 = and i64 %3, 2047
  %bf.shl = shl i64 %bf.value2, 3
  %bf.clear3 = and i64 %bf.load1, -16377
  %bf.set4 = or i64 %bf.clear3, %bf.shl
  store i64 %bf.set4, ptr @fields, align 8
  %bf.result.shl = shl i64 %bf.value2, 53
  %bf.result.ashr = ashr i64 %bf.result.shl, 53
  %bf.result.cast5 = trunc i64 %bf.result.ashr to i32
  %4 = load i32, ptr %n.addr, align 4
  %conv = zext i32 %4 to i64
  %not = xor i64 %conv, -1
  %bf.load6 = load i64, ptr @fields, align 8
  %bf.value7 = and i64 %not, 137438953471
  %bf.shl8 = shl i64 %bf.value7, 14
  %bf.clear9 = and i64 %bf.load6, -2251799813668865
  %bf.set10 = or i64 %bf.clear9, %bf.shl8
  store i64 %bf.set10, ptr @fields, align 8
  %bf.load11 = load i64, ptr @fields, align 8
  %bf.clear12 = and i64 %bf.load11, 7
  %bf.cast = trunc i64 %bf.clear12 to i32
  %bf.load13 = load i64, ptr @fields, align 8
  %bf.shl14 = shl i64 %bf.load13, 50
  %bf.ashr = ashr i64 %bf.shl14, 53
  %bf.cast15 = trunc i64 %bf.ashr to i32
  %add = add nsw i32 %bf.cast, %bf.cast15
  %conv16 = sext i32 %add to i64
  %bf.load17 = load i64, ptr @fields, align 8
  %bf.lshr = lshr i64 %bf.load17, 14
  %bf.clear18 = and i64 %bf.lshr, 137438953471
  %add19 = add i64 %conv16, %bf.clear18
  ret i64 %add19
}
define dso_local zeroext i8 @low_byte(i32 noundef %word) #0 {
entry:
  %word.addr = alloca i32, align 4
  %both = alloca %union.anon, align 4
  store i32 %word, ptr %word.addr, align 4
  %0 = load i32, ptr %word.addr, align 4
  store i32 %0, ptr %both, align 4
  %arrayidx = getelementptr inbounds [4 x i8], ptr %both, i64 0, i64 0
  %1 = load volatile i8, ptr %arrayidx, align 4
  ret i8 %1
}
define dso_local i64 @walk_initialisers() #0 {
entry:
  %sum = alloca i64, align 8
  %at = alloca ptr, align 8
  %i = alloca i32, align 4
  %0 = load i64, ptr @address_as_number, align 8
  %1 = inttoptr i64 %0 to ptr
  %2 = load i32, ptr %1, align 4
  %conv = sext i32 %2 to i64
  store i64 %conv, ptr %sum, align 8
  store ptr @ring, ptr %at, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %3 = load i32, ptr %i, align 4
  %cmp = icmp slt i32 %3, 3
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %4 = load i64, ptr %sum, align 8
  %mul = mul nsw i64 1000, %4
  %5 = load ptr, ptr %at, align 8
  %name = getelementptr inbounds nuw %struct.link, ptr %5, i32 0, i32 0
  %6 = load ptr, ptr %name, align 8
  %arrayidx = getelementptr inbounds i8, ptr %6, i64 0
  %7 = load i8, ptr %arrayidx, align 1
  %conv2 = sext i8 %7 to i64
  %add = add nsw i64 %mul, %conv2
  %8 = load ptr, ptr %at, align 8
  %number = getelementptr inbounds nuw %struct.link, ptr %8, i32 0, i32 1
  %9 = load ptr, ptr %number, align 8
  %10 = load i32, ptr %9, align 4
  %conv3 = sext i32 %10 to i64
  %add4 = add nsw i64 %add, %conv3
  store i64 %add4, ptr %sum, align 8
  br label %for.inc
for.inc:
  %11 = load i32, ptr %i, align 4
  %inc = add nsw i32 %11, 1
  store i32 %inc, ptr %i, align 4
  %12 = load ptr, ptr %at, align 8
  %next = getelementptr inbounds nuw %struct.link, ptr %12, i32 0, i32 2
  %13 = load ptr, ptr %next, align 8
  store ptr %13, ptr %at, align 8
  br label %for.cond, !llvm.loop !7
for.end:
  %14 = load i64, ptr %sum, align 8
  ret i64 %14
}
define dso_local i32 @bump(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %1 = load i32, ptr @counter, align 4
  %add = add nsw i32 %1, %0
  store i32 %add, ptr @counter, align 4
  ret i32 %add
}
define dso_local i32 @through_alias(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  %bumped = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %call = call i32 @same_bump(i32 noundef %0)
  store i32 %call, ptr %bumped, align 4
  %1 = load i32, ptr %bumped, align 4
  %2 = load volatile i32, ptr @same_counter, align 4
  %mul = mul nsw i32 %1, %2
  ret i32 %mul
}
define dso_local i64 @packed_sum(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %conv = sext i32 %0 to i64
  %1 = load i64, ptr getelementptr inbounds nuw (%struct.anon.0, ptr @unaligned, i32 0, i32 1), align 1
  %add = add nsw i64 %1, %conv
  store i64 %add, ptr getelementptr inbounds nuw (%struct.anon.0, ptr @unaligned, i32 0, i32 1), align 1
  %2 = load i64, ptr getelementptr inbounds nuw (%struct.anon.0, ptr @unaligned, i32 0, i32 1), align 1
  %3 = load i64, ptr getelementptr inbounds nuw (%struct.anon.0, ptr getelementptr inbounds ([2 x %struct.anon.0], ptr @unaligned, i64 0, i64 1), i32 0, i32 1), align 1
  %add1 = add nsw i64 %2, %3
  %4 = load i8, ptr getelementptr inbounds ([2 x %struct.anon.0], ptr @unaligned, i64 0, i64 1), align 1
  %conv2 = sext i8 %4 to i64
  %add3 = add nsw i64 %add1, %conv2
  ret i64 %add3
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #2 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
!7 = distinct !{!7, !6}
