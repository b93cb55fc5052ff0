source_filename = "many-live-values.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@source = dso_local global i32 7, align 4
define dso_local i32 @stir(i32 noundef %seed, i32 noundef %turns) #0 {
entry:
  %seed.addr = alloca i32, align 4
  %turns.addr = alloca i32, align 4
  %a0 = alloca i32, align 4
  %a1 = alloca i32, align 4
  %a2 = alloca i32, align 4
  %a3 = alloca i32, align 4
  %a4 = alloca i32, align 4
  %a5 = alloca i32, align 4
  %a6 = alloca i32, align 4
  %a7 = alloca i32, align 4
  %a8 = alloca i32, align 4
  %a9 = alloca i32, align 4
  %b0 = alloca i32, align 4
  %b1 = alloca i32, align 4
  %b2 = alloca i32, align 4
  %b3 = alloca i32, align 4
  %b4 = alloca i32, align 4
  %b5 = alloca i32, align 4
  %b6 = alloca i32, align 4
  %b7 = alloca i32, align 4
  %b8 = alloca i32, align 4
  %b9 = alloca i32, align 4
  %c0 = alloca i32, align 4
  %c1 = alloca i32, align 4
  %c2 = alloca i32, align 4
  %c3 = alloca i32, align 4
  %c4 = alloca i32, align 4
  %c5 = alloca i32, align 4
  %c6 = alloca i32, align 4
  %c7 = alloca i32, align 4
  %c8 = alloca i32, align 4
  %c9 = alloca i32, align 4
  %d0 = alloca i32, align 4
  %d1 = alloca i32, align 4
  %d2 = alloca i32, align 4
  %d3 = alloca i32, align 4
  %d4 = alloca i32, align 4
  %d5 = alloca i32, align 4
  %d6 = alloca i32, align 4
  %d7 = alloca i32, align 4
  %d8 = alloca i32, align 4
  %d9 = alloca i32, align 4
  %turn = alloca i32, align 4
  %sum = alloca i32, align 4
  store i32 %seed, ptr %seed.addr, align 4
  store i32 %turns, ptr %turns.addr, align 4
  %0 = load i32, ptr %seed.addr, align 4
  %1 = load i32, ptr %seed.addr, align 4
  %mul = mul i32 %0, %1
  %add = add i32 %mul, 3
  store i32 %add, ptr %a0, align 4
  %2 = load i32, ptr %a0, align 4
  %3 = load i32, ptr %a0, align 4
  %mul1 = mul i32 %2, %3
  %add2 = add i32 %mul1, 3
  store i32 %add2, ptr %a1, align 4
  %4 = load i32, ptr %a1, align 4
  %5 = load i32, ptr %a1, align 4
  %mul3 = mul i32 %4, %5
  %add4 = add i32 %mul3, 3
  store i32 %add4, ptr %a2, align 4
  %6 = load i32, ptr %a2, align 4
  %7 = load i32, ptr %a2, align 4
  %mul5 = mul i32 %6, %7
  %add6 = add i32 %mul5, 3
  store i32 %add6, ptr %a3, align 4
  %8 = load i32, ptr %a3, align 4
  %9 = load i32, ptr %a3, align 4
  %mul7 = mul i32 %8, %9
  %add8 = add i32 %mul7, 3
  store i32 %add8, ptr %a4, align 4
  %10 = load i32, ptr %a4, align 4
  %11 = load i32, ptr %a4, align 4
  %mul9 = mul i32 %10, %11
  %add10 = add i32 %mul9, 3
  store i32 %add10, ptr %a5, align 4
  %12 = load i32, ptr %a5, align 4
  %13 = load i32, ptr %a5, align 4
  %mul11 = mul i32 %12, %13
  %add12 = add i32 %mul11, 3
  store i32 %add12, ptr %a6, align 4
  %14 = load i32, ptr %a6, align 4
  %15 = load i32, ptr %a6, align 4
  %mul13 = mul i32 %14, %15
  %add14 = add i32 %mul13, 3
  store i32 %add14, ptr %a7, align 4
  %16 = load i32, ptr %a7, align 4
  %17 = load i32, ptr %a7, align 4
  %mul15 = mul i32 %16, %17
  %add16 = add i32 %mul15, 3
  store i32 %add16, ptr %a8, align 4
  %18 = load i32, ptr %a8, align 4
  %19 = load i32, ptr %a8, align 4
  %mul17 = mul i32 %18, %19
  %add18 = add i32 %mul17, 3
  store i32 %add18, ptr %a9, align 4
  %20 = load i32, ptr %a9, align 4
  %21 = load i32, ptr %a9, align 4
  %mul19 = mul i32 %20, %21
  %add20 = add i32 %mul19, 3
  store i32 %add20, ptr %b0, align 4
  %22 = load i32, ptr %b0, align 4
  %23 = load i32, ptr %b0, align 4
  %mul21 = mul i32 %22, %23
  %add22 = add i32 %mul21, 3
  store i32 %add22, ptr %b1, align 4
  %24 = load i32, ptr %b1, align 4
  %25 = load i32, ptr %b1, align 4
  %mul23 = mul i32 %24, %25
  %add24 = add i32 %mul23, 3
  store i32 %add24, ptr %b2, align 4
  %26 = load i32, ptr %b2, align 4
  %27 = load i32, ptr %b2, align 4
  %mul25 = mul i32 %26, %27
  %add26 = add i32 %mul25, 3
  store i32 %add26, ptr %b3, align 4
  %28 = load i32, ptr %b3, align 4
  %29 = load i32, ptr %b3, align 4
  %mul27 = mul i32 %28, %29
  %add28 = add i32 %mul27, 3
  store i32 %add28, ptr %b4, align 4
  %30 = load i32, ptr %b4, align 4
  %31 = load i32, ptr %b4, align 4
  %mul29 = mul i32 %30, %31
  %add30 = add i32 %mul29, 3
  store i32 %add30, ptr %b5, align 4
  %32 = load i32, ptr %b5, align 4
  %33 = load i32, ptr %b5, align 4
  %mul31 = mul i32 %32, %33
  %add32 = add i32 %mul31, 3
  store i32 %add32, ptr %b6, align 4
  %34 = load i32, ptr %b6, align 4
  %35 = load i32, ptr %b6, align 4
  %mul33 = mul i32 %34, %35
  %add34 = add i32 %mul33, 3
  store i32 %add34, ptr %b7, align 4
  %36 = load i32, ptr %b7, align 4
  %37 = load i32, ptr %b7, align 4
  %mul35 = mul i32 %36, %37
  %add36 = add i32 %mul35, 3
  store i32 %add36, ptr %b8, align 4
  %38 = load i32, ptr %b8, align 4
  %39 = load i32, ptr %b8, align 4
  %mul37 = mul i32 %38, %39
  %add38 = add i32 %mul37, 3
  store i32 %add38, ptr %b9, align 4
  %40 = load i32, ptr %b9, align 4
  %41 = load i32, ptr %b9, align 4
  %mul39 = mul i32 %40, %41
  %add40 = add i32 %mul39, 3
  store i32 %add40, ptr %c0, align 4
  %42 = load i32, ptr %c0, align 4
  %43 = load i32, ptr %c0, align 4
  %mul41 = mul i32 %42, %43
  %add42 = add i32 %mul41, 3
  store i32 %add42, ptr %c1, align 4
  %44 = load i32, ptr %c1, align 4
  %45 = load i32, ptr %c1, align 4
  %mul43 = mul i32 %44, %45
  %add44 = add i32 %mul43, 3
  store i32 %add44, ptr %c2, align 4
  %46 = load i32, ptr %c2, align 4
  %47 = load i32, ptr %c2, align 4
  %mul45 = mul i32 %46, %47
  %add46 = add i32 %mul45, 3
  store i32 %add46, ptr %c3, align 4
  %48 = load i32, ptr %c3, align 4
  %49 = load i32, ptr %c3, align 4
  %mul47 = mul i32 %48, %49
  %add48 = add i32 %mul47, 3
  store i32 %add48, ptr %c4, align 4
  %50 = load i32, ptr %c4, align 4
  %51 = load i32, ptr %c4, align 4
  %mul49 = mul i32 %50, %51
  %add50 = add i32 %mul49, 3
  store i32 %add50, ptr %c5, align 4
  %52 = load i32, ptr %c5, align 4
  %53 = load i32, ptr %c5, align 4
  %mul51 = mul i32 %52, %53
  %add52 = add i32 %mul51, 3
  store i32 %add52, ptr %c6, align 4
  %54 = load i32, ptr %c6, align 4
  %55 = load i32, ptr %c6, align 4
  %mul53 = mul i32 %54, %55
  %add54 = add i32 %mul53, 3
  store i32 %add54, ptr %c7, align 4
  %56 = load i32, ptr %c7, align 4
  %57 = load i32, ptr %c7, align 4
  %mul55 = mul i32 %56, %57
  %add56 = add i32 %mul55, 3
  store i32 %add56, ptr %c8, align 4
  %58 = load i32, ptr %c8, align 4
  %59 = load i32, ptr %c8, align 4
  %mul57 = mul i32 %58, %59
  %add58 = add i32 %mul57, 3
  store i32 %add58, ptr %c9, align 4
  %60 = load i32, ptr %c9, align 4
  %61 = load i32, ptr %c9, align 4
  %mul59 = mul i32 %60, %61
  %add60 = add i32 %mul59, 3
  store i32 %add60, ptr %d0, align 4
  %62 = load i32, ptr %d0, align 4
  %63 = load i32, ptr %d0, align 4
  %mul61 = mul i32 %62, %63
  %add62 = add i32 %mul61, 3
  store i32 %add62, ptr %d1, align 4
  %64 = load i32, ptr %d1, align 4
  %65 = load i32, ptr %d1, align 4
  %mul63 = mul i32 %64, %65
  %add64 = add i32 %mul63, 3
  store i32 %add64, ptr %d2, align 4
  %66 = load i32, ptr %d2, align 4
  %67 = load i32, ptr %d2, align 4
  %mul65 = mul i32 %66, %67
  %add66 = add i32 %mul65, 3
  store i32 %add66, ptr %d3, align 4
  %68 = load i32, ptr %d3, align 4
  %69 = load i32, ptr %d3, align 4
  %mul67 = mul i32 %68, %69
  %add68 = add i32 %mul67, 3
  store i32 %add68, ptr %d4, align 4
  %70 = load i32, ptr %d4, align 4
  %71 = load i32, ptr %d4, align 4
  %mul69 = mul i32 %70, %71
  %add70 = add i32 %mul69, 3
  store i32 %add70, ptr %d5, align 4
  %72 = load i32, ptr %d5, align 4
  %73 = load i32, ptr %d5, align 4
  %mul71 = mul i32 %72, %73
  %add72 = add i32 %mul71, 3
  store i32 %add72, ptr %d6, align 4
  %74 = load i32, ptr %d6, align 4
  %75 = load i32, ptr %d6, align 4
  %mul73 = mul i32 %74, %75
  %add74 = add i32 %mul73, 3
  store i32 %add74, ptr %d7, align 4
  %76 = load i32, ptr %d7, align 4
  %77 = load i32, ptr %d7, align 4
  %mul75 = mul i32 %76, %77
  %add76 = add i32 %mul75, 3
  store i32 %add76, ptr %d8, align 4
  %78 = load i32, ptr %d8, align 4
  %79 = load i32, ptr %d8, align 4
  %mul77 = mul i32 %78, %79
  %add78 = add i32 %mul77, 3
  store i32 %add78, ptr %d9, align 4
  store i32 0, ptr %turn, align 4
  br label %for.cond
