source_filename = "modular-power.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden range(i32 0, -1) i32 @power(i32 noundef %base, i32 noundef %exponent, i32 noundef %modulus) local_unnamed_addr #0 !dbg !9 {
entry:
  %tobool.not17 = icmp eq i32 %exponent, 0, !dbg !12
  br i1 %tobool.not17, label %for.end, label %for.body.lr.ph, !dbg !13
for.body.lr.ph:
  %conv3 = zext i32 %modulus to i64
  %conv8 = zext i32 %modulus to i64
  br label %for.body, !dbg !13
for.body:
  %result.020 = phi i32 [ 1, %for.body.lr.ph ], [ %result.1, %if.end ]
  %base.addr.019 = phi i32 [ %base, %for.body.lr.ph ], [ %conv10, %if.end ]
  %exponent.addr.018 = phi i32 [ %exponent, %for.body.lr.ph ], [ %shr, %if.end ]
  %and = and i32 %exponent.addr.018, 1, !dbg !14
  %tobool1.not = icmp eq i32 %and, 0, !dbg !15
  br i1 %tobool1.not, label %if.end, label %if.then, !dbg !16
if.then:
  %conv = zext i32 %result.020 to i64, !dbg !17
  %conv2 = zext i32 %base.addr.019 to i64, !dbg !18
  %mul = mul nuw i64 %conv, %conv2, !dbg !19
  %rem = urem i64 %mul, %conv3, !dbg !20
  %conv4 = trunc nuw i64 %rem to i32, !dbg !21
  br label %if.end, !dbg !22
if.end:
  %result.1 = phi i32 [ %conv4, %if.then ], [ %result.020, %for.body ], !dbg !23
  %conv5 = zext i32 %base.addr.019 to i64, !dbg !24
  %mul7 = mul nuw i64 %conv5, %conv5, !dbg !25
  %rem9 = urem i64 %mul7, %conv8, !dbg !26
  %conv10 = trunc nuw i64 %rem9 to i32, !dbg !27
  %shr = lshr i32 %exponent.addr.018, 1, !dbg !28
  %tobool.not = icmp eq i32 %shr, 0, !dbg !29
  br i1 %tobool.not, label %for.end, label %for.body, !dbg !30, !llvm.loop !31
for.end:
  %result.0.lcssa = phi i32 [ 1, %entry ], [ %result.1, %if.end ], !dbg !23
  ret i32 %result.0.lcssa, !dbg !36
}
attributes #0 = { nofree norecurse nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "modular-power.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "power", scope: !1, file: !1, line: 5, type: !10, scopeLine: 5, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 11, atomRank: 1)
!13 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 12, atomRank: 1)
!14 = !DILocation(line: 8, column: 18, scope: !9)
!15 = !DILocation(line: 8, column: 18, scope: !9, atomGroup: 4, atomRank: 2)
!16 = !DILocation(line: 8, column: 18, scope: !9, atomGroup: 4, atomRank: 1)
!17 = !DILocation(line: 8, column: 32, scope: !9)
!18 = !DILocation(line: 8, column: 60, scope: !9)
!19 = !DILocation(line: 8, column: 58, scope: !9)
!20 = !DILocation(line: 8, column: 65, scope: !9, atomGroup: 5, atomRank: 3)
!21 = !DILocation(line: 8, column: 32, scope: !9, atomGroup: 5, atomRank: 2)
!22 = !DILocation(line: 8, column: 23, scope: !9)
!23 = !DILocation(line: 0, scope: !9)
!24 = !DILocation(line: 9, column: 12, scope: !9)
!25 = !DILocation(line: 9, column: 36, scope: !9)
!26 = !DILocation(line: 9, column: 43, scope: !9, atomGroup: 6, atomRank: 3)
!27 = !DILocation(line: 9, column: 12, scope: !9, atomGroup: 6, atomRank: 2)
!28 = !DILocation(line: 7, column: 29, scope: !9, atomGroup: 7, atomRank: 2)
!29 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 2, atomRank: 1)
!30 = !DILocation(line: 7, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!31 = distinct !{!31, !32, !33, !34, !35}
!32 = !DILocation(line: 7, column: 3, scope: !9)
!33 = !DILocation(line: 10, column: 3, scope: !9)
!34 = !{!"llvm.loop.mustprogress"}
!35 = !{!"llvm.loop.unroll.disable"}
!36 = !DILocation(line: 11, column: 3, scope: !9, atomGroup: 10, atomRank: 1)
