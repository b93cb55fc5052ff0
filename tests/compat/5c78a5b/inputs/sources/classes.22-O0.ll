source_filename = "classes.cpp"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
%struct.Noisy = type { i8 }
%struct.Square = type <{ %struct.Shape, i32, [4 x i8] }>
%struct.Shape = type { ptr }
$_ZN5NoisyC2Ev = comdat any
$_ZN5NoisyD2Ev = comdat any
$_Z6largerIiET_S0_S0_ = comdat any
$_ZN6SquareC2Ei = comdat any
$_ZN6SquareD2Ev = comdat any
$__clang_call_terminate = comdat any
$_ZN5ShapeC2Ev = comdat any
$_ZN6SquareD0Ev = comdat any
$_ZNK6Square4areaEv = comdat any
$_ZN5ShapeD2Ev = comdat any
$_ZN5ShapeD0Ev = comdat any
$_ZTV6Square = comdat any
$_ZTI6Square = comdat any
$_ZTS6Square = comdat any
$_ZTI5Shape = comdat any
$_ZTS5Shape = comdat any
$_ZTV5Shape = comdat any
@everywhere = dso_local global %struct.Noisy zeroinitializer, align 1
@__dso_handle = external hidden global i8
@_ZZ11on_the_heapiE5first = internal global %struct.Square zeroinitializer, align 8
@_ZGVZ11on_the_heapiE5first = internal global i64 0, align 8
@_ZTIi = external constant ptr
@.str = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@_ZTV6Square = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTI6Square, ptr @_ZN6SquareD2Ev, ptr @_ZN6SquareD0Ev, ptr @_ZNK6Square4areaEv] }, comdat, align 8
@_ZTI6Square = linkonce_odr dso_local constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i64 2), ptr @_ZTS6Square, ptr @_ZTI5Shape }, comdat, align 8
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global [0 x ptr]
@_ZTS6Square = linkonce_odr dso_local constant [8 x i8] c"6Square\00", comdat, align 1
@_ZTI5Shape = linkonce_odr dso_local constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i64 2), ptr @_ZTS5Shape }, comdat, align 8
@_ZTVN10__cxxabiv117__class_type_infoE = external global [0 x ptr]
@_ZTS5Shape = linkonce_odr dso_local constant [7 x i8] c"5Shape\00", comdat, align 1
@_ZTV5Shape = linkonce_odr dso_local unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTI5Shape, ptr @_ZN5ShapeD2Ev, ptr @_ZN5ShapeD0Ev, ptr @__cxa_pure_virtual] }, comdat, align 8
@llvm.global_ctors = appending global [1 x { i32, ptr, ptr }] [{ i32, ptr, ptr } { i32 65535, ptr @_GLOBAL__sub_I_classes.cpp, ptr null }]
define internal void @__cxx_global_var_init() #0 section ".text.startup" {
entry:
  call void @_ZN5NoisyC2Ev(ptr noundef nonnull align 1 dereferenceable(1) @everywhere)
  %0 = call i32 @__cxa_atexit(ptr @_ZN5NoisyD2Ev, ptr @everywhere, ptr @__dso_handle) #3
  ret void
}
define linkonce_odr dso_local void @_ZN5NoisyC2Ev(ptr noundef nonnull align 1 dereferenceable(1) %this) unnamed_addr #1 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  %call = call i32 @puts(ptr noundef @.str)
  ret void
}
define linkonce_odr dso_local void @_ZN5NoisyD2Ev(ptr noundef nonnull align 1 dereferenceable(1) %this) unnamed_addr #2 comdat align 2 personality ptr @__gxx_personality_v0 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  %call = invoke i32 @puts(ptr noundef @.str.1)
          to label %invoke.cont unwind label %terminate.lpad
invoke.cont:
  ret void
