; ModuleID = 'input.c'
source_filename = "input.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

%struct.tree = type { ptr, i32, ptr }

@__const.main.keys = private unnamed_addr constant [6 x i32] [i32 50, i32 30, i32 70, i32 40, i32 20, i32 80], align 16

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @insert(ptr noundef %t, i32 noundef %key) #0 !dbg !11 {
entry:
  %t.addr = alloca ptr, align 8
  %key.addr = alloca i32, align 4
  store ptr %t, ptr %t.addr, align 8
    #dbg_declare(ptr %t.addr, !22, !DIExpression(), !23)
  store i32 %key, ptr %key.addr, align 4
    #dbg_declare(ptr %key.addr, !24, !DIExpression(), !25)
  %0 = load ptr, ptr %t.addr, align 8, !dbg !26
  %cmp = icmp eq ptr %0, null, !dbg !28
  br i1 %cmp, label %if.then, label %if.else, !dbg !28

if.then:                                          ; preds = %entry
  %call = call noalias ptr @calloc(i64 noundef 1, i64 noundef 24) #4, !dbg !29
  store ptr %call, ptr %t.addr, align 8, !dbg !31
  %1 = load i32, ptr %key.addr, align 4, !dbg !32
  %2 = load ptr, ptr %t.addr, align 8, !dbg !33
  %key1 = getelementptr inbounds nuw %struct.tree, ptr %2, i32 0, i32 1, !dbg !34
  store i32 %1, ptr %key1, align 8, !dbg !35
  br label %if.end10, !dbg !36

if.else:                                          ; preds = %entry
  %3 = load i32, ptr %key.addr, align 4, !dbg !37
  %4 = load ptr, ptr %t.addr, align 8, !dbg !39
  %key2 = getelementptr inbounds nuw %struct.tree, ptr %4, i32 0, i32 1, !dbg !40
  %5 = load i32, ptr %key2, align 8, !dbg !40
  %cmp3 = icmp slt i32 %3, %5, !dbg !41
  br i1 %cmp3, label %if.then4, label %if.else7, !dbg !41

if.then4:                                         ; preds = %if.else
  %6 = load ptr, ptr %t.addr, align 8, !dbg !42
  %left = getelementptr inbounds nuw %struct.tree, ptr %6, i32 0, i32 0, !dbg !44
  %7 = load ptr, ptr %left, align 8, !dbg !44
  %8 = load i32, ptr %key.addr, align 4, !dbg !45
  %call5 = call ptr @insert(ptr noundef %7, i32 noundef %8), !dbg !46
  %9 = load ptr, ptr %t.addr, align 8, !dbg !47
  %left6 = getelementptr inbounds nuw %struct.tree, ptr %9, i32 0, i32 0, !dbg !48
  store ptr %call5, ptr %left6, align 8, !dbg !49
  br label %if.end, !dbg !50

if.else7:                                         ; preds = %if.else
  %10 = load ptr, ptr %t.addr, align 8, !dbg !51
  %right = getelementptr inbounds nuw %struct.tree, ptr %10, i32 0, i32 2, !dbg !53
  %11 = load ptr, ptr %right, align 8, !dbg !53
  %12 = load i32, ptr %key.addr, align 4, !dbg !54
  %call8 = call ptr @insert(ptr noundef %11, i32 noundef %12), !dbg !55
  %13 = load ptr, ptr %t.addr, align 8, !dbg !56
  %right9 = getelementptr inbounds nuw %struct.tree, ptr %13, i32 0, i32 2, !dbg !57
  store ptr %call8, ptr %right9, align 8, !dbg !58
  br label %if.end

if.end:                                           ; preds = %if.else7, %if.then4
  br label %if.end10

if.end10:                                         ; preds = %if.end, %if.then
  %14 = load ptr, ptr %t.addr, align 8, !dbg !59
  ret ptr %14, !dbg !60
}

