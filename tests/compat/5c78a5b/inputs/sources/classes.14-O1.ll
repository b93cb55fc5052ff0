source_filename = "classes.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.Noisy = type { i8 }
%struct.Shape = type { i32 (...)** }
%struct.Square = type <{ %struct.Shape, i32, [4 x i8] }>
$_ZN5NoisyD2Ev = comdat any
$_ZN5ShapeD2Ev = comdat any
$_ZN6SquareD0Ev = comdat any
$_ZNK6Square4areaEv = comdat any
$_ZTV6Square = comdat any
$_ZTS6Square = comdat any
$_ZTS5Shape = comdat any
$_ZTI5Shape = comdat any
$_ZTI6Square = comdat any
@everywhere = dso_local global %struct.Noisy zeroinitializer, align 1
@__dso_handle = external hidden global i8
@_ZZ11on_the_heapiE5first.1 = internal unnamed_addr global i32 0, align 8
@_ZGVZ11on_the_heapiE5first = internal global i64 0, align 8
@_ZTIi = external constant i8*
@.str = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@_ZTV6Square = linkonce_odr dso_local unnamed_addr constant { [5 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i8* }* @_ZTI6Square to i8*), i8* bitcast (void (%struct.Shape*)* @_ZN5ShapeD2Ev to i8*), i8* bitcast (void (%struct.Square*)* @_ZN6SquareD0Ev to i8*), i8* bitcast (i32 (%struct.Square*)* @_ZNK6Square4areaEv to i8*)] }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global i8*
@_ZTS6Square = linkonce_odr dso_local constant [8 x i8] c"6Square\00", comdat, align 1
@_ZTVN10__cxxabiv117__class_type_infoE = external global i8*
@_ZTS5Shape = linkonce_odr dso_local constant [7 x i8] c"5Shape\00", comdat, align 1
@_ZTI5Shape = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @_ZTS5Shape, i32 0, i32 0) }, comdat, align 8
@_ZTI6Square = linkonce_odr dso_local constant { i8*, i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2) to i8*), i8* getelementptr inbounds ([8 x i8], [8 x i8]* @_ZTS6Square, i32 0, i32 0), i8* bitcast ({ i8*, i8* }* @_ZTI5Shape to i8*) }, comdat, align 8
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @_GLOBAL__sub_I_classes.cpp, i8* null }]
define linkonce_odr dso_local void @_ZN5NoisyD2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %this) unnamed_addr #0 comdat align 2 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
entry:
  %call = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0))
  ret void
}
declare i32 @__cxa_atexit(void (i8*)*, i8*, i8*) local_unnamed_addr #1
define dso_local noundef i32 @_Z7area_ofRK5Shape(%struct.Shape* noundef nonnull align 8 dereferenceable(8) %shape) local_unnamed_addr #2 {
entry:
  %0 = bitcast %struct.Shape* %shape to i32 (%struct.Shape*)***
  %vtable = load i32 (%struct.Shape*)**, i32 (%struct.Shape*)*** %0, align 8, !tbaa !4
  %vfn = getelementptr inbounds i32 (%struct.Shape*)*, i32 (%struct.Shape*)** %vtable, i64 2
  %1 = load i32 (%struct.Shape*)*, i32 (%struct.Shape*)** %vfn, align 8
  %call = call noundef i32 %1(%struct.Shape* noundef nonnull align 8 dereferenceable(8) %shape)
  %2 = icmp sgt i32 %call, 1
  %cond.i = select i1 %2, i32 %call, i32 1
  ret i32 %cond.i
}
define dso_local noundef i32 @_Z11on_the_heapi(i32 noundef %side) local_unnamed_addr #3 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
entry:
  %0 = load atomic i8, i8* bitcast (i64* @_ZGVZ11on_the_heapiE5first to i8*) acquire, align 8
  %guard.uninitialized = icmp eq i8 %0, 0
  br i1 %guard.uninitialized, label %init.check, label %init.end, !prof !7
init.check:
  %1 = call i32 @__cxa_guard_acquire(i64* nonnull @_ZGVZ11on_the_heapiE5first) #12
  %tobool.not = icmp eq i32 %1, 0
  br i1 %tobool.not, label %init.end, label %init
