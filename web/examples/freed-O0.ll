; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @last_score() #0 !dbg !9 {
entry:
  %scores = alloca ptr, align 8
  %i = alloca i32, align 4
  %last = alloca ptr, align 8
  call void @llvm.lifetime.start.p0(ptr %scores) #4, !dbg !14
    #dbg_declare(ptr %scores, !15, !DIExpression(), !17)
  %call = call noalias ptr @malloc(i64 noundef 12) #5, !dbg !18
  store ptr %call, ptr %scores, align 8, !dbg !17
  call void @llvm.lifetime.start.p0(ptr %i) #4, !dbg !19
    #dbg_declare(ptr %i, !21, !DIExpression(), !22)
  store i32 0, ptr %i, align 4, !dbg !22
  br label %for.cond, !dbg !19

for.cond:                                         ; preds = %for.inc, %entry
  %0 = load i32, ptr %i, align 4, !dbg !23
  %cmp = icmp slt i32 %0, 3, !dbg !25
  br i1 %cmp, label %for.body, label %for.cond.cleanup, !dbg !26

for.cond.cleanup:                                 ; preds = %for.cond
  call void @llvm.lifetime.end.p0(ptr %i) #4, !dbg !27
  br label %for.end

for.body:                                         ; preds = %for.cond
  %1 = load i32, ptr %i, align 4, !dbg !28
  %mul = mul nsw i32 10, %1, !dbg !29
  %2 = load ptr, ptr %scores, align 8, !dbg !30
  %3 = load i32, ptr %i, align 4, !dbg !31
  %idxprom = sext i32 %3 to i64, !dbg !30
  %arrayidx = getelementptr inbounds i32, ptr %2, i64 %idxprom, !dbg !30
  store i32 %mul, ptr %arrayidx, align 4, !dbg !32
  br label %for.inc, !dbg !30

for.inc:                                          ; preds = %for.body
  %4 = load i32, ptr %i, align 4, !dbg !33
  %inc = add nsw i32 %4, 1, !dbg !33
  store i32 %inc, ptr %i, align 4, !dbg !33
  br label %for.cond, !dbg !27, !llvm.loop !34

for.end:                                          ; preds = %for.cond.cleanup
  call void @llvm.lifetime.start.p0(ptr %last) #4, !dbg !37
    #dbg_declare(ptr %last, !38, !DIExpression(), !39)
  %5 = load ptr, ptr %scores, align 8, !dbg !40
  %arrayidx1 = getelementptr inbounds i32, ptr %5, i64 2, !dbg !40
  store ptr %arrayidx1, ptr %last, align 8, !dbg !39
  %6 = load ptr, ptr %scores, align 8, !dbg !41
  call void @free(ptr noundef %6), !dbg !42
  %7 = load ptr, ptr %last, align 8, !dbg !43
  %8 = load i32, ptr %7, align 4, !dbg !44
  call void @llvm.lifetime.end.p0(ptr %last) #4, !dbg !45
  call void @llvm.lifetime.end.p0(ptr %scores) #4, !dbg !45
  ret i32 %8, !dbg !46
}

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

declare void @free(ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { allocsize(0) }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "57bd4507295fa09283edba6773556644")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "last_score", scope: !1, file: !1, line: 4, type: !10, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !13)
!10 = !DISubroutineType(types: !11)
!11 = !{!12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !{}
!14 = !DILocation(line: 5, column: 3, scope: !9)
!15 = !DILocalVariable(name: "scores", scope: !9, file: !1, line: 5, type: !16)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!17 = !DILocation(line: 5, column: 8, scope: !9)
!18 = !DILocation(line: 5, column: 17, scope: !9)
!19 = !DILocation(line: 6, column: 8, scope: !20)
!20 = distinct !DILexicalBlock(scope: !9, file: !1, line: 6, column: 3)
!21 = !DILocalVariable(name: "i", scope: !20, file: !1, line: 6, type: !12)
!22 = !DILocation(line: 6, column: 12, scope: !20)
!23 = !DILocation(line: 6, column: 19, scope: !24)
!24 = distinct !DILexicalBlock(scope: !20, file: !1, line: 6, column: 3)
!25 = !DILocation(line: 6, column: 21, scope: !24)
!26 = !DILocation(line: 6, column: 3, scope: !20)
!27 = !DILocation(line: 6, column: 3, scope: !24)
!28 = !DILocation(line: 7, column: 22, scope: !24)
!29 = !DILocation(line: 7, column: 20, scope: !24)
!30 = !DILocation(line: 7, column: 5, scope: !24)
!31 = !DILocation(line: 7, column: 12, scope: !24)
!32 = !DILocation(line: 7, column: 15, scope: !24)
!33 = !DILocation(line: 6, column: 27, scope: !24)
!34 = distinct !{!34, !26, !35, !36}
!35 = !DILocation(line: 7, column: 22, scope: !20)
!36 = !{!"llvm.loop.mustprogress"}
!37 = !DILocation(line: 8, column: 3, scope: !9)
!38 = !DILocalVariable(name: "last", scope: !9, file: !1, line: 8, type: !16)
!39 = !DILocation(line: 8, column: 8, scope: !9)
!40 = !DILocation(line: 8, column: 16, scope: !9)
!41 = !DILocation(line: 9, column: 8, scope: !9)
!42 = !DILocation(line: 9, column: 3, scope: !9)
!43 = !DILocation(line: 10, column: 11, scope: !9)
!44 = !DILocation(line: 10, column: 10, scope: !9)
!45 = !DILocation(line: 11, column: 1, scope: !9)
!46 = !DILocation(line: 10, column: 3, scope: !9)
