; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: nofree norecurse nosync nounwind memory(argmem: read) uwtable
define dso_local i32 @calculate(i32 noundef %x, ptr noundef readonly captures(none) %program) local_unnamed_addr #0 !dbg !12 {
entry:
  br label %for.cond, !dbg !15

for.cond:                                         ; preds = %for.cond.backedge, %entry
  %x.addr.0 = phi i32 [ %x, %entry ], [ %x.addr.0.be, %for.cond.backedge ]
  %program.addr.0 = phi ptr [ %program, %entry ], [ %incdec.ptr, %for.cond.backedge ]
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %program.addr.0, i64 1, !dbg !16
  %0 = load i8, ptr %program.addr.0, align 1, !dbg !17, !tbaa !18
  switch i8 %0, label %sw.default [
    i8 43, label %sw.bb
    i8 45, label %sw.bb1
    i8 42, label %sw.bb2
    i8 47, label %sw.bb3
  ], !dbg !19

sw.bb:                                            ; preds = %for.cond
  %add = add nsw i32 %x.addr.0, 1, !dbg !20
  br label %for.cond.backedge, !dbg !21

sw.bb1:                                           ; preds = %for.cond
  %sub = add nsw i32 %x.addr.0, -1, !dbg !22
  br label %for.cond.backedge, !dbg !23

sw.bb2:                                           ; preds = %for.cond
  %mul = mul nsw i32 %x.addr.0, %x.addr.0, !dbg !24
  br label %for.cond.backedge, !dbg !25

sw.bb3:                                           ; preds = %for.cond
  %div = sdiv i32 %x.addr.0, 2, !dbg !26
  br label %for.cond.backedge, !dbg !27

for.cond.backedge:                                ; preds = %sw.bb3, %sw.bb2, %sw.bb1, %sw.bb
  %x.addr.0.be = phi i32 [ %add, %sw.bb ], [ %sub, %sw.bb1 ], [ %mul, %sw.bb2 ], [ %div, %sw.bb3 ]
  br label %for.cond, !dbg !16, !llvm.loop !28

sw.default:                                       ; preds = %for.cond
  ret i32 %x.addr.0, !dbg !31
}

attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "8e9356b9ce8c3c55a1caf0100a2edb2b")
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
!12 = distinct !DISubprogram(name: "calculate", scope: !1, file: !1, line: 2, type: !13, scopeLine: 2, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 3, column: 3, scope: !12)
!16 = !DILocation(line: 4, column: 21, scope: !12, atomGroup: 1, atomRank: 2)
!17 = !DILocation(line: 4, column: 13, scope: !12, atomGroup: 2, atomRank: 3)
!18 = !{!10, !10, i64 0}
!19 = !DILocation(line: 4, column: 5, scope: !12, atomGroup: 2, atomRank: 1)
!20 = !DILocation(line: 5, column: 17, scope: !12, atomGroup: 3, atomRank: 2)
!21 = !DILocation(line: 5, column: 23, scope: !12, atomGroup: 4, atomRank: 1)
!22 = !DILocation(line: 6, column: 17, scope: !12, atomGroup: 5, atomRank: 2)
!23 = !DILocation(line: 6, column: 23, scope: !12, atomGroup: 6, atomRank: 1)
!24 = !DILocation(line: 7, column: 17, scope: !12, atomGroup: 7, atomRank: 2)
!25 = !DILocation(line: 7, column: 23, scope: !12, atomGroup: 8, atomRank: 1)
!26 = !DILocation(line: 8, column: 17, scope: !12, atomGroup: 9, atomRank: 2)
!27 = !DILocation(line: 8, column: 23, scope: !12, atomGroup: 10, atomRank: 1)
!28 = distinct !{!28, !15, !29, !30}
!29 = !DILocation(line: 11, column: 3, scope: !12)
!30 = !{!"llvm.loop.unroll.disable"}
!31 = !DILocation(line: 9, column: 14, scope: !12, atomGroup: 11, atomRank: 1)