init:
  store i32 %side, i32* @_ZZ11on_the_heapiE5first.1, align 8, !tbaa !8
  call void @__cxa_guard_release(i64* nonnull @_ZGVZ11on_the_heapiE5first) #12
  br label %init.end
init.end:
  %call = call noalias noundef nonnull dereferenceable(16) i8* @_Znwm(i64 noundef 16) #13
  %2 = bitcast i8* %call to %struct.Square*
  %3 = getelementptr inbounds %struct.Square, %struct.Square* %2, i64 0, i32 0, i32 0
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*] }, { [5 x i8*] }* @_ZTV6Square, i64 0, inrange i32 0, i64 2) to i32 (...)**), i32 (...)*** %3, align 8, !tbaa !4
  %side2.i = getelementptr inbounds %struct.Square, %struct.Square* %2, i64 0, i32 1
  store i32 %side, i32* %side2.i, align 8, !tbaa !8
  %4 = getelementptr %struct.Square, %struct.Square* %2, i64 0, i32 0
  %mul.i = mul nsw i32 %side, %side
  %5 = icmp ugt i32 %mul.i, 1
  %cond.i.i = select i1 %5, i32 %mul.i, i32 1
  %6 = load i32, i32* @_ZZ11on_the_heapiE5first.1, align 8, !tbaa !8
  %7 = bitcast i8* %call to void (%struct.Shape*)***
  %vtable = load void (%struct.Shape*)**, void (%struct.Shape*)*** %7, align 8, !tbaa !4
  %vfn = getelementptr inbounds void (%struct.Shape*)*, void (%struct.Shape*)** %vtable, i64 1
  %8 = load void (%struct.Shape*)*, void (%struct.Shape*)** %vfn, align 8
  call void %8(%struct.Shape* noundef nonnull align 8 dereferenceable(8) %4) #12
  %add = add nsw i32 %6, %cond.i.i
  ret i32 %add
}
declare i32 @__cxa_guard_acquire(i64*) local_unnamed_addr #1
declare i32 @__gxx_personality_v0(...)
define linkonce_odr dso_local void @_ZN5ShapeD2Ev(%struct.Shape* noundef nonnull align 8 dereferenceable(8) %this) unnamed_addr #0 comdat align 2 {
entry:
  ret void
}
declare void @__cxa_guard_release(i64*) local_unnamed_addr #1
declare noundef nonnull i8* @_Znwm(i64 noundef) local_unnamed_addr #4
declare void @_ZdlPv(i8* noundef) local_unnamed_addr #5
define dso_local noundef i32 @_Z5halvei(i32 noundef %n) local_unnamed_addr #6 {
entry:
  %and = and i32 %n, 1
  %tobool.not = icmp eq i32 %and, 0
  br i1 %tobool.not, label %if.end, label %if.then
if.then:
  %exception = call i8* @__cxa_allocate_exception(i64 4) #12
  %0 = bitcast i8* %exception to i32*
  store i32 %n, i32* %0, align 16, !tbaa !12
  call void @__cxa_throw(i8* %exception, i8* bitcast (i8** @_ZTIi to i8*), i8* null) #14
  unreachable
if.end:
  %div = sdiv i32 %n, 2
  ret i32 %div
}
declare i8* @__cxa_allocate_exception(i64) local_unnamed_addr
declare void @__cxa_throw(i8*, i8*, i8*) local_unnamed_addr
define dso_local noundef i32 @_Z12passes_it_oni(i32 noundef %n) local_unnamed_addr #2 {
entry:
  %call = call noundef i32 @_Z5halvei(i32 noundef %n), !range !13
  %add = add nsw i32 %call, 1
  ret i32 %add
}
define dso_local noundef i32 @_Z9cleans_upi(i32 noundef %n) local_unnamed_addr #3 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
entry:
  %call.i = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0))
  %call = invoke noundef i32 @_Z5halvei(i32 noundef %n)
          to label %invoke.cont unwind label %lpad, !range !13
invoke.cont:
  %call.i2 = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0)) #12
  ret i32 %call
