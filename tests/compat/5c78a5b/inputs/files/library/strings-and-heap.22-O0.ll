source_filename = "strings-and-heap.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@.str = private unnamed_addr constant [3 x i8] c", \00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"s\00", align 1
@stdout = external global ptr, align 8
define dso_local i64 @edit(ptr noundef %word) #0 {
entry:
  %word.addr = alloca ptr, align 8
  %line = alloca [32 x i8], align 16
  store ptr %word, ptr %word.addr, align 8
  %arraydecay = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  call void @llvm.memset.p0.i64(ptr align 16 %arraydecay, i8 120, i64 32, i1 false)
  %arraydecay1 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %0 = load ptr, ptr %word.addr, align 8
  %call = call ptr @strcpy(ptr noundef %arraydecay1, ptr noundef %0) #9
  %arraydecay2 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %call3 = call ptr @strcat(ptr noundef %arraydecay2, ptr noundef @.str) #9
  %arraydecay4 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %arraydecay5 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %call6 = call i64 @strlen(ptr noundef %arraydecay5) #10
  %add.ptr = getelementptr inbounds nuw i8, ptr %arraydecay4, i64 %call6
  %1 = load ptr, ptr %word.addr, align 8
  %call7 = call ptr @strncpy(ptr noundef %add.ptr, ptr noundef %1, i64 noundef 8) #9
  %arraydecay8 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %arraydecay9 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %call10 = call i64 @strlen(ptr noundef %arraydecay9) #10
  %add.ptr11 = getelementptr inbounds nuw i8, ptr %arraydecay8, i64 %call10
  call void @llvm.memmove.p0.p0.i64(ptr align 1 %add.ptr11, ptr align 1 @.str.1, i64 2, i1 false)
  %arraydecay12 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %call13 = call i32 @puts(ptr noundef %arraydecay12)
  %arraydecay14 = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 0
  %call15 = call i64 @strlen(ptr noundef %arraydecay14) #10
  %arrayidx = getelementptr inbounds [32 x i8], ptr %line, i64 0, i64 20
  %2 = load i8, ptr %arrayidx, align 4
  %conv = sext i8 %2 to i32
  %mul = mul nsw i32 100, %conv
  %conv16 = sext i32 %mul to i64
  %add = add i64 %call15, %conv16
  ret i64 %add
}
declare void @llvm.memset.p0.i64(ptr writeonly captures(none), i8, i64, i1 immarg) #1
declare ptr @strcpy(ptr noundef, ptr noundef) #2
declare ptr @strcat(ptr noundef, ptr noundef) #2
declare ptr @strncpy(ptr noundef, ptr noundef, i64 noundef) #2
declare i64 @strlen(ptr noundef) #3
declare void @llvm.memmove.p0.p0.i64(ptr writeonly captures(none), ptr readonly captures(none), i64, i1 immarg) #4
declare i32 @puts(ptr noundef) #5
define dso_local i32 @compare(ptr noundef %a, ptr noundef %b) #0 {
entry:
  %a.addr = alloca ptr, align 8
  %b.addr = alloca ptr, align 8
  store ptr %a, ptr %a.addr, align 8
  store ptr %b, ptr %b.addr, align 8
  %0 = load ptr, ptr %a.addr, align 8
  %1 = load ptr, ptr %b.addr, align 8
  %call = call i32 @strcmp(ptr noundef %0, ptr noundef %1) #10
  %call1 = call i32 @sign(i32 noundef %call)
  %mul = mul nsw i32 100, %call1
  %2 = load ptr, ptr %a.addr, align 8
  %3 = load ptr, ptr %b.addr, align 8
  %call2 = call i32 @strncmp(ptr noundef %2, ptr noundef %3, i64 noundef 2) #10
  %call3 = call i32 @sign(i32 noundef %call2)
  %mul4 = mul nsw i32 10, %call3
  %add = add nsw i32 %mul, %mul4
  %4 = load ptr, ptr %a.addr, align 8
  %5 = load ptr, ptr %b.addr, align 8
  %call5 = call i32 @memcmp(ptr noundef %4, ptr noundef %5, i64 noundef 2) #10
  %call6 = call i32 @sign(i32 noundef %call5)
  %add7 = add nsw i32 %add, %call6
  ret i32 %add7
}
define internal i32 @sign(i32 noundef %n) #0 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %cmp = icmp sgt i32 %0, 0
  %conv = zext i1 %cmp to i32
  %add = add nsw i32 1, %conv
  %1 = load i32, ptr %n.addr, align 4
  %cmp1 = icmp slt i32 %1, 0
  %conv2 = zext i1 %cmp1 to i32
  %sub = sub nsw i32 %add, %conv2
  ret i32 %sub
}
declare i32 @strcmp(ptr noundef, ptr noundef) #3
declare i32 @strncmp(ptr noundef, ptr noundef, i64 noundef) #3
declare i32 @memcmp(ptr noundef, ptr noundef, i64 noundef) #3
define dso_local i64 @positions(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  store ptr %text, ptr %text.addr, align 8
  %0 = load ptr, ptr %text.addr, align 8
  %call = call ptr @strchr(ptr noundef %0, i32 noundef 115) #10
  %1 = load ptr, ptr %text.addr, align 8
  %sub.ptr.lhs.cast = ptrtoint ptr %call to i64
  %sub.ptr.rhs.cast = ptrtoint ptr %1 to i64
  %sub.ptr.sub = sub i64 %sub.ptr.lhs.cast, %sub.ptr.rhs.cast
  %2 = load ptr, ptr %text.addr, align 8
  %call1 = call ptr @strrchr(ptr noundef %2, i32 noundef 115) #10
  %3 = load ptr, ptr %text.addr, align 8
  %sub.ptr.lhs.cast2 = ptrtoint ptr %call1 to i64
  %sub.ptr.rhs.cast3 = ptrtoint ptr %3 to i64
  %sub.ptr.sub4 = sub i64 %sub.ptr.lhs.cast2, %sub.ptr.rhs.cast3
  %mul = mul nsw i64 10, %sub.ptr.sub4
  %add = add nsw i64 %sub.ptr.sub, %mul
  %4 = load ptr, ptr %text.addr, align 8
  %call5 = call ptr @memchr(ptr noundef %4, i32 noundef 112, i64 noundef 11) #10
  %5 = load ptr, ptr %text.addr, align 8
  %sub.ptr.lhs.cast6 = ptrtoint ptr %call5 to i64
  %sub.ptr.rhs.cast7 = ptrtoint ptr %5 to i64
  %sub.ptr.sub8 = sub i64 %sub.ptr.lhs.cast6, %sub.ptr.rhs.cast7
  %mul9 = mul nsw i64 100, %sub.ptr.sub8
  %add10 = add nsw i64 %add, %mul9
  %6 = load ptr, ptr %text.addr, align 8
  %call11 = call ptr @strchr(ptr noundef %6, i32 noundef 122) #10
  %cmp = icmp eq ptr %call11, null
  %conv = zext i1 %cmp to i32
  %mul12 = mul nsw i32 1000, %conv
  %conv13 = sext i32 %mul12 to i64
  %add14 = add nsw i64 %add10, %conv13
  ret i64 %add14
}
declare ptr @strchr(ptr noundef, i32 noundef) #3
declare ptr @strrchr(ptr noundef, i32 noundef) #3
declare ptr @memchr(ptr noundef, i32 noundef, i64 noundef) #3
define dso_local i64 @grow(i32 noundef %count) #0 {
entry:
  %count.addr = alloca i32, align 4
  %zeros = alloca ptr, align 8
  %squares = alloca ptr, align 8
  %i = alloca i32, align 4
  %sum = alloca i64, align 8
  %i6 = alloca i32, align 4
  store i32 %count, ptr %count.addr, align 4
  %0 = load i32, ptr %count.addr, align 4
  %conv = sext i32 %0 to i64
  %call = call noalias ptr @calloc(i64 noundef %conv, i64 noundef 4) #11
  store ptr %call, ptr %zeros, align 8
  %call1 = call noalias ptr @malloc(i64 noundef 4) #12
  store ptr %call1, ptr %squares, align 8
  store i32 0, ptr %i, align 4
  br label %for.cond
