source_filename = "targets.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
%struct.entry = type { i8, ptr, i64 }
@.str = private unnamed_addr constant [11 x i8] c"ildsiiildi\00", align 1
@.str.1 = private unnamed_addr constant [2 x i8] c"A\00", align 1
@shared = hidden global i32 10, align 4
@values = hidden global [3 x i16] [i16 -1, i16 4660, i16 300], align 2
@entries = hidden local_unnamed_addr global [3 x { i8, [3 x i8], ptr, i64 }] [{ i8, [3 x i8], ptr, i64 } { i8 1, [3 x i8] zeroinitializer, ptr @values, i64 2 }, { i8, [3 x i8], ptr, i64 } { i8 3, [3 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 2), i64 4 }, { i8, [3 x i8], ptr, i64 } { i8 5, [3 x i8] zeroinitializer, ptr getelementptr (i8, ptr @values, i64 4), i64 72623859790382856 }], align 16
define hidden i64 @many_arguments(i32 noundef %n) local_unnamed_addr #0 !dbg !9 {
entry:
  %conv = sitofp i32 %n to double, !dbg !12
  %mul = fmul double %conv, 2.500000e+00, !dbg !13
  %call = tail call i64 (ptr, ...) @mix_twice(ptr nonnull poison, i32 noundef %n, i64 noundef 1099511627776, double noundef %mul, ptr noundef nonnull @.str.1, i32 noundef -4, i32 noundef 5, i32 noundef 6, i64 noundef -7, double noundef 1.000000e+06, i32 noundef 9), !dbg !14
  ret i64 %call, !dbg !15
}
define internal i64 @mix_twice(ptr readnone captures(none) %kinds, ...) unnamed_addr #0 !dbg !16 {
entry:
  %list = alloca ptr, align 4
  %copy = alloca ptr, align 4
  call void @llvm.lifetime.start.p0(ptr nonnull %list) #8, !dbg !17
  call void @llvm.lifetime.start.p0(ptr nonnull %copy) #8, !dbg !17
  call void @llvm.va_start.p0(ptr nonnull %list), !dbg !18
  call void @llvm.va_copy.p0(ptr nonnull %copy, ptr nonnull %list), !dbg !19
  %0 = load ptr, ptr %list, align 4, !dbg !20, !tbaa !21
  %call = call fastcc i64 @mix(ptr noundef %0), !dbg !23
  %1 = load ptr, ptr %copy, align 4, !dbg !24, !tbaa !21
  %call1 = call fastcc i64 @mix(ptr noundef %1), !dbg !25
  %add = add nsw i64 %call1, %call, !dbg !26
  call void @llvm.va_end.p0(ptr %copy), !dbg !27
  call void @llvm.va_end.p0(ptr %list), !dbg !28
  call void @llvm.lifetime.end.p0(ptr nonnull %copy) #8, !dbg !29
  call void @llvm.lifetime.end.p0(ptr nonnull %list) #8, !dbg !29
  ret i64 %add, !dbg !30
}
define hidden i32 @triangle(i32 noundef %rows) local_unnamed_addr #1 !dbg !31 {
entry:
  %cmp.not25 = icmp slt i32 %rows, 1, !dbg !32
  br i1 %cmp.not25, label %for.cond.cleanup, label %for.body, !dbg !33
for.cond.cleanup:
  %sum.0.lcssa = phi i32 [ 0, %entry ], [ %add9, %for.cond.cleanup3 ], !dbg !34
  ret i32 %sum.0.lcssa, !dbg !35
for.body:
  %sum.027 = phi i32 [ %add9, %for.cond.cleanup3 ], [ 0, %entry ]
  %row.026 = phi i32 [ %inc11, %for.cond.cleanup3 ], [ 1, %entry ]
  %0 = tail call ptr @llvm.stacksave.p0(), !dbg !36
  %vla = alloca i16, i32 %row.026, align 16, !dbg !36
  br label %for.body4, !dbg !37
