source_filename = "recursion.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @factorial(i32 noundef %n) local_unnamed_addr #0 !dbg !9 {
entry:
  br label %tailrecurse
tailrecurse:
  %accumulator.tr = phi i32 [ 1, %entry ], [ %mul, %cond.true ]
  %n.tr = phi i32 [ %n, %entry ], [ %sub, %cond.true ]
  %tobool.not = icmp eq i32 %n.tr, 0, !dbg !12
  br i1 %tobool.not, label %cond.end, label %cond.true, !dbg !13
cond.true:
  %sub = add i32 %n.tr, -1, !dbg !14
  %mul = mul i32 %accumulator.tr, %n.tr, !dbg !15
  br label %tailrecurse, !dbg !16
cond.end:
  %accumulator.ret.tr = mul i32 %accumulator.tr, 1
  ret i32 %accumulator.ret.tr, !dbg !17
}
define hidden i32 @fibonacci(i32 noundef %n) local_unnamed_addr #0 !dbg !18 {
entry:
  br label %tailrecurse
tailrecurse:
  %accumulator.tr = phi i32 [ 0, %entry ], [ %add, %cond.false ]
  %n.tr = phi i32 [ %n, %entry ], [ %sub1, %cond.false ]
  %cmp = icmp slt i32 %n.tr, 2, !dbg !19
  br i1 %cmp, label %cond.end, label %cond.false, !dbg !20
cond.false:
  %sub = add nsw i32 %n.tr, -1, !dbg !21
  %call = tail call i32 @fibonacci(i32 noundef %sub), !dbg !22
  %sub1 = add nsw i32 %n.tr, -2, !dbg !23
  %add = add nsw i32 %accumulator.tr, %call, !dbg !24
  br label %tailrecurse, !dbg !25
cond.end:
  %accumulator.ret.tr = add nsw i32 %accumulator.tr, %n.tr
  ret i32 %accumulator.ret.tr, !dbg !26
}
define hidden range(i32 -2147483647, -2147483648) i32 @ackermann(i32 noundef %m, i32 noundef %n) local_unnamed_addr #0 !dbg !27 {
entry:
  br label %tailrecurse
tailrecurse:
  %m.tr = phi i32 [ %m, %entry ], [ %sub, %cond.end ]
  %n.tr = phi i32 [ %n, %entry ], [ %cond, %cond.end ]
  %cmp = icmp eq i32 %m.tr, 0, !dbg !28
  br i1 %cmp, label %if.then, label %if.end, !dbg !29
if.then:
  %add = add nsw i32 %n.tr, 1, !dbg !30
  ret i32 %add, !dbg !31
if.end:
  %sub = add nsw i32 %m.tr, -1, !dbg !32
  %tobool.not = icmp eq i32 %n.tr, 0, !dbg !33
  br i1 %tobool.not, label %cond.end, label %cond.true, !dbg !34
cond.true:
  %sub1 = add nsw i32 %n.tr, -1, !dbg !35
  %call = tail call i32 @ackermann(i32 noundef %m.tr, i32 noundef %sub1), !dbg !36
  br label %cond.end, !dbg !37
cond.end:
  %cond = phi i32 [ %call, %cond.true ], [ 1, %if.end ], !dbg !37
  br label %tailrecurse, !dbg !38
}
define hidden range(i32 0, 2) i32 @is_even(i32 noundef %n) local_unnamed_addr #1 !dbg !39 {
entry:
  %cmp = icmp eq i32 %n, 0, !dbg !40
  br i1 %cmp, label %cond.end, label %cond.false, !dbg !41
cond.false:
  %sub = add i32 %n, -1, !dbg !42
  %call = tail call i32 @is_odd(i32 noundef %sub), !dbg !43
  br label %cond.end, !dbg !44
cond.end:
  %cond = phi i32 [ %call, %cond.false ], [ 1, %entry ], !dbg !45
  ret i32 %cond, !dbg !46
}
define hidden range(i32 0, 2) i32 @is_odd(i32 noundef %n) local_unnamed_addr #1 !dbg !47 {
entry:
  %cmp = icmp eq i32 %n, 0, !dbg !48
  br i1 %cmp, label %cond.end, label %cond.false, !dbg !49
cond.false:
  %sub = add i32 %n, -1, !dbg !50
  %call = tail call i32 @is_even(i32 noundef %sub), !dbg !51
  br label %cond.end, !dbg !52