terminate.lpad:
  %0 = landingpad { ptr, i32 }
          catch ptr null
  %1 = extractvalue { ptr, i32 } %0, 0
  call void @__clang_call_terminate(ptr %1) #10
  unreachable
}
declare i32 @__cxa_atexit(ptr, ptr, ptr) #3
define dso_local noundef i32 @_Z7area_ofRK5Shape(ptr noundef nonnull align 8 dereferenceable(8) %shape) #1 {
entry:
  %shape.addr = alloca ptr, align 8
  store ptr %shape, ptr %shape.addr, align 8
  %0 = load ptr, ptr %shape.addr, align 8, !nonnull !5, !align !6
  %vtable = load ptr, ptr %0, align 8
  %vfn = getelementptr inbounds ptr, ptr %vtable, i64 2
  %1 = load ptr, ptr %vfn, align 8
  %call = call noundef i32 %1(ptr noundef nonnull align 8 dereferenceable(8) %0)
  %call1 = call noundef i32 @_Z6largerIiET_S0_S0_(i32 noundef %call, i32 noundef 1)
  ret i32 %call1
}
define linkonce_odr dso_local noundef i32 @_Z6largerIiET_S0_S0_(i32 noundef %a, i32 noundef %b) #2 comdat {
entry:
  %a.addr = alloca i32, align 4
  %b.addr = alloca i32, align 4
  store i32 %a, ptr %a.addr, align 4
  store i32 %b, ptr %b.addr, align 4
  %0 = load i32, ptr %a.addr, align 4
  %1 = load i32, ptr %b.addr, align 4
  %cmp = icmp slt i32 %0, %1
  br i1 %cmp, label %cond.true, label %cond.false
cond.true:
  %2 = load i32, ptr %b.addr, align 4
  br label %cond.end
cond.false:
  %3 = load i32, ptr %a.addr, align 4
  br label %cond.end
cond.end:
  %cond = phi i32 [ %2, %cond.true ], [ %3, %cond.false ]
  ret i32 %cond
}
define dso_local noundef i32 @_Z11on_the_heapi(i32 noundef %side) #1 personality ptr @__gxx_personality_v0 {
entry:
  %side.addr = alloca i32, align 4
  %exn.slot = alloca ptr, align 8
  %ehselector.slot = alloca i32, align 4
  %shape = alloca ptr, align 8
  %area = alloca i32, align 4
  store i32 %side, ptr %side.addr, align 4
  %0 = load atomic i8, ptr @_ZGVZ11on_the_heapiE5first acquire, align 8
  %guard.uninitialized = icmp eq i8 %0, 0
  br i1 %guard.uninitialized, label %init.check, label %init.end, !prof !7
init.check:
  %1 = call i32 @__cxa_guard_acquire(ptr @_ZGVZ11on_the_heapiE5first) #3
  %tobool = icmp ne i32 %1, 0
  br i1 %tobool, label %init, label %init.end
init:
  %2 = load i32, ptr %side.addr, align 4
  invoke void @_ZN6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(12) @_ZZ11on_the_heapiE5first, i32 noundef %2)
          to label %invoke.cont unwind label %lpad
invoke.cont:
  %3 = call i32 @__cxa_atexit(ptr @_ZN6SquareD2Ev, ptr @_ZZ11on_the_heapiE5first, ptr @__dso_handle) #3
  call void @__cxa_guard_release(ptr @_ZGVZ11on_the_heapiE5first) #3
  br label %init.end
init.end:
  %call = call noalias noundef nonnull ptr @_Znwm(i64 noundef 16) #11
  %4 = load i32, ptr %side.addr, align 4
  invoke void @_ZN6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(12) %call, i32 noundef %4)
          to label %invoke.cont2 unwind label %lpad1