for.cond.cleanup3:
  %1 = getelementptr i16, ptr %vla, i32 %row.026, !dbg !38
  %arrayidx5 = getelementptr i8, ptr %1, i32 -2, !dbg !38
  %2 = load volatile i16, ptr %arrayidx5, align 2, !dbg !38, !tbaa !39
  %conv6 = sext i16 %2 to i32, !dbg !38
  %div23 = lshr i32 %row.026, 1, !dbg !41
  %arrayidx7 = getelementptr inbounds nuw i16, ptr %vla, i32 %div23, !dbg !42
  %3 = load volatile i16, ptr %arrayidx7, align 2, !dbg !42, !tbaa !39
  %conv8 = sext i16 %3 to i32, !dbg !42
  %add = add i32 %sum.027, %conv6, !dbg !43
  %add9 = add i32 %add, %conv8, !dbg !44
  call void @llvm.stackrestore.p0(ptr %0), !dbg !45
  %inc11 = add nuw i32 %row.026, 1, !dbg !46
  %exitcond28.not = icmp eq i32 %row.026, %rows, !dbg !47
  br i1 %exitcond28.not, label %for.cond.cleanup, label %for.body, !dbg !48, !llvm.loop !49
for.body4:
  %i.024 = phi i32 [ 0, %for.body ], [ %inc, %for.body4 ]
  %mul = mul nuw nsw i32 %i.024, %row.026, !dbg !53
  %conv = trunc i32 %mul to i16, !dbg !54
  %arrayidx = getelementptr inbounds nuw i16, ptr %vla, i32 %i.024, !dbg !55
  store volatile i16 %conv, ptr %arrayidx, align 2, !dbg !56, !tbaa !39
  %inc = add nuw nsw i32 %i.024, 1, !dbg !57
  %exitcond.not = icmp eq i32 %inc, %row.026, !dbg !58
  br i1 %exitcond.not, label %for.cond.cleanup3, label %for.body4, !dbg !59, !llvm.loop !60
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2
declare ptr @llvm.stacksave.p0() #3
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2
declare void @llvm.stackrestore.p0(ptr) #3
define hidden i32 @atomics(i32 noundef %n) local_unnamed_addr #4 !dbg !63 {
entry:
  %0 = atomicrmw add ptr @shared, i32 %n seq_cst, align 4, !dbg !64
  %1 = cmpxchg ptr @shared, i32 0, i32 1 seq_cst seq_cst, align 4, !dbg !65
  %2 = extractvalue { i32, i1 } %1, 1, !dbg !66
  %3 = extractvalue { i32, i1 } %1, 0
  %4 = cmpxchg ptr @shared, i32 %3, i32 99 seq_cst seq_cst, align 4, !dbg !67
  %5 = extractvalue { i32, i1 } %4, 1, !dbg !68
  %6 = extractvalue { i32, i1 } %4, 0, !dbg !67
  %mul13 = select i1 %5, i32 1000, i32 0, !dbg !67
  fence seq_cst, !dbg !69
  %7 = atomicrmw nand ptr @shared, i32 15 monotonic, align 4, !dbg !70
  %8 = atomicrmw max ptr @shared, i32 -9 monotonic, align 4, !dbg !71
  %mul = select i1 %2, i32 100, i32 0, !dbg !72
  %add = add nsw i32 %mul, %0, !dbg !73
  %9 = atomicrmw xchg ptr @shared, i32 0 seq_cst, align 4, !dbg !74
  %mul17 = mul nsw i32 %9, 10000, !dbg !75
  %add14 = add i32 %add, %6, !dbg !76
  %add18 = add i32 %add14, %mul13, !dbg !77
  %add19 = add i32 %add18, %mul17, !dbg !78
  ret i32 %add19, !dbg !79
}
define hidden i64 @from_table(i32 noundef %i) local_unnamed_addr #5 !dbg !80 {
entry:
  %arrayidx = getelementptr inbounds %struct.entry, ptr @entries, i32 %i, !dbg !81
  %0 = load i8, ptr %arrayidx, align 16, !dbg !82, !tbaa !83
  %conv = sext i8 %0 to i64, !dbg !81
  %value = getelementptr inbounds nuw i8, ptr %arrayidx, i32 4, !dbg !87
  %1 = load ptr, ptr %value, align 4, !dbg !87, !tbaa !88
  %2 = load i16, ptr %1, align 2, !dbg !89, !tbaa !39
  %conv2 = sext i16 %2 to i64, !dbg !89
  %add = add nsw i64 %conv2, %conv, !dbg !90
  %wide = getelementptr inbounds nuw i8, ptr %arrayidx, i32 8, !dbg !91
  %3 = load i64, ptr %wide, align 8, !dbg !91, !tbaa !92
  %add5 = add nsw i64 %add, %3, !dbg !93
  ret i64 %add5, !dbg !94
}
declare void @llvm.va_start.p0(ptr) #3
declare void @llvm.va_copy.p0(ptr, ptr) #3
define internal fastcc i64 @mix(ptr noundef readonly %list) unnamed_addr #6 !dbg !95 {
entry:
  br label %for.body, !dbg !97