for.cond:
  %80 = load i32, ptr %turn, align 4
  %81 = load i32, ptr %turns.addr, align 4
  %cmp = icmp ult i32 %80, %81
  br i1 %cmp, label %for.body, label %for.end
for.body:
  %82 = load i32, ptr %seed.addr, align 4
  %83 = load i32, ptr %turn, align 4
  %add79 = add i32 %82, %83
  %84 = load i32, ptr %a0, align 4
  %xor = xor i32 %84, %add79
  store i32 %xor, ptr %a0, align 4
  %85 = load i32, ptr %a0, align 4
  %86 = load i32, ptr %turn, align 4
  %add80 = add i32 %85, %86
  %87 = load i32, ptr %a1, align 4
  %xor81 = xor i32 %87, %add80
  store i32 %xor81, ptr %a1, align 4
  %88 = load i32, ptr %a1, align 4
  %89 = load i32, ptr %turn, align 4
  %add82 = add i32 %88, %89
  %90 = load i32, ptr %a2, align 4
  %xor83 = xor i32 %90, %add82
  store i32 %xor83, ptr %a2, align 4
  %91 = load i32, ptr %a2, align 4
  %92 = load i32, ptr %turn, align 4
  %add84 = add i32 %91, %92
  %93 = load i32, ptr %a3, align 4
  %xor85 = xor i32 %93, %add84
  store i32 %xor85, ptr %a3, align 4
  %94 = load i32, ptr %a3, align 4
  %95 = load i32, ptr %turn, align 4
  %add86 = add i32 %94, %95
  %96 = load i32, ptr %a4, align 4
  %xor87 = xor i32 %96, %add86
  store i32 %xor87, ptr %a4, align 4
  %97 = load i32, ptr %a4, align 4
  %98 = load i32, ptr %turn, align 4
  %add88 = add i32 %97, %98
  %99 = load i32, ptr %a5, align 4
  %xor89 = xor i32 %99, %add88
  store i32 %xor89, ptr %a5, align 4
  %100 = load i32, ptr %a5, align 4
  %101 = load i32, ptr %turn, align 4
  %add90 = add i32 %100, %101
  %102 = load i32, ptr %a6, align 4
  %xor91 = xor i32 %102, %add90
  store i32 %xor91, ptr %a6, align 4
  %103 = load i32, ptr %a6, align 4
  %104 = load i32, ptr %turn, align 4
  %add92 = add i32 %103, %104
  %105 = load i32, ptr %a7, align 4
  %xor93 = xor i32 %105, %add92
  store i32 %xor93, ptr %a7, align 4
  %106 = load i32, ptr %a7, align 4
  %107 = load i32, ptr %turn, align 4
  %add94 = add i32 %106, %107
  %108 = load i32, ptr %a8, align 4
  %xor95 = xor i32 %108, %add94
  store i32 %xor95, ptr %a8, align 4
  %109 = load i32, ptr %a8, align 4
  %110 = load i32, ptr %turn, align 4
  %add96 = add i32 %109, %110
  %111 = load i32, ptr %a9, align 4
  %xor97 = xor i32 %111, %add96
  store i32 %xor97, ptr %a9, align 4
  %112 = load i32, ptr %a9, align 4
  %113 = load i32, ptr %turn, align 4
  %add98 = add i32 %112, %113
  %114 = load i32, ptr %b0, align 4
  %xor99 = xor i32 %114, %add98
  store i32 %xor99, ptr %b0, align 4
  %115 = load i32, ptr %b0, align 4
  %116 = load i32, ptr %turn, align 4
  %add100 = add i32 %115, %116
  %117 = load i32, ptr %b1, align 4
  %xor101 = xor i32 %117, %add100
  store i32 %xor101, ptr %b1, align 4
  %118 = load i32, ptr %b1, align 4
  %119 = load i32, ptr %turn, align 4
  %add102 = add i32 %118, %119
  %120 = load i32, ptr %b2, align 4
  %xor103 = xor i32 %120, %add102
  store i32 %xor103, ptr %b2, align 4
  %121 = load i32, ptr %b2, align 4
  %122 = load i32, ptr %turn, align 4
  %add104 = add i32 %121, %122
  %123 = load i32, ptr %b3, align 4
  %xor105 = xor i32 %123, %add104
  store i32 %xor105, ptr %b3, align 4
  %124 = load i32, ptr %b3, align 4
  %125 = load i32, ptr %turn, align 4
  %add106 = add i32 %124, %125
  %126 = load i32, ptr %b4, align 4
  %xor107 = xor i32 %126, %add106
  store i32 %xor107, ptr %b4, align 4
  %127 = load i32, ptr %b4, align 4
  %128 = load i32, ptr %turn, align 4
  %add108 = add i32 %127, %128
  %129 = load i32, ptr %b5, align 4
  %xor109 = xor i32 %129, %add108
  store i32 %xor109, ptr %b5, align 4
  %130 = load i32, ptr %b5, align 4
  %131 = load i32, ptr %turn, align 4
  %add110 = add i32 %130, %131
  %132 = load i32, ptr %b6, align 4
  %xor111 = xor i32 %132, %add110
  store i32 %xor111, ptr %b6, align 4
  %133 = load i32, ptr %b6, align 4
  %134 = load i32, ptr %turn, align 4
  %add112 = add i32 %133, %134
  %135 = load i32, ptr %b7, align 4
  %xor113 = xor i32 %135, %add112
  store i32 %xor113, ptr %b7, align 4
  %136 = load i32, ptr %b7, align 4
  %137 = load i32, ptr %turn, align 4
  %add114 = add i32 %136, %137
  %138 = load i32, ptr %b8, align 4
  %xor115 = xor i32 %138, %add114
  store i32 %xor115, ptr %b8, align 4
  %139 = load i32, ptr %b8, align 4
  %140 = load i32, ptr %turn, align 4
  %add116 = add i32 %139, %140
  %141 = load i32, ptr %b9, align 4
  %xor117 = xor i32 %141, %add116
  store i32 %xor117, ptr %b9, align 4
  %142 = load i32, ptr %b9, align 4
  %143 = load i32, ptr %turn, align 4
  %add118 = add i32 %142, %143
  %144 = load i32, ptr %c0, align 4
  %xor119 = xor i32 %144, %add118
  store i32 %xor119, ptr %c0, align 4
  %145 = load i32, ptr %c0, align 4
  %146 = load i32, ptr %turn, align 4
  %add120 = add i32 %145, %146
  %147 = load i32, ptr %c1, align 4
  %xor121 = xor i32 %147, %add120
  store i32 %xor121, ptr %c1, align 4
  %148 = load i32, ptr %c1, align 4
  %149 = load i32, ptr %turn, align 4
  %add122 = add i32 %148, %149
  %150 = load i32, ptr %c2, align 4
  %xor123 = xor i32 %150, %add122
  store i32 %xor123, ptr %c2, align 4
  %151 = load i32, ptr %c2, align 4
  %152 = load i32, ptr %turn, align 4
  %add124 = add i32 %151, %152
  %153 = load i32, ptr %c3, align 4
  %xor125 = xor i32 %153, %add124
  store i32 %xor125, ptr %c3, align 4
  %154 = load i32, ptr %c3, align 4
  %155 = load i32, ptr %turn, align 4
  %add126 = add i32 %154, %155
  %156 = load i32, ptr %c4, align 4
  %xor127 = xor i32 %156, %add126
  store i32 %xor127, ptr %c4, align 4
  %157 = load i32, ptr %c4, align 4
  %158 = load i32, ptr %turn, align 4
  %add128 = add i32 %157, %158
  %159 = load i32, ptr %c5, align 4
  %xor129 = xor i32 %159, %add128
  store i32 %xor129, ptr %c5, align 4
  %160 = load i32, ptr %c5, align 4
  %161 = load i32, ptr %turn, align 4
  %add130 = add i32 %160, %161
  %162 = load i32, ptr %c6, align 4
  %xor131 = xor i32 %162, %add130
  store i32 %xor131, ptr %c6, align 4
  %163 = load i32, ptr %c6, align 4
  %164 = load i32, ptr %turn, align 4
  %add132 = add i32 %163, %164
  %165 = load i32, ptr %c7, align 4
  %xor133 = xor i32 %165, %add132
  store i32 %xor133, ptr %c7, align 4
  %166 = load i32, ptr %c7, align 4
  %167 = load i32, ptr %turn, align 4
  %add134 = add i32 %166, %167
  %168 = load i32, ptr %c8, align 4
  %xor135 = xor i32 %168, %add134
  store i32 %xor135, ptr %c8, align 4
  %169 = load i32, ptr %c8, align 4
  %170 = load i32, ptr %turn, align 4
  %add136 = add i32 %169, %170
  %171 = load i32, ptr %c9, align 4
  %xor137 = xor i32 %171, %add136
  store i32 %xor137, ptr %c9, align 4
  %172 = load i32, ptr %c9, align 4
  %173 = load i32, ptr %turn, align 4
  %add138 = add i32 %172, %173
  %174 = load i32, ptr %d0, align 4
  %xor139 = xor i32 %174, %add138
  store i32 %xor139, ptr %d0, align 4
  %175 = load i32, ptr %d0, align 4
  %176 = load i32, ptr %turn, align 4
  %add140 = add i32 %175, %176
  %177 = load i32, ptr %d1, align 4
  %xor141 = xor i32 %177, %add140
  store i32 %xor141, ptr %d1, align 4
  %178 = load i32, ptr %d1, align 4
  %179 = load i32, ptr %turn, align 4
  %add142 = add i32 %178, %179
  %180 = load i32, ptr %d2, align 4
  %xor143 = xor i32 %180, %add142
  store i32 %xor143, ptr %d2, align 4
  %181 = load i32, ptr %d2, align 4
  %182 = load i32, ptr %turn, align 4
  %add144 = add i32 %181, %182
  %183 = load i32, ptr %d3, align 4
  %xor145 = xor i32 %183, %add144
  store i32 %xor145, ptr %d3, align 4
  %184 = load i32, ptr %d3, align 4
  %185 = load i32, ptr %turn, align 4
  %add146 = add i32 %184, %185
  %186 = load i32, ptr %d4, align 4
  %xor147 = xor i32 %186, %add146
  store i32 %xor147, ptr %d4, align 4
  %187 = load i32, ptr %d4, align 4
  %188 = load i32, ptr %turn, align 4
  %add148 = add i32 %187, %188
  %189 = load i32, ptr %d5, align 4
  %xor149 = xor i32 %189, %add148
  store i32 %xor149, ptr %d5, align 4
  %190 = load i32, ptr %d5, align 4
  %191 = load i32, ptr %turn, align 4
  %add150 = add i32 %190, %191
  %192 = load i32, ptr %d6, align 4
  %xor151 = xor i32 %192, %add150
  store i32 %xor151, ptr %d6, align 4
  %193 = load i32, ptr %d6, align 4
  %194 = load i32, ptr %turn, align 4
  %add152 = add i32 %193, %194
  %195 = load i32, ptr %d7, align 4
  %xor153 = xor i32 %195, %add152
  store i32 %xor153, ptr %d7, align 4
  %196 = load i32, ptr %d7, align 4
  %197 = load i32, ptr %turn, align 4
  %add154 = add i32 %196, %197
  %198 = load i32, ptr %d8, align 4
  %xor155 = xor i32 %198, %add154
  store i32 %xor155, ptr %d8, align 4
  %199 = load i32, ptr %d8, align 4
  %200 = load i32, ptr %turn, align 4
  %add156 = add i32 %199, %200
  %201 = load i32, ptr %d9, align 4
  %xor157 = xor i32 %201, %add156
  store i32 %xor157, ptr %d9, align 4
  br label %for.inc
