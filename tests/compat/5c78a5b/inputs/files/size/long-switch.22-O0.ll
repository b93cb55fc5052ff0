source_filename = "long-switch.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@one = internal global i32 1, align 4
define dso_local i32 @walk(i32 noundef %key, i32 noundef %depth) #0 {
entry:
  %retval = alloca i32, align 4
  %key.addr = alloca i32, align 4
  %depth.addr = alloca i32, align 4
  store i32 %key, ptr %key.addr, align 4
  store i32 %depth, ptr %depth.addr, align 4
  %0 = load i32, ptr %depth.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  store i32 0, ptr %retval, align 4
  br label %return
if.end:
  %1 = load i32, ptr %key.addr, align 4
  switch i32 %1, label %sw.epilog [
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
  %2 = load i32, ptr %key.addr, align 4
  %sub = sub nsw i32 %2, 1
  %3 = load i32, ptr %depth.addr, align 4
  %sub1 = sub nsw i32 %3, 1
  %call = call i32 @walk(i32 noundef %sub, i32 noundef %sub1)
  %4 = load volatile i32, ptr @one, align 4
  %mul = mul nsw i32 %call, %4
  %add = add nsw i32 10, %mul
  store i32 %add, ptr %retval, align 4
  br label %return
sw.bb2:
  %5 = load i32, ptr %key.addr, align 4
  %sub3 = sub nsw i32 %5, 1
  %6 = load i32, ptr %depth.addr, align 4
  %sub4 = sub nsw i32 %6, 1
  %call5 = call i32 @walk(i32 noundef %sub3, i32 noundef %sub4)
  %7 = load volatile i32, ptr @one, align 4
  %mul6 = mul nsw i32 %call5, %7
  %add7 = add nsw i32 11, %mul6
  store i32 %add7, ptr %retval, align 4
  br label %return
sw.bb8:
  %8 = load i32, ptr %key.addr, align 4
  %sub9 = sub nsw i32 %8, 1
  %9 = load i32, ptr %depth.addr, align 4
  %sub10 = sub nsw i32 %9, 1
  %call11 = call i32 @walk(i32 noundef %sub9, i32 noundef %sub10)
  %10 = load volatile i32, ptr @one, align 4
  %mul12 = mul nsw i32 %call11, %10
  %add13 = add nsw i32 12, %mul12
  store i32 %add13, ptr %retval, align 4
  br label %return
sw.bb14:
  %11 = load i32, ptr %key.addr, align 4
  %sub15 = sub nsw i32 %11, 1
  %12 = load i32, ptr %depth.addr, align 4
  %sub16 = sub nsw i32 %12, 1
  %call17 = call i32 @walk(i32 noundef %sub15, i32 noundef %sub16)
  %13 = load volatile i32, ptr @one, align 4
  %mul18 = mul nsw i32 %call17, %13
  %add19 = add nsw i32 13, %mul18
  store i32 %add19, ptr %retval, align 4
  br label %return
sw.bb20:
  %14 = load i32, ptr %key.addr, align 4
  %sub21 = sub nsw i32 %14, 1
  %15 = load i32, ptr %depth.addr, align 4
  %sub22 = sub nsw i32 %15, 1
  %call23 = call i32 @walk(i32 noundef %sub21, i32 noundef %sub22)
  %16 = load volatile i32, ptr @one, align 4
  %mul24 = mul nsw i32 %call23, %16
  %add25 = add nsw i32 14, %mul24
  store i32 %add25, ptr %retval, align 4
  br label %return
sw.bb26:
  %17 = load i32, ptr %key.addr, align 4
  %sub27 = sub nsw i32 %17, 1
  %18 = load i32, ptr %depth.addr, align 4
  %sub28 = sub nsw i32 %18, 1
  %call29 = call i32 @walk(i32 noundef %sub27, i32 noundef %sub28)
  %19 = load volatile i32, ptr @one, align 4
  %mul30 = mul nsw i32 %call29, %19
  %add31 = add nsw i32 15, %mul30
  store i32 %add31, ptr %retval, align 4
  br label %return
sw.bb32:
  %20 = load i32, ptr %key.addr, align 4
  %sub33 = sub nsw i32 %20, 1
  %21 = load i32, ptr %depth.addr, align 4
  %sub34 = sub nsw i32 %21, 1
  %call35 = call i32 @walk(i32 noundef %sub33, i32 noundef %sub34)
  %22 = load volatile i32, ptr @one, align 4
  %mul36 = mul nsw i32 %call35, %22
  %add37 = add nsw i32 16, %mul36
  store i32 %add37, ptr %retval, align 4
  br label %return
sw.bb38:
  %23 = load i32, ptr %key.addr, align 4
  %sub39 = sub nsw i32 %23, 1
  %24 = load i32, ptr %depth.addr, align 4
  %sub40 = sub nsw i32 %24, 1
  %call41 = call i32 @walk(i32 noundef %sub39, i32 noundef %sub40)
  %25 = load volatile i32, ptr @one, align 4
  %mul42 = mul nsw i32 %call41, %25
  %add43 = add nsw i32 17, %mul42
  store i32 %add43, ptr %retval, align 4
  br label %return
sw.bb44:
  %26 = load i32, ptr %key.addr, align 4
  %sub45 = sub nsw i32 %26, 1
  %27 = load i32, ptr %depth.addr, align 4
  %sub46 = sub nsw i32 %27, 1
  %call47 = call i32 @walk(i32 noundef %sub45, i32 noundef %sub46)
  %28 = load volatile i32, ptr @one, align 4
  %mul48 = mul nsw i32 %call47, %28
  %add49 = add nsw i32 18, %mul48
  store i32 %add49, ptr %retval, align 4
  br label %return
sw.bb50:
  %29 = load i32, ptr %key.addr, align 4
  %sub51 = sub nsw i32 %29, 1
  %30 = load i32, ptr %depth.addr, align 4
  %sub52 = sub nsw i32 %30, 1
  %call53 = call i32 @walk(i32 noundef %sub51, i32 noundef %sub52)
  %31 = load volatile i32, ptr @one, align 4
  %mul54 = mul nsw i32 %call53, %31
  %add55 = add nsw i32 19, %mul54
  store i32 %add55, ptr %retval, align 4
  br label %return
sw.bb56:
  %32 = load i32, ptr %key.addr, align 4
  %sub57 = sub nsw i32 %32, 1
  %33 = load i32, ptr %depth.addr, align 4
  %sub58 = sub nsw i32 %33, 1
  %call59 = call i32 @walk(i32 noundef %sub57, i32 noundef %sub58)
  %34 = load volatile i32, ptr @one, align 4
  %mul60 = mul nsw i32 %call59, %34
  %add61 = add nsw i32 20, %mul60
  store i32 %add61, ptr %retval, align 4
  br label %return
sw.bb62:
  %35 = load i32, ptr %key.addr, align 4
  %sub63 = sub nsw i32 %35, 1
  %36 = load i32, ptr %depth.addr, align 4
  %sub64 = sub nsw i32 %36, 1
  %call65 = call i32 @walk(i32 noundef %sub63, i32 noundef %sub64)
  %37 = load volatile i32, ptr @one, align 4
  %mul66 = mul nsw i32 %call65, %37
  %add67 = add nsw i32 21, %mul66
  store i32 %add67, ptr %retval, align 4
  br label %return
sw.bb68:
  %38 = load i32, ptr %key.addr, align 4
  %sub69 = sub nsw i32 %38, 1
  %39 = load i32, ptr %depth.addr, align 4
  %sub70 = sub nsw i32 %39, 1
  %call71 = call i32 @walk(i32 noundef %sub69, i32 noundef %sub70)
  %40 = load volatile i32, ptr @one, align 4
  %mul72 = mul nsw i32 %call71, %40
  %add73 = add nsw i32 22, %mul72
  store i32 %add73, ptr %retval, align 4
  br label %return
sw.bb74:
  %41 = load i32, ptr %key.addr, align 4
  %sub75 = sub nsw i32 %41, 1
  %42 = load i32, ptr %depth.addr, align 4
  %sub76 = sub nsw i32 %42, 1
  %call77 = call i32 @walk(i32 noundef %sub75, i32 noundef %sub76)
  %43 = load volatile i32, ptr @one, align 4
  %mul78 = mul nsw i32 %call77, %43
  %add79 = add nsw i32 23, %mul78
  store i32 %add79, ptr %retval, align 4
  br label %return
sw.bb80:
  %44 = load i32, ptr %key.addr, align 4
  %sub81 = sub nsw i32 %44, 1
  %45 = load i32, ptr %depth.addr, align 4
  %sub82 = sub nsw i32 %45, 1
  %call83 = call i32 @walk(i32 noundef %sub81, i32 noundef %sub82)
  %46 = load volatile i32, ptr @one, align 4
  %mul84 = mul nsw i32 %call83, %46
  %add85 = add nsw i32 24, %mul84
  store i32 %add85, ptr %retval, align 4
  br label %return
sw.bb86:
  %47 = load i32, ptr %key.addr, align 4
  %sub87 = sub nsw i32 %47, 1
  %48 = load i32, ptr %depth.addr, align 4
  %sub88 = sub nsw i32 %48, 1
  %call89 = call i32 @walk(i32 noundef %sub87, i32 noundef %sub88)
  %49 = load volatile i32, ptr @one, align 4
  %mul90 = mul nsw i32 %call89, %49
  %add91 = add nsw i32 25, %mul90
  store i32 %add91, ptr %retval, align 4
  br label %return
sw.bb92:
  %50 = load i32, ptr %key.addr, align 4
  %sub93 = sub nsw i32 %50, 1
  %51 = load i32, ptr %depth.addr, align 4
  %sub94 = sub nsw i32 %51, 1
  %call95 = call i32 @walk(i32 noundef %sub93, i32 noundef %sub94)
  %52 = load volatile i32, ptr @one, align 4
  %mul96 = mul nsw i32 %call95, %52
  %add97 = add nsw i32 26, %mul96
  store i32 %add97, ptr %retval, align 4
  br label %return
sw.bb98:
  %53 = load i32, ptr %key.addr, align 4
  %sub99 = sub nsw i32 %53, 1
  %54 = load i32, ptr %depth.addr, align 4
  %sub100 = sub nsw i32 %54, 1
  %call101 = call i32 @walk(i32 noundef %sub99, i32 noundef %sub100)
  %55 = load volatile i32, ptr @one, align 4
  %mul102 = mul nsw i32 %call101, %55
  %add103 = add nsw i32 27, %mul102
  store i32 %add103, ptr %retval, align 4
  br label %return
sw.bb104:
  %56 = load i32, ptr %key.addr, align 4
  %sub105 = sub nsw i32 %56, 1
  %57 = load i32, ptr %depth.addr, align 4
  %sub106 = sub nsw i32 %57, 1
  %call107 = call i32 @walk(i32 noundef %sub105, i32 noundef %sub106)
  %58 = load volatile i32, ptr @one, align 4
  %mul108 = mul nsw i32 %call107, %58
  %add109 = add nsw i32 28, %mul108
  store i32 %add109, ptr %retval, align 4
  br label %return
sw.bb110:
  %59 = load i32, ptr %key.addr, align 4
  %sub111 = sub nsw i32 %59, 1
  %60 = load i32, ptr %depth.addr, align 4
  %sub112 = sub nsw i32 %60, 1
  %call113 = call i32 @walk(i32 noundef %sub111, i32 noundef %sub112)
  %61 = load volatile i32, ptr @one, align 4
  %mul114 = mul nsw i32 %call113, %61
  %add115 = add nsw i32 29, %mul114
  store i32 %add115, ptr %retval, align 4
  br label %return
sw.bb116:
  %62 = load i32, ptr %key.addr, align 4
  %sub117 = sub nsw i32 %62, 1
  %63 = load i32, ptr %depth.addr, align 4
  %sub118 = sub nsw i32 %63, 1
  %call119 = call i32 @walk(i32 noundef %sub117, i32 noundef %sub118)
  %64 = load volatile i32, ptr @one, align 4
  %mul120 = mul nsw i32 %call119, %64
  %add121 = add nsw i32 30, %mul120
  store i32 %add121, ptr %retval, align 4
  br label %return
sw.bb122:
  %65 = load i32, ptr %key.addr, align 4
  %sub123 = sub nsw i32 %65, 1
  %66 = load i32, ptr %depth.addr, align 4
  %sub124 = sub nsw i32 %66, 1
  %call125 = call i32 @walk(i32 noundef %sub123, i32 noundef %sub124)
  %67 = load volatile i32, ptr @one, align 4
  %mul126 = mul nsw i32 %call125, %67
  %add127 = add nsw i32 31, %mul126
  store i32 %add127, ptr %retval, align 4
  br label %return
sw.bb128:
  %68 = load i32, ptr %key.addr, align 4
  %sub129 = sub nsw i32 %68, 1
  %69 = load i32, ptr %depth.addr, align 4
  %sub130 = sub nsw i32 %69, 1
  %call131 = call i32 @walk(i32 noundef %sub129, i32 noundef %sub130)
  %70 = load volatile i32, ptr @one, align 4
  %mul132 = mul nsw i32 %call131, %70
  %add133 = add nsw i32 32, %mul132
  store i32 %add133, ptr %retval, align 4
  br label %return
sw.bb134:
  %71 = load i32, ptr %key.addr, align 4
  %sub135 = sub nsw i32 %71, 1
  %72 = load i32, ptr %depth.addr, align 4
  %sub136 = sub nsw i32 %72, 1
  %call137 = call i32 @walk(i32 noundef %sub135, i32 noundef %sub136)
  %73 = load volatile i32, ptr @one, align 4
  %mul138 = mul nsw i32 %call137, %73
  %add139 = add nsw i32 33, %mul138
  store i32 %add139, ptr %retval, align 4
  br label %return
sw.bb140:
  %74 = load i32, ptr %key.addr, align 4
  %sub141 = sub nsw i32 %74, 1
  %75 = load i32, ptr %depth.addr, align 4
  %sub142 = sub nsw i32 %75, 1
  %call143 = call i32 @walk(i32 noundef %sub141, i32 noundef %sub142)
  %76 = load volatile i32, ptr @one, align 4
  %mul144 = mul nsw i32 %call143, %76
  %add145 = add nsw i32 34, %mul144
  store i32 %add145, ptr %retval, align 4
  br label %return
sw.bb146:
  %77 = load i32, ptr %key.addr, align 4
  %sub147 = sub nsw i32 %77, 1
  %78 = load i32, ptr %depth.addr, align 4
  %sub148 = sub nsw i32 %78, 1
  %call149 = call i32 @walk(i32 noundef %sub147, i32 noundef %sub148)
  %79 = load volatile i32, ptr @one, align 4
  %mul150 = mul nsw i32 %call149, %79
  %add151 = add nsw i32 35, %mul150
  store i32 %add151, ptr %retval, align 4
  br label %return
sw.bb152:
  %80 = load i32, ptr %key.addr, align 4
  %sub153 = sub nsw i32 %80, 1
  %81 = load i32, ptr %depth.addr, align 4
  %sub154 = sub nsw i32 %81, 1
  %call155 = call i32 @walk(i32 noundef %sub153, i32 noundef %sub154)
  %82 = load volatile i32, ptr @one, align 4
  %mul156 = mul nsw i32 %call155, %82
  %add157 = add nsw i32 36, %mul156
  store i32 %add157, ptr %retval, align 4
  br label %return
sw.bb158:
  %83 = load i32, ptr %key.addr, align 4
  %sub159 = sub nsw i32 %83, 1
  %84 = load i32, ptr %depth.addr, align 4
  %sub160 = sub nsw i32 %84, 1
  %call161 = call i32 @walk(i32 noundef %sub159, i32 noundef %sub160)
  %85 = load volatile i32, ptr @one, align 4
  %mul162 = mul nsw i32 %call161, %85
  %add163 = add nsw i32 37, %mul162
  store i32 %add163, ptr %retval, align 4
  br label %return
sw.bb164:
  %86 = load i32, ptr %key.addr, align 4
  %sub165 = sub nsw i32 %86, 1
  %87 = load i32, ptr %depth.addr, align 4
  %sub166 = sub nsw i32 %87, 1
  %call167 = call i32 @walk(i32 noundef %sub165, i32 noundef %sub166)
  %88 = load volatile i32, ptr @one, align 4
  %mul168 = mul nsw i32 %call167, %88
  %add169 = add nsw i32 38, %mul168
  store i32 %add169, ptr %retval, align 4
  br label %return
sw.bb170:
  %89 = load i32, ptr %key.addr, align 4
  %sub171 = sub nsw i32 %89, 1
  %90 = load i32, ptr %depth.addr, align 4
  %sub172 = sub nsw i32 %90, 1
  %call173 = call i32 @walk(i32 noundef %sub171, i32 noundef %sub172)
  %91 = load volatile i32, ptr @one, align 4
  %mul174 = mul nsw i32 %call173, %91
  %add175 = add nsw i32 39, %mul174
  store i32 %add175, ptr %retval, align 4
  br label %return
sw.bb176:
  %92 = load i32, ptr %key.addr, align 4
  %sub177 = sub nsw i32 %92, 1
  %93 = load i32, ptr %depth.addr, align 4
  %sub178 = sub nsw i32 %93, 1
  %call179 = call i32 @walk(i32 noundef %sub177, i32 noundef %sub178)
  %94 = load volatile i32, ptr @one, align 4
  %mul180 = mul nsw i32 %call179, %94
  %add181 = add nsw i32 40, %mul180
  store i32 %add181, ptr %retval, align 4
  br label %return
sw.bb182:
  %95 = load i32, ptr %key.addr, align 4
  %sub183 = sub nsw i32 %95, 1
  %96 = load i32, ptr %depth.addr, align 4
  %sub184 = sub nsw i32 %96, 1
  %call185 = call i32 @walk(i32 noundef %sub183, i32 noundef %sub184)
  %97 = load volatile i32, ptr @one, align 4
  %mul186 = mul nsw i32 %call185, %97
  %add187 = add nsw i32 41, %mul186
  store i32 %add187, ptr %retval, align 4
  br label %return
sw.bb188:
  %98 = load i32, ptr %key.addr, align 4
  %sub189 = sub nsw i32 %98, 1
  %99 = load i32, ptr %depth.addr, align 4
  %sub190 = sub nsw i32 %99, 1
  %call191 = call i32 @walk(i32 noundef %sub189, i32 noundef %sub190)
  %100 = load volatile i32, ptr @one, align 4
  %mul192 = mul nsw i32 %call191, %100
  %add193 = add nsw i32 42, %mul192
  store i32 %add193, ptr %retval, align 4
  br label %return
sw.bb194:
  %101 = load i32, ptr %key.addr, align 4
  %sub195 = sub nsw i32 %101, 1
  %102 = load i32, ptr %depth.addr, align 4
  %sub196 = sub nsw i32 %102, 1
  %call197 = call i32 @walk(i32 noundef %sub195, i32 noundef %sub196)
  %103 = load volatile i32, ptr @one, align 4
  %mul198 = mul nsw i32 %call197, %103
  %add199 = add nsw i32 43, %mul198
  store i32 %add199, ptr %retval, align 4
  br label %return
sw.bb200:
  %104 = load i32, ptr %key.addr, align 4
  %sub201 = sub nsw i32 %104, 1
  %105 = load i32, ptr %depth.addr, align 4
  %sub202 = sub nsw i32 %105, 1
  %call203 = call i32 @walk(i32 noundef %sub201, i32 noundef %sub202)
  %106 = load volatile i32, ptr @one, align 4
  %mul204 = mul nsw i32 %call203, %106
  %add205 = add nsw i32 44, %mul204
  store i32 %add205, ptr %retval, align 4
  br label %return
sw.bb206:
  %107 = load i32, ptr %key.addr, align 4
  %sub207 = sub nsw i32 %107, 1
  %108 = load i32, ptr %depth.addr, align 4
  %sub208 = sub nsw i32 %108, 1
  %call209 = call i32 @walk(i32 noundef %sub207, i32 noundef %sub208)
  %109 = load volatile i32, ptr @one, align 4
  %mul210 = mul nsw i32 %call209, %109
  %add211 = add nsw i32 45, %mul210
  store i32 %add211, ptr %retval, align 4
  br label %return
sw.bb212:
  %110 = load i32, ptr %key.addr, align 4
  %sub213 = sub nsw i32 %110, 1
  %111 = load i32, ptr %depth.addr, align 4
  %sub214 = sub nsw i32 %111, 1
  %call215 = call i32 @walk(i32 noundef %sub213, i32 noundef %sub214)
  %112 = load volatile i32, ptr @one, align 4
  %mul216 = mul nsw i32 %call215, %112
  %add217 = add nsw i32 46, %mul216
  store i32 %add217, ptr %retval, align 4
  br label %return
sw.bb218:
  %113 = load i32, ptr %key.addr, align 4
  %sub219 = sub nsw i32 %113, 1
  %114 = load i32, ptr %depth.addr, align 4
  %sub220 = sub nsw i32 %114, 1
  %call221 = call i32 @walk(i32 noundef %sub219, i32 noundef %sub220)
  %115 = load volatile i32, ptr @one, align 4
  %mul222 = mul nsw i32 %call221, %115
  %add223 = add nsw i32 47, %mul222
  store i32 %add223, ptr %retval, align 4
  br label %return
sw.bb224:
  %116 = load i32, ptr %key.addr, align 4
  %sub225 = sub nsw i32 %116, 1
  %117 = load i32, ptr %depth.addr, align 4
  %sub226 = sub nsw i32 %117, 1
  %call227 = call i32 @walk(i32 noundef %sub225, i32 noundef %sub226)
  %118 = load volatile i32, ptr @one, align 4
  %mul228 = mul nsw i32 %call227, %118
  %add229 = add nsw i32 48, %mul228
  store i32 %add229, ptr %retval, align 4
  br label %return
sw.bb230:
  %119 = load i32, ptr %key.addr, align 4
  %sub231 = sub nsw i32 %119, 1
  %120 = load i32, ptr %depth.addr, align 4
  %sub232 = sub nsw i32 %120, 1
  %call233 = call i32 @walk(i32 noundef %sub231, i32 noundef %sub232)
  %121 = load volatile i32, ptr @one, align 4
  %mul234 = mul nsw i32 %call233, %121
  %add235 = add nsw i32 49, %mul234
  store i32 %add235, ptr %retval, align 4
  br label %return
sw.epilog:
  store i32 0, ptr %retval, align 4
  br label %return
return:
  %122 = load i32, ptr %retval, align 4
  ret i32 %122
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