for.body:
  %0 = phi i8 [ 105, %entry ], [ %8, %for.inc ]
  %sum.041 = phi i64 [ 0, %entry ], [ %sum.4, %for.inc ]
  %list.addr.040 = phi ptr [ %list, %entry ], [ %list.addr.4, %for.inc ]
  %kinds.addr.039.idx = phi i32 [ 0, %entry ], [ %kinds.addr.039.add, %for.inc ]
  %mul = mul nsw i64 %sum.041, 3, !dbg !98
  %cmp = icmp eq i8 %0, 105, !dbg !99
  br i1 %cmp, label %if.then, label %if.end, !dbg !100
if.then:
  %argp.next = getelementptr inbounds nuw i8, ptr %list.addr.040, i32 4, !dbg !101
  %1 = load i32, ptr %list.addr.040, align 4, !dbg !101, !tbaa !5
  %conv2 = sext i32 %1 to i64, !dbg !101
  %add = add nsw i64 %mul, %conv2, !dbg !102
  br label %if.end, !dbg !103
if.end:
  %list.addr.1 = phi ptr [ %argp.next, %if.then ], [ %list.addr.040, %for.body ]
  %sum.1 = phi i64 [ %add, %if.then ], [ %mul, %for.body ], !dbg !104
  %cmp4 = icmp eq i8 %0, 108, !dbg !105
  br i1 %cmp4, label %if.then6, label %if.end10, !dbg !106
if.then6:
  %2 = getelementptr inbounds nuw i8, ptr %list.addr.1, i32 7, !dbg !107
  %argp.cur7.aligned = tail call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %2, i32 -8), !dbg !107
  %argp.next8 = getelementptr inbounds nuw i8, ptr %argp.cur7.aligned, i32 8, !dbg !107
  %3 = load i64, ptr %argp.cur7.aligned, align 8, !dbg !107, !tbaa !108
  %add9 = add nsw i64 %3, %sum.1, !dbg !109
  br label %if.end10, !dbg !110
if.end10:
  %list.addr.2 = phi ptr [ %argp.next8, %if.then6 ], [ %list.addr.1, %if.end ], !dbg !104
  %sum.2 = phi i64 [ %add9, %if.then6 ], [ %sum.1, %if.end ], !dbg !104
  %cmp12 = icmp eq i8 %0, 100, !dbg !111
  br i1 %cmp12, label %if.then14, label %if.end19, !dbg !112
if.then14:
  %4 = getelementptr inbounds nuw i8, ptr %list.addr.2, i32 7, !dbg !113
  %argp.cur15.aligned = tail call align 8 ptr @llvm.ptrmask.p0.i32(ptr nonnull %4, i32 -8), !dbg !113
  %argp.next16 = getelementptr inbounds nuw i8, ptr %argp.cur15.aligned, i32 8, !dbg !113
  %5 = load double, ptr %argp.cur15.aligned, align 8, !dbg !113, !tbaa !114
  %conv17 = fptosi double %5 to i64, !dbg !116
  %add18 = add nsw i64 %sum.2, %conv17, !dbg !117
  br label %if.end19, !dbg !118
if.end19:
  %list.addr.3 = phi ptr [ %argp.next16, %if.then14 ], [ %list.addr.2, %if.end10 ], !dbg !104
  %sum.3 = phi i64 [ %add18, %if.then14 ], [ %sum.2, %if.end10 ], !dbg !104
  %cmp21 = icmp eq i8 %0, 115, !dbg !119
  br i1 %cmp21, label %if.then23, label %for.inc, !dbg !120
