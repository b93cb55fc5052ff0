; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i64 @occurrences(i64 noundef %val, i32 noundef %n, ptr noundef readonly captures(none) %array) local_unnamed_addr #0 !dbg !12 {
entry:
  %cmp6.not = icmp eq i32 %n, 0, !dbg !15
  br i1 %cmp6.not, label %for.cond.cleanup, label %for.body.preheader, !dbg !16

for.body.preheader:                               ; preds = %entry
  %wide.trip.count = zext i32 %n to i64, !dbg !17
  br label %for.body, !dbg !18

for.cond.cleanup:                                 ; preds = %for.body, %entry
  %count.0.lcssa = phi i64 [ 0, %entry ], [ %spec.select, %for.body ], !dbg !19
  ret i64 %count.0.lcssa, !dbg !20

for.body:                                         ; preds = %for.body.preheader, %for.body
  %indvars.iv = phi i64 [ 0, %for.body.preheader ], [ %indvars.iv.next, %for.body ]
  %count.07 = phi i64 [ 0, %for.body.preheader ], [ %spec.select, %for.body ]
  %arrayidx = getelementptr inbounds nuw i64, ptr %array, i64 %indvars.iv, !dbg !21
  %0 = load i64, ptr %arrayidx, align 8, !dbg !21, !tbaa !22
  %cmp1 = icmp eq i64 %0, %val, !dbg !24
  %inc = zext i1 %cmp1 to i64, !dbg !25
  %spec.select = add nuw nsw i64 %count.07, %inc, !dbg !25
  %indvars.iv.next = add nuw nsw i64 %indvars.iv, 1, !dbg !26
  %exitcond.not = icmp eq i64 %indvars.iv.next, %wide.trip.count, !dbg !17
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !27, !llvm.loop !28
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "1503a4f8378ed7106d8780c8d73f3a91")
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
!12 = distinct !DISubprogram(name: "occurrences", scope: !1, file: !1, line: 2, type: !13, scopeLine: 3, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 5, column: 26, scope: !12, atomGroup: 11, atomRank: 1)
!16 = !DILocation(line: 5, column: 3, scope: !12, atomGroup: 12, atomRank: 1)
!17 = !DILocation(line: 5, column: 26, scope: !12, atomGroup: 3, atomRank: 1)
!18 = !DILocation(line: 5, column: 3, scope: !12)
!19 = !DILocation(line: 0, scope: !12)
!20 = !DILocation(line: 8, column: 3, scope: !12, atomGroup: 10, atomRank: 1)
!21 = !DILocation(line: 6, column: 9, scope: !12)
!22 = !{!23, !23, i64 0}
!23 = !{!"long", !10, i64 0}
!24 = !DILocation(line: 6, column: 18, scope: !12, atomGroup: 5, atomRank: 2)
!25 = !DILocation(line: 6, column: 18, scope: !12, atomGroup: 5, atomRank: 1)
!26 = !DILocation(line: 5, column: 32, scope: !12, atomGroup: 7, atomRank: 2)
!27 = !DILocation(line: 5, column: 3, scope: !12, atomGroup: 4, atomRank: 1)
!28 = distinct !{!28, !18, !29, !30, !31}
!29 = !DILocation(line: 7, column: 12, scope: !12)
!30 = !{!"llvm.loop.mustprogress"}
!31 = !{!"llvm.loop.unroll.disable"}
