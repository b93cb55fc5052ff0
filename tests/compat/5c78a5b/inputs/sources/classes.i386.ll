source_filename = "classes.cpp"
target datalayout = "e-m:e-p:32:32-p270:32:32-p271:32:32-p272:64:64-f64:32:64-f80:32-n8:16:32-S128"
target triple = "i386-unknown-linux-gnu"
%struct.Noisy = type { i8 }
%struct.Square = type { %struct.Shape, i32 }
%struct.Shape = type { i32 (...)** }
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
$_ZTS6Square = comdat any
$_ZTS5Shape = comdat any
$_ZTI5Shape = comdat any
$_ZTI6Square = comdat any
$_ZTV5Shape = comdat any
@everywhere = dso_local global %struct.Noisy zeroinitializer, align 1
@__dso_handle = external hidden global i8
@_ZZ11on_the_heapiE5first = internal global %struct.Square zeroinitializer, align 4
@_ZGVZ11on_the_heapiE5first = internal global i64 0, align 4
@_ZTIi = external constant i8*
@.str = private unnamed_addr constant [3 x i8] c"in\00", align 1
@.str.1 = private unnamed_addr constant [4 x i8] c"out\00", align 1
@_ZTV6Square = linkonce_odr dso_local unnamed_addr constant { [5 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8*, i8* }* @_ZTI6Square to i8*), i8* bitcast (void (%struct.Square*)* @_ZN6SquareD2Ev to i8*), i8* bitcast (void (%struct.Square*)* @_ZN6SquareD0Ev to i8*), i8* bitcast (i32 (%struct.Square*)* @_ZNK6Square4areaEv to i8*)] }, comdat, align 4
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global i8*
@_ZTS6Square = linkonce_odr dso_local constant [8 x i8] c"6Square\00", comdat, align 1
@_ZTVN10__cxxabiv117__class_type_infoE = external global i8*
@_ZTS5Shape = linkonce_odr dso_local constant [7 x i8] c"5Shape\00", comdat, align 1
@_ZTI5Shape = linkonce_odr dso_local constant { i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv117__class_type_infoE, i32 2) to i8*), i8* getelementptr inbounds ([7 x i8], [7 x i8]* @_ZTS5Shape, i32 0, i32 0) }, comdat, align 4
@_ZTI6Square = linkonce_odr dso_local constant { i8*, i8*, i8* } { i8* bitcast (i8** getelementptr inbounds (i8*, i8** @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2) to i8*), i8* getelementptr inbounds ([8 x i8], [8 x i8]* @_ZTS6Square, i32 0, i32 0), i8* bitcast ({ i8*, i8* }* @_ZTI5Shape to i8*) }, comdat, align 4
@_ZTV5Shape = linkonce_odr dso_local unnamed_addr constant { [5 x i8*] } { [5 x i8*] [i8* null, i8* bitcast ({ i8*, i8* }* @_ZTI5Shape to i8*), i8* bitcast (void (%struct.Shape*)* @_ZN5ShapeD2Ev to i8*), i8* bitcast (void (%struct.Shape*)* @_ZN5ShapeD0Ev to i8*), i8* bitcast (void ()* @__cxa_pure_virtual to i8*)] }, comdat, align 4
@llvm.global_ctors = appending global [1 x { i32, void ()*, i8* }] [{ i32, void ()*, i8* } { i32 65535, void ()* @_GLOBAL__sub_I_classes.cpp, i8* null }]
define internal void @__cxx_global_var_init() #0 section ".text.startup" {
  call void @_ZN5NoisyC2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) @everywhere)
  %1 = call i32 @__cxa_atexit(void (i8*)* bitcast (void (%struct.Noisy*)* @_ZN5NoisyD2Ev to void (i8*)*), i8* getelementptr inbounds (%struct.Noisy, %struct.Noisy* @everywhere, i32 0, i32 0), i8* @__dso_handle) #3
  ret void
}
define linkonce_odr dso_local void @_ZN5NoisyC2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %0) unnamed_addr #1 comdat align 2 {
  %2 = alloca %struct.Noisy*, align 4
  store %struct.Noisy* %0, %struct.Noisy** %2, align 4
  %3 = load %struct.Noisy*, %struct.Noisy** %2, align 4
  %4 = call i32 @puts(i8* noundef getelementptr inbounds ([3 x i8], [3 x i8]* @.str, i32 0, i32 0))
  ret void
}
define linkonce_odr dso_local void @_ZN5NoisyD2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %0) unnamed_addr #2 comdat align 2 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
  %2 = alloca %struct.Noisy*, align 4
  store %struct.Noisy* %0, %struct.Noisy** %2, align 4
  %3 = load %struct.Noisy*, %struct.Noisy** %2, align 4
  %4 = invoke i32 @puts(i8* noundef getelementptr inbounds ([4 x i8], [4 x i8]* @.str.1, i32 0, i32 0))
          to label %5 unwind label %6
