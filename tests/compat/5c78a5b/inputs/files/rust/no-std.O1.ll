source_filename = "no_std.94086a375932cc11-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"
define noundef i32 @"_ZN113_$LT$core..ops..try_trait..Wrapped$LT$T$C$A$C$F$GT$$u20$as$u20$core..ops..function..FnMut$LT$$LP$A$C$$RP$$GT$$GT$8call_mut17h456596a33c1f0085E"(ptr noalias noundef readonly align 8 captures(none) dereferenceable(8) %self, i64 noundef %0) unnamed_addr #0 {
start:
  tail call void @llvm.experimental.noalias.scope.decl(metadata !3)
  %_9.i = load ptr, ptr %self, align 8, !alias.scope !3, !nonnull !6, !align !7, !noundef !6
  %_5.i = load i32, ptr %_9.i, align 4, !noalias !3, !noundef !6
  %_7.i = trunc i64 %0 to i32
  %_6.i = add i32 %_7.i, 7
  %_0.i.i = mul i32 %_5.i, %_6.i
  %_3.i = urem i32 %_0.i.i, 11
  %_8.i = shl i32 %_7.i, 4
  %_0.i = or disjoint i32 %_3.i, %_8.i
  ret i32 %_0.i
}
define noundef i64 @"_ZN98_$LT$core..iter..adapters..rev..Rev$LT$I$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h925a93209d23a935E"(i32 noundef %self.0, i32 noundef %self.1, i64 noundef %init, ptr noalias noundef readonly align 8 captures(none) dereferenceable(8) %f) unnamed_addr #1 personality ptr @rust_eh_personality {
start:
  %_0.i.i.i3.i = icmp slt i32 %self.0, %self.1
  br i1 %_0.i.i.i3.i, label %bb3.lr.ph.i, label %_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E.exit
bb3.lr.ph.i:
  %_7.i.i = load i64, ptr %f, align 8, !alias.scope !8, !noalias !11, !noundef !6
  %0 = sub i32 %self.1, %self.0
  %.neg = add i32 %self.0, 1
  %xtraiter = and i32 %0, 1
  %lcmp.mod.not = icmp eq i32 %xtraiter, 0
  br i1 %lcmp.mod.not, label %bb3.i.prol.loopexit, label %bb3.i.prol
bb3.i.prol:
  %1 = add nsw i32 %self.1, -1
  %2 = and i32 %1, 63
  %3 = zext nneg i32 %2 to i64
  %_4.i.i.prol = shl nuw i64 1, %3
  %4 = or i64 %_4.i.i.prol, %init
  %_6.i.i.prol = mul i64 %4, %4
  %_5.not.i.i.prol = icmp ugt i64 %_6.i.i.prol, %_7.i.i
  %spec.store.select.i.i.prol = select i1 %_5.not.i.i.prol, i64 %init, i64 %4
  br label %bb3.i.prol.loopexit
bb3.i.prol.loopexit:
  %accum.sroa.0.05.i.unr = phi i64 [ %init, %bb3.lr.ph.i ], [ %spec.store.select.i.i.prol, %bb3.i.prol ]
  %self.sroa.2.04.i.unr = phi i32 [ %self.1, %bb3.lr.ph.i ], [ %1, %bb3.i.prol ]
  %spec.store.select.i.i.lcssa.unr = phi i64 [ poison, %bb3.lr.ph.i ], [ %spec.store.select.i.i.prol, %bb3.i.prol ]
  %5 = icmp eq i32 %self.1, %.neg
  br i1 %5, label %_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E.exit, label %bb3.i
bb3.i:
  %accum.sroa.0.05.i = phi i64 [ %spec.store.select.i.i.1, %bb3.i ], [ %accum.sroa.0.05.i.unr, %bb3.i.prol.loopexit ]
  %self.sroa.2.04.i = phi i32 [ %10, %bb3.i ], [ %self.sroa.2.04.i.unr, %bb3.i.prol.loopexit ]
  %6 = add i32 %self.sroa.2.04.i, 63
  %7 = and i32 %6, 63
  %8 = zext nneg i32 %7 to i64
  %_4.i.i = shl nuw i64 1, %8
  %9 = or i64 %_4.i.i, %accum.sroa.0.05.i
  %_6.i.i = mul i64 %9, %9
  %_5.not.i.i = icmp ugt i64 %_6.i.i, %_7.i.i
  %spec.store.select.i.i = select i1 %_5.not.i.i, i64 %accum.sroa.0.05.i, i64 %9
  %10 = add nsw i32 %self.sroa.2.04.i, -2
  %11 = and i32 %10, 63
  %12 = zext nneg i32 %11 to i64
  %_4.i.i.1 = shl nuw i64 1, %12
  %13 = or i64 %_4.i.i.1, %spec.store.select.i.i
  %_6.i.i.1 = mul i64 %13, %13
  %_5.not.i.i.1 = icmp ugt i64 %_6.i.i.1, %_7.i.i
  %spec.store.select.i.i.1 = select i1 %_5.not.i.i.1, i64 %spec.store.select.i.i, i64 %13
  %_0.i.i.i.i.1 = icmp slt i32 %self.0, %10
  br i1 %_0.i.i.i.i.1, label %bb3.i, label %_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E.exit