invoke.cont2:
  store ptr %call, ptr %shape, align 8
  %5 = load ptr, ptr %shape, align 8
  %call3 = call noundef i32 @_Z7area_ofRK5Shape(ptr noundef nonnull align 8 dereferenceable(8) %5)
  %6 = load i32, ptr getelementptr inbounds nuw (%struct.Square, ptr @_ZZ11on_the_heapiE5first, i32 0, i32 1), align 8
  %add = add nsw i32 %call3, %6
  store i32 %add, ptr %area, align 4
  %7 = load ptr, ptr %shape, align 8
  %isnull = icmp eq ptr %7, null
  br i1 %isnull, label %delete.end, label %delete.notnull
delete.notnull:
  %vtable = load ptr, ptr %7, align 8
  %vfn = getelementptr inbounds ptr, ptr %vtable, i64 1
  %8 = load ptr, ptr %vfn, align 8
  call void %8(ptr noundef nonnull align 8 dereferenceable(8) %7) #3
  br label %delete.end
delete.end:
  %9 = load i32, ptr %area, align 4
  ret i32 %9
lpad:
  %10 = landingpad { ptr, i32 }
          cleanup
  %11 = extractvalue { ptr, i32 } %10, 0
  store ptr %11, ptr %exn.slot, align 8
  %12 = extractvalue { ptr, i32 } %10, 1
  store i32 %12, ptr %ehselector.slot, align 4
  call void @__cxa_guard_abort(ptr @_ZGVZ11on_the_heapiE5first) #3
  br label %eh.resume
lpad1:
  %13 = landingpad { ptr, i32 }
          cleanup
  %14 = extractvalue { ptr, i32 } %13, 0
  store ptr %14, ptr %exn.slot, align 8
  %15 = extractvalue { ptr, i32 } %13, 1
  store i32 %15, ptr %ehselector.slot, align 4
  call void @_ZdlPvm(ptr noundef %call, i64 noundef 16) #12
  br label %eh.resume
eh.resume:
  %exn = load ptr, ptr %exn.slot, align 8
  %sel = load i32, ptr %ehselector.slot, align 4
  %lpad.val = insertvalue { ptr, i32 } poison, ptr %exn, 0
  %lpad.val4 = insertvalue { ptr, i32 } %lpad.val, i32 %sel, 1
  resume { ptr, i32 } %lpad.val4
}
declare i32 @__cxa_guard_acquire(ptr) #3
define linkonce_odr dso_local void @_ZN6SquareC2Ei(ptr noundef nonnull align 8 dereferenceable(12) %this, i32 noundef %side) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  %side.addr = alloca i32, align 4
  store ptr %this, ptr %this.addr, align 8
  store i32 %side, ptr %side.addr, align 4
  %this1 = load ptr, ptr %this.addr, align 8
  call void @_ZN5ShapeC2Ev(ptr noundef nonnull align 8 dereferenceable(8) %this1) #3
  store ptr getelementptr inbounds inrange(-16, 24) ({ [5 x ptr] }, ptr @_ZTV6Square, i32 0, i32 0, i32 2), ptr %this1, align 8
  %side2 = getelementptr inbounds nuw %struct.Square, ptr %this1, i32 0, i32 1
  %0 = load i32, ptr %side.addr, align 4
  store i32 %0, ptr %side2, align 8
  ret void
}
declare i32 @__gxx_personality_v0(...)
define linkonce_odr dso_local void @_ZN6SquareD2Ev(ptr noundef nonnull align 8 dereferenceable(12) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  call void @_ZN5ShapeD2Ev(ptr noundef nonnull align 8 dereferenceable(8) %this1) #3
  ret void
}
declare void @__cxa_guard_abort(ptr) #3
declare void @__cxa_guard_release(ptr) #3
declare noundef nonnull ptr @_Znwm(i64 noundef) #4
declare void @_ZdlPvm(ptr noundef, i64 noundef) #5
define dso_local noundef i32 @_Z5halvei(i32 noundef %n) #1 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %and = and i32 %0, 1
  %tobool = icmp ne i32 %and, 0
  br i1 %tobool, label %if.then, label %if.end
