; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @sum(ptr noundef %a, i32 noundef %n) #0 !dbg !9 {
entry:
    #dbg_value(ptr %a, !15, !DIExpression(), !16)
    #dbg_value(i32 %n, !17, !DIExpression(), !18)
    #dbg_value(i32 0, !19, !DIExpression(), !20)
    #dbg_value(i32 0, !21, !DIExpression(), !23)
  br label %for.cond, !dbg !24

for.cond:                                         ; preds = %for.inc, %entry
  %s.0 = phi i32 [ 0, %entry ], [ %s.1, %for.inc ]
  %i.0 = phi i32 [ 0, %entry ], [ %i.1, %for.inc ]
    #dbg_value(i32 %s.0, !19, !DIExpression(), !20)
    #dbg_value(i32 %i.0, !21, !DIExpression(), !23)
  %cmp = icmp slt i32 %i.0, %n, !dbg !28
  br i1 %cmp, label %for.body, label %for.end, !dbg !29

for.body:                                         ; preds = %for.cond
  %idxprom = sext i32 %i.0 to i64, !dbg !31
  %arrayidx = getelementptr inbounds i32, ptr %a, i64 %idxprom, !dbg !31
  %5 = load i32, ptr %arrayidx, align 4, !dbg !31
  %s.1 = add nsw i32 %s.0, %5, !dbg !33
    #dbg_value(i32 %s.1, !19, !DIExpression(), !20)
  br label %for.inc, !dbg !35

for.inc:                                          ; preds = %for.body
  %i.1 = add nsw i32 %i.0, 1, !dbg !36
    #dbg_value(i32 %i.1, !21, !DIExpression(), !23)
  br label %for.cond, !dbg !37, !llvm.loop !38

for.end:                                          ; preds = %for.cond
  ret i32 %s.0, !dbg !42
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @sum_from(i32 noundef %s, i32 noundef %i, ptr noundef %a, i32 noundef %n) #0 !dbg !43 {
entry:
    #dbg_value(i32 %s, !46, !DIExpression(), !47)
    #dbg_value(i32 %i, !48, !DIExpression(), !49)
    #dbg_value(ptr %a, !50, !DIExpression(), !51)
    #dbg_value(i32 %n, !52, !DIExpression(), !53)
  ret i32 %s, !dbg !55
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "4944f5569fba3ebe3b5f881cc44e80b5")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "sum", scope: !1, file: !1, line: 1, type: !10, scopeLine: 1, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !14)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !13, !12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !12, size: 64)
!14 = !{}
!15 = !DILocalVariable(name: "a", arg: 1, scope: !9, file: !1, line: 1, type: !13)
!16 = !DILocation(line: 1, column: 14, scope: !9)
!17 = !DILocalVariable(name: "n", arg: 2, scope: !9, file: !1, line: 1, type: !12)
!18 = !DILocation(line: 1, column: 21, scope: !9)
!19 = !DILocalVariable(name: "s", scope: !9, file: !1, line: 2, type: !12)
!20 = !DILocation(line: 2, column: 7, scope: !9)
!21 = !DILocalVariable(name: "i", scope: !22, file: !1, line: 3, type: !12)
!22 = distinct !DILexicalBlock(scope: !9, file: !1, line: 3, column: 3)
!23 = !DILocation(line: 3, column: 12, scope: !22)
!24 = !DILocation(line: 3, column: 8, scope: !22)
!25 = !DILocation(line: 3, column: 19, scope: !26)
!26 = distinct !DILexicalBlock(scope: !22, file: !1, line: 3, column: 3)
!27 = !DILocation(line: 3, column: 23, scope: !26)
!28 = !DILocation(line: 3, column: 21, scope: !26)
!29 = !DILocation(line: 3, column: 3, scope: !22)
!30 = !DILocation(line: 4, column: 9, scope: !26)
!31 = !DILocation(line: 4, column: 13, scope: !26)
!32 = !DILocation(line: 4, column: 15, scope: !26)
!33 = !DILocation(line: 4, column: 11, scope: !26)
!34 = !DILocation(line: 4, column: 7, scope: !26)
!35 = !DILocation(line: 4, column: 5, scope: !26)
!36 = !DILocation(line: 3, column: 27, scope: !26)
!37 = !DILocation(line: 3, column: 3, scope: !26)
!38 = distinct !{!38, !29, !39, !40}
!39 = !DILocation(line: 4, column: 16, scope: !22)
!40 = !{!"llvm.loop.mustprogress"}
!41 = !DILocation(line: 5, column: 10, scope: !9)
!42 = !DILocation(line: 5, column: 3, scope: !9)
!43 = distinct !DISubprogram(name: "sum_from", scope: !1, file: !1, line: 8, type: !44, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !14)
!44 = !DISubroutineType(types: !45)
!45 = !{!12, !12, !12, !13, !12}
!46 = !DILocalVariable(name: "s", arg: 1, scope: !43, file: !1, line: 8, type: !12)
!47 = !DILocation(line: 8, column: 18, scope: !43)
!48 = !DILocalVariable(name: "i", arg: 2, scope: !43, file: !1, line: 8, type: !12)
!49 = !DILocation(line: 8, column: 25, scope: !43)
!50 = !DILocalVariable(name: "a", arg: 3, scope: !43, file: !1, line: 9, type: !13)
!51 = !DILocation(line: 9, column: 19, scope: !43)
!52 = !DILocalVariable(name: "n", arg: 4, scope: !43, file: !1, line: 9, type: !12)
!53 = !DILocation(line: 9, column: 26, scope: !43)
!54 = !DILocation(line: 10, column: 10, scope: !43)
!55 = !DILocation(line: 10, column: 3, scope: !43)