5:
  ret void
6:
  %7 = landingpad { i8*, i32 }
          catch i8* null
  %8 = extractvalue { i8*, i32 } %7, 0
  call void @__clang_call_terminate(i8* %8) #12
  unreachable
}
declare i32 @__cxa_atexit(void (i8*)*, i8*, i8*) #3
define dso_local noundef i32 @_Z7area_ofRK5Shape(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %0) #4 {
  %2 = alloca %struct.Shape*, align 4
  store %struct.Shape* %0, %struct.Shape** %2, align 4
  %3 = load %struct.Shape*, %struct.Shape** %2, align 4
  %4 = bitcast %struct.Shape* %3 to i32 (%struct.Shape*)***
  %5 = load i32 (%struct.Shape*)**, i32 (%struct.Shape*)*** %4, align 4
  %6 = getelementptr inbounds i32 (%struct.Shape*)*, i32 (%struct.Shape*)** %5, i64 2
  %7 = load i32 (%struct.Shape*)*, i32 (%struct.Shape*)** %6, align 4
  %8 = call noundef i32 %7(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %3)
  %9 = call noundef i32 @_Z6largerIiET_S0_S0_(i32 noundef %8, i32 noundef 1)
  ret i32 %9
}
define linkonce_odr dso_local noundef i32 @_Z6largerIiET_S0_S0_(i32 noundef %0, i32 noundef %1) #5 comdat {
  %3 = alloca i32, align 4
  %4 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  store i32 %1, i32* %4, align 4
  %5 = load i32, i32* %3, align 4
  %6 = load i32, i32* %4, align 4
  %7 = icmp slt i32 %5, %6
  br i1 %7, label %8, label %10
8:
  %9 = load i32, i32* %4, align 4
  br label %12
10:
  %11 = load i32, i32* %3, align 4
  br label %12
12:
  %13 = phi i32 [ %9, %8 ], [ %11, %10 ]
  ret i32 %13
}
define dso_local noundef i32 @_Z11on_the_heapi(i32 noundef %0) #4 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
  %2 = alloca i32, align 4
  %3 = alloca i8*, align 4
  %4 = alloca i32, align 4
  %5 = alloca %struct.Shape*, align 4
  %6 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %7 = load atomic i8, i8* bitcast (i64* @_ZGVZ11on_the_heapiE5first to i8*) acquire, align 4
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %9, label %16, !prof !6
9:
  %10 = call i32 @__cxa_guard_acquire(i64* @_ZGVZ11on_the_heapiE5first) #3
  %11 = icmp ne i32 %10, 0
  br i1 %11, label %12, label %16
12:
  %13 = load i32, i32* %2, align 4
  invoke void @_ZN6SquareC2Ei(%struct.Square* noundef nonnull align 4 dereferenceable(8) @_ZZ11on_the_heapiE5first, i32 noundef %13)
          to label %14 unwind label %35
14:
  %15 = call i32 @__cxa_atexit(void (i8*)* bitcast (void (%struct.Square*)* @_ZN6SquareD2Ev to void (i8*)*), i8* bitcast (%struct.Square* @_ZZ11on_the_heapiE5first to i8*), i8* @__dso_handle) #3
  call void @__cxa_guard_release(i64* @_ZGVZ11on_the_heapiE5first) #3
  br label %16
16:
  %17 = call noalias noundef nonnull i8* @_Znwj(i32 noundef 8) #13
  %18 = bitcast i8* %17 to %struct.Square*
  %19 = load i32, i32* %2, align 4
  invoke void @_ZN6SquareC2Ei(%struct.Square* noundef nonnull align 4 dereferenceable(8) %18, i32 noundef %19)
          to label %20 unwind label %39
