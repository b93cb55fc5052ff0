; Each production of LLVM 22's grammar. /* A C comment */ may stand between any two tokens.
source_filename = "all; of it.c"
target datalayout = "e-m:e-p270:32:32-p1:64:64:64:32-i64:64-i128:128-f80:128-n8:16:32:64-S128-Fi8-ni:7"
target triple = "x86_64-unknown-linux-gnu"
module asm ".globl outside"

$pick = comdat any
$"odd name" = comdat nodeduplicate

%0 = type { i8, %later }
%later = type <{ i16, [2 x <2 x half>] }>
%unknown = type opaque

@0 = private unnamed_addr constant [4 x i8] c"a\5C\\\00", section "text", align 1
@pick = weak_odr dso_local hidden thread_local(initialexec) global %0 zeroinitializer, comdat, !note !0 #1
@far = external addrspace(1) externally_initialized global %unknown, code_model "large", no_sanitize_address
@weak = extern_weak global i32, partition "other"
@numbers = global { i8, i64, i64, i1 } { i8 -1, i64 u0xFF, i64 s0xF, i1 true }
@floats = global <{ half, bfloat, float, double, x86_fp80, fp128, ppc_fp128 }> <{
  half 0xH3C00, bfloat 0xR3F80, float +1.5e+00, double 0x7FF8000000000000,
  x86_fp80 0xK3FFF8000000000000000, fp128 0xL00000000000000003FFF000000000000,
  ppc_fp128 0xM3FF00000000000000000000000000000 }>
@empty = global { [0 x i8], {}, <{}> } { [0 x i8] [], {} {}, <{}> <{}> }
@lanes = global <4x i32> splat (i32 7)
@inside = global ptr getelementptr inbounds nuw inrange(-8, 8) (i8, ptr @numbers, i64 8)
@offset = global i32 trunc (i64 sub nsw (i64 ptrtoint (ptr dso_local_equivalent @arithmetic to i64), i64 ptrtoaddr (ptr @offset to i64)) to i32)
@code = global [3 x ptr] [ptr no_cfi @arithmetic, ptr blockaddress(@control, %end), ptr ptrauth (ptr @0, i32 2)]
@near = global ptr addrspacecast (ptr addrspace(1) @far to ptr)
@other = internal alias i8, getelementptr (i8, ptr @again, i64 1)
@again = alias i8, ptr @numbers
@chosen = ifunc void (), ptr @resolver

declare !note !0 noalias ptr @allocate(i64 noundef) allockind("alloc,zeroed") allocsize(0) "a"="b"
declare cc 10 void @convention(ptr captures(address, ret: provenance) initializes((0, 4), (8, 12)))
declare riscv_vls_cc(32) nofpclass(nan inf) float @classes(ptr byref(%0) align(8), ...)
  nounwind memory(read, argmem: readwrite)
declare target("spirv.Image", void, 1, 0) @image(<vscale x 2 x i64>)
declare i32 @personality(...)

define internal ptr @resolver() comdat($"odd name") align 16 gc "shadow-stack" prefix i32 1 prologue i8 2 {
  ret ptr null
}

define range(i32 -1, 10) i32 @arithmetic(i32 %a, i32, float %x, <2 x i32> %v) local_unnamed_addr #0 !dbg !3 {
  %2 = add nuw nsw i32 %a, %0
    #dbg_value(!DIArgList(i32 %a, i32 %2), !5, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value), !DILocation(line: 1, scope: !3))
  sub nsw nuw i32 %2, 1
  %10 = or disjoint i32 %3, /* after a gap in the numbers */ 1
  %"a b" = ashr exact i32 %10, 1
  %low = trunc nuw nsw i32 %"a\20b" to i8
  %wide = zext nneg i8 %low to i64
  %less = icmp samesign ult i64 %wide, 5
  %sum = fadd reassoc nnan ninf nsz arcp contract afn float %x, 1.0
  %minus = fneg fast float %sum
  %double = fpext nnan float %minus to double
  %real = uitofp nneg i64 %wide to double
  %same = fcmp fast ueq double %double, %real
  %either = select nsz i1 %same, float %x, float %minus
  %fixed = freeze i1 %less
  %more = insertelement <2 x i32> %v, i32 1, i8 0
  %mixed = shufflevector <2 x i32> %more, <2 x i32> poison, <3 x i32> <i32 1, i32 poison, i32 3>
  %lane = extractelement <3 x i32> %mixed, i64 2
  %pair = insertvalue { i8, [2 x i32] } undef, i32 %lane, 1, 0
  %back = extractvalue { i8, [2 x i32] } %pair, 1, 0, !note !0
  ret i32 %back
  uselistorder float %x, { 1, 0 }
}

