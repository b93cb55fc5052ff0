; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [5 x i8] c"%ld\0A\00", align 1, !dbg !0

; Function Attrs: nofree nounwind uwtable
define dso_local i64 @squares(i64 noundef %n) local_unnamed_addr #0 !dbg !20 {
entry:
    #dbg_value(i64 %n, !25, !DIExpression(), !40)
    #dbg_value(ptr null, !26, !DIExpression(), !40)
    #dbg_value(i64 %n, !32, !DIExpression(), !41)
  %cmp20 = icmp sgt i64 %n, 0, !dbg !42
  br i1 %cmp20, label %for.body, label %for.cond1.preheader, !dbg !43

for.cond1.preheader:                              ; preds = %for.body, %entry
  %head.0.lcssa = phi ptr [ null, %entry ], [ %call, %for.body ], !dbg !40
    #dbg_value(ptr %head.0.lcssa, !38, !DIExpression(), !44)
    #dbg_value(i64 0, !37, !DIExpression(), !40)
  %tobool.not23 = icmp eq ptr %head.0.lcssa, null, !dbg !45
  br i1 %tobool.not23, label %for.cond.cleanup2, label %for.body3, !dbg !46

for.body:                                         ; preds = %entry, %for.body
  %head.022 = phi ptr [ %call, %for.body ], [ null, %entry ]
  %i.021 = phi i64 [ %dec, %for.body ], [ %n, %entry ]
    #dbg_value(ptr %head.022, !26, !DIExpression(), !40)
    #dbg_value(i64 %i.021, !32, !DIExpression(), !41)
  %call = tail call noalias dereferenceable_or_null(16) ptr @malloc(i64 noundef 16) #3, !dbg !47
    #dbg_value(ptr %call, !34, !DIExpression(), !48)
  %mul = mul nuw nsw i64 %i.021, %i.021, !dbg !49
  store i64 %mul, ptr %call, align 8, !dbg !50, !tbaa !51
  %next = getelementptr inbounds nuw i8, ptr %call, i64 8, !dbg !56
  store ptr %head.022, ptr %next, align 8, !dbg !57, !tbaa !58
    #dbg_value(ptr %call, !26, !DIExpression(), !40)
  %dec = add nsw i64 %i.021, -1, !dbg !59
    #dbg_value(i64 %dec, !32, !DIExpression(), !41)
  %cmp = icmp sgt i64 %i.021, 1, !dbg !60
  br i1 %cmp, label %for.body, label %for.cond1.preheader, !dbg !61, !llvm.loop !62

for.cond.cleanup2:                                ; preds = %for.body3, %for.cond1.preheader
  %total.0.lcssa = phi i64 [ 0, %for.cond1.preheader ], [ %add, %for.body3 ], !dbg !40
  ret i64 %total.0.lcssa, !dbg !67

for.body3:                                        ; preds = %for.cond1.preheader, %for.body3
  %p.025 = phi ptr [ %2, %for.body3 ], [ %head.0.lcssa, %for.cond1.preheader ]
  %total.024 = phi i64 [ %add, %for.body3 ], [ 0, %for.cond1.preheader ]
    #dbg_value(ptr %p.025, !38, !DIExpression(), !44)
    #dbg_value(i64 %total.024, !37, !DIExpression(), !40)
  %0 = load i64, ptr %p.025, align 8, !dbg !68, !tbaa !51
  %call5 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i64 noundef %0), !dbg !71
  %1 = load i64, ptr %p.025, align 8, !dbg !72, !tbaa !51
  %add = add nsw i64 %1, %total.024, !dbg !73
    #dbg_value(i64 %add, !37, !DIExpression(), !40)
  %next8 = getelementptr inbounds nuw i8, ptr %p.025, i64 8, !dbg !74
  %2 = load ptr, ptr %next8, align 8, !dbg !75, !tbaa !58
    #dbg_value(ptr %2, !38, !DIExpression(), !44)
  %tobool.not = icmp eq ptr %2, null, !dbg !76
  br i1 %tobool.not, label %for.cond.cleanup2, label %for.body3, !dbg !77, !llvm.loop !78
}

; Function Attrs: mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite)
declare !dbg !81 noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #1

; Function Attrs: nofree nounwind
declare !dbg !89 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #2

