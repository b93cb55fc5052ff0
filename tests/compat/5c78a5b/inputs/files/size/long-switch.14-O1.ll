source_filename = "long-switch.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@one = internal global i32 1, align 4
define dso_local i32 @walk(i32 noundef %key, i32 noundef %depth) local_unnamed_addr #0 {
entry:
  %cmp = icmp eq i32 %depth, 0
  br i1 %cmp, label %return, label %if.end
if.end:
  switch i32 %key, label %return [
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
  ]
sw.bb:
  %0 = load volatile i32, i32* @one, align 4, !tbaa !4
  br label %return
sw.bb2:
  %cmp.i316 = icmp eq i32 %depth, 1
  br i1 %cmp.i316, label %walk.exit318, label %if.end.i317
if.end.i317:
  %1 = load volatile i32, i32* @one, align 4, !tbaa !4
  br label %walk.exit318
walk.exit318:
  %retval.0.i = phi i32 [ 10, %if.end.i317 ], [ 0, %sw.bb2 ]
  %2 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul6 = mul nsw i32 %2, %retval.0.i
  %add7 = add nsw i32 %mul6, 11
  br label %return
sw.bb8:
  switch i32 %depth, label %if.end.i317.i [
    i32 1, label %walk.exit322
    i32 2, label %walk.exit318.i
  ]
if.end.i317.i:
  %3 = load volatile i32, i32* @one, align 4, !tbaa !4
  br label %walk.exit318.i
walk.exit318.i:
  %retval.0.i.i = phi i32 [ 10, %if.end.i317.i ], [ 0, %sw.bb8 ]
  %4 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul6.i = mul nsw i32 %4, %retval.0.i.i
  %add7.i = add nsw i32 %mul6.i, 11
  br label %walk.exit322
walk.exit322:
  %retval.0.i321 = phi i32 [ %add7.i, %walk.exit318.i ], [ 0, %sw.bb8 ]
  %5 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul12 = mul nsw i32 %5, %retval.0.i321
  %add13 = add nsw i32 %mul12, 12
  br label %return
sw.bb14:
  %sub16 = add nsw i32 %depth, -1
  %call17 = call i32 @walk(i32 noundef 12, i32 noundef %sub16)
  %6 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul18 = mul nsw i32 %6, %call17
  %add19 = add nsw i32 %mul18, 13
  br label %return
sw.bb20:
  %sub22 = add nsw i32 %depth, -1
  %call23 = call i32 @walk(i32 noundef 13, i32 noundef %sub22)
  %7 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul24 = mul nsw i32 %7, %call23
  %add25 = add nsw i32 %mul24, 14
  br label %return
sw.bb26:
  %sub28 = add nsw i32 %depth, -1
  %call29 = call i32 @walk(i32 noundef 14, i32 noundef %sub28)
  %8 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul30 = mul nsw i32 %8, %call29
  %add31 = add nsw i32 %mul30, 15
  br label %return
sw.bb32:
  %sub34 = add nsw i32 %depth, -1
  %call35 = call i32 @walk(i32 noundef 15, i32 noundef %sub34)
  %9 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul36 = mul nsw i32 %9, %call35
  %add37 = add nsw i32 %mul36, 16
  br label %return
sw.bb38:
  %sub40 = add nsw i32 %depth, -1
  %call41 = call i32 @walk(i32 noundef 16, i32 noundef %sub40)
  %10 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul42 = mul nsw i32 %10, %call41
  %add43 = add nsw i32 %mul42, 17
  br label %return
sw.bb44:
  %sub46 = add nsw i32 %depth, -1
  %call47 = call i32 @walk(i32 noundef 17, i32 noundef %sub46)
  %11 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul48 = mul nsw i32 %11, %call47
  %add49 = add nsw i32 %mul48, 18
  br label %return
sw.bb50:
  %sub52 = add nsw i32 %depth, -1
  %call53 = call i32 @walk(i32 noundef 18, i32 noundef %sub52)
  %12 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul54 = mul nsw i32 %12, %call53
  %add55 = add nsw i32 %mul54, 19
  br label %return
sw.bb56:
  %sub58 = add nsw i32 %depth, -1
  %call59 = call i32 @walk(i32 noundef 19, i32 noundef %sub58)
  %13 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul60 = mul nsw i32 %13, %call59
  %add61 = add nsw i32 %mul60, 20
  br label %return
sw.bb62:
  %sub64 = add nsw i32 %depth, -1
  %call65 = call i32 @walk(i32 noundef 20, i32 noundef %sub64)
  %14 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul66 = mul nsw i32 %14, %call65
  %add67 = add nsw i32 %mul66, 21
  br label %return
sw.bb68:
  %sub70 = add nsw i32 %depth, -1
  %call71 = call i32 @walk(i32 noundef 21, i32 noundef %sub70)
  %15 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul72 = mul nsw i32 %15, %call71
  %add73 = add nsw i32 %mul72, 22
  br label %return
