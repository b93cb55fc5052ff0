; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @search(i32 noundef %key, i32 noundef %n, ptr noundef readonly captures(none) %a) local_unnamed_addr #0 !dbg !12 {
entry:
  br label %while.cond, !dbg !15

while.cond:                                       ; preds = %while.body, %entry
  %low.0 = phi i32 [ 0, %entry ], [ %low.2, %while.body ], !dbg !16
  %high.0 = phi i32 [ %n, %entry ], [ %high.2, %while.body ], !dbg !17
  %retval.0 = phi i32 [ undef, %entry ], [ %retval.1, %while.body ]
  %cmp = icmp slt i32 %low.0, %high.0, !dbg !18
  br i1 %cmp, label %while.body, label %cleanup8, !dbg !19

while.body:                                       ; preds = %while.cond
  %sub = sub nsw i32 %high.0, %low.0, !dbg !20
  %div19 = lshr i32 %sub, 1, !dbg !21
  %add = add nuw nsw i32 %div19, %low.0, !dbg !22
  %idxprom = zext nneg i32 %add to i64, !dbg !23
  %arrayidx = getelementptr inbounds nuw i32, ptr %a, i64 %idxprom, !dbg !23
  %0 = load i32, ptr %arrayidx, align 4, !dbg !23, !tbaa !8
  %cmp1.not = icmp eq i32 %0, %key, !dbg !24
  %cmp4 = icmp slt i32 %0, %key, !dbg !25
  %add6 = add nuw nsw i32 %add, 1, !dbg !25
  %low.1 = select i1 %cmp4, i32 %add6, i32 %low.0, !dbg !25
  %low.2 = select i1 %cmp1.not, i32 %low.0, i32 %low.1, !dbg !25
  %.not = icmp sgt i32 %0, %key, !dbg !25
  %high.2 = select i1 %.not, i32 %add, i32 %high.0, !dbg !25
  %retval.1 = select i1 %cmp1.not, i32 %add, i32 %retval.0, !dbg !25
  br i1 %cmp1.not, label %cleanup8, label %while.cond, !llvm.loop !26

cleanup8:                                         ; preds = %while.cond, %while.body
  %retval.2 = phi i32 [ %retval.1, %while.body ], [ -1, %while.cond ], !dbg !30
  ret i32 %retval.2, !dbg !31
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "16bc0653950f51c2e49be2f08ba7d595")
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
!12 = distinct !DISubprogram(name: "search", scope: !1, file: !1, line: 2, type: !13, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 4, column: 3, scope: !12)
!16 = !DILocation(line: 3, column: 7, scope: !12, atomGroup: 1, atomRank: 1)
!17 = !DILocation(line: 3, column: 16, scope: !12, atomGroup: 2, atomRank: 1)
!18 = !DILocation(line: 4, column: 14, scope: !12, atomGroup: 3, atomRank: 1)
!19 = !DILocation(line: 4, column: 3, scope: !12, atomGroup: 4, atomRank: 1)
!20 = !DILocation(line: 5, column: 30, scope: !12)
!21 = !DILocation(line: 5, column: 37, scope: !12)
!22 = !DILocation(line: 5, column: 22, scope: !12, atomGroup: 5, atomRank: 2)
!23 = !DILocation(line: 6, column: 9, scope: !12)
!24 = !DILocation(line: 6, column: 19, scope: !12, atomGroup: 6, atomRank: 2)
!25 = !DILocation(line: 6, column: 19, scope: !12, atomGroup: 6, atomRank: 1)
!26 = distinct !{!26, !15, !27, !28, !29}
!27 = !DILocation(line: 12, column: 3, scope: !12)
!28 = !{!"llvm.loop.mustprogress"}
!29 = !{!"llvm.loop.unroll.disable"}
!30 = !DILocation(line: 0, scope: !12)
!31 = !DILocation(line: 14, column: 1, scope: !12, atomGroup: 12, atomRank: 1)
