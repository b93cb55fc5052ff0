source_filename = "standard_library.fd5cfe86244f8902-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"
@alloc_716e5fc87bcbb7ae345cfb57e11f4fa7 = private unnamed_addr constant [20 x i8] c"standard-library.rs\00", align 1
@alloc_e416f44b81d5f0a309d7c75735322e94 = private unnamed_addr constant <{ ptr, [16 x i8] }> <{ ptr @alloc_716e5fc87bcbb7ae345cfb57e11f4fa7, [16 x i8] c"\13\00\00\00\00\00\00\00\0D\00\00\00\05\00\00\00" }>, align 8
define void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17h44c7a4ef9e87ff57E"(ptr noalias noundef align 8 captures(none) dereferenceable(16) %self) unnamed_addr #0 {
start:
  %self1 = load i64, ptr %self, align 8, !range !3, !noundef !4
  %0 = tail call fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h9138055eec109c57E"(ptr noalias noundef align 8 dereferenceable(16) %self, i64 noundef %self1) #14
  %1 = extractvalue { i64, i64 } %0, 0
  %.not = icmp eq i64 %1, -9223372036854775807
  br i1 %.not, label %bb3, label %bb2, !prof !5
bb2:
  %2 = extractvalue { i64, i64 } %0, 1
  tail call void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef %1, i64 %2) #15
  unreachable
bb3:
  ret void
}
define internal fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17h4d8d2cc5cfaad55eE"(ptr dead_on_unwind noalias noundef nonnull writable writeonly align 8 captures(none) dereferenceable(24) initializes((0, 8)) %_0, i64 %self.0.val, ptr %self.8.val, i64 noundef range(i64 0, -1) %cap) unnamed_addr #1 {
start:
  %_33.0 = shl i64 %cap, 2
  %_33.1 = icmp ult i64 %cap, 4611686018427387904
  %_38 = icmp ult i64 %_33.0, 9223372036854775805
  %or.cond = and i1 %_33.1, %_38
  br i1 %or.cond, label %bb15, label %bb11, !prof !6
bb15:
  %0 = icmp eq i64 %self.0.val, 0
  br i1 %0, label %bb5, label %bb3
bb3:
  %alloc_size.i = shl nuw i64 %self.0.val, 2
  %1 = icmp ne ptr %self.8.val, null
  tail call void @llvm.assume(i1 %1)
  %cond.i.i = icmp uge i64 %_33.0, %alloc_size.i
  tail call void @llvm.assume(i1 %cond.i.i)
  %raw_ptr.i.i = tail call noundef align 4 ptr @_RNvCsfLfy6EI15iL_7___rustc14___rust_realloc(ptr noundef nonnull %self.8.val, i64 noundef %alloc_size.i, i64 noundef 4, i64 noundef range(i64 0, 9223372036854775805) %_33.0) #14
  br label %bb7
bb5:
  %2 = icmp eq i64 %_33.0, 0
  br i1 %2, label %bb9, label %bb4.i.i
bb4.i.i:
  tail call void @_RNvCsfLfy6EI15iL_7___rustc35___rust_no_alloc_shim_is_unstable_v2() #14
  %3 = tail call noundef align 4 ptr @_RNvCsfLfy6EI15iL_7___rustc12___rust_alloc(i64 noundef range(i64 0, 9223372036854775805) %_33.0, i64 noundef 4) #14
  br label %bb7
bb7:
  %raw_ptr.i.i.pn = phi ptr [ %raw_ptr.i.i, %bb3 ], [ %3, %bb4.i.i ]
  %4 = icmp eq ptr %raw_ptr.i.i.pn, null
  br i1 %4, label %bb8, label %bb9
bb8:
  %5 = getelementptr inbounds nuw i8, ptr %_0, i64 8
  store i64 4, ptr %5, align 8
  br label %bb11
bb9:
  %raw_ptr.i.i.pn8 = phi ptr [ %raw_ptr.i.i.pn, %bb7 ], [ inttoptr (i64 4 to ptr), %bb5 ]
  %6 = getelementptr inbounds nuw i8, ptr %_0, i64 8
  store ptr %raw_ptr.i.i.pn8, ptr %6, align 8
  br label %bb11
