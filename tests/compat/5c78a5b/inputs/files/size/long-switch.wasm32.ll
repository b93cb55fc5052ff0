source_filename = "long-switch.c"
target datalayout = "e-m:e-p:32:32-p10:8:8-p20:8:8-i64:64-i128:128-n32:64-S128-ni:1:10:20"
target triple = "wasm32"
@one = internal global i32 1, align 4
define hidden range(i32 -2147483637, -2147483648) i32 @walk(i32 noundef %key, i32 noundef %depth) local_unnamed_addr #0 !dbg !9 {
entry:
  %cmp = icmp eq i32 %depth, 0, !dbg !12
  br i1 %cmp, label %common.ret, label %if.end, !dbg !13
if.end:
  switch i32 %key, label %common.ret [
    i32 10, label %sw.bb
    i32 11, label %sw.bb2
    i32 12, label %sw.bb8
    i32 13, label %sw.bb14
    i32 14, label %sw.bb20
    i32 15, label %sw.bb26
    i32 16, label %sw.bb32
    i32 17, label %sw.bb38
    i32 18, label %sw.bb44
    i32 19, label %sw.bb50
    i32 20, label %sw.bb56
    i32 21, label %sw.bb62
    i32 22, label %sw.bb68
    i32 23, label %sw.bb74
    i32 24, label %sw.bb80
    i32 25, label %sw.bb86
    i32 26, label %sw.bb92
    i32 27, label %sw.bb98
    i32 28, label %sw.bb104
    i32 29, label %sw.bb110
    i32 30, label %sw.bb116
    i32 31, label %sw.bb122
    i32 32, label %sw.bb128
    i32 33, label %sw.bb134
    i32 34, label %sw.bb140
    i32 35, label %sw.bb146
    i32 36, label %sw.bb152
    i32 37, label %sw.bb158
    i32 38, label %sw.bb164
    i32 39, label %sw.bb170
    i32 40, label %sw.bb176
    i32 41, label %sw.bb182
    i32 42, label %sw.bb188
    i32 43, label %sw.bb194
    i32 44, label %sw.bb200
    i32 45, label %sw.bb206
    i32 46, label %sw.bb212
    i32 47, label %sw.bb218
    i32 48, label %sw.bb224
    i32 49, label %sw.bb230
  ], !dbg !14
sw.bb:
  %0 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  br label %common.ret, !dbg !16
sw.bb2:
  %cmp.i316 = icmp eq i32 %depth, 1, !dbg !17
  br i1 %cmp.i316, label %walk.exit318, label %if.end.i317, !dbg !19
if.end.i317:
  %1 = load volatile i32, ptr @one, align 4, !dbg !20, !tbaa !5
  br label %walk.exit318, !dbg !21
walk.exit318:
  %retval.0.i = phi i32 [ 10, %if.end.i317 ], [ 0, %sw.bb2 ], !dbg !22
  %2 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul6 = mul nsw i32 %2, %retval.0.i, !dbg !15
  %add7 = add nsw i32 %mul6, 11, !dbg !23
  br label %common.ret, !dbg !24
sw.bb8:
  switch i32 %depth, label %if.end.i317.i [
    i32 1, label %walk.exit322
    i32 2, label %walk.exit318.i
  ], !dbg !25
if.end.i317.i:
  %3 = load volatile i32, ptr @one, align 4, !dbg !27, !tbaa !5
  br label %walk.exit318.i, !dbg !29
walk.exit318.i:
  %retval.0.i.i = phi i32 [ 10, %if.end.i317.i ], [ 0, %sw.bb8 ], !dbg !30
  %4 = load volatile i32, ptr @one, align 4, !dbg !31, !tbaa !5
  %mul6.i = mul nsw i32 %4, %retval.0.i.i, !dbg !31
  %add7.i = add nsw i32 %mul6.i, 11, !dbg !32
  br label %walk.exit322, !dbg !33
walk.exit322:
  %retval.0.i321 = phi i32 [ %add7.i, %walk.exit318.i ], [ 0, %sw.bb8 ], !dbg !34
  %5 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul12 = mul nsw i32 %5, %retval.0.i321, !dbg !15
  %add13 = add nsw i32 %mul12, 12, !dbg !35
  br label %common.ret, !dbg !36