; Function Attrs: allocsize(0,1)
declare noalias ptr @calloc(i64 noundef, i64 noundef) #1

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !61 {
entry:
  %retval = alloca i32, align 4
  %keys = alloca [6 x i32], align 16
  %root = alloca ptr, align 8
  %i = alloca i32, align 4
  store i32 0, ptr %retval, align 4
  call void @llvm.lifetime.start.p0(ptr %keys) #5, !dbg !64
    #dbg_declare(ptr %keys, !65, !DIExpression(), !69)
  call void @llvm.memcpy.p0.p0.i64(ptr align 16 %keys, ptr align 16 @__const.main.keys, i64 24, i1 false), !dbg !69
  call void @llvm.lifetime.start.p0(ptr %root) #5, !dbg !70
    #dbg_declare(ptr %root, !71, !DIExpression(), !72)
  store ptr null, ptr %root, align 8, !dbg !72
  call void @llvm.lifetime.start.p0(ptr %i) #5, !dbg !73
    #dbg_declare(ptr %i, !75, !DIExpression(), !76)
  store i32 0, ptr %i, align 4, !dbg !76
  br label %for.cond, !dbg !73

for.cond:                                         ; preds = %for.inc, %entry
  %0 = load i32, ptr %i, align 4, !dbg !77
  %cmp = icmp slt i32 %0, 6, !dbg !79
  br i1 %cmp, label %for.body, label %for.cond.cleanup, !dbg !80

for.cond.cleanup:                                 ; preds = %for.cond
  call void @llvm.lifetime.end.p0(ptr %i) #5, !dbg !81
  br label %for.end

for.body:                                         ; preds = %for.cond
  %1 = load ptr, ptr %root, align 8, !dbg !82
  %2 = load i32, ptr %i, align 4, !dbg !83
  %idxprom = sext i32 %2 to i64, !dbg !84
  %arrayidx = getelementptr inbounds [6 x i32], ptr %keys, i64 0, i64 %idxprom, !dbg !84
  %3 = load i32, ptr %arrayidx, align 4, !dbg !84
  %call = call ptr @insert(ptr noundef %1, i32 noundef %3), !dbg !85
  store ptr %call, ptr %root, align 8, !dbg !86
  br label %for.inc, !dbg !87

for.inc:                                          ; preds = %for.body
  %4 = load i32, ptr %i, align 4, !dbg !88
  %inc = add nsw i32 %4, 1, !dbg !88
  store i32 %inc, ptr %i, align 4, !dbg !88
  br label %for.cond, !dbg !81, !llvm.loop !89

for.end:                                          ; preds = %for.cond.cleanup
  %5 = load ptr, ptr %root, align 8, !dbg !92
  %left = getelementptr inbounds nuw %struct.tree, ptr %5, i32 0, i32 0, !dbg !93
  %6 = load ptr, ptr %left, align 8, !dbg !93
  %right = getelementptr inbounds nuw %struct.tree, ptr %6, i32 0, i32 2, !dbg !94
  %7 = load ptr, ptr %right, align 8, !dbg !94
  %key = getelementptr inbounds nuw %struct.tree, ptr %7, i32 0, i32 1, !dbg !95
  %8 = load i32, ptr %key, align 8, !dbg !95
  call void @llvm.lifetime.end.p0(ptr %root) #5, !dbg !96
  call void @llvm.lifetime.end.p0(ptr %keys) #5, !dbg !96
  ret i32 %8, !dbg !97
}

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.start.p0(ptr captures(none)) #2

; Function Attrs: nocallback nofree nounwind willreturn memory(argmem: readwrite)
declare void @llvm.memcpy.p0.p0.i64(ptr noalias writeonly captures(none), ptr noalias readonly captures(none), i64, i1 immarg) #3

; Function Attrs: nocallback nofree nosync nounwind willreturn memory(argmem: readwrite)
declare void @llvm.lifetime.end.p0(ptr captures(none)) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { allocsize(0,1) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #3 = { nocallback nofree nounwind willreturn memory(argmem: readwrite) }
attributes #4 = { allocsize(0,1) }
attributes #5 = { nounwind }

!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!4, !5, !6, !7, !8, !9, !10}

