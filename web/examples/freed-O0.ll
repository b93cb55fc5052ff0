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
    #dbg_declare(ptr %scores, !14, !DIExpression(), !16)
  %call = call noalias ptr @malloc(i64 noundef 12) #3, !dbg !17
  store ptr %call, ptr %scores, align 8, !dbg !16
    #dbg_declare(ptr %i, !18, !DIExpression(), !20)
  store i32 0, ptr %i, align 4, !dbg !20
  br label %for.cond, !dbg !21

for.cond:                                         ; preds = %for.inc, %entry
  %0 = load i32, ptr %i, align 4, !dbg !22
  %cmp = icmp slt i32 %0, 3, !dbg !24
  br i1 %cmp, label %for.body, label %for.end, !dbg !25

for.body:                                         ; preds = %for.cond
  %1 = load i32, ptr %i, align 4, !dbg !26
  %mul = mul nsw i32 10, %1, !dbg !27
  %2 = load ptr, ptr %scores, align 8, !dbg !28
  %3 = load i32, ptr %i, align 4, !dbg !29
  %idxprom = sext i32 %3 to i64, !dbg !28
  %arrayidx = getelementptr inbounds i32, ptr %2, i64 %idxprom, !dbg !28
  store i32 %mul, ptr %arrayidx, align 4, !dbg !30
  br label %for.inc, !dbg !28

for.inc:                                          ; preds = %for.body
  %4 = load i32, ptr %i, align 4, !dbg !31
  %inc = add nsw i32 %4, 1, !dbg !31
  store i32 %inc, ptr %i, align 4, !dbg !31
  br label %for.cond, !dbg !32, !llvm.loop !33

for.end:                                          ; preds = %for.cond
    #dbg_declare(ptr %last, !36, !DIExpression(), !37)
  %5 = load ptr, ptr %scores, align 8, !dbg !38
  %arrayidx1 = getelementptr inbounds i32, ptr %5, i64 2, !dbg !38
  store ptr %arrayidx1, ptr %last, align 8, !dbg !37
  %6 = load ptr, ptr %scores, align 8, !dbg !39
  call void @free(ptr noundef %6), !dbg !40
  %7 = load ptr, ptr %last, align 8, !dbg !41
  %8 = load i32, ptr %7, align 4, !dbg !42
  ret i32 %8, !dbg !43
}

; Function Attrs: allocsize(0)
declare noalias ptr @malloc(i64 noundef) #1

declare void @free(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { allocsize(0) }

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
!14 = !DILocalVariable(name: "scores", scope: !9, file: !1, line: 5, type: !15)
!15 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!16 = !DILocation(line: 5, column: 8, scope: !9)
!17 = !DILocation(line: 5, column: 17, scope: !9)
!18 = !DILocalVariable(name: "i", scope: !19, file: !1, line: 6, type: !12)
!19 = distinct !DILexicalBlock(scope: !9, file: !1, line: 6, column: 3)
!20 = !DILocation(line: 6, column: 12, scope: !19)
!21 = !DILocation(line: 6, column: 8, scope: !19)
!22 = !DILocation(line: 6, column: 19, scope: !23)
!23 = distinct !DILexicalBlock(scope: !19, file: !1, line: 6, column: 3)
!24 = !DILocation(line: 6, column: 21, scope: !23)
!25 = !DILocation(line: 6, column: 3, scope: !19)
!26 = !DILocation(line: 7, column: 22, scope: !23)
!27 = !DILocation(line: 7, column: 20, scope: !23)
!28 = !DILocation(line: 7, column: 5, scope: !23)
!29 = !DILocation(line: 7, column: 12, scope: !23)
!30 = !DILocation(line: 7, column: 15, scope: !23)
!31 = !DILocation(line: 6, column: 27, scope: !23)
!32 = !DILocation(line: 6, column: 3, scope: !23)
!33 = distinct !{!33, !25, !34, !35}
!34 = !DILocation(line: 7, column: 22, scope: !19)
!35 = !{!"llvm.loop.mustprogress"}
!36 = !DILocalVariable(name: "last", scope: !9, file: !1, line: 8, type: !15)
!37 = !DILocation(line: 8, column: 8, scope: !9)
!38 = !DILocation(line: 8, column: 16, scope: !9)
!39 = !DILocation(line: 9, column: 8, scope: !9)
!40 = !DILocation(line: 9, column: 3, scope: !9)
!41 = !DILocation(line: 10, column: 11, scope: !9)
!42 = !DILocation(line: 10, column: 10, scope: !9)
!43 = !DILocation(line: 10, column: 3, scope: !9)
