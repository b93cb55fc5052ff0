source_filename = "standard_library.fd5cfe86244f8902-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"
@alloc_716e5fc87bcbb7ae345cfb57e11f4fa7 = private unnamed_addr constant [20 x i8] c"standard-library.rs\00", align 1
@alloc_e416f44b81d5f0a309d7c75735322e94 = private unnamed_addr constant <{ ptr, [16 x i8] }> <{ ptr @alloc_716e5fc87bcbb7ae345cfb57e11f4fa7, [16 x i8] c"\13\00\00\00\00\00\00\00\0D\00\00\00\05\00\00\00" }>, align 8
define noundef i32 @_ZN4core4iter6traits8iterator8Iterator3sum17h5a0826925cb69451E(ptr noundef nonnull %self.0, ptr noundef %self.1) unnamed_addr #0 personality ptr @rust_eh_personality {
start:
  %0 = icmp ne ptr %self.1, null
  tail call void @llvm.assume(i1 %0)
  %1 = icmp eq ptr %self.0, %self.1
  br i1 %1, label %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit", label %bb5.i.i
bb5.i.i:
  %2 = ptrtoint ptr %self.1 to i64
  %3 = ptrtoint ptr %self.0 to i64
  %4 = sub nuw i64 %2, %3
  %5 = lshr exact i64 %4, 2
  %xtraiter = and i64 %5, 7
  %6 = icmp ult i64 %4, 32
  br i1 %6, label %bb8.i.i.epil.preheader, label %bb5.i.i.new
bb5.i.i.new:
  %unroll_iter = and i64 %5, 4611686018427387896
  br label %bb8.i.i
bb8.i.i:
  %i.sroa.0.0.i.i = phi i64 [ 0, %bb5.i.i.new ], [ %_27.i.i.7, %bb8.i.i ]
  %acc.sroa.0.0.i.i = phi i32 [ 0, %bb5.i.i.new ], [ %_5.0.i.i.i.7, %bb8.i.i ]
  %niter = phi i64 [ 0, %bb5.i.i.new ], [ %niter.next.7, %bb8.i.i ]
  %_45.i.i = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %other.i.i.i = load i32, ptr %_45.i.i, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i = add i32 %other.i.i.i, %acc.sroa.0.0.i.i
  %7 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.1 = getelementptr inbounds nuw i8, ptr %7, i64 4
  %other.i.i.i.1 = load i32, ptr %_45.i.i.1, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.1 = add i32 %other.i.i.i.1, %_5.0.i.i.i
  %8 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.2 = getelementptr inbounds nuw i8, ptr %8, i64 8
  %other.i.i.i.2 = load i32, ptr %_45.i.i.2, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.2 = add i32 %other.i.i.i.2, %_5.0.i.i.i.1
  %9 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.3 = getelementptr inbounds nuw i8, ptr %9, i64 12
  %other.i.i.i.3 = load i32, ptr %_45.i.i.3, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.3 = add i32 %other.i.i.i.3, %_5.0.i.i.i.2
  %10 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.4 = getelementptr inbounds nuw i8, ptr %10, i64 16
  %other.i.i.i.4 = load i32, ptr %_45.i.i.4, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.4 = add i32 %other.i.i.i.4, %_5.0.i.i.i.3
  %11 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.5 = getelementptr inbounds nuw i8, ptr %11, i64 20
  %other.i.i.i.5 = load i32, ptr %_45.i.i.5, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.5 = add i32 %other.i.i.i.5, %_5.0.i.i.i.4
  %12 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.6 = getelementptr inbounds nuw i8, ptr %12, i64 24
  %other.i.i.i.6 = load i32, ptr %_45.i.i.6, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.6 = add i32 %other.i.i.i.6, %_5.0.i.i.i.5
  %13 = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i
  %_45.i.i.7 = getelementptr inbounds nuw i8, ptr %13, i64 28
  %other.i.i.i.7 = load i32, ptr %_45.i.i.7, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.7 = add i32 %other.i.i.i.7, %_5.0.i.i.i.6
  %_27.i.i.7 = add nuw i64 %i.sroa.0.0.i.i, 8
  %niter.next.7 = add i64 %niter, 8
  %niter.ncmp.7 = icmp eq i64 %niter.next.7, %unroll_iter
  br i1 %niter.ncmp.7, label %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit.loopexit.unr-lcssa", label %bb8.i.i
