source_filename = "brackets.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
define hidden i32 @first_mismatch(ptr noundef readonly captures(none) %text) local_unnamed_addr #0 !dbg !9 {
entry:
  %expected = alloca [8 x i8], align 1
  call void @llvm.lifetime.start.p0(ptr nonnull %expected) #2, !dbg !12
  %0 = load i8, ptr %text, align 1, !dbg !13, !tbaa !14
  %tobool.not77 = icmp eq i8 %0, 0, !dbg !15
  br i1 %tobool.not77, label %cleanup49, label %for.body, !dbg !16
for.body:
  %1 = phi i8 [ %3, %for.inc ], [ %0, %entry ]
  %retval.080 = phi i32 [ %retval.1, %for.inc ], [ undef, %entry ]
  %at.079 = phi i32 [ %inc43, %for.inc ], [ 0, %entry ]
  %depth.078 = phi i32 [ %depth.3, %for.inc ], [ 0, %entry ]
  %cmp = icmp eq i8 %1, 40, !dbg !17
  switch i8 %1, label %cleanup [
    i8 123, label %if.then
    i8 91, label %if.then
    i8 40, label %if.then
    i8 125, label %if.then30
    i8 93, label %if.then30
    i8 41, label %if.then30
  ], !dbg !18
if.then:
  %cmp10 = icmp eq i32 %depth.078, 8, !dbg !19
  br i1 %cmp10, label %cleanup, label %if.end, !dbg !20
if.end:
  %narrow = add nuw nsw i8 %1, 2, !dbg !21
  %narrow73 = select i1 %cmp, i8 41, i8 %narrow, !dbg !21
  %inc = add nsw i32 %depth.078, 1, !dbg !22
  %arrayidx18 = getelementptr inbounds i8, ptr %expected, i32 %depth.078, !dbg !23
  store i8 %narrow73, ptr %arrayidx18, align 1, !dbg !24, !tbaa !14
  br label %cleanup, !dbg !25
if.then30:
  %cmp31 = icmp eq i32 %depth.078, 0, !dbg !26
  br i1 %cmp31, label %cleanup, label %lor.lhs.false33, !dbg !27
lor.lhs.false33:
  %dec = add nsw i32 %depth.078, -1, !dbg !28
  %arrayidx34 = getelementptr inbounds i8, ptr %expected, i32 %dec, !dbg !29
  %2 = load i8, ptr %arrayidx34, align 1, !dbg !29, !tbaa !14
  %cmp37.not = icmp eq i8 %2, %1, !dbg !30
  %spec.select = select i1 %cmp37.not, i32 %retval.080, i32 %at.079, !dbg !31
  br label %cleanup, !dbg !31
cleanup:
  %depth.3 = phi i32 [ 8, %if.then ], [ %dec, %lor.lhs.false33 ], [ 0, %if.then30 ], [ %inc, %if.end ], [ %depth.078, %for.body ], !dbg !32
  %retval.1 = phi i32 [ -2, %if.then ], [ %spec.select, %lor.lhs.false33 ], [ %at.079, %if.then30 ], [ %retval.080, %if.end ], [ %retval.080, %for.body ]
  %cond52 = phi i1 [ false, %if.then ], [ %cmp37.not, %lor.lhs.false33 ], [ false, %if.then30 ], [ true, %if.end ], [ true, %for.body ]
  br i1 %cond52, label %for.inc, label %cleanup49
for.inc:
  %inc43 = add nuw nsw i32 %at.079, 1, !dbg !33
  %arrayidx = getelementptr inbounds nuw i8, ptr %text, i32 %inc43, !dbg !13
  %3 = load i8, ptr %arrayidx, align 1, !dbg !13, !tbaa !14
  %tobool.not = icmp eq i8 %3, 0, !dbg !34
  br i1 %tobool.not, label %for.end.loopexit, label %for.body, !dbg !35, !llvm.loop !36
for.end.loopexit:
  %4 = icmp eq i32 %depth.3, 0, !dbg !41
  %5 = select i1 %4, i32 -1, i32 %inc43, !dbg !42
  br label %cleanup49, !dbg !41
cleanup49:
  %retval.2 = phi i32 [ %5, %for.end.loopexit ], [ -1, %entry ], [ %retval.1, %cleanup ], !dbg !32
  call void @llvm.lifetime.end.p0(ptr nonnull %expected) #2, !dbg !43
  ret i32 %retval.2, !dbg !44
}
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1
attributes #0 = { nofree norecurse nosync nounwind memory(argmem: read) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { nounwind }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "brackets.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "first_mismatch", scope: !1, file: !1, line: 7, type: !10, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 8, column: 3, scope: !9)
!13 = !DILocation(line: 10, column: 10, scope: !9)
!14 = !{!7, !7, i64 0}
!15 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 26, atomRank: 1)
!16 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 27, atomRank: 1)
!17 = !DILocation(line: 12, column: 11, scope: !9, atomGroup: 6, atomRank: 2)
!18 = !DILocation(line: 12, column: 18, scope: !9, atomGroup: 6, atomRank: 1)
!19 = !DILocation(line: 13, column: 17, scope: !9, atomGroup: 9, atomRank: 2)
!20 = !DILocation(line: 13, column: 17, scope: !9, atomGroup: 9, atomRank: 1)
!21 = !DILocation(line: 14, column: 27, scope: !9, atomGroup: 12, atomRank: 1)
!22 = !DILocation(line: 14, column: 21, scope: !9, atomGroup: 13, atomRank: 2)
!23 = !DILocation(line: 14, column: 7, scope: !9)
!24 = !DILocation(line: 14, column: 25, scope: !9, atomGroup: 11, atomRank: 1)
!25 = !DILocation(line: 15, column: 5, scope: !9)
!26 = !DILocation(line: 16, column: 17, scope: !9, atomGroup: 17, atomRank: 2)
!27 = !DILocation(line: 16, column: 22, scope: !9, atomGroup: 17, atomRank: 1)
!28 = !DILocation(line: 16, column: 34, scope: !9, atomGroup: 18, atomRank: 2)
!29 = !DILocation(line: 16, column: 25, scope: !9)
!30 = !DILocation(line: 16, column: 43, scope: !9, atomGroup: 19, atomRank: 2)
!31 = !DILocation(line: 16, column: 22, scope: !9, atomGroup: 19, atomRank: 1)
!32 = !DILocation(line: 0, scope: !9)
!33 = !DILocation(line: 10, column: 22, scope: !9, atomGroup: 21, atomRank: 2)
!34 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!35 = !DILocation(line: 10, column: 3, scope: !9, atomGroup: 4, atomRank: 1)
!36 = distinct !{!36, !37, !38, !39, !40}
!37 = !DILocation(line: 10, column: 3, scope: !9)
!38 = !DILocation(line: 18, column: 3, scope: !9)
!39 = !{!"llvm.loop.mustprogress"}
!40 = !{!"llvm.loop.unroll.disable"}
!41 = !DILocation(line: 19, column: 10, scope: !9, atomGroup: 24, atomRank: 2)
!42 = !DILocation(line: 19, column: 10, scope: !9, atomGroup: 24, atomRank: 1)
!43 = !DILocation(line: 20, column: 1, scope: !9)
!44 = !DILocation(line: 20, column: 1, scope: !9, atomGroup: 25, atomRank: 1)
