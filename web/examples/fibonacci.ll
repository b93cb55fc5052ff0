; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree nosync nounwind memory(none) uwtable
define dso_local i32 @fibonacci(i32 noundef %n) local_unnamed_addr #0 !dbg !13 {
entry:
  br label %tailrecurse

tailrecurse:                                      ; preds = %if.end, %entry
  %accumulator.tr = phi i32 [ 0, %entry ], [ %add, %if.end ]
  %n.tr = phi i32 [ %n, %entry ], [ %sub1, %if.end ]
    #dbg_value(i32 %n.tr, !18, !DIExpression(), !19)
  %cmp = icmp ult i32 %n.tr, 2, !dbg !20
  br i1 %cmp, label %return, label %if.end, !dbg !22

if.end:                                           ; preds = %tailrecurse
  %sub = add i32 %n.tr, -1, !dbg !23
  %call = tail call i32 @fibonacci(i32 noundef %sub), !dbg !24
  %sub1 = add i32 %n.tr, -2, !dbg !25
  %add = add i32 %accumulator.tr, %call, !dbg !26
  br label %tailrecurse, !dbg !27

return:                                           ; preds = %tailrecurse
  %accumulator.ret.tr = add i32 %accumulator.tr, %n.tr
  ret i32 %accumulator.ret.tr, !dbg !28
}

attributes #0 = { nofree nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "7a373cb2f4fce85490609b50f11a8f88")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"debug-info-assignment-tracking", i1 true}
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !11, i64 0}
!11 = !{!"omnipotent char", !12, i64 0}
!12 = !{!"Simple C/C++ TBAA"}
!13 = distinct !DISubprogram(name: "fibonacci", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !17, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !16}
!16 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!17 = !{!18}
!18 = !DILocalVariable(name: "n", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!19 = !DILocation(line: 0, scope: !13)
!20 = !DILocation(line: 3, column: 9, scope: !21, atomGroup: 1, atomRank: 2)
!21 = distinct !DILexicalBlock(scope: !13, file: !1, line: 3, column: 7)
!22 = !DILocation(line: 3, column: 9, scope: !21, atomGroup: 1, atomRank: 1)
!23 = !DILocation(line: 5, column: 22, scope: !13)
!24 = !DILocation(line: 5, column: 10, scope: !13)
!25 = !DILocation(line: 5, column: 41, scope: !13)
!26 = !DILocation(line: 5, column: 27, scope: !13, atomGroup: 3, atomRank: 2)
!27 = !DILocation(line: 5, column: 29, scope: !13)
!28 = !DILocation(line: 6, column: 1, scope: !13, atomGroup: 4, atomRank: 1)
