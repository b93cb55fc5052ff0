; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @cost(i32 noundef %price, i32 noundef %count, i32 noundef %rebate) #0 !dbg !9 {
entry:
    #dbg_value(i32 %price, !14, !DIExpression(), !15)
    #dbg_value(i32 %count, !16, !DIExpression(), !17)
    #dbg_value(i32 %rebate, !18, !DIExpression(), !19)
    #dbg_value(i32 undef, !20, !DIExpression(), !21)
  %cmp = icmp sge i32 %count, 10, !dbg !24
  br i1 %cmp, label %if.then, label %if.else, !dbg !24

if.then:                                          ; preds = %entry
  %mul = mul nsw i32 %price, %count, !dbg !27
  %total.0 = sub nsw i32 %mul, %rebate, !dbg !29
    #dbg_value(i32 %total.0, !20, !DIExpression(), !21)
  br label %if.end, !dbg !31

if.else:                                          ; preds = %entry
  %total.1 = mul nsw i32 %price, %count, !dbg !34
    #dbg_value(i32 %total.1, !20, !DIExpression(), !21)
  br label %if.end

if.end:                                           ; preds = %if.else, %if.then
  %total.2 = phi i32 [ %total.0, %if.then ], [ %total.1, %if.else ]
    #dbg_value(i32 %total.2, !20, !DIExpression(), !21)
  ret i32 %total.2, !dbg !37
}

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "91f2829cd1235712646771ddd653e9a4")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "cost", scope: !1, file: !1, line: 1, type: !10, scopeLine: 2, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !13)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12, !12, !12}
!12 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!13 = !{}
!14 = !DILocalVariable(name: "price", arg: 1, scope: !9, file: !1, line: 1, type: !12)
!15 = !DILocation(line: 1, column: 14, scope: !9)
!16 = !DILocalVariable(name: "count", arg: 2, scope: !9, file: !1, line: 1, type: !12)
!17 = !DILocation(line: 1, column: 25, scope: !9)
!18 = !DILocalVariable(name: "rebate", arg: 3, scope: !9, file: !1, line: 2, type: !12)
!19 = !DILocation(line: 2, column: 14, scope: !9)
!20 = !DILocalVariable(name: "total", scope: !9, file: !1, line: 3, type: !12)
!21 = !DILocation(line: 3, column: 7, scope: !9)
!22 = !DILocation(line: 4, column: 7, scope: !23)
!23 = distinct !DILexicalBlock(scope: !9, file: !1, line: 4, column: 7)
!24 = !DILocation(line: 4, column: 13, scope: !23)
!25 = !DILocation(line: 5, column: 13, scope: !23)
!26 = !DILocation(line: 5, column: 21, scope: !23)
!27 = !DILocation(line: 5, column: 19, scope: !23)
!28 = !DILocation(line: 5, column: 29, scope: !23)
!29 = !DILocation(line: 5, column: 27, scope: !23)
!30 = !DILocation(line: 5, column: 11, scope: !23)
!31 = !DILocation(line: 5, column: 5, scope: !23)
!32 = !DILocation(line: 7, column: 13, scope: !23)
!33 = !DILocation(line: 7, column: 21, scope: !23)
!34 = !DILocation(line: 7, column: 19, scope: !23)
!35 = !DILocation(line: 7, column: 11, scope: !23)
!36 = !DILocation(line: 8, column: 10, scope: !9)
!37 = !DILocation(line: 8, column: 3, scope: !9)
