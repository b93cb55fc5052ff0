; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @words(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(ptr %text, !21, !DIExpression(), !28)
    #dbg_value(i32 0, !22, !DIExpression(), !28)
    #dbg_value(i32 0, !23, !DIExpression(), !28)
    #dbg_value(i1 true, !23, !DIExpression(DW_OP_LLVM_convert, 1, DW_ATE_signed, DW_OP_LLVM_convert, 32, DW_ATE_signed, DW_OP_stack_value), !28)
  %0 = load i8, ptr %text, align 1, !dbg !29, !tbaa !30
  %tobool.not8 = icmp eq i8 %0, 0, !dbg !31
  br i1 %tobool.not8, label %for.end, label %for.body, !dbg !32

for.body:                                         ; preds = %entry, %for.body
  %1 = phi i8 [ %4, %for.body ], [ %0, %entry ]
  %text.addr.011 = phi ptr [ %incdec.ptr, %for.body ], [ %text, %entry ]
  %in_word.010 = phi i1 [ %3, %for.body ], [ true, %entry ]
  %count.09 = phi i32 [ %add, %for.body ], [ 0, %entry ]
    #dbg_value(ptr %text.addr.011, !21, !DIExpression(), !28)
    #dbg_value(i1 %in_word.010, !23, !DIExpression(DW_OP_LLVM_convert, 1, DW_ATE_signed, DW_OP_LLVM_convert, 32, DW_ATE_signed, DW_OP_stack_value), !28)
    #dbg_value(i32 %count.09, !22, !DIExpression(), !28)
  %cmp = icmp ne i8 %1, 32, !dbg !33
    #dbg_value(i1 %cmp, !24, !DIExpression(DW_OP_LLVM_convert, 1, DW_ATE_unsigned, DW_OP_LLVM_convert, 32, DW_ATE_unsigned, DW_OP_stack_value), !34)
  %2 = and i1 %in_word.010, %cmp, !dbg !35
  %land.ext = zext i1 %2 to i32, !dbg !36
  %add = add nuw nsw i32 %count.09, %land.ext, !dbg !37
    #dbg_value(i32 %add, !22, !DIExpression(), !28)
    #dbg_value(i1 %cmp, !23, !DIExpression(DW_OP_LLVM_convert, 1, DW_ATE_unsigned, DW_OP_LLVM_convert, 32, DW_ATE_unsigned, DW_OP_stack_value), !28)
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.011, i64 1, !dbg !38
    #dbg_value(ptr %incdec.ptr, !21, !DIExpression(), !28)
  %3 = xor i1 %cmp, true, !dbg !35
    #dbg_value(i1 %3, !23, !DIExpression(DW_OP_LLVM_convert, 1, DW_ATE_signed, DW_OP_LLVM_convert, 32, DW_ATE_signed, DW_OP_stack_value), !28)
  %4 = load i8, ptr %incdec.ptr, align 1, !dbg !29, !tbaa !30
  %tobool.not = icmp eq i8 %4, 0, !dbg !39
  br i1 %tobool.not, label %for.end, label %for.body, !dbg !40, !llvm.loop !41

for.end:                                          ; preds = %for.body, %entry
  %count.0.lcssa = phi i32 [ 0, %entry ], [ %add, %for.body ], !dbg !28
  ret i32 %count.0.lcssa, !dbg !46
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "b213fd124ab6989c5a7cdf560406440a")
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
!13 = distinct !DISubprogram(name: "words", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !20, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !17}
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !19)
!19 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!20 = !{!21, !22, !23, !24}
!21 = !DILocalVariable(name: "text", arg: 1, scope: !13, file: !1, line: 2, type: !17)
!22 = !DILocalVariable(name: "count", scope: !13, file: !1, line: 3, type: !16)
!23 = !DILocalVariable(name: "in_word", scope: !13, file: !1, line: 3, type: !16)
!24 = !DILocalVariable(name: "letter", scope: !25, file: !1, line: 5, type: !16)
!25 = distinct !DILexicalBlock(scope: !26, file: !1, line: 4, column: 25)
!26 = distinct !DILexicalBlock(scope: !27, file: !1, line: 4, column: 3)
!27 = distinct !DILexicalBlock(scope: !13, file: !1, line: 4, column: 3)
!28 = !DILocation(line: 0, scope: !13)
!29 = !DILocation(line: 4, column: 10, scope: !26)
!30 = !{!11, !11, i64 0}
!31 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 13, atomRank: 1)
!32 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 14, atomRank: 1)
!33 = !DILocation(line: 5, column: 24, scope: !25, atomGroup: 5, atomRank: 3)
!34 = !DILocation(line: 0, scope: !25)
!35 = !DILocation(line: 6, column: 21, scope: !25, atomGroup: 7, atomRank: 1)
!36 = !DILocation(line: 6, column: 21, scope: !25)
!37 = !DILocation(line: 6, column: 11, scope: !25, atomGroup: 6, atomRank: 2)
!38 = !DILocation(line: 4, column: 21, scope: !26, atomGroup: 9, atomRank: 2)
!39 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 3, atomRank: 1)
!40 = !DILocation(line: 4, column: 3, scope: !27, atomGroup: 4, atomRank: 1)
!41 = distinct !{!41, !42, !43, !44, !45}
!42 = !DILocation(line: 4, column: 3, scope: !27)
!43 = !DILocation(line: 8, column: 3, scope: !27)
!44 = !{!"llvm.loop.mustprogress"}
!45 = !{!"llvm.loop.unroll.disable"}
!46 = !DILocation(line: 9, column: 3, scope: !13, atomGroup: 12, atomRank: 1)