bb11:
  %.sink9 = phi i64 [ 16, %bb9 ], [ 16, %bb8 ], [ 8, %start ]
  %_33.0.sink = phi i64 [ %_33.0, %bb9 ], [ %_33.0, %bb8 ], [ 0, %start ]
  %storemerge8 = phi i64 [ 0, %bb9 ], [ 1, %bb8 ], [ 1, %start ]
  %7 = getelementptr inbounds nuw i8, ptr %_0, i64 %.sink9
  store i64 %_33.0.sink, ptr %7, align 8
  store i64 %storemerge8, ptr %_0, align 8
  ret void
}
define internal fastcc { i64, i64 } @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$14grow_amortized17h9138055eec109c57E"(ptr noalias noundef nonnull align 8 captures(none) dereferenceable(16) %self, i64 noundef range(i64 0, -9223372036854775808) %len) unnamed_addr #1 personality ptr @rust_eh_personality {
start:
  %self3 = alloca [24 x i8], align 8
  %_25.0 = add nuw i64 %len, 1
  %self5 = load i64, ptr %self, align 8, !range !3, !noundef !4
  %v16 = shl nuw i64 %self5, 1
  %..i = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %_25.0, i64 range(i64 0, -1) %v16)
  %..i16 = tail call noundef range(i64 0, -1) i64 @llvm.umax.i64(i64 range(i64 0, -1) %..i, i64 4)
  call void @llvm.lifetime.start.p0(ptr nonnull %self3)
  %0 = getelementptr inbounds nuw i8, ptr %self, i64 8
  %self.val15 = load ptr, ptr %0, align 8
  call fastcc void @"_ZN5alloc7raw_vec20RawVecInner$LT$A$GT$11finish_grow17h4d8d2cc5cfaad55eE"(ptr noalias noundef align 8 captures(none) dereferenceable(24) %self3, i64 %self5, ptr %self.val15, i64 noundef %..i16) #14
  %_37 = load i64, ptr %self3, align 8, !range !7, !noundef !4
  %1 = trunc nuw i64 %_37 to i1
  %2 = getelementptr inbounds nuw i8, ptr %self3, i64 8
  br i1 %1, label %bb18, label %bb19
bb6:
  %_0.sroa.5.0 = phi i64 [ undef, %bb19 ], [ %e.1, %bb18 ]
  %_0.sroa.0.0 = phi i64 [ -9223372036854775807, %bb19 ], [ %e.0, %bb18 ]
  %3 = insertvalue { i64, i64 } poison, i64 %_0.sroa.0.0, 0
  %4 = insertvalue { i64, i64 } %3, i64 %_0.sroa.5.0, 1
  ret { i64, i64 } %4
bb18:
  %e.0 = load i64, ptr %2, align 8, !range !8, !noundef !4
  %5 = getelementptr inbounds nuw i8, ptr %self3, i64 16
  %e.1 = load i64, ptr %5, align 8
  call void @llvm.lifetime.end.p0(ptr nonnull %self3)
  br label %bb6
bb19:
  %v.0 = load ptr, ptr %2, align 8, !nonnull !4, !noundef !4
  call void @llvm.lifetime.end.p0(ptr nonnull %self3)
  store ptr %v.0, ptr %0, align 8
  %6 = icmp sgt i64 %..i16, -1
  tail call void @llvm.assume(i1 %6)
  store i64 %..i16, ptr %self, align 8
  br label %bb6
}
define noundef i32 @share(ptr noalias noundef nonnull readonly align 4 captures(none) %items.0, i64 noundef range(i64 0, 2305843009213693952) %items.1, i64 noundef %index, i32 noundef %parts) unnamed_addr #2 {
start:
  %_6 = icmp ult i64 %index, %items.1
  br i1 %_6, label %bb1, label %panic
bb1:
  %_7 = icmp eq i32 %parts, 0
  br i1 %_7, label %panic1, label %bb2
panic:
  tail call void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef %index, i64 noundef %items.1, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_e416f44b81d5f0a309d7c75735322e94) #16
  unreachable
bb2:
  %0 = getelementptr inbounds nuw i32, ptr %items.0, i64 %index
  %_4 = load i32, ptr %0, align 4, !noundef !4
  %_0 = udiv i32 %_4, %parts
  ret i32 %_0
panic1:
  tail call void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_e416f44b81d5f0a309d7c75735322e94) #16
  unreachable
}
define noundef i32 @sum_of_squares(i32 noundef %count) unnamed_addr #2 personality ptr @rust_eh_personality {
start:
  %squares = alloca [24 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %squares)
  store i64 0, ptr %squares, align 8
  %0 = getelementptr inbounds nuw i8, ptr %squares, i64 8
  store ptr inttoptr (i64 4 to ptr), ptr %0, align 8
  %1 = getelementptr inbounds nuw i8, ptr %squares, i64 16
  store i64 0, ptr %1, align 8
  %_83.not = icmp eq i32 %count, 0
  br i1 %_83.not, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb3