common.ret:
  %common.ret.op = phi i32 [ %add19, %sw.bb14 ], [ %add25, %sw.bb20 ], [ %add31, %sw.bb26 ], [ %add37, %sw.bb32 ], [ %add43, %sw.bb38 ], [ %add49, %sw.bb44 ], [ %add55, %sw.bb50 ], [ %add61, %sw.bb56 ], [ %add67, %sw.bb62 ], [ %add73, %sw.bb68 ], [ %add79, %sw.bb74 ], [ %add85, %sw.bb80 ], [ %add91, %sw.bb86 ], [ %add97, %sw.bb92 ], [ %add103, %sw.bb98 ], [ %add109, %sw.bb104 ], [ %add115, %sw.bb110 ], [ %add121, %sw.bb116 ], [ %add127, %sw.bb122 ], [ %add133, %sw.bb128 ], [ %add139, %sw.bb134 ], [ %add145, %sw.bb140 ], [ %add151, %sw.bb146 ], [ %add157, %sw.bb152 ], [ %add163, %sw.bb158 ], [ %add169, %sw.bb164 ], [ %add175, %sw.bb170 ], [ %add181, %sw.bb176 ], [ %add187, %sw.bb182 ], [ %add193, %sw.bb188 ], [ %add199, %sw.bb194 ], [ %add205, %sw.bb200 ], [ %add211, %sw.bb206 ], [ %add217, %sw.bb212 ], [ %add223, %sw.bb218 ], [ %add229, %sw.bb224 ], [ %add235, %sw.bb230 ], [ 0, %if.end ], [ 0, %entry ], [ 10, %sw.bb ], [ %add7, %walk.exit318 ], [ %add13, %walk.exit322 ]
  ret i32 %common.ret.op, !dbg !37
sw.bb14:
  %sub16 = add nsw i32 %depth, -1, !dbg !15
  %call17 = tail call i32 @walk(i32 noundef 12, i32 noundef %sub16), !dbg !15
  %6 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul18 = mul nsw i32 %6, %call17, !dbg !15
  %add19 = add nsw i32 %mul18, 13, !dbg !38
  br label %common.ret, !dbg !37
sw.bb20:
  %sub22 = add nsw i32 %depth, -1, !dbg !15
  %call23 = tail call i32 @walk(i32 noundef 13, i32 noundef %sub22), !dbg !15
  %7 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul24 = mul nsw i32 %7, %call23, !dbg !15
  %add25 = add nsw i32 %mul24, 14, !dbg !39
  br label %common.ret, !dbg !37
sw.bb26:
  %sub28 = add nsw i32 %depth, -1, !dbg !15
  %call29 = tail call i32 @walk(i32 noundef 14, i32 noundef %sub28), !dbg !15
  %8 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul30 = mul nsw i32 %8, %call29, !dbg !15
  %add31 = add nsw i32 %mul30, 15, !dbg !40
  br label %common.ret, !dbg !37
sw.bb32:
  %sub34 = add nsw i32 %depth, -1, !dbg !15
  %call35 = tail call i32 @walk(i32 noundef 15, i32 noundef %sub34), !dbg !15
  %9 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul36 = mul nsw i32 %9, %call35, !dbg !15
  %add37 = add nsw i32 %mul36, 16, !dbg !41
  br label %common.ret, !dbg !37
sw.bb38:
  %sub40 = add nsw i32 %depth, -1, !dbg !15
  %call41 = tail call i32 @walk(i32 noundef 16, i32 noundef %sub40), !dbg !15
  %10 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul42 = mul nsw i32 %10, %call41, !dbg !15
  %add43 = add nsw i32 %mul42, 17, !dbg !42
  br label %common.ret, !dbg !37
sw.bb44:
  %sub46 = add nsw i32 %depth, -1, !dbg !15
  %call47 = tail call i32 @walk(i32 noundef 17, i32 noundef %sub46), !dbg !15
  %11 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul48 = mul nsw i32 %11, %call47, !dbg !15
  %add49 = add nsw i32 %mul48, 18, !dbg !43
  br label %common.ret, !dbg !37
sw.bb50:
  %sub52 = add nsw i32 %depth, -1, !dbg !15
  %call53 = tail call i32 @walk(i32 noundef 18, i32 noundef %sub52), !dbg !15
  %12 = load volatile i32, ptr @one, align 4, !dbg !15, !tbaa !5
  %mul54 = mul nsw i32 %12, %call53, !dbg !15
  %add55 = add nsw i32 %mul54, 19, !dbg !44
  br label %common.ret, !dbg !37