_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E.exit:
  %accum.sroa.0.0.lcssa.i = phi i64 [ %init, %start ], [ %spec.store.select.i.i.lcssa.unr, %bb3.i.prol.loopexit ], [ %spec.store.select.i.i.1, %bb3.i ]
  ret i64 %accum.sroa.0.0.lcssa.i
}
define noundef i64 @checked_power(i64 noundef %base, i32 noundef %exponent) unnamed_addr #2 {
start:
  %0 = icmp eq i32 %exponent, 0
  br i1 %0, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb3.i
bb3.i:
  %acc.sroa.0.0.i = phi i64 [ %acc.sroa.0.1.i, %bb17.i ], [ 1, %start ]
  %exp.sroa.0.0.i = phi i32 [ %4, %bb17.i ], [ %exponent, %start ]
  %self.sroa.0.0.i = phi i64 [ %_18.0.i, %bb17.i ], [ %base, %start ]
  %_4.i = and i32 %exp.sroa.0.0.i, 1
  %.not.i = icmp eq i32 %_4.i, 0
  br i1 %.not.i, label %bb8.i, label %bb4.i
bb4.i:
  %1 = tail call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %acc.sroa.0.0.i, i64 %self.sroa.0.0.i)
  %_14.1.i = extractvalue { i64, i1 } %1, 1
  br i1 %_14.1.i, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb14.i, !prof !14
bb14.i:
  %_14.0.i = extractvalue { i64, i1 } %1, 0
  %2 = icmp eq i32 %exp.sroa.0.0.i, 1
  br i1 %2, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb8.i
bb8.i:
  %acc.sroa.0.1.i = phi i64 [ %_14.0.i, %bb14.i ], [ %acc.sroa.0.0.i, %bb3.i ]
  %3 = tail call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %self.sroa.0.0.i, i64 %self.sroa.0.0.i)
  %_18.1.i = extractvalue { i64, i1 } %3, 1
  br i1 %_18.1.i, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb17.i, !prof !14
bb17.i:
  %_18.0.i = extractvalue { i64, i1 } %3, 0
  %4 = lshr i32 %exp.sroa.0.0.i, 1
  br label %bb3.i
_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit:
  %_0.sroa.0.0.i = phi i64 [ 1, %start ], [ %_14.0.i, %bb14.i ], [ 0, %bb4.i ], [ 0, %bb8.i ]
  ret i64 %_0.sroa.0.0.i
}
define noundef i64 @integer_root(i64 noundef %0) unnamed_addr #2 personality ptr @rust_eh_personality {
start:
  br label %bb3.i.i
bb3.i.i:
  %indvars.iv = phi i64 [ 32, %start ], [ %indvars.iv.next.3, %bb3.i.i ]
  %accum.sroa.0.05.i.i = phi i64 [ 0, %start ], [ %spec.store.select.i.i.i.3, %bb3.i.i ]
  %indvars.iv.next = add nsw i64 %indvars.iv, -1
  %_4.i.i.i = shl nuw i64 1, %indvars.iv.next
  %1 = or i64 %_4.i.i.i, %accum.sroa.0.05.i.i
  %_6.i.i.i = mul i64 %1, %1
  %_5.not.i.i.i = icmp ugt i64 %_6.i.i.i, %0
  %spec.store.select.i.i.i = select i1 %_5.not.i.i.i, i64 %accum.sroa.0.05.i.i, i64 %1
  %indvars.iv.next.1 = add nsw i64 %indvars.iv, -2
  %_4.i.i.i.1 = shl nuw i64 1, %indvars.iv.next.1
  %2 = or i64 %_4.i.i.i.1, %spec.store.select.i.i.i
  %_6.i.i.i.1 = mul i64 %2, %2
  %_5.not.i.i.i.1 = icmp ugt i64 %_6.i.i.i.1, %0
  %spec.store.select.i.i.i.1 = select i1 %_5.not.i.i.i.1, i64 %spec.store.select.i.i.i, i64 %2
  %indvars.iv.next.2 = add nsw i64 %indvars.iv, -3
  %_4.i.i.i.2 = shl nuw i64 1, %indvars.iv.next.2
  %3 = or i64 %_4.i.i.i.2, %spec.store.select.i.i.i.1
  %_6.i.i.i.2 = mul i64 %3, %3
  %_5.not.i.i.i.2 = icmp ugt i64 %_6.i.i.i.2, %0
  %spec.store.select.i.i.i.2 = select i1 %_5.not.i.i.i.2, i64 %spec.store.select.i.i.i.1, i64 %3
  %indvars.iv.next.3 = add nsw i64 %indvars.iv, -4
  %_4.i.i.i.3 = shl nuw i64 1, %indvars.iv.next.3
  %4 = or i64 %_4.i.i.i.3, %spec.store.select.i.i.i.2
  %_6.i.i.i.3 = mul i64 %4, %4
  %_5.not.i.i.i.3 = icmp ugt i64 %_6.i.i.i.3, %0
  %spec.store.select.i.i.i.3 = select i1 %_5.not.i.i.i.3, i64 %spec.store.select.i.i.i.2, i64 %4
  %_0.i.i.i.i.i.3.not = icmp eq i64 %indvars.iv.next.2, 1
  br i1 %_0.i.i.i.i.i.3.not, label %"_ZN98_$LT$core..iter..adapters..rev..Rev$LT$I$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h925a93209d23a935E.exit", label %bb3.i.i
