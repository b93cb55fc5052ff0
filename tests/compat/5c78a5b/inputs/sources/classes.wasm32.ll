source_filename = "classes.cpp"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
%struct.Noisy = type { i8 }
@everywhere = hidden local_unnamed_addr global %struct.Noisy zeroinitializer, align 1
@__dso_handle = external hidden global i8
@_ZZ11on_the_heapiE5first.1 = internal unnamed_addr global i32 0, align 4
@_ZGVZ11on_the_heapiE5first = internal unnamed_addr global i1 false, align 1
@_ZTIi = external constant ptr
@.str = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.2 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @_GLOBAL__sub_I_classes.cpp, ptr null }]
define internal void @__cxx_global_array_dtor(ptr readnone captures(none) %0) #0 personality ptr @__gxx_personality_v0 !dbg !9 {
entry:
  %call.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.2), !dbg !12
  ret void, !dbg !15
}
declare i32 @__cxa_atexit(ptr, ptr, ptr) local_unnamed_addr #1
define hidden noundef range(i32 1, -2147483648) i32 @_Z7area_ofRK5Shape(ptr noundef nonnull align 4 dereferenceable(4) %shape) local_unnamed_addr #2 !dbg !16 {
entry:
  %vtable = load ptr, ptr %shape, align 4, !dbg !17, !tbaa !18
  %vfn = getelementptr inbounds nuw i8, ptr %vtable, i32 8, !dbg !17
  %0 = load ptr, ptr %vfn, align 4, !dbg !17
  %call = tail call noundef i32 %0(ptr noundef nonnull align 4 dereferenceable(4) %shape), !dbg !17
  %cond.i = tail call noundef i32 @llvm.smax.i32(i32 %call, i32 1), !dbg !20
  ret i32 %cond.i, !dbg !23
}
define hidden noundef range(i32 -2147483647, -2147483648) i32 @_Z11on_the_heapi(i32 noundef %side) local_unnamed_addr #3 personality ptr @__gxx_personality_v0 !dbg !24 {
entry:
  %.b = load i1, ptr @_ZGVZ11on_the_heapiE5first, align 1, !dbg !25
  br i1 %.b, label %init.end, label %init.check, !dbg !25, !prof !26
init.check:
  store i32 %side, ptr @_ZZ11on_the_heapiE5first.1, align 4, !dbg !27, !tbaa !30
  store i1 true, ptr @_ZGVZ11on_the_heapiE5first, align 1, !dbg !25
  br label %init.end, !dbg !25
init.end:
  %mul.i = mul nsw i32 %side, %side, !dbg !33
  %cond.i.i = tail call noundef range(i32 1, -2147483648) i32 @llvm.smax.i32(i32 %mul.i, i32 1), !dbg !37
  %0 = load i32, ptr @_ZZ11on_the_heapiE5first.1, align 4, !dbg !39, !tbaa !30
  %add = add nsw i32 %0, %cond.i.i, !dbg !40
  ret i32 %add, !dbg !41
}
declare i32 @__gxx_personality_v0(...)
define hidden noundef range(i32 -1073741824, 1073741824) i32 @_Z5halvei(i32 noundef %n) local_unnamed_addr #4 !dbg !42 {
entry:
  %and = and i32 %n, 1, !dbg !43
  %tobool.not = icmp eq i32 %and, 0, !dbg !44
  br i1 %tobool.not, label %if.end, label %if.then, !dbg !45
if.then:
  %exception = tail call ptr @__cxa_allocate_exception(i32 4) #8, !dbg !46
  store i32 %n, ptr %exception, align 16, !dbg !46, !tbaa !5
  tail call void @__cxa_throw(ptr nonnull %exception, ptr nonnull @_ZTIi, ptr null) #9, !dbg !46
  unreachable, !dbg !46