cond.end:
  %cond = phi i32 [ %call, %cond.false ], [ 0, %entry ], !dbg !53
  ret i32 %cond, !dbg !54
}
define hidden i32 @queens(i32 noundef %size) local_unnamed_addr #0 !dbg !55 {
entry:
  %notmask = shl nsw i32 -1, %size, !dbg !56
  %sub = xor i32 %notmask, -1, !dbg !56
  %call = tail call fastcc i32 @place(i32 noundef %sub, i32 noundef 0, i32 noundef 0, i32 noundef 0), !dbg !57
  ret i32 %call, !dbg !58
}
define internal fastcc i32 @place(i32 noundef %all, i32 noundef %columns, i32 noundef range(i32 0, -1) %left, i32 noundef range(i32 0, -2147483648) %right) unnamed_addr #0 !dbg !59 {
entry:
  %cmp = icmp eq i32 %columns, %all, !dbg !60
  br i1 %cmp, label %return, label %if.end, !dbg !61
if.end:
  %or = or i32 %left, %columns, !dbg !62
  %or1 = or i32 %or, %right, !dbg !63
  %not = xor i32 %or1, -1, !dbg !64
  %and = and i32 %all, %not, !dbg !65
  %tobool.not21 = icmp eq i32 %and, 0, !dbg !66
  br i1 %tobool.not21, label %return, label %for.body, !dbg !67
for.body:
  %open.023 = phi i32 [ %and7, %for.body ], [ %and, %if.end ]
  %ways.022 = phi i32 [ %add, %for.body ], [ 0, %if.end ]
  %sub = sub i32 0, %open.023, !dbg !68
  %and2 = and i32 %open.023, %sub, !dbg !69
  %or3 = or i32 %and2, %columns, !dbg !70
  %or4 = or i32 %and2, %left, !dbg !71
  %shl = shl i32 %or4, 1, !dbg !72
  %or5 = or i32 %and2, %right, !dbg !73
  %shr = lshr i32 %or5, 1, !dbg !74
  %call = tail call fastcc i32 @place(i32 noundef %all, i32 noundef %or3, i32 noundef %shl, i32 noundef %shr), !dbg !75
  %add = add nsw i32 %call, %ways.022, !dbg !76
  %sub6 = add i32 %open.023, -1, !dbg !77
  %and7 = and i32 %sub6, %open.023, !dbg !78
  %tobool.not = icmp eq i32 %and7, 0, !dbg !79
  br i1 %tobool.not, label %return, label %for.body, !dbg !80, !llvm.loop !81
return:
  %retval.0 = phi i32 [ 1, %entry ], [ 0, %if.end ], [ %add, %for.body ], !dbg !86
  ret i32 %retval.0, !dbg !87
}
define hidden i32 @frames_are_separate(i32 noundef %depth) local_unnamed_addr #0 !dbg !88 {
entry:
  %top = alloca i32, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %top) #4, !dbg !89
  store i32 1, ptr %top, align 4, !dbg !90, !tbaa !91
  call fastcc void @descend(i32 noundef %depth, ptr noundef %top), !dbg !93
  %0 = load i32, ptr %top, align 4, !dbg !94, !tbaa !91
  call void @llvm.lifetime.end.p0(ptr nonnull %top) #4, !dbg !95
  ret i32 %0, !dbg !96
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
define internal fastcc void @descend(i32 noundef %depth, ptr noundef nonnull captures(none) %parent) unnamed_addr #3 !dbg !97 {
entry:
  %own = alloca i32, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %own) #4, !dbg !98
  store i32 %depth, ptr %own, align 4, !dbg !99, !tbaa !91
  %tobool.not = icmp eq i32 %depth, 0, !dbg !100
  br i1 %tobool.not, label %if.end, label %if.then, !dbg !101
if.then:
  %sub = add nsw i32 %depth, -1, !dbg !102
  call fastcc void @descend(i32 noundef %sub, ptr noundef %own), !dbg !103
  br label %if.end, !dbg !103