lpad:
  %0 = landingpad { i8*, i32 }
          cleanup
  %call.i3 = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0)) #12
  resume { i8*, i32 } %0
}
define dso_local noundef i32 @_Z7catchesi(i32 noundef %n) local_unnamed_addr #3 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
entry:
  %call.i.i = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0))
  %call.i = invoke noundef i32 @_Z5halvei(i32 noundef %n)
          to label %_Z9cleans_upi.exit unwind label %lpad.i, !range !13
lpad.i:
  %0 = landingpad { i8*, i32 }
          cleanup
          catch i8* bitcast (i8** @_ZTIi to i8*)
  %call.i3.i = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0)) #12
  %1 = extractvalue { i8*, i32 } %0, 1
  %2 = call i32 @llvm.eh.typeid.for(i8* bitcast (i8** @_ZTIi to i8*)) #12
  %matches = icmp eq i32 %1, %2
  br i1 %matches, label %catch, label %eh.resume
_Z9cleans_upi.exit:
  %call.i2.i = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i64 0, i64 0)) #12
  br label %return
catch:
  %3 = extractvalue { i8*, i32 } %0, 0
  %4 = call i8* @__cxa_begin_catch(i8* %3) #12
  %5 = bitcast i8* %4 to i32*
  %6 = load i32, i32* %5, align 4, !tbaa !12
  %sub = sub nsw i32 0, %6
  call void @__cxa_end_catch() #12
  br label %return
return:
  %retval.0 = phi i32 [ %sub, %catch ], [ %call.i, %_Z9cleans_upi.exit ]
  ret i32 %retval.0
eh.resume:
  resume { i8*, i32 } %0
}
declare i32 @llvm.eh.typeid.for(i8*) #7
declare i8* @__cxa_begin_catch(i8*) local_unnamed_addr
declare void @__cxa_end_catch() local_unnamed_addr
declare noundef i32 @puts(i8* nocapture noundef readonly) local_unnamed_addr #8
define linkonce_odr dso_local void @_ZN6SquareD0Ev(%struct.Square* noundef nonnull align 8 dereferenceable(12) %this) unnamed_addr #9 comdat align 2 {
entry:
  %0 = bitcast %struct.Square* %this to i8*
  call void @_ZdlPv(i8* noundef %0) #15
  ret void
}
define linkonce_odr dso_local noundef i32 @_ZNK6Square4areaEv(%struct.Square* noundef nonnull align 8 dereferenceable(12) %this) unnamed_addr #10 comdat align 2 {
entry:
  %side = getelementptr inbounds %struct.Square, %struct.Square* %this, i64 0, i32 1
  %0 = load i32, i32* %side, align 8, !tbaa !8
  %mul = mul nsw i32 %0, %0
  ret i32 %mul
}
define internal void @_GLOBAL__sub_I_classes.cpp() #11 section ".text.startup" {
entry:
  %call.i.i = call i32 @puts(i8* noundef nonnull dereferenceable(1) getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i64 0, i64 0)) #12
  %0 = call i32 @__cxa_atexit(void (i8*)* bitcast (void (%struct.Noisy*)* @_ZN5NoisyD2Ev to void (i8*)*), i8* getelementptr inbounds (%struct.Noisy, %struct.Noisy* @everywhere, i64 0, i32 0), i8* nonnull @__dso_handle) #12
  ret void
}
attributes #0 = { nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nofree nounwind }
attributes #2 = { mustprogress uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nobuiltin allocsize(0) "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nobuiltin nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { mustprogress noinline uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #7 = { nofree nosync nounwind readnone }
attributes #8 = { nofree nounwind "frame-pointer"="none" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { inlinehint nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { mustprogress nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #11 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #12 = { nounwind }
attributes #13 = { builtin allocsize(0) }
attributes #14 = { noreturn }
attributes #15 = { builtin nounwind }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"vtable pointer", !6, i64 0}
!6 = !{!"Simple C++ TBAA"}
!7 = !{!"branch_weights", i32 1, i32 1048575}
!8 = !{!9, !10, i64 8}
!9 = !{!"_ZTS6Square", !10, i64 8}
!10 = !{!"int", !11, i64 0}
!11 = !{!"omnipotent char", !6, i64 0}
!12 = !{!10, !10, i64 0}
!13 = !{i32 -1073741824, i32 1073741824}
