source_filename = "arithmetic.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden noundef double @sum(double noundef %a, double noundef %b) local_unnamed_addr #0 !dbg !9 {
entry:
  %add = fadd double %a, %b, !dbg !12
  ret double %add, !dbg !13
}
define hidden noundef float @quotient(float noundef %a, float noundef %b) local_unnamed_addr #0 !dbg !14 {
entry:
  %div = fdiv float %a, %b, !dbg !15
  ret float %div, !dbg !16
}
define hidden double @newton(double noundef %square) local_unnamed_addr #1 !dbg !17 {
entry:
  br label %for.body, !dbg !18
for.cond.cleanup:
  %0 = tail call double @llvm.sqrt.f64(double %square), !dbg !19
  %sub = fsub double %div1, %0, !dbg !20
  ret double %sub, !dbg !21
for.body:
  %i.08 = phi i32 [ 0, %entry ], [ %inc, %for.body ]
  %root.07 = phi double [ %square, %entry ], [ %div1, %for.body ]
  %div = fdiv double %square, %root.07, !dbg !22
  %add = fadd double %root.07, %div, !dbg !23
  %div1 = fmul double %add, 5.000000e-01, !dbg !24
  %inc = add nuw nsw i32 %i.08, 1, !dbg !25
  %exitcond.not = icmp eq i32 %inc, 4, !dbg !26
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !27, !llvm.loop !28
}
declare double @llvm.sqrt.f64(double) #2
define hidden noundef double @rounded(double noundef %x) local_unnamed_addr #0 !dbg !33 {
entry:
  %0 = tail call double @llvm.floor.f64(double %x), !dbg !34
  %1 = tail call double @llvm.ceil.f64(double %x), !dbg !35
  %2 = tail call double @llvm.fmuladd.f64(double %1, double 1.000000e+01, double %0), !dbg !36
  %3 = tail call double @llvm.trunc.f64(double %x), !dbg !37
  %4 = tail call double @llvm.fmuladd.f64(double %3, double 1.000000e+02, double %2), !dbg !38
  %5 = tail call double @llvm.round.f64(double %x), !dbg !39
  %6 = tail call double @llvm.fmuladd.f64(double %5, double 1.000000e+03, double %4), !dbg !40
  %7 = tail call double @llvm.rint.f64(double %x), !dbg !41
  %8 = tail call double @llvm.fmuladd.f64(double %7, double 1.000000e+04, double %6), !dbg !42
  ret double %8, !dbg !43
}
declare double @llvm.floor.f64(double) #2
declare double @llvm.ceil.f64(double) #2
declare double @llvm.fmuladd.f64(double, double, double) #2
declare double @llvm.trunc.f64(double) #2
declare double @llvm.round.f64(double) #2
declare double @llvm.rint.f64(double) #2
define hidden noundef double @fused(double noundef %a, double noundef %b, double noundef %c) local_unnamed_addr #0 !dbg !44 {
entry:
  %0 = tail call double @llvm.fma.f64(double %a, double %b, double %c), !dbg !45
  ret double %0, !dbg !46
}
declare double @llvm.fma.f64(double, double, double) #2
define hidden range(i32 0, 16) i32 @ordered(double noundef %a, double noundef %b) local_unnamed_addr #0 !dbg !47 {
entry:
  %cmp = fcmp olt double %a, %b, !dbg !48
  %conv = zext i1 %cmp to i32, !dbg !48
  %cmp1 = fcmp oge double %a, %b, !dbg !49
  %shl = select i1 %cmp1, i32 2, i32 0, !dbg !50
  %or = or disjoint i32 %shl, %conv, !dbg !51
  %cmp3 = fcmp une double %a, %b, !dbg !52
  %shl5 = select i1 %cmp3, i32 4, i32 0, !dbg !53
  %or6 = or disjoint i32 %or, %shl5, !dbg !54
  %cmp7 = fcmp uno double %a, %b, !dbg !55
  %shl8 = select i1 %cmp7, i32 8, i32 0, !dbg !56
  %or9 = or disjoint i32 %or6, %shl8, !dbg !57
  ret i32 %or9, !dbg !58
}
define hidden noundef double @converted(i32 noundef %n) local_unnamed_addr #0 !dbg !59 {
entry:
  %conv = uitofp i32 %n to float, !dbg !60
  %conv1 = fpext float %conv to double, !dbg !60
  %conv2 = uitofp i32 %n to double, !dbg !61
  %div = fdiv double %conv2, 3.000000e+00, !dbg !62
  %sub = fsub double %conv1, %div, !dbg !63
  %conv3 = sitofp i32 %n to double, !dbg !64
  %add = fadd double %sub, %conv3, !dbg !65
  ret double %add, !dbg !66
}
define hidden i32 @truncated(double noundef %x) local_unnamed_addr #0 !dbg !67 {
entry:
  %conv = fptosi double %x to i32, !dbg !68
  ret i32 %conv, !dbg !69
}
define hidden double @extended(i32 noundef %n) local_unnamed_addr #0 !dbg !70 {
entry:
  %conv = sitofp i32 %n to fp128, !dbg !71
  %div = fdiv fp128 0xL00000000000000003FFF000000000000, %conv, !dbg !72
  %conv1 = fptrunc fp128 %div to double, !dbg !73
  %conv2 = fpext double %conv1 to fp128, !dbg !73
  %sub = fsub fp128 %div, %conv2, !dbg !74
  %mul = fmul fp128 %sub, 0xL000000000000000040415AF1D78B58C4, !dbg !75
  %conv3 = fptrunc fp128 %mul to double, !dbg !76
  ret double %conv3, !dbg !77
}
define hidden noundef double @signs(double noundef %a, double noundef %b) local_unnamed_addr #0 !dbg !78 {
entry:
  %0 = tail call double @llvm.copysign.f64(double %b, double %a), !dbg !79
  %1 = tail call double @llvm.fabs.f64(double %a), !dbg !80
  %2 = tail call double @llvm.minnum.f64(double %a, double %b), !dbg !81
  %3 = tail call double @llvm.maxnum.f64(double %a, double %b), !dbg !82
  %fneg = fneg double %3, !dbg !83
  %div = fdiv double %2, %fneg, !dbg !84
  %4 = tail call double @llvm.fmuladd.f64(double %0, double %1, double %div), !dbg !85
  ret double %4, !dbg !86
}
declare double @llvm.copysign.f64(double, double) #2
declare double @llvm.fabs.f64(double) #2
declare double @llvm.minnum.f64(double, double) #2
declare double @llvm.maxnum.f64(double, double) #2
attributes #0 = { mustprogress nofree norecurse nosync nounwind willreturn memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nofree norecurse nosync nounwind memory(none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "arithmetic.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "sum", scope: !1, file: !1, line: 17, type: !10, scopeLine: 17, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 17, column: 43, scope: !9, atomGroup: 1, atomRank: 2)
!13 = !DILocation(line: 17, column: 34, scope: !9, atomGroup: 1, atomRank: 1)
!14 = distinct !DISubprogram(name: "quotient", scope: !1, file: !1, line: 19, type: !10, scopeLine: 19, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!15 = !DILocation(line: 19, column: 45, scope: !14, atomGroup: 1, atomRank: 2)
!16 = !DILocation(line: 19, column: 36, scope: !14, atomGroup: 1, atomRank: 1)
!17 = distinct !DISubprogram(name: "newton", scope: !1, file: !1, line: 21, type: !10, scopeLine: 21, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!18 = !DILocation(line: 23, column: 3, scope: !17, atomGroup: 11, atomRank: 1)
!19 = !DILocation(line: 24, column: 17, scope: !17)
!20 = !DILocation(line: 24, column: 15, scope: !17, atomGroup: 9, atomRank: 2)
!21 = !DILocation(line: 24, column: 3, scope: !17, atomGroup: 9, atomRank: 1)
!22 = !DILocation(line: 23, column: 53, scope: !17)
!23 = !DILocation(line: 23, column: 44, scope: !17)
!24 = !DILocation(line: 23, column: 61, scope: !17, atomGroup: 5, atomRank: 2)
!25 = !DILocation(line: 23, column: 27, scope: !17, atomGroup: 6, atomRank: 2)
!26 = !DILocation(line: 23, column: 21, scope: !17, atomGroup: 3, atomRank: 1)
!27 = !DILocation(line: 23, column: 3, scope: !17, atomGroup: 4, atomRank: 1)
!28 = distinct !{!28, !29, !30, !31, !32}
!29 = !DILocation(line: 23, column: 3, scope: !17)
!30 = !DILocation(line: 23, column: 63, scope: !17)
!31 = !{!"llvm.loop.mustprogress"}
!32 = !{!"llvm.loop.unroll.disable"}
!33 = distinct !DISubprogram(name: "rounded", scope: !1, file: !1, line: 27, type: !10, scopeLine: 27, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!34 = !DILocation(line: 28, column: 10, scope: !33)
!35 = !DILocation(line: 28, column: 36, scope: !33)
!36 = !DILocation(line: 28, column: 29, scope: !33)
!37 = !DILocation(line: 28, column: 62, scope: !33)
!38 = !DILocation(line: 28, column: 54, scope: !33)
!39 = !DILocation(line: 29, column: 17, scope: !33)
!40 = !DILocation(line: 28, column: 81, scope: !33)
!41 = !DILocation(line: 29, column: 46, scope: !33)
!42 = !DILocation(line: 29, column: 36, scope: !33, atomGroup: 1, atomRank: 2)
!43 = !DILocation(line: 28, column: 3, scope: !33, atomGroup: 1, atomRank: 1)
!44 = distinct !DISubprogram(name: "fused", scope: !1, file: !1, line: 32, type: !10, scopeLine: 32, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!45 = !DILocation(line: 32, column: 53, scope: !44, atomGroup: 1, atomRank: 2)
!46 = !DILocation(line: 32, column: 46, scope: !44, atomGroup: 1, atomRank: 1)
!47 = distinct !DISubprogram(name: "ordered", scope: !1, file: !1, line: 34, type: !10, scopeLine: 34, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!48 = !DILocation(line: 35, column: 13, scope: !47)
!49 = !DILocation(line: 35, column: 23, scope: !47)
!50 = !DILocation(line: 35, column: 29, scope: !47)
!51 = !DILocation(line: 35, column: 18, scope: !47)
!52 = !DILocation(line: 35, column: 39, scope: !47)
!53 = !DILocation(line: 35, column: 45, scope: !47)
!54 = !DILocation(line: 35, column: 34, scope: !47)
!55 = !DILocation(line: 35, column: 52, scope: !47)
!56 = !DILocation(line: 35, column: 80, scope: !47)
!57 = !DILocation(line: 35, column: 50, scope: !47, atomGroup: 1, atomRank: 2)
!58 = !DILocation(line: 35, column: 3, scope: !47, atomGroup: 1, atomRank: 1)
!59 = distinct !DISubprogram(name: "converted", scope: !1, file: !1, line: 38, type: !10, scopeLine: 38, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!60 = !DILocation(line: 38, column: 44, scope: !59)
!61 = !DILocation(line: 38, column: 55, scope: !59)
!62 = !DILocation(line: 38, column: 65, scope: !59)
!63 = !DILocation(line: 38, column: 53, scope: !59)
!64 = !DILocation(line: 38, column: 71, scope: !59)
!65 = !DILocation(line: 38, column: 69, scope: !59, atomGroup: 1, atomRank: 2)
!66 = !DILocation(line: 38, column: 37, scope: !59, atomGroup: 1, atomRank: 1)
!67 = distinct !DISubprogram(name: "truncated", scope: !1, file: !1, line: 40, type: !10, scopeLine: 40, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!68 = !DILocation(line: 40, column: 34, scope: !67, atomGroup: 1, atomRank: 2)
!69 = !DILocation(line: 40, column: 27, scope: !67, atomGroup: 1, atomRank: 1)
!70 = distinct !DISubprogram(name: "extended", scope: !1, file: !1, line: 42, type: !10, scopeLine: 42, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!71 = !DILocation(line: 43, column: 30, scope: !70)
!72 = !DILocation(line: 43, column: 28, scope: !70, atomGroup: 1, atomRank: 2)
!73 = !DILocation(line: 44, column: 19, scope: !70)
!74 = !DILocation(line: 44, column: 17, scope: !70)
!75 = !DILocation(line: 44, column: 34, scope: !70, atomGroup: 3, atomRank: 3)
!76 = !DILocation(line: 44, column: 10, scope: !70, atomGroup: 3, atomRank: 2)
!77 = !DILocation(line: 44, column: 3, scope: !70, atomGroup: 3, atomRank: 1)
!78 = distinct !DISubprogram(name: "signs", scope: !1, file: !1, line: 47, type: !10, scopeLine: 47, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!79 = !DILocation(line: 48, column: 10, scope: !78)
!80 = !DILocation(line: 48, column: 37, scope: !78)
!81 = !DILocation(line: 48, column: 57, scope: !78)
!82 = !DILocation(line: 48, column: 81, scope: !78)
!83 = !DILocation(line: 48, column: 80, scope: !78)
!84 = !DILocation(line: 48, column: 78, scope: !78)
!85 = !DILocation(line: 48, column: 55, scope: !78, atomGroup: 1, atomRank: 2)
!86 = !DILocation(line: 48, column: 3, scope: !78, atomGroup: 1, atomRank: 1)