sw.bb56:
  %sub58 = add nsw i32 %depth, -1, !dbg !45
  %call59 = tail call i32 @walk(i32 noundef 19, i32 noundef %sub58), !dbg !45
  %13 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul60 = mul nsw i32 %13, %call59, !dbg !45
  %add61 = add nsw i32 %mul60, 20, !dbg !46
  br label %common.ret, !dbg !37
sw.bb62:
  %sub64 = add nsw i32 %depth, -1, !dbg !45
  %call65 = tail call i32 @walk(i32 noundef 20, i32 noundef %sub64), !dbg !45
  %14 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul66 = mul nsw i32 %14, %call65, !dbg !45
  %add67 = add nsw i32 %mul66, 21, !dbg !47
  br label %common.ret, !dbg !37
sw.bb68:
  %sub70 = add nsw i32 %depth, -1, !dbg !45
  %call71 = tail call i32 @walk(i32 noundef 21, i32 noundef %sub70), !dbg !45
  %15 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul72 = mul nsw i32 %15, %call71, !dbg !45
  %add73 = add nsw i32 %mul72, 22, !dbg !48
  br label %common.ret, !dbg !37
sw.bb74:
  %sub76 = add nsw i32 %depth, -1, !dbg !45
  %call77 = tail call i32 @walk(i32 noundef 22, i32 noundef %sub76), !dbg !45
  %16 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul78 = mul nsw i32 %16, %call77, !dbg !45
  %add79 = add nsw i32 %mul78, 23, !dbg !49
  br label %common.ret, !dbg !37
sw.bb80:
  %sub82 = add nsw i32 %depth, -1, !dbg !45
  %call83 = tail call i32 @walk(i32 noundef 23, i32 noundef %sub82), !dbg !45
  %17 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul84 = mul nsw i32 %17, %call83, !dbg !45
  %add85 = add nsw i32 %mul84, 24, !dbg !50
  br label %common.ret, !dbg !37
sw.bb86:
  %sub88 = add nsw i32 %depth, -1, !dbg !45
  %call89 = tail call i32 @walk(i32 noundef 24, i32 noundef %sub88), !dbg !45
  %18 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul90 = mul nsw i32 %18, %call89, !dbg !45
  %add91 = add nsw i32 %mul90, 25, !dbg !51
  br label %common.ret, !dbg !37
sw.bb92:
  %sub94 = add nsw i32 %depth, -1, !dbg !45
  %call95 = tail call i32 @walk(i32 noundef 25, i32 noundef %sub94), !dbg !45
  %19 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul96 = mul nsw i32 %19, %call95, !dbg !45
  %add97 = add nsw i32 %mul96, 26, !dbg !52
  br label %common.ret, !dbg !37
sw.bb98:
  %sub100 = add nsw i32 %depth, -1, !dbg !45
  %call101 = tail call i32 @walk(i32 noundef 26, i32 noundef %sub100), !dbg !45
  %20 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul102 = mul nsw i32 %20, %call101, !dbg !45
  %add103 = add nsw i32 %mul102, 27, !dbg !53
  br label %common.ret, !dbg !37
sw.bb104:
  %sub106 = add nsw i32 %depth, -1, !dbg !45
  %call107 = tail call i32 @walk(i32 noundef 27, i32 noundef %sub106), !dbg !45
  %21 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul108 = mul nsw i32 %21, %call107, !dbg !45
  %add109 = add nsw i32 %mul108, 28, !dbg !54
  br label %common.ret, !dbg !37
sw.bb110:
  %sub112 = add nsw i32 %depth, -1, !dbg !45
  %call113 = tail call i32 @walk(i32 noundef 28, i32 noundef %sub112), !dbg !45
  %22 = load volatile i32, ptr @one, align 4, !dbg !45, !tbaa !5
  %mul114 = mul nsw i32 %22, %call113, !dbg !45
  %add115 = add nsw i32 %mul114, 29, !dbg !55
  br label %common.ret, !dbg !37
sw.bb116:
  %sub118 = add nsw i32 %depth, -1, !dbg !56
  %call119 = tail call i32 @walk(i32 noundef 29, i32 noundef %sub118), !dbg !56
  %23 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul120 = mul nsw i32 %23, %call119, !dbg !56
  %add121 = add nsw i32 %mul120, 30, !dbg !57
  br label %common.ret, !dbg !37
