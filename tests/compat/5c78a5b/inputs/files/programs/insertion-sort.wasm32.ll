source_filename = "insertion-sort.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden void @sort(i32 noundef %size, ptr noundef captures(none) %items) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp28 = icmp sgt i32 %size, 1, !dbg !12
  br i1 %cmp28, label %for.body, label %for.cond.cleanup, !dbg !13
for.cond.cleanup:
  ret void, !dbg !14
for.body:
  %i.029 = phi i32 [ %inc, %for.end ], [ 1, %entry ]
  %arrayidx = getelementptr inbounds nuw i16, ptr %items, i32 %i.029, !dbg !15
  %0 = load i16, ptr %arrayidx, align 2, !dbg !16, !tbaa !17
  br label %land.rhs, !dbg !19
land.rhs:
  %j.027 = phi i32 [ %i.029, %for.body ], [ %dec, %for.body7 ]
  %1 = getelementptr i16, ptr %items, i32 %j.027, !dbg !20
  %arrayidx3 = getelementptr i8, ptr %1, i32 -2, !dbg !20
  %2 = load i16, ptr %arrayidx3, align 2, !dbg !20, !tbaa !17
  %cmp5 = icmp sgt i16 %2, %0, !dbg !21
  br i1 %cmp5, label %for.body7, label %for.end, !dbg !22
for.body7:
  store i16 %2, ptr %1, align 2, !dbg !23, !tbaa !17
  %dec = add nsw i32 %j.027, -1, !dbg !24
  %cmp2 = icmp sgt i32 %j.027, 1, !dbg !25
  br i1 %cmp2, label %land.rhs, label %for.end, !dbg !26, !llvm.loop !27
for.end:
  %j.0.lcssa = phi i32 [ 0, %for.body7 ], [ %j.027, %land.rhs ], !dbg !32
  %arrayidx11 = getelementptr inbounds i16, ptr %items, i32 %j.0.lcssa, !dbg !33
  store i16 %0, ptr %arrayidx11, align 2, !dbg !34, !tbaa !17
  %inc = add nuw nsw i32 %i.029, 1, !dbg !35
  %exitcond.not = icmp eq i32 %inc, %size, !dbg !36
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !37, !llvm.loop !38
}
define hidden i32 @sorted_digits(i32 noundef %size, ptr noundef captures(none) %digits) local_unnamed_addr #0 !dbg !41 {
entry:
  %cmp28.i = icmp sgt i32 %size, 1, !dbg !42
  br i1 %cmp28.i, label %for.body.i, label %sort.exit, !dbg !44
for.body.i:
  %i.029.i = phi i32 [ %inc.i, %for.end.i ], [ 1, %entry ]
  %arrayidx.i = getelementptr inbounds nuw i16, ptr %digits, i32 %i.029.i, !dbg !45
  %0 = load i16, ptr %arrayidx.i, align 2, !dbg !46, !tbaa !17
  br label %land.rhs.i, !dbg !47
land.rhs.i:
  %j.027.i = phi i32 [ %i.029.i, %for.body.i ], [ %dec.i, %for.body7.i ]
  %1 = getelementptr i16, ptr %digits, i32 %j.027.i, !dbg !48
  %arrayidx3.i = getelementptr i8, ptr %1, i32 -2, !dbg !48
  %2 = load i16, ptr %arrayidx3.i, align 2, !dbg !48, !tbaa !17
  %cmp5.i = icmp sgt i16 %2, %0, !dbg !49
  br i1 %cmp5.i, label %for.body7.i, label %for.end.i, !dbg !50
for.body7.i:
  store i16 %2, ptr %1, align 2, !dbg !51, !tbaa !17
  %dec.i = add nsw i32 %j.027.i, -1, !dbg !52
  %cmp2.i = icmp sgt i32 %j.027.i, 1, !dbg !53
  br i1 %cmp2.i, label %land.rhs.i, label %for.end.i, !dbg !54, !llvm.loop !55
