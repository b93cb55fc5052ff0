source_filename = "count.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @count_equal(i32 noundef %key, i32 noundef %size, ptr noundef readonly captures(none) %items) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp6.not = icmp eq i32 %size, 0, !dbg !12
  br i1 %cmp6.not, label %for.cond.cleanup, label %for.body, !dbg !13
for.cond.cleanup:
  %matches.0.lcssa = phi i32 [ 0, %entry ], [ %spec.select, %for.body ], !dbg !14
  ret i32 %matches.0.lcssa, !dbg !15
for.body:
  %at.08 = phi i32 [ %inc2, %for.body ], [ 0, %entry ]
  %matches.07 = phi i32 [ %spec.select, %for.body ], [ 0, %entry ]
  %arrayidx = getelementptr inbounds nuw i32, ptr %items, i32 %at.08, !dbg !16
  %0 = load i32, ptr %arrayidx, align 4, !dbg !16, !tbaa !17
  %cmp1 = icmp eq i32 %0, %key, !dbg !19
  %inc = zext i1 %cmp1 to i32, !dbg !20
  %spec.select = add i32 %matches.07, %inc, !dbg !20
  %inc2 = add nuw i32 %at.08, 1, !dbg !21
  %exitcond.not = icmp eq i32 %inc2, %size, !dbg !22
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !23, !llvm.loop !24
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "count.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "count_equal", scope: !1, file: !1, line: 9, type: !10, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 11, column: 28, scope: !9, atomGroup: 11, atomRank: 1)
!13 = !DILocation(line: 11, column: 3, scope: !9, atomGroup: 12, atomRank: 1)
!14 = !DILocation(line: 0, scope: !9)
!15 = !DILocation(line: 13, column: 3, scope: !9, atomGroup: 10, atomRank: 1)
!16 = !DILocation(line: 12, column: 9, scope: !9)
!17 = !{!18, !18, i64 0}
!18 = !{!"long", !7, i64 0}
!19 = !DILocation(line: 12, column: 19, scope: !9, atomGroup: 5, atomRank: 2)
!20 = !DILocation(line: 12, column: 19, scope: !9, atomGroup: 5, atomRank: 1)
!21 = !DILocation(line: 11, column: 38, scope: !9, atomGroup: 7, atomRank: 2)
!22 = !DILocation(line: 11, column: 28, scope: !9, atomGroup: 3, atomRank: 1)
!23 = !DILocation(line: 11, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!24 = distinct !{!24, !25, !26, !27, !28}
!25 = !DILocation(line: 11, column: 3, scope: !9)
!26 = !DILocation(line: 12, column: 34, scope: !9)
!27 = !{!"llvm.loop.mustprogress"}
!28 = !{!"llvm.loop.unroll.disable"}
