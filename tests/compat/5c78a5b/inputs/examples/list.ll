; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [5 x i8] c"%ld\0A\00", align 1

; Function Attrs: nofree nounwind uwtable
define dso_local i64 @squares(i64 noundef %n) local_unnamed_addr #0 !dbg !12 {
entry:
  %cmp20 = icmp sgt i64 %n, 0, !dbg !15
  br i1 %cmp20, label %for.body, label %for.cond1.preheader, !dbg !16

for.cond1.preheader:                              ; preds = %for.body, %entry
  %head.0.lcssa = phi ptr [ null, %entry ], [ %call, %for.body ], !dbg !17
  %tobool.not23 = icmp eq ptr %head.0.lcssa, null, !dbg !18
  br i1 %tobool.not23, label %for.cond.cleanup2, label %for.body3, !dbg !19

for.body:                                         ; preds = %entry, %for.body
  %head.022 = phi ptr [ %call, %for.body ], [ null, %entry ]
  %i.021 = phi i64 [ %dec, %for.body ], [ %n, %entry ]
  %call = tail call noalias dereferenceable_or_null(16) ptr @malloc(i64 noundef 16) #3, !dbg !20
  %mul = mul nuw nsw i64 %i.021, %i.021, !dbg !21
  store i64 %mul, ptr %call, align 8, !dbg !22, !tbaa !23
  %next = getelementptr inbounds nuw i8, ptr %call, i64 8, !dbg !28
  store ptr %head.022, ptr %next, align 8, !dbg !29, !tbaa !30
  %dec = add nsw i64 %i.021, -1, !dbg !31
  %cmp = icmp sgt i64 %i.021, 1, !dbg !32
  br i1 %cmp, label %for.body, label %for.cond1.preheader, !dbg !33, !llvm.loop !34

for.cond.cleanup2:                                ; preds = %for.body3, %for.cond1.preheader
  %total.0.lcssa = phi i64 [ 0, %for.cond1.preheader ], [ %add, %for.body3 ], !dbg !17
  ret i64 %total.0.lcssa, !dbg !39

for.body3:                                        ; preds = %for.cond1.preheader, %for.body3
  %p.025 = phi ptr [ %2, %for.body3 ], [ %head.0.lcssa, %for.cond1.preheader ]
  %total.024 = phi i64 [ %add, %for.body3 ], [ 0, %for.cond1.preheader ]
  %0 = load i64, ptr %p.025, align 8, !dbg !40, !tbaa !23
  %call5 = tail call i32 (ptr, ...) @printf(ptr noundef nonnull dereferenceable(1) @.str, i64 noundef %0), !dbg !41
  %1 = load i64, ptr %p.025, align 8, !dbg !42, !tbaa !23
  %add = add nsw i64 %1, %total.024, !dbg !43
  %next8 = getelementptr inbounds nuw i8, ptr %p.025, i64 8, !dbg !44
  %2 = load ptr, ptr %next8, align 8, !dbg !45, !tbaa !30
  %tobool.not = icmp eq ptr %2, null, !dbg !46
  br i1 %tobool.not, label %for.cond.cleanup2, label %for.body3, !dbg !47, !llvm.loop !48
}

; Function Attrs: mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite)
declare !dbg !51 noalias noundef ptr @malloc(i64 noundef) local_unnamed_addr #1

; Function Attrs: nofree nounwind
declare !dbg !53 noundef i32 @printf(ptr noundef readonly captures(none), ...) local_unnamed_addr #2

attributes #0 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress nofree nounwind willreturn allockind("alloc,uninitialized") allocsize(0) memory(inaccessiblemem: readwrite) "alloc-family"="malloc" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { allocsize(0) }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7}
!llvm.errno.tbaa = !{!8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "ea589b3826211dc2d98268034dd923b4")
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
!12 = distinct !DISubprogram(name: "squares", scope: !1, file: !1, line: 7, type: !13, scopeLine: 7, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!13 = !DISubroutineType(types: !14)
!14 = !{}
!15 = !DILocation(line: 9, column: 22, scope: !12, atomGroup: 20, atomRank: 1)
!16 = !DILocation(line: 9, column: 3, scope: !12, atomGroup: 21, atomRank: 1)
!17 = !DILocation(line: 0, scope: !12)
!18 = !DILocation(line: 16, column: 3, scope: !12, atomGroup: 22, atomRank: 1)
!19 = !DILocation(line: 16, column: 3, scope: !12, atomGroup: 23, atomRank: 1)
!20 = !DILocation(line: 10, column: 26, scope: !12, atomGroup: 5, atomRank: 2)
!21 = !DILocation(line: 11, column: 22, scope: !12, atomGroup: 6, atomRank: 2)
!22 = !DILocation(line: 11, column: 18, scope: !12, atomGroup: 6, atomRank: 1)
!23 = !{!24, !25, i64 0}
!24 = !{!"node", !25, i64 0, !26, i64 8}
!25 = !{!"long", !10, i64 0}
!26 = !{!"p1 _ZTS4node", !27, i64 0}
!27 = !{!"any pointer", !10, i64 0}
!28 = !DILocation(line: 12, column: 12, scope: !12)
!29 = !DILocation(line: 12, column: 17, scope: !12, atomGroup: 7, atomRank: 1)
!30 = !{!24, !26, i64 8}
!31 = !DILocation(line: 9, column: 28, scope: !12, atomGroup: 9, atomRank: 2)
!32 = !DILocation(line: 9, column: 22, scope: !12, atomGroup: 3, atomRank: 1)
!33 = !DILocation(line: 9, column: 3, scope: !12, atomGroup: 4, atomRank: 1)
!34 = distinct !{!34, !35, !36, !37, !38}
!35 = !DILocation(line: 9, column: 3, scope: !12)
!36 = !DILocation(line: 14, column: 3, scope: !12)
!37 = !{!"llvm.loop.mustprogress"}
!38 = !{!"llvm.loop.unroll.disable"}
!39 = !DILocation(line: 20, column: 3, scope: !12, atomGroup: 19, atomRank: 1)
!40 = !DILocation(line: 17, column: 24, scope: !12)
!41 = !DILocation(line: 17, column: 5, scope: !12)
!42 = !DILocation(line: 18, column: 17, scope: !12)
!43 = !DILocation(line: 18, column: 11, scope: !12, atomGroup: 15, atomRank: 2)
!44 = !DILocation(line: 16, column: 41, scope: !12)
!45 = !DILocation(line: 16, column: 41, scope: !12, atomGroup: 16, atomRank: 2)
!46 = !DILocation(line: 16, column: 3, scope: !12, atomGroup: 13, atomRank: 1)
!47 = !DILocation(line: 16, column: 3, scope: !12, atomGroup: 14, atomRank: 1)
!48 = distinct !{!48, !49, !50, !37, !38}
!49 = !DILocation(line: 16, column: 3, scope: !12)
!50 = !DILocation(line: 19, column: 3, scope: !12)
!51 = !DISubprogram(name: "malloc", scope: !52, file: !52, line: 13, type: !13, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!52 = !DIFile(filename: "/usr/include/wasm32-wasip1/__functions_malloc.h", directory: "", checksumkind: CSK_MD5, checksum: "876806a6b79c75c33aff0ba7e63af5e8")
!53 = !DISubprogram(name: "printf", scope: !54, file: !54, line: 126, type: !13, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!54 = !DIFile(filename: "/usr/include/wasm32-wasip1/stdio.h", directory: "", checksumkind: CSK_MD5, checksum: "b1905399d5217a02175269348d385f1f")