define void @memory(ptr byval(%0) align 4 %p, <2 x ptr> %both, ...) {
  %slot = alloca %0, i64 2, align 16, addrspace("A")
  %field = getelementptr nusw nuw %0, ptr %slot, i64 0, i32 1, i32 0
  %fields = getelementptr %0, <2 x ptr> %both, i64 0, <2 x i32> splat (i32 1)
  %old = load atomic volatile i16, ptr %field syncscope("agent") acquire, align 2
  store atomic i16 %old, ptr %p release, align 2, !note !{}
  %pair = cmpxchg weak ptr %p, ptr null, ptr %slot seq_cst acquire, align 8
  %most = atomicrmw volatile fmaximum ptr %p, float 0.0 monotonic
  %less = atomicrmw usub_sat ptr %p, i32 1 monotonic, align 4
  fence syncscope("singlethread") seq_cst
  %next = va_arg ptr %p, i32
  call void asm sideeffect alignstack inteldialect "nop", "r"(i32 %next) #0
  %float = notail call nnan riscv_vls_cc(32) float (ptr, ...) @classes(ptr byref(%0) %p, i8 signext 1) [ "deopt"(i32 1), "tag"() ]
  ret void
}

define void @forward(i32 %a, ...) {
  musttail call void (i32, ...) @forward(i32 %a, ...)
  ret void
}

define i32 @control(i32 %n, ptr %to) personality ptr @personality {
"the start":
  switch i32 %n, label %-jump [ i32 0, label %end  i32 1, label %end  i32 2, label %call ]
-jump:
  indirectbr ptr %to, [ label %end, label %assembly ]
assembly:
  callbr void asm "", "!i"() to label %call [ label %end ]
call:
  %got = invoke i32 @control(i32 1, ptr null) to label %end unwind label %pad
pad:
  %caught = landingpad { ptr, i32 } cleanup catch ptr null filter [0 x ptr] zeroinitializer
  resume { ptr, i32 } %caught
dead:
  %own = add i32 %own, 1
  %nothing = xor i32 %got, 1
  unreachable
end:
  %result = phi i32 [ 0, %"the start" ], [ 1, %-jump ], [ 0, %"the start" ], [ 2, %assembly ], [ %got, %call ]
  ret i32 %result
}

define void @funclets() personality ptr @personality {
  invoke void @funclets() to label %done unwind label %dispatch
dispatch:
  %switch = catchswitch within none [ label %catch ] unwind label %cleanup
catch:
  %catching = catchpad within %switch [ ptr null, i32 64 ]
  catchret from %catching to label %done
cleanup:
  %cleaning = cleanuppad within none []
  call void @funclets() [ "funclet"(token %cleaning) ]
  cleanupret from %cleaning unwind to caller
done:
  ret void
}

attributes #0 = { nounwind alignstack=16 uwtable(sync) vscale_range(1,16) "frame-pointer"="all" "alone" }
attributes #1 = { "bss-section"="zeros" }

!llvm.dbg.cu = !{!1}
!llvm.module.flags = !{!4}
!\31st-name = !{!0, !7, !8}
!0 = !{ null, !"text", i32 1, ptr @numbers, !{} }
!1 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: true, emissionKind: FullDebug)
!2 = !DIFile(filename: "a (b).c", directory: "")
!3 = distinct !DISubprogram(name: "arithmetic", scope: null, type: !6, flags: DIFlagPrototyped | 4, spFlags: DISPFlagDefinition, unit: !1)
!4 = !{i32 2, !"Debug Info Version", i32 3}
!5 = !DILocalVariable(name: "sum", scope: !3)
!6 = !DISubroutineType(types: !{})
!7 = !GenericDINode(tag: DW_TAG_entry_point, header: "h", operands: {!0, null})
!8 = !DITemplateValueParameter(type: !DIBasicType(name: "int"), value: i32 -7)

^0 = module: (path: "all.o", hash: (0, 0, 0, 0, 0))
^1 = gv: (guid: 1, summaries: (function: (module: ^0, flags: (linkage: external, live: 0), insts: 1, params: ((param: 0, offset: [-1, 5])), refs: (readonly ^2))))
^2 = gv: (guid: 2)
^3 = flags: 8
