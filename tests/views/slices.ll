; ModuleID = 'slices.f0040b55f5118aa0-cgu.0'
source_filename = "slices.f0040b55f5118aa0-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@alloc_63229798ca6e8b951457aeba9b1c6cb4 = private unnamed_addr constant [10 x i8] c"slices.rs\00", align 1
@alloc_4d11a406e0c5d4e2a75507b9b77c0f14 = private unnamed_addr constant <{ ptr, [16 x i8] }> <{ ptr @alloc_63229798ca6e8b951457aeba9b1c6cb4, [16 x i8] c"\09\00\00\00\00\00\00\002\00\00\00 \00\00\00" }>, align 8

; Function Attrs: nofree norecurse nosync nounwind nonlazybind memory(argmem: readwrite) uwtable
define void @slice_clamp(ptr noalias noundef nonnull align 2 captures(address) %items.0, i64 noundef range(i64 0, 4611686018427387904) %items.1, i16 noundef %limit) unnamed_addr #0 personality ptr @rust_eh_personality !dbg !7 {
start:
    #dbg_value(ptr poison, !50, !DIExpression(), !77)
    #dbg_value(ptr %items.0, !22, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !80)
    #dbg_value(ptr %items.0, !81, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !88)
    #dbg_value(ptr %items.0, !90, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !101)
    #dbg_value(i64 %items.1, !22, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !80)
    #dbg_value(i64 %items.1, !81, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !88)
    #dbg_value(i64 %items.1, !90, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !101)
    #dbg_value(i16 %limit, !23, !DIExpression(), !80)
    #dbg_value(i64 1, !103, !DIExpression(), !111)
    #dbg_value(i64 %items.1, !95, !DIExpression(), !113)
    #dbg_value(i64 %items.1, !114, !DIExpression(), !151)
    #dbg_value(ptr %items.0, !97, !DIExpression(), !153)
    #dbg_value(ptr %items.0, !150, !DIExpression(), !151)
  %end_or_len.idx = shl nuw nsw i64 %items.1, 1, !dbg !154
  %end_or_len = getelementptr inbounds nuw i8, ptr %items.0, i64 %end_or_len.idx, !dbg !154
    #dbg_value(ptr %items.0, !24, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !155)
    #dbg_value(ptr %end_or_len, !24, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !155)
    #dbg_value(ptr undef, !50, !DIExpression(), !77)
    #dbg_value(ptr %items.0, !71, !DIExpression(), !156)
    #dbg_value(ptr %items.0, !110, !DIExpression(), !111)
    #dbg_value(ptr %end_or_len, !73, !DIExpression(), !157)
    #dbg_value(ptr poison, !158, !DIExpression(), !167)
    #dbg_value(ptr poison, !166, !DIExpression(), !169)
  %_215 = icmp eq i64 %items.1, 0, !dbg !170
  br i1 %_215, label %bb3, label %bb4, !dbg !168

bb4:                                              ; preds = %start, %bb4
  %iter.sroa.0.06 = phi ptr [ %_30, %bb4 ], [ %items.0, %start ]
  %_30 = getelementptr inbounds nuw i8, ptr %iter.sroa.0.06, i64 2, !dbg !171
    #dbg_value(ptr %_30, !24, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !155)
    #dbg_value(ptr %iter.sroa.0.06, !48, !DIExpression(), !172)
  %_8 = load i16, ptr %iter.sroa.0.06, align 2, !dbg !173, !noundef !20
    #dbg_value(i16 %limit, !174, !DIExpression(), !185)
    #dbg_value(i16 %_8, !182, !DIExpression(), !185)
  %..i = tail call noundef i16 @llvm.smin.i16(i16 %_8, i16 %limit), !dbg !187
  store i16 %..i, ptr %iter.sroa.0.06, align 2, !dbg !188
    #dbg_value(ptr undef, !50, !DIExpression(), !77)
    #dbg_value(ptr %_30, !71, !DIExpression(), !156)
    #dbg_value(ptr %_30, !110, !DIExpression(), !111)
    #dbg_value(ptr %end_or_len, !73, !DIExpression(), !157)
    #dbg_value(ptr poison, !158, !DIExpression(), !167)
    #dbg_value(ptr poison, !166, !DIExpression(), !169)
  %_21 = icmp eq ptr %_30, %end_or_len, !dbg !170
  br i1 %_21, label %bb3, label %bb4, !dbg !168

bb3:                                              ; preds = %bb4, %start
  ret void, !dbg !189
}

; Function Attrs: nofree norecurse nosync nounwind nonlazybind memory(argmem: read) uwtable
define noundef i64 @slice_count(ptr noalias noundef nonnull readonly align 1 captures(address) %bytes.0, i64 noundef range(i64 0, -9223372036854775808) %bytes.1, i8 noundef %wanted) unnamed_addr #1 !dbg !190 {
start:
    #dbg_value(ptr poison, !219, !DIExpression(), !243)
    #dbg_value(ptr %bytes.0, !198, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !246)
    #dbg_value(ptr %bytes.0, !247, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !253)
    #dbg_value(ptr %bytes.0, !255, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !258)
    #dbg_value(ptr %bytes.0, !260, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !270)
    #dbg_value(i64 %bytes.1, !198, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !246)
    #dbg_value(i64 %bytes.1, !247, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !253)
    #dbg_value(i64 %bytes.1, !255, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !258)
    #dbg_value(i64 %bytes.1, !260, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !270)
    #dbg_value(i8 %wanted, !199, !DIExpression(), !246)
    #dbg_value(i64 1, !272, !DIExpression(), !279)
    #dbg_value(i64 0, !200, !DIExpression(), !281)
    #dbg_value(i64 %bytes.1, !264, !DIExpression(), !282)
    #dbg_value(i64 %bytes.1, !283, !DIExpression(), !290)
    #dbg_value(ptr %bytes.0, !266, !DIExpression(), !292)
    #dbg_value(ptr %bytes.0, !289, !DIExpression(), !290)
  %_13 = getelementptr inbounds nuw i8, ptr %bytes.0, i64 %bytes.1, !dbg !293
    #dbg_value(ptr %bytes.0, !202, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !294)
    #dbg_value(ptr %_13, !202, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !294)
    #dbg_value(ptr undef, !219, !DIExpression(), !243)
    #dbg_value(ptr %bytes.0, !237, !DIExpression(), !295)
    #dbg_value(ptr %bytes.0, !278, !DIExpression(), !279)
    #dbg_value(ptr %_13, !239, !DIExpression(), !296)
    #dbg_value(ptr poison, !297, !DIExpression(), !304)
    #dbg_value(ptr poison, !303, !DIExpression(), !306)
  %_225 = icmp samesign eq i64 %bytes.1, 0, !dbg !307
  br i1 %_225, label %bb4, label %bb5, !dbg !305

bb5:                                              ; preds = %start, %bb5
  %count.sroa.0.07 = phi i64 [ %spec.select, %bb5 ], [ 0, %start ]
  %iter.sroa.0.06 = phi ptr [ %_31, %bb5 ], [ %bytes.0, %start ]
    #dbg_value(i64 %count.sroa.0.07, !200, !DIExpression(), !281)
    #dbg_value(ptr %iter.sroa.0.06, !202, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !294)
  %_31 = getelementptr inbounds nuw i8, ptr %iter.sroa.0.06, i64 1, !dbg !308
    #dbg_value(ptr %_31, !202, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !294)
  %byte = load i8, ptr %iter.sroa.0.06, align 1, !dbg !309, !noundef !20
    #dbg_value(i8 %byte, !217, !DIExpression(), !310)
  %_7 = icmp eq i8 %byte, %wanted, !dbg !311
  %0 = zext i1 %_7 to i64, !dbg !311
  %spec.select = add i64 %count.sroa.0.07, %0, !dbg !311
    #dbg_value(i64 %spec.select, !200, !DIExpression(), !281)
    #dbg_value(ptr undef, !219, !DIExpression(), !243)
    #dbg_value(ptr %_31, !237, !DIExpression(), !295)
    #dbg_value(ptr %_31, !278, !DIExpression(), !279)
    #dbg_value(ptr %_13, !239, !DIExpression(), !296)
    #dbg_value(ptr poison, !297, !DIExpression(), !304)
    #dbg_value(ptr poison, !303, !DIExpression(), !306)
  %_22 = icmp eq ptr %_31, %_13, !dbg !307
  br i1 %_22, label %bb4, label %bb5, !dbg !305

bb4:                                              ; preds = %bb5, %start
  %count.sroa.0.0.lcssa = phi i64 [ 0, %start ], [ %spec.select, %bb5 ], !dbg !246
  ret i64 %count.sroa.0.0.lcssa, !dbg !312
}

; Function Attrs: nofree norecurse nosync nounwind nonlazybind memory(argmem: read) uwtable
define noundef zeroext i1 @slice_is_sorted(ptr noalias noundef nonnull readonly align 4 captures(none) %items.0, i64 noundef range(i64 0, 2305843009213693952) %items.1) unnamed_addr #1 !dbg !313 {
start:
    #dbg_value(ptr poison, !336, !DIExpression(), !345)
    #dbg_value(ptr poison, !369, !DIExpression(), !381)
    #dbg_value(ptr poison, !376, !DIExpression(), !382)
    #dbg_value(ptr %items.0, !323, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !383)
    #dbg_value(i64 %items.1, !323, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !383)
    #dbg_value(i64 1, !384, !DIExpression(), !391)
    #dbg_value(i64 1, !393, !DIExpression(), !402)
    #dbg_value(i64 1, !324, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !404)
    #dbg_value(i64 %items.1, !324, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !404)
  %umax = tail call i64 @llvm.umax.i64(i64 %items.1, i64 1), !dbg !405
  br label %bb1, !dbg !405

bb1:                                              ; preds = %bb3, %start
  %iter.sroa.0.0 = phi i64 [ 1, %start ], [ %_17, %bb3 ], !dbg !406
    #dbg_value(i64 %iter.sroa.0.0, !324, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !404)
    #dbg_value(ptr undef, !376, !DIExpression(), !382)
    #dbg_value(ptr undef, !369, !DIExpression(), !381)
    #dbg_value(ptr undef, !336, !DIExpression(), !345)
    #dbg_value(ptr undef, !344, !DIExpression(DW_OP_plus_uconst, 8, DW_OP_stack_value), !407)
  %exitcond = icmp eq i64 %iter.sroa.0.0, %umax, !dbg !408
  br i1 %exitcond, label %bb6, label %bb3, !dbg !346

bb6:                                              ; preds = %bb3, %bb1
  %_13.not = icmp samesign uge i64 %iter.sroa.0.0, %items.1, !dbg !408
  ret i1 %_13.not, !dbg !409

bb3:                                              ; preds = %bb1
    #dbg_value(i64 %iter.sroa.0.0, !370, !DIExpression(), !410)
    #dbg_value(i64 %iter.sroa.0.0, !390, !DIExpression(), !391)
    #dbg_value(i64 %iter.sroa.0.0, !401, !DIExpression(), !402)
    #dbg_value(i64 %iter.sroa.0.0, !324, !DIExpression(DW_OP_plus_uconst, 1, DW_OP_stack_value, DW_OP_LLVM_fragment, 0, 64), !404)
    #dbg_value(i64 %iter.sroa.0.0, !334, !DIExpression(), !411)
  %_17 = add nuw nsw i64 %iter.sroa.0.0, 1, !dbg !412
    #dbg_value(i64 %_17, !324, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !404)
  %0 = getelementptr i32, ptr %items.0, i64 %iter.sroa.0.0, !dbg !413
  %1 = getelementptr i8, ptr %0, i64 -4, !dbg !413
  %_8 = load i32, ptr %1, align 4, !dbg !413, !noundef !20
  %2 = getelementptr inbounds nuw i32, ptr %items.0, i64 %iter.sroa.0.0, !dbg !414
  %_11 = load i32, ptr %2, align 4, !dbg !414, !noundef !20
  %_7 = icmp sgt i32 %_8, %_11, !dbg !413
  br i1 %_7, label %bb6, label %bb1, !dbg !413
}

