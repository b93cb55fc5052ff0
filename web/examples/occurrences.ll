; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i64 @occurrences(i64 noundef %val, i32 noundef %n, ptr noundef readonly captures(none) %array) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(i64 %val, !21, !DIExpression(), !27)
    #dbg_value(i32 %n, !22, !DIExpression(), !27)
    #dbg_value(ptr %array, !23, !DIExpression(), !27)
    #dbg_value(i64 0, !24, !DIExpression(), !27)
    #dbg_value(i32 0, !25, !DIExpression(), !28)
  %cmp6.not = icmp eq i32 %n, 0, !dbg !29
  br i1 %cmp6.not, label %for.cond.cleanup, label %for.body.preheader, !dbg !31

for.body.preheader:                               ; preds = %entry
  %wide.trip.count = zext i32 %n to i64, !dbg !32
  br label %for.body, !dbg !33

for.cond.cleanup:                                 ; preds = %for.body, %entry
  %count.0.lcssa = phi i64 [ 0, %entry ], [ %spec.select, %for.body ], !dbg !27
  ret i64 %count.0.lcssa, !dbg !34

for.body:                                         ; preds = %for.body.preheader, %for.body
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %count.07 = phi i64 [ 0, %for.body.preheader ], [ %spec.select, %for.body ]
    #dbg_value(i64 %indvars.iv, !25, !DIExpression(), !28)
    #dbg_value(i64 %count.07, !24, !DIExpression(), !27)
  %arrayidx = getelementptr inbounds nuw i64, ptr %array, i64 %indvars.iv, !dbg !35
  %0 = load i64, ptr %arrayidx, align 8, !dbg !35, !tbaa !37
  %cmp1 = icmp eq i64 %0, %val, !dbg !39
  %inc = zext i1 %cmp1 to i64, !dbg !40
  %spec.select = add nuw nsw i64 %count.07, %inc, !dbg !40
    #dbg_value(i64 %spec.select, !24, !DIExpression(), !27)
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1, !dbg !41
    #dbg_value(i64 %indvars.iv.next, !25, !DIExpression(), !28)
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count, !dbg !32
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !42, !llvm.loop !43
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "1503a4f8378ed7106d8780c8d73f3a91")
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
!13 = distinct !DISubprogram(name: "occurrences", scope: !1, file: !1, line: 2, type: !14, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !20, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !16, !17, !18}
!16 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!17 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!18 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !19, size: 64)
!19 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !16)
!20 = !{!21, !22, !23, !24, !25}
!21 = !DILocalVariable(name: "val", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!22 = !DILocalVariable(name: "n", arg: 2, scope: !13, file: !1, line: 2, type: !17)
!23 = !DILocalVariable(name: "array", arg: 3, scope: !13, file: !1, line: 3, type: !18)
!24 = !DILocalVariable(name: "count", scope: !13, file: !1, line: 4, type: !16)
!25 = !DILocalVariable(name: "i", scope: !26, file: !1, line: 5, type: !17)
!26 = distinct !DILexicalBlock(scope: !13, file: !1, line: 5, column: 3)
!27 = !DILocation(line: 0, scope: !13)
!28 = !DILocation(line: 0, scope: !26)
!29 = !DILocation(line: 5, column: 26, scope: !30, atomGroup: 11, atomRank: 1)
!30 = distinct !DILexicalBlock(scope: !26, file: !1, line: 5, column: 3)
!31 = !DILocation(line: 5, column: 3, scope: !26, atomGroup: 12, atomRank: 1)
!32 = !DILocation(line: 5, column: 26, scope: !30, atomGroup: 3, atomRank: 1)
!33 = !DILocation(line: 5, column: 3, scope: !26)
!34 = !DILocation(line: 8, column: 3, scope: !13, atomGroup: 10, atomRank: 1)
!35 = !DILocation(line: 6, column: 9, scope: !36)
!36 = distinct !DILexicalBlock(scope: !30, file: !1, line: 6, column: 9)
!37 = !{!38, !38, i64 0}
!38 = !{!"long", !11, i64 0}
!39 = !DILocation(line: 6, column: 18, scope: !36, atomGroup: 5, atomRank: 2)
!40 = !DILocation(line: 6, column: 18, scope: !36, atomGroup: 5, atomRank: 1)
!41 = !DILocation(line: 5, column: 32, scope: !30, atomGroup: 7, atomRank: 2)
!42 = !DILocation(line: 5, column: 3, scope: !26, atomGroup: 4, atomRank: 1)
!43 = distinct !{!43, !33, !44, !45, !46}
!44 = !DILocation(line: 7, column: 12, scope: !26)
!45 = !{!"llvm.loop.mustprogress"}
!46 = !{!"llvm.loop.unroll.disable"}
