source_filename = "hash-table.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
%struct.anon = type { i8, i32 }
@table = internal unnamed_addr global [16 x %struct.anon] zeroinitializer, align 16
define hidden i32 @distinct(i32 noundef %size, ptr noundef readonly captures(none) %keys) local_unnamed_addr #0 !dbg !9 {
entry:
  %tobool.not2 = icmp eq i32 %size, 0, !dbg !12
  br i1 %tobool.not2, label %while.end, label %while.body, !dbg !13
while.body:
  %added.05 = phi i32 [ %add, %insert.exit ], [ 0, %entry ]
  %keys.addr.04 = phi ptr [ %incdec.ptr, %insert.exit ], [ %keys, %entry ]
  %size.addr.03 = phi i32 [ %dec, %insert.exit ], [ %size, %entry ]
  %dec = add nsw i32 %size.addr.03, -1, !dbg !14
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %keys.addr.04, i32 4, !dbg !15
  %0 = load i32, ptr %keys.addr.04, align 4, !dbg !16, !tbaa !5
  %at.017.i = and i32 %0, 15, !dbg !17
  %arrayidx18.i = getelementptr inbounds nuw %struct.anon, ptr @table, i32 %at.017.i, !dbg !20
  %1 = load i8, ptr %arrayidx18.i, align 8, !dbg !21, !tbaa !22, !range !25, !noundef !11
  %loadedv19.i = trunc nuw i8 %1 to i1, !dbg !26
  br i1 %loadedv19.i, label %for.body.i, label %for.end.i, !dbg !27
for.cond.i:
  %add.i = add nuw nsw i32 %at.020.i, 1, !dbg !28
  %at.0.i = and i32 %add.i, 15, !dbg !17
  %arrayidx.i = getelementptr inbounds nuw %struct.anon, ptr @table, i32 %at.0.i, !dbg !20
  %2 = load i8, ptr %arrayidx.i, align 8, !dbg !21, !tbaa !22, !range !25, !noundef !11
  %loadedv.i = trunc nuw i8 %2 to i1, !dbg !29
  br i1 %loadedv.i, label %for.body.i, label %for.end.i, !dbg !30, !llvm.loop !31
for.body.i:
  %at.020.i = phi i32 [ %at.0.i, %for.cond.i ], [ %at.017.i, %while.body ]
  %3 = getelementptr inbounds nuw %struct.anon, ptr @table, i32 %at.020.i, !dbg !20
  %key2.i = getelementptr inbounds nuw i8, ptr %3, i32 4, !dbg !36
  %4 = load i32, ptr %key2.i, align 4, !dbg !36, !tbaa !37
  %cmp.i = icmp eq i32 %4, %0, !dbg !38
  br i1 %cmp.i, label %insert.exit, label %for.cond.i, !dbg !39
for.end.i:
  %arrayidx.lcssa.i = phi ptr [ %arrayidx18.i, %while.body ], [ %arrayidx.i, %for.cond.i ], !dbg !20
  store i8 1, ptr %arrayidx.lcssa.i, align 8, !dbg !40, !tbaa !22
  %key7.i = getelementptr inbounds nuw i8, ptr %arrayidx.lcssa.i, i32 4, !dbg !41
  store i32 %0, ptr %key7.i, align 4, !dbg !42, !tbaa !37
  br label %insert.exit, !dbg !43
insert.exit:
  %retval.0.i = phi i32 [ 1, %for.end.i ], [ 0, %for.body.i ]
  %add = add nuw nsw i32 %retval.0.i, %added.05, !dbg !44
  %tobool.not = icmp eq i32 %dec, 0, !dbg !45
  br i1 %tobool.not, label %while.end, label %while.body, !dbg !46, !llvm.loop !47
while.end:
  %added.0.lcssa = phi i32 [ 0, %entry ], [ %add, %insert.exit ], !dbg !50
  ret i32 %added.0.lcssa, !dbg !51
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: read, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "hash-table.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "distinct", scope: !1, file: !1, line: 16, type: !10, scopeLine: 16, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 18, column: 3, scope: !9, atomGroup: 14, atomRank: 1)
!13 = !DILocation(line: 18, column: 3, scope: !9, atomGroup: 15, atomRank: 1)
!14 = !DILocation(line: 18, column: 14, scope: !9, atomGroup: 2, atomRank: 2)
!15 = !DILocation(line: 18, column: 39, scope: !9, atomGroup: 6, atomRank: 2)
!16 = !DILocation(line: 18, column: 34, scope: !9)
!17 = !DILocation(line: 0, scope: !18, inlinedAt: !19)
!18 = distinct !DISubprogram(name: "insert", scope: !1, file: !1, line: 7, type: !10, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!19 = distinct !DILocation(line: 18, column: 27, scope: !9)
!20 = !DILocation(line: 9, column: 10, scope: !18, inlinedAt: !19)
!21 = !DILocation(line: 9, column: 20, scope: !18, inlinedAt: !19)
!22 = !{!23, !24, i64 0}
!23 = !{!"", !24, i64 0, !6, i64 4}
!24 = !{!"_Bool", !7, i64 0}
!25 = !{i8 0, i8 2}
!26 = !DILocation(line: 9, column: 20, scope: !18, inlinedAt: !19, atomGroup: 12, atomRank: 1)
!27 = !DILocation(line: 9, column: 3, scope: !18, inlinedAt: !19, atomGroup: 13, atomRank: 1)
!28 = !DILocation(line: 9, column: 35, scope: !18, inlinedAt: !19)
!29 = !DILocation(line: 9, column: 20, scope: !18, inlinedAt: !19, atomGroup: 2, atomRank: 1)
!30 = !DILocation(line: 9, column: 3, scope: !18, inlinedAt: !19, atomGroup: 3, atomRank: 1)
!31 = distinct !{!31, !32, !33, !34, !35}
!32 = !DILocation(line: 9, column: 3, scope: !18, inlinedAt: !19)
!33 = !DILocation(line: 10, column: 38, scope: !18, inlinedAt: !19)
!34 = !{!"llvm.loop.mustprogress"}
!35 = !{!"llvm.loop.unroll.disable"}
!36 = !DILocation(line: 10, column: 19, scope: !18, inlinedAt: !19)
!37 = !{!23, !6, i64 4}
!38 = !DILocation(line: 10, column: 23, scope: !18, inlinedAt: !19, atomGroup: 4, atomRank: 2)
!39 = !DILocation(line: 10, column: 23, scope: !18, inlinedAt: !19, atomGroup: 4, atomRank: 1)
!40 = !DILocation(line: 11, column: 18, scope: !18, inlinedAt: !19, atomGroup: 8, atomRank: 1)
!41 = !DILocation(line: 12, column: 13, scope: !18, inlinedAt: !19)
!42 = !DILocation(line: 12, column: 17, scope: !18, inlinedAt: !19, atomGroup: 9, atomRank: 1)
!43 = !DILocation(line: 13, column: 3, scope: !18, inlinedAt: !19, atomGroup: 10, atomRank: 1)
!44 = !DILocation(line: 18, column: 24, scope: !9, atomGroup: 5, atomRank: 2)
!45 = !DILocation(line: 18, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!46 = !DILocation(line: 18, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!47 = distinct !{!47, !48, !49, !34, !35}
!48 = !DILocation(line: 18, column: 3, scope: !9)
!49 = !DILocation(line: 18, column: 41, scope: !9)
!50 = !DILocation(line: 0, scope: !9)
!51 = !DILocation(line: 19, column: 3, scope: !9, atomGroup: 8, atomRank: 1)