for.cond:
  %1 = load i32, ptr %i, align 4
  %2 = load i32, ptr %count.addr, align 4
  %cmp = icmp slt i32 %1, %2
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %3 = load ptr, ptr %squares, align 8
  %4 = load i32, ptr %i, align 4
  %add = add nsw i32 %4, 1
  %conv3 = sext i32 %add to i64
  %mul = mul i64 %conv3, 4
  %call4 = call ptr @realloc(ptr noundef %3, i64 noundef %mul) #13
  store ptr %call4, ptr %squares, align 8
  %5 = load i32, ptr %i, align 4
  %6 = load i32, ptr %i, align 4
  %mul5 = mul nsw i32 %5, %6
  %7 = load ptr, ptr %squares, align 8
  %8 = load i32, ptr %i, align 4
  %idxprom = sext i32 %8 to i64
  %arrayidx = getelementptr inbounds i32, ptr %7, i64 %idxprom
  store i32 %mul5, ptr %arrayidx, align 4
  br label %for.inc
for.inc:
  %9 = load i32, ptr %i, align 4
  %inc = add nsw i32 %9, 1
  store i32 %inc, ptr %i, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  store i64 0, ptr %sum, align 8
  store i32 0, ptr %i6, align 4
  br label %for.cond7
for.cond7:
  %10 = load i32, ptr %i6, align 4
  %11 = load i32, ptr %count.addr, align 4
  %cmp8 = icmp slt i32 %10, %11
  br i1 %cmp8, label %for.body10, label %for.end20
