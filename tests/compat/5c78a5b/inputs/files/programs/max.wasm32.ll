source_filename = "max.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @max(i32 noundef %size, ptr noundef readonly captures(none) %items) local_unnamed_addr #0 !dbg !9 {
entry:
  %0 = load i32, ptr %items, align 4, !dbg !12, !tbaa !5
  %cmp10 = icmp sgt i32 %size, 1, !dbg !13
  br i1 %cmp10, label %for.body, label %for.cond.cleanup, !dbg !14
for.cond.cleanup:
  %best.0.lcssa = phi i32 [ %0, %entry ], [ %spec.select, %for.body ], !dbg !15
  ret i32 %best.0.lcssa, !dbg !16
for.body:
  %i.012 = phi i32 [ %inc, %for.body ], [ 1, %entry ]
  %best.011 = phi i32 [ %spec.select, %for.body ], [ %0, %entry ]
  %arrayidx1 = getelementptr inbounds nuw i32, ptr %items, i32 %i.012, !dbg !17
  %1 = load i32, ptr %arrayidx1, align 4, !dbg !17, !tbaa !5
  %spec.select = tail call i32 @llvm.smax.i32(i32 %1, i32 %best.011), !dbg !18
  %inc = add nuw nsw i32 %i.012, 1, !dbg !19
  %exitcond.not = icmp eq i32 %inc, %size, !dbg !20
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !21, !llvm.loop !22
}
define hidden noundef i32 @min(i32 noundef %a, i32 noundef %b) local_unnamed_addr #1 !dbg !27 {
entry:
  %cond = tail call i32 @llvm.smin.i32(i32 %a, i32 %b), !dbg !28
  ret i32 %cond, !dbg !29
}
declare i32 @llvm.smin.i32(i32, i32) #2
declare i32 @llvm.smax.i32(i32, i32) #2
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "max.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "max", scope: !1, file: !1, line: 5, type: !10, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 6, column: 14, scope: !9, atomGroup: 1, atomRank: 2)
!13 = !DILocation(line: 7, column: 21, scope: !9, atomGroup: 11, atomRank: 1)
!14 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 12, atomRank: 1)
!15 = !DILocation(line: 0, scope: !9)
!16 = !DILocation(line: 9, column: 3, scope: !9, atomGroup: 10, atomRank: 1)
!17 = !DILocation(line: 8, column: 9, scope: !9)
!18 = !DILocation(line: 8, column: 18, scope: !9, atomGroup: 5, atomRank: 1)
!19 = !DILocation(line: 7, column: 30, scope: !9, atomGroup: 7, atomRank: 2)
!20 = !DILocation(line: 7, column: 21, scope: !9, atomGroup: 3, atomRank: 1)
!21 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!22 = distinct !{!22, !23, !24, !25, !26}
!23 = !DILocation(line: 7, column: 3, scope: !9)
!24 = !DILocation(line: 8, column: 40, scope: !9)
!25 = !{!"llvm.loop.mustprogress"}
!26 = !{!"llvm.loop.unroll.disable"}
!27 = distinct !DISubprogram(name: "min", scope: !1, file: !1, line: 12, type: !10, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!28 = !DILocation(line: 12, column: 32, scope: !27, atomGroup: 2, atomRank: 1)
!29 = !DILocation(line: 12, column: 25, scope: !27, atomGroup: 1, atomRank: 1)
