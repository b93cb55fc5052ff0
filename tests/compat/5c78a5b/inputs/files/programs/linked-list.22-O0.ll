source_filename = "linked-list.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.node = type { i32, ptr }
define dso_local ptr @reverse(ptr noundef %list) #0 {
entry:
  %list.addr = alloca ptr, align 8
  %done = alloca ptr, align 8
  %rest = alloca ptr, align 8
  store ptr %list, ptr %list.addr, align 8
  store ptr null, ptr %done, align 8
  br label %while.cond
while.cond:
  %0 = load ptr, ptr %list.addr, align 8
  %tobool = icmp ne ptr %0, null
  br i1 %tobool, label %while.body, label %while.end
while.body:
  %1 = load ptr, ptr %list.addr, align 8
  %next = getelementptr inbounds nuw %struct.node, ptr %1, i32 0, i32 1
  %2 = load ptr, ptr %next, align 8
  store ptr %2, ptr %rest, align 8
  %3 = load ptr, ptr %done, align 8
  %4 = load ptr, ptr %list.addr, align 8
  %next1 = getelementptr inbounds nuw %struct.node, ptr %4, i32 0, i32 1
  store ptr %3, ptr %next1, align 8
  %5 = load ptr, ptr %list.addr, align 8
  store ptr %5, ptr %done, align 8
  %6 = load ptr, ptr %rest, align 8
  store ptr %6, ptr %list.addr, align 8
  br label %while.cond, !llvm.loop !5
while.end:
  %7 = load ptr, ptr %done, align 8
  ret ptr %7
}
define dso_local i64 @reversed_digits(i32 noundef %size) #0 {
entry:
  %size.addr = alloca i32, align 4
  %nodes = alloca [9 x %struct.node], align 16
  %list = alloca ptr, align 8
  %i = alloca i32, align 4
  %.compoundliteral = alloca %struct.node, align 8
  %number = alloca i64, align 8
  store i32 %size, ptr %size.addr, align 4
  store ptr null, ptr %list, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %0 = load i32, ptr %i, align 4
  %1 = load i32, ptr %size.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %2 = load i32, ptr %i, align 4
  %idxprom = sext i32 %2 to i64
  %arrayidx = getelementptr inbounds [9 x %struct.node], ptr %nodes, i64 0, i64 %idxprom
  %value = getelementptr inbounds nuw %struct.node, ptr %.compoundliteral, i32 0, i32 0
  %3 = load i32, ptr %i, align 4
  %add = add nsw i32 %3, 1
  store i32 %add, ptr %value, align 8
  %4 = getelementptr i8, ptr %.compoundliteral, i64 4
  call void @llvm.memset.p0.i64(ptr align 4 %4, i8 0, i64 4, i1 false)
  %next = getelementptr inbounds nuw %struct.node, ptr %.compoundliteral, i32 0, i32 1
  %5 = load ptr, ptr %list, align 8
  store ptr %5, ptr %next, align 8
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %arrayidx, ptr align 8 %.compoundliteral, i64 16, i1 false)
  %6 = load i32, ptr %i, align 4
  %idxprom1 = sext i32 %6 to i64
  %arrayidx2 = getelementptr inbounds [9 x %struct.node], ptr %nodes, i64 0, i64 %idxprom1
  store ptr %arrayidx2, ptr %list, align 8
  br label %for.inc
for.inc:
  %7 = load i32, ptr %i, align 4
  %inc = add nsw i32 %7, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !7
for.end:
  store i64 0, ptr %number, align 8
  %8 = load ptr, ptr %list, align 8
  %call = call ptr @reverse(ptr noundef %8)
  store ptr %call, ptr %list, align 8
  br label %for.cond3
for.cond3:
  %9 = load ptr, ptr %list, align 8
  %tobool = icmp ne ptr %9, null
  br i1 %tobool, label %for.body4, label %for.end9
for.body4:
  %10 = load i64, ptr %number, align 8
  %mul = mul nsw i64 10, %10
  %11 = load ptr, ptr %list, align 8
  %value5 = getelementptr inbounds nuw %struct.node, ptr %11, i32 0, i32 0
  %12 = load i32, ptr %value5, align 8
  %conv = sext i32 %12 to i64
  %add6 = add nsw i64 %mul, %conv
  store i64 %add6, ptr %number, align 8
  br label %for.inc7
for.inc7:
  %13 = load ptr, ptr %list, align 8
  %next8 = getelementptr inbounds nuw %struct.node, ptr %13, i32 0, i32 1
  %14 = load ptr, ptr %next8, align 8
  store ptr %14, ptr %list, align 8
  br label %for.cond3, !llvm.loop !8
for.end9:
  %15 = load i64, ptr %number, align 8
  ret i64 %15
}
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #1
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #2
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
!8 = distinct !{!8, !6}