if.then23:
  %argp.next25 = getelementptr inbounds nuw i8, ptr %list.addr.3, i32 4, !dbg !121
  %6 = load ptr, ptr %list.addr.3, align 4, !dbg !121, !tbaa !122
  %7 = load i8, ptr %6, align 1, !dbg !124, !tbaa !125
  %conv26 = sext i8 %7 to i64, !dbg !124
  %add27 = add nsw i64 %sum.3, %conv26, !dbg !126
  br label %for.inc, !dbg !127
for.inc:
  %list.addr.4 = phi ptr [ %argp.next25, %if.then23 ], [ %list.addr.3, %if.end19 ], !dbg !104
  %sum.4 = phi i64 [ %add27, %if.then23 ], [ %sum.3, %if.end19 ], !dbg !104
  %kinds.addr.039.add = add nuw nsw i32 %kinds.addr.039.idx, 1, !dbg !128
  %incdec.ptr.ptr = getelementptr inbounds nuw i8, ptr @.str, i32 %kinds.addr.039.add, !dbg !129
  %8 = load i8, ptr %incdec.ptr.ptr, align 1, !dbg !129, !tbaa !125
  %exitcond = icmp eq i32 %kinds.addr.039.add, 10, !dbg !130
  br i1 %exitcond, label %for.end, label %for.body, !dbg !131, !llvm.loop !132