if.then:
  %exception = call ptr @__cxa_allocate_exception(i64 4) #3
  %1 = load i32, ptr %n.addr, align 4
  store i32 %1, ptr %exception, align 16
  call void @__cxa_throw(ptr %exception, ptr @_ZTIi, ptr null) #13
  unreachable
if.end:
  %2 = load i32, ptr %n.addr, align 4
  %div = sdiv i32 %2, 2
  ret i32 %div
}
declare ptr @__cxa_allocate_exception(i64)
declare void @__cxa_throw(ptr, ptr, ptr)
define dso_local noundef i32 @_Z12passes_it_oni(i32 noundef %n) #1 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %call = call noundef i32 @_Z5halvei(i32 noundef %0)
  %add = add nsw i32 %call, 1
  ret i32 %add
}
define dso_local noundef i32 @_Z9cleans_upi(i32 noundef %n) #1 personality ptr @__gxx_personality_v0 {
entry:
  %n.addr = alloca i32, align 4
  %noisy = alloca %struct.Noisy, align 1
  %exn.slot = alloca ptr, align 8
  %ehselector.slot = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  call void @_ZN5NoisyC2Ev(ptr noundef nonnull align 1 dereferenceable(1) %noisy)
  %0 = load i32, ptr %n.addr, align 4
  %call = invoke noundef i32 @_Z5halvei(i32 noundef %0)
          to label %invoke.cont unwind label %lpad
invoke.cont:
  call void @_ZN5NoisyD2Ev(ptr noundef nonnull align 1 dereferenceable(1) %noisy) #3
  ret i32 %call
lpad:
  %1 = landingpad { ptr, i32 }
          cleanup
  %2 = extractvalue { ptr, i32 } %1, 0
  store ptr %2, ptr %exn.slot, align 8
  %3 = extractvalue { ptr, i32 } %1, 1
  store i32 %3, ptr %ehselector.slot, align 4
  call void @_ZN5NoisyD2Ev(ptr noundef nonnull align 1 dereferenceable(1) %noisy) #3
  br label %eh.resume
eh.resume:
  %exn = load ptr, ptr %exn.slot, align 8
  %sel = load i32, ptr %ehselector.slot, align 4
  %lpad.val = insertvalue { ptr, i32 } poison, ptr %exn, 0
  %lpad.val1 = insertvalue { ptr, i32 } %lpad.val, i32 %sel, 1
  resume { ptr, i32 } %lpad.val1
}
define dso_local noundef i32 @_Z7catchesi(i32 noundef %n) #1 personality ptr @__gxx_personality_v0 {
entry:
  %retval = alloca i32, align 4
  %n.addr = alloca i32, align 4
  %exn.slot = alloca ptr, align 8
  %ehselector.slot = alloca i32, align 4
  %odd = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
  %0 = load i32, ptr %n.addr, align 4
  %call = invoke noundef i32 @_Z9cleans_upi(i32 noundef %0)
          to label %invoke.cont unwind label %lpad
invoke.cont:
  store i32 %call, ptr %retval, align 4
  br label %return
lpad:
  %1 = landingpad { ptr, i32 }
          catch ptr @_ZTIi
  %2 = extractvalue { ptr, i32 } %1, 0
  store ptr %2, ptr %exn.slot, align 8
  %3 = extractvalue { ptr, i32 } %1, 1
  store i32 %3, ptr %ehselector.slot, align 4
  br label %catch.dispatch
catch.dispatch:
  %sel = load i32, ptr %ehselector.slot, align 4
  %4 = call i32 @llvm.eh.typeid.for.p0(ptr @_ZTIi) #3
  %matches = icmp eq i32 %sel, %4
  br i1 %matches, label %catch, label %eh.resume
catch:
  %exn = load ptr, ptr %exn.slot, align 8
  %5 = call ptr @__cxa_begin_catch(ptr %exn) #3
  %6 = load i32, ptr %5, align 4
  store i32 %6, ptr %odd, align 4
  %7 = load i32, ptr %odd, align 4
  %sub = sub nsw i32 0, %7
  store i32 %sub, ptr %retval, align 4
  call void @__cxa_end_catch() #3
  br label %return