sw.bb74:
  %sub76 = add nsw i32 %depth, -1
  %call77 = call i32 @walk(i32 noundef 22, i32 noundef %sub76)
  %16 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul78 = mul nsw i32 %16, %call77
  %add79 = add nsw i32 %mul78, 23
  br label %return
sw.bb80:
  %sub82 = add nsw i32 %depth, -1
  %call83 = call i32 @walk(i32 noundef 23, i32 noundef %sub82)
  %17 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul84 = mul nsw i32 %17, %call83
  %add85 = add nsw i32 %mul84, 24
  br label %return
sw.bb86:
  %sub88 = add nsw i32 %depth, -1
  %call89 = call i32 @walk(i32 noundef 24, i32 noundef %sub88)
  %18 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul90 = mul nsw i32 %18, %call89
  %add91 = add nsw i32 %mul90, 25
  br label %return
sw.bb92:
  %sub94 = add nsw i32 %depth, -1
  %call95 = call i32 @walk(i32 noundef 25, i32 noundef %sub94)
  %19 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul96 = mul nsw i32 %19, %call95
  %add97 = add nsw i32 %mul96, 26
  br label %return
sw.bb98:
  %sub100 = add nsw i32 %depth, -1
  %call101 = call i32 @walk(i32 noundef 26, i32 noundef %sub100)
  %20 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul102 = mul nsw i32 %20, %call101
  %add103 = add nsw i32 %mul102, 27
  br label %return
sw.bb104:
  %sub106 = add nsw i32 %depth, -1
  %call107 = call i32 @walk(i32 noundef 27, i32 noundef %sub106)
  %21 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul108 = mul nsw i32 %21, %call107
  %add109 = add nsw i32 %mul108, 28
  br label %return
sw.bb110:
  %sub112 = add nsw i32 %depth, -1
  %call113 = call i32 @walk(i32 noundef 28, i32 noundef %sub112)
  %22 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul114 = mul nsw i32 %22, %call113
  %add115 = add nsw i32 %mul114, 29
  br label %return
sw.bb116:
  %sub118 = add nsw i32 %depth, -1
  %call119 = call i32 @walk(i32 noundef 29, i32 noundef %sub118)
  %23 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul120 = mul nsw i32 %23, %call119
  %add121 = add nsw i32 %mul120, 30
  br label %return
sw.bb122:
  %sub124 = add nsw i32 %depth, -1
  %call125 = call i32 @walk(i32 noundef 30, i32 noundef %sub124)
  %24 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul126 = mul nsw i32 %24, %call125
  %add127 = add nsw i32 %mul126, 31
  br label %return
sw.bb128:
  %sub130 = add nsw i32 %depth, -1
  %call131 = call i32 @walk(i32 noundef 31, i32 noundef %sub130)
  %25 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul132 = mul nsw i32 %25, %call131
  %add133 = add nsw i32 %mul132, 32
  br label %return
sw.bb134:
  %sub136 = add nsw i32 %depth, -1
  %call137 = call i32 @walk(i32 noundef 32, i32 noundef %sub136)
  %26 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul138 = mul nsw i32 %26, %call137
  %add139 = add nsw i32 %mul138, 33
  br label %return
sw.bb140:
  %sub142 = add nsw i32 %depth, -1
  %call143 = call i32 @walk(i32 noundef 33, i32 noundef %sub142)
  %27 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul144 = mul nsw i32 %27, %call143
  %add145 = add nsw i32 %mul144, 34
  br label %return
sw.bb146:
  %sub148 = add nsw i32 %depth, -1
  %call149 = call i32 @walk(i32 noundef 34, i32 noundef %sub148)
  %28 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul150 = mul nsw i32 %28, %call149
  %add151 = add nsw i32 %mul150, 35
  br label %return
sw.bb152:
  %sub154 = add nsw i32 %depth, -1
  %call155 = call i32 @walk(i32 noundef 35, i32 noundef %sub154)
  %29 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul156 = mul nsw i32 %29, %call155
  %add157 = add nsw i32 %mul156, 36
  br label %return
sw.bb158:
  %sub160 = add nsw i32 %depth, -1
  %call161 = call i32 @walk(i32 noundef 36, i32 noundef %sub160)
  %30 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul162 = mul nsw i32 %30, %call161
  %add163 = add nsw i32 %mul162, 37
  br label %return
sw.bb164:
  %sub166 = add nsw i32 %depth, -1
  %call167 = call i32 @walk(i32 noundef 37, i32 noundef %sub166)
  %31 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul168 = mul nsw i32 %31, %call167
  %add169 = add nsw i32 %mul168, 38
  br label %return
sw.bb170:
  %sub172 = add nsw i32 %depth, -1
  %call173 = call i32 @walk(i32 noundef 38, i32 noundef %sub172)
  %32 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul174 = mul nsw i32 %32, %call173
  %add175 = add nsw i32 %mul174, 39
  br label %return