20:
  %21 = bitcast %struct.Square* %18 to %struct.Shape*
  store %struct.Shape* %21, %struct.Shape** %5, align 4
  %22 = load %struct.Shape*, %struct.Shape** %5, align 4
  %23 = call noundef i32 @_Z7area_ofRK5Shape(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %22)
  %24 = load i32, i32* getelementptr inbounds (%struct.Square, %struct.Square* @_ZZ11on_the_heapiE5first, i32 0, i32 1), align 4
  %25 = add nsw i32 %23, %24
  store i32 %25, i32* %6, align 4
  %26 = load %struct.Shape*, %struct.Shape** %5, align 4
  %27 = icmp eq %struct.Shape* %26, null
  br i1 %27, label %33, label %28
28:
  %29 = bitcast %struct.Shape* %26 to void (%struct.Shape*)***
  %30 = load void (%struct.Shape*)**, void (%struct.Shape*)*** %29, align 4
  %31 = getelementptr inbounds void (%struct.Shape*)*, void (%struct.Shape*)** %30, i64 1
  %32 = load void (%struct.Shape*)*, void (%struct.Shape*)** %31, align 4
  call void %32(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %26) #3
  br label %33
33:
  %34 = load i32, i32* %6, align 4
  ret i32 %34
35:
  %36 = landingpad { i8*, i32 }
          cleanup
  %37 = extractvalue { i8*, i32 } %36, 0
  store i8* %37, i8** %3, align 4
  %38 = extractvalue { i8*, i32 } %36, 1
  store i32 %38, i32* %4, align 4
  call void @__cxa_guard_abort(i64* @_ZGVZ11on_the_heapiE5first) #3
  br label %43
39:
  %40 = landingpad { i8*, i32 }
          cleanup
  %41 = extractvalue { i8*, i32 } %40, 0
  store i8* %41, i8** %3, align 4
  %42 = extractvalue { i8*, i32 } %40, 1
  store i32 %42, i32* %4, align 4
  call void @_ZdlPv(i8* noundef %17) #14
  br label %43
43:
  %44 = load i8*, i8** %3, align 4
  %45 = load i32, i32* %4, align 4
  %46 = insertvalue { i8*, i32 } undef, i8* %44, 0
  %47 = insertvalue { i8*, i32 } %46, i32 %45, 1
  resume { i8*, i32 } %47
}
declare i32 @__cxa_guard_acquire(i64*) #3
define linkonce_odr dso_local void @_ZN6SquareC2Ei(%struct.Square* noundef nonnull align 4 dereferenceable(8) %0, i32 noundef %1) unnamed_addr #2 comdat align 2 {
  %3 = alloca %struct.Square*, align 4
  %4 = alloca i32, align 4
  store %struct.Square* %0, %struct.Square** %3, align 4
  store i32 %1, i32* %4, align 4
  %5 = load %struct.Square*, %struct.Square** %3, align 4
  %6 = bitcast %struct.Square* %5 to %struct.Shape*
  call void @_ZN5ShapeC2Ev(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %6) #3
  %7 = bitcast %struct.Square* %5 to i32 (...)***
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*] }, { [5 x i8*] }* @_ZTV6Square, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %7, align 4
  %8 = getelementptr inbounds %struct.Square, %struct.Square* %5, i32 0, i32 1
  %9 = load i32, i32* %4, align 4
  store i32 %9, i32* %8, align 4
  ret void
}
declare i32 @__gxx_personality_v0(...)
define linkonce_odr dso_local void @_ZN6SquareD2Ev(%struct.Square* noundef nonnull align 4 dereferenceable(8) %0) unnamed_addr #2 comdat align 2 {
  %2 = alloca %struct.Square*, align 4
  store %struct.Square* %0, %struct.Square** %2, align 4
  %3 = load %struct.Square*, %struct.Square** %2, align 4
  %4 = bitcast %struct.Square* %3 to %struct.Shape*
  call void @_ZN5ShapeD2Ev(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %4) #3
  ret void
}
declare void @__cxa_guard_abort(i64*) #3
declare void @__cxa_guard_release(i64*) #3
declare noundef nonnull i8* @_Znwj(i32 noundef) #6
declare void @_ZdlPv(i8* noundef) #7
define dso_local noundef i32 @_Z5halvei(i32 noundef %0) #4 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = and i32 %3, 1
  %5 = icmp ne i32 %4, 0
  br i1 %5, label %6, label %10
6:
  %7 = call i8* @__cxa_allocate_exception(i32 4) #3
  %8 = bitcast i8* %7 to i32*
  %9 = load i32, i32* %2, align 4
  store i32 %9, i32* %8, align 16
  call void @__cxa_throw(i8* %7, i8* bitcast (i8** @_ZTIi to i8*), i8* null) #15
  unreachable
