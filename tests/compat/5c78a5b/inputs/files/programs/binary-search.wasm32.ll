source_filename = "binary-search.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @search(i32 noundef %key, i32 noundef %size, ptr noundef readonly captures(none) %sorted) local_unnamed_addr #0 !dbg !9 {
entry:
  %sub = add nsw i32 %size, -1, !dbg !12
  br label %while.cond, !dbg !13
while.cond:
  %low.0 = phi i32 [ 0, %entry ], [ %low.2, %cleanup ], !dbg !14
  %high.0 = phi i32 [ %sub, %entry ], [ %high.2, %cleanup ], !dbg !15
  %retval.0 = phi i32 [ undef, %entry ], [ %retval.1, %cleanup ]
  %cmp.not = icmp sgt i32 %low.0, %high.0, !dbg !16
  br i1 %cmp.not, label %cleanup9, label %while.body, !dbg !17
while.body:
  %sub1 = sub nsw i32 %high.0, %low.0, !dbg !18
  %div20 = lshr i32 %sub1, 1, !dbg !19
  %add = add nuw nsw i32 %div20, %low.0, !dbg !20
  %arrayidx = getelementptr inbounds nuw i32, ptr %sorted, i32 %add, !dbg !21
  %0 = load i32, ptr %arrayidx, align 4, !dbg !21, !tbaa !5
  %cmp2.not = icmp eq i32 %0, %key, !dbg !22
  br i1 %cmp2.not, label %cleanup, label %if.end, !dbg !23
if.end:
  %cmp4 = icmp slt i32 %0, %key, !dbg !24
  %add6 = add nuw nsw i32 %add, 1, !dbg !25
  %sub7 = add nsw i32 %add, -1, !dbg !25
  %low.1 = select i1 %cmp4, i32 %add6, i32 %low.0, !dbg !25
  %high.1 = select i1 %cmp4, i32 %high.0, i32 %sub7, !dbg !25
  br label %cleanup, !dbg !26
cleanup:
  %low.2 = phi i32 [ %low.1, %if.end ], [ %low.0, %while.body ], !dbg !27
  %high.2 = phi i32 [ %high.1, %if.end ], [ %high.0, %while.body ], !dbg !15
  %retval.1 = phi i32 [ %retval.0, %if.end ], [ %add, %while.body ]
  br i1 %cmp2.not, label %cleanup9, label %while.cond, !llvm.loop !28
cleanup9:
  %retval.2 = phi i32 [ %retval.1, %cleanup ], [ -1, %while.cond ], !dbg !27
  ret i32 %retval.2, !dbg !31
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "binary-search.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "search", scope: !1, file: !1, line: 4, type: !10, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 5, column: 28, scope: !9, atomGroup: 2, atomRank: 2)
!13 = !DILocation(line: 6, column: 3, scope: !9)
!14 = !DILocation(line: 5, column: 7, scope: !9, atomGroup: 1, atomRank: 1)
!15 = !DILocation(line: 5, column: 16, scope: !9, atomGroup: 2, atomRank: 1)
!16 = !DILocation(line: 6, column: 14, scope: !9, atomGroup: 3, atomRank: 1)
!17 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!18 = !DILocation(line: 7, column: 30, scope: !9)
!19 = !DILocation(line: 7, column: 37, scope: !9)
!20 = !DILocation(line: 7, column: 22, scope: !9, atomGroup: 5, atomRank: 2)
!21 = !DILocation(line: 8, column: 9, scope: !9)
!22 = !DILocation(line: 8, column: 24, scope: !9, atomGroup: 6, atomRank: 2)
!23 = !DILocation(line: 8, column: 24, scope: !9, atomGroup: 6, atomRank: 1)
!24 = !DILocation(line: 9, column: 24, scope: !9, atomGroup: 8, atomRank: 2)
!25 = !DILocation(line: 9, column: 24, scope: !9, atomGroup: 8, atomRank: 1)
!26 = !DILocation(line: 13, column: 3, scope: !9)
!27 = !DILocation(line: 0, scope: !9)
!28 = distinct !{!28, !13, !26, !29, !30}
!29 = !{!"llvm.loop.mustprogress"}
!30 = !{!"llvm.loop.unroll.disable"}
!31 = !DILocation(line: 15, column: 1, scope: !9, atomGroup: 12, atomRank: 1)