sw.bb122:
  %sub124 = add nsw i32 %depth, -1, !dbg !56
  %call125 = tail call i32 @walk(i32 noundef 30, i32 noundef %sub124), !dbg !56
  %24 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul126 = mul nsw i32 %24, %call125, !dbg !56
  %add127 = add nsw i32 %mul126, 31, !dbg !58
  br label %common.ret, !dbg !37
sw.bb128:
  %sub130 = add nsw i32 %depth, -1, !dbg !56
  %call131 = tail call i32 @walk(i32 noundef 31, i32 noundef %sub130), !dbg !56
  %25 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul132 = mul nsw i32 %25, %call131, !dbg !56
  %add133 = add nsw i32 %mul132, 32, !dbg !59
  br label %common.ret, !dbg !37
sw.bb134:
  %sub136 = add nsw i32 %depth, -1, !dbg !56
  %call137 = tail call i32 @walk(i32 noundef 32, i32 noundef %sub136), !dbg !56
  %26 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul138 = mul nsw i32 %26, %call137, !dbg !56
  %add139 = add nsw i32 %mul138, 33, !dbg !60
  br label %common.ret, !dbg !37
sw.bb140:
  %sub142 = add nsw i32 %depth, -1, !dbg !56
  %call143 = tail call i32 @walk(i32 noundef 33, i32 noundef %sub142), !dbg !56
  %27 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul144 = mul nsw i32 %27, %call143, !dbg !56
  %add145 = add nsw i32 %mul144, 34, !dbg !61
  br label %common.ret, !dbg !37
sw.bb146:
  %sub148 = add nsw i32 %depth, -1, !dbg !56
  %call149 = tail call i32 @walk(i32 noundef 34, i32 noundef %sub148), !dbg !56
  %28 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul150 = mul nsw i32 %28, %call149, !dbg !56
  %add151 = add nsw i32 %mul150, 35, !dbg !62
  br label %common.ret, !dbg !37
sw.bb152:
  %sub154 = add nsw i32 %depth, -1, !dbg !56
  %call155 = tail call i32 @walk(i32 noundef 35, i32 noundef %sub154), !dbg !56
  %29 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul156 = mul nsw i32 %29, %call155, !dbg !56
  %add157 = add nsw i32 %mul156, 36, !dbg !63
  br label %common.ret, !dbg !37
sw.bb158:
  %sub160 = add nsw i32 %depth, -1, !dbg !56
  %call161 = tail call i32 @walk(i32 noundef 36, i32 noundef %sub160), !dbg !56
  %30 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul162 = mul nsw i32 %30, %call161, !dbg !56
  %add163 = add nsw i32 %mul162, 37, !dbg !64
  br label %common.ret, !dbg !37
sw.bb164:
  %sub166 = add nsw i32 %depth, -1, !dbg !56
  %call167 = tail call i32 @walk(i32 noundef 37, i32 noundef %sub166), !dbg !56
  %31 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul168 = mul nsw i32 %31, %call167, !dbg !56
  %add169 = add nsw i32 %mul168, 38, !dbg !65
  br label %common.ret, !dbg !37
sw.bb170:
  %sub172 = add nsw i32 %depth, -1, !dbg !56
  %call173 = tail call i32 @walk(i32 noundef 38, i32 noundef %sub172), !dbg !56
  %32 = load volatile i32, ptr @one, align 4, !dbg !56, !tbaa !5
  %mul174 = mul nsw i32 %32, %call173, !dbg !56
  %add175 = add nsw i32 %mul174, 39, !dbg !66
  br label %common.ret, !dbg !37
sw.bb176:
  %sub178 = add nsw i32 %depth, -1, !dbg !67
  %call179 = tail call i32 @walk(i32 noundef 39, i32 noundef %sub178), !dbg !67
  %33 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul180 = mul nsw i32 %33, %call179, !dbg !67
  %add181 = add nsw i32 %mul180, 40, !dbg !68
  br label %common.ret, !dbg !37
sw.bb182:
  %sub184 = add nsw i32 %depth, -1, !dbg !67
  %call185 = tail call i32 @walk(i32 noundef 40, i32 noundef %sub184), !dbg !67
  %34 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul186 = mul nsw i32 %34, %call185, !dbg !67
  %add187 = add nsw i32 %mul186, 41, !dbg !69
  br label %common.ret, !dbg !37