10:
  %11 = load i32, i32* %2, align 4
  %12 = sdiv i32 %11, 2
  ret i32 %12
}
declare i8* @__cxa_allocate_exception(i32)
declare void @__cxa_throw(i8*, i8*, i8*)
define dso_local noundef i32 @_Z12passes_it_oni(i32 noundef %0) #4 {
  %2 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  %3 = load i32, i32* %2, align 4
  %4 = call noundef i32 @_Z5halvei(i32 noundef %3)
  %5 = add nsw i32 %4, 1
  ret i32 %5
}
define dso_local noundef i32 @_Z9cleans_upi(i32 noundef %0) #4 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
  %2 = alloca i32, align 4
  %3 = alloca %struct.Noisy, align 1
  %4 = alloca i8*, align 4
  %5 = alloca i32, align 4
  store i32 %0, i32* %2, align 4
  call void @_ZN5NoisyC2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %3)
  %6 = load i32, i32* %2, align 4
  %7 = invoke noundef i32 @_Z5halvei(i32 noundef %6)
          to label %8 unwind label %9
8:
  call void @_ZN5NoisyD2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %3) #3
  ret i32 %7
9:
  %10 = landingpad { i8*, i32 }
          cleanup
  %11 = extractvalue { i8*, i32 } %10, 0
  store i8* %11, i8** %4, align 4
  %12 = extractvalue { i8*, i32 } %10, 1
  store i32 %12, i32* %5, align 4
  call void @_ZN5NoisyD2Ev(%struct.Noisy* noundef nonnull align 1 dereferenceable(1) %3) #3
  br label %13
13:
  %14 = load i8*, i8** %4, align 4
  %15 = load i32, i32* %5, align 4
  %16 = insertvalue { i8*, i32 } undef, i8* %14, 0
  %17 = insertvalue { i8*, i32 } %16, i32 %15, 1
  resume { i8*, i32 } %17
}
define dso_local noundef i32 @_Z7catchesi(i32 noundef %0) #4 personality i8* bitcast (i32 (...)* @__gxx_personality_v0 to i8*) {
  %2 = alloca i32, align 4
  %3 = alloca i32, align 4
  %4 = alloca i8*, align 4
  %5 = alloca i32, align 4
  %6 = alloca i32, align 4
  store i32 %0, i32* %3, align 4
  %7 = load i32, i32* %3, align 4
  %8 = invoke noundef i32 @_Z9cleans_upi(i32 noundef %7)
          to label %9 unwind label %10
9:
  store i32 %8, i32* %2, align 4
  br label %26
10:
  %11 = landingpad { i8*, i32 }
          catch i8* bitcast (i8** @_ZTIi to i8*)
  %12 = extractvalue { i8*, i32 } %11, 0
  store i8* %12, i8** %4, align 4
  %13 = extractvalue { i8*, i32 } %11, 1
  store i32 %13, i32* %5, align 4
  br label %14
14:
  %15 = load i32, i32* %5, align 4
  %16 = call i32 @llvm.eh.typeid.for(i8* bitcast (i8** @_ZTIi to i8*)) #3
  %17 = icmp eq i32 %15, %16
  br i1 %17, label %18, label %28
18:
  %19 = load i8*, i8** %4, align 4
  %20 = call i8* @__cxa_begin_catch(i8* %19) #3
  %21 = bitcast i8* %20 to i32*
  %22 = load i32, i32* %21, align 4
  store i32 %22, i32* %6, align 4
  %23 = load i32, i32* %6, align 4
  %24 = sub nsw i32 0, %23
  store i32 %24, i32* %2, align 4
  call void @__cxa_end_catch() #3
  br label %26
25:                                               ; No predecessors!
  call void @llvm.trap()
  unreachable
26:
  %27 = load i32, i32* %2, align 4
  ret i32 %27