!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, retainedTypes: !2, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "input.c", directory: "/", checksumkind: CSK_MD5, checksum: "efb0662ecb3b3e92c69e42cefe651586")
!2 = !{!3}
!3 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!4 = !{i32 7, !"Dwarf Version", i32 5}
!5 = !{i32 2, !"Debug Info Version", i32 3}
!6 = !{i32 1, !"wchar_size", i32 4}
!7 = !{i32 8, !"PIC Level", i32 2}
!8 = !{i32 7, !"PIE Level", i32 2}
!9 = !{i32 7, !"uwtable", i32 2}
!10 = !{i32 7, !"frame-pointer", i32 2}
!11 = distinct !DISubprogram(name: "insert", scope: !1, file: !1, line: 9, type: !12, scopeLine: 9, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!12 = !DISubroutineType(types: !13)
!13 = !{!14, !14, !19}
!14 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !15, size: 64)
!15 = distinct !DICompositeType(tag: DW_TAG_structure_type, name: "tree", file: !1, line: 3, size: 192, elements: !16)
!16 = !{!17, !18, !20}
!17 = !DIDerivedType(tag: DW_TAG_member, name: "left", scope: !15, file: !1, line: 4, baseType: !14, size: 64)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "key", scope: !15, file: !1, line: 5, baseType: !19, size: 32, offset: 64)
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !DIDerivedType(tag: DW_TAG_member, name: "right", scope: !15, file: !1, line: 6, baseType: !14, size: 64, offset: 128)
!21 = !{}
!22 = !DILocalVariable(name: "t", arg: 1, scope: !11, file: !1, line: 9, type: !14)
!23 = !DILocation(line: 9, column: 34, scope: !11)
!24 = !DILocalVariable(name: "key", arg: 2, scope: !11, file: !1, line: 9, type: !19)
!25 = !DILocation(line: 9, column: 41, scope: !11)
!26 = !DILocation(line: 10, column: 7, scope: !27)
!27 = distinct !DILexicalBlock(scope: !11, file: !1, line: 10, column: 7)
!28 = !DILocation(line: 10, column: 9, scope: !27)
!29 = !DILocation(line: 11, column: 9, scope: !30)
!30 = distinct !DILexicalBlock(scope: !27, file: !1, line: 10, column: 18)
!31 = !DILocation(line: 11, column: 7, scope: !30)
!32 = !DILocation(line: 12, column: 14, scope: !30)
!33 = !DILocation(line: 12, column: 5, scope: !30)
!34 = !DILocation(line: 12, column: 8, scope: !30)
!35 = !DILocation(line: 12, column: 12, scope: !30)
!36 = !DILocation(line: 13, column: 3, scope: !30)
!37 = !DILocation(line: 13, column: 14, scope: !38)
!38 = distinct !DILexicalBlock(scope: !27, file: !1, line: 13, column: 14)
!39 = !DILocation(line: 13, column: 20, scope: !38)
!40 = !DILocation(line: 13, column: 23, scope: !38)
!41 = !DILocation(line: 13, column: 18, scope: !38)
!42 = !DILocation(line: 14, column: 22, scope: !43)
!43 = distinct !DILexicalBlock(scope: !38, file: !1, line: 13, column: 28)
!44 = !DILocation(line: 14, column: 25, scope: !43)
!45 = !DILocation(line: 14, column: 31, scope: !43)
!46 = !DILocation(line: 14, column: 15, scope: !43)
!47 = !DILocation(line: 14, column: 5, scope: !43)
!48 = !DILocation(line: 14, column: 8, scope: !43)
!49 = !DILocation(line: 14, column: 13, scope: !43)
!50 = !DILocation(line: 15, column: 3, scope: !43)
!51 = !DILocation(line: 16, column: 23, scope: !52)
!52 = distinct !DILexicalBlock(scope: !38, file: !1, line: 15, column: 10)
!53 = !DILocation(line: 16, column: 26, scope: !52)
!54 = !DILocation(line: 16, column: 33, scope: !52)
!55 = !DILocation(line: 16, column: 16, scope: !52)
!56 = !DILocation(line: 16, column: 5, scope: !52)
!57 = !DILocation(line: 16, column: 8, scope: !52)
!58 = !DILocation(line: 16, column: 14, scope: !52)
!59 = !DILocation(line: 18, column: 10, scope: !11)
!60 = !DILocation(line: 18, column: 3, scope: !11)
!61 = distinct !DISubprogram(name: "main", scope: !1, file: !1, line: 21, type: !62, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !0, retainedNodes: !21)
!62 = !DISubroutineType(types: !63)
!63 = !{!19}
!64 = !DILocation(line: 22, column: 3, scope: !61)
!65 = !DILocalVariable(name: "keys", scope: !61, file: !1, line: 22, type: !66)
!66 = !DICompositeType(tag: DW_TAG_array_type, baseType: !19, size: 192, elements: !67)
!67 = !{!68}
!68 = !DISubrange(count: 6)
!69 = !DILocation(line: 22, column: 7, scope: !61)
!70 = !DILocation(line: 23, column: 3, scope: !61)
!71 = !DILocalVariable(name: "root", scope: !61, file: !1, line: 23, type: !14)
!72 = !DILocation(line: 23, column: 16, scope: !61)
!73 = !DILocation(line: 24, column: 8, scope: !74)
!74 = distinct !DILexicalBlock(scope: !61, file: !1, line: 24, column: 3)
!75 = !DILocalVariable(name: "i", scope: !74, file: !1, line: 24, type: !19)
!76 = !DILocation(line: 24, column: 12, scope: !74)
!77 = !DILocation(line: 24, column: 19, scope: !78)
!78 = distinct !DILexicalBlock(scope: !74, file: !1, line: 24, column: 3)
!79 = !DILocation(line: 24, column: 21, scope: !78)
!80 = !DILocation(line: 24, column: 3, scope: !74)
!81 = !DILocation(line: 24, column: 3, scope: !78)
!82 = !DILocation(line: 25, column: 19, scope: !78)
!83 = !DILocation(line: 25, column: 30, scope: !78)
!84 = !DILocation(line: 25, column: 25, scope: !78)
!85 = !DILocation(line: 25, column: 12, scope: !78)
!86 = !DILocation(line: 25, column: 10, scope: !78)
!87 = !DILocation(line: 25, column: 5, scope: !78)
!88 = !DILocation(line: 24, column: 27, scope: !78)
!89 = distinct !{!89, !80, !90, !91}
!90 = !DILocation(line: 25, column: 32, scope: !74)
!91 = !{!"llvm.loop.mustprogress"}
!92 = !DILocation(line: 26, column: 10, scope: !61)
!93 = !DILocation(line: 26, column: 16, scope: !61)
!94 = !DILocation(line: 26, column: 22, scope: !61)
!95 = !DILocation(line: 26, column: 29, scope: !61)
!96 = !DILocation(line: 27, column: 1, scope: !61)
!97 = !DILocation(line: 26, column: 3, scope: !61)
