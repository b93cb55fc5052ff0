source_filename = "function-pointers.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
@operations = hidden local_unnamed_addr global [3 x ptr] [ptr @add, ptr @subtract, ptr @multiply], align 4
@again = hidden local_unnamed_addr global ptr @through_itself, align 4
define internal i32 @add(i32 noundef %a, i32 noundef %b) #0 !dbg !9 {
entry:
  %add = add nsw i32 %b, %a, !dbg !12
  ret i32 %add, !dbg !13
}
define internal i32 @subtract(i32 noundef %a, i32 noundef %b) #0 !dbg !14 {
entry:
  %sub = sub nsw i32 %a, %b, !dbg !15
  ret i32 %sub, !dbg !16
}
define internal i32 @multiply(i32 noundef %a, i32 noundef %b) #0 !dbg !17 {
entry:
  %mul = mul nsw i32 %b, %a, !dbg !18
  ret i32 %mul, !dbg !19
}
define hidden i32 @calculate(i32 noundef %which, i32 noundef %a, i32 noundef %b) local_unnamed_addr #1 !dbg !20 {
entry:
  %arrayidx = getelementptr inbounds ptr, ptr @operations, i32 %which, !dbg !21
  %0 = load ptr, ptr %arrayidx, align 4, !dbg !21, !tbaa !22
  %call = tail call i32 %0(i32 noundef %a, i32 noundef %b) #4, !dbg !24
  ret i32 %call, !dbg !25
}
define hidden i32 @fold_all(i32 noundef %size, ptr noundef readonly captures(none) %items) local_unnamed_addr #2 !dbg !26 {
entry:
  %0 = load i32, ptr %items, align 4, !dbg !27, !tbaa !5
  %cmp6.i = icmp sgt i32 %size, 1, !dbg !30
  br i1 %cmp6.i, label %for.body.i, label %fold.exit, !dbg !31
for.body.i:
  %i.08.i = phi i32 [ %inc.i, %for.body.i ], [ 1, %entry ]
  %result.07.i = phi i32 [ %add.i, %for.body.i ], [ %0, %entry ]
  %arrayidx1.i = getelementptr inbounds nuw i32, ptr %items, i32 %i.08.i, !dbg !32
  %1 = load i32, ptr %arrayidx1.i, align 4, !dbg !32, !tbaa !5
  %add.i = add nsw i32 %1, %result.07.i, !dbg !33
  %inc.i = add nuw nsw i32 %i.08.i, 1, !dbg !35
  %exitcond.not.i = icmp eq i32 %inc.i, %size, !dbg !36
  br i1 %exitcond.not.i, label %fold.exit, label %for.body.i, !dbg !37, !llvm.loop !38
fold.exit:
  %result.0.lcssa.i = phi i32 [ %0, %entry ], [ %add.i, %for.body.i ], !dbg !43
  br i1 %cmp6.i, label %for.body.i11, label %fold.exit18, !dbg !44
for.body.i11:
  %i.08.i12 = phi i32 [ %inc.i16, %for.body.i11 ], [ 1, %fold.exit ]
  %result.07.i13 = phi i32 [ %mul.i, %for.body.i11 ], [ %0, %fold.exit ]
  %arrayidx1.i14 = getelementptr inbounds nuw i32, ptr %items, i32 %i.08.i12, !dbg !46
  %2 = load i32, ptr %arrayidx1.i14, align 4, !dbg !46, !tbaa !5
  %mul.i = mul nsw i32 %2, %result.07.i13, !dbg !47
  %inc.i16 = add nuw nsw i32 %i.08.i12, 1, !dbg !49
  %exitcond.not.i17 = icmp eq i32 %inc.i16, %size, !dbg !50
  br i1 %exitcond.not.i17, label %fold.exit18, label %for.body.i11, !dbg !51, !llvm.loop !52
fold.exit18:
  %result.0.lcssa.i10 = phi i32 [ %0, %fold.exit ], [ %mul.i, %for.body.i11 ], !dbg !55
  br i1 %cmp6.i, label %for.body.i21, label %fold.exit28, !dbg !56
for.body.i21:
  %i.08.i22 = phi i32 [ %inc.i26, %for.body.i21 ], [ 1, %fold.exit18 ]
  %result.07.i23 = phi i32 [ %sub.i, %for.body.i21 ], [ %0, %fold.exit18 ]
  %arrayidx1.i24 = getelementptr inbounds nuw i32, ptr %items, i32 %i.08.i22, !dbg !58
  %3 = load i32, ptr %arrayidx1.i24, align 4, !dbg !58, !tbaa !5
  %sub.i = sub nsw i32 %result.07.i23, %3, !dbg !59
  %inc.i26 = add nuw nsw i32 %i.08.i22, 1, !dbg !61
  %exitcond.not.i27 = icmp eq i32 %inc.i26, %size, !dbg !62
  br i1 %exitcond.not.i27, label %fold.exit28, label %for.body.i21, !dbg !63, !llvm.loop !64