"_ZN98_$LT$core..iter..adapters..rev..Rev$LT$I$GT$$u20$as$u20$core..iter..traits..iterator..Iterator$GT$4fold17h925a93209d23a935E.exit":
  ret i64 %spec.store.select.i.i.i.3
}
define noundef range(i32 0, 48) i32 @median(i32 noundef %0) unnamed_addr #3 personality ptr @rust_eh_personality {
start:
  %_0.i.i.i.2.i.i.i = mul i32 %0, 9
  %_3.i.i.2.i.i.i = urem i32 %_0.i.i.i.2.i.i.i, 11
  %_0.i.i.2.i.i.i = or disjoint i32 %_3.i.i.2.i.i.i, 32
  ret i32 %_0.i.i.2.i.i.i
}
define noundef i32 @scramble(i32 noundef %n) unnamed_addr #3 personality ptr @rust_eh_personality {
start:
  %_0.i1 = zext i32 %n to i128
  %_13.0.i = mul nuw nsw i128 %_0.i1, %_0.i1
  %_14.0.i = mul nuw nsw i128 %_13.0.i, %_0.i1
  %wide = lshr i128 %_14.0.i, 50
  %0 = tail call noundef range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %n, i1 false)
  %1 = tail call noundef i32 @llvm.fshl.i32(i32 %n, i32 %n, i32 range(i32 0, 33) %0)
  %2 = tail call noundef i32 @llvm.bswap.i32(i32 %1)
  %3 = tail call noundef range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %n)
  %4 = tail call noundef i32 @llvm.usub.sat.i32(i32 %2, i32 range(i32 0, 33) %3)
  %_10 = trunc i128 %wide to i32
  %_6.i = icmp ult i32 %4, %_10
  %5 = sub nuw i32 %_10, %4
  %6 = sub nuw i32 %4, %_10
  %_0.sroa.0.0.i = select i1 %_6.i, i32 %5, i32 %6
  ret i32 %_0.sroa.0.0.i
}
declare i32 @llvm.ctpop.i32(i32) #4
declare i32 @llvm.bswap.i32(i32) #4
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #5
declare i32 @llvm.usub.sat.i32(i32, i32) #4
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64) #4
declare i32 @rust_eh_personality(...) unnamed_addr #6
declare i32 @llvm.fshl.i32(i32, i32, i32) #4
declare void @llvm.experimental.noalias.scope.decl(metadata) #7
attributes #0 = { mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(read, target_mem0: none, target_mem1: none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { nofree norecurse nosync nounwind nonlazybind memory(argmem: read) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { nofree norecurse nosync nounwind nonlazybind memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #3 = { mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #4 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #5 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
attributes #6 = { nonlazybind "target-cpu"="x86-64" }
attributes #7 = { nocallback nofree nosync nounwind willreturn memory(inaccessiblemem: readwrite) }
!llvm.module.flags = !{!0, !1}
!llvm.ident = !{!2}
!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 2, !"RtLibUseGOT", i32 1}
!2 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!3 = !{!4}
!4 = distinct !{!4, !5, !"_ZN6no_std6median28_$u7b$$u7b$closure$u7d$$u7d$17hece7a97da3166dddE: %_1"}
!5 = distinct !{!5, !"_ZN6no_std6median28_$u7b$$u7b$closure$u7d$$u7d$17hece7a97da3166dddE"}
!6 = !{}
!7 = !{i64 4}
!8 = !{!9}
!9 = distinct !{!9, !10, !"_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E: argument 0"}
!10 = distinct !{!10, !"_ZN4core4iter6traits12double_ended19DoubleEndedIterator5rfold17h2c6a06fce19d6142E"}
!11 = !{!12}
!12 = distinct !{!12, !13, !"_ZN6no_std12integer_root28_$u7b$$u7b$closure$u7d$$u7d$17hd4fe3b6ecb007362E: %_1"}
!13 = distinct !{!13, !"_ZN6no_std12integer_root28_$u7b$$u7b$closure$u7d$$u7d$17hd4fe3b6ecb007362E"}
!14 = !{!"branch_weights", !"expected", i32 1, i32 2000}
