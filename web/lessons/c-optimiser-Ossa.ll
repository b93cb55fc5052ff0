; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @total(i32 noundef %n, i32 noundef %step) #0 !dbg !9 {
entry:
    #dbg_value(i32 %n, !14, !DIExpression(), !15)
    #dbg_value(i32 %step, !16, !DIExpression(), !17)
    #dbg_value(i32 0, !18, !DIExpression(), !19)
    #dbg_value(i32 0, !20, !DIExpression(), !22)
  br label %for.cond, !dbg !23

for.cond:                                         ; preds = %for.inc, %entry
  %s.0 = phi i32 [ 0, %entry ], [ %s.1, %for.inc ]
  %i.0 = phi i32 [ 0, %entry ], [ %i.1, %for.inc ]
    #dbg_value(i32 %s.0, !18, !DIExpression(), !19)
    #dbg_value(i32 %i.0, !20, !DIExpression(), !22)
  %cmp = icmp ult i32 %i.0, %n, !dbg !27
  br i1 %cmp, label %for.body, label %for.end, !dbg !28

for.body:                                         ; preds = %for.cond
  %s.1 = add i32 %s.0, %step, !dbg !31
    #dbg_value(i32 %s.1, !18, !DIExpression(), !19)
  br label %for.inc, !dbg !33

for.inc:                                          ; preds = %for.body
  %i.1 = add i32 %i.0, 1, !dbg !34
    #dbg_value(i32 %i.1, !20, !DIExpression(), !22)
  br label %for.cond, !dbg !35, !llvm.loop !36

for.end:                                          ; preds = %for.cond
  ret i32 %s.0, !dbg !40
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "f3753c165d8ea87796b1572704706f6c")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "total", scope: !1, file: !1, line: 1, type: !10, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !13)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12, !12}
!12 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!13 = !{}
!14 = !DILocalVariable(name: "n", arg: 1, scope: !9, file: !1, line: 1, type: !12)
!15 = !DILocation(line: 1, column: 25, scope: !9)
!16 = !DILocalVariable(name: "step", arg: 2, scope: !9, file: !1, line: 2, type: !12)
!17 = !DILocation(line: 2, column: 25, scope: !9)
!18 = !DILocalVariable(name: "s", scope: !9, file: !1, line: 3, type: !12)
!19 = !DILocation(line: 3, column: 12, scope: !9)
!20 = !DILocalVariable(name: "i", scope: !21, file: !1, line: 4, type: !12)
!21 = distinct !DILexicalBlock(scope: !9, file: !1, line: 4, column: 3)
!22 = !DILocation(line: 4, column: 17, scope: !21)
!23 = !DILocation(line: 4, column: 8, scope: !21)
!24 = !DILocation(line: 4, column: 24, scope: !25)
!25 = distinct !DILexicalBlock(scope: !21, file: !1, line: 4, column: 3)
!26 = !DILocation(line: 4, column: 28, scope: !25)
!27 = !DILocation(line: 4, column: 26, scope: !25)
!28 = !DILocation(line: 4, column: 3, scope: !21)
!29 = !DILocation(line: 5, column: 9, scope: !25)
!30 = !DILocation(line: 5, column: 13, scope: !25)
!31 = !DILocation(line: 5, column: 11, scope: !25)
!32 = !DILocation(line: 5, column: 7, scope: !25)
!33 = !DILocation(line: 5, column: 5, scope: !25)
!34 = !DILocation(line: 4, column: 32, scope: !25)
!35 = !DILocation(line: 4, column: 3, scope: !25)
!36 = distinct !{!36, !28, !37, !38}
!37 = !DILocation(line: 5, column: 13, scope: !21)
!38 = !{!"llvm.loop.mustprogress"}
!39 = !DILocation(line: 6, column: 10, scope: !9)
!40 = !DILocation(line: 6, column: 3, scope: !9)
