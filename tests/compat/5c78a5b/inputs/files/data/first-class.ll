; Structs, arrays and wide integers as values: in phis, selects, calls, memory and switches.
; run: nested 5 => 0xffffffffffffffd3
; run: pair_loop 90 => 2880067194370816120
; run: wide_product -1 => 0xfeed1f419ddabae0
; run: wide_switch 0x10000000000000001 => 2
; run: wide_switch 1 => 1
; run: wide_switch 0x20000000000000001 => 0
; run: mask_bits 2 => 0x5
%record = type { i8, [2 x i32], { i1, i64 } }

define %record @make(i32 %n) {
  %a = insertvalue %record { i8 7, [2 x i32] [i32 1, i32 2], { i1, i64 } { i1 true, i64 -9 } }, i32 %n, 1, 1
  ret %record %a
}

define i64 @nested(i32 %n) {
  %cell = alloca %record
  %made = call %record @make(i32 %n)
  %odd = trunc i32 %n to i1
  %chosen = select i1 %odd, %record %made, %record zeroinitializer
  store %record %chosen, ptr %cell
  %field = getelementptr %record, ptr %cell, i32 0, i32 1, i32 1
  %small = load i32, ptr %field
  %back = load %record, ptr %cell
  %inner = extractvalue %record %back, 2
  %large = extractvalue { i1, i64 } %inner, 1
  %extended = zext i32 %small to i64
  %result = mul i64 %extended, %large
  ret i64 %result
}

define i64 @pair_loop(i32 %n) {
entry:
  br label %loop
loop:
  %pair = phi [2 x i64] [ [i64 0, i64 1], %entry ], [ %next, %loop ]
  %left = phi i32 [ %n, %entry ], [ %fewer, %loop ]
  %a = extractvalue [2 x i64] %pair, 0
  %b = extractvalue [2 x i64] %pair, 1
  %sum = add i64 %a, %b
  %half = insertvalue [2 x i64] poison, i64 %b, 0
  %next = insertvalue [2 x i64] %half, i64 %sum, 1
  %fewer = sub i32 %left, 1
  %done = icmp eq i32 %left, 0
  br i1 %done, label %exit, label %loop
exit:
  ret i64 %a
}

define i64 @wide_product(i64 %n) {
  %wide = zext i64 %n to i300
  %square = mul i300 %wide, %wide
  %fourth = mul i300 %square, %square
  %negative = sub i300 12345, %fourth
  %quotient = sdiv i300 %negative, 1000000007
  %top = ashr i300 %quotient, 170
  %result = trunc i300 %top to i64
  ret i64 %result
}

define i8 @wide_switch(i72 %key) {
  switch i72 %key, label %other [ i72 1, label %one
                                  i72 18446744073709551617, label %two ]
one:
  ret i8 1
two:
  ret i8 2
other:
  ret i8 0
}

define i4 @mask_bits(i7 %n) {
  %one = insertelement <4 x i7> poison, i7 %n, i32 0
  %all = shufflevector <4 x i7> %one, <4 x i7> poison, <4 x i32> zeroinitializer
  %below = icmp slt <4 x i7> <i7 1, i7 2, i7 -3, i7 63>, %all
  %bits = bitcast <4 x i1> %below to i4
  ret i4 %bits
}