if.end:
  %div = ashr exact i32 %n, 1, !dbg !47
  ret i32 %div, !dbg !48
}
declare ptr @__cxa_allocate_exception(i32) local_unnamed_addr
declare void @__cxa_throw(ptr, ptr, ptr) local_unnamed_addr #5
define hidden noundef range(i32 -1073741823, 1073741825) i32 @_Z12passes_it_oni(i32 noundef %n) local_unnamed_addr #2 !dbg !49 {
entry:
  %call = tail call noundef i32 @_Z5halvei(i32 noundef %n), !dbg !50
  %add = add nsw i32 %call, 1, !dbg !51
  ret i32 %add, !dbg !52
}
define hidden noundef range(i32 -1073741824, 1073741824) i32 @_Z9cleans_upi(i32 noundef %n) local_unnamed_addr #2 personality ptr @__gxx_personality_v0 !dbg !53 {
entry:
  %call.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str), !dbg !54
  %call1 = invoke noundef i32 @_Z5halvei(i32 noundef %n)
          to label %invoke.cont unwind label %lpad, !dbg !57
invoke.cont:
  %call.i5 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.2), !dbg !58
  ret i32 %call1, !dbg !60
lpad:
  %0 = landingpad { ptr, i32 }
          cleanup, !dbg !61
  %call.i6 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.2), !dbg !62
  resume { ptr, i32 } %0, !dbg !61
}
define hidden noundef range(i32 -2147483647, -2147483648) i32 @_Z7catchesi(i32 noundef %n) local_unnamed_addr #2 personality ptr @__gxx_personality_v0 !dbg !64 {
entry:
  %call.i.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str), !dbg !65
  %call1.i = invoke noundef i32 @_Z5halvei(i32 noundef %n)
          to label %_Z9cleans_upi.exit unwind label %lpad.i, !dbg !68
lpad.i:
  %0 = landingpad { ptr, i32 }
          cleanup
          catch ptr @_ZTIi, !dbg !69
  %call.i6.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.2), !dbg !70
  %1 = extractvalue { ptr, i32 } %0, 1, !dbg !72
  %2 = tail call i32 @llvm.eh.typeid.for.p0(ptr nonnull @_ZTIi) #8, !dbg !73
  %matches = icmp eq i32 %1, %2, !dbg !73
  br i1 %matches, label %catch, label %eh.resume, !dbg !73
_Z9cleans_upi.exit:
  %call.i5.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.2), !dbg !74
  br label %return, !dbg !76
catch:
  %3 = extractvalue { ptr, i32 } %0, 0, !dbg !72
  %4 = tail call ptr @__cxa_begin_catch(ptr %3) #8, !dbg !73
  %5 = load i32, ptr %4, align 4, !dbg !77, !tbaa !5
  %sub = sub nsw i32 0, %5, !dbg !78
  tail call void @__cxa_end_catch() #8, !dbg !79
  br label %return
return:
  %retval.0 = phi i32 [ %sub, %catch ], [ %call1.i, %_Z9cleans_upi.exit ], !dbg !80
  ret i32 %retval.0, !dbg !81
