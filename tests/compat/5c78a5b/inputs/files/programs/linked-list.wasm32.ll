source_filename = "linked-list.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
%struct.node = type { i32, ptr }
define hidden ptr @reverse(ptr noundef %list) local_unnamed_addr #0 !dbg !9 {
entry:
  %tobool.not6 = icmp eq ptr %list, null, !dbg !12
  br i1 %tobool.not6, label %while.end, label %while.body, !dbg !13
while.body:
  %list.addr.08 = phi ptr [ %0, %while.body ], [ %list, %entry ]
  %done.07 = phi ptr [ %list.addr.08, %while.body ], [ null, %entry ]
  %next = getelementptr inbounds nuw i8, ptr %list.addr.08, i32 4, !dbg !14
  %0 = load ptr, ptr %next, align 4, !dbg !15, !tbaa !16
  store ptr %done.07, ptr %next, align 4, !dbg !20, !tbaa !16
  %tobool.not = icmp eq ptr %0, null, !dbg !21
  br i1 %tobool.not, label %while.end, label %while.body, !dbg !22, !llvm.loop !23
while.end:
  %done.0.lcssa = phi ptr [ null, %entry ], [ %list.addr.08, %while.body ], !dbg !28
  ret ptr %done.0.lcssa, !dbg !29
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
define hidden i32 @reversed_digits(i32 noundef %size) local_unnamed_addr #0 !dbg !30 {
entry:
  %nodes = alloca [9 x %struct.node], align 16
  call void @llvm.lifetime.start.p0(ptr nonnull %nodes) #2, !dbg !31
  %cmp18 = icmp sgt i32 %size, 0, !dbg !32
  br i1 %cmp18, label %for.body, label %for.cond.cleanup, !dbg !33
for.cond.cleanup:
  %list.0.lcssa = phi ptr [ null, %entry ], [ %arrayidx, %for.body ], !dbg !34
  %tobool.not6.i = icmp eq ptr %list.0.lcssa, null, !dbg !35
  br i1 %tobool.not6.i, label %reverse.exit, label %while.body.i, !dbg !37
while.body.i:
  %list.addr.08.i = phi ptr [ %0, %while.body.i ], [ %list.0.lcssa, %for.cond.cleanup ]
  %done.07.i = phi ptr [ %list.addr.08.i, %while.body.i ], [ null, %for.cond.cleanup ]
  %next.i = getelementptr inbounds nuw i8, ptr %list.addr.08.i, i32 4, !dbg !38
  %0 = load ptr, ptr %next.i, align 4, !dbg !39, !tbaa !16
  store ptr %done.07.i, ptr %next.i, align 4, !dbg !40, !tbaa !16
  %tobool.not.i = icmp eq ptr %0, null, !dbg !41
  br i1 %tobool.not.i, label %reverse.exit, label %while.body.i, !dbg !42, !llvm.loop !43
reverse.exit:
  %done.0.lcssa.i = phi ptr [ null, %for.cond.cleanup ], [ %list.addr.08.i, %while.body.i ], !dbg !46
  %tobool.not21 = icmp eq ptr %done.0.lcssa.i, null, !dbg !47
  br i1 %tobool.not21, label %for.end8, label %for.body3, !dbg !48
for.body:
  %list.020 = phi ptr [ %arrayidx, %for.body ], [ null, %entry ]
  %i.019 = phi i32 [ %add, %for.body ], [ 0, %entry ]
  %arrayidx = getelementptr inbounds nuw %struct.node, ptr %nodes, i32 %i.019, !dbg !49
  %add = add nuw nsw i32 %i.019, 1, !dbg !50
  store i32 %add, ptr %arrayidx, align 8, !dbg !51, !tbaa !5
  %.compoundliteral.sroa.2.0.arrayidx.sroa_idx = getelementptr inbounds nuw i8, ptr %arrayidx, i32 4, !dbg !51
  store ptr %list.020, ptr %.compoundliteral.sroa.2.0.arrayidx.sroa_idx, align 4, !dbg !51, !tbaa !52
  %exitcond.not = icmp eq i32 %add, %size, !dbg !53
  br i1 %exitcond.not, label %for.cond.cleanup, label %for.body, !dbg !54, !llvm.loop !55
for.body3:
  %number.023 = phi i32 [ %add5, %for.body3 ], [ 0, %reverse.exit ]
  %list.122 = phi ptr [ %2, %for.body3 ], [ %done.0.lcssa.i, %reverse.exit ]
  %mul = mul nsw i32 %number.023, 10, !dbg !58
  %1 = load i32, ptr %list.122, align 4, !dbg !59, !tbaa !60
  %add5 = add nsw i32 %1, %mul, !dbg !61
  %next7 = getelementptr inbounds nuw i8, ptr %list.122, i32 4, !dbg !62
  %2 = load ptr, ptr %next7, align 4, !dbg !63, !tbaa !16
  %tobool.not = icmp eq ptr %2, null, !dbg !64
  br i1 %tobool.not, label %for.end8, label %for.body3, !dbg !65, !llvm.loop !66