"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit.loopexit.unr-lcssa":
  %lcmp.mod.not = icmp eq i64 %xtraiter, 0
  br i1 %lcmp.mod.not, label %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit", label %bb8.i.i.epil.preheader
bb8.i.i.epil.preheader:
  %i.sroa.0.0.i.i.epil.init = phi i64 [ 0, %bb5.i.i ], [ %_27.i.i.7, %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit.loopexit.unr-lcssa" ]
  %acc.sroa.0.0.i.i.epil.init = phi i32 [ 0, %bb5.i.i ], [ %_5.0.i.i.i.7, %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit.loopexit.unr-lcssa" ]
  %lcmp.mod2 = icmp ne i64 %xtraiter, 0
  tail call void @llvm.assume(i1 %lcmp.mod2)
  br label %bb8.i.i.epil
bb8.i.i.epil:
  %i.sroa.0.0.i.i.epil = phi i64 [ %i.sroa.0.0.i.i.epil.init, %bb8.i.i.epil.preheader ], [ %_27.i.i.epil, %bb8.i.i.epil ]
  %acc.sroa.0.0.i.i.epil = phi i32 [ %acc.sroa.0.0.i.i.epil.init, %bb8.i.i.epil.preheader ], [ %_5.0.i.i.i.epil, %bb8.i.i.epil ]
  %epil.iter = phi i64 [ 0, %bb8.i.i.epil.preheader ], [ %epil.iter.next, %bb8.i.i.epil ]
  %_45.i.i.epil = getelementptr inbounds nuw i32, ptr %self.0, i64 %i.sroa.0.0.i.i.epil
  %other.i.i.i.epil = load i32, ptr %_45.i.i.epil, align 4, !alias.scope !3, !noundef !6
  %_5.0.i.i.i.epil = add i32 %other.i.i.i.epil, %acc.sroa.0.0.i.i.epil
  %_27.i.i.epil = add nuw i64 %i.sroa.0.0.i.i.epil, 1
  %epil.iter.next = add i64 %epil.iter, 1
  %epil.iter.cmp.not = icmp eq i64 %epil.iter.next, %xtraiter
  br i1 %epil.iter.cmp.not, label %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit", label %bb8.i.i.epil, !llvm.loop !7
"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit":
  %_0.sroa.0.0.i.i = phi i32 [ 0, %start ], [ %_5.0.i.i.i.7, %"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E.exit.loopexit.unr-lcssa" ], [ %_5.0.i.i.i.epil, %bb8.i.i.epil ]
  ret i32 %_0.sroa.0.0.i.i
}
define void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17h44c7a4ef9e87ff57E"(ptr noalias noundef align 8 dereferenceable(16) %self) unnamed_addr #1 {
start:
  %self1 = load i64, ptr %self, align 8, !range !9, !noundef !6
  %0 = tail call { i64, i64 } @_RNvMs4_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner14grow_amortizedCsduwmD7cSIQq_5gimli(ptr noalias noundef align 8 dereferenceable(16) %self, i64 noundef %self1, i64 noundef 1, i64 noundef 4, i64 noundef 4)
  %1 = extractvalue { i64, i64 } %0, 0
  %.not = icmp eq i64 %1, -9223372036854775807
  br i1 %.not, label %bb3, label %bb2, !prof !10
bb2:
  %2 = extractvalue { i64, i64 } %0, 1
  tail call void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef %1, i64 %2) #11
  unreachable
bb3:
  ret void
}
define noundef i32 @"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum17ha4782b33c3e9eb95E"(ptr noundef nonnull %iter.0, ptr noundef %iter.1) unnamed_addr #0 personality ptr @rust_eh_personality {
start:
  %0 = icmp ne ptr %iter.1, null
  tail call void @llvm.assume(i1 %0)
  %1 = icmp eq ptr %iter.0, %iter.1
  br i1 %1, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb5.i
bb5.i:
  %2 = ptrtoint ptr %iter.1 to i64
  %3 = ptrtoint ptr %iter.0 to i64
  %4 = sub nuw i64 %2, %3
  %5 = lshr exact i64 %4, 2
  %xtraiter = and i64 %5, 7
  %6 = icmp ult i64 %4, 32
  br i1 %6, label %bb8.i.epil.preheader, label %bb5.i.new
