source_filename = "no_std.94086a375932cc11-cgu.0"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"
define noundef i64 @checked_power(i64 noundef %base, i32 noundef %exponent) unnamed_addr #0 {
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
  br i1 %_14.1.i, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb14.i, !prof !3
bb14.i:
  %_14.0.i = extractvalue { i64, i1 } %1, 0
  %2 = icmp eq i32 %exp.sroa.0.0.i, 1
  br i1 %2, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb8.i
bb8.i:
  %acc.sroa.0.1.i = phi i64 [ %_14.0.i, %bb14.i ], [ %acc.sroa.0.0.i, %bb3.i ]
  %3 = tail call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %self.sroa.0.0.i, i64 %self.sroa.0.0.i)
  %_18.1.i = extractvalue { i64, i1 } %3, 1
  br i1 %_18.1.i, label %_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit, label %bb17.i, !prof !3
bb17.i:
  %_18.0.i = extractvalue { i64, i1 } %3, 0
  %4 = lshr i32 %exp.sroa.0.0.i, 1
  br label %bb3.i
_RNvMs7_NtCsgEmfK2I1SDS_4core3numy11checked_pow.exit:
  %_0.sroa.0.0.i = phi i64 [ 1, %start ], [ %_14.0.i, %bb14.i ], [ 0, %bb4.i ], [ 0, %bb8.i ]
  ret i64 %_0.sroa.0.0.i
}
define noundef range(i64 0, 4294967296) i64 @integer_root(i64 noundef %0) unnamed_addr #1 personality ptr @rust_eh_personality {
start:
  %_5.not.i.i = icmp ult i64 %0, 4611686018427387904
  %spec.store.select.i.i = select i1 %_5.not.i.i, i64 0, i64 2147483648
  %1 = or disjoint i64 %spec.store.select.i.i, 1073741824
  %_6.i.1.i = mul nuw i64 %1, %1
  %_5.not.i.1.i = icmp ugt i64 %_6.i.1.i, %0
  %spec.store.select.i.1.i = select i1 %_5.not.i.1.i, i64 %spec.store.select.i.i, i64 %1
  %2 = or disjoint i64 %spec.store.select.i.1.i, 536870912
  %_6.i.2.i = mul nuw i64 %2, %2
  %_5.not.i.2.i = icmp ugt i64 %_6.i.2.i, %0
  %spec.store.select.i.2.i = select i1 %_5.not.i.2.i, i64 %spec.store.select.i.1.i, i64 %2
  %3 = or disjoint i64 %spec.store.select.i.2.i, 268435456
  %_6.i.3.i = mul nuw i64 %3, %3
  %_5.not.i.3.i = icmp ugt i64 %_6.i.3.i, %0
  %spec.store.select.i.3.i = select i1 %_5.not.i.3.i, i64 %spec.store.select.i.2.i, i64 %3
  %4 = or i64 %spec.store.select.i.3.i, 134217728
  %_6.i.4.i = mul nuw i64 %4, %4
  %_5.not.i.4.i = icmp ugt i64 %_6.i.4.i, %0
  %spec.store.select.i.4.i = select i1 %_5.not.i.4.i, i64 %spec.store.select.i.3.i, i64 %4
  %5 = or i64 %spec.store.select.i.4.i, 67108864
  %_6.i.5.i = mul nuw i64 %5, %5
  %_5.not.i.5.i = icmp ugt i64 %_6.i.5.i, %0
  %spec.store.select.i.5.i = select i1 %_5.not.i.5.i, i64 %spec.store.select.i.4.i, i64 %5
  %6 = or i64 %spec.store.select.i.5.i, 33554432
  %_6.i.6.i = mul nuw i64 %6, %6
  %_5.not.i.6.i = icmp ugt i64 %_6.i.6.i, %0
  %spec.store.select.i.6.i = select i1 %_5.not.i.6.i, i64 %spec.store.select.i.5.i, i64 %6
  %7 = or i64 %spec.store.select.i.6.i, 16777216
  %_6.i.7.i = mul nuw i64 %7, %7
  %_5.not.i.7.i = icmp ugt i64 %_6.i.7.i, %0
  %spec.store.select.i.7.i = select i1 %_5.not.i.7.i, i64 %spec.store.select.i.6.i, i64 %7
  %8 = or i64 %spec.store.select.i.7.i, 8388608
  %_6.i.8.i = mul nuw i64 %8, %8
  %_5.not.i.8.i = icmp ugt i64 %_6.i.8.i, %0
  %spec.store.select.i.8.i = select i1 %_5.not.i.8.i, i64 %spec.store.select.i.7.i, i64 %8
  %9 = or i64 %spec.store.select.i.8.i, 4194304
  %_6.i.9.i = mul nuw i64 %9, %9
  %_5.not.i.9.i = icmp ugt i64 %_6.i.9.i, %0
  %spec.store.select.i.9.i = select i1 %_5.not.i.9.i, i64 %spec.store.select.i.8.i, i64 %9
  %10 = or i64 %spec.store.select.i.9.i, 2097152
  %_6.i.10.i = mul nuw i64 %10, %10
  %_5.not.i.10.i = icmp ugt i64 %_6.i.10.i, %0
  %spec.store.select.i.10.i = select i1 %_5.not.i.10.i, i64 %spec.store.select.i.9.i, i64 %10
  %11 = or i64 %spec.store.select.i.10.i, 1048576
  %_6.i.11.i = mul nuw i64 %11, %11
  %_5.not.i.11.i = icmp ugt i64 %_6.i.11.i, %0
  %spec.store.select.i.11.i = select i1 %_5.not.i.11.i, i64 %spec.store.select.i.10.i, i64 %11
  %12 = or i64 %spec.store.select.i.11.i, 524288
  %_6.i.12.i = mul nuw i64 %12, %12
  %_5.not.i.12.i = icmp ugt i64 %_6.i.12.i, %0
  %spec.store.select.i.12.i = select i1 %_5.not.i.12.i, i64 %spec.store.select.i.11.i, i64 %12
  %13 = or i64 %spec.store.select.i.12.i, 262144
  %_6.i.13.i = mul nuw i64 %13, %13
  %_5.not.i.13.i = icmp ugt i64 %_6.i.13.i, %0
  %spec.store.select.i.13.i = select i1 %_5.not.i.13.i, i64 %spec.store.select.i.12.i, i64 %13
  %14 = or i64 %spec.store.select.i.13.i, 131072
  %_6.i.14.i = mul nuw i64 %14, %14
  %_5.not.i.14.i = icmp ugt i64 %_6.i.14.i, %0
  %spec.store.select.i.14.i = select i1 %_5.not.i.14.i, i64 %spec.store.select.i.13.i, i64 %14
  %15 = or i64 %spec.store.select.i.14.i, 65536
  %_6.i.15.i = mul nuw i64 %15, %15
  %_5.not.i.15.i = icmp ugt i64 %_6.i.15.i, %0
  %spec.store.select.i.15.i = select i1 %_5.not.i.15.i, i64 %spec.store.select.i.14.i, i64 %15
  %16 = or i64 %spec.store.select.i.15.i, 32768
  %_6.i.16.i = mul nuw i64 %16, %16
  %_5.not.i.16.i = icmp ugt i64 %_6.i.16.i, %0
  %spec.store.select.i.16.i = select i1 %_5.not.i.16.i, i64 %spec.store.select.i.15.i, i64 %16
  %17 = or i64 %spec.store.select.i.16.i, 16384
  %_6.i.17.i = mul nuw i64 %17, %17
  %_5.not.i.17.i = icmp ugt i64 %_6.i.17.i, %0
  %spec.store.select.i.17.i = select i1 %_5.not.i.17.i, i64 %spec.store.select.i.16.i, i64 %17
  %18 = or i64 %spec.store.select.i.17.i, 8192
  %_6.i.18.i = mul nuw i64 %18, %18
  %_5.not.i.18.i = icmp ugt i64 %_6.i.18.i, %0
  %spec.store.select.i.18.i = select i1 %_5.not.i.18.i, i64 %spec.store.select.i.17.i, i64 %18
  %19 = or i64 %spec.store.select.i.18.i, 4096
  %_6.i.19.i = mul nuw i64 %19, %19
  %_5.not.i.19.i = icmp ugt i64 %_6.i.19.i, %0
  %spec.store.select.i.19.i = select i1 %_5.not.i.19.i, i64 %spec.store.select.i.18.i, i64 %19
  %20 = or i64 %spec.store.select.i.19.i, 2048
  %_6.i.20.i = mul nuw i64 %20, %20
  %_5.not.i.20.i = icmp ugt i64 %_6.i.20.i, %0
  %spec.store.select.i.20.i = select i1 %_5.not.i.20.i, i64 %spec.store.select.i.19.i, i64 %20
  %21 = or i64 %spec.store.select.i.20.i, 1024
  %_6.i.21.i = mul nuw i64 %21, %21
  %_5.not.i.21.i = icmp ugt i64 %_6.i.21.i, %0
  %spec.store.select.i.21.i = select i1 %_5.not.i.21.i, i64 %spec.store.select.i.20.i, i64 %21
  %22 = or i64 %spec.store.select.i.21.i, 512
  %_6.i.22.i = mul nuw i64 %22, %22
  %_5.not.i.22.i = icmp ugt i64 %_6.i.22.i, %0
  %spec.store.select.i.22.i = select i1 %_5.not.i.22.i, i64 %spec.store.select.i.21.i, i64 %22
  %23 = or i64 %spec.store.select.i.22.i, 256
  %_6.i.23.i = mul nuw i64 %23, %23
  %_5.not.i.23.i = icmp ugt i64 %_6.i.23.i, %0
  %spec.store.select.i.23.i = select i1 %_5.not.i.23.i, i64 %spec.store.select.i.22.i, i64 %23
  %24 = or i64 %spec.store.select.i.23.i, 128
  %_6.i.24.i = mul nuw i64 %24, %24
  %_5.not.i.24.i = icmp ugt i64 %_6.i.24.i, %0
  %spec.store.select.i.24.i = select i1 %_5.not.i.24.i, i64 %spec.store.select.i.23.i, i64 %24
  %25 = or i64 %spec.store.select.i.24.i, 64
  %_6.i.25.i = mul nuw i64 %25, %25
  %_5.not.i.25.i = icmp ugt i64 %_6.i.25.i, %0
  %spec.store.select.i.25.i = select i1 %_5.not.i.25.i, i64 %spec.store.select.i.24.i, i64 %25
  %26 = or i64 %spec.store.select.i.25.i, 32
  %_6.i.26.i = mul nuw i64 %26, %26
  %_5.not.i.26.i = icmp ugt i64 %_6.i.26.i, %0
  %spec.store.select.i.26.i = select i1 %_5.not.i.26.i, i64 %spec.store.select.i.25.i, i64 %26
  %27 = or i64 %spec.store.select.i.26.i, 16
  %_6.i.27.i = mul nuw i64 %27, %27
  %_5.not.i.27.i = icmp ugt i64 %_6.i.27.i, %0
  %spec.store.select.i.27.i = select i1 %_5.not.i.27.i, i64 %spec.store.select.i.26.i, i64 %27
  %28 = or i64 %spec.store.select.i.27.i, 8
  %_6.i.28.i = mul nuw i64 %28, %28
  %_5.not.i.28.i = icmp ugt i64 %_6.i.28.i, %0
  %spec.store.select.i.28.i = select i1 %_5.not.i.28.i, i64 %spec.store.select.i.27.i, i64 %28
  %29 = or i64 %spec.store.select.i.28.i, 4
  %_6.i.29.i = mul nuw i64 %29, %29
  %_5.not.i.29.i = icmp ugt i64 %_6.i.29.i, %0
  %spec.store.select.i.29.i = select i1 %_5.not.i.29.i, i64 %spec.store.select.i.28.i, i64 %29
  %30 = or i64 %spec.store.select.i.29.i, 2
  %_6.i.30.i = mul nuw i64 %30, %30
  %_5.not.i.30.i = icmp ugt i64 %_6.i.30.i, %0
  %spec.store.select.i.30.i = select i1 %_5.not.i.30.i, i64 %spec.store.select.i.29.i, i64 %30
  %31 = or i64 %spec.store.select.i.30.i, 1
  %_6.i.31.i = mul nuw i64 %31, %31
  %_5.not.i.31.i = icmp ugt i64 %_6.i.31.i, %0
  %spec.store.select.i.31.i = select i1 %_5.not.i.31.i, i64 %spec.store.select.i.30.i, i64 %31
  ret i64 %spec.store.select.i.31.i
}
define noundef range(i32 32, 48) i32 @median(i32 noundef %0) unnamed_addr #1 personality ptr @rust_eh_personality {
"_ZN93_$LT$core..ops..index_range..IndexRange$u20$as$u20$core..iter..traits..iterator..Iterator$GT$8try_fold17hfba8070c6cc25923E.exit":
  %_4.i.i.2.i.i = mul i32 %0, 9
  %_3.i.i.2.i.i = urem i32 %_4.i.i.2.i.i, 11
  %_0.i.i.2.i.i = or disjoint i32 %_3.i.i.2.i.i, 32
  ret i32 %_0.i.i.2.i.i
}
define noundef i32 @scramble(i32 noundef %n) unnamed_addr #1 personality ptr @rust_eh_personality {
start:
  %_4 = zext i32 %n to i128
  %_13.0.i = mul nuw nsw i128 %_4, %_4
  %_14.0.i = mul nuw nsw i128 %_13.0.i, %_4
  %wide = lshr i128 %_14.0.i, 50
  %0 = tail call range(i32 0, 33) i32 @llvm.ctlz.i32(i32 %n, i1 false)
  %1 = tail call noundef i32 @llvm.fshl.i32(i32 %n, i32 %n, i32 range(i32 0, 33) %0)
  %2 = tail call i32 @llvm.bswap.i32(i32 %1)
  %3 = tail call range(i32 0, 33) i32 @llvm.ctpop.i32(i32 %n)
  %4 = tail call i32 @llvm.usub.sat.i32(i32 %2, i32 %3)
  %_10 = trunc i128 %wide to i32
  %_11 = icmp ult i32 %4, %_10
  %5 = sub nuw i32 %_10, %4
  %6 = sub nuw i32 %4, %_10
  %_0.sroa.0.0 = select i1 %_11, i32 %5, i32 %6
  ret i32 %_0.sroa.0.0
}
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64) #2
declare i32 @rust_eh_personality(...) unnamed_addr #3
declare i32 @llvm.fshl.i32(i32, i32, i32) #2
declare i32 @llvm.ctlz.i32(i32, i1 immarg) #4
declare i32 @llvm.bswap.i32(i32) #2
declare i32 @llvm.ctpop.i32(i32) #2
declare i32 @llvm.usub.sat.i32(i32, i32) #2
attributes #0 = { nofree norecurse nosync nounwind nonlazybind memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #1 = { mustprogress nofree norecurse nosync nounwind nonlazybind willreturn memory(none) uwtable "probe-stack"="inline-asm" "target-cpu"="x86-64" }
attributes #2 = { mustprogress nocallback nocreateundeforpoison nofree nosync nounwind speculatable willreturn memory(none) }
attributes #3 = { nonlazybind "target-cpu"="x86-64" }
attributes #4 = { mustprogress nocallback nofree nosync nounwind speculatable willreturn memory(none) }
!llvm.module.flags = !{!0, !1}
!llvm.ident = !{!2}
!0 = !{i32 8, !"PIC Level", i32 2}
!1 = !{i32 2, !"RtLibUseGOT", i32 1}
!2 = !{!"rustc version 1.95.0 (59807616e 2026-04-14)"}
!3 = !{!"branch_weights", !"expected", i32 1, i32 2000}
