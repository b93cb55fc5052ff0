source_filename = "parse-integer.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @parse(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !9 {
entry:
  br label %while.cond, !dbg !12
while.cond:
  %text.addr.0 = phi ptr [ %text, %entry ], [ %incdec.ptr, %while.body ]
  %0 = load i8, ptr %text.addr.0, align 1, !dbg !13, !tbaa !14
  switch i8 %0, label %sw.epilog [
    i8 32, label %while.body
    i8 45, label %sw.bb3.loopexit35
    i8 43, label %sw.bb3
  ], !dbg !15
while.body:
  %incdec.ptr = getelementptr inbounds nuw i8, ptr %text.addr.0, i32 1, !dbg !16
  br label %while.cond, !dbg !12, !llvm.loop !17
sw.bb3.loopexit35:
  br label %sw.bb3, !dbg !21
sw.bb3:
  %sign.0 = phi i32 [ -1, %sw.bb3.loopexit35 ], [ 1, %while.cond ], !dbg !22
  %incdec.ptr4 = getelementptr inbounds nuw i8, ptr %text.addr.0, i32 1, !dbg !21
  br label %sw.epilog, !dbg !23
sw.epilog:
  %text.addr.1 = phi ptr [ %incdec.ptr4, %sw.bb3 ], [ %text.addr.0, %while.cond ]
  %sign.1 = phi i32 [ %sign.0, %sw.bb3 ], [ 1, %while.cond ], !dbg !22
  %1 = load i8, ptr %text.addr.1, align 1, !dbg !24, !tbaa !14
  %2 = add i8 %1, -48, !dbg !25
  %or.cond25 = icmp ult i8 %2, 10, !dbg !25
  br i1 %or.cond25, label %for.body, label %for.end, !dbg !25
for.body:
  %3 = phi i8 [ %4, %for.body ], [ %1, %sw.epilog ]
  %value.027 = phi i32 [ %add, %for.body ], [ 0, %sw.epilog ]
  %text.addr.226 = phi ptr [ %incdec.ptr12, %for.body ], [ %text.addr.1, %sw.epilog ]
  %mul = mul nsw i32 %value.027, 10, !dbg !26
  %narrow = add nsw i8 %3, -48, !dbg !27
  %sub = zext nneg i8 %narrow to i32, !dbg !27
  %add = add nsw i32 %mul, %sub, !dbg !28
  %incdec.ptr12 = getelementptr inbounds nuw i8, ptr %text.addr.226, i32 1, !dbg !29
  %4 = load i8, ptr %incdec.ptr12, align 1, !dbg !24, !tbaa !14
  %5 = add i8 %4, -48, !dbg !30
  %or.cond = icmp ult i8 %5, 10, !dbg !30
  br i1 %or.cond, label %for.body, label %for.end.loopexit, !dbg !30, !llvm.loop !31
for.end.loopexit:
  %6 = mul nsw i32 %add, %sign.1, !dbg !34
  br label %for.end, !dbg !34
for.end:
  %value.0.lcssa = phi i32 [ 0, %sw.epilog ], [ %6, %for.end.loopexit ], !dbg !22
  ret i32 %value.0.lcssa, !dbg !35
}
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "parse-integer.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "parse", scope: !1, file: !1, line: 4, type: !10, scopeLine: 4, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 6, column: 3, scope: !9)
!13 = !DILocation(line: 6, column: 10, scope: !9)
!14 = !{!7, !7, i64 0}
!15 = !DILocation(line: 6, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!16 = !DILocation(line: 6, column: 28, scope: !9, atomGroup: 5, atomRank: 2)
!17 = distinct !{!17, !12, !18, !19, !20}
!18 = !DILocation(line: 6, column: 28, scope: !9)
!19 = !{!"llvm.loop.mustprogress"}
!20 = !{!"llvm.loop.unroll.disable"}
!21 = !DILocation(line: 12, column: 9, scope: !9, atomGroup: 8, atomRank: 2)
!22 = !DILocation(line: 0, scope: !9)
!23 = !DILocation(line: 13, column: 3, scope: !9)
!24 = !DILocation(line: 14, column: 10, scope: !9)
!25 = !DILocation(line: 14, column: 23, scope: !9, atomGroup: 16, atomRank: 1)
!26 = !DILocation(line: 14, column: 59, scope: !9)
!27 = !DILocation(line: 14, column: 76, scope: !9)
!28 = !DILocation(line: 14, column: 67, scope: !9, atomGroup: 11, atomRank: 2)
!29 = !DILocation(line: 14, column: 44, scope: !9, atomGroup: 12, atomRank: 2)
!30 = !DILocation(line: 14, column: 23, scope: !9, atomGroup: 9, atomRank: 1)
!31 = distinct !{!31, !32, !33, !19, !20}
!32 = !DILocation(line: 14, column: 3, scope: !9)
!33 = !DILocation(line: 14, column: 81, scope: !9)
!34 = !DILocation(line: 15, column: 15, scope: !9, atomGroup: 15, atomRank: 2)
!35 = !DILocation(line: 15, column: 3, scope: !9, atomGroup: 15, atomRank: 1)