bb5.i.new:
  %unroll_iter = and i64 %5, 4611686018427387896
  br label %bb8.i
bb8.i:
  %i.sroa.0.0.i = phi i64 [ 0, %bb5.i.new ], [ %_27.i.7, %bb8.i ]
  %acc.sroa.0.0.i = phi i32 [ 0, %bb5.i.new ], [ %_5.0.i.i.7, %bb8.i ]
  %niter = phi i64 [ 0, %bb5.i.new ], [ %niter.next.7, %bb8.i ]
  %_45.i = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %other.i.i = load i32, ptr %_45.i, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i = add i32 %other.i.i, %acc.sroa.0.0.i
  %7 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.1 = getelementptr inbounds nuw i8, ptr %7, i64 4
  %other.i.i.1 = load i32, ptr %_45.i.1, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.1 = add i32 %other.i.i.1, %_5.0.i.i
  %8 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.2 = getelementptr inbounds nuw i8, ptr %8, i64 8
  %other.i.i.2 = load i32, ptr %_45.i.2, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.2 = add i32 %other.i.i.2, %_5.0.i.i.1
  %9 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.3 = getelementptr inbounds nuw i8, ptr %9, i64 12
  %other.i.i.3 = load i32, ptr %_45.i.3, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.3 = add i32 %other.i.i.3, %_5.0.i.i.2
  %10 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.4 = getelementptr inbounds nuw i8, ptr %10, i64 16
  %other.i.i.4 = load i32, ptr %_45.i.4, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.4 = add i32 %other.i.i.4, %_5.0.i.i.3
  %11 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.5 = getelementptr inbounds nuw i8, ptr %11, i64 20
  %other.i.i.5 = load i32, ptr %_45.i.5, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.5 = add i32 %other.i.i.5, %_5.0.i.i.4
  %12 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.6 = getelementptr inbounds nuw i8, ptr %12, i64 24
  %other.i.i.6 = load i32, ptr %_45.i.6, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.6 = add i32 %other.i.i.6, %_5.0.i.i.5
  %13 = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i
  %_45.i.7 = getelementptr inbounds nuw i8, ptr %13, i64 28
  %other.i.i.7 = load i32, ptr %_45.i.7, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.7 = add i32 %other.i.i.7, %_5.0.i.i.6
  %_27.i.7 = add nuw i64 %i.sroa.0.0.i, 8
  %niter.next.7 = add i64 %niter, 8
  %niter.ncmp.7 = icmp eq i64 %niter.next.7, %unroll_iter
  br i1 %niter.ncmp.7, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit.loopexit.unr-lcssa", label %bb8.i
"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit.loopexit.unr-lcssa":
  %lcmp.mod.not = icmp eq i64 %xtraiter, 0
  br i1 %lcmp.mod.not, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb8.i.epil.preheader
