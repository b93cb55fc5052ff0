; How poison travels, what stops it, and which uses need a value. `@next` makes it from 127.
declare i32 @putchar(i32)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i8 @llvm.umin.i8(i8, i8)
declare i8 @llvm.vector.reduce.or.v2i8(<2 x i8>)

define i8 @next(i8 %a) {
  %next = add nsw i8 %a, 1 ; <origin>
  ret i8 %next
}

; run: unused 127 => 1
define i8 @unused(i8 %a) {
  %cell = alloca i8
  %p = call i8 @next(i8 %a)
  %more = udiv i8 %p, 3
  store i8 %more, ptr %cell
  %copy = load i8, ptr %cell
  ret i8 1
}

; Unlike uninitialised bits, poison is not masked away.
; run: masked 127 => undefined poison
; run: masked 1 => 0
define i64 @masked(i8 %a) {
  %p = call i8 @next(i8 %a)
  %none = and i8 %p, 0
  %least = call i8 @llvm.umin.i8(i8 %none, i8 0)
  %real = uitofp i8 %least to double
  %bits = bitcast double %real to i64
  ret i64 %bits ; <use>
}

; run: frozen 127 => 0
define i8 @frozen(i8 %a) {
  %p = call i8 @next(i8 %a)
  %some = freeze i8 %p
  %none = xor i8 %some, %some
  ret i8 %none
}

; run: arm 127 true => undefined poison
; run: arm 127 false => 9
define i8 @arm(i8 %a, i1 %chosen) {
  %p = call i8 @next(i8 %a)
  %either = select i1 %chosen, i8 %p, i8 9
  ret i8 %either ; <use>
}

; run: condition 127 => undefined poison
; run: condition 1 => 9
define i8 @condition(i8 %a) {
  %p = call i8 @next(i8 %a)
  %test = icmp eq i8 %p, 0
  %either = select i1 %test, i8 9, i8 9
  ret i8 %either ; <use>
}

; The two values change places on each turn.
; run: phis 127 2 => undefined poison
; run: phis 127 3 => 9
define i8 @phis(i8 %a, i8 %turns) {
entry:
  %p = call i8 @next(i8 %a)
  br label %loop
loop:
  %x = phi i8 [ 9, %entry ], [ %y, %loop ]
  %y = phi i8 [ %p, %entry ], [ %x, %loop ]
  %left = phi i8 [ %turns, %entry ], [ %fewer, %loop ]
  %fewer = sub i8 %left, 1
  %done = icmp eq i8 %fewer, 0
  br i1 %done, label %exit, label %loop
exit:
  ret i8 %x ; <use>
}

; run: lanes 127 0 => undefined poison
; run: lanes 127 1 => 10
define i8 @lanes(i8 %a, i32 %at) {
  %cell = alloca <2 x i8>
  %p = call i8 @next(i8 %a)
  %pair = insertelement <2 x i8> <i8 5, i8 6>, i8 %p, i32 1
  %doubled = add <2 x i8> %pair, %pair
  store <2 x i8> %doubled, ptr %cell
  %loaded = load <2 x i8>, ptr %cell
  %swapped = shufflevector <2 x i8> %loaded, <2 x i8> poison, <2 x i32> <i32 1, i32 0>
  %lane = extractelement <2 x i8> %swapped, i32 %at
  ret i8 %lane ; <use>
}

; run: one_lane_overflows 1 => undefined poison from lane
; run: one_lane_overflows 0 => 2
define i8 @one_lane_overflows(i32 %at) {
  %sums = add nsw <2 x i8> <i8 1, i8 127>, <i8 1, i8 1> ; <lane>
  %lane = extractelement <2 x i8> %sums, i32 %at
  ret i8 %lane ; <use>
}

; run: lane_arms 127 true => undefined poison
; run: lane_arms 127 false => 7
define i8 @lane_arms(i8 %a, i1 %chosen) {
  %p = call i8 @next(i8 %a)
  %pair = insertelement <2 x i8> <i8 5, i8 6>, i8 %p, i32 1
  %tests = insertelement <2 x i1> <i1 true, i1 true>, i1 %chosen, i32 1
  %either = select <2 x i1> %tests, <2 x i8> %pair, <2 x i8> <i8 2, i8 2>
  %any = call i8 @llvm.vector.reduce.or.v2i8(<2 x i8> %either)
  ret i8 %any ; <use>
}

; run: joined_lanes 127 => undefined poison
; run: joined_lanes 1 => 5
define i8 @joined_lanes(i8 %a) {
  %p = call i8 @next(i8 %a)
  %pair = insertelement <2 x i8> <i8 5, i8 6>, i8 %p, i32 1
  %word = bitcast <2 x i8> %pair to i16
  %low = trunc i16 %word to i8
  ret i8 %low ; <use>
}

