source_filename = "collatz.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @collatz(i32 noundef %n) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp.not6 = icmp eq i32 %n, 1, !dbg !12
  br i1 %cmp.not6, label %for.end, label %for.body, !dbg !13
for.body:
  %steps.08 = phi i32 [ %inc, %for.body ], [ 0, %entry ]
  %n.addr.07 = phi i32 [ %cond, %for.body ], [ %n, %entry ]
  %rem = and i32 %n.addr.07, 1, !dbg !14
  %tobool.not = icmp eq i32 %rem, 0, !dbg !15
  %mul = mul i32 %n.addr.07, 3, !dbg !16
  %add = add i32 %mul, 1, !dbg !16
  %div5 = lshr exact i32 %n.addr.07, 1, !dbg !16
  %cond = select i1 %tobool.not, i32 %div5, i32 %add, !dbg !16
  %inc = add i32 %steps.08, 1, !dbg !17
  %cmp.not = icmp eq i32 %cond, 1, !dbg !18
  br i1 %cmp.not, label %for.end, label %for.body, !dbg !19, !llvm.loop !20
for.end:
  %steps.0.lcssa = phi i32 [ 0, %entry ], [ %inc, %for.body ], !dbg !25
  ret i32 %steps.0.lcssa, !dbg !26
}
attributes #0 = { nofree norecurse nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "collatz.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "collatz", scope: !1, file: !1, line: 4, type: !10, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 6, column: 12, scope: !9, atomGroup: 10, atomRank: 1)
!13 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 11, atomRank: 1)
!14 = !DILocation(line: 6, column: 33, scope: !9)
!15 = !DILocation(line: 6, column: 33, scope: !9, atomGroup: 5, atomRank: 2)
!16 = !DILocation(line: 6, column: 31, scope: !9, atomGroup: 5, atomRank: 1)
!17 = !DILocation(line: 6, column: 23, scope: !9, atomGroup: 6, atomRank: 2)
!18 = !DILocation(line: 6, column: 12, scope: !9, atomGroup: 2, atomRank: 1)
!19 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!20 = distinct !{!20, !21, !22, !23, !24}
!21 = !DILocation(line: 6, column: 3, scope: !9)
!22 = !DILocation(line: 6, column: 55, scope: !9)
!23 = !{!"llvm.loop.mustprogress"}
!24 = !{!"llvm.loop.unroll.disable"}
!25 = !DILocation(line: 0, scope: !9)
!26 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 9, atomRank: 1)
