source_filename = "edit-distance.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @distance(ptr noundef readonly captures(none) %from, ptr noundef readonly captures(none) %to) local_unnamed_addr #0 !dbg !9 {
entry:
  %row = alloca [16 x i32], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %row) #3, !dbg !12
  store i32 0, ptr %row, align 16, !dbg !13, !tbaa !5
  %0 = load i8, ptr %to, align 1, !dbg !14, !tbaa !15
  %tobool.not58 = icmp eq i8 %0, 0, !dbg !16
  br i1 %tobool.not58, label %for.cond4.preheader, label %for.body, !dbg !17
for.cond4.preheader:
  %width.0.lcssa = phi i32 [ 0, %entry ], [ %add, %for.body ], !dbg !18
  %1 = load i8, ptr %from, align 1, !dbg !19, !tbaa !15
  %tobool5.not63 = icmp eq i8 %1, 0, !dbg !20
  br i1 %tobool5.not63, label %for.end38, label %for.body6.lr.ph, !dbg !21
for.body6.lr.ph:
  %row.promoted = load i32, ptr %row, align 16
  %cmp.not60 = icmp eq i32 %width.0.lcssa, 0
  br label %for.body6, !dbg !21
for.body:
  %width.059 = phi i32 [ %add, %for.body ], [ 0, %entry ]
  %add = add nuw nsw i32 %width.059, 1, !dbg !22
  %arrayidx3 = getelementptr inbounds nuw i32, ptr %row, i32 %add, !dbg !23
  store i32 %add, ptr %arrayidx3, align 4, !dbg !24, !tbaa !5
  %arrayidx1 = getelementptr inbounds nuw i8, ptr %to, i32 %add, !dbg !14
  %2 = load i8, ptr %arrayidx1, align 1, !dbg !14, !tbaa !15
  %tobool.not = icmp eq i8 %2, 0, !dbg !25
  br i1 %tobool.not, label %for.cond4.preheader, label %for.body, !dbg !26, !llvm.loop !27
for.body6:
  %3 = phi i8 [ %1, %for.body6.lr.ph ], [ %5, %for.cond.cleanup ]
  %from.addr.064 = phi ptr [ %from, %for.body6.lr.ph ], [ %incdec.ptr, %for.cond.cleanup ]
  %4 = phi i32 [ %row.promoted, %for.body6.lr.ph ], [ %inc8, %for.cond.cleanup ]
  %inc8 = add nsw i32 %4, 1, !dbg !32
  br i1 %cmp.not60, label %for.cond.cleanup, label %for.body10, !dbg !33
for.cond.cleanup:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %from.addr.064, i32 1, !dbg !34
  %5 = load i8, ptr %incdec.ptr, align 1, !dbg !19, !tbaa !15
  %tobool5.not = icmp eq i8 %5, 0, !dbg !35
  br i1 %tobool5.not, label %for.end38.loopexit, label %for.body6, !dbg !36, !llvm.loop !37
for.body10:
  %store_forwarded = phi i32 [ %best.1, %for.body10 ], [ %inc8, %for.body6 ], !dbg !40
  %j.062 = phi i32 [ %inc35, %for.body10 ], [ 1, %for.body6 ]
  %diagonal.061 = phi i32 [ %8, %for.body10 ], [ %4, %for.body6 ]
  %6 = getelementptr i8, ptr %to, i32 %j.062, !dbg !41
  %arrayidx11 = getelementptr i8, ptr %6, i32 -1, !dbg !41
  %7 = load i8, ptr %arrayidx11, align 1, !dbg !41, !tbaa !15
  %cmp13 = icmp ne i8 %3, %7, !dbg !42
  %conv14 = zext i1 %cmp13 to i32, !dbg !42
  %add15 = add nsw i32 %diagonal.061, %conv14, !dbg !43
  %arrayidx16 = getelementptr inbounds nuw i32, ptr %row, i32 %j.062, !dbg !44
  %8 = load i32, ptr %arrayidx16, align 4, !dbg !45, !tbaa !5
  %add18 = add nsw i32 %8, 1, !dbg !46
  %spec.select = tail call i32 @llvm.smin.i32(i32 %add18, i32 %add15), !dbg !47
  %add25 = add nsw i32 %store_forwarded, 1, !dbg !48
  %best.1 = tail call i32 @llvm.smin.i32(i32 %add25, i32 %spec.select), !dbg !49
  store i32 %best.1, ptr %arrayidx16, align 4, !dbg !50, !tbaa !5
  %inc35 = add nuw i32 %j.062, 1, !dbg !51
  %exitcond.not = icmp eq i32 %j.062, %width.0.lcssa, !dbg !52
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body10, !dbg !53, !llvm.loop !54
for.end38.loopexit:
  store i32 %inc8, ptr %row, align 16
  br label %for.end38, !dbg !57