sw.bb188:
  %sub190 = add nsw i32 %depth, -1, !dbg !67
  %call191 = tail call i32 @walk(i32 noundef 41, i32 noundef %sub190), !dbg !67
  %35 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul192 = mul nsw i32 %35, %call191, !dbg !67
  %add193 = add nsw i32 %mul192, 42, !dbg !70
  br label %common.ret, !dbg !37
sw.bb194:
  %sub196 = add nsw i32 %depth, -1, !dbg !67
  %call197 = tail call i32 @walk(i32 noundef 42, i32 noundef %sub196), !dbg !67
  %36 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul198 = mul nsw i32 %36, %call197, !dbg !67
  %add199 = add nsw i32 %mul198, 43, !dbg !71
  br label %common.ret, !dbg !37
sw.bb200:
  %sub202 = add nsw i32 %depth, -1, !dbg !67
  %call203 = tail call i32 @walk(i32 noundef 43, i32 noundef %sub202), !dbg !67
  %37 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul204 = mul nsw i32 %37, %call203, !dbg !67
  %add205 = add nsw i32 %mul204, 44, !dbg !72
  br label %common.ret, !dbg !37
sw.bb206:
  %sub208 = add nsw i32 %depth, -1, !dbg !67
  %call209 = tail call i32 @walk(i32 noundef 44, i32 noundef %sub208), !dbg !67
  %38 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul210 = mul nsw i32 %38, %call209, !dbg !67
  %add211 = add nsw i32 %mul210, 45, !dbg !73
  br label %common.ret, !dbg !37
sw.bb212:
  %sub214 = add nsw i32 %depth, -1, !dbg !67
  %call215 = tail call i32 @walk(i32 noundef 45, i32 noundef %sub214), !dbg !67
  %39 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul216 = mul nsw i32 %39, %call215, !dbg !67
  %add217 = add nsw i32 %mul216, 46, !dbg !74
  br label %common.ret, !dbg !37
sw.bb218:
  %sub220 = add nsw i32 %depth, -1, !dbg !67
  %call221 = tail call i32 @walk(i32 noundef 46, i32 noundef %sub220), !dbg !67
  %40 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul222 = mul nsw i32 %40, %call221, !dbg !67
  %add223 = add nsw i32 %mul222, 47, !dbg !75
  br label %common.ret, !dbg !37
sw.bb224:
  %sub226 = add nsw i32 %depth, -1, !dbg !67
  %call227 = tail call i32 @walk(i32 noundef 47, i32 noundef %sub226), !dbg !67
  %41 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul228 = mul nsw i32 %41, %call227, !dbg !67
  %add229 = add nsw i32 %mul228, 48, !dbg !76
  br label %common.ret, !dbg !37
