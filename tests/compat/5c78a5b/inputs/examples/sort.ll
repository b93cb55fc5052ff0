; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable
define dso_local void @sort(i64 noundef %n, ptr noundef captures(none) %a) local_unnamed_addr #0 !dbg !12 {
entry:
  %cmp26 = icmp sgt i64 %n, 1, !dbg !15
  br i1 %cmp26, label %for.body, label %for.cond.cleanup, !dbg !16

for.cond.cleanup:                                 ; preds = %for.end, %entry
  ret void, !dbg !17

for.body:                                         ; preds = %entry, %for.end
  %i.027 = phi i64 [ %inc, %for.end ], [ 1, %entry ]
  %arrayidx = getelementptr inbounds nuw i32, ptr %a, i64 %i.027, !dbg !18
  %0 = load i32, ptr %arrayidx, align 4, !dbg !19, !tbaa !8
  br label %land.rhs, !dbg !20

land.rhs:                                         ; preds = %for.body, %for.body5
  %j.025 = phi i64 [ %i.027, %for.body ], [ %dec, %for.body5 ]
  %1 = getelementptr i32, ptr %a, i64 %j.025, !dbg !21
  %arrayidx3 = getelementptr i8, ptr %1, i64 -4, !dbg !21
  %2 = load i32, ptr %arrayidx3, align 4, !dbg !21, !tbaa !8
  %cmp4 = icmp sgt i32 %2, %0, !dbg !22
  br i1 %cmp4, label %for.body5, label %for.end, !dbg !23

for.body5:                                        ; preds = %land.rhs
  store i32 %2, ptr %1, align 4, !dbg !24, !tbaa !8
  %dec = add nsw i64 %j.025, -1, !dbg !25
  %cmp2 = icmp sgt i64 %j.025, 1, !dbg !26
  br i1 %cmp2, label %land.rhs, label %for.end, !dbg !27, !llvm.loop !28

for.end:                                          ; preds = %for.body5, %land.rhs
  %j.0.lcssa = phi i64 [ 0, %for.body5 ], [ %j.025, %land.rhs ], !dbg !33
  %arrayidx9 = getelementptr inbounds i32, ptr %a, i64 %j.0.lcssa, !dbg !34
  store i32 %0, ptr %arrayidx9, align 4, !dbg !35, !tbaa !8
  %inc = add nuw nsw i64 %i.027, 1, !dbg !36
  %exitcond.not = icmp eq i64 %inc, %n, !dbg !37
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !38, !llvm.loop !39
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: readwrite) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "ece19e914848de3ab80a9ba12dacdd75")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{!9, !9, i64 0}
!9 = !{!"int", !10, i64 0}
!10 = !{!"omnipotent char", !11, i64 0}
!11 = !{!"Simple C/C++ TBAA"}
!12 = distinct !DISubprogram(name: "sort", scope: !1, file: !1, line: 2, type: !13, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 3, column: 22, scope: !12, atomGroup: 16, atomRank: 1)
!16 = !DILocation(line: 3, column: 3, scope: !12, atomGroup: 17, atomRank: 1)
!17 = !DILocation(line: 10, column: 1, scope: !12, atomGroup: 14, atomRank: 1)
!18 = !DILocation(line: 4, column: 17, scope: !12)
!19 = !DILocation(line: 4, column: 17, scope: !12, atomGroup: 4, atomRank: 2)
!20 = !DILocation(line: 6, column: 18, scope: !12, atomGroup: 15, atomRank: 1)
!21 = !DILocation(line: 6, column: 21, scope: !12)
!22 = !DILocation(line: 6, column: 30, scope: !12)
!23 = !DILocation(line: 6, column: 5, scope: !12, atomGroup: 7, atomRank: 1)
!24 = !DILocation(line: 7, column: 12, scope: !12, atomGroup: 8, atomRank: 1)
!25 = !DILocation(line: 6, column: 40, scope: !12, atomGroup: 9, atomRank: 2)
!26 = !DILocation(line: 6, column: 14, scope: !12, atomGroup: 6, atomRank: 2)
!27 = !DILocation(line: 6, column: 18, scope: !12, atomGroup: 6, atomRank: 1)
!28 = distinct !{!28, !29, !30, !31, !32}
!29 = !DILocation(line: 6, column: 5, scope: !12)
!30 = !DILocation(line: 7, column: 21, scope: !12)
!31 = !{!"llvm.loop.mustprogress"}
!32 = !{!"llvm.loop.unroll.disable"}
!33 = !DILocation(line: 0, scope: !12)
!34 = !DILocation(line: 8, column: 5, scope: !12)
!35 = !DILocation(line: 8, column: 10, scope: !12, atomGroup: 11, atomRank: 1)
!36 = !DILocation(line: 3, column: 28, scope: !12, atomGroup: 12, atomRank: 2)
!37 = !DILocation(line: 3, column: 22, scope: !12, atomGroup: 2, atomRank: 1)
!38 = !DILocation(line: 3, column: 3, scope: !12, atomGroup: 3, atomRank: 1)
!39 = distinct !{!39, !40, !41, !31, !32}
!40 = !DILocation(line: 3, column: 3, scope: !12)
!41 = !DILocation(line: 9, column: 3, scope: !12)
