; The spellings that LLVM 3.2 had and later versions dropped.
target datalayout = "e-p:64:64:64-i1:8:8-i8:8:8-i16:16:16-i32:32:32-i64:64:64-f32:32:32-f64:64:64-v64:64:64-v128:128:128-a0:0:64-s0:64:64-f80:128:128-n8:16:32:64-S128"
deplibs = [ "m", "c" ]

%list = type { i32, %list* }
%cell = type i64*

global i32 7
@text = linker_private unnamed_addr constant [3 x i8] c"%d\00"
@imported = dllimport global i32
@hidden = linkonce_odr_auto_hide global i32 0
@same = alias internal i32* @0
@bytes = alias bitcast (i32* @0 to i8*)
@chosen = global i32 select (i1 icmp eq (i32* @0, i32* null), i32 udiv exact (i32 4, i32 2), i32 extractvalue ({ i32 } { i32 1 }, 0))
@real = global double fadd (double sitofp (i32 1 to double), double 2.0)

declare i32 @printf(i8* nocapture, ...) nounwind
declare i32 @personality(...)
declare void ()* @handler()
declare void @llvm.dbg.declare(metadata, metadata) nounwind readnone
declare void @far(i8addrspace(1)*)

define i32 @old(%list* byval align 8 %list, %cell %cell, <2 x i32*> %both, x86_mmx %mmx) address_safety {
  call void @llvm.dbg.declare(metadata !{%list* %list}, metadata !0), !dbg !1
  %head = getelementptr inbounds %list* %list, i64 0, i32 0
  %value = load i32* %head, align 4
  %wide = load volatile %cell %cell
  %next = getelementptr <2 x i32*> %both, <2 x i32> <i32 1, i32 2>
  %lanes = bitcast x86_mmx %mmx to <2 x i32>
  %far = bitcast i32* %head to i8 addrspace(1)*
  %was = cmpxchg i32* %head, i32 0, i32 1 singlethread seq_cst
  call i32 (i8*, ...)* @printf(i8* getelementptr inbounds ([3 x i8]* @text, i64 0, i64 0), i32 %was)
  %callback = call void ()* ()* @handler()
  invoke void %callback() to label %done unwind label %pad
pad:
  %caught = landingpad { i8*, i32 } personality i32 (...)* @personality cleanup
  resume { i8*, i32 } %caught
done:
  ret i32 %1
}

define void @labels_are_names() {
0:
  br label %"7"
7:
  br label %"2"
2:
  ret void
}

!named = !{!0}
!0 = metadata !{i32 786468, null, metadata !"int", metadata !{metadata !1}, i32* @0}
!1 = metadata !{i32 1, i32 2, metadata !0, null}