bb4:
  %_16.pre = load ptr, ptr %0, align 8
  %2 = icmp eq i64 %12, 0
  br i1 %2, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb8.i.preheader
bb8.i.preheader:
  %3 = zext i32 %count to i64
  %min.iters.check = icmp ult i32 %count, 8
  br i1 %min.iters.check, label %bb8.i.preheader15, label %vector.ph
vector.ph:
  %n.vec = and i64 %3, 4294967288
  br label %vector.body
vector.body:
  %index = phi i64 [ 0, %vector.ph ], [ %index.next, %vector.body ]
  %vec.phi = phi <4 x i32> [ zeroinitializer, %vector.ph ], [ %6, %vector.body ]
  %vec.phi13 = phi <4 x i32> [ zeroinitializer, %vector.ph ], [ %7, %vector.body ]
  %4 = getelementptr inbounds nuw i32, ptr %_16.pre, i64 %index
  %5 = getelementptr inbounds nuw i8, ptr %4, i64 16
  %wide.load = load <4 x i32>, ptr %4, align 4
  %wide.load14 = load <4 x i32>, ptr %5, align 4
  %6 = add <4 x i32> %wide.load, %vec.phi
  %7 = add <4 x i32> %wide.load14, %vec.phi13
  %index.next = add nuw i64 %index, 8
  %8 = icmp eq i64 %index.next, %n.vec
  br i1 %8, label %middle.block, label %vector.body, !llvm.loop !9
middle.block:
  %bin.rdx = add <4 x i32> %7, %6
  %9 = tail call i32 @llvm.vector.reduce.add.v4i32(<4 x i32> %bin.rdx)
  %cmp.n = icmp eq i64 %n.vec, %3
  br i1 %cmp.n, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb8.i.preheader15
bb8.i.preheader15:
  %i.sroa.0.0.i.ph = phi i64 [ 0, %bb8.i.preheader ], [ %n.vec, %middle.block ]
  %acc.sroa.0.0.i.ph = phi i32 [ 0, %bb8.i.preheader ], [ %9, %middle.block ]
  br label %bb8.i
bb8.i:
  %i.sroa.0.0.i = phi i64 [ %_27.i, %bb8.i ], [ %i.sroa.0.0.i.ph, %bb8.i.preheader15 ]
  %acc.sroa.0.0.i = phi i32 [ %_5.0.i.i, %bb8.i ], [ %acc.sroa.0.0.i.ph, %bb8.i.preheader15 ]
  %_45.i = getelementptr inbounds nuw i32, ptr %_16.pre, i64 %i.sroa.0.0.i
  %_45.val.i = load i32, ptr %_45.i, align 4, !noundef !4
  %_5.0.i.i = add i32 %_45.val.i, %acc.sroa.0.0.i
  %_27.i = add nuw i64 %i.sroa.0.0.i, 1
  %_28.i = icmp eq i64 %i.sroa.0.0.i, %len.i
  br i1 %_28.i, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb8.i, !llvm.loop !12
"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit":
  %_1612 = phi ptr [ %_16.pre, %bb4 ], [ inttoptr (i64 4 to ptr), %start ], [ %_16.pre, %middle.block ], [ %_16.pre, %bb8.i ]
  %_0.sroa.0.0.i = phi i32 [ 0, %bb4 ], [ 0, %start ], [ %9, %middle.block ], [ %_5.0.i.i, %bb8.i ]
  %squares.val = load i64, ptr %squares, align 8, !range !3, !noundef !4
  %10 = icmp eq i64 %squares.val, 0
  br i1 %10, label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$u32$GT$$GT$17h1849c354114b2340E.exit", label %bb2.i.i.i.i
bb2.i.i.i.i:
  %alloc_size.i.i.i.i.i = shl nuw i64 %squares.val, 2
  tail call void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr noundef nonnull %_1612, i64 noundef %alloc_size.i.i.i.i.i, i64 noundef range(i64 1, -9223372036854775807) 4) #14
  br label %"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$u32$GT$$GT$17h1849c354114b2340E.exit"
"_ZN4core3ptr47drop_in_place$LT$alloc..vec..Vec$LT$u32$GT$$GT$17h1849c354114b2340E.exit":
  call void @llvm.lifetime.end.p0(ptr nonnull %squares)
  ret i32 %_0.sroa.0.0.i