if.end:
  %0 = load i32, ptr %parent, align 4, !dbg !104, !tbaa !91
  %mul = mul nsw i32 %0, 7, !dbg !105
  %1 = load i32, ptr %own, align 4, !dbg !106, !tbaa !91
  %add = add nsw i32 %mul, %1, !dbg !107
  store i32 %add, ptr %parent, align 4, !dbg !108, !tbaa !91
  call void @llvm.lifetime.end.p0(ptr nonnull %own) #4, !dbg !109
  ret void, !dbg !110
}
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
attributes #0 = { nofree nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nofree noinline nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nofree nosync nounwind memory(argmem: readwrite) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #4 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "recursion.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "factorial", scope: !1, file: !1, line: 10, type: !10, scopeLine: 10, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 10, column: 46, scope: !9, atomGroup: 2, atomRank: 2)
!13 = !DILocation(line: 10, column: 46, scope: !9, atomGroup: 2, atomRank: 1)
!14 = !DILocation(line: 10, column: 66, scope: !9)
!15 = !DILocation(line: 10, column: 52, scope: !9)
!16 = !DILocation(line: 10, column: 54, scope: !9)
!17 = !DILocation(line: 10, column: 39, scope: !9, atomGroup: 1, atomRank: 1)
!18 = distinct !DISubprogram(name: "fibonacci", scope: !1, file: !1, line: 12, type: !10, scopeLine: 12, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!19 = !DILocation(line: 12, column: 33, scope: !18, atomGroup: 2, atomRank: 2)
!20 = !DILocation(line: 12, column: 31, scope: !18, atomGroup: 2, atomRank: 1)
!21 = !DILocation(line: 12, column: 55, scope: !18)
!22 = !DILocation(line: 12, column: 43, scope: !18)
!23 = !DILocation(line: 12, column: 74, scope: !18)
!24 = !DILocation(line: 12, column: 60, scope: !18)
!25 = !DILocation(line: 12, column: 62, scope: !18)
!26 = !DILocation(line: 12, column: 24, scope: !18, atomGroup: 1, atomRank: 1)
!27 = distinct !DISubprogram(name: "ackermann", scope: !1, file: !1, line: 14, type: !10, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!28 = !DILocation(line: 15, column: 9, scope: !27, atomGroup: 1, atomRank: 2)
!29 = !DILocation(line: 15, column: 9, scope: !27, atomGroup: 1, atomRank: 1)
!30 = !DILocation(line: 15, column: 24, scope: !27, atomGroup: 2, atomRank: 2)
!31 = !DILocation(line: 17, column: 1, scope: !27, atomGroup: 5, atomRank: 1)
!32 = !DILocation(line: 16, column: 22, scope: !27)
!33 = !DILocation(line: 16, column: 27, scope: !27, atomGroup: 4, atomRank: 2)
!34 = !DILocation(line: 16, column: 27, scope: !27, atomGroup: 4, atomRank: 1)
!35 = !DILocation(line: 16, column: 46, scope: !27)
!36 = !DILocation(line: 16, column: 31, scope: !27)
!37 = !DILocation(line: 16, column: 27, scope: !27)
!38 = !DILocation(line: 16, column: 10, scope: !27, atomGroup: 3, atomRank: 2)
!39 = distinct !DISubprogram(name: "is_even", scope: !1, file: !1, line: 20, type: !10, scopeLine: 20, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!40 = !DILocation(line: 20, column: 62, scope: !39, atomGroup: 2, atomRank: 2)
!41 = !DILocation(line: 20, column: 60, scope: !39, atomGroup: 2, atomRank: 1)
!42 = !DILocation(line: 20, column: 82, scope: !39)
!43 = !DILocation(line: 20, column: 73, scope: !39)
!44 = !DILocation(line: 20, column: 60, scope: !39)
!45 = !DILocation(line: 20, column: 60, scope: !39, atomGroup: 1, atomRank: 2)
!46 = !DILocation(line: 20, column: 53, scope: !39, atomGroup: 1, atomRank: 1)
!47 = distinct !DISubprogram(name: "is_odd", scope: !1, file: !1, line: 21, type: !10, scopeLine: 21, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!48 = !DILocation(line: 21, column: 61, scope: !47, atomGroup: 2, atomRank: 2)
!49 = !DILocation(line: 21, column: 59, scope: !47, atomGroup: 2, atomRank: 1)
!50 = !DILocation(line: 21, column: 82, scope: !47)
!51 = !DILocation(line: 21, column: 72, scope: !47)
!52 = !DILocation(line: 21, column: 59, scope: !47)
!53 = !DILocation(line: 21, column: 59, scope: !47, atomGroup: 1, atomRank: 2)
!54 = !DILocation(line: 21, column: 52, scope: !47, atomGroup: 1, atomRank: 1)
!55 = distinct !DISubprogram(name: "queens", scope: !1, file: !1, line: 34, type: !10, scopeLine: 34, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!56 = !DILocation(line: 34, column: 50, scope: !55)
!57 = !DILocation(line: 34, column: 31, scope: !55, atomGroup: 1, atomRank: 2)
!58 = !DILocation(line: 34, column: 24, scope: !55, atomGroup: 1, atomRank: 1)
!59 = distinct !DISubprogram(name: "place", scope: !1, file: !1, line: 24, type: !10, scopeLine: 24, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!60 = !DILocation(line: 25, column: 15, scope: !59, atomGroup: 1, atomRank: 2)
!61 = !DILocation(line: 25, column: 15, scope: !59, atomGroup: 1, atomRank: 1)
!62 = !DILocation(line: 27, column: 40, scope: !59)
!63 = !DILocation(line: 27, column: 47, scope: !59)
!64 = !DILocation(line: 27, column: 30, scope: !59)
!65 = !DILocation(line: 27, column: 28, scope: !59, atomGroup: 4, atomRank: 2)
!66 = !DILocation(line: 27, column: 3, scope: !59, atomGroup: 13, atomRank: 1)
!67 = !DILocation(line: 27, column: 3, scope: !59, atomGroup: 14, atomRank: 1)
!68 = !DILocation(line: 28, column: 27, scope: !59)
!69 = !DILocation(line: 28, column: 25, scope: !59, atomGroup: 7, atomRank: 2)
!70 = !DILocation(line: 29, column: 32, scope: !59)
!71 = !DILocation(line: 29, column: 45, scope: !59)
!72 = !DILocation(line: 29, column: 52, scope: !59)
!73 = !DILocation(line: 29, column: 65, scope: !59)
!74 = !DILocation(line: 29, column: 72, scope: !59)
!75 = !DILocation(line: 29, column: 13, scope: !59)
!76 = !DILocation(line: 29, column: 10, scope: !59, atomGroup: 8, atomRank: 2)
!77 = !DILocation(line: 27, column: 76, scope: !59)
!78 = !DILocation(line: 27, column: 68, scope: !59, atomGroup: 9, atomRank: 2)
!79 = !DILocation(line: 27, column: 3, scope: !59, atomGroup: 5, atomRank: 1)
!80 = !DILocation(line: 27, column: 3, scope: !59, atomGroup: 6, atomRank: 1)
!81 = distinct !{!81, !82, !83, !84, !85}
!82 = !DILocation(line: 27, column: 3, scope: !59)
!83 = !DILocation(line: 30, column: 3, scope: !59)
!84 = !{!"llvm.loop.mustprogress"}
!85 = !{!"llvm.loop.unroll.disable"}
!86 = !DILocation(line: 0, scope: !59)
!87 = !DILocation(line: 32, column: 1, scope: !59, atomGroup: 12, atomRank: 1)
!88 = distinct !DISubprogram(name: "frames_are_separate", scope: !1, file: !1, line: 42, type: !10, scopeLine: 42, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!89 = !DILocation(line: 43, column: 3, scope: !88)
!90 = !DILocation(line: 43, column: 8, scope: !88, atomGroup: 1, atomRank: 1)
!91 = !{!92, !92, i64 0}
!92 = !{!"long", !7, i64 0}
!93 = !DILocation(line: 44, column: 3, scope: !88)
!94 = !DILocation(line: 45, column: 10, scope: !88, atomGroup: 3, atomRank: 2)
!95 = !DILocation(line: 46, column: 1, scope: !88)
!96 = !DILocation(line: 45, column: 3, scope: !88, atomGroup: 3, atomRank: 1)
!97 = distinct !DISubprogram(name: "descend", scope: !1, file: !1, line: 36, type: !10, scopeLine: 36, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!98 = !DILocation(line: 37, column: 3, scope: !97)
!99 = !DILocation(line: 37, column: 8, scope: !97, atomGroup: 1, atomRank: 1)
!100 = !DILocation(line: 38, column: 7, scope: !97, atomGroup: 2, atomRank: 2)
!101 = !DILocation(line: 38, column: 7, scope: !97, atomGroup: 2, atomRank: 1)
!102 = !DILocation(line: 38, column: 28, scope: !97)
!103 = !DILocation(line: 38, column: 14, scope: !97)
!104 = !DILocation(line: 39, column: 13, scope: !97)
!105 = !DILocation(line: 39, column: 21, scope: !97)
!106 = !DILocation(line: 39, column: 27, scope: !97)
!107 = !DILocation(line: 39, column: 25, scope: !97, atomGroup: 3, atomRank: 2)
!108 = !DILocation(line: 39, column: 11, scope: !97, atomGroup: 3, atomRank: 1)
!109 = !DILocation(line: 40, column: 1, scope: !97)
!110 = !DILocation(line: 40, column: 1, scope: !97, atomGroup: 4, atomRank: 1)
