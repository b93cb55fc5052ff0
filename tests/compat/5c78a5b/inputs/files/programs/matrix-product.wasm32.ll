source_filename = "matrix-product.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
@left = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 1, i32 -2, i32 3], [3 x i32] [i32 4, i32 5, i32 -6], [3 x i32] [i32 -7, i32 8, i32 9]], align 16
@right = internal unnamed_addr constant [3 x [3 x i32]] [[3 x i32] [i32 9, i32 8, i32 7], [3 x i32] [i32 -6, i32 5, i32 4], [3 x i32] [i32 3, i32 -2, i32 1]], align 16
@product = internal unnamed_addr global [3 x [3 x i32]] zeroinitializer, align 16
define hidden i32 @product_entry(i32 noundef %size, i32 noundef %row, i32 noundef %column) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp37 = icmp sgt i32 %size, 0, !dbg !12
  br i1 %cmp37, label %for.cond1.preheader, label %for.cond.cleanup, !dbg !13
for.cond1.preheader:
  %i.038 = phi i32 [ %inc18, %for.cond.cleanup3 ], [ 0, %entry ]
  %arrayidx = getelementptr inbounds nuw [3 x i32], ptr @left, i32 %i.038
  %arrayidx12 = getelementptr inbounds nuw [3 x i32], ptr @product, i32 %i.038
  br label %for.cond5.preheader, !dbg !14
for.cond.cleanup:
  %arrayidx20 = getelementptr inbounds [3 x i32], ptr @product, i32 %row, !dbg !15
  %arrayidx21 = getelementptr inbounds i32, ptr %arrayidx20, i32 %column, !dbg !15
  %0 = load i32, ptr %arrayidx21, align 4, !dbg !16, !tbaa !5
  ret i32 %0, !dbg !17
for.cond5.preheader:
  %j.036 = phi i32 [ 0, %for.cond1.preheader ], [ %inc15, %for.cond5.for.cond.cleanup7_crit_edge ]
  %invariant.gep = getelementptr inbounds nuw i32, ptr @right, i32 %j.036, !dbg !18
  %arrayidx13 = getelementptr inbounds nuw i32, ptr %arrayidx12, i32 %j.036
  %arrayidx13.promoted = load i32, ptr %arrayidx13, align 4, !tbaa !5
  br label %for.body8, !dbg !19
for.cond.cleanup3:
  %inc18 = add nuw nsw i32 %i.038, 1, !dbg !20
  %exitcond40.not = icmp eq i32 %inc18, %size, !dbg !21
  br i1 %exitcond40.not, label %for.cond.cleanup, label %for.cond1.preheader, !dbg !22, !llvm.loop !23
for.cond5.for.cond.cleanup7_crit_edge:
  store i32 %add, ptr %arrayidx13, align 4, !dbg !28, !tbaa !5
  %inc15 = add nuw nsw i32 %j.036, 1, !dbg !29
  %exitcond39.not = icmp eq i32 %inc15, %size, !dbg !30
  br i1 %exitcond39.not, label %for.cond.cleanup3, label %for.cond5.preheader, !dbg !31, !llvm.loop !32
for.body8:
  %1 = phi i32 [ %arrayidx13.promoted, %for.cond5.preheader ], [ %add, %for.body8 ], !dbg !34
  %k.034 = phi i32 [ 0, %for.cond5.preheader ], [ %inc, %for.body8 ]
  %arrayidx9 = getelementptr inbounds nuw i32, ptr %arrayidx, i32 %k.034, !dbg !34
  %2 = load i32, ptr %arrayidx9, align 4, !dbg !34, !tbaa !5
  %gep = getelementptr inbounds nuw [3 x i32], ptr %invariant.gep, i32 %k.034, !dbg !35
  %3 = load i32, ptr %gep, align 4, !dbg !35, !tbaa !5
  %mul = mul nsw i32 %3, %2, !dbg !36
  %add = add nsw i32 %1, %mul, !dbg !37
  %inc = add nuw nsw i32 %k.034, 1, !dbg !38
  %exitcond.not = icmp eq i32 %inc, %size, !dbg !39
  br i1 %exitcond.not, label %for.cond5.for.cond.cleanup7_crit_edge, label %for.body8, !dbg !40, !llvm.loop !41
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "matrix-product.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "product_entry", scope: !1, file: !1, line: 7, type: !10, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 8, column: 21, scope: !9, atomGroup: 22, atomRank: 1)
!13 = !DILocation(line: 8, column: 3, scope: !9, atomGroup: 23, atomRank: 1)
!14 = !DILocation(line: 9, column: 5, scope: !9, atomGroup: 21, atomRank: 1)
!15 = !DILocation(line: 11, column: 10, scope: !9)
!16 = !DILocation(line: 11, column: 10, scope: !9, atomGroup: 17, atomRank: 2)
!17 = !DILocation(line: 11, column: 3, scope: !9, atomGroup: 17, atomRank: 1)
!18 = !DILocation(line: 10, column: 7, scope: !9)
!19 = !DILocation(line: 10, column: 7, scope: !9, atomGroup: 19, atomRank: 1)
!20 = !DILocation(line: 8, column: 30, scope: !9, atomGroup: 15, atomRank: 2)
!21 = !DILocation(line: 8, column: 21, scope: !9, atomGroup: 2, atomRank: 1)
!22 = !DILocation(line: 8, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!23 = distinct !{!23, !24, !25, !26, !27}
!24 = !DILocation(line: 8, column: 3, scope: !9)
!25 = !DILocation(line: 10, column: 78, scope: !9)
!26 = !{!"llvm.loop.mustprogress"}
!27 = !{!"llvm.loop.unroll.disable"}
!28 = !DILocation(line: 10, column: 52, scope: !9, atomGroup: 10, atomRank: 1)
!29 = !DILocation(line: 9, column: 32, scope: !9, atomGroup: 13, atomRank: 2)
!30 = !DILocation(line: 9, column: 23, scope: !9, atomGroup: 5, atomRank: 1)
!31 = !DILocation(line: 9, column: 5, scope: !9, atomGroup: 6, atomRank: 1)
!32 = distinct !{!32, !33, !25, !26, !27}
!33 = !DILocation(line: 9, column: 5, scope: !9)
!34 = !DILocation(line: 10, column: 55, scope: !9)
!35 = !DILocation(line: 10, column: 68, scope: !9)
!36 = !DILocation(line: 10, column: 66, scope: !9)
!37 = !DILocation(line: 10, column: 52, scope: !9, atomGroup: 10, atomRank: 2)
!38 = !DILocation(line: 10, column: 34, scope: !9, atomGroup: 11, atomRank: 2)
!39 = !DILocation(line: 10, column: 25, scope: !9, atomGroup: 8, atomRank: 1)
!40 = !DILocation(line: 10, column: 7, scope: !9, atomGroup: 9, atomRank: 1)
!41 = distinct !{!41, !18, !25, !26, !27}
