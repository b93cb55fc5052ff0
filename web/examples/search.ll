; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @search(i32 noundef %key, i32 noundef %n, ptr noundef readonly captures(none) %a) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(i32 %key, !20, !DIExpression(), !27)
    #dbg_value(i32 %n, !21, !DIExpression(), !27)
    #dbg_value(ptr %a, !22, !DIExpression(), !27)
    #dbg_value(i32 0, !23, !DIExpression(), !27)
    #dbg_value(i32 %n, !24, !DIExpression(), !27)
  br label %while.cond, !dbg !28

while.cond:                                       ; preds = %while.body, %entry
  %low.0 = phi i32 [ 0, %entry ], [ %low.2, %while.body ], !dbg !29
  %high.0 = phi i32 [ %n, %entry ], [ %high.2, %while.body ], !dbg !30
  %retval.0 = phi i32 [ undef, %entry ], [ %retval.1, %while.body ]
    #dbg_value(i32 %high.0, !24, !DIExpression(), !27)
    #dbg_value(i32 %low.0, !23, !DIExpression(), !27)
  %cmp = icmp slt i32 %low.0, %high.0, !dbg !31
  br i1 %cmp, label %while.body, label %cleanup8, !dbg !32

while.body:                                       ; preds = %while.cond
  %sub = sub nsw i32 %high.0, %low.0, !dbg !33
  %div19 = lshr i32 %sub, 1, !dbg !34
  %add = add nuw nsw i32 %div19, %low.0, !dbg !35
    #dbg_value(i32 %add, !25, !DIExpression(), !36)
  %idxprom = zext nneg i32 %add to i64, !dbg !37
  %arrayidx = getelementptr inbounds nuw i32, ptr %a, i64 %idxprom, !dbg !37
  %0 = load i32, ptr %arrayidx, align 4, !dbg !37, !tbaa !9
  %cmp1.not = icmp eq i32 %0, %key, !dbg !39
  %cmp4 = icmp slt i32 %0, %key, !dbg !40
  %add6 = add nuw nsw i32 %add, 1, !dbg !40
  %low.1 = select i1 %cmp4, i32 %add6, i32 %low.0, !dbg !40
  %low.2 = select i1 %cmp1.not, i32 %low.0, i32 %low.1, !dbg !40
  %.not = icmp sgt i32 %0, %key, !dbg !40
  %high.2 = select i1 %.not, i32 %add, i32 %high.0, !dbg !40
  %retval.1 = select i1 %cmp1.not, i32 %add, i32 %retval.0, !dbg !40
    #dbg_value(i32 %high.2, !24, !DIExpression(), !27)
    #dbg_value(i32 %low.2, !23, !DIExpression(), !27)
  br i1 %cmp1.not, label %cleanup8, label %while.cond, !llvm.loop !41

cleanup8:                                         ; preds = %while.cond, %while.body
  %retval.2 = phi i32 [ %retval.1, %while.body ], [ -1, %while.cond ], !dbg !27
  ret i32 %retval.2, !dbg !45
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "16bc0653950f51c2e49be2f08ba7d595")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"debug-info-assignment-tracking", i1 true}
!9 = !{!10, !10, i64 0}
!10 = !{!"int", !11, i64 0}
!11 = !{!"omnipotent char", !12, i64 0}
!12 = !{!"Simple C/C++ TBAA"}
!13 = distinct !DISubprogram(name: "search", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !19, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !16, !16, !17}
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !16)
!19 = !{!20, !21, !22, !23, !24, !25}
!20 = !DILocalVariable(name: "key", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!21 = !DILocalVariable(name: "n", arg: 2, scope: !13, file: !1, line: 2, type: !16)
!22 = !DILocalVariable(name: "a", arg: 3, scope: !13, file: !1, line: 2, type: !17)
!23 = !DILocalVariable(name: "low", scope: !13, file: !1, line: 3, type: !16)
!24 = !DILocalVariable(name: "high", scope: !13, file: !1, line: 3, type: !16)
!25 = !DILocalVariable(name: "middle", scope: !26, file: !1, line: 5, type: !16)
!26 = distinct !DILexicalBlock(scope: !13, file: !1, line: 4, column: 22)
!27 = !DILocation(line: 0, scope: !13)
!28 = !DILocation(line: 4, column: 3, scope: !13)
!29 = !DILocation(line: 3, column: 7, scope: !13, atomGroup: 1, atomRank: 1)
!30 = !DILocation(line: 3, column: 16, scope: !13, atomGroup: 2, atomRank: 1)
!31 = !DILocation(line: 4, column: 14, scope: !13, atomGroup: 3, atomRank: 1)
!32 = !DILocation(line: 4, column: 3, scope: !13, atomGroup: 4, atomRank: 1)
!33 = !DILocation(line: 5, column: 30, scope: !26)
!34 = !DILocation(line: 5, column: 37, scope: !26)
!35 = !DILocation(line: 5, column: 22, scope: !26, atomGroup: 5, atomRank: 2)
!36 = !DILocation(line: 0, scope: !26)
!37 = !DILocation(line: 6, column: 9, scope: !38)
!38 = distinct !DILexicalBlock(scope: !26, file: !1, line: 6, column: 9)
!39 = !DILocation(line: 6, column: 19, scope: !38, atomGroup: 6, atomRank: 2)
!40 = !DILocation(line: 6, column: 19, scope: !38, atomGroup: 6, atomRank: 1)
!41 = distinct !{!41, !28, !42, !43, !44}
!42 = !DILocation(line: 12, column: 3, scope: !13)
!43 = !{!"llvm.loop.mustprogress"}
!44 = !{!"llvm.loop.unroll.disable"}
!45 = !DILocation(line: 14, column: 1, scope: !13, atomGroup: 12, atomRank: 1)
