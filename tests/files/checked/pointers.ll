; Provenance, attributes and calls, where C cannot say it.
declare void @llvm.lifetime.start.p0(ptr)
declare void @llvm.lifetime.end.p0(ptr)
declare void @llvm.assume(i1)
declare ptr @llvm.ptrmask.p0.i64(ptr, i64)

; Without `inbounds`, a pointer may leave its object and come back.
; run: out_and_back 1000 -999 => undefined out-of-bounds
; run: out_and_back 1000 -1000 => 5
define i8 @out_and_back(i64 %out, i64 %back) {
  %cell = alloca i8 ; <origin>
  store i8 5, ptr %cell
  %far = getelementptr i8, ptr %cell, i64 %out
  %near = getelementptr i8, ptr %far, i64 %back
  %value = load i8, ptr %near ; <use>
  ret i8 %value
}

; Both pointers have the same address. Only the cast may reach the second object.
; run: same_address false => undefined out-of-bounds
; run: same_address true => 5
define i8 @same_address(i1 %cast) {
  %first = alloca i8 ; <origin>
  %second = alloca i8
  store i8 5, ptr %second
  %from = ptrtoint ptr %first to i64
  %to = ptrtoint ptr %second to i64
  %distance = sub i64 %to, %from
  %stepped = getelementptr i8, ptr %first, i64 %distance
  %sum = add i64 %from, %distance
  %made = inttoptr i64 %sum to ptr
  %either = select i1 %cast, ptr %made, ptr %stepped
  %value = load i8, ptr %either ; <use>
  ret i8 %value
}

; run: pointer_lanes 0 => undefined out-of-bounds
; run: pointer_lanes 1 => void
define void @pointer_lanes(i32 %at) {
  %long = alloca [8 x i8]
  %short = alloca [4 x i8] ; <origin>
  %cell = alloca <2 x ptr>
  %one = insertelement <2 x ptr> poison, ptr %long, i32 0
  %both = insertelement <2 x ptr> %one, ptr %short, i32 1
  %moved = getelementptr i8, <2 x ptr> %both, i64 4
  store <2 x ptr> %moved, ptr %cell
  %loaded = load <2 x ptr>, ptr %cell
  %swapped = shufflevector <2 x ptr> %loaded, <2 x ptr> poison, <2 x i32> <i32 1, i32 0>
  %lane = extractelement <2 x ptr> %swapped, i32 %at
  store i8 0, ptr %lane ; <use>
  ret void
}

; run: masked 16 => undefined out-of-bounds
; run: masked 15 => void
define void @masked(i64 %at) {
  %bytes = alloca [16 x i8], align 16 ; <origin>
  %place = getelementptr i8, ptr %bytes, i64 %at
  %rounded = call ptr @llvm.ptrmask.p0.i64(ptr %place, i64 -4)
  store i32 0, ptr %rounded ; <use>
  ret void
}

; run: exchanged 1 => undefined out-of-bounds
; run: exchanged 0 => void
define void @exchanged(i64 %at) {
  %counter = alloca i32 ; <origin>
  %cell = alloca ptr
  store i32 0, ptr %counter
  store ptr %counter, ptr %cell
  %old = atomicrmw xchg ptr %cell, ptr null seq_cst
  %place = getelementptr i32, ptr %old, i64 %at
  atomicrmw add ptr %place, i32 1 seq_cst ; <use>
  ret void
}

; run: before_its_start false => undefined use-after-return
; run: before_its_start true => void
define void @before_its_start(i1 %mended) {
  %cell = alloca i8 ; <origin>
  %other = alloca i8
  %either = select i1 %mended, ptr %other, ptr %cell
  store i8 1, ptr %either ; <use>
  call void @llvm.lifetime.start.p0(ptr %cell)
  store i8 1, ptr %cell
  call void @llvm.lifetime.end.p0(ptr %cell)
  ret void
}

; run: undef_bits 3 => undefined uninitialised
; run: undef_bits 1 => 1
define i8 @undef_bits(i8 %mask) {
  %odd = or i8 undef, 1 ; <origin>
  %kept = and i8 %odd, %mask
  ret i8 %kept ; <use>
}

; run: frozen_memory => 0
define i8 @frozen_memory() {
  %cell = alloca i8
  %unknown = load i8, ptr %cell
  %some = freeze i8 %unknown
  %none = xor i8 %some, %some
  ret i8 %none
}

@fixed = constant i32 1 ; <fixed>
@word = global i64 0, align 8

; run: overwrite false => undefined read-only from fixed
; run: overwrite true => void
define void @overwrite(i1 %mended) {
  %either = select i1 %mended, ptr @word, ptr @fixed
  store i32 1, ptr %either ; <use>
  ret void
}

; run: stated_alignment 1 => undefined misaligned
; run: stated_alignment 2 => 0
define i32 @stated_alignment(i64 %at) {
  %place = getelementptr i8, ptr @word, i64 %at
  %loose = load i32, ptr %place, align 1
  %value = load i32, ptr %place, align 2 ; <use>
  ret i32 %value
}

define void @takes_pointer(ptr %any) {
  ret void
}

; run: promised_not_null false => undefined null
; run: promised_not_null true => void
define void @promised_not_null(i1 %mended) {
  %either = select i1 %mended, ptr @word, ptr null
  call void @takes_pointer(ptr nonnull %either)
  call void @takes_pointer(ptr noundef nonnull %either) ; <use>
  ret void
}

; The optimiser gives the C library's pointers both attributes.
declare i64 @strlen(ptr)
@two_letters = constant [3 x i8] c"ab\00"

; run: length_of false => undefined null
; run: length_of true => 2
define i64 @length_of(i1 %mended) {
  %text = select i1 %mended, ptr @two_letters, ptr null
  %length = call i64 @strlen(ptr noundef nonnull dereferenceable(1) %text) ; <use>
  ret i64 %length
}

; run: promised_aligned 2 => undefined misaligned
; run: promised_aligned 4 => void
define void @promised_aligned(i64 %at) {
  %place = getelementptr i8, ptr @word, i64 %at
  call void @takes_pointer(ptr align 4 %place)
  call void @takes_pointer(ptr noundef align 4 %place) ; <use>
  ret void
}

; run: assumed false => undefined assumption
; run: assumed true => void
define void @assumed(i1 %fact) {
  call void @llvm.assume(i1 %fact) ; <use>
  ret void
}

; run: one_lane_by_zero 0 => undefined division
; run: one_lane_by_zero 1 => 3
define i8 @one_lane_by_zero(i8 %by) {
  %divisors = insertelement <2 x i8> <i8 2, i8 2>, i8 %by, i32 1
  %shares = udiv <2 x i8> <i8 6, i8 6>, %divisors ; <use>
  %first = extractelement <2 x i8> %shares, i32 0
  ret i8 %first
}

define i32 @sum(i32 %a, i32 %b) {
  %sum = add i32 %a, %b
  ret i32 %sum
}

; run: too_few false => undefined bad-call
; run: too_few true => 3
define i32 @too_few(i1 %mended) {
  br i1 %mended, label %two, label %one
one:
  %wrong = call i32 @sum(i32 1) ; <use>
  ret i32 %wrong
two:
  %right = call i32 @sum(i32 1, i32 2)
  ret i32 %right
}
