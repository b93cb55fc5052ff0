; run: counts 0x00f0f000 => 0x13bac
; run: counts 0 => 0xca0
; run: reorder 0x0123456789abcdef => 0xf819d5f780a25e81
; run: funnel 0x12345678 0x9abcdef0 36 => 0x9999999a
; run: funnel 0x12345678 0x9abcdef0 0 => 0x77777788
; run: extremes -5 3 => 0x1ff05fb0303fb
; run: extremes -128 127 => 0x1ff80807f7f80
; run: overflows 100 100 => 0x10010100000001
; run: overflows -128 1 => 0x80000000010000
; run: overflows 3 -4 => 0xf4010001000000
; run: saturate 100 100 => 0x80c87f0000c87f
; run: saturate -100 100 => 0x80ff803880ff00
; run: reduce 7 => 0x71de7ff059f21
; run: move_bytes => 0x61676564636261ff
; run: relative 1 => 22
; run: hints 9 => 9
@text = global [8 x i8] c"abcdefgh"
@first = constant i32 11
@second = constant i32 22
@offsets = constant [2 x i32] [
  i32 trunc (i64 sub (i64 ptrtoint (ptr @first to i64), i64 ptrtoint (ptr @offsets to i64)) to i32),
  i32 trunc (i64 sub (i64 ptrtoint (ptr @second to i64), i64 ptrtoint (ptr @offsets to i64)) to i32)]

define i32 @counts(i32 %n) {
  %ones = call i32 @llvm.ctpop.i32(i32 %n)
  %leading = call i32 @llvm.ctlz.i32(i32 %n, i1 false)
  %trailing = call i32 @llvm.cttz.i32(i32 %n, i1 false)
  %a = mul i32 %ones, 10000
  %b = mul i32 %leading, 100
  %c = add i32 %a, %b
  %d = add i32 %c, %trailing
  ret i32 %d
}

define i64 @reorder(i64 %n) {
  %bytes = call i64 @llvm.bswap.i64(i64 %n)
  %bits = call i64 @llvm.bitreverse.i64(i64 %n)
  %result = sub i64 %bytes, %bits
  ret i64 %result
}

define i32 @funnel(i32 %a, i32 %b, i32 %by) {
  %left = call i32 @llvm.fshl.i32(i32 %a, i32 %b, i32 %by)
  %right = call i32 @llvm.fshr.i32(i32 %a, i32 %b, i32 %by)
  %result = sub i32 %left, %right
  ret i32 %result
}

define i64 @bytes(i8 %a, i8 %b, i8 %c, i8 %d, i8 %e, i8 %f, i8 %g) {
  %1 = insertelement <8 x i8> zeroinitializer, i8 %a, i32 0
  %2 = insertelement <8 x i8> %1, i8 %b, i32 1
  %3 = insertelement <8 x i8> %2, i8 %c, i32 2
  %4 = insertelement <8 x i8> %3, i8 %d, i32 3
  %5 = insertelement <8 x i8> %4, i8 %e, i32 4
  %6 = insertelement <8 x i8> %5, i8 %f, i32 5
  %7 = insertelement <8 x i8> %6, i8 %g, i32 6
  %all = bitcast <8 x i8> %7 to i64
  ret i64 %all
}

define i64 @extremes(i8 %a, i8 %b) {
  %1 = call i8 @llvm.smin.i8(i8 %a, i8 %b)
  %2 = call i8 @llvm.smax.i8(i8 %a, i8 %b)
  %3 = call i8 @llvm.umin.i8(i8 %a, i8 %b)
  %4 = call i8 @llvm.umax.i8(i8 %a, i8 %b)
  %5 = call i8 @llvm.abs.i8(i8 %a, i1 false)
  %6 = call i8 @llvm.scmp.i8.i8(i8 %a, i8 %b)
  %7 = call i8 @llvm.ucmp.i8.i8(i8 %a, i8 %b)
  %all = call i64 @bytes(i8 %1, i8 %2, i8 %3, i8 %4, i8 %5, i8 %6, i8 %7)
  ret i64 %all
}

define i8 @flag({ i8, i1 } %pair) {
  %overflowed = extractvalue { i8, i1 } %pair, 1
  %byte = zext i1 %overflowed to i8
  ret i8 %byte
}

