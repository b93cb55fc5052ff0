; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @words(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !12 {
entry:
  %0 = load i8, ptr %text, align 1, !dbg !15, !tbaa !16
  %tobool.not8 = icmp eq i8 %0, 0, !dbg !17
  br i1 %tobool.not8, label %for.end, label %for.body, !dbg !18

for.body:                                         ; preds = %entry, %for.body
  %1 = phi i8 [ %4, %for.body ], [ %0, %entry ]
  %text.addr.011 = phi ptr [ %incdec.ptr, %for.body ], [ %text, %entry ]
  %in_word.010 = phi i1 [ %3, %for.body ], [ true, %entry ]
  %count.09 = phi i32 [ %add, %for.body ], [ 0, %entry ]
  %cmp = icmp ne i8 %1, 32, !dbg !19
  %2 = and i1 %in_word.010, %cmp, !dbg !20
  %land.ext = zext i1 %2 to i32, !dbg !21
  %add = add nuw nsw i32 %count.09, %land.ext, !dbg !22
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.011, i64 1, !dbg !23
  %3 = xor i1 %cmp, true, !dbg !20
  %4 = load i8, ptr %incdec.ptr, align 1, !dbg !15, !tbaa !16
  %tobool.not = icmp eq i8 %4, 0, !dbg !24
  br i1 %tobool.not, label %for.end, label %for.body, !dbg !25, !llvm.loop !26

for.end:                                          ; preds = %for.body, %entry
  %count.0.lcssa = phi i32 [ 0, %entry ], [ %add, %for.body ], !dbg !31
  ret i32 %count.0.lcssa, !dbg !32
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "b213fd124ab6989c5a7cdf560406440a")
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
!12 = distinct !DISubprogram(name: "words", scope: !1, file: !1, line: 2, type: !13, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 4, column: 10, scope: !12)
!16 = !{!10, !10, i64 0}
!17 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 13, atomRank: 1)
!18 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 14, atomRank: 1)
!19 = !DILocation(line: 5, column: 24, scope: !12, atomGroup: 5, atomRank: 3)
!20 = !DILocation(line: 6, column: 21, scope: !12, atomGroup: 7, atomRank: 1)
!21 = !DILocation(line: 6, column: 21, scope: !12)
!22 = !DILocation(line: 6, column: 11, scope: !12, atomGroup: 6, atomRank: 2)
!23 = !DILocation(line: 4, column: 21, scope: !12, atomGroup: 9, atomRank: 2)
!24 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 3, atomRank: 1)
!25 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 4, atomRank: 1)
!26 = distinct !{!26, !27, !28, !29, !30}
!27 = !DILocation(line: 4, column: 3, scope: !12)
!28 = !DILocation(line: 8, column: 3, scope: !12)
!29 = !{!"llvm.loop.mustprogress"}
!30 = !{!"llvm.loop.unroll.disable"}
!31 = !DILocation(line: 0, scope: !12)
!32 = !DILocation(line: 9, column: 3, scope: !12, atomGroup: 12, atomRank: 1)