eh.resume:
  resume { ptr, i32 } %0, !dbg !73
}
declare i32 @llvm.eh.typeid.for.p0(ptr) #6
declare ptr @__cxa_begin_catch(ptr) local_unnamed_addr
declare void @__cxa_end_catch() local_unnamed_addr
declare !dbg !82 noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #0
define internal void @_GLOBAL__sub_I_classes.cpp() #0 !dbg !83 {
entry:
  %call.i.i = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str), !dbg !84
  %0 = tail call i32 @__cxa_atexit(ptr nonnull @__cxx_global_array_dtor, ptr null, ptr nonnull @__dso_handle) #8, !dbg !88
  ret void
}
declare i32 @llvm.smax.i32(i32, i32) #7
attributes #0 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #1 = { nofree nounwind }
attributes #2 = { mustprogress "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #3 = { mustprogress nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #4 = { mustprogress noinline "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
attributes #5 = { cold noreturn }
attributes #6 = { nofree nosync nounwind memory(none) }
attributes #7 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #8 = { nounwind }
attributes #9 = { noreturn }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C_plus_plus_14, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "classes.cpp", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C++ TBAA"}
!9 = distinct !DISubprogram(name: "__cxx_global_array_dtor", scope: !1, file: !1, type: !10, flags: DIFlagArtificial | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 15, column: 14, scope: !13, inlinedAt: !14)
!13 = distinct !DISubprogram(name: "~Noisy", scope: !1, file: !1, line: 15, type: !10, scopeLine: 15, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!14 = distinct !DILocation(line: 0, scope: !9)
!15 = !DILocation(line: 0, scope: !9)
!16 = distinct !DISubprogram(name: "area_of", scope: !1, file: !1, line: 21, type: !10, scopeLine: 21, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!17 = !DILocation(line: 21, column: 55, scope: !16)
!18 = !{!19, !19, i64 0}
!19 = !{!"vtable pointer", !8, i64 0}
!20 = !DILocation(line: 19, column: 48, scope: !21, inlinedAt: !22, atomGroup: 2, atomRank: 1)
!21 = distinct !DISubprogram(name: "larger<int>", scope: !1, file: !1, line: 19, type: !10, scopeLine: 19, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!22 = distinct !DILocation(line: 21, column: 42, scope: !16)
!23 = !DILocation(line: 21, column: 35, scope: !16, atomGroup: 1, atomRank: 1)
!24 = distinct !DISubprogram(name: "on_the_heap", scope: !1, file: !1, line: 22, type: !10, scopeLine: 22, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!25 = !DILocation(line: 23, column: 3, scope: !24)
!26 = !{!"branch_weights", i32 1048575, i32 1}
!27 = !DILocation(line: 10, column: 22, scope: !28, inlinedAt: !29, atomGroup: 1, atomRank: 1)
!28 = distinct !DISubprogram(name: "Square", scope: !1, file: !1, line: 10, type: !10, scopeLine: 10, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!29 = distinct !DILocation(line: 23, column: 17, scope: !24)
!30 = !{!31, !6, i64 4}
!31 = !{!"_ZTS6Square", !32, i64 0, !6, i64 4}
!32 = !{!"_ZTS5Shape"}
!33 = !DILocation(line: 11, column: 43, scope: !34, inlinedAt: !35, atomGroup: 1, atomRank: 2)
!34 = distinct !DISubprogram(name: "area", scope: !1, file: !1, line: 11, type: !10, scopeLine: 11, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!35 = distinct !DILocation(line: 21, column: 55, scope: !16, inlinedAt: !36)
!36 = distinct !DILocation(line: 25, column: 14, scope: !24)
!37 = !DILocation(line: 19, column: 48, scope: !21, inlinedAt: !38, atomGroup: 2, atomRank: 1)
!38 = distinct !DILocation(line: 21, column: 42, scope: !16, inlinedAt: !36)
!39 = !DILocation(line: 25, column: 38, scope: !24)
!40 = !DILocation(line: 25, column: 30, scope: !24, atomGroup: 2, atomRank: 2)
!41 = !DILocation(line: 27, column: 3, scope: !24, atomGroup: 4, atomRank: 1)
!42 = distinct !DISubprogram(name: "halve", scope: !1, file: !1, line: 29, type: !10, scopeLine: 29, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!43 = !DILocation(line: 30, column: 9, scope: !42)
!44 = !DILocation(line: 30, column: 7, scope: !42, atomGroup: 1, atomRank: 2)
!45 = !DILocation(line: 30, column: 7, scope: !42, atomGroup: 1, atomRank: 1)
!46 = !DILocation(line: 30, column: 14, scope: !42)
!47 = !DILocation(line: 31, column: 12, scope: !42, atomGroup: 2, atomRank: 2)
!48 = !DILocation(line: 31, column: 3, scope: !42, atomGroup: 2, atomRank: 1)
!49 = distinct !DISubprogram(name: "passes_it_on", scope: !1, file: !1, line: 33, type: !10, scopeLine: 33, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!50 = !DILocation(line: 33, column: 34, scope: !49)
!51 = !DILocation(line: 33, column: 43, scope: !49, atomGroup: 1, atomRank: 2)
!52 = !DILocation(line: 33, column: 27, scope: !49, atomGroup: 1, atomRank: 1)
!53 = distinct !DISubprogram(name: "cleans_up", scope: !1, file: !1, line: 34, type: !10, scopeLine: 34, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!54 = !DILocation(line: 14, column: 13, scope: !55, inlinedAt: !56)
!55 = distinct !DISubprogram(name: "Noisy", scope: !1, file: !1, line: 14, type: !10, scopeLine: 14, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!56 = distinct !DILocation(line: 35, column: 9, scope: !53)
!57 = !DILocation(line: 36, column: 10, scope: !53, atomGroup: 2, atomRank: 2)
!58 = !DILocation(line: 15, column: 14, scope: !13, inlinedAt: !59)
!59 = distinct !DILocation(line: 37, column: 1, scope: !53)
!60 = !DILocation(line: 37, column: 1, scope: !53, atomGroup: 2, atomRank: 1)
!61 = !DILocation(line: 37, column: 1, scope: !53)
!62 = !DILocation(line: 15, column: 14, scope: !13, inlinedAt: !63)
!63 = distinct !DILocation(line: 37, column: 1, scope: !53)
!64 = distinct !DISubprogram(name: "catches", scope: !1, file: !1, line: 38, type: !10, scopeLine: 38, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!65 = !DILocation(line: 14, column: 13, scope: !55, inlinedAt: !66)
!66 = distinct !DILocation(line: 35, column: 9, scope: !53, inlinedAt: !67)
!67 = distinct !DILocation(line: 40, column: 12, scope: !64)
!68 = !DILocation(line: 36, column: 10, scope: !53, inlinedAt: !67, atomGroup: 2, atomRank: 2)
!69 = !DILocation(line: 37, column: 1, scope: !53, inlinedAt: !67)
!70 = !DILocation(line: 15, column: 14, scope: !13, inlinedAt: !71)
!71 = distinct !DILocation(line: 37, column: 1, scope: !53, inlinedAt: !67)
!72 = !DILocation(line: 44, column: 1, scope: !64)
!73 = !DILocation(line: 41, column: 3, scope: !64)
!74 = !DILocation(line: 15, column: 14, scope: !13, inlinedAt: !75)
!75 = distinct !DILocation(line: 37, column: 1, scope: !53, inlinedAt: !67)
!76 = !DILocation(line: 37, column: 1, scope: !53, inlinedAt: !67, atomGroup: 2, atomRank: 1)
!77 = !DILocation(line: 41, column: 3, scope: !64, atomGroup: 2, atomRank: 2)
!78 = !DILocation(line: 42, column: 12, scope: !64, atomGroup: 3, atomRank: 2)
!79 = !DILocation(line: 43, column: 3, scope: !64)
!80 = !DILocation(line: 0, scope: !64)
!81 = !DILocation(line: 44, column: 1, scope: !64, atomGroup: 4, atomRank: 1)
!82 = !DISubprogram(name: "puts", scope: !1, file: !1, line: 2, type: !10, flags: DIFlagPrototyped, spFlags: DISPFlagOptimized)
!83 = distinct !DISubprogram(linkageName: "_GLOBAL__sub_I_classes.cpp", scope: !1, file: !1, type: !10, flags: DIFlagArtificial | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!84 = !DILocation(line: 14, column: 13, scope: !55, inlinedAt: !85)
!85 = distinct !DILocation(line: 17, column: 7, scope: !86, inlinedAt: !87)
!86 = distinct !DISubprogram(name: "__cxx_global_var_init", scope: !1, file: !1, type: !10, flags: DIFlagArtificial | DIFlagAllCallsDescribed, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!87 = distinct !DILocation(line: 0, scope: !83)
!88 = !DILocation(line: 0, scope: !86, inlinedAt: !87)
