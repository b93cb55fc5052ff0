; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.node = type { i32, ptr }

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @reverse(ptr noundef %rest) #0 !dbg !9 {
entry:
  %rest.addr = alloca ptr, align 8
  %done = alloca ptr, align 8
  %after = alloca ptr, align 8
  store ptr %rest, ptr %rest.addr, align 8
    #dbg_declare(ptr %rest.addr, !19, !DIExpression(), !20)
  call void @llvm.lifetime.start.p0(ptr %done) #4, !dbg !21
    #dbg_declare(ptr %done, !22, !DIExpression(), !23)
  store ptr null, ptr %done, align 8, !dbg !23
  br label %while.cond, !dbg !24

while.cond:                                       ; preds = %while.body, %entry
  %0 = load ptr, ptr %rest.addr, align 8, !dbg !25
  %tobool = icmp ne ptr %0, null, !dbg !24
  br i1 %tobool, label %while.body, label %while.end, !dbg !24

while.body:                                       ; preds = %while.cond
  call void @llvm.lifetime.start.p0(ptr %after) #4, !dbg !26
    #dbg_declare(ptr %after, !28, !DIExpression(), !29)
  %1 = load ptr, ptr %rest.addr, align 8, !dbg !30
  %next = getelementptr inbounds nuw %struct.node, ptr %1, i32 0, i32 1, !dbg !31
  %2 = load ptr, ptr %next, align 8, !dbg !31
  store ptr %2, ptr %after, align 8, !dbg !29
  %3 = load ptr, ptr %done, align 8, !dbg !32
  %4 = load ptr, ptr %rest.addr, align 8, !dbg !33
  %next1 = getelementptr inbounds nuw %struct.node, ptr %4, i32 0, i32 1, !dbg !34
  store ptr %3, ptr %next1, align 8, !dbg !35
  %5 = load ptr, ptr %rest.addr, align 8, !dbg !36
  store ptr %5, ptr %done, align 8, !dbg !37
  %6 = load ptr, ptr %after, align 8, !dbg !38
  store ptr %6, ptr %rest.addr, align 8, !dbg !39
  call void @llvm.lifetime.end.p0(ptr %after) #4, !dbg !40
  br label %while.cond, !dbg !24, !llvm.loop !41

while.end:                                        ; preds = %while.cond
  %7 = load ptr, ptr %done, align 8, !dbg !43
  call void @llvm.lifetime.end.p0(ptr %done) #4, !dbg !44
  ret ptr %7, !dbg !45
}

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #1

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !46 {
entry:
  %retval = alloca i32, align 4
  %head = alloca ptr, align 8
  %i = alloca i32, align 4
  %fresh = alloca ptr, align 8
  %first = alloca i32, align 4
  %after = alloca ptr, align 8
  store i32 0, ptr %retval, align 4
  call void @llvm.lifetime.start.p0(ptr %head) #4, !dbg !49
    #dbg_declare(ptr %head, !50, !DIExpression(), !51)
  store ptr null, ptr %head, align 8, !dbg !51
  call void @llvm.lifetime.start.p0(ptr %i) #4, !dbg !52
    #dbg_declare(ptr %i, !54, !DIExpression(), !55)
  store i32 1, ptr %i, align 4, !dbg !55
  br label %for.cond, !dbg !52

for.cond:                                         ; preds = %for.inc, %entry
  %0 = load i32, ptr %i, align 4, !dbg !56
  %cmp = icmp sle i32 %0, 4, !dbg !58
  br i1 %cmp, label %for.body, label %for.cond.cleanup, !dbg !59

for.cond.cleanup:                                 ; preds = %for.cond
  call void @llvm.lifetime.end.p0(ptr %i) #4, !dbg !60
  br label %for.end

for.body:                                         ; preds = %for.cond
  call void @llvm.lifetime.start.p0(ptr %fresh) #4, !dbg !61
    #dbg_declare(ptr %fresh, !63, !DIExpression(), !64)
  %call = call noalias ptr @malloc(i64 noundef 16) #5, !dbg !65
  store ptr %call, ptr %fresh, align 8, !dbg !64
  %1 = load i32, ptr %i, align 4, !dbg !66
  %mul = mul nsw i32 10, %1, !dbg !67
  %2 = load ptr, ptr %fresh, align 8, !dbg !68
  %value = getelementptr inbounds nuw %struct.node, ptr %2, i32 0, i32 0, !dbg !69
  store i32 %mul, ptr %value, align 8, !dbg !70
  %3 = load ptr, ptr %head, align 8, !dbg !71
  %4 = load ptr, ptr %fresh, align 8, !dbg !72
  %next = getelementptr inbounds nuw %struct.node, ptr %4, i32 0, i32 1, !dbg !73
  store ptr %3, ptr %next, align 8, !dbg !74
  %5 = load ptr, ptr %fresh, align 8, !dbg !75
  store ptr %5, ptr %head, align 8, !dbg !76
  call void @llvm.lifetime.end.p0(ptr %fresh) #4, !dbg !77
  br label %for.inc, !dbg !78

for.inc:                                          ; preds = %for.body
  %6 = load i32, ptr %i, align 4, !dbg !79
  %inc = add nsw i32 %6, 1, !dbg !79
  store i32 %inc, ptr %i, align 4, !dbg !79
  br label %for.cond, !dbg !60, !llvm.loop !80

for.end:                                          ; preds = %for.cond.cleanup
  %7 = load ptr, ptr %head, align 8, !dbg !82
  %call1 = call ptr @reverse(ptr noundef %7), !dbg !83
  store ptr %call1, ptr %head, align 8, !dbg !84
  call void @llvm.lifetime.start.p0(ptr %first) #4, !dbg !85
    #dbg_declare(ptr %first, !86, !DIExpression(), !87)
  %8 = load ptr, ptr %head, align 8, !dbg !88
  %value2 = getelementptr inbounds nuw %struct.node, ptr %8, i32 0, i32 0, !dbg !89
  %9 = load i32, ptr %value2, align 8, !dbg !89
  store i32 %9, ptr %first, align 4, !dbg !87
  br label %while.cond, !dbg !90

while.cond:                                       ; preds = %while.body, %for.end
  %10 = load ptr, ptr %head, align 8, !dbg !91
  %tobool = icmp ne ptr %10, null, !dbg !90
  br i1 %tobool, label %while.body, label %while.end, !dbg !90

while.body:                                       ; preds = %while.cond
  call void @llvm.lifetime.start.p0(ptr %after) #4, !dbg !92
    #dbg_declare(ptr %after, !94, !DIExpression(), !95)
  %11 = load ptr, ptr %head, align 8, !dbg !96
  %next3 = getelementptr inbounds nuw %struct.node, ptr %11, i32 0, i32 1, !dbg !97
  %12 = load ptr, ptr %next3, align 8, !dbg !97
  store ptr %12, ptr %after, align 8, !dbg !95
  %13 = load ptr, ptr %head, align 8, !dbg !98
  call void @free(ptr noundef %13), !dbg !99
  %14 = load ptr, ptr %after, align 8, !dbg !100
  store ptr %14, ptr %head, align 8, !dbg !101
  call void @llvm.lifetime.end.p0(ptr %after) #4, !dbg !102
  br label %while.cond, !dbg !90, !llvm.loop !103

while.end:                                        ; preds = %while.cond
  %15 = load i32, ptr %first, align 4, !dbg !104
  call void @llvm.lifetime.end.p0(ptr %first) #4, !dbg !105
  call void @llvm.lifetime.end.p0(ptr %head) #4, !dbg !105
  ret i32 %15, !dbg !106
}

