source_filename = "jumps.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
@interpret.handlers = internal unnamed_addr constant [3 x ptr] [ptr blockaddress(@interpret, %increment), ptr blockaddress(@interpret, %twice), ptr blockaddress(@interpret, %stop)], align 4
define hidden i32 @two_entries(i32 noundef %start_low, i32 noundef %n) local_unnamed_addr #0 !dbg !9 {
entry:
  %tobool.not = icmp eq i32 %start_low, 0, !dbg !12
  br i1 %tobool.not, label %high, label %low, !dbg !13
high:
  %n.addr.0 = phi i32 [ %dec3, %low ], [ %n, %entry ]
  %sum.0 = phi i32 [ %xor, %low ], [ 1, %entry ], !dbg !14
  %mul = mul i32 %sum.0, 3, !dbg !15
  %add = add i32 %mul, %n.addr.0, !dbg !16
  %dec = add i32 %n.addr.0, -1, !dbg !17
  %cmp = icmp eq i32 %n.addr.0, 0, !dbg !18
  br i1 %cmp, label %cleanup, label %low, !dbg !19
low:
  %n.addr.1 = phi i32 [ %n, %entry ], [ %dec, %high ]
  %sum.1 = phi i32 [ 1, %entry ], [ %add, %high ], !dbg !14
  %shl = shl i32 %n.addr.1, 4, !dbg !20
  %xor = xor i32 %sum.1, %shl, !dbg !21
  %dec3 = add i32 %n.addr.1, -1, !dbg !22
  %cmp4 = icmp eq i32 %n.addr.1, 0, !dbg !23
  br i1 %cmp4, label %if.then5, label %high, !dbg !24
if.then5:
  %not = xor i32 %sum.1, -1, !dbg !25
  br label %cleanup, !dbg !26
cleanup:
  %retval.0 = phi i32 [ %not, %if.then5 ], [ %add, %high ], !dbg !14
  ret i32 %retval.0, !dbg !27
}
define hidden i32 @duff(i32 noundef %count) local_unnamed_addr #0 !dbg !28 {
entry:
  %add = add nsw i32 %count, 3, !dbg !29
  %div = sdiv i32 %add, 4, !dbg !30
  %rem = srem i32 %count, 4, !dbg !31
  switch i32 %rem, label %sw.epilog [
    i32 0, label %do.body
    i32 3, label %sw.bb2
    i32 2, label %sw.bb5
    i32 1, label %sw.bb8
  ], !dbg !32
do.body:
  %sum.0 = phi i32 [ %rem, %entry ], [ %sum.3, %sw.bb8 ], !dbg !33
  %turns.0 = phi i32 [ %div, %entry ], [ %dec, %sw.bb8 ], !dbg !33
  %0 = mul i32 %sum.0, 625, !dbg !34
  %1 = add i32 %0, 194, !dbg !35
  br label %sw.bb8, !dbg !36
sw.bb2:
  br label %sw.bb8, !dbg !37
sw.bb5:
  br label %sw.bb8, !dbg !38
sw.bb8:
  %sum.3 = phi i32 [ 4, %entry ], [ %1, %do.body ], [ 69, %sw.bb2 ], [ 19, %sw.bb5 ], !dbg !33
  %turns.3 = phi i32 [ %div, %entry ], [ %turns.0, %do.body ], [ %div, %sw.bb2 ], [ %div, %sw.bb5 ], !dbg !39
  %dec = add nsw i32 %turns.3, -1, !dbg !40
  %cmp = icmp sgt i32 %turns.3, 1, !dbg !41
  br i1 %cmp, label %do.body, label %sw.epilog, !dbg !42, !llvm.loop !43
sw.epilog:
  %sum.4 = phi i32 [ 0, %entry ], [ %sum.3, %sw.bb8 ], !dbg !33
  ret i32 %sum.4, !dbg !48
}
define hidden i32 @interpret(ptr noundef readonly captures(none) %code) local_unnamed_addr #1 !dbg !49 {
entry:
  br label %indirectgoto, !dbg !50
increment:
  %inc = add nsw i32 %value.0, 1, !dbg !51
  br label %indirectgoto.backedge, !dbg !52