; run: fields 127 true => undefined poison
; run: fields 127 false => 5
define i8 @fields(i8 %a, i1 %second) {
  %cell = alloca { i8, [2 x i8] }
  %p = call i8 @next(i8 %a)
  %half = insertvalue { i8, [2 x i8] } poison, i8 5, 0
  %whole = insertvalue { i8, [2 x i8] } %half, i8 %p, 1, 1
  store { i8, [2 x i8] } %whole, ptr %cell
  %loaded = load { i8, [2 x i8] }, ptr %cell
  %x = extractvalue { i8, [2 x i8] } %loaded, 0
  %y = extractvalue { i8, [2 x i8] } %loaded, 1, 1
  %either = select i1 %second, i8 %y, i8 %x
  ret i8 %either ; <use>
}

; run: copied 127 1 => undefined poison
; run: copied 127 0 => 0
define i8 @copied(i8 %a, i64 %at) {
  %from = alloca i16
  %to = alloca i16
  %p = call i8 @next(i8 %a)
  store i16 0, ptr %from
  %second = getelementptr i8, ptr %from, i64 1
  store i8 %p, ptr %second
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 2, i1 false)
  %place = getelementptr i8, ptr %to, i64 %at
  %byte = load i8, ptr %place
  ret i8 %byte ; <use>
}

; run: overwritten 127 => 4
define i8 @overwritten(i8 %a) {
  %cell = alloca i8
  %p = call i8 @next(i8 %a)
  store i8 %p, ptr %cell
  store i8 4, ptr %cell
  %byte = load i8, ptr %cell
  ret i8 %byte
}

; run: branch 127 => undefined poison
; run: branch 1 => void
define void @branch(i8 %a) {
  %p = call i8 @next(i8 %a)
  %test = trunc i8 %p to i1
  br i1 %test, label %exit, label %exit ; <use>
exit:
  ret void
}

; run: selector 127 => undefined poison
; run: selector 1 => 1
define i8 @selector(i8 %a) {
  %p = call i8 @next(i8 %a)
  switch i8 %p, label %other [ i8 2, label %two ] ; <use>
two:
  ret i8 1
other:
  ret i8 0
}

; run: address 127 => undefined poison
; run: address -1 => void
define void @address(i8 %a) {
  %cell = alloca i8
  %p = call i8 @next(i8 %a)
  %place = getelementptr i8, ptr %cell, i8 %p
  store i8 0, ptr %place ; <use>
  ret void
}

; run: divisor 127 => undefined poison
; run: divisor 1 => void
define void @divisor(i8 %a) {
  %p = call i8 @next(i8 %a)
  %share = urem i8 9, %p ; <use>
  ret void
}

; run: length 127 => undefined poison
; run: length 1 => void
define void @length(i8 %a) {
  %from = alloca [200 x i8]
  %to = alloca [200 x i8]
  %p = call i8 @next(i8 %a)
  %size = zext i8 %p to i64
  call void @llvm.memcpy.p0.p0.i64(ptr %to, ptr %from, i64 %size, i1 false) ; <use>
  ret void
}

; run: output 127 => undefined poison
; run: output 64 => void
; prints: "A"
define void @output(i8 %a) {
  %p = call i8 @next(i8 %a)
  %letter = zext i8 %p to i32
  call i32 @putchar(i32 %letter) ; <use>
  ret void
}

define void @takes_any(i8 %a) {
  ret void
}

define void @takes_defined(i8 noundef %a) {
  ret void
}

; run: parameter 127 => undefined poison
; run: parameter 1 => void
define void @parameter(i8 %a) {
  %p = call i8 @next(i8 %a)
  call void @takes_any(i8 %p)
  call void @takes_defined(i8 %p) ; <use>
  ret void
}

; run: argument 127 => undefined poison
; run: argument 1 => void
define void @argument(i8 %a) {
  %p = call i8 @next(i8 %a)
  call void @takes_any(i8 noundef %p) ; <use>
  ret void
}

; run: returned 127 => undefined poison
; run: returned 1 => void
define noundef i8 @gives_defined(i8 %a) {
  %p = call i8 @next(i8 %a)
  ret i8 %p ; <use>
}

define void @returned(i8 %a) {
  call i8 @gives_defined(i8 %a)
  ret void
}

; run: loaded 127 => undefined poison
; run: loaded 1 => void
define void @loaded(i8 %a) {
  %cell = alloca i8
  %p = call i8 @next(i8 %a)
  store i8 %p, ptr %cell
  %byte = load i8, ptr %cell, !noundef !{} ; <use>
  ret void
}
