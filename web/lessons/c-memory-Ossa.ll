; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local void @swap(ptr noundef %a) #0 !dbg !9 {
entry:
    #dbg_value(ptr %a, !15, !DIExpression(), !16)
  %arrayidx = getelementptr inbounds i32, ptr %a, i64 1, !dbg !17
  %1 = load i32, ptr %arrayidx, align 4, !dbg !17
  %arrayidx1 = getelementptr inbounds i32, ptr %a, i64 0, !dbg !18
  store i32 %1, ptr %arrayidx1, align 4, !dbg !19
  %arrayidx2 = getelementptr inbounds i32, ptr %a, i64 0, !dbg !20
  %4 = load i32, ptr %arrayidx2, align 4, !dbg !20
  %arrayidx3 = getelementptr inbounds i32, ptr %a, i64 1, !dbg !21
  store i32 %4, ptr %arrayidx3, align 4, !dbg !22
  ret void, !dbg !23
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "c94a7d9aff982d55b5ea3a7ee06220fc")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "swap", scope: !1, file: !1, line: 1, type: !10, scopeLine: 1, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !14)
!10 = !DISubroutineType(types: !11)
!11 = !{null, !12}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!14 = !{}
!15 = !DILocalVariable(name: "a", arg: 1, scope: !9, file: !1, line: 1, type: !12)
!16 = !DILocation(line: 1, column: 16, scope: !9)
!17 = !DILocation(line: 2, column: 10, scope: !9)
!18 = !DILocation(line: 2, column: 3, scope: !9)
!19 = !DILocation(line: 2, column: 8, scope: !9)
!20 = !DILocation(line: 3, column: 10, scope: !9)
!21 = !DILocation(line: 3, column: 3, scope: !9)
!22 = !DILocation(line: 3, column: 8, scope: !9)
!23 = !DILocation(line: 4, column: 1, scope: !9)