attributes #0 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { allocsize(0) }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}
!llvm.errno.tbaa = !{!16}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 17, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "ea589b3826211dc2d98268034dd923b4")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 40, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 5)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 5}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"debug-info-assignment-tracking", i1 true}
!16 = !{!17, !17, i64 0}
!17 = !{!"int", !18, i64 0}
!18 = !{!"omnipotent char", !19, i64 0}
!19 = !{!"Simple C/C++ TBAA"}
!20 = distinct !DISubprogram(name: "squares", scope: !2, file: !2, line: 7, type: !21, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !7, retainedNodes: !24, keyInstructions: true)
!21 = !DISubroutineType(types: !22)
!22 = !{!23, !23}
!23 = !DIBasicType(name: "long", size: 64, encoding: DW_ATE_signed)
!24 = !{!25, !26, !32, !34, !37, !38}
!25 = !DILocalVariable(name: "n", arg: 1, scope: !20, file: !2, line: 7, type: !23)
!26 = !DILocalVariable(name: "head", scope: !20, file: !2, line: 8, type: !27)
!27 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !28, size: 64)
!28 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !2, line: 4, size: 128, elements: !29)
!29 = !{!30, !31}
!30 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !28, file: !2, line: 4, baseType: !23, size: 64)
!31 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !28, file: !2, line: 4, baseType: !27, size: 64, offset: 64)
!32 = !DILocalVariable(name: "i", scope: !33, file: !2, line: 9, type: !23)
!33 = distinct !DILexicalBlock(scope: !20, file: !2, line: 9, column: 3)
!34 = !DILocalVariable(name: "first", scope: !35, file: !2, line: 10, type: !27)
!35 = distinct !DILexicalBlock(scope: !36, file: !2, line: 9, column: 32)
!36 = distinct !DILexicalBlock(scope: !33, file: !2, line: 9, column: 3)
!37 = !DILocalVariable(name: "total", scope: !20, file: !2, line: 15, type: !23)
!38 = !DILocalVariable(name: "p", scope: !39, file: !2, line: 16, type: !27)
!39 = distinct !DILexicalBlock(scope: !20, file: !2, line: 16, column: 3)
!40 = !DILocation(line: 0, scope: !20)
!41 = !DILocation(line: 0, scope: !33)
!42 = !DILocation(line: 9, column: 22, scope: !36, atomGroup: 20, atomRank: 1)
!43 = !DILocation(line: 9, column: 3, scope: !33, atomGroup: 21, atomRank: 1)
!44 = !DILocation(line: 0, scope: !39)
!45 = !DILocation(line: 16, column: 3, scope: !39, atomGroup: 22, atomRank: 1)
!46 = !DILocation(line: 16, column: 3, scope: !39, atomGroup: 23, atomRank: 1)
!47 = !DILocation(line: 10, column: 26, scope: !35, atomGroup: 5, atomRank: 2)
!48 = !DILocation(line: 0, scope: !35)
!49 = !DILocation(line: 11, column: 22, scope: !35, atomGroup: 6, atomRank: 2)
!50 = !DILocation(line: 11, column: 18, scope: !35, atomGroup: 6, atomRank: 1)
!51 = !{!52, !53, i64 0}
!52 = !{!"node", !53, i64 0, !54, i64 8}
!53 = !{!"long", !18, i64 0}
!54 = !{!"p1 _ZTS4node", !55, i64 0}
!55 = !{!"any pointer", !18, i64 0}
!56 = !DILocation(line: 12, column: 12, scope: !35)
!57 = !DILocation(line: 12, column: 17, scope: !35, atomGroup: 7, atomRank: 1)
!58 = !{!52, !54, i64 8}
!59 = !DILocation(line: 9, column: 28, scope: !36, atomGroup: 9, atomRank: 2)
!60 = !DILocation(line: 9, column: 22, scope: !36, atomGroup: 3, atomRank: 1)
!61 = !DILocation(line: 9, column: 3, scope: !33, atomGroup: 4, atomRank: 1)
!62 = distinct !{!62, !63, !64, !65, !66}
!63 = !DILocation(line: 9, column: 3, scope: !33)
!64 = !DILocation(line: 14, column: 3, scope: !33)
!65 = !{!"llvm.loop.mustprogress"}
!66 = !{!"llvm.loop.unroll.disable"}
!67 = !DILocation(line: 20, column: 3, scope: !20, atomGroup: 19, atomRank: 1)
!68 = !DILocation(line: 17, column: 24, scope: !69)
!69 = distinct !DILexicalBlock(scope: !70, file: !2, line: 16, column: 47)
!70 = distinct !DILexicalBlock(scope: !39, file: !2, line: 16, column: 3)
!71 = !DILocation(line: 17, column: 5, scope: !69)
!72 = !DILocation(line: 18, column: 17, scope: !69)
!73 = !DILocation(line: 18, column: 11, scope: !69, atomGroup: 15, atomRank: 2)
!74 = !DILocation(line: 16, column: 41, scope: !70)
!75 = !DILocation(line: 16, column: 41, scope: !70, atomGroup: 16, atomRank: 2)
!76 = !DILocation(line: 16, column: 3, scope: !39, atomGroup: 13, atomRank: 1)
!77 = !DILocation(line: 16, column: 3, scope: !39, atomGroup: 14, atomRank: 1)
!78 = distinct !{!78, !79, !80, !65, !66}
!79 = !DILocation(line: 16, column: 3, scope: !39)
!80 = !DILocation(line: 19, column: 3, scope: !39)
!81 = !DISubprogram(name: "malloc", scope: !82, file: !82, line: 13, type: !83, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!82 = !DIFile(filename: "/usr/include/wasm32-wasip1/__functions_malloc.h", directory: "", checksumkind: CSK_MD5, checksum: "876806a6b79c75c33aff0ba7e63af5e8")
!83 = !DISubroutineType(types: !84)
!84 = !{!85, !86}
!85 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!86 = !DIDerivedType(tag: DW_TAG_typedef, name: "size_t", file: !87, line: 18, baseType: !88)
!87 = !DIFile(filename: "/usr/include/__stddef_size_t.h", directory: "", checksumkind: CSK_MD5, checksum: "2c44e821a2b1951cde2eb0fb2e656867")
!88 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!89 = !DISubprogram(name: "printf", scope: !90, file: !90, line: 126, type: !91, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!90 = !DIFile(filename: "/usr/include/wasm32-wasip1/stdio.h", directory: "", checksumkind: CSK_MD5, checksum: "b1905399d5217a02175269348d385f1f")
!91 = !DISubroutineType(types: !92)
!92 = !{!93, !94, null}
!93 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!94 = !DIDerivedType(tag: DW_TAG_restrict_type, baseType: !95)
!95 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !96, size: 64)
!96 = !DIDerivedType(tag: DW_TAG_const_type, baseType: !4)