for.end8:
  %number.0.lcssa = phi i32 [ 0, %reverse.exit ], [ %add5, %for.body3 ], !dbg !34
  call void @llvm.lifetime.end.p0(ptr nonnull %nodes) #2, !dbg !68
  ret i32 %number.0.lcssa, !dbg !69
}
attributes #0 = { nofree norecurse nosync nounwind memory(readwrite, inaccessiblemem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "linked-list.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "reverse", scope: !1, file: !1, line: 8, type: !10, scopeLine: 8, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 18, atomRank: 1)
!13 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 19, atomRank: 1)
!14 = !DILocation(line: 11, column: 31, scope: !9)
!15 = !DILocation(line: 11, column: 31, scope: !9, atomGroup: 4, atomRank: 2)
!16 = !{!17, !18, i64 4}
!17 = !{!"node", !6, i64 0, !18, i64 4}
!18 = !{!"p1 _ZTS4node", !19, i64 0}
!19 = !{!"any pointer", !7, i64 0}
!20 = !DILocation(line: 12, column: 16, scope: !9, atomGroup: 5, atomRank: 1)
!21 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 2, atomRank: 1)
!22 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!23 = distinct !{!23, !24, !25, !26, !27}
!24 = !DILocation(line: 10, column: 3, scope: !9)
!25 = !DILocation(line: 15, column: 3, scope: !9)
!26 = !{!"llvm.loop.mustprogress"}
!27 = !{!"llvm.loop.unroll.disable"}
!28 = !DILocation(line: 0, scope: !9)
!29 = !DILocation(line: 16, column: 3, scope: !9, atomGroup: 9, atomRank: 1)
!30 = distinct !DISubprogram(name: "reversed_digits", scope: !1, file: !1, line: 19, type: !10, scopeLine: 19, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!31 = !DILocation(line: 20, column: 3, scope: !30)
!32 = !DILocation(line: 21, column: 21, scope: !30, atomGroup: 20, atomRank: 1)
!33 = !DILocation(line: 21, column: 3, scope: !30, atomGroup: 21, atomRank: 1)
!34 = !DILocation(line: 0, scope: !30)
!35 = !DILocation(line: 10, column: 3, scope: !9, inlinedAt: !36, atomGroup: 18, atomRank: 1)
!36 = distinct !DILocation(line: 26, column: 15, scope: !30)
!37 = !DILocation(line: 10, column: 3, scope: !9, inlinedAt: !36, atomGroup: 19, atomRank: 1)
!38 = !DILocation(line: 11, column: 31, scope: !9, inlinedAt: !36)
!39 = !DILocation(line: 11, column: 31, scope: !9, inlinedAt: !36, atomGroup: 4, atomRank: 2)
!40 = !DILocation(line: 12, column: 16, scope: !9, inlinedAt: !36, atomGroup: 5, atomRank: 1)
!41 = !DILocation(line: 10, column: 3, scope: !9, inlinedAt: !36, atomGroup: 2, atomRank: 1)
!42 = !DILocation(line: 10, column: 3, scope: !9, inlinedAt: !36, atomGroup: 3, atomRank: 1)
!43 = distinct !{!43, !44, !45, !26, !27}
!44 = !DILocation(line: 10, column: 3, scope: !9, inlinedAt: !36)
!45 = !DILocation(line: 15, column: 3, scope: !9, inlinedAt: !36)
!46 = !DILocation(line: 0, scope: !9, inlinedAt: !36)
!47 = !DILocation(line: 26, column: 3, scope: !30, atomGroup: 22, atomRank: 1)
!48 = !DILocation(line: 26, column: 3, scope: !30, atomGroup: 23, atomRank: 1)
!49 = !DILocation(line: 22, column: 5, scope: !30)
!50 = !DILocation(line: 22, column: 32, scope: !30, atomGroup: 5, atomRank: 2)
!51 = !DILocation(line: 22, column: 16, scope: !30, atomGroup: 5, atomRank: 1)
!52 = !{!18, !18, i64 0}
!53 = !DILocation(line: 21, column: 21, scope: !30, atomGroup: 3, atomRank: 1)
!54 = !DILocation(line: 21, column: 3, scope: !30, atomGroup: 4, atomRank: 1)
!55 = distinct !{!55, !56, !57, !26, !27}
!56 = !DILocation(line: 21, column: 3, scope: !30)
!57 = !DILocation(line: 24, column: 3, scope: !30)
!58 = !DILocation(line: 26, column: 67, scope: !30)
!59 = !DILocation(line: 26, column: 84, scope: !30)
!60 = !{!17, !6, i64 0}
!61 = !DILocation(line: 26, column: 76, scope: !30, atomGroup: 13, atomRank: 2)
!62 = !DILocation(line: 26, column: 49, scope: !30)
!63 = !DILocation(line: 26, column: 49, scope: !30, atomGroup: 14, atomRank: 2)
!64 = !DILocation(line: 26, column: 3, scope: !30, atomGroup: 11, atomRank: 1)
!65 = !DILocation(line: 26, column: 3, scope: !30, atomGroup: 12, atomRank: 1)
!66 = distinct !{!66, !67, !59, !26, !27}
!67 = !DILocation(line: 26, column: 3, scope: !30)
!68 = !DILocation(line: 28, column: 1, scope: !30)
!69 = !DILocation(line: 27, column: 3, scope: !30, atomGroup: 17, atomRank: 1)
