source_filename = "gcd.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @gcd(i32 noundef %a, i32 noundef %b) local_unnamed_addr #0 !dbg !9 {
entry:
  %tobool.not4 = icmp eq i32 %b, 0, !dbg !12
  br i1 %tobool.not4, label %while.end, label %while.body, !dbg !13
while.body:
  %a.addr.06 = phi i32 [ %b.addr.05, %while.body ], [ %a, %entry ]
  %b.addr.05 = phi i32 [ %rem, %while.body ], [ %b, %entry ]
  %rem = urem i32 %a.addr.06, %b.addr.05, !dbg !14
  %tobool.not = icmp eq i32 %rem, 0, !dbg !15
  br i1 %tobool.not, label %while.end, label %while.body, !dbg !16, !llvm.loop !17
while.end:
  %a.addr.0.lcssa = phi i32 [ %a, %entry ], [ %b.addr.05, %while.body ]
  ret i32 %a.addr.0.lcssa, !dbg !22
}
define hidden i32 @lcm(i32 noundef %a, i32 noundef %b) local_unnamed_addr #0 !dbg !23 {
entry:
  %tobool.not4.i = icmp eq i32 %b, 0, !dbg !24
  br i1 %tobool.not4.i, label %gcd.exit, label %while.body.i, !dbg !26
while.body.i:
  %a.addr.06.i = phi i32 [ %b.addr.05.i, %while.body.i ], [ %a, %entry ]
  %b.addr.05.i = phi i32 [ %rem.i, %while.body.i ], [ %b, %entry ]
  %rem.i = urem i32 %a.addr.06.i, %b.addr.05.i, !dbg !27
  %tobool.not.i = icmp eq i32 %rem.i, 0, !dbg !28
  br i1 %tobool.not.i, label %gcd.exit, label %while.body.i, !dbg !29, !llvm.loop !30
gcd.exit:
  %a.addr.0.lcssa.i = phi i32 [ %a, %entry ], [ %b.addr.05.i, %while.body.i ]
  %div = udiv i32 %a, %a.addr.0.lcssa.i, !dbg !33
  %mul = mul i32 %div, %b, !dbg !34
  ret i32 %mul, !dbg !35
}
attributes #0 = { nofree norecurse nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "gcd.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "gcd", scope: !1, file: !1, line: 4, type: !10, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 7, atomRank: 1)
!13 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 8, atomRank: 1)
!14 = !DILocation(line: 6, column: 28, scope: !9, atomGroup: 3, atomRank: 2)
!15 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 1, atomRank: 1)
!16 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 2, atomRank: 1)
!17 = distinct !{!17, !18, !19, !20, !21}
!18 = !DILocation(line: 5, column: 3, scope: !9)
!19 = !DILocation(line: 9, column: 3, scope: !9)
!20 = !{!"llvm.loop.mustprogress"}
!21 = !{!"llvm.loop.unroll.disable"}
!22 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 6, atomRank: 1)
!23 = distinct !DISubprogram(name: "lcm", scope: !1, file: !1, line: 13, type: !10, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!24 = !DILocation(line: 5, column: 3, scope: !9, inlinedAt: !25, atomGroup: 7, atomRank: 1)
!25 = distinct !DILocation(line: 13, column: 66, scope: !23)
!26 = !DILocation(line: 5, column: 3, scope: !9, inlinedAt: !25, atomGroup: 8, atomRank: 1)
!27 = !DILocation(line: 6, column: 28, scope: !9, inlinedAt: !25, atomGroup: 3, atomRank: 2)
!28 = !DILocation(line: 5, column: 3, scope: !9, inlinedAt: !25, atomGroup: 1, atomRank: 1)
!29 = !DILocation(line: 5, column: 3, scope: !9, inlinedAt: !25, atomGroup: 2, atomRank: 1)
!30 = distinct !{!30, !31, !32, !20, !21}
!31 = !DILocation(line: 5, column: 3, scope: !9, inlinedAt: !25)
!32 = !DILocation(line: 9, column: 3, scope: !9, inlinedAt: !25)
!33 = !DILocation(line: 13, column: 64, scope: !23)
!34 = !DILocation(line: 13, column: 76, scope: !23, atomGroup: 1, atomRank: 2)
!35 = !DILocation(line: 13, column: 55, scope: !23, atomGroup: 1, atomRank: 1)