indirectgoto.backedge:
  %value.0.be = phi i32 [ %inc, %increment ], [ %mul, %twice ]
  br label %indirectgoto, !dbg !53
twice:
  %mul = shl nsw i32 %value.0, 1, !dbg !54
  br label %indirectgoto.backedge, !dbg !55
stop:
  ret i32 %value.0, !dbg !56
indirectgoto:
  %code.pn = phi ptr [ %code, %entry ], [ %code.addr.0, %indirectgoto.backedge ]
  %value.0 = phi i32 [ 0, %entry ], [ %value.0.be, %indirectgoto.backedge ], !dbg !53
  %idxprom.pn.in = load i8, ptr %code.pn, align 1, !dbg !53, !tbaa !57
  %idxprom.pn = zext i8 %idxprom.pn.in to i32, !dbg !53
  %indirect.goto.dest.in = getelementptr inbounds nuw ptr, ptr @interpret.handlers, i32 %idxprom.pn, !dbg !53
  %code.addr.0 = getelementptr inbounds nuw i8, ptr %code.pn, i32 1, !dbg !53
  %indirect.goto.dest = load ptr, ptr %indirect.goto.dest.in, align 4, !dbg !53, !tbaa !58
  indirectbr ptr %indirect.goto.dest, [label %increment, label %twice, label %stop]
}
define hidden i32 @find_triple(i32 noundef %sum) local_unnamed_addr #0 !dbg !60 {
entry:
  %cmp.not72 = icmp sgt i32 %sum, 1, !dbg !61
  br i1 %cmp.not72, label %for.cond1.preheader, label %cleanup33, !dbg !62
for.cond1.preheader:
  %a.074 = phi i32 [ %inc32, %for.inc31 ], [ 1, %entry ]
  %retval.073 = phi i32 [ %retval.2, %for.inc31 ], [ undef, %entry ]
  %mul = mul nuw nsw i32 %a.074, %a.074
  %mul21 = mul nuw nsw i32 %a.074, 10000
  br label %for.cond5.preheader, !dbg !63
for.cond1:
  %inc27 = add nuw i32 %b.070, 1, !dbg !64
  %exitcond.not = icmp eq i32 %inc27, %sum, !dbg !65
  br i1 %exitcond.not, label %cleanup28, label %for.cond5.preheader, !dbg !66, !llvm.loop !67
for.cond5.preheader:
  %b.070 = phi i32 [ %a.074, %for.cond1.preheader ], [ %inc27, %for.cond1 ]
  %retval.169 = phi i32 [ %retval.073, %for.cond1.preheader ], [ %retval.2, %for.cond1 ]
  %add = add nuw nsw i32 %b.070, %a.074
  %mul16 = mul nuw nsw i32 %b.070, %b.070
  %add17 = add nuw nsw i32 %mul16, %mul
  br label %for.body8, !dbg !70
for.body8:
  %c.067 = phi i32 [ %b.070, %for.cond5.preheader ], [ %inc, %for.inc ]
  %add9 = add nuw nsw i32 %add, %c.067, !dbg !71
  %cmp10 = icmp sgt i32 %add9, %sum, !dbg !72
  %cmp11 = icmp eq i32 %b.070, %c.067
  %or.cond = and i1 %cmp11, %cmp10, !dbg !73
  br i1 %or.cond, label %cleanup, label %if.end, !dbg !73
if.end:
  %cmp14 = icmp eq i32 %add9, %sum, !dbg !74
  %mul18 = mul nuw nsw i32 %c.067, %c.067
  %cmp19 = icmp eq i32 %add17, %mul18
  %or.cond76 = select i1 %cmp14, i1 %cmp19, i1 false, !dbg !75
  br i1 %or.cond76, label %if.then20, label %for.inc, !dbg !75
if.then20:
  %mul22 = mul nuw nsw i32 %b.070, 100, !dbg !76
  %add23 = add nuw nsw i32 %mul22, %mul21, !dbg !77
  %add24 = add nuw nsw i32 %add23, %c.067, !dbg !78
  br label %cleanup, !dbg !79
for.inc:
  %inc = add nuw nsw i32 %c.067, 1, !dbg !80
  %cmp6.not = icmp slt i32 %inc, %sum, !dbg !81
  br i1 %cmp6.not, label %for.body8, label %cleanup, !dbg !82, !llvm.loop !83
