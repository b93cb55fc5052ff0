; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @calculate(i32 noundef %x, ptr noundef readonly captures(none) %program) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(i32 %x, !21, !DIExpression(), !23)
    #dbg_value(ptr %program, !22, !DIExpression(), !23)
  br label %for.cond, !dbg !24

for.cond:                                         ; preds = %for.cond.backedge, %entry
  %x.addr.0 = phi i32 [ %x, %entry ], [ %x.addr.0.be, %for.cond.backedge ]
  %program.addr.0 = phi ptr [ %program, %entry ], [ %incdec.ptr, %for.cond.backedge ]
    #dbg_value(ptr %program.addr.0, !22, !DIExpression(), !23)
    #dbg_value(i32 %x.addr.0, !21, !DIExpression(), !23)
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %program.addr.0, i64 1, !dbg !25
    #dbg_value(ptr %incdec.ptr, !22, !DIExpression(), !23)
  %0 = load i8, ptr %program.addr.0, align 1, !dbg !29, !tbaa !30
  switch i8 %0, label %sw.default [
    i8 43, label %sw.bb
    i8 45, label %sw.bb1
    i8 42, label %sw.bb2
    i8 47, label %sw.bb3
  ], !dbg !31

sw.bb:                                            ; preds = %for.cond
  %add = add nsw i32 %x.addr.0, 1, !dbg !32
    #dbg_value(i32 %add, !21, !DIExpression(), !23)
  br label %for.cond.backedge, !dbg !34

sw.bb1:                                           ; preds = %for.cond
  %sub = add nsw i32 %x.addr.0, -1, !dbg !35
    #dbg_value(i32 %sub, !21, !DIExpression(), !23)
  br label %for.cond.backedge, !dbg !36

sw.bb2:                                           ; preds = %for.cond
  %mul = mul nsw i32 %x.addr.0, %x.addr.0, !dbg !37
    #dbg_value(i32 %mul, !21, !DIExpression(), !23)
  br label %for.cond.backedge, !dbg !38

sw.bb3:                                           ; preds = %for.cond
  %div = sdiv i32 %x.addr.0, 2, !dbg !39
    #dbg_value(i32 %div, !21, !DIExpression(), !23)
  br label %for.cond.backedge, !dbg !40

for.cond.backedge:                                ; preds = %sw.bb3, %sw.bb2, %sw.bb1, %sw.bb
  %x.addr.0.be = phi i32 [ %add, %sw.bb ], [ %sub, %sw.bb1 ], [ %mul, %sw.bb2 ], [ %div, %sw.bb3 ]
  br label %for.cond, !dbg !25, !llvm.loop !41

sw.default:                                       ; preds = %for.cond
  ret i32 %x.addr.0, !dbg !45
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "8e9356b9ce8c3c55a1caf0100a2edb2b")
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
!13 = distinct !DISubprogram(name: "calculate", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !20, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{!16, !16, !17}
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !19)
!19 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!20 = !{!21, !22}
!21 = !DILocalVariable(name: "x", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!22 = !DILocalVariable(name: "program", arg: 2, scope: !13, file: !1, line: 2, type: !17)
!23 = !DILocation(line: 0, scope: !13)
!24 = !DILocation(line: 3, column: 3, scope: !13)
!25 = !DILocation(line: 4, column: 21, scope: !26, atomGroup: 1, atomRank: 2)
!26 = distinct !DILexicalBlock(scope: !27, file: !1, line: 3, column: 12)
!27 = distinct !DILexicalBlock(scope: !28, file: !1, line: 3, column: 3)
!28 = distinct !DILexicalBlock(scope: !13, file: !1, line: 3, column: 3)
!29 = !DILocation(line: 4, column: 13, scope: !26, atomGroup: 2, atomRank: 3)
!30 = !{!11, !11, i64 0}
!31 = !DILocation(line: 4, column: 5, scope: !26, atomGroup: 2, atomRank: 1)
!32 = !DILocation(line: 5, column: 17, scope: !33, atomGroup: 3, atomRank: 2)
!33 = distinct !DILexicalBlock(scope: !26, file: !1, line: 4, column: 25)
!34 = !DILocation(line: 5, column: 23, scope: !33, atomGroup: 4, atomRank: 1)
!35 = !DILocation(line: 6, column: 17, scope: !33, atomGroup: 5, atomRank: 2)
!36 = !DILocation(line: 6, column: 23, scope: !33, atomGroup: 6, atomRank: 1)
!37 = !DILocation(line: 7, column: 17, scope: !33, atomGroup: 7, atomRank: 2)
!38 = !DILocation(line: 7, column: 23, scope: !33, atomGroup: 8, atomRank: 1)
!39 = !DILocation(line: 8, column: 17, scope: !33, atomGroup: 9, atomRank: 2)
!40 = !DILocation(line: 8, column: 23, scope: !33, atomGroup: 10, atomRank: 1)
!41 = distinct !{!41, !42, !43, !44}
!42 = !DILocation(line: 3, column: 3, scope: !28)
!43 = !DILocation(line: 11, column: 3, scope: !28)
!44 = !{!"llvm.loop.unroll.disable"}
!45 = !DILocation(line: 9, column: 14, scope: !33, atomGroup: 11, atomRank: 1)