bb3:
  %_14.i6 = phi ptr [ %_14.i, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit" ], [ inttoptr (i64 4 to ptr), %start ]
  %len.i = phi i64 [ %12, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit" ], [ 0, %start ]
  %iter.sroa.0.04 = phi i32 [ %11, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit" ], [ 0, %start ]
  %11 = add nuw i32 %iter.sroa.0.04, 1
  %_6 = mul i32 %iter.sroa.0.04, %iter.sroa.0.04
  tail call void @llvm.experimental.noalias.scope.decl(metadata !13)
  %self1.i = load i64, ptr %squares, align 8, !range !3, !alias.scope !13, !noundef !4
  %_4.i = icmp eq i64 %len.i, %self1.i
  br i1 %_4.i, label %bb1.i, label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit"
bb1.i:
  call void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17h44c7a4ef9e87ff57E"(ptr noalias noundef nonnull align 8 dereferenceable(24) %squares) #17
  %_14.i.pre = load ptr, ptr %0, align 8, !alias.scope !13
  br label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit"
"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE.exit":
  %_14.i = phi ptr [ %_14.i6, %bb3 ], [ %_14.i.pre, %bb1.i ]
  %end.i = getelementptr inbounds nuw i32, ptr %_14.i, i64 %len.i
  store i32 %_6, ptr %end.i, align 4, !noalias !13
  %12 = add i64 %len.i, 1
  store i64 %12, ptr %1, align 8
  %exitcond.not = icmp eq i32 %11, %count
  br i1 %exitcond.not, label %bb4, label %bb3
}
declare void @llvm.assume(i1 noundef) #3
declare void @llvm.lifetime.start.p0(ptr captures(none)) #4
declare void @llvm.lifetime.end.p0(ptr captures(none)) #4
declare void @_RNvCsfLfy6EI15iL_7___rustc14___rust_dealloc(ptr allocptr noundef captures(address), i64 noundef, i64 noundef range(i64 1, -9223372036854775807)) unnamed_addr #5
declare noalias noundef ptr @_RNvCsfLfy6EI15iL_7___rustc14___rust_realloc(ptr allocptr noundef, i64 noundef, i64 allocalign noundef range(i64 1, -9223372036854775807), i64 noundef) unnamed_addr #6
declare void @_RNvCsfLfy6EI15iL_7___rustc35___rust_no_alloc_shim_is_unstable_v2() unnamed_addr #2
declare noalias noundef ptr @_RNvCsfLfy6EI15iL_7___rustc12___rust_alloc(i64 noundef, i64 allocalign noundef range(i64 1, -9223372036854775807)) unnamed_addr #7
declare noundef range(i32 0, 10) i32 @rust_eh_personality(i32 noundef, i32 noundef, i64 noundef, ptr noundef, ptr noundef) unnamed_addr #2
declare void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef range(i64 0, -9223372036854775807), i64) unnamed_addr #8
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef, i64 noundef, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #9
declare void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #10
declare void @llvm.experimental.noalias.scope.decl(metadata) #11
declare i64 @llvm.umax.i64(i64, i64) #12
declare i32 @llvm.vector.reduce.add.v4i32(<4 x i32>) #13
attributes #0 = { cold noinline nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { cold nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #3 = { mustprogress nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #4 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #5 = { nounwind nonlazybind allockind("free") uwtable "alloc-family"="__rust_alloc" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #6 = { nounwind nonlazybind allockind("realloc,aligned") allocsize(3) uwtable "alloc-family"="__rust_alloc" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #7 = { nounwind nonlazybind allockind("alloc,uninitialized,aligned") allocsize(0) uwtable "alloc-family"="__rust_alloc" "alloc-variant-zeroed"="_RNvCsfLfy6EI15iL_7___rustc19___rust_alloc_zeroed" "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #8 = { cold minsize noreturn nounwind nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #9 = { cold minsize noinline noreturn nounwind nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #10 = { cold noinline noreturn nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #11 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite) }
attributes #12 = { nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #13 = { nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #14 = { nounwind }
attributes #15 = { noreturn nounwind }
attributes #16 = { noinline noreturn nounwind }
attributes #17 = { noinline nounwind }
!llvm.module.flags = !{!0, !1}
!llvm.ident = !{!2}
!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 2, !"RtLibUseGOT", i32 1}
!2 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!3 = !{i64 0, i64 -9223372036854775808}
!4 = !{}
!5 = !{!"branch_weights", !"expected", i32 2000, i32 1}
!6 = !{!"branch_weights", i32 2000, i32 2002}
!7 = !{i64 0, i64 2}
!8 = !{i64 0, i64 -9223372036854775807}
!9 = distinct !{!9, !10, !11}
!10 = !{!"llvm.loop.isvectorized", i32 1}
!11 = !{!"llvm.loop.unroll.runtime.disable"}
!12 = distinct !{!12, !11, !10}
!13 = !{!14}
!14 = distinct !{!14, !15, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE: %self"}
!15 = distinct !{!15, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE"}