cleanup:
  %cmp6.not65 = phi i1 [ true, %if.then20 ], [ %or.cond, %for.inc ], [ %or.cond, %for.body8 ]
  %retval.2 = phi i32 [ %add24, %if.then20 ], [ %retval.169, %for.inc ], [ %retval.169, %for.body8 ]
  %cleanup.dest.slot.0 = phi i32 [ 1, %if.then20 ], [ 11, %for.body8 ], [ 8, %for.inc ]
  br i1 %cmp6.not65, label %cleanup28, label %for.cond1
cleanup28:
  %cleanup.dest.slot.1 = phi i32 [ %cleanup.dest.slot.0, %cleanup ], [ 5, %for.cond1 ]
  switch i32 %cleanup.dest.slot.1, label %cleanup33 [
    i32 5, label %for.inc31
    i32 11, label %for.inc31
  ]
for.inc31:
  %inc32 = add nuw nsw i32 %a.074, 1, !dbg !85
  %exitcond78.not = icmp eq i32 %inc32, %sum, !dbg !86
  br i1 %exitcond78.not, label %cleanup33, label %for.cond1.preheader, !dbg !87, !llvm.loop !88
cleanup33:
  %spec.select = phi i32 [ -1, %entry ], [ %retval.2, %cleanup28 ], [ -1, %for.inc31 ]
  ret i32 %spec.select, !dbg !91
}
define hidden i32 @recursive_cycle(i32 noundef %n, i32 noundef %start_late) local_unnamed_addr #2 !dbg !92 {
entry:
  %tobool.not = icmp eq i32 %start_late, 0, !dbg !93
  br i1 %tobool.not, label %early, label %late, !dbg !94
early:
  %sum.0 = phi i32 [ %add3, %late ], [ %n, %entry ], !dbg !95
  %turns.0 = phi i32 [ %turns.1, %late ], [ %n, %entry ], !dbg !96
  %cmp = icmp eq i32 %turns.0, 0, !dbg !97
  br i1 %cmp, label %cleanup, label %if.end2, !dbg !98
if.end2:
  %dec = add i32 %turns.0, -1, !dbg !99
  %call = tail call i32 @recursive_cycle(i32 noundef %dec, i32 noundef 1), !dbg !100
  %add = add i32 %call, %sum.0, !dbg !101
  br label %late, !dbg !102
late:
  %sum.1 = phi i32 [ %n, %entry ], [ %add, %if.end2 ], !dbg !95
  %turns.1 = phi i32 [ %n, %entry ], [ %dec, %if.end2 ], !dbg !95
  %mul = shl i32 %sum.1, 1, !dbg !103
  %add3 = or disjoint i32 %mul, 1, !dbg !104
  %rem = urem i32 %turns.1, 3, !dbg !105
  %cmp4.not = icmp eq i32 %rem, 2, !dbg !106
  br i1 %cmp4.not, label %cleanup, label %early, !dbg !107