; Function Attrs: nofree norecurse nosync nounwind nonlazybind memory(argmem: read) uwtable
define noundef i32 @slice_sum(ptr noalias noundef nonnull readonly align 4 captures(none) %items.0, i64 noundef range(i64 0, 2305843009213693952) %items.1) unnamed_addr #1 personality ptr @rust_eh_personality !dbg !415 {
start:
    #dbg_value(ptr %items.0, !424, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !425)
    #dbg_value(i64 %items.1, !424, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !425)
    #dbg_value(ptr %items.0, !426, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !467)
    #dbg_value(!DIArgList(ptr %items.0, i64 %items.1), !426, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_constu, 2, DW_OP_shl, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !467)
    #dbg_value(i32 0, !448, !DIExpression(), !467)
    #dbg_declare(ptr poison, !449, !DIExpression(), !469)
    #dbg_value(i64 1, !470, !DIExpression(), !474)
    #dbg_value(!DIArgList(ptr %items.0, i64 %items.1), !452, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_constu, 2, DW_OP_shl, DW_OP_plus, DW_OP_stack_value), !476)
    #dbg_value(ptr poison, !477, !DIExpression(), !484)
    #dbg_value(ptr poison, !483, !DIExpression(), !486)
  %0 = icmp eq i64 %items.1, 0, !dbg !487
  br i1 %0, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h8dee557a88d2293aE.exit", label %bb8.i, !dbg !488

bb8.i:                                            ; preds = %start, %bb8.i
  %i.sroa.0.0.i = phi i64 [ %_27.i, %bb8.i ], [ 0, %start ], !dbg !489
  %acc.sroa.0.0.i = phi i32 [ %_0.i.i, %bb8.i ], [ 0, %start ], !dbg !467
    #dbg_value(i32 %acc.sroa.0.0.i, !454, !DIExpression(), !489)
    #dbg_value(i64 %i.sroa.0.0.i, !473, !DIExpression(), !474)
    #dbg_value(i64 %i.sroa.0.0.i, !456, !DIExpression(), !490)
    #dbg_value(ptr %items.0, !491, !DIExpression(), !498)
    #dbg_value(i64 %i.sroa.0.0.i, !497, !DIExpression(), !498)
  %_45.i = getelementptr inbounds nuw i32, ptr %items.0, i64 %i.sroa.0.0.i, !dbg !500
  %_45.val.i = load i32, ptr %_45.i, align 4, !dbg !501, !noundef !20
    #dbg_value(ptr poison, !502, !DIExpression(), !512)
    #dbg_value(i32 %acc.sroa.0.0.i, !508, !DIExpression(), !512)
    #dbg_value(i32 %acc.sroa.0.0.i, !514, !DIExpression(), !521)
    #dbg_value(ptr poison, !511, !DIExpression(), !512)
    #dbg_value(i32 %_45.val.i, !509, !DIExpression(), !523)
    #dbg_value(i32 %_45.val.i, !520, !DIExpression(), !521)
  %_0.i.i = add i32 %_45.val.i, %acc.sroa.0.0.i, !dbg !524
    #dbg_value(i32 %_0.i.i, !454, !DIExpression(), !489)
  %_27.i = add nuw nsw i64 %i.sroa.0.0.i, 1, !dbg !525
    #dbg_value(i64 %_27.i, !456, !DIExpression(), !490)
    #dbg_value(i64 %_27.i, !473, !DIExpression(), !474)
  %_28.i = icmp eq i64 %_27.i, %items.1, !dbg !526
  br i1 %_28.i, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h8dee557a88d2293aE.exit", label %bb8.i, !dbg !526

"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h8dee557a88d2293aE.exit": ; preds = %bb8.i, %start
  %_0.sroa.0.0.i = phi i32 [ 0, %start ], [ %_0.i.i, %bb8.i ], !dbg !467
  ret i32 %_0.sroa.0.0.i, !dbg !527
}

; Function Attrs: nounwind nonlazybind uwtable
define noundef i64 @slice_sum_first(ptr noalias noundef nonnull readonly align 8 captures(none) %items.0, i64 noundef range(i64 0, 1152921504606846976) %items.1, i64 noundef %n) unnamed_addr #2 !dbg !528 {
start:
    #dbg_value(ptr %items.0, !537, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !543)
    #dbg_value(i64 %items.1, !537, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !543)
    #dbg_value(i64 %n, !538, !DIExpression(), !543)
    #dbg_value(i64 0, !539, !DIExpression(), !544)
    #dbg_value(i64 0, !545, !DIExpression(), !552)
    #dbg_value(i64 0, !541, !DIExpression(), !554)
  %_46.not = icmp eq i64 %n, 0, !dbg !555
  br i1 %_46.not, label %bb4, label %bb2.preheader, !dbg !555

bb2.preheader:                                    ; preds = %start
  %0 = add i64 %n, -1, !dbg !556
  %.not.not = icmp ugt i64 %items.1, %0, !dbg !556
  br i1 %.not.not, label %bb2, label %panic, !dbg !556

bb4:                                              ; preds = %bb2, %start
  %sum.sroa.0.0.lcssa = phi i64 [ 0, %start ], [ %_6, %bb2 ], !dbg !543
  ret i64 %sum.sroa.0.0.lcssa, !dbg !557

bb2:                                              ; preds = %bb2.preheader, %bb2
  %sum.sroa.0.08 = phi i64 [ %_6, %bb2 ], [ 0, %bb2.preheader ]
  %i.sroa.0.07 = phi i64 [ %2, %bb2 ], [ 0, %bb2.preheader ]
    #dbg_value(i64 %sum.sroa.0.08, !545, !DIExpression(), !552)
    #dbg_value(i64 %i.sroa.0.07, !541, !DIExpression(), !554)
  %1 = getelementptr inbounds nuw i64, ptr %items.0, i64 %i.sroa.0.07, !dbg !556
  %rhs = load i64, ptr %1, align 8, !dbg !556, !noundef !20
    #dbg_value(i64 %rhs, !551, !DIExpression(), !552)
  %_6 = add i64 %rhs, %sum.sroa.0.08, !dbg !558
    #dbg_value(i64 %_6, !539, !DIExpression(), !544)
    #dbg_value(i64 %_6, !545, !DIExpression(), !552)
  %2 = add nuw nsw i64 %i.sroa.0.07, 1, !dbg !559
    #dbg_value(i64 %2, !541, !DIExpression(), !554)
  %exitcond.not = icmp eq i64 %2, %n, !dbg !555
  br i1 %exitcond.not, label %bb4, label %bb2, !dbg !555

panic:                                            ; preds = %bb2.preheader
; call core::panicking::panic_bounds_check
  tail call void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef %items.1, i64 noundef %items.1, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_4d11a406e0c5d4e2a75507b9b77c0f14) #6, !dbg !556
  unreachable, !dbg !556
}

; Function Attrs: nofree norecurse nosync nounwind nonlazybind memory(argmem: readwrite) uwtable
define void @slice_xor(ptr noalias noundef nonnull align 1 captures(none) %data.0, i64 noundef range(i64 0, -9223372036854775808) %data.1, ptr noalias noundef nonnull readonly align 1 captures(none) %key.0, i64 noundef range(i64 0, -9223372036854775808) %key.1) unnamed_addr #0 personality ptr @rust_eh_personality !dbg !560 {
start:
    #dbg_value(ptr poison, !595, !DIExpression(), !622)
    #dbg_value(ptr poison, !627, !DIExpression(), !630)
    #dbg_value(ptr %data.0, !568, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !631)
    #dbg_value(i64 %data.1, !568, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !631)
    #dbg_value(ptr %key.0, !569, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !631)
    #dbg_value(i64 %key.1, !569, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !631)
    #dbg_value(ptr %data.0, !632, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !645)
    #dbg_value(!DIArgList(ptr %data.0, i64 %data.1), !632, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !645)
    #dbg_value(ptr %key.0, !641, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !645)
    #dbg_value(i64 %key.1, !641, !DIExpression(DW_OP_LLVM_fragment, 64, 64), !645)
    #dbg_value(ptr %data.0, !647, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !654)
    #dbg_value(!DIArgList(ptr %data.0, i64 %data.1), !647, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !654)
    #dbg_value(ptr %key.0, !653, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !654)
    #dbg_value(!DIArgList(ptr %key.0, i64 %key.1), !653, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !654)
    #dbg_value(ptr %data.0, !656, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !662)
    #dbg_value(!DIArgList(ptr %data.0, i64 %data.1), !656, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !662)
    #dbg_value(ptr %key.0, !659, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !662)
    #dbg_value(!DIArgList(ptr %key.0, i64 %key.1), !659, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !662)
    #dbg_value(i64 %data.1, !664, !DIExpression(), !668)
    #dbg_value(i64 %key.1, !667, !DIExpression(), !668)
    #dbg_value(i64 %data.1, !670, !DIExpression(), !676)
    #dbg_value(i64 %key.1, !673, !DIExpression(), !676)
  %..i.i.i = tail call noundef i64 @llvm.umin.i64(i64 range(i64 0, -9223372036854775808) %key.1, i64 %data.1), !dbg !678
    #dbg_value(ptr %data.0, !570, !DIExpression(DW_OP_LLVM_fragment, 0, 64), !679)
    #dbg_value(!DIArgList(ptr %data.0, i64 %data.1), !570, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 64, 64), !679)
    #dbg_value(ptr %key.0, !570, !DIExpression(DW_OP_LLVM_fragment, 128, 64), !679)
    #dbg_value(!DIArgList(ptr %key.0, i64 %key.1), !570, !DIExpression(DW_OP_LLVM_arg, 0, DW_OP_LLVM_arg, 1, DW_OP_plus, DW_OP_stack_value, DW_OP_LLVM_fragment, 192, 64), !679)
    #dbg_value(i64 0, !570, !DIExpression(DW_OP_LLVM_fragment, 256, 64), !679)
    #dbg_value(i64 %..i.i.i, !570, !DIExpression(DW_OP_LLVM_fragment, 320, 64), !679)
    #dbg_value(ptr undef, !627, !DIExpression(), !630)
    #dbg_value(ptr undef, !595, !DIExpression(), !622)
  %_2.i7.not = icmp eq i64 %..i.i.i, 0, !dbg !680
  br i1 %_2.i7.not, label %bb5, label %bb4, !dbg !680

bb4:                                              ; preds = %start, %bb4
  %iter.sroa.8.08 = phi i64 [ %0, %bb4 ], [ 0, %start ]
    #dbg_value(i64 %iter.sroa.8.08, !570, !DIExpression(DW_OP_LLVM_fragment, 256, 64), !679)
    #dbg_value(i64 %iter.sroa.8.08, !620, !DIExpression(), !681)
  %0 = add nuw nsw i64 %iter.sroa.8.08, 1, !dbg !682
    #dbg_value(i64 %0, !570, !DIExpression(DW_OP_LLVM_fragment, 256, 64), !679)
    #dbg_value(ptr poison, !683, !DIExpression(), !690)
    #dbg_value(i64 %iter.sroa.8.08, !689, !DIExpression(), !690)
  %_3.i.i = getelementptr inbounds nuw i8, ptr %data.0, i64 %iter.sroa.8.08, !dbg !692
    #dbg_value(ptr poison, !695, !DIExpression(), !701)
    #dbg_value(i64 %iter.sroa.8.08, !700, !DIExpression(), !701)
  %_3.i1.i = getelementptr inbounds nuw i8, ptr %key.0, i64 %iter.sroa.8.08, !dbg !703
    #dbg_value(ptr %_3.i.i, !592, !DIExpression(), !706)
    #dbg_value(ptr %_3.i.i, !707, !DIExpression(), !716)
    #dbg_value(ptr %_3.i.i, !718, !DIExpression(), !725)
    #dbg_value(ptr %_3.i1.i, !594, !DIExpression(), !706)
    #dbg_value(ptr %_3.i1.i, !715, !DIExpression(), !716)
  %_19 = load i8, ptr %_3.i1.i, align 1, !dbg !727, !noundef !20
  %1 = load i8, ptr %_3.i.i, align 1, !dbg !728, !noundef !20
  %2 = xor i8 %1, %_19, !dbg !728
  store i8 %2, ptr %_3.i.i, align 1, !dbg !728
    #dbg_value(ptr undef, !627, !DIExpression(), !630)
    #dbg_value(ptr undef, !595, !DIExpression(), !622)
  %exitcond.not = icmp eq i64 %0, %..i.i.i, !dbg !680
  br i1 %exitcond.not, label %bb5, label %bb4, !dbg !680

bb5:                                              ; preds = %bb4, %start
    #dbg_value(i64 poison, !570, !DIExpression(DW_OP_LLVM_fragment, 256, 64), !679)
  ret void, !dbg !729
}

; Function Attrs: nonlazybind
declare i32 @rust_eh_personality(...) unnamed_addr #3

; core::panicking::panic_bounds_check
; Function Attrs: cold minsize noinline noreturn nounwind nonlazybind optsize uwtable
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef, i64 noundef, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #4

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare i16 @llvm.smin.i16(i16, i16) #5

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.umax.i64(i64, i64) #5

; Function Attrs: nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none)
declare i64 @llvm.umin.i64(i64, i64) #5