define i64 @overflows(i8 %a, i8 %b) {
  %sadd = call { i8, i1 } @llvm.sadd.with.overflow.i8(i8 %a, i8 %b)
  %uadd = call { i8, i1 } @llvm.uadd.with.overflow.i8(i8 %a, i8 %b)
  %ssub = call { i8, i1 } @llvm.ssub.with.overflow.i8(i8 %a, i8 %b)
  %usub = call { i8, i1 } @llvm.usub.with.overflow.i8(i8 %a, i8 %b)
  %smul = call { i8, i1 } @llvm.smul.with.overflow.i8(i8 %a, i8 %b)
  %umul = call { i8, i1 } @llvm.umul.with.overflow.i8(i8 %a, i8 %b)
  %1 = call i8 @flag({ i8, i1 } %sadd)
  %2 = call i8 @flag({ i8, i1 } %uadd)
  %3 = call i8 @flag({ i8, i1 } %ssub)
  %4 = call i8 @flag({ i8, i1 } %usub)
  %5 = call i8 @flag({ i8, i1 } %smul)
  %6 = call i8 @flag({ i8, i1 } %umul)
  %7 = extractvalue { i8, i1 } %smul, 0
  %all = call i64 @bytes(i8 %1, i8 %2, i8 %3, i8 %4, i8 %5, i8 %6, i8 %7)
  ret i64 %all
}

define i64 @saturate(i8 %a, i8 %b) {
  %1 = call i8 @llvm.sadd.sat.i8(i8 %a, i8 %b)
  %2 = call i8 @llvm.uadd.sat.i8(i8 %a, i8 %b)
  %3 = call i8 @llvm.ssub.sat.i8(i8 %a, i8 %b)
  %4 = call i8 @llvm.usub.sat.i8(i8 %a, i8 %b)
  %5 = call i8 @llvm.sshl.sat.i8(i8 %a, i8 1)
  %6 = call i8 @llvm.ushl.sat.i8(i8 %a, i8 1)
  %7 = call i8 @llvm.fptosi.sat.i8.f32(float -1000.0)
  %all = call i64 @bytes(i8 %1, i8 %2, i8 %3, i8 %4, i8 %5, i8 %6, i8 %7)
  ret i64 %all
}

define i64 @reduce(i8 %n) {
  %v = insertelement <3 x i8> <i8 -3, i8 0, i8 29>, i8 %n, i32 1
  %1 = call i8 @llvm.vector.reduce.add.v3i8(<3 x i8> %v)
  %2 = call i8 @llvm.vector.reduce.mul.v3i8(<3 x i8> %v)
  %3 = call i8 @llvm.vector.reduce.and.v3i8(<3 x i8> %v)
  %4 = call i8 @llvm.vector.reduce.or.v3i8(<3 x i8> %v)
  %5 = call i8 @llvm.vector.reduce.xor.v3i8(<3 x i8> %v)
  %6 = call i8 @llvm.vector.reduce.smax.v3i8(<3 x i8> %v)
  %7 = call i8 @llvm.vector.reduce.umin.v3i8(<3 x i8> %v)
  %all = call i64 @bytes(i8 %1, i8 %2, i8 %3, i8 %4, i8 %5, i8 %6, i8 %7)
  ret i64 %all
}

define i64 @move_bytes() {
  %second = getelementptr i8, ptr @text, i64 1
  %last = getelementptr i8, ptr @text, i64 7
  call void @llvm.memmove.p0.p0.i64(ptr %second, ptr @text, i64 5, i1 false)
  call void @llvm.memset.p0.i64(ptr @text, i8 -1, i64 1, i1 false)
  call void @llvm.memcpy.p0.p0.i32(ptr %last, ptr %second, i32 1, i1 false)
  call void @llvm.memcpy.p0.p0.i32(ptr null, ptr null, i32 0, i1 false)
  %all = load i64, ptr @text, align 1
  ret i64 %all
}

define i32 @relative(i32 %index) {
  %offset = mul i32 %index, 4
  %address = call ptr @llvm.load.relative.i32(ptr @offsets, i32 %offset)
  %value = load i32, ptr %address
  ret i32 %value
}

define i32 @hints(i32 %n) {
  %cell = alloca i32
  call void @llvm.lifetime.start.p0(ptr %cell)
  call void @llvm.assume(i1 true)
  call void @llvm.prefetch.p0(ptr %cell, i32 0, i32 3, i32 1)
  call void @llvm.donothing()
  %same = call i32 @llvm.expect.i32(i32 %n, i32 0)
  call void @llvm.lifetime.end.p0(ptr %cell)
  ret i32 %same
}