fold.exit28:
  %result.0.lcssa.i20 = phi i32 [ %0, %fold.exit18 ], [ %sub.i, %for.body.i21 ], !dbg !67
  %mul = mul nsw i32 %result.0.lcssa.i, 10000, !dbg !68
  %mul2 = mul nsw i32 %result.0.lcssa.i10, 100, !dbg !69
  %add = add nsw i32 %mul2, %mul, !dbg !70
  %add4 = add nsw i32 %add, %result.0.lcssa.i20, !dbg !71
  ret i32 %add4, !dbg !72
}
define hidden i32 @through_itself(i32 noundef %n) #1 !dbg !73 {
entry:
  %tobool.not = icmp eq i32 %n, 0, !dbg !74
  br i1 %tobool.not, label %cond.end, label %cond.true, !dbg !75
cond.true:
  %0 = load ptr, ptr @again, align 4, !dbg !76, !tbaa !22
  %sub = add nsw i32 %n, -1, !dbg !77
  %call = tail call i32 %0(i32 noundef %sub) #4, !dbg !76
  %add = add nsw i32 %call, %n, !dbg !78
  br label %cond.end, !dbg !79
cond.end:
  %cond = phi i32 [ %add, %cond.true ], [ 0, %entry ], !dbg !80
  ret i32 %cond, !dbg !81
}
define hidden range(i32 0, 2) i32 @are_distinct() local_unnamed_addr #3 !dbg !82 {
entry:
  %0 = load ptr, ptr @operations, align 4, !dbg !83, !tbaa !22
  %1 = load ptr, ptr getelementptr inbounds nuw (i8, ptr @operations, i32 4), align 4, !dbg !84, !tbaa !22
  %cmp = icmp ne ptr %0, %1, !dbg !85
  %2 = load ptr, ptr getelementptr inbounds nuw (i8, ptr @operations, i32 8), align 4, !dbg !86
  %cmp1 = icmp eq ptr %2, @multiply, !dbg !86
  %3 = select i1 %cmp, i1 %cmp1, i1 false, !dbg !86
  %land.ext = zext i1 %3 to i32, !dbg !87
  ret i32 %land.ext, !dbg !88
}
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, argmem: none, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #4 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "function-pointers.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "add", scope: !1, file: !1, line: 9, type: !10, scopeLine: 9, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 9, column: 41, scope: !9, atomGroup: 1, atomRank: 2)
!13 = !DILocation(line: 9, column: 32, scope: !9, atomGroup: 1, atomRank: 1)
!14 = distinct !DISubprogram(name: "subtract", scope: !1, file: !1, line: 10, type: !10, scopeLine: 10, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!15 = !DILocation(line: 10, column: 46, scope: !14, atomGroup: 1, atomRank: 2)
!16 = !DILocation(line: 10, column: 37, scope: !14, atomGroup: 1, atomRank: 1)
!17 = distinct !DISubprogram(name: "multiply", scope: !1, file: !1, line: 11, type: !10, scopeLine: 11, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!18 = !DILocation(line: 11, column: 46, scope: !17, atomGroup: 1, atomRank: 2)
!19 = !DILocation(line: 11, column: 37, scope: !17, atomGroup: 1, atomRank: 1)
!20 = distinct !DISubprogram(name: "calculate", scope: !1, file: !1, line: 14, type: !10, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!21 = !DILocation(line: 14, column: 49, scope: !20)
!22 = !{!23, !23, i64 0}
!23 = !{!"any pointer", !7, i64 0}
!24 = !DILocation(line: 14, column: 49, scope: !20, atomGroup: 1, atomRank: 2)
!25 = !DILocation(line: 14, column: 42, scope: !20, atomGroup: 1, atomRank: 1)
!26 = distinct !DISubprogram(name: "fold_all", scope: !1, file: !1, line: 22, type: !10, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!27 = !DILocation(line: 17, column: 16, scope: !28, inlinedAt: !29, atomGroup: 1, atomRank: 2)
!28 = distinct !DISubprogram(name: "fold", scope: !1, file: !1, line: 16, type: !10, scopeLine: 16, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!29 = distinct !DILocation(line: 23, column: 18, scope: !26)
!30 = !DILocation(line: 18, column: 21, scope: !28, inlinedAt: !29, atomGroup: 10, atomRank: 1)
!31 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !29, atomGroup: 11, atomRank: 1)
!32 = !DILocation(line: 18, column: 59, scope: !28, inlinedAt: !29)
!33 = !DILocation(line: 9, column: 41, scope: !9, inlinedAt: !34, atomGroup: 1, atomRank: 2)
!34 = distinct !DILocation(line: 18, column: 43, scope: !28, inlinedAt: !29)
!35 = !DILocation(line: 18, column: 30, scope: !28, inlinedAt: !29, atomGroup: 6, atomRank: 2)
!36 = !DILocation(line: 18, column: 21, scope: !28, inlinedAt: !29, atomGroup: 3, atomRank: 1)
!37 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !29, atomGroup: 4, atomRank: 1)
!38 = distinct !{!38, !39, !40, !41, !42}
!39 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !29)
!40 = !DILocation(line: 18, column: 67, scope: !28, inlinedAt: !29)
!41 = !{!"llvm.loop.mustprogress"}
!42 = !{!"llvm.loop.unroll.disable"}
!43 = !DILocation(line: 0, scope: !28, inlinedAt: !29)
!44 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !45, atomGroup: 11, atomRank: 1)
!45 = distinct !DILocation(line: 23, column: 49, scope: !26)
!46 = !DILocation(line: 18, column: 59, scope: !28, inlinedAt: !45)
!47 = !DILocation(line: 11, column: 46, scope: !17, inlinedAt: !48, atomGroup: 1, atomRank: 2)
!48 = distinct !DILocation(line: 18, column: 43, scope: !28, inlinedAt: !45)
!49 = !DILocation(line: 18, column: 30, scope: !28, inlinedAt: !45, atomGroup: 6, atomRank: 2)
!50 = !DILocation(line: 18, column: 21, scope: !28, inlinedAt: !45, atomGroup: 3, atomRank: 1)
!51 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !45, atomGroup: 4, atomRank: 1)
!52 = distinct !{!52, !53, !54, !41, !42}
!53 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !45)
!54 = !DILocation(line: 18, column: 67, scope: !28, inlinedAt: !45)
!55 = !DILocation(line: 0, scope: !28, inlinedAt: !45)
!56 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !57, atomGroup: 11, atomRank: 1)
!57 = distinct !DILocation(line: 24, column: 10, scope: !26)
!58 = !DILocation(line: 18, column: 59, scope: !28, inlinedAt: !57)
!59 = !DILocation(line: 10, column: 46, scope: !14, inlinedAt: !60, atomGroup: 1, atomRank: 2)
!60 = distinct !DILocation(line: 18, column: 43, scope: !28, inlinedAt: !57)
!61 = !DILocation(line: 18, column: 30, scope: !28, inlinedAt: !57, atomGroup: 6, atomRank: 2)
!62 = !DILocation(line: 18, column: 21, scope: !28, inlinedAt: !57, atomGroup: 3, atomRank: 1)
!63 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !57, atomGroup: 4, atomRank: 1)
!64 = distinct !{!64, !65, !66, !41, !42}
!65 = !DILocation(line: 18, column: 3, scope: !28, inlinedAt: !57)
!66 = !DILocation(line: 18, column: 67, scope: !28, inlinedAt: !57)
!67 = !DILocation(line: 0, scope: !28, inlinedAt: !57)
!68 = !DILocation(line: 23, column: 16, scope: !26)
!69 = !DILocation(line: 23, column: 47, scope: !26)
!70 = !DILocation(line: 23, column: 41, scope: !26)
!71 = !DILocation(line: 23, column: 77, scope: !26, atomGroup: 1, atomRank: 2)
!72 = !DILocation(line: 23, column: 3, scope: !26, atomGroup: 1, atomRank: 1)
!73 = distinct !DISubprogram(name: "through_itself", scope: !1, file: !1, line: 29, type: !10, scopeLine: 29, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!74 = !DILocation(line: 29, column: 38, scope: !73, atomGroup: 2, atomRank: 2)
!75 = !DILocation(line: 29, column: 38, scope: !73, atomGroup: 2, atomRank: 1)
!76 = !DILocation(line: 29, column: 46, scope: !73)
!77 = !DILocation(line: 29, column: 54, scope: !73)
!78 = !DILocation(line: 29, column: 44, scope: !73)
!79 = !DILocation(line: 29, column: 38, scope: !73)
!80 = !DILocation(line: 29, column: 38, scope: !73, atomGroup: 1, atomRank: 2)
!81 = !DILocation(line: 29, column: 31, scope: !73, atomGroup: 1, atomRank: 1)
!82 = distinct !DISubprogram(name: "are_distinct", scope: !1, file: !1, line: 31, type: !10, scopeLine: 31, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!83 = !DILocation(line: 31, column: 33, scope: !82)
!84 = !DILocation(line: 31, column: 50, scope: !82)
!85 = !DILocation(line: 31, column: 47, scope: !82, atomGroup: 2, atomRank: 2)
!86 = !DILocation(line: 31, column: 64, scope: !82, atomGroup: 2, atomRank: 1)
!87 = !DILocation(line: 31, column: 64, scope: !82, atomGroup: 1, atomRank: 2)
!88 = !DILocation(line: 31, column: 26, scope: !82, atomGroup: 1, atomRank: 1)