for.end38:
  %arrayidx39 = getelementptr inbounds nuw i32, ptr %row, i32 %width.0.lcssa, !dbg !57
  %9 = load i32, ptr %arrayidx39, align 4, !dbg !58, !tbaa !5
  call void @llvm.lifetime.end.p0(ptr nonnull %row) #3, !dbg !59
  ret i32 %9, !dbg !60
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
declare i32 @llvm.smin.i32(i32, i32) #2
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "edit-distance.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "distance", scope: !1, file: !1, line: 3, type: !10, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 4, column: 3, scope: !9)
!13 = !DILocation(line: 5, column: 15, scope: !9, atomGroup: 2, atomRank: 1)
!14 = !DILocation(line: 5, column: 20, scope: !9)
!15 = !{!7, !7, i64 0}
!16 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 28, atomRank: 1)
!17 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 29, atomRank: 1)
!18 = !DILocation(line: 0, scope: !9)
!19 = !DILocation(line: 6, column: 10, scope: !9)
!20 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 32, atomRank: 1)
!21 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 33, atomRank: 1)
!22 = !DILocation(line: 5, column: 63, scope: !9, atomGroup: 5, atomRank: 2)
!23 = !DILocation(line: 5, column: 40, scope: !9)
!24 = !DILocation(line: 5, column: 55, scope: !9, atomGroup: 5, atomRank: 1)
!25 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!26 = !DILocation(line: 5, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!27 = distinct !{!27, !28, !29, !30, !31}
!28 = !DILocation(line: 5, column: 3, scope: !9)
!29 = !DILocation(line: 5, column: 65, scope: !9)
!30 = !{!"llvm.loop.mustprogress"}
!31 = !{!"llvm.loop.unroll.disable"}
!32 = !DILocation(line: 7, column: 26, scope: !9, atomGroup: 11, atomRank: 2)
!33 = !DILocation(line: 8, column: 5, scope: !9, atomGroup: 31, atomRank: 1)
!34 = !DILocation(line: 6, column: 21, scope: !9, atomGroup: 24, atomRank: 2)
!35 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 8, atomRank: 1)
!36 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 9, atomRank: 1)
!37 = distinct !{!37, !38, !39, !30, !31}
!38 = !DILocation(line: 6, column: 3, scope: !9)
!39 = !DILocation(line: 15, column: 3, scope: !9)
!40 = !DILocation(line: 12, column: 11, scope: !9)
!41 = !DILocation(line: 9, column: 39, scope: !9)
!42 = !DILocation(line: 9, column: 36, scope: !9)
!43 = !DILocation(line: 9, column: 27, scope: !9, atomGroup: 15, atomRank: 2)
!44 = !DILocation(line: 10, column: 18, scope: !9)
!45 = !DILocation(line: 10, column: 18, scope: !9, atomGroup: 16, atomRank: 2)
!46 = !DILocation(line: 11, column: 18, scope: !9)
!47 = !DILocation(line: 11, column: 22, scope: !9, atomGroup: 17, atomRank: 1)
!48 = !DILocation(line: 12, column: 22, scope: !9)
!49 = !DILocation(line: 12, column: 26, scope: !9, atomGroup: 19, atomRank: 1)
!50 = !DILocation(line: 13, column: 14, scope: !9, atomGroup: 21, atomRank: 1)
!51 = !DILocation(line: 8, column: 34, scope: !9, atomGroup: 22, atomRank: 2)
!52 = !DILocation(line: 8, column: 23, scope: !9, atomGroup: 13, atomRank: 1)
!53 = !DILocation(line: 8, column: 5, scope: !9, atomGroup: 14, atomRank: 1)
!54 = distinct !{!54, !55, !56, !30, !31}
!55 = !DILocation(line: 8, column: 5, scope: !9)
!56 = !DILocation(line: 14, column: 5, scope: !9)
!57 = !DILocation(line: 16, column: 10, scope: !9)
!58 = !DILocation(line: 16, column: 10, scope: !9, atomGroup: 27, atomRank: 2)
!59 = !DILocation(line: 17, column: 1, scope: !9)
!60 = !DILocation(line: 16, column: 3, scope: !9, atomGroup: 27, atomRank: 1)
