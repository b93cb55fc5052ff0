; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable
define dso_local void @sort(i64 noundef %n, ptr noundef captures(none) %a) local_unnamed_addr #0 !dbg !13 {
entry:
    #dbg_value(i64 %n, !20, !DIExpression(), !28)
    #dbg_value(ptr %a, !21, !DIExpression(), !28)
    #dbg_value(i64 1, !22, !DIExpression(), !29)
  %cmp26 = icmp sgt i64 %n, 1, !dbg !30
  br i1 %cmp26, label %for.body, label %for.cond.cleanup, !dbg !31

for.cond.cleanup:                                 ; preds = %for.end, %entry
  ret void, !dbg !32

for.body:                                         ; preds = %entry, %for.end
  %i.027 = phi i64 [ %inc, %for.end ], [ 1, %entry ]
    #dbg_value(i64 %i.027, !22, !DIExpression(), !29)
  %arrayidx = getelementptr inbounds nuw i32, ptr %a, i64 %i.027, !dbg !33
  %0 = load i32, ptr %arrayidx, align 4, !dbg !34, !tbaa !9
    #dbg_value(i32 %0, !24, !DIExpression(), !35)
    #dbg_value(i64 %i.027, !27, !DIExpression(), !35)
  br label %land.rhs, !dbg !36

land.rhs:                                         ; preds = %for.body, %for.body5
  %j.025 = phi i64 [ %i.027, %for.body ], [ %dec, %for.body5 ]
    #dbg_value(i64 %j.025, !27, !DIExpression(), !35)
  %1 = getelementptr i32, ptr %a, i64 %j.025, !dbg !39
  %arrayidx3 = getelementptr i8, ptr %1, i64 -4, !dbg !39
  %2 = load i32, ptr %arrayidx3, align 4, !dbg !39, !tbaa !9
  %cmp4 = icmp sgt i32 %2, %0, !dbg !40
  br i1 %cmp4, label %for.body5, label %for.end, !dbg !41

for.body5:                                        ; preds = %land.rhs
  store i32 %2, ptr %1, align 4, !dbg !42, !tbaa !9
  %dec = add nsw i64 %j.025, -1, !dbg !43
    #dbg_value(i64 %dec, !27, !DIExpression(), !35)
  %cmp2 = icmp sgt i64 %j.025, 1, !dbg !44
  br i1 %cmp2, label %land.rhs, label %for.end, !dbg !45, !llvm.loop !46

for.end:                                          ; preds = %for.body5, %land.rhs
  %j.0.lcssa = phi i64 [ 0, %for.body5 ], [ %j.025, %land.rhs ], !dbg !35
  %arrayidx9 = getelementptr inbounds i32, ptr %a, i64 %j.0.lcssa, !dbg !51
  store i32 %0, ptr %arrayidx9, align 4, !dbg !52, !tbaa !9
  %inc = add nuw nsw i64 %i.027, 1, !dbg !53
    #dbg_value(i64 %inc, !22, !DIExpression(), !29)
  %exitcond.not = icmp eq i64 %inc, %n, !dbg !54
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !55, !llvm.loop !56
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}
!llvm.errno.tbaa = !{!9}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "ece19e914848de3ab80a9ba12dacdd75")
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
!13 = distinct !DISubprogram(name: "sort", scope: !1, file: !1, line: 2, type: !14, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, retainedNodes: !19, keyInstructions: true)
!14 = !DISubroutineType(types: !15)
!15 = !{null, !16, !17}
!16 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !18, size: 64)
!18 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!19 = !{!20, !21, !22, !24, !27}
!20 = !DILocalVariable(name: "n", arg: 1, scope: !13, file: !1, line: 2, type: !16)
!21 = !DILocalVariable(name: "a", arg: 2, scope: !13, file: !1, line: 2, type: !17)
!22 = !DILocalVariable(name: "i", scope: !23, file: !1, line: 3, type: !16)
!23 = distinct !DILexicalBlock(scope: !13, file: !1, line: 3, column: 3)
!24 = !DILocalVariable(name: "value", scope: !25, file: !1, line: 4, type: !18)
!25 = distinct !DILexicalBlock(scope: !26, file: !1, line: 3, column: 32)
!26 = distinct !DILexicalBlock(scope: !23, file: !1, line: 3, column: 3)
!27 = !DILocalVariable(name: "j", scope: !25, file: !1, line: 5, type: !16)
!28 = !DILocation(line: 0, scope: !13)
!29 = !DILocation(line: 0, scope: !23)
!30 = !DILocation(line: 3, column: 22, scope: !26, atomGroup: 16, atomRank: 1)
!31 = !DILocation(line: 3, column: 3, scope: !23, atomGroup: 17, atomRank: 1)
!32 = !DILocation(line: 10, column: 1, scope: !13, atomGroup: 14, atomRank: 1)
!33 = !DILocation(line: 4, column: 17, scope: !25)
!34 = !DILocation(line: 4, column: 17, scope: !25, atomGroup: 4, atomRank: 2)
!35 = !DILocation(line: 0, scope: !25)
!36 = !DILocation(line: 6, column: 18, scope: !37, atomGroup: 15, atomRank: 1)
!37 = distinct !DILexicalBlock(scope: !38, file: !1, line: 6, column: 5)
!38 = distinct !DILexicalBlock(scope: !25, file: !1, line: 6, column: 5)
!39 = !DILocation(line: 6, column: 21, scope: !37)
!40 = !DILocation(line: 6, column: 30, scope: !37)
!41 = !DILocation(line: 6, column: 5, scope: !38, atomGroup: 7, atomRank: 1)
!42 = !DILocation(line: 7, column: 12, scope: !37, atomGroup: 8, atomRank: 1)
!43 = !DILocation(line: 6, column: 40, scope: !37, atomGroup: 9, atomRank: 2)
!44 = !DILocation(line: 6, column: 14, scope: !37, atomGroup: 6, atomRank: 2)
!45 = !DILocation(line: 6, column: 18, scope: !37, atomGroup: 6, atomRank: 1)
!46 = distinct !{!46, !47, !48, !49, !50}
!47 = !DILocation(line: 6, column: 5, scope: !38)
!48 = !DILocation(line: 7, column: 21, scope: !38)
!49 = !{!"llvm.loop.mustprogress"}
!50 = !{!"llvm.loop.unroll.disable"}
!51 = !DILocation(line: 8, column: 5, scope: !25)
!52 = !DILocation(line: 8, column: 10, scope: !25, atomGroup: 11, atomRank: 1)
!53 = !DILocation(line: 3, column: 28, scope: !26, atomGroup: 12, atomRank: 2)
!54 = !DILocation(line: 3, column: 22, scope: !26, atomGroup: 2, atomRank: 1)
!55 = !DILocation(line: 3, column: 3, scope: !23, atomGroup: 3, atomRank: 1)
!56 = distinct !{!56, !57, !58, !49, !50}
!57 = !DILocation(line: 3, column: 3, scope: !23)
!58 = !DILocation(line: 9, column: 3, scope: !23)