sw.bb176:
  %sub178 = add nsw i32 %depth, -1
  %call179 = call i32 @walk(i32 noundef 39, i32 noundef %sub178)
  %33 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul180 = mul nsw i32 %33, %call179
  %add181 = add nsw i32 %mul180, 40
  br label %return
sw.bb182:
  %sub184 = add nsw i32 %depth, -1
  %call185 = call i32 @walk(i32 noundef 40, i32 noundef %sub184)
  %34 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul186 = mul nsw i32 %34, %call185
  %add187 = add nsw i32 %mul186, 41
  br label %return
sw.bb188:
  %sub190 = add nsw i32 %depth, -1
  %call191 = call i32 @walk(i32 noundef 41, i32 noundef %sub190)
  %35 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul192 = mul nsw i32 %35, %call191
  %add193 = add nsw i32 %mul192, 42
  br label %return
sw.bb194:
  %sub196 = add nsw i32 %depth, -1
  %call197 = call i32 @walk(i32 noundef 42, i32 noundef %sub196)
  %36 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul198 = mul nsw i32 %36, %call197
  %add199 = add nsw i32 %mul198, 43
  br label %return
sw.bb200:
  %sub202 = add nsw i32 %depth, -1
  %call203 = call i32 @walk(i32 noundef 43, i32 noundef %sub202)
  %37 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul204 = mul nsw i32 %37, %call203
  %add205 = add nsw i32 %mul204, 44
  br label %return
sw.bb206:
  %sub208 = add nsw i32 %depth, -1
  %call209 = call i32 @walk(i32 noundef 44, i32 noundef %sub208)
  %38 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul210 = mul nsw i32 %38, %call209
  %add211 = add nsw i32 %mul210, 45
  br label %return
sw.bb212:
  %sub214 = add nsw i32 %depth, -1
  %call215 = call i32 @walk(i32 noundef 45, i32 noundef %sub214)
  %39 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul216 = mul nsw i32 %39, %call215
  %add217 = add nsw i32 %mul216, 46
  br label %return
sw.bb218:
  %sub220 = add nsw i32 %depth, -1
  %call221 = call i32 @walk(i32 noundef 46, i32 noundef %sub220)
  %40 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul222 = mul nsw i32 %40, %call221
  %add223 = add nsw i32 %mul222, 47
  br label %return
sw.bb224:
  %sub226 = add nsw i32 %depth, -1
  %call227 = call i32 @walk(i32 noundef 47, i32 noundef %sub226)
  %41 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul228 = mul nsw i32 %41, %call227
  %add229 = add nsw i32 %mul228, 48
  br label %return
sw.bb230:
  %sub232 = add nsw i32 %depth, -1
  %call233 = call i32 @walk(i32 noundef 48, i32 noundef %sub232)
  %42 = load volatile i32, i32* @one, align 4, !tbaa !4
  %mul234 = mul nsw i32 %42, %call233
  %add235 = add nsw i32 %mul234, 49
  br label %return
return:
  %retval.0 = phi i32 [ %add235, %sw.bb230 ], [ %add229, %sw.bb224 ], [ %add223, %sw.bb218 ], [ %add217, %sw.bb212 ], [ %add211, %sw.bb206 ], [ %add205, %sw.bb200 ], [ %add199, %sw.bb194 ], [ %add193, %sw.bb188 ], [ %add187, %sw.bb182 ], [ %add181, %sw.bb176 ], [ %add175, %sw.bb170 ], [ %add169, %sw.bb164 ], [ %add163, %sw.bb158 ], [ %add157, %sw.bb152 ], [ %add151, %sw.bb146 ], [ %add145, %sw.bb140 ], [ %add139, %sw.bb134 ], [ %add133, %sw.bb128 ], [ %add127, %sw.bb122 ], [ %add121, %sw.bb116 ], [ %add115, %sw.bb110 ], [ %add109, %sw.bb104 ], [ %add103, %sw.bb98 ], [ %add97, %sw.bb92 ], [ %add91, %sw.bb86 ], [ %add85, %sw.bb80 ], [ %add79, %sw.bb74 ], [ %add73, %sw.bb68 ], [ %add67, %sw.bb62 ], [ %add61, %sw.bb56 ], [ %add55, %sw.bb50 ], [ %add49, %sw.bb44 ], [ %add43, %sw.bb38 ], [ %add37, %sw.bb32 ], [ %add31, %sw.bb26 ], [ %add25, %sw.bb20 ], [ %add19, %sw.bb14 ], [ %add13, %walk.exit322 ], [ %add7, %walk.exit318 ], [ 10, %sw.bb ], [ 0, %entry ], [ 0, %if.end ]
  ret i32 %retval.0
}
attributes #0 = { nofree nounwind uwtable "frame-pointer"="none" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 7, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 1}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