for.end:
  ret i64 %sum.4, !dbg !135
}
declare void @llvm.va_end.p0(ptr) #3
declare ptr @llvm.ptrmask.p0.i32(ptr, i32) #7
attributes #0 = { nofree norecurse nosync nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nofree norecurse nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #2 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn }
attributes #4 = { mustprogress nofree norecurse nounwind willreturn "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #5 = { mustprogress nofree norecurse nosync nounwind willreturn memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #6 = { nofree noinline norecurse nosync nounwind memory(read, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #7 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #8 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "targets.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "many_arguments", scope: !1, file: !1, line: 35, type: !10, scopeLine: 35, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 36, column: 54, scope: !9)
!13 = !DILocation(line: 36, column: 52, scope: !9)
!14 = !DILocation(line: 36, column: 10, scope: !9, atomGroup: 1, atomRank: 2)
!15 = !DILocation(line: 36, column: 3, scope: !9, atomGroup: 1, atomRank: 1)
!16 = distinct !DISubprogram(name: "mix_twice", scope: !1, file: !1, line: 25, type: !10, scopeLine: 25, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!17 = !DILocation(line: 26, column: 3, scope: !16)
!18 = !DILocation(line: 27, column: 3, scope: !16)
!19 = !DILocation(line: 28, column: 3, scope: !16)
!20 = !DILocation(line: 29, column: 30, scope: !16)
!21 = !{!22, !22, i64 0}
!22 = !{!"any pointer", !7, i64 0}
!23 = !DILocation(line: 29, column: 19, scope: !16)
!24 = !DILocation(line: 29, column: 49, scope: !16)
!25 = !DILocation(line: 29, column: 38, scope: !16)
!26 = !DILocation(line: 29, column: 36, scope: !16, atomGroup: 1, atomRank: 2)
!27 = !DILocation(line: 30, column: 3, scope: !16)
!28 = !DILocation(line: 31, column: 3, scope: !16)
!29 = !DILocation(line: 33, column: 1, scope: !16)
!30 = !DILocation(line: 32, column: 3, scope: !16, atomGroup: 3, atomRank: 1)
!31 = distinct !DISubprogram(name: "triangle", scope: !1, file: !1, line: 39, type: !10, scopeLine: 39, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!32 = !DILocation(line: 41, column: 25, scope: !31, atomGroup: 21, atomRank: 1)
!33 = !DILocation(line: 41, column: 3, scope: !31, atomGroup: 22, atomRank: 1)
!34 = !DILocation(line: 0, scope: !31)
!35 = !DILocation(line: 46, column: 3, scope: !31, atomGroup: 15, atomRank: 1)
!36 = !DILocation(line: 42, column: 5, scope: !31)
!37 = !DILocation(line: 43, column: 5, scope: !31, atomGroup: 20, atomRank: 1)
!38 = !DILocation(line: 44, column: 12, scope: !31)
!39 = !{!40, !40, i64 0}
!40 = !{!"short", !7, i64 0}
!41 = !DILocation(line: 44, column: 39, scope: !31)
!42 = !DILocation(line: 44, column: 29, scope: !31)
!43 = !DILocation(line: 44, column: 27, scope: !31)
!44 = !DILocation(line: 44, column: 9, scope: !31, atomGroup: 11, atomRank: 2)
!45 = !DILocation(line: 45, column: 3, scope: !31)
!46 = !DILocation(line: 41, column: 37, scope: !31, atomGroup: 12, atomRank: 2)
!47 = !DILocation(line: 41, column: 25, scope: !31, atomGroup: 3, atomRank: 1)
!48 = !DILocation(line: 41, column: 3, scope: !31, atomGroup: 4, atomRank: 1)
!49 = distinct !{!49, !50, !45, !51, !52}
!50 = !DILocation(line: 41, column: 3, scope: !31)
!51 = !{!"llvm.loop.mustprogress"}
!52 = !{!"llvm.loop.unroll.disable"}
!53 = !DILocation(line: 43, column: 50, scope: !31, atomGroup: 8, atomRank: 3)
!54 = !DILocation(line: 43, column: 46, scope: !31, atomGroup: 8, atomRank: 2)
!55 = !DILocation(line: 43, column: 35, scope: !31)
!56 = !DILocation(line: 43, column: 44, scope: !31, atomGroup: 8, atomRank: 1)
!57 = !DILocation(line: 43, column: 31, scope: !31, atomGroup: 9, atomRank: 2)
!58 = !DILocation(line: 43, column: 23, scope: !31, atomGroup: 6, atomRank: 1)
!59 = !DILocation(line: 43, column: 5, scope: !31, atomGroup: 7, atomRank: 1)
!60 = distinct !{!60, !61, !62, !51, !52}
!61 = !DILocation(line: 43, column: 5, scope: !31)
!62 = !DILocation(line: 43, column: 52, scope: !31)
!63 = distinct !DISubprogram(name: "atomics", scope: !1, file: !1, line: 51, type: !10, scopeLine: 51, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!64 = !DILocation(line: 52, column: 27, scope: !63, atomGroup: 3, atomRank: 2)
!65 = !DILocation(line: 53, column: 16, scope: !63)
!66 = !DILocation(line: 53, column: 16, scope: !63, atomGroup: 5, atomRank: 3)
!67 = !DILocation(line: 54, column: 13, scope: !63)
!68 = !DILocation(line: 54, column: 13, scope: !63, atomGroup: 7, atomRank: 3)
!69 = !DILocation(line: 55, column: 3, scope: !63)
!70 = !DILocation(line: 56, column: 3, scope: !63, atomGroup: 8, atomRank: 2)
!71 = !DILocation(line: 57, column: 3, scope: !63, atomGroup: 9, atomRank: 2)
!72 = !DILocation(line: 58, column: 20, scope: !63)
!73 = !DILocation(line: 58, column: 14, scope: !63)
!74 = !DILocation(line: 58, column: 52, scope: !63, atomGroup: 11, atomRank: 2)
!75 = !DILocation(line: 58, column: 50, scope: !63)
!76 = !DILocation(line: 58, column: 29, scope: !63)
!77 = !DILocation(line: 58, column: 42, scope: !63)
!78 = !DILocation(line: 58, column: 87, scope: !63, atomGroup: 12, atomRank: 2)
!79 = !DILocation(line: 58, column: 3, scope: !63, atomGroup: 12, atomRank: 1)
!80 = distinct !DISubprogram(name: "from_table", scope: !1, file: !1, line: 69, type: !10, scopeLine: 69, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!81 = !DILocation(line: 69, column: 38, scope: !80)
!82 = !DILocation(line: 69, column: 49, scope: !80)
!83 = !{!84, !7, i64 0}
!84 = !{!"entry", !7, i64 0, !85, i64 4, !86, i64 8}
!85 = !{!"p1 short", !22, i64 0}
!86 = !{!"long long", !7, i64 0}
!87 = !DILocation(line: 69, column: 67, scope: !80)
!88 = !{!84, !85, i64 4}
!89 = !DILocation(line: 69, column: 55, scope: !80)
!90 = !DILocation(line: 69, column: 53, scope: !80)
!91 = !DILocation(line: 69, column: 86, scope: !80)
!92 = !{!84, !86, i64 8}
!93 = !DILocation(line: 69, column: 73, scope: !80, atomGroup: 1, atomRank: 2)
!94 = !DILocation(line: 69, column: 31, scope: !80, atomGroup: 1, atomRank: 1)
!95 = distinct !DISubprogram(name: "mix", scope: !1, file: !1, line: 13, type: !96, scopeLine: 13, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!96 = !DISubroutineType(cc: DW_CC_nocall, types: !11)
!97 = !DILocation(line: 15, column: 3, scope: !95, atomGroup: 18, atomRank: 1)
!98 = !DILocation(line: 16, column: 9, scope: !95, atomGroup: 4, atomRank: 2)
!99 = !DILocation(line: 17, column: 16, scope: !95, atomGroup: 5, atomRank: 2)
!100 = !DILocation(line: 17, column: 16, scope: !95, atomGroup: 5, atomRank: 1)
!101 = !DILocation(line: 17, column: 31, scope: !95)
!102 = !DILocation(line: 17, column: 28, scope: !95, atomGroup: 6, atomRank: 2)
!103 = !DILocation(line: 17, column: 24, scope: !95)
!104 = !DILocation(line: 0, scope: !95)
!105 = !DILocation(line: 18, column: 16, scope: !95, atomGroup: 7, atomRank: 2)
!106 = !DILocation(line: 18, column: 16, scope: !95, atomGroup: 7, atomRank: 1)
!107 = !DILocation(line: 18, column: 31, scope: !95)
!108 = !{!86, !86, i64 0}
!109 = !DILocation(line: 18, column: 28, scope: !95, atomGroup: 8, atomRank: 2)
!110 = !DILocation(line: 18, column: 24, scope: !95)
!111 = !DILocation(line: 19, column: 16, scope: !95, atomGroup: 9, atomRank: 2)
!112 = !DILocation(line: 19, column: 16, scope: !95, atomGroup: 9, atomRank: 1)
!113 = !DILocation(line: 19, column: 42, scope: !95)
!114 = !{!115, !115, i64 0}
!115 = !{!"double", !7, i64 0}
!116 = !DILocation(line: 19, column: 31, scope: !95)
!117 = !DILocation(line: 19, column: 28, scope: !95, atomGroup: 10, atomRank: 2)
!118 = !DILocation(line: 19, column: 24, scope: !95)
!119 = !DILocation(line: 20, column: 16, scope: !95, atomGroup: 11, atomRank: 2)
!120 = !DILocation(line: 20, column: 16, scope: !95, atomGroup: 11, atomRank: 1)
!121 = !DILocation(line: 20, column: 32, scope: !95)
!122 = !{!123, !123, i64 0}
!123 = !{!"p1 omnipotent char", !22, i64 0}
!124 = !DILocation(line: 20, column: 31, scope: !95)
!125 = !{!7, !7, i64 0}
!126 = !DILocation(line: 20, column: 28, scope: !95, atomGroup: 12, atomRank: 2)
!127 = !DILocation(line: 20, column: 24, scope: !95)
!128 = !DILocation(line: 15, column: 23, scope: !95, atomGroup: 13, atomRank: 2)
!129 = !DILocation(line: 15, column: 10, scope: !95)
!130 = !DILocation(line: 15, column: 3, scope: !95, atomGroup: 2, atomRank: 1)
!131 = !DILocation(line: 15, column: 3, scope: !95, atomGroup: 3, atomRank: 1)
!132 = distinct !{!132, !133, !134, !51, !52}
!133 = !DILocation(line: 15, column: 3, scope: !95)
!134 = !DILocation(line: 21, column: 3, scope: !95)
!135 = !DILocation(line: 22, column: 3, scope: !95, atomGroup: 16, atomRank: 1)