attributes #0 = { nofree norecurse nosync nounwind nonlazybind memory(argmem: readwrite) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { nofree norecurse nosync nounwind nonlazybind memory(argmem: read) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #3 = { nonlazybind "target-cpu"="x86-64" }
attributes #4 = { cold minsize noinline noreturn nounwind nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #5 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #6 = { noinline noreturn nounwind }

!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.ident = !{!4}
!llvm.dbg.cu = !{!5}

!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 2, !"RtLibUseGOT", i32 1}
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!5 = distinct !DICompileUnit(language: DW_LANG_Rust, file: !6, producer: "clang LLVM (rustc version 1.95.0 (59807616e 2026-04-14))", isOptimized: true, runtimeVersion: 0, emissionKind: FullDebug, splitDebugInlining: false, nameTableKind: None)
!6 = !DIFile(filename: "slices.rs/@/slices.f0040b55f5118aa0-cgu.0", directory: ".")
!7 = distinct !DISubprogram(name: "slice_clamp", scope: !9, file: !8, line: 31, type: !10, scopeLine: 31, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !21)
!8 = !DIFile(filename: "slices.rs", directory: ".", checksumkind: CSK_MD5, checksum: "a7a78201cb2439d31fdf842f635032d4")
!9 = !DINamespace(name: "slices", scope: null)
!10 = !DISubroutineType(types: !11)
!11 = !{null, !12, !17}
!12 = !DICompositeType(tag: DW_TAG_structure_type, name: "&mut [i16]", file: !13, size: 128, align: 64, elements: !14, templateParams: !20, identifier: "b232e6e5c929d64e93c3455cbe611f32")
!13 = !DIFile(filename: "<unknown>", directory: "")
!14 = !{!15, !18}
!15 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !12, file: !13, baseType: !16, size: 64, align: 64)
!16 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !17, size: 64, align: 64, dwarfAddressSpace: 0)
!17 = !DIBasicType(name: "i16", size: 16, encoding: DW_ATE_signed)
!18 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !12, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!19 = !DIBasicType(name: "usize", size: 64, encoding: DW_ATE_unsigned)
!20 = !{}
!21 = !{!22, !23, !24, !48}
!22 = !DILocalVariable(name: "items", arg: 1, scope: !7, file: !8, line: 31, type: !12)
!23 = !DILocalVariable(name: "limit", arg: 2, scope: !7, file: !8, line: 31, type: !17)
!24 = !DILocalVariable(name: "iter", scope: !25, file: !8, line: 32, type: !26, align: 64)
!25 = distinct !DILexicalBlock(scope: !7, file: !8, line: 32, column: 5)
!26 = !DICompositeType(tag: DW_TAG_structure_type, name: "IterMut<i16>", scope: !27, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !30, templateParams: !38, identifier: "6397e39af389c1fce773c44ca10bc8ee")
!27 = !DINamespace(name: "iter", scope: !28)
!28 = !DINamespace(name: "slice", scope: !29)
!29 = !DINamespace(name: "core", scope: null)
!30 = !{!31, !40, !42}
!31 = !DIDerivedType(tag: DW_TAG_member, name: "ptr", scope: !26, file: !13, baseType: !32, size: 64, align: 64, flags: DIFlagPrivate)
!32 = !DICompositeType(tag: DW_TAG_structure_type, name: "NonNull<i16>", scope: !33, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !35, templateParams: !38, identifier: "4e1dddf69232cb2de5be3993f5b21a24")
!33 = !DINamespace(name: "non_null", scope: !34)
!34 = !DINamespace(name: "ptr", scope: !29)
!35 = !{!36}
!36 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !32, file: !13, baseType: !37, size: 64, align: 64, flags: DIFlagPrivate)
!37 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*const i16", baseType: !17, size: 64, align: 64, dwarfAddressSpace: 0)
!38 = !{!39}
!39 = !DITemplateTypeParameter(name: "T", type: !17)
!40 = !DIDerivedType(tag: DW_TAG_member, name: "end_or_len", scope: !26, file: !13, baseType: !41, size: 64, align: 64, offset: 64, flags: DIFlagPrivate)
!41 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*mut i16", baseType: !17, size: 64, align: 64, dwarfAddressSpace: 0)
!42 = !DIDerivedType(tag: DW_TAG_member, name: "_marker", scope: !26, file: !13, baseType: !43, align: 8, offset: 128, flags: DIFlagPrivate)
!43 = !DICompositeType(tag: DW_TAG_structure_type, name: "PhantomData<&mut i16>", scope: !44, file: !13, align: 8, flags: DIFlagPublic, elements: !20, templateParams: !45, identifier: "b61d36198ad1d53a76f6d455c8f28804")
!44 = !DINamespace(name: "marker", scope: !29)
!45 = !{!46}
!46 = !DITemplateTypeParameter(name: "T", type: !47)
!47 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut i16", baseType: !17, size: 64, align: 64, dwarfAddressSpace: 0)
!48 = !DILocalVariable(name: "item", scope: !49, file: !8, line: 32, type: !47, align: 64)
!49 = distinct !DILexicalBlock(scope: !25, file: !8, line: 32, column: 5)
!50 = !DILocalVariable(name: "self", arg: 1, scope: !51, file: !52, line: 157, type: !69)
!51 = distinct !DISubprogram(name: "next<i16>", linkageName: "_ZN94_$LT$core..slice..iter..IterMut$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4next17h76ab6ee0cb9e23d8E", scope: !53, file: !52, line: 157, type: !54, scopeLine: 157, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, retainedNodes: !70)
!52 = !DIFile(filename: "library/core/src/slice/iter/macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "87d1f0c2746f51593d75ddf4c9271f14")
!53 = !DINamespace(name: "{impl#179}", scope: !27)
!54 = !DISubroutineType(types: !55)
!55 = !{!56, !69}
!56 = !DICompositeType(tag: DW_TAG_structure_type, name: "Option<&mut i16>", scope: !57, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !58, templateParams: !20, identifier: "43e207e8515c5dfab4bc2e18b5343f44")
!57 = !DINamespace(name: "option", scope: !29)
!58 = !{!59}
!59 = !DICompositeType(tag: DW_TAG_variant_part, scope: !56, file: !13, size: 64, align: 64, elements: !60, templateParams: !20, identifier: "b0a07dd4f1107a99dbee1e56baffb819", discriminator: !67)
!60 = !{!61, !63}
!61 = !DIDerivedType(tag: DW_TAG_member, name: "None", scope: !59, file: !13, baseType: !62, size: 64, align: 64, extraData: i64 0)
!62 = !DICompositeType(tag: DW_TAG_structure_type, name: "None", scope: !56, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !20, templateParams: !45, identifier: "4e9bfb0ac83599e4f536d63aa8672d1a")
!63 = !DIDerivedType(tag: DW_TAG_member, name: "Some", scope: !59, file: !13, baseType: !64, size: 64, align: 64)
!64 = !DICompositeType(tag: DW_TAG_structure_type, name: "Some", scope: !56, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !65, templateParams: !45, identifier: "abe0a5a521b187dfa8a54d6b4a5629cc")
!65 = !{!66}
!66 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !64, file: !13, baseType: !47, size: 64, align: 64, flags: DIFlagPublic)
!67 = !DIDerivedType(tag: DW_TAG_member, scope: !56, file: !13, baseType: !68, size: 64, align: 64, flags: DIFlagArtificial)
!68 = !DIBasicType(name: "u64", size: 64, encoding: DW_ATE_unsigned)
!69 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut core::slice::iter::IterMut<i16>", baseType: !26, size: 64, align: 64, dwarfAddressSpace: 0)
!70 = !{!50, !71, !73, !75}
!71 = !DILocalVariable(name: "ptr", scope: !72, file: !52, line: 161, type: !32, align: 64)
!72 = distinct !DILexicalBlock(scope: !51, file: !52, line: 161, column: 17)
!73 = !DILocalVariable(name: "end_or_len", scope: !74, file: !52, line: 162, type: !41, align: 64)
!74 = distinct !DILexicalBlock(scope: !72, file: !52, line: 162, column: 17)
!75 = !DILocalVariable(name: "len", scope: !76, file: !52, line: 167, type: !19, align: 64)
!76 = distinct !DILexicalBlock(scope: !74, file: !52, line: 167, column: 25)
!77 = !DILocation(line: 157, column: 21, scope: !51, inlinedAt: !78)
!78 = !DILocation(line: 32, column: 17, scope: !79)
!79 = !DILexicalBlockFile(scope: !25, file: !8, discriminator: 2)
!80 = !DILocation(line: 0, scope: !7)
!81 = !DILocalVariable(name: "self", arg: 1, scope: !82, file: !83, line: 1060, type: !12)
!82 = distinct !DISubprogram(name: "iter_mut<i16>", linkageName: "_ZN4core5slice29_$LT$impl$u20$$u5b$T$u5d$$GT$8iter_mut17h59719ca6b7a87f1bE", scope: !84, file: !83, line: 1060, type: !85, scopeLine: 1060, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, retainedNodes: !87)
!83 = !DIFile(filename: "library/core/src/slice/mod.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "b606e5d97bff599edd0dcbc6067a14f1")
!84 = !DINamespace(name: "{impl#0}", scope: !28)
!85 = !DISubroutineType(types: !86)
!86 = !{!26, !12}
!87 = !{!81}
!88 = !DILocation(line: 0, scope: !82, inlinedAt: !89)
!89 = !DILocation(line: 32, column: 23, scope: !7)
!90 = !DILocalVariable(name: "slice", arg: 1, scope: !91, file: !92, line: 221, type: !12)
!91 = distinct !DISubprogram(name: "new<i16>", linkageName: "_ZN4core5slice4iter16IterMut$LT$T$GT$3new17had01feea968f6478E", scope: !26, file: !92, line: 221, type: !85, scopeLine: 221, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, declaration: !93, retainedNodes: !94)
!92 = !DIFile(filename: "library/core/src/slice/iter.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "f33ab2e22fe09095bf73c41c52bd166c")
!93 = !DISubprogram(name: "new<i16>", linkageName: "_ZN4core5slice4iter16IterMut$LT$T$GT$3new17had01feea968f6478E", scope: !26, file: !92, line: 221, type: !85, scopeLine: 221, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !38)
!94 = !{!90, !95, !97, !99}
!95 = !DILocalVariable(name: "len", scope: !96, file: !92, line: 222, type: !19, align: 64)
!96 = distinct !DILexicalBlock(scope: !91, file: !92, line: 222, column: 9)
!97 = !DILocalVariable(name: "ptr", scope: !98, file: !92, line: 223, type: !32, align: 64)
!98 = distinct !DILexicalBlock(scope: !96, file: !92, line: 223, column: 9)
!99 = !DILocalVariable(name: "end_or_len", scope: !100, file: !92, line: 241, type: !41, align: 64)
!100 = distinct !DILexicalBlock(scope: !98, file: !92, line: 241, column: 13)
!101 = !DILocation(line: 0, scope: !91, inlinedAt: !102)
!102 = !DILocation(line: 1061, column: 9, scope: !82, inlinedAt: !89)
!103 = !DILocalVariable(name: "count", scope: !104, file: !105, line: 651, type: !19, align: 64)
!104 = distinct !DISubprogram(name: "add<i16>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17h557189038c0191d5E", scope: !32, file: !105, line: 651, type: !106, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, declaration: !108, retainedNodes: !109)
!105 = !DIFile(filename: "library/core/src/ptr/non_null.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "e5222a5160165ba1cd09076ad7a11733")
!106 = !DISubroutineType(types: !107)
!107 = !{!32, !32, !19}
!108 = !DISubprogram(name: "add<i16>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17h557189038c0191d5E", scope: !32, file: !105, line: 651, type: !106, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !38)
!109 = !{!110, !103}
!110 = !DILocalVariable(name: "self", arg: 1, scope: !104, file: !105, line: 651, type: !32)
!111 = !DILocation(line: 0, scope: !104, inlinedAt: !112)
!112 = !DILocation(line: 185, column: 40, scope: !74, inlinedAt: !78)
!113 = !DILocation(line: 0, scope: !96, inlinedAt: !102)
!114 = !DILocalVariable(name: "count", arg: 2, scope: !115, file: !116, line: 927, type: !19)
!115 = distinct !DISubprogram(name: "add<i16>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h6d557ef1c3cd8c34E", scope: !117, file: !116, line: 927, type: !119, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, retainedNodes: !149)
!116 = !DIFile(filename: "library/core/src/ptr/mut_ptr.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "7c03c8e0ae695174f7f10881dc49d2cb")
!117 = !DINamespace(name: "{impl#0}", scope: !118)
!118 = !DINamespace(name: "mut_ptr", scope: !34)
!119 = !DISubroutineType(types: !120)
!120 = !{!41, !41, !19, !121}
!121 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&core::panic::location::Location", baseType: !122, size: 64, align: 64, dwarfAddressSpace: 0)
!122 = !DICompositeType(tag: DW_TAG_structure_type, name: "Location", scope: !123, file: !13, size: 192, align: 64, flags: DIFlagPublic, elements: !125, templateParams: !20, identifier: "c23b7de1297af8f4a89df3da49f37ee6")
!123 = !DINamespace(name: "location", scope: !124)
!124 = !DINamespace(name: "panic", scope: !29)
!125 = !{!126, !138, !140, !141}
!126 = !DIDerivedType(tag: DW_TAG_member, name: "filename", scope: !122, file: !13, baseType: !127, size: 128, align: 64, flags: DIFlagPrivate)
!127 = !DICompositeType(tag: DW_TAG_structure_type, name: "NonNull<str>", scope: !33, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !128, templateParams: !136, identifier: "cc7383b2ce73f6838bfb6ae828fb6ae6")
!128 = !{!129}
!129 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !127, file: !13, baseType: !130, size: 128, align: 64, flags: DIFlagPrivate)
!130 = !DICompositeType(tag: DW_TAG_structure_type, name: "*const str", file: !13, size: 128, align: 64, elements: !131, templateParams: !20, identifier: "238a44609877474087c05adf26cd41fa")
!131 = !{!132, !135}
!132 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !130, file: !13, baseType: !133, size: 64, align: 64)
!133 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !134, size: 64, align: 64, dwarfAddressSpace: 0)
!134 = !DIBasicType(name: "u8", size: 8, encoding: DW_ATE_unsigned)
!135 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !130, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!136 = !{!137}
!137 = !DITemplateTypeParameter(name: "T", type: !134)
!138 = !DIDerivedType(tag: DW_TAG_member, name: "line", scope: !122, file: !13, baseType: !139, size: 32, align: 32, offset: 128, flags: DIFlagPrivate)
!139 = !DIBasicType(name: "u32", size: 32, encoding: DW_ATE_unsigned)
!140 = !DIDerivedType(tag: DW_TAG_member, name: "col", scope: !122, file: !13, baseType: !139, size: 32, align: 32, offset: 160, flags: DIFlagPrivate)
!141 = !DIDerivedType(tag: DW_TAG_member, name: "_filename", scope: !122, file: !13, baseType: !142, align: 8, offset: 192, flags: DIFlagPrivate)
!142 = !DICompositeType(tag: DW_TAG_structure_type, name: "PhantomData<&str>", scope: !44, file: !13, align: 8, flags: DIFlagPublic, elements: !20, templateParams: !143, identifier: "e16ac355808b6aef9fb50b5f125fee05")
!143 = !{!144}
!144 = !DITemplateTypeParameter(name: "T", type: !145)
!145 = !DICompositeType(tag: DW_TAG_structure_type, name: "&str", file: !13, size: 128, align: 64, elements: !146, templateParams: !20, identifier: "9277eecd40495f85161460476aacc992")
!146 = !{!147, !148}
!147 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !145, file: !13, baseType: !133, size: 64, align: 64)
!148 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !145, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!149 = !{!150, !114}
!150 = !DILocalVariable(name: "self", arg: 1, scope: !115, file: !116, line: 927, type: !41)
!151 = !DILocation(line: 0, scope: !115, inlinedAt: !152)
!152 = !DILocation(line: 242, column: 82, scope: !98, inlinedAt: !102)
!153 = !DILocation(line: 0, scope: !98, inlinedAt: !102)
!154 = !DILocation(line: 961, column: 18, scope: !115, inlinedAt: !152)
!155 = !DILocation(line: 0, scope: !25)
!156 = !DILocation(line: 0, scope: !72, inlinedAt: !78)
!157 = !DILocation(line: 0, scope: !74, inlinedAt: !78)
!158 = !DILocalVariable(name: "self", arg: 1, scope: !159, file: !105, line: 1719, type: !164)
!159 = distinct !DISubprogram(name: "eq<i16>", linkageName: "_ZN78_$LT$core..ptr..non_null..NonNull$LT$T$GT$$u20$as$u20$core..cmp..PartialEq$GT$2eq17hea6ae5aef4341a1dE", scope: !160, file: !105, line: 1719, type: !161, scopeLine: 1719, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !38, retainedNodes: !165)
!160 = !DINamespace(name: "{impl#16}", scope: !33)
!161 = !DISubroutineType(types: !162)
!162 = !{!163, !164, !164}
!163 = !DIBasicType(name: "bool", size: 8, encoding: DW_ATE_boolean)
!164 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&core::ptr::non_null::NonNull<i16>", baseType: !32, size: 64, align: 64, dwarfAddressSpace: 0)
!165 = !{!158, !166}
!166 = !DILocalVariable(name: "other", arg: 2, scope: !159, file: !105, line: 1719, type: !164)
!167 = !DILocation(line: 1719, column: 11, scope: !159, inlinedAt: !168)
!168 = !DILocation(line: 180, column: 28, scope: !74, inlinedAt: !78)
!169 = !DILocation(line: 1719, column: 18, scope: !159, inlinedAt: !168)
!170 = !DILocation(line: 1720, column: 9, scope: !159, inlinedAt: !168)
!171 = !DILocation(line: 659, column: 28, scope: !104, inlinedAt: !112)
!172 = !DILocation(line: 0, scope: !49)
!173 = !DILocation(line: 33, column: 27, scope: !49)
!174 = !DILocalVariable(name: "self", arg: 1, scope: !175, file: !176, line: 1072, type: !17)
!175 = distinct !DISubprogram(name: "min<i16>", linkageName: "_ZN4core3cmp3Ord3min17h87cb280a7686776dE", scope: !177, file: !176, line: 1072, type: !179, scopeLine: 1072, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !183, retainedNodes: !181)
!176 = !DIFile(filename: "library/core/src/cmp.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "9b875f3ee90b4abbf50efdba3db39504")
!177 = !DINamespace(name: "Ord", scope: !178)
!178 = !DINamespace(name: "cmp", scope: !29)
!179 = !DISubroutineType(types: !180)
!180 = !{!17, !17, !17}
!181 = !{!174, !182}
!182 = !DILocalVariable(name: "other", arg: 2, scope: !175, file: !176, line: 1072, type: !17)
!183 = !{!184}
!184 = !DITemplateTypeParameter(name: "Self", type: !17)
!185 = !DILocation(line: 0, scope: !175, inlinedAt: !186)
!186 = distinct !DILocation(line: 33, column: 23, scope: !49)
!187 = !DILocation(line: 1077, column: 5, scope: !175, inlinedAt: !186)
!188 = !DILocation(line: 33, column: 9, scope: !49)
!189 = !DILocation(line: 35, column: 2, scope: !7)
!190 = distinct !DISubprogram(name: "slice_count", scope: !9, file: !8, line: 10, type: !191, scopeLine: 10, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !197)
!191 = !DISubroutineType(types: !192)
!192 = !{!19, !193, !134}
!193 = !DICompositeType(tag: DW_TAG_structure_type, name: "&[u8]", file: !13, size: 128, align: 64, elements: !194, templateParams: !20, identifier: "31681e0c10b314f1f33e38b2779acbb4")
!194 = !{!195, !196}
!195 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !193, file: !13, baseType: !133, size: 64, align: 64)
!196 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !193, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!197 = !{!198, !199, !200, !202, !217}
!198 = !DILocalVariable(name: "bytes", arg: 1, scope: !190, file: !8, line: 10, type: !193)
!199 = !DILocalVariable(name: "wanted", arg: 2, scope: !190, file: !8, line: 10, type: !134)
!200 = !DILocalVariable(name: "count", scope: !201, file: !8, line: 11, type: !19, align: 64)
!201 = distinct !DILexicalBlock(scope: !190, file: !8, line: 11, column: 5)
!202 = !DILocalVariable(name: "iter", scope: !203, file: !8, line: 12, type: !204, align: 64)
!203 = distinct !DILexicalBlock(scope: !201, file: !8, line: 12, column: 5)
!204 = !DICompositeType(tag: DW_TAG_structure_type, name: "Iter<u8>", scope: !27, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !205, templateParams: !136, identifier: "1ad9747a31fe4f115b5b4d9fee402438")
!205 = !{!206, !211, !212}
!206 = !DIDerivedType(tag: DW_TAG_member, name: "ptr", scope: !204, file: !13, baseType: !207, size: 64, align: 64, flags: DIFlagPrivate)
!207 = !DICompositeType(tag: DW_TAG_structure_type, name: "NonNull<u8>", scope: !33, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !208, templateParams: !136, identifier: "ff3cb4cecc4ed13dfb833309b96ea529")
!208 = !{!209}
!209 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !207, file: !13, baseType: !210, size: 64, align: 64, flags: DIFlagPrivate)
!210 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*const u8", baseType: !134, size: 64, align: 64, dwarfAddressSpace: 0)
!211 = !DIDerivedType(tag: DW_TAG_member, name: "end_or_len", scope: !204, file: !13, baseType: !210, size: 64, align: 64, offset: 64, flags: DIFlagPrivate)
!212 = !DIDerivedType(tag: DW_TAG_member, name: "_marker", scope: !204, file: !13, baseType: !213, align: 8, offset: 128, flags: DIFlagPrivate)
!213 = !DICompositeType(tag: DW_TAG_structure_type, name: "PhantomData<&u8>", scope: !44, file: !13, align: 8, flags: DIFlagPublic, elements: !20, templateParams: !214, identifier: "2879c6d5ede448f8c1a04689e9ce5b0a")
!214 = !{!215}
!215 = !DITemplateTypeParameter(name: "T", type: !216)
!216 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&u8", baseType: !134, size: 64, align: 64, dwarfAddressSpace: 0)
!217 = !DILocalVariable(name: "byte", scope: !218, file: !8, line: 12, type: !134, align: 8)
!218 = distinct !DILexicalBlock(scope: !203, file: !8, line: 12, column: 5)
!219 = !DILocalVariable(name: "self", arg: 1, scope: !220, file: !52, line: 157, type: !235)
!220 = distinct !DISubprogram(name: "next<u8>", linkageName: "_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4next17h2a724874fedeebcfE", scope: !221, file: !52, line: 157, type: !222, scopeLine: 157, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !236)
!221 = !DINamespace(name: "{impl#171}", scope: !27)
!222 = !DISubroutineType(types: !223)
!223 = !{!224, !235}
!224 = !DICompositeType(tag: DW_TAG_structure_type, name: "Option<&u8>", scope: !57, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !225, templateParams: !20, identifier: "3b67d0b985d7948cbcd165e8f506b6b")
!225 = !{!226}
!226 = !DICompositeType(tag: DW_TAG_variant_part, scope: !224, file: !13, size: 64, align: 64, elements: !227, templateParams: !20, identifier: "71ac802c7c0ad94fb78370f38c746073", discriminator: !234)
!227 = !{!228, !230}
!228 = !DIDerivedType(tag: DW_TAG_member, name: "None", scope: !226, file: !13, baseType: !229, size: 64, align: 64, extraData: i64 0)
!229 = !DICompositeType(tag: DW_TAG_structure_type, name: "None", scope: !224, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !20, templateParams: !214, identifier: "96753c70fadc75c257dd53d37c46d25d")
!230 = !DIDerivedType(tag: DW_TAG_member, name: "Some", scope: !226, file: !13, baseType: !231, size: 64, align: 64)
!231 = !DICompositeType(tag: DW_TAG_structure_type, name: "Some", scope: !224, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !232, templateParams: !214, identifier: "8bb1dfc82a8e90ce425eae44ff5f9ea4")
!232 = !{!233}
!233 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !231, file: !13, baseType: !216, size: 64, align: 64, flags: DIFlagPublic)
!234 = !DIDerivedType(tag: DW_TAG_member, scope: !224, file: !13, baseType: !68, size: 64, align: 64, flags: DIFlagArtificial)
!235 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut core::slice::iter::Iter<u8>", baseType: !204, size: 64, align: 64, dwarfAddressSpace: 0)
!236 = !{!219, !237, !239, !241}
!237 = !DILocalVariable(name: "ptr", scope: !238, file: !52, line: 161, type: !207, align: 64)
!238 = distinct !DILexicalBlock(scope: !220, file: !52, line: 161, column: 17)
!239 = !DILocalVariable(name: "end_or_len", scope: !240, file: !52, line: 162, type: !210, align: 64)
!240 = distinct !DILexicalBlock(scope: !238, file: !52, line: 162, column: 17)
!241 = !DILocalVariable(name: "len", scope: !242, file: !52, line: 167, type: !19, align: 64)
!242 = distinct !DILexicalBlock(scope: !240, file: !52, line: 167, column: 25)
!243 = !DILocation(line: 157, column: 21, scope: !220, inlinedAt: !244)
!244 = !DILocation(line: 12, column: 18, scope: !245)
!245 = !DILexicalBlockFile(scope: !203, file: !8, discriminator: 2)
!246 = !DILocation(line: 0, scope: !190)
!247 = !DILocalVariable(name: "self", arg: 1, scope: !248, file: !92, line: 25, type: !193)
!248 = distinct !DISubprogram(name: "into_iter<u8>", linkageName: "_ZN4core5slice4iter87_$LT$impl$u20$core..iter..traits..collect..IntoIterator$u20$for$u20$$RF$$u5b$T$u5d$$GT$9into_iter17h1308e3701718f6ecE", scope: !249, file: !92, line: 25, type: !250, scopeLine: 25, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !252)
!249 = !DINamespace(name: "{impl#1}", scope: !27)
!250 = !DISubroutineType(types: !251)
!251 = !{!204, !193}
!252 = !{!247}
!253 = !DILocation(line: 0, scope: !248, inlinedAt: !254)
!254 = !DILocation(line: 12, column: 18, scope: !201)
!255 = !DILocalVariable(name: "self", arg: 1, scope: !256, file: !83, line: 1040, type: !193)
!256 = distinct !DISubprogram(name: "iter<u8>", linkageName: "_ZN4core5slice29_$LT$impl$u20$$u5b$T$u5d$$GT$4iter17h82a29204fada8c3fE", scope: !84, file: !83, line: 1040, type: !250, scopeLine: 1040, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !257)
!257 = !{!255}
!258 = !DILocation(line: 0, scope: !256, inlinedAt: !259)
!259 = !DILocation(line: 26, column: 14, scope: !248, inlinedAt: !254)
!260 = !DILocalVariable(name: "slice", arg: 1, scope: !261, file: !92, line: 96, type: !193)
!261 = distinct !DISubprogram(name: "new<u8>", linkageName: "_ZN4core5slice4iter13Iter$LT$T$GT$3new17h862f1379961113a4E", scope: !204, file: !92, line: 96, type: !250, scopeLine: 96, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, declaration: !262, retainedNodes: !263)
!262 = !DISubprogram(name: "new<u8>", linkageName: "_ZN4core5slice4iter13Iter$LT$T$GT$3new17h862f1379961113a4E", scope: !204, file: !92, line: 96, type: !250, scopeLine: 96, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !136)
!263 = !{!260, !264, !266, !268}
!264 = !DILocalVariable(name: "len", scope: !265, file: !92, line: 97, type: !19, align: 64)
!265 = distinct !DILexicalBlock(scope: !261, file: !92, line: 97, column: 9)
!266 = !DILocalVariable(name: "ptr", scope: !267, file: !92, line: 98, type: !207, align: 64)
!267 = distinct !DILexicalBlock(scope: !265, file: !92, line: 98, column: 9)
!268 = !DILocalVariable(name: "end_or_len", scope: !269, file: !92, line: 101, type: !210, align: 64)
!269 = distinct !DILexicalBlock(scope: !267, file: !92, line: 101, column: 13)
!270 = !DILocation(line: 0, scope: !261, inlinedAt: !271)
!271 = !DILocation(line: 1041, column: 9, scope: !256, inlinedAt: !259)
!272 = !DILocalVariable(name: "count", scope: !273, file: !105, line: 651, type: !19, align: 64)
!273 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17hd9c8b0f11f61f72bE", scope: !207, file: !105, line: 651, type: !274, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, declaration: !276, retainedNodes: !277)
!274 = !DISubroutineType(types: !275)
!275 = !{!207, !207, !19}
!276 = !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17hd9c8b0f11f61f72bE", scope: !207, file: !105, line: 651, type: !274, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !136)
!277 = !{!278, !272}
!278 = !DILocalVariable(name: "self", arg: 1, scope: !273, file: !105, line: 651, type: !207)
!279 = !DILocation(line: 0, scope: !273, inlinedAt: !280)
!280 = !DILocation(line: 185, column: 40, scope: !240, inlinedAt: !244)
!281 = !DILocation(line: 0, scope: !201)
!282 = !DILocation(line: 0, scope: !265, inlinedAt: !271)
!283 = !DILocalVariable(name: "count", arg: 2, scope: !284, file: !116, line: 927, type: !19)
!284 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h1487ae5abb787a36E", scope: !117, file: !116, line: 927, type: !285, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !288)
!285 = !DISubroutineType(types: !286)
!286 = !{!287, !287, !19, !121}
!287 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*mut u8", baseType: !134, size: 64, align: 64, dwarfAddressSpace: 0)
!288 = !{!289, !283}
!289 = !DILocalVariable(name: "self", arg: 1, scope: !284, file: !116, line: 927, type: !287)
!290 = !DILocation(line: 0, scope: !284, inlinedAt: !291)
!291 = !DILocation(line: 102, column: 78, scope: !267, inlinedAt: !271)
!292 = !DILocation(line: 0, scope: !267, inlinedAt: !271)
!293 = !DILocation(line: 961, column: 18, scope: !284, inlinedAt: !291)
!294 = !DILocation(line: 0, scope: !203)
!295 = !DILocation(line: 0, scope: !238, inlinedAt: !244)
!296 = !DILocation(line: 0, scope: !240, inlinedAt: !244)
!297 = !DILocalVariable(name: "self", arg: 1, scope: !298, file: !105, line: 1719, type: !301)
!298 = distinct !DISubprogram(name: "eq<u8>", linkageName: "_ZN78_$LT$core..ptr..non_null..NonNull$LT$T$GT$$u20$as$u20$core..cmp..PartialEq$GT$2eq17h7831ac80bf562797E", scope: !160, file: !105, line: 1719, type: !299, scopeLine: 1719, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !302)
!299 = !DISubroutineType(types: !300)
!300 = !{!163, !301, !301}
!301 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&core::ptr::non_null::NonNull<u8>", baseType: !207, size: 64, align: 64, dwarfAddressSpace: 0)
!302 = !{!297, !303}
!303 = !DILocalVariable(name: "other", arg: 2, scope: !298, file: !105, line: 1719, type: !301)
!304 = !DILocation(line: 1719, column: 11, scope: !298, inlinedAt: !305)
!305 = !DILocation(line: 180, column: 28, scope: !240, inlinedAt: !244)
!306 = !DILocation(line: 1719, column: 18, scope: !298, inlinedAt: !305)
!307 = !DILocation(line: 1720, column: 9, scope: !298, inlinedAt: !305)
!308 = !DILocation(line: 659, column: 28, scope: !273, inlinedAt: !280)
!309 = !DILocation(line: 12, column: 10, scope: !203)
!310 = !DILocation(line: 0, scope: !218)
!311 = !DILocation(line: 13, column: 12, scope: !218)
!312 = !DILocation(line: 18, column: 2, scope: !190)
!313 = distinct !DISubprogram(name: "slice_is_sorted", scope: !9, file: !8, line: 21, type: !314, scopeLine: 21, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !322)
!314 = !DISubroutineType(types: !315)
!315 = !{!163, !316}
!316 = !DICompositeType(tag: DW_TAG_structure_type, name: "&[i32]", file: !13, size: 128, align: 64, elements: !317, templateParams: !20, identifier: "6b57523f38171cc87b38da8cc3de4ac3")
!317 = !{!318, !321}
!318 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !316, file: !13, baseType: !319, size: 64, align: 64)
!319 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !320, size: 64, align: 64, dwarfAddressSpace: 0)
!320 = !DIBasicType(name: "i32", size: 32, encoding: DW_ATE_signed)
!321 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !316, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!322 = !{!323, !324, !334}
!323 = !DILocalVariable(name: "items", arg: 1, scope: !313, file: !8, line: 21, type: !316)
!324 = !DILocalVariable(name: "iter", scope: !325, file: !8, line: 22, type: !326, align: 64)
!325 = distinct !DILexicalBlock(scope: !313, file: !8, line: 22, column: 5)
!326 = !DICompositeType(tag: DW_TAG_structure_type, name: "Range<usize>", scope: !327, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !329, templateParams: !332, identifier: "53448c16a7a0802d59f963f67d6d8fdf")
!327 = !DINamespace(name: "range", scope: !328)
!328 = !DINamespace(name: "ops", scope: !29)
!329 = !{!330, !331}
!330 = !DIDerivedType(tag: DW_TAG_member, name: "start", scope: !326, file: !13, baseType: !19, size: 64, align: 64, flags: DIFlagPublic)
!331 = !DIDerivedType(tag: DW_TAG_member, name: "end", scope: !326, file: !13, baseType: !19, size: 64, align: 64, offset: 64, flags: DIFlagPublic)
!332 = !{!333}
!333 = !DITemplateTypeParameter(name: "Idx", type: !19)
!334 = !DILocalVariable(name: "i", scope: !335, file: !8, line: 22, type: !19, align: 64)
!335 = distinct !DILexicalBlock(scope: !325, file: !8, line: 22, column: 5)
!336 = !DILocalVariable(name: "self", arg: 1, scope: !337, file: !176, line: 1916, type: !342)
!337 = distinct !DISubprogram(name: "lt", linkageName: "_RNvXsU_NtNtCsgEmfK2I1SDS_4core3cmp5implsjNtB7_10PartialOrd2lt", scope: !338, file: !176, line: 1916, type: !340, scopeLine: 1916, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !343)
!338 = !DINamespace(name: "{impl#58}", scope: !339)
!339 = !DINamespace(name: "impls", scope: !178)
!340 = !DISubroutineType(types: !341)
!341 = !{!163, !342, !342}
!342 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&usize", baseType: !19, size: 64, align: 64, dwarfAddressSpace: 0)
!343 = !{!336, !344}
!344 = !DILocalVariable(name: "other", arg: 2, scope: !337, file: !176, line: 1916, type: !342)
!345 = !DILocation(line: 1916, column: 19, scope: !337, inlinedAt: !346)
!346 = !DILocation(line: 772, column: 12, scope: !347, inlinedAt: !372)
!347 = distinct !DISubprogram(name: "spec_next<usize>", linkageName: "_ZN89_$LT$core..ops..range..Range$LT$T$GT$$u20$as$u20$core..iter..range..RangeIteratorImpl$GT$9spec_next17hc3a5c6d21e14a0eeE", scope: !349, file: !348, line: 771, type: !352, scopeLine: 771, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !360, retainedNodes: !368)
!348 = !DIFile(filename: "library/core/src/iter/range.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "e302cc3146df1591d87c4742d277fd2d")
!349 = !DINamespace(name: "{impl#5}", scope: !350)
!350 = !DINamespace(name: "range", scope: !351)
!351 = !DINamespace(name: "iter", scope: !29)
!352 = !DISubroutineType(types: !353)
!353 = !{!354, !367}
!354 = !DICompositeType(tag: DW_TAG_structure_type, name: "Option<usize>", scope: !57, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !355, templateParams: !20, identifier: "6f59025219977f466509bd4ae79a2945")
!355 = !{!356}
!356 = !DICompositeType(tag: DW_TAG_variant_part, scope: !354, file: !13, size: 128, align: 64, elements: !357, templateParams: !20, identifier: "57fdcff454be91893aca78d2b2510f66", discriminator: !366)
!357 = !{!358, !362}
!358 = !DIDerivedType(tag: DW_TAG_member, name: "None", scope: !356, file: !13, baseType: !359, size: 128, align: 64, extraData: i64 0)
!359 = !DICompositeType(tag: DW_TAG_structure_type, name: "None", scope: !354, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !20, templateParams: !360, identifier: "5f402b7d82062085bb94b01d172ca4ec")
!360 = !{!361}
!361 = !DITemplateTypeParameter(name: "T", type: !19)
!362 = !DIDerivedType(tag: DW_TAG_member, name: "Some", scope: !356, file: !13, baseType: !363, size: 128, align: 64, extraData: i64 1)
!363 = !DICompositeType(tag: DW_TAG_structure_type, name: "Some", scope: !354, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !364, templateParams: !360, identifier: "c70f2dfad93186ce146b7e80830727")
!364 = !{!365}
!365 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !363, file: !13, baseType: !19, size: 64, align: 64, offset: 64, flags: DIFlagPublic)
!366 = !DIDerivedType(tag: DW_TAG_member, scope: !354, file: !13, baseType: !68, size: 64, align: 64, flags: DIFlagArtificial)
!367 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut core::ops::range::Range<usize>", baseType: !326, size: 64, align: 64, dwarfAddressSpace: 0)
!368 = !{!369, !370}
!369 = !DILocalVariable(name: "self", arg: 1, scope: !347, file: !348, line: 771, type: !367)
!370 = !DILocalVariable(name: "old", scope: !371, file: !348, line: 773, type: !19, align: 64)
!371 = distinct !DILexicalBlock(scope: !347, file: !348, line: 773, column: 13)
!372 = !DILocation(line: 857, column: 14, scope: !373, inlinedAt: !379)
!373 = distinct !DISubprogram(name: "next<usize>", linkageName: "_ZN4core4iter5range101_$LT$impl$u20$core..iter..traits..iterator..Iterator$u20$for$u20$core..ops..range..Range$LT$A$GT$$GT$4next17h8d466c120aed477fE", scope: !374, file: !348, line: 856, type: !352, scopeLine: 856, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !377, retainedNodes: !375)
!374 = !DINamespace(name: "{impl#6}", scope: !350)
!375 = !{!376}
!376 = !DILocalVariable(name: "self", arg: 1, scope: !373, file: !348, line: 856, type: !367)
!377 = !{!378}
!378 = !DITemplateTypeParameter(name: "A", type: !19)
!379 = !DILocation(line: 22, column: 14, scope: !380)
!380 = !DILexicalBlockFile(scope: !325, file: !8, discriminator: 2)
!381 = !DILocation(line: 771, column: 18, scope: !347, inlinedAt: !372)
!382 = !DILocation(line: 856, column: 13, scope: !373, inlinedAt: !379)
!383 = !DILocation(line: 0, scope: !313)
!384 = !DILocalVariable(name: "n", scope: !385, file: !348, line: 211, type: !19, align: 64)
!385 = distinct !DISubprogram(name: "forward_unchecked", linkageName: "_RNvXsF_NtNtCsgEmfK2I1SDS_4core4iter5rangejNtB5_4Step17forward_unchecked", scope: !386, file: !348, line: 211, type: !387, scopeLine: 211, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !389)
!386 = !DINamespace(name: "{impl#43}", scope: !350)
!387 = !DISubroutineType(types: !388)
!388 = !{!19, !19, !19}
!389 = !{!390, !384}
!390 = !DILocalVariable(name: "start", arg: 1, scope: !385, file: !348, line: 211, type: !19)
!391 = !DILocation(line: 0, scope: !385, inlinedAt: !392)
!392 = !DILocation(line: 775, column: 35, scope: !371, inlinedAt: !372)
!393 = !DILocalVariable(name: "rhs", scope: !394, file: !395, line: 832, type: !19, align: 64)
!394 = distinct !DISubprogram(name: "unchecked_add", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj13unchecked_add", scope: !396, file: !395, line: 832, type: !398, scopeLine: 832, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !400)
!395 = !DIFile(filename: "library/core/src/num/uint_macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "de2f29a3485fc28d710ba6c3062e6efa")
!396 = !DINamespace(name: "{impl#11}", scope: !397)
!397 = !DINamespace(name: "num", scope: !29)
!398 = !DISubroutineType(types: !399)
!399 = !{!19, !19, !19, !121}
!400 = !{!401, !393}
!401 = !DILocalVariable(name: "self", arg: 1, scope: !394, file: !395, line: 832, type: !19)
!402 = !DILocation(line: 0, scope: !394, inlinedAt: !403)
!403 = !DILocation(line: 213, column: 28, scope: !385, inlinedAt: !392)
!404 = !DILocation(line: 0, scope: !325)
!405 = !DILocation(line: 22, column: 5, scope: !325)
!406 = !DILocation(line: 22, column: 14, scope: !313)
!407 = !DILocation(line: 1916, column: 26, scope: !337, inlinedAt: !346)
!408 = !DILocation(line: 1916, column: 50, scope: !337, inlinedAt: !346)
!409 = !DILocation(line: 28, column: 2, scope: !313)
!410 = !DILocation(line: 0, scope: !371, inlinedAt: !372)
!411 = !DILocation(line: 0, scope: !335)
!412 = !DILocation(line: 844, column: 17, scope: !394, inlinedAt: !403)
!413 = !DILocation(line: 23, column: 12, scope: !335)
!414 = !DILocation(line: 23, column: 27, scope: !335)
!415 = distinct !DISubprogram(name: "slice_sum", scope: !9, file: !8, line: 5, type: !416, scopeLine: 5, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !423)
!416 = !DISubroutineType(types: !417)
!417 = !{!139, !418}
!418 = !DICompositeType(tag: DW_TAG_structure_type, name: "&[u32]", file: !13, size: 128, align: 64, elements: !419, templateParams: !20, identifier: "467923a08fc75332ca53cdba7e9dfffc")
!419 = !{!420, !422}
!420 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !418, file: !13, baseType: !421, size: 64, align: 64)
!421 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !139, size: 64, align: 64, dwarfAddressSpace: 0)
!422 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !418, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!423 = !{!424}
!424 = !DILocalVariable(name: "items", arg: 1, scope: !415, file: !8, line: 5, type: !418)
!425 = !DILocation(line: 0, scope: !415)
!426 = !DILocalVariable(name: "self", arg: 1, scope: !427, file: !52, line: 259, type: !430)
!427 = distinct !DISubprogram(name: "fold<u32, u32, slices::slice_sum::{closure_env#0}>", linkageName: "_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h8dee557a88d2293aE", scope: !221, file: !52, line: 259, type: !428, scopeLine: 259, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !464, retainedNodes: !447)
!428 = !DISubroutineType(types: !429)
!429 = !{!139, !430, !139, !445}
!430 = !DICompositeType(tag: DW_TAG_structure_type, name: "Iter<u32>", scope: !27, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !431, templateParams: !437, identifier: "50ba7b6ddd9af9748916ca36c92e17c8")
!431 = !{!432, !439, !440}
!432 = !DIDerivedType(tag: DW_TAG_member, name: "ptr", scope: !430, file: !13, baseType: !433, size: 64, align: 64, flags: DIFlagPrivate)
!433 = !DICompositeType(tag: DW_TAG_structure_type, name: "NonNull<u32>", scope: !33, file: !13, size: 64, align: 64, flags: DIFlagPublic, elements: !434, templateParams: !437, identifier: "fb1048154646a3688da93e9784e14c26")
!434 = !{!435}
!435 = !DIDerivedType(tag: DW_TAG_member, name: "pointer", scope: !433, file: !13, baseType: !436, size: 64, align: 64, flags: DIFlagPrivate)
!436 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "*const u32", baseType: !139, size: 64, align: 64, dwarfAddressSpace: 0)
!437 = !{!438}
!438 = !DITemplateTypeParameter(name: "T", type: !139)
!439 = !DIDerivedType(tag: DW_TAG_member, name: "end_or_len", scope: !430, file: !13, baseType: !436, size: 64, align: 64, offset: 64, flags: DIFlagPrivate)
!440 = !DIDerivedType(tag: DW_TAG_member, name: "_marker", scope: !430, file: !13, baseType: !441, align: 8, offset: 128, flags: DIFlagPrivate)
!441 = !DICompositeType(tag: DW_TAG_structure_type, name: "PhantomData<&u32>", scope: !44, file: !13, align: 8, flags: DIFlagPublic, elements: !20, templateParams: !442, identifier: "294f9296864bb29fb2f3fce45cf10fbe")
!442 = !{!443}
!443 = !DITemplateTypeParameter(name: "T", type: !444)
!444 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&u32", baseType: !139, size: 64, align: 64, dwarfAddressSpace: 0)
!445 = !DICompositeType(tag: DW_TAG_structure_type, name: "{closure_env#0}", scope: !446, file: !13, align: 8, elements: !20, identifier: "7623e44406616db85ef01c4ceca00f00")
!446 = !DINamespace(name: "slice_sum", scope: !9)
!447 = !{!426, !448, !449, !450, !452, !454, !456, !458, !460, !462}
!448 = !DILocalVariable(name: "init", arg: 2, scope: !427, file: !52, line: 259, type: !139)
!449 = !DILocalVariable(name: "f", arg: 3, scope: !427, file: !52, line: 259, type: !445)
!450 = !DILocalVariable(name: "len", scope: !451, file: !52, line: 29, type: !19, align: 64)
!451 = distinct !DILexicalBlock(scope: !427, file: !52, line: 29, column: 13)
!452 = !DILocalVariable(name: "end", scope: !453, file: !52, line: 33, type: !433, align: 64)
!453 = distinct !DILexicalBlock(scope: !427, file: !52, line: 33, column: 13)
!454 = !DILocalVariable(name: "acc", scope: !455, file: !52, line: 273, type: !139, align: 32)
!455 = distinct !DILexicalBlock(scope: !427, file: !52, line: 273, column: 17)
!456 = !DILocalVariable(name: "i", scope: !457, file: !52, line: 274, type: !19, align: 64)
!457 = distinct !DILexicalBlock(scope: !455, file: !52, line: 274, column: 17)
!458 = !DILocalVariable(name: "len", scope: !459, file: !52, line: 275, type: !19, align: 64)
!459 = distinct !DILexicalBlock(scope: !457, file: !52, line: 275, column: 17)
!460 = !DILocalVariable(name: "len", scope: !461, file: !52, line: 29, type: !19, align: 64)
!461 = distinct !DILexicalBlock(scope: !457, file: !52, line: 29, column: 13)
!462 = !DILocalVariable(name: "end", scope: !463, file: !52, line: 33, type: !433, align: 64)
!463 = distinct !DILexicalBlock(scope: !457, file: !52, line: 33, column: 13)
!464 = !{!438, !465, !466}
!465 = !DITemplateTypeParameter(name: "B", type: !139)
!466 = !DITemplateTypeParameter(name: "F", type: !445)
!467 = !DILocation(line: 0, scope: !427, inlinedAt: !468)
!468 = distinct !DILocation(line: 6, column: 18, scope: !415)
!469 = !DILocation(line: 259, column: 42, scope: !427, inlinedAt: !468)
!470 = !DILocalVariable(name: "rhs", scope: !471, file: !395, line: 832, type: !19, align: 64)
!471 = distinct !DISubprogram(name: "unchecked_add", linkageName: "_RNvMs9_NtCsgEmfK2I1SDS_4core3numj13unchecked_add", scope: !396, file: !395, line: 832, type: !398, scopeLine: 832, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !472)
!472 = !{!473, !470}
!473 = !DILocalVariable(name: "self", arg: 1, scope: !471, file: !395, line: 832, type: !19)
!474 = !DILocation(line: 0, scope: !471, inlinedAt: !475)
!475 = distinct !DILocation(line: 283, column: 36, scope: !459, inlinedAt: !468)
!476 = !DILocation(line: 0, scope: !453, inlinedAt: !468)
!477 = !DILocalVariable(name: "self", arg: 1, scope: !478, file: !105, line: 1719, type: !481)
!478 = distinct !DISubprogram(name: "eq<u32>", linkageName: "_ZN78_$LT$core..ptr..non_null..NonNull$LT$T$GT$$u20$as$u20$core..cmp..PartialEq$GT$2eq17h38137e99cf2ba194E", scope: !160, file: !105, line: 1719, type: !479, scopeLine: 1719, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !437, retainedNodes: !482)
!479 = !DISubroutineType(types: !480)
!480 = !{!163, !481, !481}
!481 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&core::ptr::non_null::NonNull<u32>", baseType: !433, size: 64, align: 64, dwarfAddressSpace: 0)
!482 = !{!477, !483}
!483 = !DILocalVariable(name: "other", arg: 2, scope: !478, file: !105, line: 1719, type: !481)
!484 = !DILocation(line: 1719, column: 11, scope: !478, inlinedAt: !485)
!485 = distinct !DILocation(line: 44, column: 20, scope: !453, inlinedAt: !468)
!486 = !DILocation(line: 1719, column: 18, scope: !478, inlinedAt: !485)
!487 = !DILocation(line: 1720, column: 9, scope: !478, inlinedAt: !485)
!488 = !DILocation(line: 25, column: 86, scope: !427, inlinedAt: !468)
!489 = !DILocation(line: 0, scope: !455, inlinedAt: !468)
!490 = !DILocation(line: 0, scope: !457, inlinedAt: !468)
!491 = !DILocalVariable(name: "self", arg: 1, scope: !492, file: !105, line: 651, type: !433)
!492 = distinct !DISubprogram(name: "add<u32>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17h21204128e5045190E", scope: !433, file: !105, line: 651, type: !493, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !437, declaration: !495, retainedNodes: !496)
!493 = !DISubroutineType(types: !494)
!494 = !{!433, !433, !19}
!495 = !DISubprogram(name: "add<u32>", linkageName: "_ZN4core3ptr8non_null16NonNull$LT$T$GT$3add17h21204128e5045190E", scope: !433, file: !105, line: 651, type: !493, scopeLine: 651, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !437)
!496 = !{!491, !497}
!497 = !DILocalVariable(name: "count", arg: 2, scope: !492, file: !105, line: 651, type: !19)
!498 = !DILocation(line: 0, scope: !492, inlinedAt: !499)
!499 = distinct !DILocation(line: 279, column: 67, scope: !459, inlinedAt: !468)
!500 = !DILocation(line: 659, column: 28, scope: !492, inlinedAt: !499)
!501 = !DILocation(line: 279, column: 27, scope: !459, inlinedAt: !468)
!502 = !DILocalVariable(arg: 1, scope: !503, file: !8, line: 6, type: !506)
!503 = distinct !DISubprogram(name: "{closure#0}", linkageName: "_ZN6slices9slice_sum28_$u7b$$u7b$closure$u7d$$u7d$17hf86d1b9c704a0295E", scope: !446, file: !8, line: 6, type: !504, scopeLine: 6, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !507)
!504 = !DISubroutineType(types: !505)
!505 = !{!139, !506, !139, !444}
!506 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut slices::slice_sum::{closure_env#0}", baseType: !445, size: 64, align: 64, dwarfAddressSpace: 0)
!507 = !{!508, !509, !502, !511}
!508 = !DILocalVariable(name: "sum", arg: 2, scope: !503, file: !8, line: 6, type: !139)
!509 = !DILocalVariable(name: "item", scope: !510, file: !8, line: 6, type: !139, align: 32)
!510 = distinct !DILexicalBlock(scope: !503, file: !8, line: 6, column: 39)
!511 = !DILocalVariable(arg: 3, scope: !503, file: !8, line: 6, type: !444)
!512 = !DILocation(line: 0, scope: !503, inlinedAt: !513)
!513 = distinct !DILocation(line: 279, column: 27, scope: !459, inlinedAt: !468)
!514 = !DILocalVariable(name: "self", arg: 1, scope: !515, file: !395, line: 2456, type: !139)
!515 = distinct !DISubprogram(name: "wrapping_add", linkageName: "_RNvMs6_NtCsgEmfK2I1SDS_4core3numm12wrapping_add", scope: !516, file: !395, line: 2456, type: !517, scopeLine: 2456, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !519)
!516 = !DINamespace(name: "{impl#8}", scope: !397)
!517 = !DISubroutineType(types: !518)
!518 = !{!139, !139, !139}
!519 = !{!514, !520}
!520 = !DILocalVariable(name: "rhs", arg: 2, scope: !515, file: !395, line: 2456, type: !139)
!521 = !DILocation(line: 0, scope: !515, inlinedAt: !522)
!522 = distinct !DILocation(line: 6, column: 43, scope: !510, inlinedAt: !513)
!523 = !DILocation(line: 0, scope: !510, inlinedAt: !513)
!524 = !DILocation(line: 2457, column: 13, scope: !515, inlinedAt: !522)
!525 = !DILocation(line: 844, column: 17, scope: !471, inlinedAt: !475)
!526 = !DILocation(line: 284, column: 24, scope: !459, inlinedAt: !468)
!527 = !DILocation(line: 7, column: 2, scope: !415)
!528 = distinct !DISubprogram(name: "slice_sum_first", scope: !9, file: !8, line: 46, type: !529, scopeLine: 46, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !536)
!529 = !DISubroutineType(types: !530)
!530 = !{!68, !531, !19}
!531 = !DICompositeType(tag: DW_TAG_structure_type, name: "&[u64]", file: !13, size: 128, align: 64, elements: !532, templateParams: !20, identifier: "e31591d84c9ef1b169c1a3318b8e9b52")
!532 = !{!533, !535}
!533 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !531, file: !13, baseType: !534, size: 64, align: 64)
!534 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: !68, size: 64, align: 64, dwarfAddressSpace: 0)
!535 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !531, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!536 = !{!537, !538, !539, !541}
!537 = !DILocalVariable(name: "items", arg: 1, scope: !528, file: !8, line: 46, type: !531)
!538 = !DILocalVariable(name: "n", arg: 2, scope: !528, file: !8, line: 46, type: !19)
!539 = !DILocalVariable(name: "sum", scope: !540, file: !8, line: 47, type: !68, align: 64)
!540 = distinct !DILexicalBlock(scope: !528, file: !8, line: 47, column: 5)
!541 = !DILocalVariable(name: "i", scope: !542, file: !8, line: 48, type: !19, align: 64)
!542 = distinct !DILexicalBlock(scope: !540, file: !8, line: 48, column: 5)
!543 = !DILocation(line: 0, scope: !528)
!544 = !DILocation(line: 0, scope: !540)
!545 = !DILocalVariable(name: "self", arg: 1, scope: !546, file: !395, line: 2456, type: !68)
!546 = distinct !DISubprogram(name: "wrapping_add", linkageName: "_RNvMs7_NtCsgEmfK2I1SDS_4core3numy12wrapping_add", scope: !547, file: !395, line: 2456, type: !548, scopeLine: 2456, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !550)
!547 = !DINamespace(name: "{impl#9}", scope: !397)
!548 = !DISubroutineType(types: !549)
!549 = !{!68, !68, !68}
!550 = !{!545, !551}
!551 = !DILocalVariable(name: "rhs", arg: 2, scope: !546, file: !395, line: 2456, type: !68)
!552 = !DILocation(line: 0, scope: !546, inlinedAt: !553)
!553 = !DILocation(line: 50, column: 19, scope: !542)
!554 = !DILocation(line: 0, scope: !542)
!555 = !DILocation(line: 49, column: 11, scope: !542)
!556 = !DILocation(line: 50, column: 32, scope: !542)
!557 = !DILocation(line: 54, column: 2, scope: !528)
!558 = !DILocation(line: 2457, column: 13, scope: !546, inlinedAt: !553)
!559 = !DILocation(line: 51, column: 9, scope: !542)
!560 = distinct !DISubprogram(name: "slice_xor", scope: !9, file: !8, line: 38, type: !561, scopeLine: 38, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !567)
!561 = !DISubroutineType(types: !562)
!562 = !{null, !563, !193}
!563 = !DICompositeType(tag: DW_TAG_structure_type, name: "&mut [u8]", file: !13, size: 128, align: 64, elements: !564, templateParams: !20, identifier: "bdfeb4840e2373d8742974745efe30b6")
!564 = !{!565, !566}
!565 = !DIDerivedType(tag: DW_TAG_member, name: "data_ptr", scope: !563, file: !13, baseType: !133, size: 64, align: 64)
!566 = !DIDerivedType(tag: DW_TAG_member, name: "length", scope: !563, file: !13, baseType: !19, size: 64, align: 64, offset: 64)
!567 = !{!568, !569, !570, !592, !594}
!568 = !DILocalVariable(name: "data", arg: 1, scope: !560, file: !8, line: 38, type: !563)
!569 = !DILocalVariable(name: "key", arg: 2, scope: !560, file: !8, line: 38, type: !193)
!570 = !DILocalVariable(name: "iter", scope: !571, file: !8, line: 39, type: !572, align: 64)
!571 = distinct !DILexicalBlock(scope: !560, file: !8, line: 39, column: 5)
!572 = !DICompositeType(tag: DW_TAG_structure_type, name: "Zip<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", scope: !573, file: !13, size: 384, align: 64, flags: DIFlagPublic, elements: !575, templateParams: !589, identifier: "686cfc418164bdbac00525dd1c482cd8")
!573 = !DINamespace(name: "zip", scope: !574)
!574 = !DINamespace(name: "adapters", scope: !351)
!575 = !{!576, !586, !587, !588}
!576 = !DIDerivedType(tag: DW_TAG_member, name: "a", scope: !572, file: !13, baseType: !577, size: 128, align: 64, flags: DIFlagPrivate)
!577 = !DICompositeType(tag: DW_TAG_structure_type, name: "IterMut<u8>", scope: !27, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !578, templateParams: !136, identifier: "34455ebf25bfece6bf7360e90a766a99")
!578 = !{!579, !580, !581}
!579 = !DIDerivedType(tag: DW_TAG_member, name: "ptr", scope: !577, file: !13, baseType: !207, size: 64, align: 64, flags: DIFlagPrivate)
!580 = !DIDerivedType(tag: DW_TAG_member, name: "end_or_len", scope: !577, file: !13, baseType: !287, size: 64, align: 64, offset: 64, flags: DIFlagPrivate)
!581 = !DIDerivedType(tag: DW_TAG_member, name: "_marker", scope: !577, file: !13, baseType: !582, align: 8, offset: 128, flags: DIFlagPrivate)
!582 = !DICompositeType(tag: DW_TAG_structure_type, name: "PhantomData<&mut u8>", scope: !44, file: !13, align: 8, flags: DIFlagPublic, elements: !20, templateParams: !583, identifier: "fb902ecfdbcd3661603712248927b887")
!583 = !{!584}
!584 = !DITemplateTypeParameter(name: "T", type: !585)
!585 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut u8", baseType: !134, size: 64, align: 64, dwarfAddressSpace: 0)
!586 = !DIDerivedType(tag: DW_TAG_member, name: "b", scope: !572, file: !13, baseType: !204, size: 128, align: 64, offset: 128, flags: DIFlagPrivate)
!587 = !DIDerivedType(tag: DW_TAG_member, name: "index", scope: !572, file: !13, baseType: !19, size: 64, align: 64, offset: 256, flags: DIFlagPrivate)
!588 = !DIDerivedType(tag: DW_TAG_member, name: "len", scope: !572, file: !13, baseType: !19, size: 64, align: 64, offset: 320, flags: DIFlagPrivate)
!589 = !{!590, !591}
!590 = !DITemplateTypeParameter(name: "A", type: !577)
!591 = !DITemplateTypeParameter(name: "B", type: !204)
!592 = !DILocalVariable(name: "byte", scope: !593, file: !8, line: 39, type: !585, align: 64)
!593 = distinct !DILexicalBlock(scope: !571, file: !8, line: 39, column: 5)
!594 = !DILocalVariable(name: "mask", scope: !593, file: !8, line: 39, type: !216, align: 64)
!595 = !DILocalVariable(name: "self", arg: 1, scope: !596, file: !597, line: 305, type: !618)
!596 = distinct !DISubprogram(name: "next<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", linkageName: "_ZN111_$LT$core..iter..adapters..zip..Zip$LT$A$C$B$GT$$u20$as$u20$core..iter..adapters..zip..ZipImpl$LT$A$C$B$GT$$GT$4next17h3fcf4ea3a0390484E", scope: !598, file: !597, line: 305, type: !599, scopeLine: 305, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !589, retainedNodes: !619)
!597 = !DIFile(filename: "library/core/src/iter/adapters/zip.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "3b799775cfe5a249b4485e2512707a77")
!598 = !DINamespace(name: "{impl#5}", scope: !573)
!599 = !DISubroutineType(types: !600)
!600 = !{!601, !618}
!601 = !DICompositeType(tag: DW_TAG_structure_type, name: "Option<(&mut u8, &u8)>", scope: !57, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !602, templateParams: !20, identifier: "447ac7f7e48763b034776dea1c66235f")
!602 = !{!603}
!603 = !DICompositeType(tag: DW_TAG_variant_part, scope: !601, file: !13, size: 128, align: 64, elements: !604, templateParams: !20, identifier: "63532c14f6d809788231afd61ed84f67", discriminator: !617)
!604 = !{!605, !613}
!605 = !DIDerivedType(tag: DW_TAG_member, name: "None", scope: !603, file: !13, baseType: !606, size: 128, align: 64, extraData: i64 0)
!606 = !DICompositeType(tag: DW_TAG_structure_type, name: "None", scope: !601, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !20, templateParams: !607, identifier: "e371854b9068520ec9c63df500b6df15")
!607 = !{!608}
!608 = !DITemplateTypeParameter(name: "T", type: !609)
!609 = !DICompositeType(tag: DW_TAG_structure_type, name: "(&mut u8, &u8)", file: !13, size: 128, align: 64, elements: !610, templateParams: !20, identifier: "fd1676191861c1d7225b7633ba50480c")
!610 = !{!611, !612}
!611 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !609, file: !13, baseType: !585, size: 64, align: 64)
!612 = !DIDerivedType(tag: DW_TAG_member, name: "__1", scope: !609, file: !13, baseType: !216, size: 64, align: 64, offset: 64)
!613 = !DIDerivedType(tag: DW_TAG_member, name: "Some", scope: !603, file: !13, baseType: !614, size: 128, align: 64)
!614 = !DICompositeType(tag: DW_TAG_structure_type, name: "Some", scope: !601, file: !13, size: 128, align: 64, flags: DIFlagPublic, elements: !615, templateParams: !607, identifier: "22c489a5126b7eee13700717321348f7")
!615 = !{!616}
!616 = !DIDerivedType(tag: DW_TAG_member, name: "__0", scope: !614, file: !13, baseType: !609, size: 128, align: 64, flags: DIFlagPublic)
!617 = !DIDerivedType(tag: DW_TAG_member, scope: !601, file: !13, baseType: !68, size: 64, align: 64, flags: DIFlagArtificial)
!618 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut core::iter::adapters::zip::Zip<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", baseType: !572, size: 64, align: 64, dwarfAddressSpace: 0)
!619 = !{!595, !620}
!620 = !DILocalVariable(name: "i", scope: !621, file: !597, line: 307, type: !19, align: 64)
!621 = distinct !DILexicalBlock(scope: !596, file: !597, line: 307, column: 13)
!622 = !DILocation(line: 0, scope: !596, inlinedAt: !623)
!623 = distinct !DILocation(line: 85, column: 9, scope: !624, inlinedAt: !628)
!624 = distinct !DISubprogram(name: "next<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", linkageName: "_ZN102_$LT$core..iter..adapters..zip..Zip$LT$A$C$B$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4next17hdc12064179b571dfE", scope: !625, file: !597, line: 84, type: !599, scopeLine: 84, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !589, retainedNodes: !626)
!625 = !DINamespace(name: "{impl#1}", scope: !573)
!626 = !{!627}
!627 = !DILocalVariable(name: "self", arg: 1, scope: !624, file: !597, line: 84, type: !618)
!628 = !DILocation(line: 39, column: 25, scope: !629)
!629 = !DILexicalBlockFile(scope: !571, file: !8, discriminator: 2)
!630 = !DILocation(line: 0, scope: !624, inlinedAt: !628)
!631 = !DILocation(line: 0, scope: !560)
!632 = !DILocalVariable(name: "self", arg: 1, scope: !633, file: !634, line: 626, type: !577)
!633 = distinct !DISubprogram(name: "zip<core::slice::iter::IterMut<u8>, &[u8]>", linkageName: "_ZN4core4iter6traits8iterator8Iterator3zip17hd588698837f1161bE", scope: !635, file: !634, line: 626, type: !638, scopeLine: 626, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !642, retainedNodes: !640)
!634 = !DIFile(filename: "library/core/src/iter/traits/iterator.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "03f316921fc0b2bb7786dd4fa41456f9")
!635 = !DINamespace(name: "Iterator", scope: !636)
!636 = !DINamespace(name: "iterator", scope: !637)
!637 = !DINamespace(name: "traits", scope: !351)
!638 = !DISubroutineType(types: !639)
!639 = !{!572, !577, !193}
!640 = !{!632, !641}
!641 = !DILocalVariable(name: "other", arg: 2, scope: !633, file: !634, line: 626, type: !193)
!642 = !{!643, !644}
!643 = !DITemplateTypeParameter(name: "Self", type: !577)
!644 = !DITemplateTypeParameter(name: "U", type: !193)
!645 = !DILocation(line: 0, scope: !633, inlinedAt: !646)
!646 = distinct !DILocation(line: 39, column: 41, scope: !560)
!647 = !DILocalVariable(name: "a", arg: 1, scope: !648, file: !597, line: 23, type: !577)
!648 = distinct !DISubprogram(name: "new<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", linkageName: "_ZN4core4iter8adapters3zip16Zip$LT$A$C$B$GT$3new17h149aff93cc44949aE", scope: !572, file: !597, line: 23, type: !649, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !589, declaration: !651, retainedNodes: !652)
!649 = !DISubroutineType(types: !650)
!650 = !{!572, !577, !204}
!651 = !DISubprogram(name: "new<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", linkageName: "_ZN4core4iter8adapters3zip16Zip$LT$A$C$B$GT$3new17h149aff93cc44949aE", scope: !572, file: !597, line: 23, type: !649, scopeLine: 23, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagOptimized, templateParams: !589)
!652 = !{!647, !653}
!653 = !DILocalVariable(name: "b", arg: 2, scope: !648, file: !597, line: 23, type: !204)
!654 = !DILocation(line: 0, scope: !648, inlinedAt: !655)
!655 = distinct !DILocation(line: 631, column: 9, scope: !633, inlinedAt: !646)
!656 = !DILocalVariable(name: "a", arg: 1, scope: !657, file: !597, line: 299, type: !577)
!657 = distinct !DISubprogram(name: "new<core::slice::iter::IterMut<u8>, core::slice::iter::Iter<u8>>", linkageName: "_ZN111_$LT$core..iter..adapters..zip..Zip$LT$A$C$B$GT$$u20$as$u20$core..iter..adapters..zip..ZipImpl$LT$A$C$B$GT$$GT$3new17h7eb0df3033675338E", scope: !598, file: !597, line: 299, type: !649, scopeLine: 299, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !589, retainedNodes: !658)
!658 = !{!656, !659, !660}
!659 = !DILocalVariable(name: "b", arg: 2, scope: !657, file: !597, line: 299, type: !204)
!660 = !DILocalVariable(name: "len", scope: !661, file: !597, line: 300, type: !19, align: 64)
!661 = distinct !DILexicalBlock(scope: !657, file: !597, line: 300, column: 9)
!662 = !DILocation(line: 0, scope: !657, inlinedAt: !663)
!663 = distinct !DILocation(line: 24, column: 9, scope: !648, inlinedAt: !655)
!664 = !DILocalVariable(name: "v1", arg: 1, scope: !665, file: !176, line: 1574, type: !19)
!665 = distinct !DISubprogram(name: "min<usize>", linkageName: "_ZN4core3cmp3min17h187cae6ef69359efE", scope: !178, file: !176, line: 1574, type: !387, scopeLine: 1574, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !360, retainedNodes: !666)
!666 = !{!664, !667}
!667 = !DILocalVariable(name: "v2", arg: 2, scope: !665, file: !176, line: 1574, type: !19)
!668 = !DILocation(line: 0, scope: !665, inlinedAt: !669)
!669 = distinct !DILocation(line: 300, column: 19, scope: !657, inlinedAt: !663)
!670 = !DILocalVariable(name: "self", arg: 1, scope: !671, file: !176, line: 1072, type: !19)
!671 = distinct !DISubprogram(name: "min<usize>", linkageName: "_ZN4core3cmp3Ord3min17h8eff1da8be5536afE", scope: !177, file: !176, line: 1072, type: !387, scopeLine: 1072, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !674, retainedNodes: !672)
!672 = !{!670, !673}
!673 = !DILocalVariable(name: "other", arg: 2, scope: !671, file: !176, line: 1072, type: !19)
!674 = !{!675}
!675 = !DITemplateTypeParameter(name: "Self", type: !19)
!676 = !DILocation(line: 0, scope: !671, inlinedAt: !677)
!677 = distinct !DILocation(line: 1575, column: 8, scope: !665, inlinedAt: !669)
!678 = !DILocation(line: 1077, column: 5, scope: !671, inlinedAt: !677)
!679 = !DILocation(line: 0, scope: !571)
!680 = !DILocation(line: 306, column: 12, scope: !596, inlinedAt: !623)
!681 = !DILocation(line: 0, scope: !621, inlinedAt: !623)
!682 = !DILocation(line: 310, column: 13, scope: !621, inlinedAt: !623)
!683 = !DILocalVariable(name: "self", arg: 1, scope: !684, file: !52, line: 418, type: !687)
!684 = distinct !DISubprogram(name: "__iterator_get_unchecked<u8>", linkageName: "_ZN94_$LT$core..slice..iter..IterMut$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$24__iterator_get_unchecked17h01583d0b0e827243E", scope: !53, file: !52, line: 418, type: !685, scopeLine: 418, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !688)
!685 = !DISubroutineType(types: !686)
!686 = !{!585, !687, !19}
!687 = !DIDerivedType(tag: DW_TAG_pointer_type, name: "&mut core::slice::iter::IterMut<u8>", baseType: !577, size: 64, align: 64, dwarfAddressSpace: 0)
!688 = !{!683, !689}
!689 = !DILocalVariable(name: "idx", arg: 2, scope: !684, file: !52, line: 418, type: !19)
!690 = !DILocation(line: 0, scope: !684, inlinedAt: !691)
!691 = distinct !DILocation(line: 313, column: 30, scope: !621, inlinedAt: !623)
!692 = !DILocation(line: 961, column: 18, scope: !693, inlinedAt: !694)
!693 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h1487ae5abb787a36E", scope: !117, file: !116, line: 927, type: !285, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136)
!694 = distinct !DILocation(line: 429, column: 60, scope: !684, inlinedAt: !691)
!695 = !DILocalVariable(name: "self", arg: 1, scope: !696, file: !52, line: 418, type: !235)
!696 = distinct !DISubprogram(name: "__iterator_get_unchecked<u8>", linkageName: "_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$24__iterator_get_unchecked17h131cc884133683feE", scope: !221, file: !52, line: 418, type: !697, scopeLine: 418, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136, retainedNodes: !699)
!697 = !DISubroutineType(types: !698)
!698 = !{!216, !235, !19}
!699 = !{!695, !700}
!700 = !DILocalVariable(name: "idx", arg: 2, scope: !696, file: !52, line: 418, type: !19)
!701 = !DILocation(line: 0, scope: !696, inlinedAt: !702)
!702 = distinct !DILocation(line: 313, column: 66, scope: !621, inlinedAt: !623)
!703 = !DILocation(line: 961, column: 18, scope: !704, inlinedAt: !705)
!704 = distinct !DISubprogram(name: "add<u8>", linkageName: "_ZN4core3ptr7mut_ptr31_$LT$impl$u20$$BP$mut$u20$T$GT$3add17h1487ae5abb787a36E", scope: !117, file: !116, line: 927, type: !285, scopeLine: 927, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !136)
!705 = distinct !DILocation(line: 429, column: 60, scope: !696, inlinedAt: !702)
!706 = !DILocation(line: 0, scope: !593)
!707 = !DILocalVariable(name: "self", arg: 1, scope: !708, file: !709, line: 64, type: !585)
!708 = distinct !DISubprogram(name: "bitxor_assign", linkageName: "_RNvXsmA_NtNtCsgEmfK2I1SDS_4core3ops3bithINtB6_12BitXorAssignRhE13bitxor_assign", scope: !710, file: !709, line: 64, type: !712, scopeLine: 64, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !714)
!709 = !DIFile(filename: "library/core/src/internal_macros.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "9ec673d06a3eb53c47178443a566ec32")
!710 = !DINamespace(name: "{impl#1402}", scope: !711)
!711 = !DINamespace(name: "bit", scope: !328)
!712 = !DISubroutineType(types: !713)
!713 = !{null, !585, !216, !121}
!714 = !{!707, !715}
!715 = !DILocalVariable(name: "other", arg: 2, scope: !708, file: !709, line: 64, type: !216)
!716 = !DILocation(line: 0, scope: !708, inlinedAt: !717)
!717 = !DILocation(line: 40, column: 9, scope: !593)
!718 = !DILocalVariable(name: "self", arg: 1, scope: !719, file: !720, line: 896, type: !585)
!719 = distinct !DISubprogram(name: "bitxor_assign", linkageName: "_RNvXsmn_NtNtCsgEmfK2I1SDS_4core3ops3bithNtB6_12BitXorAssign13bitxor_assign", scope: !721, file: !720, line: 896, type: !722, scopeLine: 896, flags: DIFlagPrototyped, spFlags: DISPFlagLocalToUnit | DISPFlagDefinition | DISPFlagOptimized, unit: !5, templateParams: !20, retainedNodes: !724)
!720 = !DIFile(filename: "library/core/src/ops/bit.rs", directory: "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860", checksumkind: CSK_MD5, checksum: "a9cd3c7a17fc40edd73dac2b4ffebad6")
!721 = !DINamespace(name: "{impl#1389}", scope: !711)
!722 = !DISubroutineType(types: !723)
!723 = !{null, !585, !134}
!724 = !{!718}
!725 = !DILocation(line: 0, scope: !719, inlinedAt: !726)
!726 = !DILocation(line: 65, column: 17, scope: !708, inlinedAt: !717)
!727 = !DILocation(line: 65, column: 37, scope: !708, inlinedAt: !717)
!728 = !DILocation(line: 896, column: 54, scope: !719, inlinedAt: !726)
!729 = !DILocation(line: 42, column: 2, scope: !560)