bb8.i.epil.preheader:
  %i.sroa.0.0.i.epil.init = phi i64 [ 0, %bb5.i ], [ %_27.i.7, %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit.loopexit.unr-lcssa" ]
  %acc.sroa.0.0.i.epil.init = phi i32 [ 0, %bb5.i ], [ %_5.0.i.i.7, %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit.loopexit.unr-lcssa" ]
  %lcmp.mod2 = icmp ne i64 %xtraiter, 0
  tail call void @llvm.assume(i1 %lcmp.mod2)
  br label %bb8.i.epil
bb8.i.epil:
  %i.sroa.0.0.i.epil = phi i64 [ %i.sroa.0.0.i.epil.init, %bb8.i.epil.preheader ], [ %_27.i.epil, %bb8.i.epil ]
  %acc.sroa.0.0.i.epil = phi i32 [ %acc.sroa.0.0.i.epil.init, %bb8.i.epil.preheader ], [ %_5.0.i.i.epil, %bb8.i.epil ]
  %epil.iter = phi i64 [ 0, %bb8.i.epil.preheader ], [ %epil.iter.next, %bb8.i.epil ]
  %_45.i.epil = getelementptr inbounds nuw i32, ptr %iter.0, i64 %i.sroa.0.0.i.epil
  %other.i.i.epil = load i32, ptr %_45.i.epil, align 4, !alias.scope !11, !noundef !6
  %_5.0.i.i.epil = add i32 %other.i.i.epil, %acc.sroa.0.0.i.epil
  %_27.i.epil = add nuw i64 %i.sroa.0.0.i.epil, 1
  %epil.iter.next = add i64 %epil.iter, 1
  %epil.iter.cmp.not = icmp eq i64 %epil.iter.next, %xtraiter
  br i1 %epil.iter.cmp.not, label %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit", label %bb8.i.epil, !llvm.loop !14
"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit":
  %_0.sroa.0.0.i = phi i32 [ 0, %start ], [ %_5.0.i.i.7, %"_ZN91_$LT$core..slice..iter..Iter$LT$T$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17hafc10d3eaf8fe99dE.exit.loopexit.unr-lcssa" ], [ %_5.0.i.i.epil, %bb8.i.epil ]
  ret i32 %_0.sroa.0.0.i
}
define void @"_ZN70_$LT$alloc..vec..Vec$LT$T$C$A$GT$$u20$as$u20$core..ops..drop..Drop$GT$4drop17h8c2df6178beb43b0E"(ptr noalias noundef readnone align 8 captures(none) dereferenceable(24) %self) unnamed_addr #2 {
start:
  ret void
}
define void @"_ZN77_$LT$alloc..raw_vec..RawVec$LT$T$C$A$GT$$u20$as$u20$core..ops..drop..Drop$GT$4drop17ha4767778de80b887E"(ptr noalias noundef align 8 dereferenceable(16) %self) unnamed_addr #3 {
start:
  tail call void @_RNvMs2_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner10deallocateCsduwmD7cSIQq_5gimli(ptr noalias noundef align 8 dereferenceable(16) %self, i64 noundef 4, i64 noundef 4)
  ret void
}
define noundef i32 @share(ptr noalias noundef nonnull readonly align 4 captures(none) %items.0, i64 noundef range(i64 0, 2305843009213693952) %items.1, i64 noundef %index, i32 noundef %parts) unnamed_addr #3 {
start:
  %_6 = icmp ult i64 %index, %items.1
  br i1 %_6, label %bb1, label %panic
bb1:
  %_7 = icmp eq i32 %parts, 0
  br i1 %_7, label %panic1, label %bb2
panic:
  tail call void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef %index, i64 noundef %items.1, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_e416f44b81d5f0a309d7c75735322e94) #12
  unreachable
bb2:
  %0 = getelementptr inbounds nuw i32, ptr %items.0, i64 %index
  %_4 = load i32, ptr %0, align 4, !noundef !6
  %_0 = udiv i32 %_4, %parts
  ret i32 %_0
panic1:
  tail call void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24) @alloc_e416f44b81d5f0a309d7c75735322e94) #12
  unreachable
}
define noundef i32 @sum_of_squares(i32 noundef %count) unnamed_addr #3 personality ptr @rust_eh_personality {
start:
  %squares = alloca [24 x i8], align 8
  call void @llvm.lifetime.start.p0(ptr nonnull %squares)
  store i64 0, ptr %squares, align 8, !alias.scope !15
  %0 = getelementptr inbounds nuw i8, ptr %squares, i64 8
  store ptr inttoptr (i64 4 to ptr), ptr %0, align 8, !alias.scope !15
  %1 = getelementptr inbounds nuw i8, ptr %squares, i64 16
  store i64 0, ptr %1, align 8
  %_0.i.i.i4.not = icmp eq i32 %count, 0
  br i1 %_0.i.i.i4.not, label %bb7, label %bb6
cleanup:
  %2 = landingpad { ptr, i32 }
          cleanup
  invoke void @_RNvMs2_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner10deallocateCsduwmD7cSIQq_5gimli(ptr noalias noundef nonnull align 8 dereferenceable(24) %squares, i64 noundef 4, i64 noundef 4)
          to label %bb14 unwind label %terminate
