; Each source of poison in the Language Reference, just past its limit and just within it.

; run: add_nsw 127 1 => undefined poison
; run: add_nsw -128 -1 => undefined poison
; run: add_nsw 126 1 => 127
; run: add_nsw -1 1 => 0
define i8 @add_nsw(i8 %a, i8 %b) {
  %made = add nsw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: add_nuw 255 1 => undefined poison
; run: add_nuw 127 128 => 255
define i8 @add_nuw(i8 %a, i8 %b) {
  %made = add nuw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: sub_nsw 0 -128 => undefined poison
; run: sub_nsw -1 -128 => 127
define i8 @sub_nsw(i8 %a, i8 %b) {
  %made = sub nsw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: sub_nuw 1 2 => undefined poison
; run: sub_nuw 128 1 => 127
define i8 @sub_nuw(i8 %a, i8 %b) {
  %made = sub nuw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: mul_nsw 64 2 => undefined poison
; run: mul_nsw -128 -1 => undefined poison
; run: mul_nsw -64 2 => -128
define i8 @mul_nsw(i8 %a, i8 %b) {
  %made = mul nsw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: mul_nuw 16 16 => undefined poison
; run: mul_nuw 15 17 => 255
define i8 @mul_nuw(i8 %a, i8 %b) {
  %made = mul nuw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: mul_64 0x100000000 0x80000000 => undefined poison
; run: mul_64 -4294967296 0x80000000 => 0x8000000000000000
define i64 @mul_64(i64 %a, i64 %b) {
  %made = mul nsw i64 %a, %b ; <origin>
  ret i64 %made ; <use>
}

; run: add_128 0x7fffffffffffffffffffffffffffffff 1 => undefined poison
; run: add_128 0xffffffffffffffff 1 => 0x10000000000000000
define i128 @add_128(i128 %a, i128 %b) {
  %made = add nsw i128 %a, %b ; <origin>
  ret i128 %made ; <use>
}

; run: shl 1 8 => undefined poison
; run: shl 255 7 => 128
define i8 @shl(i8 %a, i8 %b) {
  %made = shl i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: shl_nsw 64 1 => undefined poison
; run: shl_nsw -64 1 => -128
define i8 @shl_nsw(i8 %a, i8 %b) {
  %made = shl nsw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: shl_nuw 128 1 => undefined poison
; run: shl_nuw 64 1 => 128
define i8 @shl_nuw(i8 %a, i8 %b) {
  %made = shl nuw i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: lshr 1 8 => undefined poison
; run: lshr 128 7 => 1
define i8 @lshr(i8 %a, i8 %b) {
  %made = lshr i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: ashr 1 8 => undefined poison
; run: ashr 128 7 => -1
define i8 @ashr(i8 %a, i8 %b) {
  %made = ashr i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: lshr_exact 6 2 => undefined poison
; run: lshr_exact 6 1 => 3
define i8 @lshr_exact(i8 %a, i8 %b) {
  %made = lshr exact i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: ashr_exact -6 2 => undefined poison
; run: ashr_exact -6 1 => -3
define i8 @ashr_exact(i8 %a, i8 %b) {
  %made = ashr exact i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: udiv_exact 7 2 => undefined poison
; run: udiv_exact 250 2 => 125
define i8 @udiv_exact(i8 %a, i8 %b) {
  %made = udiv exact i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: sdiv_exact -7 2 => undefined poison
; run: sdiv_exact -9 3 => -3
define i8 @sdiv_exact(i8 %a, i8 %b) {
  %made = sdiv exact i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: or_disjoint 3 6 => undefined poison
; run: or_disjoint 1 6 => 7
define i8 @or_disjoint(i8 %a, i8 %b) {
  %made = or disjoint i8 %a, %b ; <origin>
  ret i8 %made ; <use>
}

; run: samesign 0 -1 => undefined poison
; run: samesign -2 -1 => 1
define i1 @samesign(i8 %a, i8 %b) {
  %made = icmp samesign ult i8 %a, %b ; <origin>
  ret i1 %made ; <use>
}

; run: zext_nneg 128 => undefined poison
; run: zext_nneg 127 => 127
define i32 @zext_nneg(i8 %a) {
  %made = zext nneg i8 %a to i32 ; <origin>
  ret i32 %made ; <use>
}

; run: uitofp_nneg 128 => undefined poison
; run: uitofp_nneg 127 => 127
define float @uitofp_nneg(i8 %a) {
  %made = uitofp nneg i8 %a to float ; <origin>
  ret float %made ; <use>
}

; run: trunc_nuw 256 => undefined poison
; run: trunc_nuw 255 => 255
define i8 @trunc_nuw(i32 %a) {
  %made = trunc nuw i32 %a to i8 ; <origin>
  ret i8 %made ; <use>
}

; run: trunc_nsw 128 => undefined poison
; run: trunc_nsw -128 => -128
define i8 @trunc_nsw(i32 %a) {
  %made = trunc nsw i32 %a to i8 ; <origin>
  ret i8 %made ; <use>
}

; run: fptosi 128 => undefined poison
; run: fptosi -129 => undefined poison
; run: fptosi nan => undefined poison
; run: fptosi 127.9 => 127
; run: fptosi -128.9 => -128
define i8 @fptosi(double %a) {
  %made = fptosi double %a to i8 ; <origin>
  ret i8 %made ; <use>
}

; run: fptoui 256 => undefined poison
; run: fptoui -1 => undefined poison
; run: fptoui inf => undefined poison
; run: fptoui 255.5 => 255
; run: fptoui -0.5 => 0
define i8 @fptoui(float %a) {
  %made = fptoui float %a to i8 ; <origin>
  ret i8 %made ; <use>
}

; run: fadd_nnan nan 1 => undefined poison
; run: fadd_nnan inf -inf => undefined poison
; run: fadd_nnan inf 1 => inf
define double @fadd_nnan(double %a, double %b) {
  %made = fadd nnan double %a, %b ; <origin>
  ret double %made ; <use>
}

; run: fmul_ninf 1e200 1e200 => undefined poison
; run: fmul_ninf 2 3 => 6
define double @fmul_ninf(double %a, double %b) {
  %made = fmul ninf double %a, %b ; <origin>
  ret double %made ; <use>
}

; run: fcmp_nnan nan => undefined poison
; run: fcmp_nnan 0 => 1
define i1 @fcmp_nnan(double %a) {
  %made = fcmp nnan olt double %a, 1.0 ; <origin>
  ret i1 %made ; <use>
}

; run: abs_flagged -128 => undefined poison
; run: abs_flagged -127 => 127
define i8 @abs_flagged(i8 %a) {
  %made = call i8 @llvm.abs.i8(i8 %a, i1 true) ; <origin>
  ret i8 %made ; <use>
}

; run: abs_total -128 => -128
define i8 @abs_total(i8 %a) {
  %made = call i8 @llvm.abs.i8(i8 %a, i1 false)
  ret i8 %made
}

; run: ctlz_flagged 0 => undefined poison
; run: ctlz_flagged 1 => 7
define i8 @ctlz_flagged(i8 %a) {
  %made = call i8 @llvm.ctlz.i8(i8 %a, i1 true) ; <origin>
  ret i8 %made ; <use>
}

; run: ctlz_total 0 => 8
define i8 @ctlz_total(i8 %a) {
  %made = call i8 @llvm.ctlz.i8(i8 %a, i1 false)
  ret i8 %made
}

; run: cttz_flagged 0 => undefined poison
; run: cttz_flagged 128 => 7
define i8 @cttz_flagged(i8 %a) {
  %made = call i8 @llvm.cttz.i8(i8 %a, i1 true) ; <origin>
  ret i8 %made ; <use>
}

; run: cttz_total 0 => 8
define i8 @cttz_total(i8 %a) {
  %made = call i8 @llvm.cttz.i8(i8 %a, i1 false)
  ret i8 %made
}

@bytes = global [8 x i8] zeroinitializer

; run: gep_inbounds 9 => undefined poison
; run: gep_inbounds -1 => undefined poison
; run: gep_inbounds 8 => 0
define i1 @gep_inbounds(i64 %by) {
  %made = getelementptr inbounds i8, ptr @bytes, i64 %by ; <origin>
  %result = icmp eq ptr %made, @bytes
  ret i1 %result ; <use>
}

; run: gep_nuw -1 => undefined poison
; run: gep_nuw 100 => 0
define i1 @gep_nuw(i64 %by) {
  %made = getelementptr nuw i8, ptr @bytes, i64 %by ; <origin>
  %result = icmp eq ptr %made, @bytes
  ret i1 %result ; <use>
}

; run: gep_nusw 0x4000000000000000 => undefined poison
; run: gep_nusw -1152921504606846976 => undefined poison
; run: gep_nusw -100 => 0
define i1 @gep_nusw(i64 %by) {
  %made = getelementptr nusw i32, ptr @bytes, i64 %by ; <origin>
  %result = icmp eq ptr %made, @bytes
  ret i1 %result ; <use>
}

; run: gep_from_null 1 => undefined poison
; run: gep_from_null 0 => 0
define i1 @gep_from_null(i64 %by) {
  %made = getelementptr inbounds i8, ptr null, i64 %by ; <origin>
  %result = icmp eq ptr %made, @bytes
  ret i1 %result ; <use>
}

; run: extract_lane 2 => undefined poison
; run: extract_lane 1 => 6
define i8 @extract_lane(i32 %at) {
  %made = extractelement <2 x i8> <i8 5, i8 6>, i32 %at ; <origin>
  ret i8 %made ; <use>
}

; run: insert_lane 2 => undefined poison
; run: insert_lane 1 => 5
define i8 @insert_lane(i32 %at) {
  %made = insertelement <2 x i8> <i8 5, i8 6>, i8 7, i32 %at ; <origin>
  %result = extractelement <2 x i8> %made, i32 0
  ret i8 %result ; <use>
}

; run: shuffle_mask 1 => undefined poison
; run: shuffle_mask 0 => 6
define i8 @shuffle_mask(i32 %at) {
  %pair = add <2 x i8> <i8 5, i8 6>, zeroinitializer
  %made = shufflevector <2 x i8> %pair, <2 x i8> %pair, <2 x i32> <i32 1, i32 poison> ; <origin>
  %result = extractelement <2 x i8> %made, i32 %at
  ret i8 %result ; <use>
}

; run: constant true => undefined poison
; run: constant false => 3
define i8 @constant(i1 %chosen) {
  %made = select i1 %chosen, i8 poison, i8 3 ; <origin>
  ret i8 %made ; <use>
}

; run: constant_lane 1 => undefined poison
; run: constant_lane 0 => 5
define i8 @constant_lane(i32 %at) {
  %made = extractelement <2 x i8> <i8 5, i8 poison>, i32 %at ; <origin>
  ret i8 %made ; <use>
}

declare i8 @llvm.abs.i8(i8, i1)
declare i8 @llvm.ctlz.i8(i8, i1)
declare i8 @llvm.cttz.i8(i8, i1)
