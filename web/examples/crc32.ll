; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @crc32(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(ptr %text, !21, !DIExpression(), !29)
    #dbg_value(i32 -1, !22, !DIExpression(), !29)
  %0 = load i8, ptr %text, align 1, !dbg !30, !tbaa !31
  %tobool.not16 = icmp eq i8 %0, 0, !dbg !32
  br i1 %tobool.not16, label %for.end7, label %for.body, !dbg !33

for.body:                                         ; preds = %entry, %for.cond.cleanup
  %1 = phi i8 [ %2, %for.cond.cleanup ], [ %0, %entry ]
  %crc.018 = phi i32 [ %xor5, %for.cond.cleanup ], [ -1, %entry ]
  %text.addr.017 = phi ptr [ %incdec.ptr, %for.cond.cleanup ], [ %text, %entry ]
    #dbg_value(i32 %crc.018, !22, !DIExpression(), !29)
    #dbg_value(ptr %text.addr.017, !21, !DIExpression(), !29)
  %conv = zext i8 %1 to i32, !dbg !34
  %xor = xor i32 %crc.018, %conv, !dbg !35
    #dbg_value(i32 %xor, !22, !DIExpression(), !29)
    #dbg_value(i32 0, !23, !DIExpression(), !36)
  br label %for.body3, !dbg !37

for.cond.cleanup:                                 ; preds = %for.body3
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.017, i64 1, !dbg !38
    #dbg_value(i32 %xor5, !22, !DIExpression(), !29)
    #dbg_value(ptr %incdec.ptr, !21, !DIExpression(), !29)
  %2 = load i8, ptr %incdec.ptr, align 1, !dbg !30, !tbaa !31
  %tobool.not = icmp eq i8 %2, 0, !dbg !39
  br i1 %tobool.not, label %for.end7.loopexit, label %for.body, !dbg !40, !llvm.loop !41

for.body3:                                        ; preds = %for.body, %for.body3
  %bit.015 = phi i32 [ 0, %for.body ], [ %inc, %for.body3 ]
  %crc.114 = phi i32 [ %xor, %for.body ], [ %xor5, %for.body3 ]
    #dbg_value(i32 %bit.015, !23, !DIExpression(), !36)
    #dbg_value(i32 %crc.114, !22, !DIExpression(), !29)
  %shr = lshr i32 %crc.114, 1, !dbg !46
  %and = and i32 %crc.114, 1, !dbg !48
  %3 = icmp eq i32 %and, 0, !dbg !49
  %and4 = select i1 %3, i32 0, i32 -306674912, !dbg !49
  %xor5 = xor i32 %and4, %shr, !dbg !50
    #dbg_value(i32 %xor5, !22, !DIExpression(), !29)
  %inc = add nuw nsw i32 %bit.015, 1, !dbg !51
    #dbg_value(i32 %inc, !23, !DIExpression(), !36)
  %exitcond.not = icmp eq i32 %inc, 8, !dbg !52
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body3, !dbg !53, !llvm.loop !54

for.end7.loopexit:                                ; preds = %for.cond.cleanup
  %4 = xor i32 %xor5, -1, !dbg !57
  br label %for.end7, !dbg !57

for.end7:                                         ; preds = %for.end7.loopexit, %entry
  %crc.0.lcssa = phi i32 [ 0, %entry ], [ %4, %for.end7.loopexit ], !dbg !29
  ret i32 %crc.0.lcssa, !dbg !58
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "15d0fc82e381c78b5acf4a97112737c4")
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
!13 = distinct !DISubprogram(name: "crc32", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !20, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !17}
!16 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !19)
!19 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
!20 = !{!21, !22, !23}
!21 = !DILocalVariable(name: "text", arg: 1, scope: !13, file: !1, line: 2, type: !17)
!22 = !DILocalVariable(name: "crc", scope: !13, file: !1, line: 3, type: !16)
!23 = !DILocalVariable(name: "bit", scope: !24, file: !1, line: 6, type: !28)
!24 = distinct !DILexicalBlock(scope: !25, file: !1, line: 6, column: 5)
!25 = distinct !DILexicalBlock(scope: !26, file: !1, line: 4, column: 25)
!26 = distinct !DILexicalBlock(scope: !27, file: !1, line: 4, column: 3)
!27 = distinct !DILexicalBlock(scope: !13, file: !1, line: 4, column: 3)
!28 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!29 = !DILocation(line: 0, scope: !13)
!30 = !DILocation(line: 4, column: 10, scope: !26)
!31 = !{!11, !11, i64 0}
!32 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 17, atomRank: 1)
!33 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 18, atomRank: 1)
!34 = !DILocation(line: 5, column: 12, scope: !25)
!35 = !DILocation(line: 5, column: 9, scope: !25, atomGroup: 4, atomRank: 2)
!36 = !DILocation(line: 0, scope: !24)
!37 = !DILocation(line: 6, column: 5, scope: !24, atomGroup: 16, atomRank: 1)
!38 = !DILocation(line: 4, column: 21, scope: !26, atomGroup: 11, atomRank: 2)
!39 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 2, atomRank: 1)
!40 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 3, atomRank: 1)
!41 = distinct !{!41, !42, !43, !44, !45}
!42 = !DILocation(line: 4, column: 3, scope: !27)
!43 = !DILocation(line: 8, column: 3, scope: !27)
!44 = !{!"llvm.loop.mustprogress"}
!45 = !{!"llvm.loop.unroll.disable"}
!46 = !DILocation(line: 7, column: 17, scope: !47)
!47 = distinct !DILexicalBlock(scope: !24, file: !1, line: 6, column: 5)
!48 = !DILocation(line: 7, column: 44, scope: !47)
!49 = !DILocation(line: 7, column: 36, scope: !47)
!50 = !DILocation(line: 7, column: 22, scope: !47, atomGroup: 8, atomRank: 2)
!51 = !DILocation(line: 6, column: 35, scope: !47, atomGroup: 9, atomRank: 2)
!52 = !DILocation(line: 6, column: 27, scope: !47, atomGroup: 6, atomRank: 1)
!53 = !DILocation(line: 6, column: 5, scope: !24, atomGroup: 7, atomRank: 1)
!54 = distinct !{!54, !55, !56, !44, !45}
!55 = !DILocation(line: 6, column: 5, scope: !24)
!56 = !DILocation(line: 7, column: 48, scope: !24)
!57 = !DILocation(line: 9, column: 10, scope: !13, atomGroup: 14, atomRank: 2)
!58 = !DILocation(line: 9, column: 3, scope: !13, atomGroup: 14, atomRank: 1)