bb6:
  %spec.select7 = phi i32 [ %spec.select, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE.exit" ], [ 1, %start ]
  %iter.sroa.0.06 = phi i32 [ %spec.select7, %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE.exit" ], [ 0, %start ]
  %_12 = mul i32 %iter.sroa.0.06, %iter.sroa.0.06
  %len.i.i = load i64, ptr %1, align 8, !alias.scope !18, !noundef !6
  %self1.i.i = load i64, ptr %squares, align 8, !range !9, !alias.scope !18, !noundef !6
  %_4.i.i2 = icmp eq i64 %len.i.i, %self1.i.i
  br i1 %_4.i.i2, label %bb1.i.i, label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE.exit"
bb1.i.i:
  invoke void @"_ZN5alloc7raw_vec19RawVec$LT$T$C$A$GT$8grow_one17h44c7a4ef9e87ff57E"(ptr noalias noundef nonnull align 8 dereferenceable(24) %squares)
          to label %"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE.exit" unwind label %cleanup
"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE.exit":
  %_14.i.i = load ptr, ptr %0, align 8, !alias.scope !18, !nonnull !6, !noundef !6
  %end.i.i = getelementptr inbounds nuw i32, ptr %_14.i.i, i64 %len.i.i
  store i32 %_12, ptr %end.i.i, align 4
  %3 = add i64 %len.i.i, 1
  store i64 %3, ptr %1, align 8
  %_0.i.i.i = icmp ult i32 %spec.select7, %count
  %_0.i1.i.i = zext i1 %_0.i.i.i to i32
  %spec.select = add nuw i32 %spec.select7, %_0.i1.i.i
  br i1 %_0.i.i.i, label %bb6, label %bb7
bb7:
  %_5.i = load ptr, ptr %0, align 8, !alias.scope !23, !nonnull !6, !noundef !6
  %_4.i = load i64, ptr %1, align 8, !alias.scope !23, !noundef !6
  %4 = icmp eq i64 %_4.i, 0
  br i1 %4, label %bb11, label %bb8.i.i.i.preheader
bb8.i.i.i.preheader:
  %xtraiter = and i64 %_4.i, 7
  %5 = icmp ult i64 %_4.i, 8
  br i1 %5, label %bb8.i.i.i.epil.preheader, label %bb8.i.i.i.preheader.new
bb8.i.i.i.preheader.new:
  %unroll_iter = and i64 %_4.i, -8
  br label %bb8.i.i.i
bb8.i.i.i:
  %i.sroa.0.0.i.i.i = phi i64 [ 0, %bb8.i.i.i.preheader.new ], [ %_27.i.i.i.7, %bb8.i.i.i ]
  %acc.sroa.0.0.i.i.i = phi i32 [ 0, %bb8.i.i.i.preheader.new ], [ %_5.0.i.i.i.i.7, %bb8.i.i.i ]
  %niter = phi i64 [ 0, %bb8.i.i.i.preheader.new ], [ %niter.next.7, %bb8.i.i.i ]
  %_45.i.i.i = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %other.i.i.i.i = load i32, ptr %_45.i.i.i, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i = add i32 %other.i.i.i.i, %acc.sroa.0.0.i.i.i
  %6 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.1 = getelementptr inbounds nuw i8, ptr %6, i64 4
  %other.i.i.i.i.1 = load i32, ptr %_45.i.i.i.1, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.1 = add i32 %other.i.i.i.i.1, %_5.0.i.i.i.i
  %7 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.2 = getelementptr inbounds nuw i8, ptr %7, i64 8
  %other.i.i.i.i.2 = load i32, ptr %_45.i.i.i.2, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.2 = add i32 %other.i.i.i.i.2, %_5.0.i.i.i.i.1
  %8 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.3 = getelementptr inbounds nuw i8, ptr %8, i64 12
  %other.i.i.i.i.3 = load i32, ptr %_45.i.i.i.3, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.3 = add i32 %other.i.i.i.i.3, %_5.0.i.i.i.i.2
  %9 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.4 = getelementptr inbounds nuw i8, ptr %9, i64 16
  %other.i.i.i.i.4 = load i32, ptr %_45.i.i.i.4, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.4 = add i32 %other.i.i.i.i.4, %_5.0.i.i.i.i.3
  %10 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.5 = getelementptr inbounds nuw i8, ptr %10, i64 20
  %other.i.i.i.i.5 = load i32, ptr %_45.i.i.i.5, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.5 = add i32 %other.i.i.i.i.5, %_5.0.i.i.i.i.4
  %11 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.6 = getelementptr inbounds nuw i8, ptr %11, i64 24
  %other.i.i.i.i.6 = load i32, ptr %_45.i.i.i.6, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.6 = add i32 %other.i.i.i.i.6, %_5.0.i.i.i.i.5
  %12 = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i
  %_45.i.i.i.7 = getelementptr inbounds nuw i8, ptr %12, i64 28
  %other.i.i.i.i.7 = load i32, ptr %_45.i.i.i.7, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.7 = add i32 %other.i.i.i.i.7, %_5.0.i.i.i.i.6
  %_27.i.i.i.7 = add nuw i64 %i.sroa.0.0.i.i.i, 8
  %niter.next.7 = add i64 %niter, 8
  %niter.ncmp.7 = icmp eq i64 %niter.next.7, %unroll_iter
  br i1 %niter.ncmp.7, label %bb11.loopexit.unr-lcssa, label %bb8.i.i.i
bb11.loopexit.unr-lcssa:
  %lcmp.mod.not = icmp eq i64 %xtraiter, 0
  br i1 %lcmp.mod.not, label %bb11, label %bb8.i.i.i.epil.preheader
bb8.i.i.i.epil.preheader:
  %i.sroa.0.0.i.i.i.epil.init = phi i64 [ 0, %bb8.i.i.i.preheader ], [ %_27.i.i.i.7, %bb11.loopexit.unr-lcssa ]
  %acc.sroa.0.0.i.i.i.epil.init = phi i32 [ 0, %bb8.i.i.i.preheader ], [ %_5.0.i.i.i.i.7, %bb11.loopexit.unr-lcssa ]
  %lcmp.mod9 = icmp ne i64 %xtraiter, 0
  call void @llvm.assume(i1 %lcmp.mod9)
  br label %bb8.i.i.i.epil
bb8.i.i.i.epil:
  %i.sroa.0.0.i.i.i.epil = phi i64 [ %_27.i.i.i.epil, %bb8.i.i.i.epil ], [ %i.sroa.0.0.i.i.i.epil.init, %bb8.i.i.i.epil.preheader ]
  %acc.sroa.0.0.i.i.i.epil = phi i32 [ %_5.0.i.i.i.i.epil, %bb8.i.i.i.epil ], [ %acc.sroa.0.0.i.i.i.epil.init, %bb8.i.i.i.epil.preheader ]
  %epil.iter = phi i64 [ %epil.iter.next, %bb8.i.i.i.epil ], [ 0, %bb8.i.i.i.epil.preheader ]
  %_45.i.i.i.epil = getelementptr inbounds nuw i32, ptr %_5.i, i64 %i.sroa.0.0.i.i.i.epil
  %other.i.i.i.i.epil = load i32, ptr %_45.i.i.i.epil, align 4, !alias.scope !26, !noundef !6
  %_5.0.i.i.i.i.epil = add i32 %other.i.i.i.i.epil, %acc.sroa.0.0.i.i.i.epil
  %_27.i.i.i.epil = add nuw i64 %i.sroa.0.0.i.i.i.epil, 1
  %epil.iter.next = add i64 %epil.iter, 1
  %epil.iter.cmp.not = icmp eq i64 %epil.iter.next, %xtraiter
  br i1 %epil.iter.cmp.not, label %bb11, label %bb8.i.i.i.epil, !llvm.loop !29
bb11:
  %_0.sroa.0.0.i.i.i = phi i32 [ 0, %bb7 ], [ %_5.0.i.i.i.i.7, %bb11.loopexit.unr-lcssa ], [ %_5.0.i.i.i.i.epil, %bb8.i.i.i.epil ]
  call void @_RNvMs2_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner10deallocateCsduwmD7cSIQq_5gimli(ptr noalias noundef nonnull align 8 dereferenceable(24) %squares, i64 noundef 4, i64 noundef 4)
  call void @llvm.lifetime.end.p0(ptr nonnull %squares)
  ret i32 %_0.sroa.0.0.i.i.i
terminate:
  %13 = landingpad { ptr, i32 }
          filter [0 x ptr] zeroinitializer
  call void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() #13
  unreachable
bb14:
  resume { ptr, i32 } %2
}
declare noundef range(i32 0, 10) i32 @rust_eh_personality(i32 noundef, i32 noundef, i64 noundef, ptr noundef, ptr noundef) unnamed_addr #4
declare void @llvm.lifetime.start.p0(ptr captures(none)) #5
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking16panic_in_cleanup() unnamed_addr #6
declare void @llvm.lifetime.end.p0(ptr captures(none)) #5
declare void @llvm.assume(i1 noundef) #7
declare { i64, i64 } @_RNvMs4_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner14grow_amortizedCsduwmD7cSIQq_5gimli(ptr noalias noundef align 8 dereferenceable(16), i64 noundef, i64 noundef, i64 noundef range(i64 1, -9223372036854775807), i64 noundef) unnamed_addr #3
declare void @_RNvNtCslNYArtu3iFV_5alloc7raw_vec12handle_error(i64 noundef range(i64 0, -9223372036854775807), i64) unnamed_addr #8
declare void @_RNvMs2_NtCslNYArtu3iFV_5alloc7raw_vecNtB5_11RawVecInner10deallocateCsduwmD7cSIQq_5gimli(ptr noalias noundef align 8 dereferenceable(16), i64 noundef range(i64 1, -9223372036854775807), i64 noundef) unnamed_addr #3
declare void @_RNvNtCsgEmfK2I1SDS_4core9panicking18panic_bounds_check(i64 noundef, i64 noundef, ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #9
declare void @_RNvNtNtCsgEmfK2I1SDS_4core9panicking11panic_const23panic_const_div_by_zero(ptr noalias noundef readonly align 8 captures(address, read_provenance) dereferenceable(24)) unnamed_addr #10
attributes #0 = { nofree norecurse nosync nounwind nonlazybind memory(argmem: read, inaccessiblemem: write) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { noinline nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #3 = { nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #4 = { nounwind nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #5 = { mustprogress nocallback nofree nosync nounwind willreturn memory(argmem: readwrite) }
attributes #6 = { cold minsize noinline noreturn nounwind nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #7 = { mustprogress nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: write) }
attributes #8 = { cold minsize noreturn nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #9 = { cold minsize noinline noreturn nonlazybind optsize uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #10 = { cold noinline noreturn nonlazybind uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #11 = { noreturn }
attributes #12 = { noinline noreturn }
attributes #13 = { cold noreturn nounwind }
!llvm.module.flags = !{!0, !1}
!llvm.ident = !{!2}
!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 2, !"RtLibUseGOT", i32 1}
!2 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!3 = !{!4}
!4 = distinct !{!4, !5, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE: %b"}
!5 = distinct !{!5, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE"}
!6 = !{}
!7 = distinct !{!7, !8}
!8 = !{!"llvm.loop.unroll.disable"}
!9 = !{i64 0, i64 -9223372036854775808}
!10 = !{!"branch_weights", !"expected", i32 2000, i32 1}
!11 = !{!12}
!12 = distinct !{!12, !13, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE: %b"}
!13 = distinct !{!13, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE"}
!14 = distinct !{!14, !8}
!15 = !{!16}
!16 = distinct !{!16, !17, !"_ZN5alloc3vec12Vec$LT$T$GT$3new17h87be4cd989b6d3acE: %_0"}
!17 = distinct !{!17, !"_ZN5alloc3vec12Vec$LT$T$GT$3new17h87be4cd989b6d3acE"}
!18 = !{!19, !21}
!19 = distinct !{!19, !20, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE: %self"}
!20 = distinct !{!20, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$8push_mut17hb4a83b48d6f4991bE"}
!21 = distinct !{!21, !22, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE: %self"}
!22 = distinct !{!22, !"_ZN5alloc3vec16Vec$LT$T$C$A$GT$4push17h92f1dcab03989dacE"}
!23 = !{!24}
!24 = distinct !{!24, !25, !"_ZN72_$LT$alloc..vec..Vec$LT$T$C$A$GT$$u20$as$u20$core..ops..deref..Deref$GT$5deref17hac213586a46266e6E: %self"}
!25 = distinct !{!25, !"_ZN72_$LT$alloc..vec..Vec$LT$T$C$A$GT$$u20$as$u20$core..ops..deref..Deref$GT$5deref17hac213586a46266e6E"}
!26 = !{!27}
!27 = distinct !{!27, !28, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE: %b"}
!28 = distinct !{!28, !"_ZN69_$LT$u32$u20$as$u20$core..iter..traits..accum..Sum$LT$$RF$u32$GT$$GT$3sum28_$u7b$$u7b$closure$u7d$$u7d$17hc6a546b83ca1da2dE"}
!29 = distinct !{!29, !8}