28:
  %29 = load i8*, i8** %4, align 4
  %30 = load i32, i32* %5, align 4
  %31 = insertvalue { i8*, i32 } undef, i8* %29, 0
  %32 = insertvalue { i8*, i32 } %31, i32 %30, 1
  resume { i8*, i32 } %32
}
declare i32 @llvm.eh.typeid.for(i8*) #8
declare i8* @__cxa_begin_catch(i8*)
declare void @__cxa_end_catch()
declare void @llvm.trap() #9
declare i32 @puts(i8* noundef) #10
define linkonce_odr hidden void @__clang_call_terminate(i8* %0) #11 comdat {
  %2 = call i8* @__cxa_begin_catch(i8* %0) #3
  call void @_ZSt9terminatev() #12
  unreachable
}
declare void @_ZSt9terminatev()
define linkonce_odr dso_local void @_ZN5ShapeC2Ev(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %0) unnamed_addr #2 comdat align 2 {
  %2 = alloca %struct.Shape*, align 4
  store %struct.Shape* %0, %struct.Shape** %2, align 4
  %3 = load %struct.Shape*, %struct.Shape** %2, align 4
  %4 = bitcast %struct.Shape* %3 to i32 (...)***
  store i32 (...)** bitcast (i8** getelementptr inbounds ({ [5 x i8*] }, { [5 x i8*] }* @_ZTV5Shape, i32 0, inrange i32 0, i32 2) to i32 (...)**), i32 (...)*** %4, align 4
  ret void
}
define linkonce_odr dso_local void @_ZN6SquareD0Ev(%struct.Square* noundef nonnull align 4 dereferenceable(8) %0) unnamed_addr #2 comdat align 2 {
  %2 = alloca %struct.Square*, align 4
  store %struct.Square* %0, %struct.Square** %2, align 4
  %3 = load %struct.Square*, %struct.Square** %2, align 4
  call void @_ZN6SquareD2Ev(%struct.Square* noundef nonnull align 4 dereferenceable(8) %3) #3
  %4 = bitcast %struct.Square* %3 to i8*
  call void @_ZdlPv(i8* noundef %4) #14
  ret void
}
define linkonce_odr dso_local noundef i32 @_ZNK6Square4areaEv(%struct.Square* noundef nonnull align 4 dereferenceable(8) %0) unnamed_addr #5 comdat align 2 {
  %2 = alloca %struct.Square*, align 4
  store %struct.Square* %0, %struct.Square** %2, align 4
  %3 = load %struct.Square*, %struct.Square** %2, align 4
  %4 = getelementptr inbounds %struct.Square, %struct.Square* %3, i32 0, i32 1
  %5 = load i32, i32* %4, align 4
  %6 = getelementptr inbounds %struct.Square, %struct.Square* %3, i32 0, i32 1
  %7 = load i32, i32* %6, align 4
  %8 = mul nsw i32 %5, %7
  ret i32 %8
}
define linkonce_odr dso_local void @_ZN5ShapeD2Ev(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %0) unnamed_addr #2 comdat align 2 {
  %2 = alloca %struct.Shape*, align 4
  store %struct.Shape* %0, %struct.Shape** %2, align 4
  %3 = load %struct.Shape*, %struct.Shape** %2, align 4
  ret void
}
define linkonce_odr dso_local void @_ZN5ShapeD0Ev(%struct.Shape* noundef nonnull align 4 dereferenceable(4) %0) unnamed_addr #2 comdat align 2 {
  %2 = alloca %struct.Shape*, align 4
  store %struct.Shape* %0, %struct.Shape** %2, align 4
  %3 = load %struct.Shape*, %struct.Shape** %2, align 4
  call void @llvm.trap() #12
  unreachable
}
declare void @__cxa_pure_virtual() unnamed_addr
define internal void @_GLOBAL__sub_I_classes.cpp() #0 section ".text.startup" {
  call void @__cxx_global_var_init()
  ret void
}
attributes #0 = { noinline uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #1 = { noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #2 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #3 = { nounwind }
attributes #4 = { mustprogress noinline optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #5 = { mustprogress noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #6 = { nobuiltin allocsize(0) "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #7 = { nobuiltin nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #8 = { nounwind readnone }
attributes #9 = { cold noreturn nounwind }
attributes #10 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="i686" "target-features"="+cx8,+x87" "tune-cpu"="generic" }
attributes #11 = { noinline noreturn nounwind }
attributes #12 = { noreturn nounwind }
attributes #13 = { builtin allocsize(0) }
attributes #14 = { builtin nounwind }
attributes #15 = { noreturn }
!llvm.module.flags = !{!0, !1, !2, !3, !4, !5}
!0 = !{i32 1, !"NumRegisterParameters", i32 0}
!1 = !{i32 1, !"wchar_size", i32 4}
!2 = !{i32 7, !"PIC Level", i32 2}
!3 = !{i32 7, !"PIE Level", i32 2}
!4 = !{i32 7, !"uwtable", i32 1}
!5 = !{i32 7, !"frame-pointer", i32 2}
!6 = !{!"branch_weights", i32 1, i32 1048575}
