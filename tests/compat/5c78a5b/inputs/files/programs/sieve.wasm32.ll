source_filename = "sieve.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
@is_composite = internal unnamed_addr global [1000 x i8] zeroinitializer, align 16
define hidden i32 @primes_below(i32 noundef %limit) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp20 = icmp sgt i32 %limit, 2, !dbg !12
  br i1 %cmp20, label %for.body, label %for.cond.cleanup, !dbg !13
for.cond.cleanup:
  %primes.0.lcssa = phi i32 [ 0, %entry ], [ %primes.1, %for.inc6 ], !dbg !14
  ret i32 %primes.0.lcssa, !dbg !15
for.body:
  %n.022 = phi i32 [ %inc7, %for.inc6 ], [ 2, %entry ]
  %primes.021 = phi i32 [ %primes.1, %for.inc6 ], [ 0, %entry ]
  %arrayidx = getelementptr inbounds nuw i8, ptr @is_composite, i32 %n.022, !dbg !16
  %0 = load i8, ptr %arrayidx, align 1, !dbg !16, !tbaa !17
  %tobool.not = icmp eq i8 %0, 0, !dbg !18
  br i1 %tobool.not, label %if.end, label %for.inc6, !dbg !19
if.end:
  %inc = add nsw i32 %primes.021, 1, !dbg !20
  %mul = mul nuw nsw i32 %n.022, %n.022, !dbg !21
  %cmp218 = icmp slt i32 %mul, %limit, !dbg !22
  br i1 %cmp218, label %for.body4, label %for.inc6, !dbg !23
for.body4:
  %multiple.019 = phi i32 [ %add, %for.body4 ], [ %mul, %if.end ]
  %arrayidx5 = getelementptr inbounds nuw i8, ptr @is_composite, i32 %multiple.019, !dbg !24
  store i8 1, ptr %arrayidx5, align 1, !dbg !25, !tbaa !17
  %add = add nuw nsw i32 %multiple.019, %n.022, !dbg !26
  %cmp2 = icmp slt i32 %add, %limit, !dbg !27
  br i1 %cmp2, label %for.body4, label %for.inc6, !dbg !28, !llvm.loop !29
for.inc6:
  %primes.1 = phi i32 [ %primes.021, %for.body ], [ %inc, %if.end ], [ %inc, %for.body4 ], !dbg !34
  %inc7 = add nuw nsw i32 %n.022, 1, !dbg !35
  %exitcond.not = icmp eq i32 %inc7, %limit, !dbg !36
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !37, !llvm.loop !38
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "sieve.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "primes_below", scope: !1, file: !1, line: 5, type: !10, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 7, column: 21, scope: !9, atomGroup: 20, atomRank: 1)
!13 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 21, atomRank: 1)
!14 = !DILocation(line: 6, column: 7, scope: !9, atomGroup: 1, atomRank: 1)
!15 = !DILocation(line: 12, column: 3, scope: !9, atomGroup: 17, atomRank: 1)
!16 = !DILocation(line: 8, column: 9, scope: !9)
!17 = !{!7, !7, i64 0}
!18 = !DILocation(line: 8, column: 9, scope: !9, atomGroup: 5, atomRank: 2)
!19 = !DILocation(line: 8, column: 9, scope: !9, atomGroup: 5, atomRank: 1)
!20 = !DILocation(line: 9, column: 11, scope: !9, atomGroup: 7, atomRank: 2)
!21 = !DILocation(line: 10, column: 27, scope: !9, atomGroup: 8, atomRank: 2)
!22 = !DILocation(line: 10, column: 41, scope: !9, atomGroup: 18, atomRank: 1)
!23 = !DILocation(line: 10, column: 5, scope: !9, atomGroup: 19, atomRank: 1)
!24 = !DILocation(line: 10, column: 65, scope: !9)
!25 = !DILocation(line: 10, column: 88, scope: !9, atomGroup: 11, atomRank: 1)
!26 = !DILocation(line: 10, column: 59, scope: !9, atomGroup: 12, atomRank: 2)
!27 = !DILocation(line: 10, column: 41, scope: !9, atomGroup: 9, atomRank: 1)
!28 = !DILocation(line: 10, column: 5, scope: !9, atomGroup: 10, atomRank: 1)
!29 = distinct !{!29, !30, !31, !32, !33}
!30 = !DILocation(line: 10, column: 5, scope: !9)
!31 = !DILocation(line: 10, column: 90, scope: !9)
!32 = !{!"llvm.loop.mustprogress"}
!33 = !{!"llvm.loop.unroll.disable"}
!34 = !DILocation(line: 0, scope: !9)
!35 = !DILocation(line: 7, column: 31, scope: !9, atomGroup: 14, atomRank: 2)
!36 = !DILocation(line: 7, column: 21, scope: !9, atomGroup: 3, atomRank: 1)
!37 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!38 = distinct !{!38, !39, !40, !32, !33}
!39 = !DILocation(line: 7, column: 3, scope: !9)
!40 = !DILocation(line: 11, column: 3, scope: !9)