for.body10:
  %12 = load ptr, ptr %squares, align 8
  %13 = load i32, ptr %i6, align 4
  %idxprom11 = sext i32 %13 to i64
  %arrayidx12 = getelementptr inbounds i32, ptr %12, i64 %idxprom11
  %14 = load i32, ptr %arrayidx12, align 4
  %15 = load ptr, ptr %zeros, align 8
  %16 = load i32, ptr %i6, align 4
  %idxprom13 = sext i32 %16 to i64
  %arrayidx14 = getelementptr inbounds i32, ptr %15, i64 %idxprom13
  %17 = load i32, ptr %arrayidx14, align 4
  %add15 = add nsw i32 %14, %17
  %conv16 = sext i32 %add15 to i64
  %18 = load i64, ptr %sum, align 8
  %add17 = add nsw i64 %18, %conv16
  store i64 %add17, ptr %sum, align 8
  br label %for.inc18
for.inc18:
  %19 = load i32, ptr %i6, align 4
  %inc19 = add nsw i32 %19, 1
  store i32 %inc19, ptr %i6, align 4
  br label %for.cond7, !llvm.loop !7
for.end20:
  %20 = load ptr, ptr %squares, align 8
  call void @free(ptr noundef %20) #9
  %21 = load ptr, ptr %zeros, align 8
  call void @free(ptr noundef %21) #9
  call void @free(ptr noundef null) #9
  %22 = load i64, ptr %sum, align 8
  ret i64 %22
}
declare noalias ptr @calloc(i64 noundef, i64 noundef) #6
declare noalias ptr @malloc(i64 noundef) #7
declare ptr @realloc(ptr noundef, i64 noundef) #8
declare void @free(ptr noundef) #2
define dso_local i32 @tokens(ptr noundef %text) #0 {
entry:
  %text.addr = alloca ptr, align 8
  %count = alloca i32, align 4
  %word = alloca ptr, align 8
  store ptr %text, ptr %text.addr, align 8
  store i32 0, ptr %count, align 4
  %0 = load ptr, ptr %text.addr, align 8
  %call = call ptr @strtok(ptr noundef %0, ptr noundef @.str) #9
  store ptr %call, ptr %word, align 8
  br label %for.cond
for.cond:
  %1 = load ptr, ptr %word, align 8
  %tobool = icmp ne ptr %1, null
  br i1 %tobool, label %for.body, label %for.end
for.body:
  %call1 = call i32 @putchar(i32 noundef 91)
  %2 = load ptr, ptr %word, align 8
  %3 = load ptr, ptr @stdout, align 8
  %call2 = call i32 @fputs(ptr noundef %2, ptr noundef %3)
  %call3 = call i32 @putchar(i32 noundef 93)
  br label %for.inc
for.inc:
  %call4 = call ptr @strtok(ptr noundef null, ptr noundef @.str) #9
  store ptr %call4, ptr %word, align 8
  %4 = load i32, ptr %count, align 4
  %inc = add nsw i32 %4, 1
  store i32 %inc, ptr %count, align 4
  br label %for.cond, !llvm.loop !8
for.end:
  %5 = load i32, ptr %count, align 4
  ret i32 %5
}
declare ptr @strtok(ptr noundef, ptr noundef) #2
declare i32 @putchar(i32 noundef) #5
declare i32 @fputs(ptr noundef, ptr noundef) #5
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nounwind willreturn memory(argmem: write) }
attributes #2 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind willreturn memory(read) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nounwind allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nounwind allocsize(1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nounwind }
attributes #10 = { nounwind willreturn memory(read) }
attributes #11 = { nounwind allocsize(0,1) }
attributes #12 = { nounwind allocsize(0) }
attributes #13 = { nounwind allocsize(1) }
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
