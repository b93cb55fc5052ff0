; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @sum(ptr noundef %a, i32 noundef %n) #0 !dbg !9 {
entry:
    #dbg_value(ptr %a, !16, !DIExpression(), !17)
    #dbg_value(i32 %n, !18, !DIExpression(), !19)
    #dbg_value(i32 0, !20, !DIExpression(), !21)
    #dbg_value(i32 0, !22, !DIExpression(), !24)
  br label %for.cond, !dbg !25

for.cond:                                         ; preds = %for.inc, %entry
  %s.0 = phi i32 [ 0, %entry ], [ %s.1, %for.inc ]
  %i.0 = phi i32 [ 0, %entry ], [ %i.1, %for.inc ]
    #dbg_value(i32 %s.0, !20, !DIExpression(), !21)
    #dbg_value(i32 %i.0, !22, !DIExpression(), !24)
  %cmp = icmp slt i32 %i.0, %n, !dbg !29
  br i1 %cmp, label %for.body, label %for.end, !dbg !30

for.body:                                         ; preds = %for.cond
  %idxprom = sext i32 %i.0 to i64, !dbg !31
  %arrayidx = getelementptr inbounds i32, ptr %a, i64 %idxprom, !dbg !31
  %4 = load i32, ptr %arrayidx, align 4, !dbg !31
  %s.1 = add nsw i32 %s.0, %4, !dbg !33
    #dbg_value(i32 %s.1, !20, !DIExpression(), !21)
  br label %for.inc, !dbg !34

for.inc:                                          ; preds = %for.body
  %i.1 = add nsw i32 %i.0, 1, !dbg !35
    #dbg_value(i32 %i.1, !22, !DIExpression(), !24)
  br label %for.cond, !dbg !36, !llvm.loop !37

for.end:                                          ; preds = %for.cond
  ret i32 %s.0, !dbg !41
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "d886cc9015eaabaa8bbdb3c11ab86641")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "sum", scope: !1, file: !1, line: 2, type: !10, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !15)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !13, !12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !14, size: 64)
!14 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !12)
!15 = !{}
!16 = !DILocalVariable(name: "a", arg: 1, scope: !9, file: !1, line: 2, type: !13)
!17 = !DILocation(line: 2, column: 20, scope: !9)
!18 = !DILocalVariable(name: "n", arg: 2, scope: !9, file: !1, line: 2, type: !12)
!19 = !DILocation(line: 2, column: 27, scope: !9)
!20 = !DILocalVariable(name: "s", scope: !9, file: !1, line: 3, type: !12)
!21 = !DILocation(line: 3, column: 7, scope: !9)
!22 = !DILocalVariable(name: "i", scope: !23, file: !1, line: 4, type: !12)
!23 = distinct !DILexicalBlock(scope: !9, file: !1, line: 4, column: 3)
!24 = !DILocation(line: 4, column: 12, scope: !23)
!25 = !DILocation(line: 4, column: 8, scope: !23)
!26 = !DILocation(line: 4, column: 19, scope: !27)
!27 = distinct !DILexicalBlock(scope: !23, file: !1, line: 4, column: 3)
!28 = !DILocation(line: 4, column: 23, scope: !27)
!29 = !DILocation(line: 4, column: 21, scope: !27)
!30 = !DILocation(line: 4, column: 3, scope: !23)
!31 = !DILocation(line: 5, column: 10, scope: !27)
!32 = !DILocation(line: 5, column: 12, scope: !27)
!33 = !DILocation(line: 5, column: 7, scope: !27)
!34 = !DILocation(line: 5, column: 5, scope: !27)
!35 = !DILocation(line: 4, column: 27, scope: !27)
!36 = !DILocation(line: 4, column: 3, scope: !27)
!37 = distinct !{!37, !30, !38, !39}
!38 = !DILocation(line: 5, column: 13, scope: !23)
!39 = !{!"llvm.loop.mustprogress"}
!40 = !DILocation(line: 6, column: 10, scope: !9)
!41 = !DILocation(line: 6, column: 3, scope: !9)