try.cont:                                         ; No predecessors!
  call void @llvm.trap()
  unreachable
return:
  %8 = load i32, ptr %retval, align 4
  ret i32 %8
eh.resume:
  %exn1 = load ptr, ptr %exn.slot, align 8
  %sel2 = load i32, ptr %ehselector.slot, align 4
  %lpad.val = insertvalue { ptr, i32 } poison, ptr %exn1, 0
  %lpad.val3 = insertvalue { ptr, i32 } %lpad.val, i32 %sel2, 1
  resume { ptr, i32 } %lpad.val3
}
declare i32 @llvm.eh.typeid.for.p0(ptr) #6
declare ptr @__cxa_begin_catch(ptr)
declare void @__cxa_end_catch()
declare void @llvm.trap() #7
declare i32 @puts(ptr noundef) #8
define linkonce_odr hidden void @__clang_call_terminate(ptr noundef %0) #9 comdat {
  %2 = call ptr @__cxa_begin_catch(ptr %0) #3
  call void @_ZSt9terminatev() #10
  unreachable
}
declare void @_ZSt9terminatev()
define linkonce_odr dso_local void @_ZN5ShapeC2Ev(ptr noundef nonnull align 8 dereferenceable(8) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  store ptr getelementptr inbounds inrange(-16, 24) ({ [5 x ptr] }, ptr @_ZTV5Shape, i32 0, i32 0, i32 2), ptr %this1, align 8
  ret void
}
define linkonce_odr dso_local void @_ZN6SquareD0Ev(ptr noundef nonnull align 8 dereferenceable(12) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  call void @_ZN6SquareD2Ev(ptr noundef nonnull align 8 dereferenceable(12) %this1) #3
  call void @_ZdlPvm(ptr noundef %this1, i64 noundef 16) #12
  ret void
}
define linkonce_odr dso_local noundef i32 @_ZNK6Square4areaEv(ptr noundef nonnull align 8 dereferenceable(12) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  %side = getelementptr inbounds nuw %struct.Square, ptr %this1, i32 0, i32 1
  %0 = load i32, ptr %side, align 8
  %side2 = getelementptr inbounds nuw %struct.Square, ptr %this1, i32 0, i32 1
  %1 = load i32, ptr %side2, align 8
  %mul = mul nsw i32 %0, %1
  ret i32 %mul
}
define linkonce_odr dso_local void @_ZN5ShapeD2Ev(ptr noundef nonnull align 8 dereferenceable(8) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  ret void
}
define linkonce_odr dso_local void @_ZN5ShapeD0Ev(ptr noundef nonnull align 8 dereferenceable(8) %this) unnamed_addr #2 comdat align 2 {
entry:
  %this.addr = alloca ptr, align 8
  store ptr %this, ptr %this.addr, align 8
  %this1 = load ptr, ptr %this.addr, align 8
  call void @llvm.trap() #10
  unreachable
}
declare void @__cxa_pure_virtual() unnamed_addr
define internal void @_GLOBAL__sub_I_classes.cpp() #0 section ".text.startup" {
entry:
  call void @__cxx_global_var_init()
  ret void
}
attributes #0 = { noinline uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { mustprogress noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { mustprogress noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { nobuiltin allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #5 = { nobuiltin nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #6 = { nounwind memory(none) }
attributes #7 = { cold noreturn nounwind memory(inaccessiblemem: write) }
attributes #8 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #9 = { noinline noreturn nounwind uwtable "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #10 = { noreturn nounwind }
attributes #11 = { builtin allocsize(0) }
attributes #12 = { builtin nounwind }
attributes #13 = { noreturn }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = !{}
!6 = !{i64 8}
!7 = !{!"branch_weights", i32 1, i32 1048575}