cleanup:
  %retval.0 = phi i32 [ %sum.0, %early ], [ %add3, %late ], !dbg !95
  ret i32 %retval.0, !dbg !108
}
attributes #0 = { nofree norecurse nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { nofree nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "jumps.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "two_entries", scope: !1, file: !1, line: 13, type: !10, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 15, column: 7, scope: !9, atomGroup: 2, atomRank: 2)
!13 = !DILocation(line: 15, column: 7, scope: !9, atomGroup: 2, atomRank: 1)
!14 = !DILocation(line: 0, scope: !9)
!15 = !DILocation(line: 17, column: 13, scope: !9)
!16 = !DILocation(line: 17, column: 17, scope: !9, atomGroup: 4, atomRank: 2)
!17 = !DILocation(line: 18, column: 8, scope: !9, atomGroup: 5, atomRank: 2)
!18 = !DILocation(line: 18, column: 11, scope: !9, atomGroup: 6, atomRank: 2)
!19 = !DILocation(line: 18, column: 11, scope: !9, atomGroup: 6, atomRank: 1)
!20 = !DILocation(line: 20, column: 12, scope: !9)
!21 = !DILocation(line: 20, column: 7, scope: !9, atomGroup: 8, atomRank: 2)
!22 = !DILocation(line: 21, column: 8, scope: !9, atomGroup: 9, atomRank: 2)
!23 = !DILocation(line: 21, column: 11, scope: !9, atomGroup: 10, atomRank: 2)
!24 = !DILocation(line: 21, column: 11, scope: !9, atomGroup: 10, atomRank: 1)
!25 = !DILocation(line: 21, column: 24, scope: !9, atomGroup: 11, atomRank: 2)
!26 = !DILocation(line: 21, column: 17, scope: !9, atomGroup: 11, atomRank: 1)
!27 = !DILocation(line: 23, column: 1, scope: !9, atomGroup: 13, atomRank: 1)
!28 = distinct !DISubprogram(name: "duff", scope: !1, file: !1, line: 25, type: !10, scopeLine: 25, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!29 = !DILocation(line: 27, column: 22, scope: !28)
!30 = !DILocation(line: 27, column: 27, scope: !28, atomGroup: 2, atomRank: 2)
!31 = !DILocation(line: 28, column: 17, scope: !28, atomGroup: 3, atomRank: 2)
!32 = !DILocation(line: 28, column: 3, scope: !28, atomGroup: 3, atomRank: 1)
!33 = !DILocation(line: 0, scope: !28)
!34 = !DILocation(line: 32, column: 26, scope: !28)
!35 = !DILocation(line: 32, column: 30, scope: !28, atomGroup: 7, atomRank: 2)
!36 = !DILocation(line: 29, column: 16, scope: !28)
!37 = !DILocation(line: 30, column: 16, scope: !28)
!38 = !DILocation(line: 31, column: 16, scope: !28)
!39 = !DILocation(line: 27, column: 7, scope: !28, atomGroup: 2, atomRank: 1)
!40 = !DILocation(line: 33, column: 20, scope: !28, atomGroup: 8, atomRank: 2)
!41 = !DILocation(line: 33, column: 28, scope: !28, atomGroup: 9, atomRank: 1)
!42 = !DILocation(line: 33, column: 11, scope: !28, atomGroup: 10, atomRank: 1)
!43 = distinct !{!43, !44, !45, !46, !47}
!44 = !DILocation(line: 29, column: 11, scope: !28)
!45 = !DILocation(line: 33, column: 31, scope: !28)
!46 = !{!"llvm.loop.mustprogress"}
!47 = !{!"llvm.loop.unroll.disable"}
!48 = !DILocation(line: 35, column: 3, scope: !28, atomGroup: 12, atomRank: 1)
!49 = distinct !DISubprogram(name: "interpret", scope: !1, file: !1, line: 38, type: !10, scopeLine: 38, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!50 = !DILocation(line: 41, column: 3, scope: !49, atomGroup: 2, atomRank: 1)
!51 = !DILocation(line: 43, column: 8, scope: !49, atomGroup: 4, atomRank: 2)
!52 = !DILocation(line: 44, column: 3, scope: !49, atomGroup: 5, atomRank: 1)
!53 = !DILocation(line: 0, scope: !49)
!54 = !DILocation(line: 46, column: 9, scope: !49, atomGroup: 7, atomRank: 2)
!55 = !DILocation(line: 47, column: 3, scope: !49, atomGroup: 8, atomRank: 1)
!56 = !DILocation(line: 49, column: 3, scope: !49, atomGroup: 10, atomRank: 1)
!57 = !{!7, !7, i64 0}
!58 = !{!59, !59, i64 0}
!59 = !{!"any pointer", !7, i64 0}
!60 = distinct !DISubprogram(name: "find_triple", scope: !1, file: !1, line: 52, type: !10, scopeLine: 52, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!61 = !DILocation(line: 53, column: 21, scope: !60, atomGroup: 28, atomRank: 1)
!62 = !DILocation(line: 53, column: 3, scope: !60, atomGroup: 29, atomRank: 1)
!63 = !DILocation(line: 54, column: 5, scope: !60, atomGroup: 27, atomRank: 1)
!64 = !DILocation(line: 54, column: 31, scope: !60, atomGroup: 18, atomRank: 2)
!65 = !DILocation(line: 54, column: 23, scope: !60, atomGroup: 5, atomRank: 1)
!66 = !DILocation(line: 54, column: 5, scope: !60, atomGroup: 6, atomRank: 1)
!67 = distinct !{!67, !68, !69, !46, !47}
!68 = !DILocation(line: 54, column: 5, scope: !60)
!69 = !DILocation(line: 58, column: 7, scope: !60)
!70 = !DILocation(line: 55, column: 7, scope: !60, atomGroup: 25, atomRank: 1)
!71 = !DILocation(line: 56, column: 19, scope: !60)
!72 = !DILocation(line: 56, column: 23, scope: !60, atomGroup: 10, atomRank: 2)
!73 = !DILocation(line: 56, column: 29, scope: !60, atomGroup: 10, atomRank: 1)
!74 = !DILocation(line: 57, column: 23, scope: !60, atomGroup: 13, atomRank: 2)
!75 = !DILocation(line: 57, column: 30, scope: !60, atomGroup: 13, atomRank: 1)
!76 = !DILocation(line: 57, column: 80, scope: !60)
!77 = !DILocation(line: 57, column: 74, scope: !60)
!78 = !DILocation(line: 57, column: 84, scope: !60, atomGroup: 15, atomRank: 2)
!79 = !DILocation(line: 57, column: 57, scope: !60, atomGroup: 15, atomRank: 1)
!80 = !DILocation(line: 55, column: 33, scope: !60, atomGroup: 16, atomRank: 2)
!81 = !DILocation(line: 55, column: 25, scope: !60, atomGroup: 8, atomRank: 1)
!82 = !DILocation(line: 55, column: 7, scope: !60, atomGroup: 9, atomRank: 1)
!83 = distinct !{!83, !84, !69, !46, !47}
!84 = !DILocation(line: 55, column: 7, scope: !60)
!85 = !DILocation(line: 53, column: 29, scope: !60, atomGroup: 20, atomRank: 2)
!86 = !DILocation(line: 53, column: 21, scope: !60, atomGroup: 2, atomRank: 1)
!87 = !DILocation(line: 53, column: 3, scope: !60, atomGroup: 3, atomRank: 1)
!88 = distinct !{!88, !89, !90, !46, !47}
!89 = !DILocation(line: 53, column: 3, scope: !60)
!90 = !DILocation(line: 60, column: 3, scope: !60)
!91 = !DILocation(line: 62, column: 1, scope: !60, atomGroup: 23, atomRank: 1)
!92 = distinct !DISubprogram(name: "recursive_cycle", scope: !1, file: !1, line: 64, type: !10, scopeLine: 64, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!93 = !DILocation(line: 66, column: 7, scope: !92, atomGroup: 3, atomRank: 2)
!94 = !DILocation(line: 66, column: 7, scope: !92, atomGroup: 3, atomRank: 1)
!95 = !DILocation(line: 0, scope: !92)
!96 = !DILocation(line: 65, column: 21, scope: !92, atomGroup: 2, atomRank: 1)
!97 = !DILocation(line: 68, column: 13, scope: !92, atomGroup: 5, atomRank: 2)
!98 = !DILocation(line: 68, column: 13, scope: !92, atomGroup: 5, atomRank: 1)
!99 = !DILocation(line: 69, column: 26, scope: !92, atomGroup: 8, atomRank: 2)
!100 = !DILocation(line: 69, column: 10, scope: !92)
!101 = !DILocation(line: 69, column: 7, scope: !92, atomGroup: 7, atomRank: 2)
!102 = !DILocation(line: 69, column: 3, scope: !92)
!103 = !DILocation(line: 71, column: 13, scope: !92)
!104 = !DILocation(line: 71, column: 17, scope: !92, atomGroup: 9, atomRank: 2)
!105 = !DILocation(line: 72, column: 13, scope: !92)
!106 = !DILocation(line: 72, column: 17, scope: !92, atomGroup: 10, atomRank: 2)
!107 = !DILocation(line: 72, column: 17, scope: !92, atomGroup: 10, atomRank: 1)
!108 = !DILocation(line: 74, column: 1, scope: !92, atomGroup: 13, atomRank: 1)