; Function Attrs: allocsize(0)
declare noalias ptr @malloc(i64 noundef) #2

declare void @free(ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #2 = { allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { allocsize(0) }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4, !5, !6, !7, !8}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "2909b0f37c7ab1da6f8795b53b2df3b6")
!2 = !{i32 7, !"Dwarf Version", i32 5}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{i32 8, !"PIC Level", i32 2}
!6 = !{i32 7, !"PIE Level", i32 2}
!7 = !{i32 7, !"uwtable", i32 2}
!8 = !{i32 7, !"frame-pointer", i32 2}
!9 = distinct !DISubprogram(name: "reverse", scope: !1, file: !1, line: 5, type: !10, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !18)
!10 = !DISubroutineType(types: !11)
!11 = !{!12, !12}
!12 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !13, size: 64)
!13 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "node", file: !1, line: 3, size: 128, elements: !14)
!14 = !{!15, !17}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "value", scope: !13, file: !1, line: 3, baseType: !16, size: 32)
!16 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!17 = !DIDerivedType(tag: DW_TAG_member, name: "next", scope: !13, file: !1, line: 3, baseType: !12, size: 64, offset: 64)
!18 = !{}
!19 = !DILocalVariable(name: "rest", arg: 1, scope: !9, file: !1, line: 5, type: !12)
!20 = !DILocation(line: 5, column: 35, scope: !9)
!21 = !DILocation(line: 6, column: 3, scope: !9)
!22 = !DILocalVariable(name: "done", scope: !9, file: !1, line: 6, type: !12)
!23 = !DILocation(line: 6, column: 16, scope: !9)
!24 = !DILocation(line: 7, column: 3, scope: !9)
!25 = !DILocation(line: 7, column: 10, scope: !9)
!26 = !DILocation(line: 8, column: 5, scope: !27)
!27 = distinct !DILexicalBlock(scope: !9, file: !1, line: 7, column: 16)
!28 = !DILocalVariable(name: "after", scope: !27, file: !1, line: 8, type: !12)
!29 = !DILocation(line: 8, column: 18, scope: !27)
!30 = !DILocation(line: 8, column: 26, scope: !27)
!31 = !DILocation(line: 8, column: 32, scope: !27)
!32 = !DILocation(line: 9, column: 18, scope: !27)
!33 = !DILocation(line: 9, column: 5, scope: !27)
!34 = !DILocation(line: 9, column: 11, scope: !27)
!35 = !DILocation(line: 9, column: 16, scope: !27)
!36 = !DILocation(line: 10, column: 12, scope: !27)
!37 = !DILocation(line: 10, column: 10, scope: !27)
!38 = !DILocation(line: 11, column: 12, scope: !27)
!39 = !DILocation(line: 11, column: 10, scope: !27)
!40 = !DILocation(line: 12, column: 3, scope: !9)
!41 = distinct !{!41, !24, !40, !42}
!42 = !{!"llvm.loop.mustprogress"}
!43 = !DILocation(line: 13, column: 10, scope: !9)
!44 = !DILocation(line: 14, column: 1, scope: !9)
!45 = !DILocation(line: 13, column: 3, scope: !9)
!46 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 16, type: !47, scopeLine: 16, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !18)
!47 = !DISubroutineType(types: !48)
!48 = !{!16}
!49 = !DILocation(line: 17, column: 3, scope: !46)
!50 = !DILocalVariable(name: "head", scope: !46, file: !1, line: 17, type: !12)
!51 = !DILocation(line: 17, column: 16, scope: !46)
!52 = !DILocation(line: 18, column: 8, scope: !53)
!53 = distinct !DILexicalBlock(scope: !46, file: !1, line: 18, column: 3)
!54 = !DILocalVariable(name: "i", scope: !53, file: !1, line: 18, type: !16)
!55 = !DILocation(line: 18, column: 12, scope: !53)
!56 = !DILocation(line: 18, column: 19, scope: !57)
!57 = distinct !DILexicalBlock(scope: !53, file: !1, line: 18, column: 3)
!58 = !DILocation(line: 18, column: 21, scope: !57)
!59 = !DILocation(line: 18, column: 3, scope: !53)
!60 = !DILocation(line: 18, column: 3, scope: !57)
!61 = !DILocation(line: 19, column: 5, scope: !62)
!62 = distinct !DILexicalBlock(scope: !57, file: !1, line: 18, column: 32)
!63 = !DILocalVariable(name: "fresh", scope: !62, file: !1, line: 19, type: !12)
!64 = !DILocation(line: 19, column: 18, scope: !62)
!65 = !DILocation(line: 19, column: 26, scope: !62)
!66 = !DILocation(line: 20, column: 25, scope: !62)
!67 = !DILocation(line: 20, column: 23, scope: !62)
!68 = !DILocation(line: 20, column: 5, scope: !62)
!69 = !DILocation(line: 20, column: 12, scope: !62)
!70 = !DILocation(line: 20, column: 18, scope: !62)
!71 = !DILocation(line: 21, column: 19, scope: !62)
!72 = !DILocation(line: 21, column: 5, scope: !62)
!73 = !DILocation(line: 21, column: 12, scope: !62)
!74 = !DILocation(line: 21, column: 17, scope: !62)
!75 = !DILocation(line: 22, column: 12, scope: !62)
!76 = !DILocation(line: 22, column: 10, scope: !62)
!77 = !DILocation(line: 23, column: 3, scope: !57)
!78 = !DILocation(line: 23, column: 3, scope: !62)
!79 = !DILocation(line: 18, column: 28, scope: !57)
!80 = distinct !{!80, !59, !81, !42}
!81 = !DILocation(line: 23, column: 3, scope: !53)
!82 = !DILocation(line: 24, column: 18, scope: !46)
!83 = !DILocation(line: 24, column: 10, scope: !46)
!84 = !DILocation(line: 24, column: 8, scope: !46)
!85 = !DILocation(line: 25, column: 3, scope: !46)
!86 = !DILocalVariable(name: "first", scope: !46, file: !1, line: 25, type: !16)
!87 = !DILocation(line: 25, column: 7, scope: !46)
!88 = !DILocation(line: 25, column: 15, scope: !46)
!89 = !DILocation(line: 25, column: 21, scope: !46)
!90 = !DILocation(line: 26, column: 3, scope: !46)
!91 = !DILocation(line: 26, column: 10, scope: !46)
!92 = !DILocation(line: 27, column: 5, scope: !93)
!93 = distinct !DILexicalBlock(scope: !46, file: !1, line: 26, column: 16)
!94 = !DILocalVariable(name: "after", scope: !93, file: !1, line: 27, type: !12)
!95 = !DILocation(line: 27, column: 18, scope: !93)
!96 = !DILocation(line: 27, column: 26, scope: !93)
!97 = !DILocation(line: 27, column: 32, scope: !93)
!98 = !DILocation(line: 28, column: 10, scope: !93)
!99 = !DILocation(line: 28, column: 5, scope: !93)
!100 = !DILocation(line: 29, column: 12, scope: !93)
!101 = !DILocation(line: 29, column: 10, scope: !93)
!102 = !DILocation(line: 30, column: 3, scope: !46)
!103 = distinct !{!103, !90, !102, !42}
!104 = !DILocation(line: 31, column: 10, scope: !46)
!105 = !DILocation(line: 32, column: 1, scope: !46)
!106 = !DILocation(line: 31, column: 3, scope: !46)