for.end.i:
  %j.0.lcssa.i = phi i32 [ 0, %for.body7.i ], [ %j.027.i, %land.rhs.i ], !dbg !58
  %arrayidx11.i = getelementptr inbounds i16, ptr %digits, i32 %j.0.lcssa.i, !dbg !59
  store i16 %0, ptr %arrayidx11.i, align 2, !dbg !60, !tbaa !17
  %inc.i = add nuw nsw i32 %i.029.i, 1, !dbg !61
  %exitcond.not.i = icmp eq i32 %inc.i, %size, !dbg !62
  br i1 %exitcond.not.i, label %sort.exit, label %for.body.i, !dbg !63, !llvm.loop !64
sort.exit:
  %cmp6 = icmp sgt i32 %size, 0, !dbg !67
  br i1 %cmp6, label %for.body, label %for.cond.cleanup, !dbg !68
for.cond.cleanup:
  %number.0.lcssa = phi i32 [ 0, %sort.exit ], [ %add, %for.body ], !dbg !69
  ret i32 %number.0.lcssa, !dbg !70
for.body:
  %i.08 = phi i32 [ %inc, %for.body ], [ 0, %sort.exit ]
  %number.07 = phi i32 [ %add, %for.body ], [ 0, %sort.exit ]
  %mul = mul nsw i32 %number.07, 10, !dbg !71
  %arrayidx = getelementptr inbounds nuw i16, ptr %digits, i32 %i.08, !dbg !72
  %3 = load i16, ptr %arrayidx, align 2, !dbg !72, !tbaa !17
  %conv = sext i16 %3 to i32, !dbg !72
  %add = add nsw i32 %mul, %conv, !dbg !73
  %inc = add nuw nsw i32 %i.08, 1, !dbg !74
  %exitcond.not = icmp eq i32 %inc, %size, !dbg !75
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !76, !llvm.loop !77
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "insertion-sort.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "sort", scope: !1, file: !1, line: 3, type: !10, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 4, column: 21, scope: !9, atomGroup: 16, atomRank: 1)
!13 = !DILocation(line: 4, column: 3, scope: !9, atomGroup: 17, atomRank: 1)
!14 = !DILocation(line: 10, column: 1, scope: !9, atomGroup: 14, atomRank: 1)
!15 = !DILocation(line: 5, column: 18, scope: !9)
!16 = !DILocation(line: 5, column: 18, scope: !9, atomGroup: 4, atomRank: 2)
!17 = !{!18, !18, i64 0}
!18 = !{!"short", !7, i64 0}
!19 = !DILocation(line: 7, column: 18, scope: !9, atomGroup: 15, atomRank: 1)
!20 = !DILocation(line: 7, column: 21, scope: !9)
!21 = !DILocation(line: 7, column: 34, scope: !9)
!22 = !DILocation(line: 7, column: 5, scope: !9, atomGroup: 7, atomRank: 1)
!23 = !DILocation(line: 7, column: 56, scope: !9, atomGroup: 8, atomRank: 1)
!24 = !DILocation(line: 7, column: 43, scope: !9, atomGroup: 9, atomRank: 2)
!25 = !DILocation(line: 7, column: 14, scope: !9, atomGroup: 6, atomRank: 2)
!26 = !DILocation(line: 7, column: 18, scope: !9, atomGroup: 6, atomRank: 1)
!27 = distinct !{!27, !28, !29, !30, !31}
!28 = !DILocation(line: 7, column: 5, scope: !9)
!29 = !DILocation(line: 7, column: 69, scope: !9)
!30 = !{!"llvm.loop.mustprogress"}
!31 = !{!"llvm.loop.unroll.disable"}
!32 = !DILocation(line: 0, scope: !9)
!33 = !DILocation(line: 8, column: 5, scope: !9)
!34 = !DILocation(line: 8, column: 14, scope: !9, atomGroup: 11, atomRank: 1)
!35 = !DILocation(line: 4, column: 30, scope: !9, atomGroup: 12, atomRank: 2)
!36 = !DILocation(line: 4, column: 21, scope: !9, atomGroup: 2, atomRank: 1)
!37 = !DILocation(line: 4, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!38 = distinct !{!38, !39, !40, !30, !31}
!39 = !DILocation(line: 4, column: 3, scope: !9)
!40 = !DILocation(line: 9, column: 3, scope: !9)
!41 = distinct !DISubprogram(name: "sorted_digits", scope: !1, file: !1, line: 12, type: !10, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!42 = !DILocation(line: 4, column: 21, scope: !9, inlinedAt: !43, atomGroup: 16, atomRank: 1)
!43 = distinct !DILocation(line: 13, column: 3, scope: !41)
!44 = !DILocation(line: 4, column: 3, scope: !9, inlinedAt: !43, atomGroup: 17, atomRank: 1)
!45 = !DILocation(line: 5, column: 18, scope: !9, inlinedAt: !43)
!46 = !DILocation(line: 5, column: 18, scope: !9, inlinedAt: !43, atomGroup: 4, atomRank: 2)
!47 = !DILocation(line: 7, column: 18, scope: !9, inlinedAt: !43, atomGroup: 15, atomRank: 1)
!48 = !DILocation(line: 7, column: 21, scope: !9, inlinedAt: !43)
!49 = !DILocation(line: 7, column: 34, scope: !9, inlinedAt: !43)
!50 = !DILocation(line: 7, column: 5, scope: !9, inlinedAt: !43, atomGroup: 7, atomRank: 1)
!51 = !DILocation(line: 7, column: 56, scope: !9, inlinedAt: !43, atomGroup: 8, atomRank: 1)
!52 = !DILocation(line: 7, column: 43, scope: !9, inlinedAt: !43, atomGroup: 9, atomRank: 2)
!53 = !DILocation(line: 7, column: 14, scope: !9, inlinedAt: !43, atomGroup: 6, atomRank: 2)
!54 = !DILocation(line: 7, column: 18, scope: !9, inlinedAt: !43, atomGroup: 6, atomRank: 1)
!55 = distinct !{!55, !56, !57, !30, !31}
!56 = !DILocation(line: 7, column: 5, scope: !9, inlinedAt: !43)
!57 = !DILocation(line: 7, column: 69, scope: !9, inlinedAt: !43)
!58 = !DILocation(line: 0, scope: !9, inlinedAt: !43)
!59 = !DILocation(line: 8, column: 5, scope: !9, inlinedAt: !43)
!60 = !DILocation(line: 8, column: 14, scope: !9, inlinedAt: !43, atomGroup: 11, atomRank: 1)
!61 = !DILocation(line: 4, column: 30, scope: !9, inlinedAt: !43, atomGroup: 12, atomRank: 2)
!62 = !DILocation(line: 4, column: 21, scope: !9, inlinedAt: !43, atomGroup: 2, atomRank: 1)
!63 = !DILocation(line: 4, column: 3, scope: !9, inlinedAt: !43, atomGroup: 3, atomRank: 1)
!64 = distinct !{!64, !65, !66, !30, !31}
!65 = !DILocation(line: 4, column: 3, scope: !9, inlinedAt: !43)
!66 = !DILocation(line: 9, column: 3, scope: !9, inlinedAt: !43)
!67 = !DILocation(line: 15, column: 21, scope: !41, atomGroup: 18, atomRank: 1)
!68 = !DILocation(line: 15, column: 3, scope: !41, atomGroup: 19, atomRank: 1)
!69 = !DILocation(line: 0, scope: !41)
!70 = !DILocation(line: 16, column: 3, scope: !41, atomGroup: 9, atomRank: 1)
!71 = !DILocation(line: 15, column: 46, scope: !41)
!72 = !DILocation(line: 15, column: 57, scope: !41)
!73 = !DILocation(line: 15, column: 55, scope: !41, atomGroup: 5, atomRank: 2)
!74 = !DILocation(line: 15, column: 30, scope: !41, atomGroup: 6, atomRank: 2)
!75 = !DILocation(line: 15, column: 21, scope: !41, atomGroup: 3, atomRank: 1)
!76 = !DILocation(line: 15, column: 3, scope: !41, atomGroup: 4, atomRank: 1)
!77 = distinct !{!77, !78, !79, !30, !31}
!78 = !DILocation(line: 15, column: 3, scope: !41)
!79 = !DILocation(line: 15, column: 65, scope: !41)