for.inc:
  %202 = load i32, ptr %turn, align 4
  %inc = add i32 %202, 1
  store i32 %inc, ptr %turn, align 4
  br label %for.cond, !llvm.loop !5
for.end:
  store i32 0, ptr %sum, align 4
  %203 = load i32, ptr %sum, align 4
  %mul158 = mul i32 %203, 31
  %204 = load i32, ptr %a0, align 4
  %xor159 = xor i32 %mul158, %204
  store i32 %xor159, ptr %sum, align 4
  %205 = load i32, ptr %sum, align 4
  %mul160 = mul i32 %205, 31
  %206 = load i32, ptr %a1, align 4
  %xor161 = xor i32 %mul160, %206
  store i32 %xor161, ptr %sum, align 4
  %207 = load i32, ptr %sum, align 4
  %mul162 = mul i32 %207, 31
  %208 = load i32, ptr %a2, align 4
  %xor163 = xor i32 %mul162, %208
  store i32 %xor163, ptr %sum, align 4
  %209 = load i32, ptr %sum, align 4
  %mul164 = mul i32 %209, 31
  %210 = load i32, ptr %a3, align 4
  %xor165 = xor i32 %mul164, %210
  store i32 %xor165, ptr %sum, align 4
  %211 = load i32, ptr %sum, align 4
  %mul166 = mul i32 %211, 31
  %212 = load i32, ptr %a4, align 4
  %xor167 = xor i32 %mul166, %212
  store i32 %xor167, ptr %sum, align 4
  %213 = load i32, ptr %sum, align 4
  %mul168 = mul i32 %213, 31
  %214 = load i32, ptr %a5, align 4
  %xor169 = xor i32 %mul168, %214
  store i32 %xor169, ptr %sum, align 4
  %215 = load i32, ptr %sum, align 4
  %mul170 = mul i32 %215, 31
  %216 = load i32, ptr %a6, align 4
  %xor171 = xor i32 %mul170, %216
  store i32 %xor171, ptr %sum, align 4
  %217 = load i32, ptr %sum, align 4
  %mul172 = mul i32 %217, 31
  %218 = load i32, ptr %a7, align 4
  %xor173 = xor i32 %mul172, %218
  store i32 %xor173, ptr %sum, align 4
  %219 = load i32, ptr %sum, align 4
  %mul174 = mul i32 %219, 31
  %220 = load i32, ptr %a8, align 4
  %xor175 = xor i32 %mul174, %220
  store i32 %xor175, ptr %sum, align 4
  %221 = load i32, ptr %sum, align 4
  %mul176 = mul i32 %221, 31
  %222 = load i32, ptr %a9, align 4
  %xor177 = xor i32 %mul176, %222
  store i32 %xor177, ptr %sum, align 4
  %223 = load i32, ptr %sum, align 4
  %mul178 = mul i32 %223, 31
  %224 = load i32, ptr %b0, align 4
  %xor179 = xor i32 %mul178, %224
  store i32 %xor179, ptr %sum, align 4
  %225 = load i32, ptr %sum, align 4
  %mul180 = mul i32 %225, 31
  %226 = load i32, ptr %b1, align 4
  %xor181 = xor i32 %mul180, %226
  store i32 %xor181, ptr %sum, align 4
  %227 = load i32, ptr %sum, align 4
  %mul182 = mul i32 %227, 31
  %228 = load i32, ptr %b2, align 4
  %xor183 = xor i32 %mul182, %228
  store i32 %xor183, ptr %sum, align 4
  %229 = load i32, ptr %sum, align 4
  %mul184 = mul i32 %229, 31
  %230 = load i32, ptr %b3, align 4
  %xor185 = xor i32 %mul184, %230
  store i32 %xor185, ptr %sum, align 4
  %231 = load i32, ptr %sum, align 4
  %mul186 = mul i32 %231, 31
  %232 = load i32, ptr %b4, align 4
  %xor187 = xor i32 %mul186, %232
  store i32 %xor187, ptr %sum, align 4
  %233 = load i32, ptr %sum, align 4
  %mul188 = mul i32 %233, 31
  %234 = load i32, ptr %b5, align 4
  %xor189 = xor i32 %mul188, %234
  store i32 %xor189, ptr %sum, align 4
  %235 = load i32, ptr %sum, align 4
  %mul190 = mul i32 %235, 31
  %236 = load i32, ptr %b6, align 4
  %xor191 = xor i32 %mul190, %236
  store i32 %xor191, ptr %sum, align 4
  %237 = load i32, ptr %sum, align 4
  %mul192 = mul i32 %237, 31
  %238 = load i32, ptr %b7, align 4
  %xor193 = xor i32 %mul192, %238
  store i32 %xor193, ptr %sum, align 4
  %239 = load i32, ptr %sum, align 4
  %mul194 = mul i32 %239, 31
  %240 = load i32, ptr %b8, align 4
  %xor195 = xor i32 %mul194, %240
  store i32 %xor195, ptr %sum, align 4
  %241 = load i32, ptr %sum, align 4
  %mul196 = mul i32 %241, 31
  %242 = load i32, ptr %b9, align 4
  %xor197 = xor i32 %mul196, %242
  store i32 %xor197, ptr %sum, align 4
  %243 = load i32, ptr %sum, align 4
  %mul198 = mul i32 %243, 31
  %244 = load i32, ptr %c0, align 4
  %xor199 = xor i32 %mul198, %244
  store i32 %xor199, ptr %sum, align 4
  %245 = load i32, ptr %sum, align 4
  %mul200 = mul i32 %245, 31
  %246 = load i32, ptr %c1, align 4
  %xor201 = xor i32 %mul200, %246
  store i32 %xor201, ptr %sum, align 4
  %247 = load i32, ptr %sum, align 4
  %mul202 = mul i32 %247, 31
  %248 = load i32, ptr %c2, align 4
  %xor203 = xor i32 %mul202, %248
  store i32 %xor203, ptr %sum, align 4
  %249 = load i32, ptr %sum, align 4
  %mul204 = mul i32 %249, 31
  %250 = load i32, ptr %c3, align 4
  %xor205 = xor i32 %mul204, %250
  store i32 %xor205, ptr %sum, align 4
  %251 = load i32, ptr %sum, align 4
  %mul206 = mul i32 %251, 31
  %252 = load i32, ptr %c4, align 4
  %xor207 = xor i32 %mul206, %252
  store i32 %xor207, ptr %sum, align 4
  %253 = load i32, ptr %sum, align 4
  %mul208 = mul i32 %253, 31
  %254 = load i32, ptr %c5, align 4
  %xor209 = xor i32 %mul208, %254
  store i32 %xor209, ptr %sum, align 4
  %255 = load i32, ptr %sum, align 4
  %mul210 = mul i32 %255, 31
  %256 = load i32, ptr %c6, align 4
  %xor211 = xor i32 %mul210, %256
  store i32 %xor211, ptr %sum, align 4
  %257 = load i32, ptr %sum, align 4
  %mul212 = mul i32 %257, 31
  %258 = load i32, ptr %c7, align 4
  %xor213 = xor i32 %mul212, %258
  store i32 %xor213, ptr %sum, align 4
  %259 = load i32, ptr %sum, align 4
  %mul214 = mul i32 %259, 31
  %260 = load i32, ptr %c8, align 4
  %xor215 = xor i32 %mul214, %260
  store i32 %xor215, ptr %sum, align 4
  %261 = load i32, ptr %sum, align 4
  %mul216 = mul i32 %261, 31
  %262 = load i32, ptr %c9, align 4
  %xor217 = xor i32 %mul216, %262
  store i32 %xor217, ptr %sum, align 4
  %263 = load i32, ptr %sum, align 4
  %mul218 = mul i32 %263, 31
  %264 = load i32, ptr %d0, align 4
  %xor219 = xor i32 %mul218, %264
  store i32 %xor219, ptr %sum, align 4
  %265 = load i32, ptr %sum, align 4
  %mul220 = mul i32 %265, 31
  %266 = load i32, ptr %d1, align 4
  %xor221 = xor i32 %mul220, %266
  store i32 %xor221, ptr %sum, align 4
  %267 = load i32, ptr %sum, align 4
  %mul222 = mul i32 %267, 31
  %268 = load i32, ptr %d2, align 4
  %xor223 = xor i32 %mul222, %268
  store i32 %xor223, ptr %sum, align 4
  %269 = load i32, ptr %sum, align 4
  %mul224 = mul i32 %269, 31
  %270 = load i32, ptr %d3, align 4
  %xor225 = xor i32 %mul224, %270
  store i32 %xor225, ptr %sum, align 4
  %271 = load i32, ptr %sum, align 4
  %mul226 = mul i32 %271, 31
  %272 = load i32, ptr %d4, align 4
  %xor227 = xor i32 %mul226, %272
  store i32 %xor227, ptr %sum, align 4
  %273 = load i32, ptr %sum, align 4
  %mul228 = mul i32 %273, 31
  %274 = load i32, ptr %d5, align 4
  %xor229 = xor i32 %mul228, %274
  store i32 %xor229, ptr %sum, align 4
  %275 = load i32, ptr %sum, align 4
  %mul230 = mul i32 %275, 31
  %276 = load i32, ptr %d6, align 4
  %xor231 = xor i32 %mul230, %276
  store i32 %xor231, ptr %sum, align 4
  %277 = load i32, ptr %sum, align 4
  %mul232 = mul i32 %277, 31
  %278 = load i32, ptr %d7, align 4
  %xor233 = xor i32 %mul232, %278
  store i32 %xor233, ptr %sum, align 4
  %279 = load i32, ptr %sum, align 4
  %mul234 = mul i32 %279, 31
  %280 = load i32, ptr %d8, align 4
  %xor235 = xor i32 %mul234, %280
  store i32 %xor235, ptr %sum, align 4
  %281 = load i32, ptr %sum, align 4
  %mul236 = mul i32 %281, 31
  %282 = load i32, ptr %d9, align 4
  %xor237 = xor i32 %mul236, %282
  store i32 %xor237, ptr %sum, align 4
  %283 = load i32, ptr %sum, align 4
  ret i32 %283
}
define dso_local i32 @stir_deeply(i32 noundef %seed) #0 {
entry:
  %retval = alloca i32, align 4
  %seed.addr = alloca i32, align 4
  %a0 = alloca i32, align 4
  %a1 = alloca i32, align 4
  %a2 = alloca i32, align 4
  %a3 = alloca i32, align 4
  %a4 = alloca i32, align 4
  %a5 = alloca i32, align 4
  %a6 = alloca i32, align 4
  %a7 = alloca i32, align 4
  %a8 = alloca i32, align 4
  %a9 = alloca i32, align 4
  %b0 = alloca i32, align 4
  %b1 = alloca i32, align 4
  %b2 = alloca i32, align 4
  %b3 = alloca i32, align 4
  %b4 = alloca i32, align 4
  %b5 = alloca i32, align 4
  %b6 = alloca i32, align 4
  %b7 = alloca i32, align 4
  %b8 = alloca i32, align 4
  %b9 = alloca i32, align 4
  %c0 = alloca i32, align 4
  %c1 = alloca i32, align 4
  %c2 = alloca i32, align 4
  %c3 = alloca i32, align 4
  %c4 = alloca i32, align 4
  %c5 = alloca i32, align 4
  %c6 = alloca i32, align 4
  %c7 = alloca i32, align 4
  %c8 = alloca i32, align 4
  %c9 = alloca i32, align 4
  %d0 = alloca i32, align 4
  %d1 = alloca i32, align 4
  %d2 = alloca i32, align 4
  %d3 = alloca i32, align 4
  %d4 = alloca i32, align 4
  %d5 = alloca i32, align 4
  %d6 = alloca i32, align 4
  %d7 = alloca i32, align 4
  %d8 = alloca i32, align 4
  %d9 = alloca i32, align 4
  %sum = alloca i32, align 4
  store i32 %seed, ptr %seed.addr, align 4
  %0 = load i32, ptr %seed.addr, align 4
  %cmp = icmp eq i32 %0, 0
  br i1 %cmp, label %if.then, label %if.end
