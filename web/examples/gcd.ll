; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(none) uwtable
define dso_local i32 @gcd(i32 noundef %a, i32 noundef %b) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(i32 %a, !18, !DIExpression(), !22)
    #dbg_value(i32 %b, !19, !DIExpression(), !22)
  %cmp.not4 = icmp eq i32 %b, 0, !dbg !23
  br i1 %cmp.not4, label %while.end, label %while.body, !dbg !24

while.body:                                       ; preds = %entry, %while.body
  %a.addr.06 = phi i32 [ %b.addr.05, %while.body ], [ %a, %entry ]
  %b.addr.05 = phi i32 [ %rem, %while.body ], [ %b, %entry ]
    #dbg_value(i32 %a.addr.06, !18, !DIExpression(), !22)
    #dbg_value(i32 %b.addr.05, !19, !DIExpression(), !22)
  %rem = urem i32 %a.addr.06, %b.addr.05, !dbg !25
    #dbg_value(i32 %rem, !20, !DIExpression(), !26)
    #dbg_value(i32 %b.addr.05, !18, !DIExpression(), !22)
    #dbg_value(i32 %rem, !19, !DIExpression(), !22)
  %cmp.not = icmp eq i32 %rem, 0, !dbg !27
  br i1 %cmp.not, label %while.end, label %while.body, !dbg !28, !llvm.loop !29

while.end:                                        ; preds = %while.body, %entry
  %a.addr.0.lcssa = phi i32 [ %a, %entry ], [ %b.addr.05, %while.body ]
  ret i32 %a.addr.0.lcssa, !dbg !34
}

attributes #0 = { nofree norecurse nosync nounwind memory(none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "b6040d31dc54b3ce99f8a4ead9339285")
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
!13 = distinct !DISubprogram(name: "gcd", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !17, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !16, !16}
!16 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!17 = !{!18, !19, !20}
!18 = !DILocalVariable(name: "a", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!19 = !DILocalVariable(name: "b", arg: 2, scope: !13, file: !1, line: 2, type: !16)
!20 = !DILocalVariable(name: "rest", scope: !21, file: !1, line: 4, type: !16)
!21 = distinct !DILexicalBlock(scope: !13, file: !1, line: 3, column: 18)
!22 = !DILocation(line: 0, scope: !13)
!23 = !DILocation(line: 3, column: 12, scope: !13, atomGroup: 7, atomRank: 1)
!24 = !DILocation(line: 3, column: 3, scope: !13, atomGroup: 8, atomRank: 1)
!25 = !DILocation(line: 4, column: 23, scope: !21, atomGroup: 3, atomRank: 2)
!26 = !DILocation(line: 0, scope: !21)
!27 = !DILocation(line: 3, column: 12, scope: !13, atomGroup: 1, atomRank: 1)
!28 = !DILocation(line: 3, column: 3, scope: !13, atomGroup: 2, atomRank: 1)
!29 = distinct !{!29, !30, !31, !32, !33}
!30 = !DILocation(line: 3, column: 3, scope: !13)
!31 = !DILocation(line: 7, column: 3, scope: !13)
!32 = !{!"llvm.loop.mustprogress"}
!33 = !{!"llvm.loop.unroll.disable"}
!34 = !DILocation(line: 8, column: 3, scope: !13, atomGroup: 6, atomRank: 1)