sw.bb230:
  %sub232 = add nsw i32 %depth, -1, !dbg !67
  %call233 = tail call i32 @walk(i32 noundef 48, i32 noundef %sub232), !dbg !67
  %42 = load volatile i32, ptr @one, align 4, !dbg !67, !tbaa !5
  %mul234 = mul nsw i32 %42, %call233, !dbg !67
  %add235 = add nsw i32 %mul234, 49, !dbg !77
  br label %common.ret, !dbg !37
}
attributes #0 = { nofree nounwind memory(readwrite, argmem: none, target_mem0: none, target_mem1: none) "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="generic" "target-features"="+bulk-memory,+bulk-memory-opt,+call-indirect-overlong,+multivalue,+mutable-globals,+nontrapping-fptoint,+reference-types,+sign-ext" }
!llvm.dbg.cu = !{!0}
!llvm.module.flags = !{!2, !3, !4}
!llvm.errno.tbaa = !{!5}
!0 = distinct !DICompileUnit(language: DW_LANG_C11, file: !1, isOptimized: true, runtimeVersion: 0, emissionKind: LineTablesOnly, splitDebugInlining: false, nameTableKind: None)
!1 = !DIFile(filename: "long-switch.c", directory: ".")
!2 = !{i32 7, !"Dwarf Version", i32 4}
!3 = !{i32 2, !"Debug Info Version", i32 3}
!4 = !{i32 1, !"wchar_size", i32 4}
!5 = !{!6, !6, i64 0}
!6 = !{!"int", !7, i64 0}
!7 = !{!"omnipotent char", !8, i64 0}
!8 = !{!"Simple C/C++ TBAA"}
!9 = distinct !DISubprogram(name: "walk", scope: !1, file: !1, line: 11, type: !10, scopeLine: 11, flags: DIFlagPrototyped | DIFlagAllCallsDescribed, spFlags: DISPFlagDefinition | DISPFlagOptimized, unit: !0, keyInstructions: true)
!10 = !DISubroutineType(types: !11)
!11 = !{}
!12 = !DILocation(line: 12, column: 13, scope: !9, atomGroup: 1, atomRank: 2)
!13 = !DILocation(line: 12, column: 13, scope: !9, atomGroup: 1, atomRank: 1)
!14 = !DILocation(line: 13, column: 3, scope: !9, atomGroup: 3, atomRank: 1)
!15 = !DILocation(line: 13, column: 18, scope: !9)
!16 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 4, atomRank: 1)
!17 = !DILocation(line: 12, column: 13, scope: !9, inlinedAt: !18, atomGroup: 1, atomRank: 2)
!18 = distinct !DILocation(line: 13, column: 18, scope: !9)
!19 = !DILocation(line: 12, column: 13, scope: !9, inlinedAt: !18, atomGroup: 1, atomRank: 1)
!20 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !18)
!21 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !18, atomGroup: 4, atomRank: 1)
!22 = !DILocation(line: 0, scope: !9, inlinedAt: !18)
!23 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 5, atomRank: 2)
!24 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 5, atomRank: 1)
!25 = !DILocation(line: 12, column: 13, scope: !9, inlinedAt: !26, atomGroup: 1, atomRank: 1)
!26 = distinct !DILocation(line: 13, column: 18, scope: !9)
!27 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !28)
!28 = distinct !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !26)
!29 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !28, atomGroup: 4, atomRank: 1)
!30 = !DILocation(line: 0, scope: !9, inlinedAt: !28)
!31 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !26)
!32 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !26, atomGroup: 5, atomRank: 2)
!33 = !DILocation(line: 13, column: 18, scope: !9, inlinedAt: !26, atomGroup: 5, atomRank: 1)
!34 = !DILocation(line: 0, scope: !9, inlinedAt: !26)
!35 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 6, atomRank: 2)
!36 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 6, atomRank: 1)
!37 = !DILocation(line: 15, column: 1, scope: !9, atomGroup: 45, atomRank: 1)
!38 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 7, atomRank: 2)
!39 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 8, atomRank: 2)
!40 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 9, atomRank: 2)
!41 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 10, atomRank: 2)
!42 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 11, atomRank: 2)
!43 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 12, atomRank: 2)
!44 = !DILocation(line: 13, column: 18, scope: !9, atomGroup: 13, atomRank: 2)
!45 = !DILocation(line: 13, column: 25, scope: !9)
!46 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 14, atomRank: 2)
!47 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 15, atomRank: 2)
!48 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 16, atomRank: 2)
!49 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 17, atomRank: 2)
!50 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 18, atomRank: 2)
!51 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 19, atomRank: 2)
!52 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 20, atomRank: 2)
!53 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 21, atomRank: 2)
!54 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 22, atomRank: 2)
!55 = !DILocation(line: 13, column: 25, scope: !9, atomGroup: 23, atomRank: 2)
!56 = !DILocation(line: 13, column: 32, scope: !9)
!57 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 24, atomRank: 2)
!58 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 25, atomRank: 2)
!59 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 26, atomRank: 2)
!60 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 27, atomRank: 2)
!61 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 28, atomRank: 2)
!62 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 29, atomRank: 2)
!63 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 30, atomRank: 2)
!64 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 31, atomRank: 2)
!65 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 32, atomRank: 2)
!66 = !DILocation(line: 13, column: 32, scope: !9, atomGroup: 33, atomRank: 2)
!67 = !DILocation(line: 13, column: 39, scope: !9)
!68 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 34, atomRank: 2)
!69 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 35, atomRank: 2)
!70 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 36, atomRank: 2)
!71 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 37, atomRank: 2)
!72 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 38, atomRank: 2)
!73 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 39, atomRank: 2)
!74 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 40, atomRank: 2)
!75 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 41, atomRank: 2)
!76 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 42, atomRank: 2)
!77 = !DILocation(line: 13, column: 39, scope: !9, atomGroup: 43, atomRank: 2)