if.then:
  store i32 1, ptr %retval, align 4
  br label %return
if.end:
  %1 = load volatile i32, ptr @source, align 4
  %2 = load i32, ptr %seed.addr, align 4
  %add = add i32 %1, %2
  store i32 %add, ptr %a0, align 4
  %3 = load volatile i32, ptr @source, align 4
  %4 = load i32, ptr %seed.addr, align 4
  %add1 = add i32 %3, %4
  store i32 %add1, ptr %a1, align 4
  %5 = load volatile i32, ptr @source, align 4
  %6 = load i32, ptr %seed.addr, align 4
  %add2 = add i32 %5, %6
  store i32 %add2, ptr %a2, align 4
  %7 = load volatile i32, ptr @source, align 4
  %8 = load i32, ptr %seed.addr, align 4
  %add3 = add i32 %7, %8
  store i32 %add3, ptr %a3, align 4
  %9 = load volatile i32, ptr @source, align 4
  %10 = load i32, ptr %seed.addr, align 4
  %add4 = add i32 %9, %10
  store i32 %add4, ptr %a4, align 4
  %11 = load volatile i32, ptr @source, align 4
  %12 = load i32, ptr %seed.addr, align 4
  %add5 = add i32 %11, %12
  store i32 %add5, ptr %a5, align 4
  %13 = load volatile i32, ptr @source, align 4
  %14 = load i32, ptr %seed.addr, align 4
  %add6 = add i32 %13, %14
  store i32 %add6, ptr %a6, align 4
  %15 = load volatile i32, ptr @source, align 4
  %16 = load i32, ptr %seed.addr, align 4
  %add7 = add i32 %15, %16
  store i32 %add7, ptr %a7, align 4
  %17 = load volatile i32, ptr @source, align 4
  %18 = load i32, ptr %seed.addr, align 4
  %add8 = add i32 %17, %18
  store i32 %add8, ptr %a8, align 4
  %19 = load volatile i32, ptr @source, align 4
  %20 = load i32, ptr %seed.addr, align 4
  %add9 = add i32 %19, %20
  store i32 %add9, ptr %a9, align 4
  %21 = load volatile i32, ptr @source, align 4
  %22 = load i32, ptr %seed.addr, align 4
  %add10 = add i32 %21, %22
  store i32 %add10, ptr %b0, align 4
  %23 = load volatile i32, ptr @source, align 4
  %24 = load i32, ptr %seed.addr, align 4
  %add11 = add i32 %23, %24
  store i32 %add11, ptr %b1, align 4
  %25 = load volatile i32, ptr @source, align 4
  %26 = load i32, ptr %seed.addr, align 4
  %add12 = add i32 %25, %26
  store i32 %add12, ptr %b2, align 4
  %27 = load volatile i32, ptr @source, align 4
  %28 = load i32, ptr %seed.addr, align 4
  %add13 = add i32 %27, %28
  store i32 %add13, ptr %b3, align 4
  %29 = load volatile i32, ptr @source, align 4
  %30 = load i32, ptr %seed.addr, align 4
  %add14 = add i32 %29, %30
  store i32 %add14, ptr %b4, align 4
  %31 = load volatile i32, ptr @source, align 4
  %32 = load i32, ptr %seed.addr, align 4
  %add15 = add i32 %31, %32
  store i32 %add15, ptr %b5, align 4
  %33 = load volatile i32, ptr @source, align 4
  %34 = load i32, ptr %seed.addr, align 4
  %add16 = add i32 %33, %34
  store i32 %add16, ptr %b6, align 4
  %35 = load volatile i32, ptr @source, align 4
  %36 = load i32, ptr %seed.addr, align 4
  %add17 = add i32 %35, %36
  store i32 %add17, ptr %b7, align 4
  %37 = load volatile i32, ptr @source, align 4
  %38 = load i32, ptr %seed.addr, align 4
  %add18 = add i32 %37, %38
  store i32 %add18, ptr %b8, align 4
  %39 = load volatile i32, ptr @source, align 4
  %40 = load i32, ptr %seed.addr, align 4
  %add19 = add i32 %39, %40
  store i32 %add19, ptr %b9, align 4
  %41 = load volatile i32, ptr @source, align 4
  %42 = load i32, ptr %seed.addr, align 4
  %add20 = add i32 %41, %42
  store i32 %add20, ptr %c0, align 4
  %43 = load volatile i32, ptr @source, align 4
  %44 = load i32, ptr %seed.addr, align 4
  %add21 = add i32 %43, %44
  store i32 %add21, ptr %c1, align 4
  %45 = load volatile i32, ptr @source, align 4
  %46 = load i32, ptr %seed.addr, align 4
  %add22 = add i32 %45, %46
  store i32 %add22, ptr %c2, align 4
  %47 = load volatile i32, ptr @source, align 4
  %48 = load i32, ptr %seed.addr, align 4
  %add23 = add i32 %47, %48
  store i32 %add23, ptr %c3, align 4
  %49 = load volatile i32, ptr @source, align 4
  %50 = load i32, ptr %seed.addr, align 4
  %add24 = add i32 %49, %50
  store i32 %add24, ptr %c4, align 4
  %51 = load volatile i32, ptr @source, align 4
  %52 = load i32, ptr %seed.addr, align 4
  %add25 = add i32 %51, %52
  store i32 %add25, ptr %c5, align 4
  %53 = load volatile i32, ptr @source, align 4
  %54 = load i32, ptr %seed.addr, align 4
  %add26 = add i32 %53, %54
  store i32 %add26, ptr %c6, align 4
  %55 = load volatile i32, ptr @source, align 4
  %56 = load i32, ptr %seed.addr, align 4
  %add27 = add i32 %55, %56
  store i32 %add27, ptr %c7, align 4
  %57 = load volatile i32, ptr @source, align 4
  %58 = load i32, ptr %seed.addr, align 4
  %add28 = add i32 %57, %58
  store i32 %add28, ptr %c8, align 4
  %59 = load volatile i32, ptr @source, align 4
  %60 = load i32, ptr %seed.addr, align 4
  %add29 = add i32 %59, %60
  store i32 %add29, ptr %c9, align 4
  %61 = load volatile i32, ptr @source, align 4
  %62 = load i32, ptr %seed.addr, align 4
  %add30 = add i32 %61, %62
  store i32 %add30, ptr %d0, align 4
  %63 = load volatile i32, ptr @source, align 4
  %64 = load i32, ptr %seed.addr, align 4
  %add31 = add i32 %63, %64
  store i32 %add31, ptr %d1, align 4
  %65 = load volatile i32, ptr @source, align 4
  %66 = load i32, ptr %seed.addr, align 4
  %add32 = add i32 %65, %66
  store i32 %add32, ptr %d2, align 4
  %67 = load volatile i32, ptr @source, align 4
  %68 = load i32, ptr %seed.addr, align 4
  %add33 = add i32 %67, %68
  store i32 %add33, ptr %d3, align 4
  %69 = load volatile i32, ptr @source, align 4
  %70 = load i32, ptr %seed.addr, align 4
  %add34 = add i32 %69, %70
  store i32 %add34, ptr %d4, align 4
  %71 = load volatile i32, ptr @source, align 4
  %72 = load i32, ptr %seed.addr, align 4
  %add35 = add i32 %71, %72
  store i32 %add35, ptr %d5, align 4
  %73 = load volatile i32, ptr @source, align 4
  %74 = load i32, ptr %seed.addr, align 4
  %add36 = add i32 %73, %74
  store i32 %add36, ptr %d6, align 4
  %75 = load volatile i32, ptr @source, align 4
  %76 = load i32, ptr %seed.addr, align 4
  %add37 = add i32 %75, %76
  store i32 %add37, ptr %d7, align 4
  %77 = load volatile i32, ptr @source, align 4
  %78 = load i32, ptr %seed.addr, align 4
  %add38 = add i32 %77, %78
  store i32 %add38, ptr %d8, align 4
  %79 = load volatile i32, ptr @source, align 4
  %80 = load i32, ptr %seed.addr, align 4
  %add39 = add i32 %79, %80
  store i32 %add39, ptr %d9, align 4
  %81 = load i32, ptr %seed.addr, align 4
  %sub = sub i32 %81, 1
  %call = call i32 @stir_deeply(i32 noundef %sub)
  store i32 %call, ptr %sum, align 4
  %82 = load i32, ptr %sum, align 4
  %mul = mul i32 %82, 31
  %83 = load i32, ptr %a0, align 4
  %xor = xor i32 %mul, %83
  store i32 %xor, ptr %sum, align 4
  %84 = load i32, ptr %sum, align 4
  %mul40 = mul i32 %84, 31
  %85 = load i32, ptr %a1, align 4
  %xor41 = xor i32 %mul40, %85
  store i32 %xor41, ptr %sum, align 4
  %86 = load i32, ptr %sum, align 4
  %mul42 = mul i32 %86, 31
  %87 = load i32, ptr %a2, align 4
  %xor43 = xor i32 %mul42, %87
  store i32 %xor43, ptr %sum, align 4
  %88 = load i32, ptr %sum, align 4
  %mul44 = mul i32 %88, 31
  %89 = load i32, ptr %a3, align 4
  %xor45 = xor i32 %mul44, %89
  store i32 %xor45, ptr %sum, align 4
  %90 = load i32, ptr %sum, align 4
  %mul46 = mul i32 %90, 31
  %91 = load i32, ptr %a4, align 4
  %xor47 = xor i32 %mul46, %91
  store i32 %xor47, ptr %sum, align 4
  %92 = load i32, ptr %sum, align 4
  %mul48 = mul i32 %92, 31
  %93 = load i32, ptr %a5, align 4
  %xor49 = xor i32 %mul48, %93
  store i32 %xor49, ptr %sum, align 4
  %94 = load i32, ptr %sum, align 4
  %mul50 = mul i32 %94, 31
  %95 = load i32, ptr %a6, align 4
  %xor51 = xor i32 %mul50, %95
  store i32 %xor51, ptr %sum, align 4
  %96 = load i32, ptr %sum, align 4
  %mul52 = mul i32 %96, 31
  %97 = load i32, ptr %a7, align 4
  %xor53 = xor i32 %mul52, %97
  store i32 %xor53, ptr %sum, align 4
  %98 = load i32, ptr %sum, align 4
  %mul54 = mul i32 %98, 31
  %99 = load i32, ptr %a8, align 4
  %xor55 = xor i32 %mul54, %99
  store i32 %xor55, ptr %sum, align 4
  %100 = load i32, ptr %sum, align 4
  %mul56 = mul i32 %100, 31
  %101 = load i32, ptr %a9, align 4
  %xor57 = xor i32 %mul56, %101
  store i32 %xor57, ptr %sum, align 4
  %102 = load i32, ptr %sum, align 4
  %mul58 = mul i32 %102, 31
  %103 = load i32, ptr %b0, align 4
  %xor59 = xor i32 %mul58, %103
  store i32 %xor59, ptr %sum, align 4
  %104 = load i32, ptr %sum, align 4
  %mul60 = mul i32 %104, 31
  %105 = load i32, ptr %b1, align 4
  %xor61 = xor i32 %mul60, %105
  store i32 %xor61, ptr %sum, align 4
  %106 = load i32, ptr %sum, align 4
  %mul62 = mul i32 %106, 31
  %107 = load i32, ptr %b2, align 4
  %xor63 = xor i32 %mul62, %107
  store i32 %xor63, ptr %sum, align 4
  %108 = load i32, ptr %sum, align 4
  %mul64 = mul i32 %108, 31
  %109 = load i32, ptr %b3, align 4
  %xor65 = xor i32 %mul64, %109
  store i32 %xor65, ptr %sum, align 4
  %110 = load i32, ptr %sum, align 4
  %mul66 = mul i32 %110, 31
  %111 = load i32, ptr %b4, align 4
  %xor67 = xor i32 %mul66, %111
  store i32 %xor67, ptr %sum, align 4
  %112 = load i32, ptr %sum, align 4
  %mul68 = mul i32 %112, 31
  %113 = load i32, ptr %b5, align 4
  %xor69 = xor i32 %mul68, %113
  store i32 %xor69, ptr %sum, align 4
  %114 = load i32, ptr %sum, align 4
  %mul70 = mul i32 %114, 31
  %115 = load i32, ptr %b6, align 4
  %xor71 = xor i32 %mul70, %115
  store i32 %xor71, ptr %sum, align 4
  %116 = load i32, ptr %sum, align 4
  %mul72 = mul i32 %116, 31
  %117 = load i32, ptr %b7, align 4
  %xor73 = xor i32 %mul72, %117
  store i32 %xor73, ptr %sum, align 4
  %118 = load i32, ptr %sum, align 4
  %mul74 = mul i32 %118, 31
  %119 = load i32, ptr %b8, align 4
  %xor75 = xor i32 %mul74, %119
  store i32 %xor75, ptr %sum, align 4
  %120 = load i32, ptr %sum, align 4
  %mul76 = mul i32 %120, 31
  %121 = load i32, ptr %b9, align 4
  %xor77 = xor i32 %mul76, %121
  store i32 %xor77, ptr %sum, align 4
  %122 = load i32, ptr %sum, align 4
  %mul78 = mul i32 %122, 31
  %123 = load i32, ptr %c0, align 4
  %xor79 = xor i32 %mul78, %123
  store i32 %xor79, ptr %sum, align 4
  %124 = load i32, ptr %sum, align 4
  %mul80 = mul i32 %124, 31
  %125 = load i32, ptr %c1, align 4
  %xor81 = xor i32 %mul80, %125
  store i32 %xor81, ptr %sum, align 4
  %126 = load i32, ptr %sum, align 4
  %mul82 = mul i32 %126, 31
  %127 = load i32, ptr %c2, align 4
  %xor83 = xor i32 %mul82, %127
  store i32 %xor83, ptr %sum, align 4
  %128 = load i32, ptr %sum, align 4
  %mul84 = mul i32 %128, 31
  %129 = load i32, ptr %c3, align 4
  %xor85 = xor i32 %mul84, %129
  store i32 %xor85, ptr %sum, align 4
  %130 = load i32, ptr %sum, align 4
  %mul86 = mul i32 %130, 31
  %131 = load i32, ptr %c4, align 4
  %xor87 = xor i32 %mul86, %131
  store i32 %xor87, ptr %sum, align 4
  %132 = load i32, ptr %sum, align 4
  %mul88 = mul i32 %132, 31
  %133 = load i32, ptr %c5, align 4
  %xor89 = xor i32 %mul88, %133
  store i32 %xor89, ptr %sum, align 4
  %134 = load i32, ptr %sum, align 4
  %mul90 = mul i32 %134, 31
  %135 = load i32, ptr %c6, align 4
  %xor91 = xor i32 %mul90, %135
  store i32 %xor91, ptr %sum, align 4
  %136 = load i32, ptr %sum, align 4
  %mul92 = mul i32 %136, 31
  %137 = load i32, ptr %c7, align 4
  %xor93 = xor i32 %mul92, %137
  store i32 %xor93, ptr %sum, align 4
  %138 = load i32, ptr %sum, align 4
  %mul94 = mul i32 %138, 31
  %139 = load i32, ptr %c8, align 4
  %xor95 = xor i32 %mul94, %139
  store i32 %xor95, ptr %sum, align 4
  %140 = load i32, ptr %sum, align 4
  %mul96 = mul i32 %140, 31
  %141 = load i32, ptr %c9, align 4
  %xor97 = xor i32 %mul96, %141
  store i32 %xor97, ptr %sum, align 4
  %142 = load i32, ptr %sum, align 4
  %mul98 = mul i32 %142, 31
  %143 = load i32, ptr %d0, align 4
  %xor99 = xor i32 %mul98, %143
  store i32 %xor99, ptr %sum, align 4
  %144 = load i32, ptr %sum, align 4
  %mul100 = mul i32 %144, 31
  %145 = load i32, ptr %d1, align 4
  %xor101 = xor i32 %mul100, %145
  store i32 %xor101, ptr %sum, align 4
  %146 = load i32, ptr %sum, align 4
  %mul102 = mul i32 %146, 31
  %147 = load i32, ptr %d2, align 4
  %xor103 = xor i32 %mul102, %147
  store i32 %xor103, ptr %sum, align 4
  %148 = load i32, ptr %sum, align 4
  %mul104 = mul i32 %148, 31
  %149 = load i32, ptr %d3, align 4
  %xor105 = xor i32 %mul104, %149
  store i32 %xor105, ptr %sum, align 4
  %150 = load i32, ptr %sum, align 4
  %mul106 = mul i32 %150, 31
  %151 = load i32, ptr %d4, align 4
  %xor107 = xor i32 %mul106, %151
  store i32 %xor107, ptr %sum, align 4
  %152 = load i32, ptr %sum, align 4
  %mul108 = mul i32 %152, 31
  %153 = load i32, ptr %d5, align 4
  %xor109 = xor i32 %mul108, %153
  store i32 %xor109, ptr %sum, align 4
  %154 = load i32, ptr %sum, align 4
  %mul110 = mul i32 %154, 31
  %155 = load i32, ptr %d6, align 4
  %xor111 = xor i32 %mul110, %155
  store i32 %xor111, ptr %sum, align 4
  %156 = load i32, ptr %sum, align 4
  %mul112 = mul i32 %156, 31
  %157 = load i32, ptr %d7, align 4
  %xor113 = xor i32 %mul112, %157
  store i32 %xor113, ptr %sum, align 4
  %158 = load i32, ptr %sum, align 4
  %mul114 = mul i32 %158, 31
  %159 = load i32, ptr %d8, align 4
  %xor115 = xor i32 %mul114, %159
  store i32 %xor115, ptr %sum, align 4
  %160 = load i32, ptr %sum, align 4
  %mul116 = mul i32 %160, 31
  %161 = load i32, ptr %d9, align 4
  %xor117 = xor i32 %mul116, %161
  store i32 %xor117, ptr %sum, align 4
  %162 = load i32, ptr %sum, align 4
  store i32 %162, ptr %retval, align 4
  br label %return
return:
  %163 = load i32, ptr %retval, align 4
  ret i32 %163
}
attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3, !4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{i32 7, !"frame-pointer", i32 2}
!5 = distinct !{!5, !6}
!6 = !{!"llvm.loop.mustprogress"}
