; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @crc32(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !12 {
entry:
  %0 = load i8, ptr %text, align 1, !dbg !15, !tbaa !16
  %tobool.not16 = icmp eq i8 %0, 0, !dbg !17
  br i1 %tobool.not16, label %for.end7, label %for.body, !dbg !18

for.body:                                         ; preds = %entry, %for.cond.cleanup
  %1 = phi i8 [ %2, %for.cond.cleanup ], [ %0, %entry ]
  %crc.018 = phi i32 [ %xor5, %for.cond.cleanup ], [ -1, %entry ]
  %text.addr.017 = phi ptr [ %incdec.ptr, %for.cond.cleanup ], [ %text, %entry ]
  %conv = zext i8 %1 to i32, !dbg !19
  %xor = xor i32 %crc.018, %conv, !dbg !20
  br label %for.body3, !dbg !21

for.cond.cleanup:                                 ; preds = %for.body3
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.017, i64 1, !dbg !22
  %2 = load i8, ptr %incdec.ptr, align 1, !dbg !15, !tbaa !16
  %tobool.not = icmp eq i8 %2, 0, !dbg !23
  br i1 %tobool.not, label %for.end7.loopexit, label %for.body, !dbg !24, !llvm.loop !25

for.body3:                                        ; preds = %for.body, %for.body3
  %bit.015 = phi i32 [ 0, %for.body ], [ %inc, %for.body3 ]
  %crc.114 = phi i32 [ %xor, %for.body ], [ %xor5, %for.body3 ]
  %shr = lshr i32 %crc.114, 1, !dbg !30
  %and = and i32 %crc.114, 1, !dbg !31
  %3 = icmp eq i32 %and, 0, !dbg !32
  %and4 = select i1 %3, i32 0, i32 -306674912, !dbg !32
  %xor5 = xor i32 %and4, %shr, !dbg !33
  %inc = add nuw nsw i32 %bit.015, 1, !dbg !34
  %exitcond.not = icmp eq i32 %inc, 8, !dbg !35
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body3, !dbg !36, !llvm.loop !37

for.end7.loopexit:                                ; preds = %for.cond.cleanup
  %4 = xor i32 %xor5, -1, !dbg !40
  br label %for.end7, !dbg !40

for.end7:                                         ; preds = %for.end7.loopexit, %entry
  %crc.0.lcssa = phi i32 [ 0, %entry ], [ %4, %for.end7.loopexit ], !dbg !41
  ret i32 %crc.0.lcssa, !dbg !42
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "15d0fc82e381c78b5acf4a97112737c4")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{!9, !9, i64 0}
!9 = !{!"int", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
!12 = distinct !DISubprogram(name: "crc32", scope: !1, file: !1, line: 2, type: !13, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 4, column: 10, scope: !12)
!16 = !{!10, !10, i64 0}
!17 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 17, atomRank: 1)
!18 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 18, atomRank: 1)
!19 = !DILocation(line: 5, column: 12, scope: !12)
!20 = !DILocation(line: 5, column: 9, scope: !12, atomGroup: 4, atomRank: 2)
!21 = !DILocation(line: 6, column: 5, scope: !12, atomGroup: 16, atomRank: 1)
!22 = !DILocation(line: 4, column: 21, scope: !12, atomGroup: 11, atomRank: 2)
!23 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 2, atomRank: 1)
!24 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 3, atomRank: 1)
!25 = distinct !{!25, !26, !27, !28, !29}
!26 = !DILocation(line: 4, column: 3, scope: !12)
!27 = !DILocation(line: 8, column: 3, scope: !12)
!28 = !{!"llvm.loop.mustprogress"}
!29 = !{!"llvm.loop.unroll.disable"}
!30 = !DILocation(line: 7, column: 17, scope: !12)
!31 = !DILocation(line: 7, column: 44, scope: !12)
!32 = !DILocation(line: 7, column: 36, scope: !12)
!33 = !DILocation(line: 7, column: 22, scope: !12, atomGroup: 8, atomRank: 2)
!34 = !DILocation(line: 6, column: 35, scope: !12, atomGroup: 9, atomRank: 2)
!35 = !DILocation(line: 6, column: 27, scope: !12, atomGroup: 6, atomRank: 1)
!36 = !DILocation(line: 6, column: 5, scope: !12, atomGroup: 7, atomRank: 1)
!37 = distinct !{!37, !38, !39, !28, !29}
!38 = !DILocation(line: 6, column: 5, scope: !12)
!39 = !DILocation(line: 7, column: 48, scope: !12)
!40 = !DILocation(line: 9, column: 10, scope: !12, atomGroup: 14, atomRank: 2)
!41 = !DILocation(line: 0, scope: !12)
!42 = !DILocation(line: 9, column: 3, scope: !12, atomGroup: 14, atomRank: 1)
