source_filename = "classes.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.Noisy = type { i8 }
$_ZN5NoisyD2Ev = comdat any
@everywhere = dso_local global %struct.Noisy zeroinitializer, align 1
@__dso_handle = external hidden global i8
@_ZZ11on_the_heapiE5first.1 = internal unnamed_addr global i32 0, align 8
@_ZGVZ11on_the_heapiE5first = internal global i64 0, align 8
@_ZTIi = external constant ptr
@.str = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @_GLOBAL__sub_I_classes.cpp, ptr null }]
define linkonce_odr dso_local void @_ZN5NoisyD2Ev(ptr noundef nonnull align 1 dereferenceable(1) %0) unnamed_addr #0 comdat align 2 personality ptr @__gxx_personality_v0 {
  %2 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.1)
  ret void
}
declare i32 @__cxa_atexit(ptr, ptr, ptr) local_unnamed_addr #1
define dso_local noundef range(i32 1, -2147483648) i32 @_Z7area_ofRK5Shape(ptr noundef nonnull align 8 dereferenceable(8) %0) local_unnamed_addr #2 {
  %2 = load ptr, ptr %0, align 8, !tbaa !8
  %3 = getelementptr inbounds nuw i8, ptr %2, i64 16
  %4 = load ptr, ptr %3, align 8
  %5 = tail call noundef i32 %4(ptr noundef nonnull align 8 dereferenceable(8) %0)
  %6 = tail call noundef i32 @llvm.smax.i32(i32 %5, i32 1)
  ret i32 %6
}
define dso_local noundef range(i32 -2147483647, -2147483648) i32 @_Z11on_the_heapi(i32 noundef %0) local_unnamed_addr #3 personality ptr @__gxx_personality_v0 {
  %2 = load atomic i8, ptr @_ZGVZ11on_the_heapiE5first acquire, align 8
  %3 = icmp eq i8 %2, 0
  br i1 %3, label %4, label %8, !prof !10
4:
  %5 = tail call i32 @__cxa_guard_acquire(ptr nonnull @_ZGVZ11on_the_heapiE5first) #10
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %8, label %7
7:
  store i32 %0, ptr @_ZZ11on_the_heapiE5first.1, align 8, !tbaa !11
  tail call void @__cxa_guard_release(ptr nonnull @_ZGVZ11on_the_heapiE5first) #10
  br label %8
8:
  %9 = mul nsw i32 %0, %0
  %10 = tail call noundef range(i32 1, -2147483648) i32 @llvm.smax.i32(i32 %9, i32 1)
  %11 = load i32, ptr @_ZZ11on_the_heapiE5first.1, align 8, !tbaa !11
  %12 = add nsw i32 %11, %10
  ret i32 %12
}
declare i32 @__cxa_guard_acquire(ptr) local_unnamed_addr #1
declare i32 @__gxx_personality_v0(...)
declare void @__cxa_guard_release(ptr) local_unnamed_addr #1
define dso_local noundef range(i32 -1073741824, 1073741824) i32 @_Z5halvei(i32 noundef %0) local_unnamed_addr #4 {
  %2 = and i32 %0, 1
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %6, label %4
4:
  %5 = tail call ptr @__cxa_allocate_exception(i64 4) #10
  store i32 %0, ptr %5, align 16, !tbaa !4
  tail call void @__cxa_throw(ptr nonnull %5, ptr nonnull @_ZTIi, ptr null) #11
  unreachable
6:
  %7 = ashr exact i32 %0, 1
  ret i32 %7
}
declare ptr @__cxa_allocate_exception(i64) local_unnamed_addr
declare void @__cxa_throw(ptr, ptr, ptr) local_unnamed_addr #5
define dso_local noundef range(i32 -1073741823, 1073741825) i32 @_Z12passes_it_oni(i32 noundef %0) local_unnamed_addr #2 {
  %2 = tail call noundef i32 @_Z5halvei(i32 noundef %0)
  %3 = add nsw i32 %2, 1
  ret i32 %3
}
define dso_local noundef range(i32 -1073741824, 1073741824) i32 @_Z9cleans_upi(i32 noundef %0) local_unnamed_addr #2 personality ptr @__gxx_personality_v0 {
  %2 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str)
  %3 = invoke noundef i32 @_Z5halvei(i32 noundef %0)
          to label %4 unwind label %6
4:
  %5 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.1)
  ret i32 %3
6:
  %7 = landingpad { ptr, i32 }
          cleanup
  %8 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.1)
  resume { ptr, i32 } %7
}
define dso_local noundef range(i32 -2147483647, -2147483648) i32 @_Z7catchesi(i32 noundef %0) local_unnamed_addr #2 personality ptr @__gxx_personality_v0 {
  %2 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str)
  %3 = invoke noundef i32 @_Z5halvei(i32 noundef %0)
          to label %10 unwind label %4
4:
  %5 = landingpad { ptr, i32 }
          cleanup
          catch ptr @_ZTIi
  %6 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.1)
  %7 = extractvalue { ptr, i32 } %5, 1
  %8 = tail call i32 @llvm.eh.typeid.for.p0(ptr nonnull @_ZTIi) #10
  %9 = icmp eq i32 %7, %8
  br i1 %9, label %12, label %19
10:
  %11 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str.1)
  br label %17
12:
  %13 = extractvalue { ptr, i32 } %5, 0
  %14 = tail call ptr @__cxa_begin_catch(ptr %13) #10
  %15 = load i32, ptr %14, align 4, !tbaa !4
  %16 = sub nsw i32 0, %15
  tail call void @__cxa_end_catch() #10
  br label %17
17:
  %18 = phi i32 [ %16, %12 ], [ %3, %10 ]
  ret i32 %18
19:
  resume { ptr, i32 } %5
}
declare i32 @llvm.eh.typeid.for.p0(ptr) #6
declare ptr @__cxa_begin_catch(ptr) local_unnamed_addr
declare void @__cxa_end_catch() local_unnamed_addr
declare noundef i32 @puts(ptr noundef readonly captures(none)) local_unnamed_addr #7
define internal void @_GLOBAL__sub_I_classes.cpp() #8 section ".text.startup" {
  %1 = tail call i32 @puts(ptr noundef nonnull dereferenceable(1) @.str)
  %2 = tail call i32 @__cxa_atexit(ptr nonnull @_ZN5NoisyD2Ev, ptr nonnull @everywhere, ptr nonnull @__dso_handle) #10
  ret void
}
declare i32 @llvm.smax.i32(i32, i32) #9
attributes #0 = { mustprogress nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind }
attributes #2 = { mustprogress uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { mustprogress nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { mustprogress noinline uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { cold noreturn }
attributes #6 = { nofree nosync nounwind memory(none) }
attributes #7 = { nofree nounwind "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #8 = { nofree nounwind uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #10 = { nounwind }
attributes #11 = { noreturn }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C++ TBAA"}
!8 = !{!9, !9, i64 0}
!9 = !{!"vtable pointer", !7, i64 0}
!10 = !{!"branch_weights", i32 1, i32 1048575}
!11 = !{!12, !5, i64 8}
!12 = !{!"_ZTS6Square", !13, i64 0, !5, i64 8}
!13 = !{!"_ZTS5Shape"}
