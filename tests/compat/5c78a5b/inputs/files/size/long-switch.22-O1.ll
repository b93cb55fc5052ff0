source_filename = "long-switch.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-pc-linux-gnu"
@one = internal global i32 1, align 4
define dso_local range(i32 -2147483637, -2147483648) i32 @walk(i32 noundef %0, i32 noundef %1) local_unnamed_addr #0 {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %29, label %4
4:
  switch i32 %0, label %29 [
    i32 10, label %5
    i32 11, label %7
    i32 12, label %16
    i32 13, label %31
    i32 14, label %37
    i32 15, label %43
    i32 16, label %49
    i32 17, label %55
    i32 18, label %61
    i32 19, label %67
    i32 20, label %73
    i32 21, label %79
    i32 22, label %85
    i32 23, label %91
    i32 24, label %97
    i32 25, label %103
    i32 26, label %109
    i32 27, label %115
    i32 28, label %121
    i32 29, label %127
    i32 30, label %133
    i32 31, label %139
    i32 32, label %145
    i32 33, label %151
    i32 34, label %157
    i32 35, label %163
    i32 36, label %169
    i32 37, label %175
    i32 38, label %181
    i32 39, label %187
    i32 40, label %193
    i32 41, label %199
    i32 42, label %205
    i32 43, label %211
    i32 44, label %217
    i32 45, label %223
    i32 46, label %229
    i32 47, label %235
    i32 48, label %241
    i32 49, label %247
  ]
5:
  %6 = load volatile i32, ptr @one, align 4, !tbaa !4
  br label %29
7:
  %8 = icmp eq i32 %1, 1
  br i1 %8, label %11, label %9
9:
  %10 = load volatile i32, ptr @one, align 4, !tbaa !4
  br label %11
11:
  %12 = phi i32 [ 10, %9 ], [ 0, %7 ]
  %13 = load volatile i32, ptr @one, align 4, !tbaa !4
  %14 = mul nsw i32 %13, %12
  %15 = add nsw i32 %14, 11
  br label %29
16:
  switch i32 %1, label %17 [
    i32 1, label %24
    i32 2, label %19
  ]
17:
  %18 = load volatile i32, ptr @one, align 4, !tbaa !4
  br label %19
19:
  %20 = phi i32 [ 10, %17 ], [ 0, %16 ]
  %21 = load volatile i32, ptr @one, align 4, !tbaa !4
  %22 = mul nsw i32 %21, %20
  %23 = add nsw i32 %22, 11
  br label %24
24:
  %25 = phi i32 [ %23, %19 ], [ 0, %16 ]
  %26 = load volatile i32, ptr @one, align 4, !tbaa !4
  %27 = mul nsw i32 %26, %25
  %28 = add nsw i32 %27, 12
  br label %29
29:
  %30 = phi i32 [ %36, %31 ], [ %42, %37 ], [ %48, %43 ], [ %54, %49 ], [ %60, %55 ], [ %66, %61 ], [ %72, %67 ], [ %78, %73 ], [ %84, %79 ], [ %90, %85 ], [ %96, %91 ], [ %102, %97 ], [ %108, %103 ], [ %114, %109 ], [ %120, %115 ], [ %126, %121 ], [ %132, %127 ], [ %138, %133 ], [ %144, %139 ], [ %150, %145 ], [ %156, %151 ], [ %162, %157 ], [ %168, %163 ], [ %174, %169 ], [ %180, %175 ], [ %186, %181 ], [ %192, %187 ], [ %198, %193 ], [ %204, %199 ], [ %210, %205 ], [ %216, %211 ], [ %222, %217 ], [ %228, %223 ], [ %234, %229 ], [ %240, %235 ], [ %246, %241 ], [ %252, %247 ], [ 0, %4 ], [ 0, %2 ], [ 10, %5 ], [ %15, %11 ], [ %28, %24 ]
  ret i32 %30
31:
  %32 = add nsw i32 %1, -1
  %33 = tail call i32 @walk(i32 noundef 12, i32 noundef %32)
  %34 = load volatile i32, ptr @one, align 4, !tbaa !4
  %35 = mul nsw i32 %34, %33
  %36 = add nsw i32 %35, 13
  br label %29
37:
  %38 = add nsw i32 %1, -1
  %39 = tail call i32 @walk(i32 noundef 13, i32 noundef %38)
  %40 = load volatile i32, ptr @one, align 4, !tbaa !4
  %41 = mul nsw i32 %40, %39
  %42 = add nsw i32 %41, 14
  br label %29
43:
  %44 = add nsw i32 %1, -1
  %45 = tail call i32 @walk(i32 noundef 14, i32 noundef %44)
  %46 = load volatile i32, ptr @one, align 4, !tbaa !4
  %47 = mul nsw i32 %46, %45
  %48 = add nsw i32 %47, 15
  br label %29
49:
  %50 = add nsw i32 %1, -1
  %51 = tail call i32 @walk(i32 noundef 15, i32 noundef %50)
  %52 = load volatile i32, ptr @one, align 4, !tbaa !4
  %53 = mul nsw i32 %52, %51
  %54 = add nsw i32 %53, 16
  br label %29
55:
  %56 = add nsw i32 %1, -1
  %57 = tail call i32 @walk(i32 noundef 16, i32 noundef %56)
  %58 = load volatile i32, ptr @one, align 4, !tbaa !4
  %59 = mul nsw i32 %58, %57
  %60 = add nsw i32 %59, 17
  br label %29
61:
  %62 = add nsw i32 %1, -1
  %63 = tail call i32 @walk(i32 noundef 17, i32 noundef %62)
  %64 = load volatile i32, ptr @one, align 4, !tbaa !4
  %65 = mul nsw i32 %64, %63
  %66 = add nsw i32 %65, 18
  br label %29
67:
  %68 = add nsw i32 %1, -1
  %69 = tail call i32 @walk(i32 noundef 18, i32 noundef %68)
  %70 = load volatile i32, ptr @one, align 4, !tbaa !4
  %71 = mul nsw i32 %70, %69
  %72 = add nsw i32 %71, 19
  br label %29
73:
  %74 = add nsw i32 %1, -1
  %75 = tail call i32 @walk(i32 noundef 19, i32 noundef %74)
  %76 = load volatile i32, ptr @one, align 4, !tbaa !4
  %77 = mul nsw i32 %76, %75
  %78 = add nsw i32 %77, 20
  br label %29
79:
  %80 = add nsw i32 %1, -1
  %81 = tail call i32 @walk(i32 noundef 20, i32 noundef %80)
  %82 = load volatile i32, ptr @one, align 4, !tbaa !4
  %83 = mul nsw i32 %82, %81
  %84 = add nsw i32 %83, 21
  br label %29
85:
  %86 = add nsw i32 %1, -1
  %87 = tail call i32 @walk(i32 noundef 21, i32 noundef %86)
  %88 = load volatile i32, ptr @one, align 4, !tbaa !4
  %89 = mul nsw i32 %88, %87
  %90 = add nsw i32 %89, 22
  br label %29
91:
  %92 = add nsw i32 %1, -1
  %93 = tail call i32 @walk(i32 noundef 22, i32 noundef %92)
  %94 = load volatile i32, ptr @one, align 4, !tbaa !4
  %95 = mul nsw i32 %94, %93
  %96 = add nsw i32 %95, 23
  br label %29
97:
  %98 = add nsw i32 %1, -1
  %99 = tail call i32 @walk(i32 noundef 23, i32 noundef %98)
  %100 = load volatile i32, ptr @one, align 4, !tbaa !4
  %101 = mul nsw i32 %100, %99
  %102 = add nsw i32 %101, 24
  br label %29
103:
  %104 = add nsw i32 %1, -1
  %105 = tail call i32 @walk(i32 noundef 24, i32 noundef %104)
  %106 = load volatile i32, ptr @one, align 4, !tbaa !4
  %107 = mul nsw i32 %106, %105
  %108 = add nsw i32 %107, 25
  br label %29
109:
  %110 = add nsw i32 %1, -1
  %111 = tail call i32 @walk(i32 noundef 25, i32 noundef %110)
  %112 = load volatile i32, ptr @one, align 4, !tbaa !4
  %113 = mul nsw i32 %112, %111
  %114 = add nsw i32 %113, 26
  br label %29
115:
  %116 = add nsw i32 %1, -1
  %117 = tail call i32 @walk(i32 noundef 26, i32 noundef %116)
  %118 = load volatile i32, ptr @one, align 4, !tbaa !4
  %119 = mul nsw i32 %118, %117
  %120 = add nsw i32 %119, 27
  br label %29
121:
  %122 = add nsw i32 %1, -1
  %123 = tail call i32 @walk(i32 noundef 27, i32 noundef %122)
  %124 = load volatile i32, ptr @one, align 4, !tbaa !4
  %125 = mul nsw i32 %124, %123
  %126 = add nsw i32 %125, 28
  br label %29
127:
  %128 = add nsw i32 %1, -1
  %129 = tail call i32 @walk(i32 noundef 28, i32 noundef %128)
  %130 = load volatile i32, ptr @one, align 4, !tbaa !4
  %131 = mul nsw i32 %130, %129
  %132 = add nsw i32 %131, 29
  br label %29
133:
  %134 = add nsw i32 %1, -1
  %135 = tail call i32 @walk(i32 noundef 29, i32 noundef %134)
  %136 = load volatile i32, ptr @one, align 4, !tbaa !4
  %137 = mul nsw i32 %136, %135
  %138 = add nsw i32 %137, 30
  br label %29
139:
  %140 = add nsw i32 %1, -1
  %141 = tail call i32 @walk(i32 noundef 30, i32 noundef %140)
  %142 = load volatile i32, ptr @one, align 4, !tbaa !4
  %143 = mul nsw i32 %142, %141
  %144 = add nsw i32 %143, 31
  br label %29
145:
  %146 = add nsw i32 %1, -1
  %147 = tail call i32 @walk(i32 noundef 31, i32 noundef %146)
  %148 = load volatile i32, ptr @one, align 4, !tbaa !4
  %149 = mul nsw i32 %148, %147
  %150 = add nsw i32 %149, 32
  br label %29
151:
  %152 = add nsw i32 %1, -1
  %153 = tail call i32 @walk(i32 noundef 32, i32 noundef %152)
  %154 = load volatile i32, ptr @one, align 4, !tbaa !4
  %155 = mul nsw i32 %154, %153
  %156 = add nsw i32 %155, 33
  br label %29
157:
  %158 = add nsw i32 %1, -1
  %159 = tail call i32 @walk(i32 noundef 33, i32 noundef %158)
  %160 = load volatile i32, ptr @one, align 4, !tbaa !4
  %161 = mul nsw i32 %160, %159
  %162 = add nsw i32 %161, 34
  br label %29
163:
  %164 = add nsw i32 %1, -1
  %165 = tail call i32 @walk(i32 noundef 34, i32 noundef %164)
  %166 = load volatile i32, ptr @one, align 4, !tbaa !4
  %167 = mul nsw i32 %166, %165
  %168 = add nsw i32 %167, 35
  br label %29
169:
  %170 = add nsw i32 %1, -1
  %171 = tail call i32 @walk(i32 noundef 35, i32 noundef %170)
  %172 = load volatile i32, ptr @one, align 4, !tbaa !4
  %173 = mul nsw i32 %172, %171
  %174 = add nsw i32 %173, 36
  br label %29
175:
  %176 = add nsw i32 %1, -1
  %177 = tail call i32 @walk(i32 noundef 36, i32 noundef %176)
  %178 = load volatile i32, ptr @one, align 4, !tbaa !4
  %179 = mul nsw i32 %178, %177
  %180 = add nsw i32 %179, 37
  br label %29
181:
  %182 = add nsw i32 %1, -1
  %183 = tail call i32 @walk(i32 noundef 37, i32 noundef %182)
  %184 = load volatile i32, ptr @one, align 4, !tbaa !4
  %185 = mul nsw i32 %184, %183
  %186 = add nsw i32 %185, 38
  br label %29
187:
  %188 = add nsw i32 %1, -1
  %189 = tail call i32 @walk(i32 noundef 38, i32 noundef %188)
  %190 = load volatile i32, ptr @one, align 4, !tbaa !4
  %191 = mul nsw i32 %190, %189
  %192 = add nsw i32 %191, 39
  br label %29
193:
  %194 = add nsw i32 %1, -1
  %195 = tail call i32 @walk(i32 noundef 39, i32 noundef %194)
  %196 = load volatile i32, ptr @one, align 4, !tbaa !4
  %197 = mul nsw i32 %196, %195
  %198 = add nsw i32 %197, 40
  br label %29
199:
  %200 = add nsw i32 %1, -1
  %201 = tail call i32 @walk(i32 noundef 40, i32 noundef %200)
  %202 = load volatile i32, ptr @one, align 4, !tbaa !4
  %203 = mul nsw i32 %202, %201
  %204 = add nsw i32 %203, 41
  br label %29
205:
  %206 = add nsw i32 %1, -1
  %207 = tail call i32 @walk(i32 noundef 41, i32 noundef %206)
  %208 = load volatile i32, ptr @one, align 4, !tbaa !4
  %209 = mul nsw i32 %208, %207
  %210 = add nsw i32 %209, 42
  br label %29
211:
  %212 = add nsw i32 %1, -1
  %213 = tail call i32 @walk(i32 noundef 42, i32 noundef %212)
  %214 = load volatile i32, ptr @one, align 4, !tbaa !4
  %215 = mul nsw i32 %214, %213
  %216 = add nsw i32 %215, 43
  br label %29
217:
  %218 = add nsw i32 %1, -1
  %219 = tail call i32 @walk(i32 noundef 43, i32 noundef %218)
  %220 = load volatile i32, ptr @one, align 4, !tbaa !4
  %221 = mul nsw i32 %220, %219
  %222 = add nsw i32 %221, 44
  br label %29
223:
  %224 = add nsw i32 %1, -1
  %225 = tail call i32 @walk(i32 noundef 44, i32 noundef %224)
  %226 = load volatile i32, ptr @one, align 4, !tbaa !4
  %227 = mul nsw i32 %226, %225
  %228 = add nsw i32 %227, 45
  br label %29
229:
  %230 = add nsw i32 %1, -1
  %231 = tail call i32 @walk(i32 noundef 45, i32 noundef %230)
  %232 = load volatile i32, ptr @one, align 4, !tbaa !4
  %233 = mul nsw i32 %232, %231
  %234 = add nsw i32 %233, 46
  br label %29
235:
  %236 = add nsw i32 %1, -1
  %237 = tail call i32 @walk(i32 noundef 46, i32 noundef %236)
  %238 = load volatile i32, ptr @one, align 4, !tbaa !4
  %239 = mul nsw i32 %238, %237
  %240 = add nsw i32 %239, 47
  br label %29
241:
  %242 = add nsw i32 %1, -1
  %243 = tail call i32 @walk(i32 noundef 47, i32 noundef %242)
  %244 = load volatile i32, ptr @one, align 4, !tbaa !4
  %245 = mul nsw i32 %244, %243
  %246 = add nsw i32 %245, 48
  br label %29
247:
  %248 = add nsw i32 %1, -1
  %249 = tail call i32 @walk(i32 noundef 48, i32 noundef %248)
  %250 = load volatile i32, ptr @one, align 4, !tbaa !4
  %251 = mul nsw i32 %250, %249
  %252 = add nsw i32 %251, 49
  br label %29
}
attributes #0 = { nofree nounwind memory(readwrite, argmem: none, target_mem0: none, target_mem1: none) uwtable "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
!llvm.module.flags = !{!0, !1, !2, !3}
!llvm.errno.tbaa = !{!4}
!0 = !{i32 1, !"wchar_size", i32 4}
!1 = !{i32 8, !"PIC Level", i32 2}
!2 = !{i32 7, !"PIE Level", i32 2}
!3 = !{i32 7, !"uwtable", i32 2}
!4 = !{!5, !5, i64 0}
!5 = !{!"int", !6, i64 0}
!6 = !{!"omnipotent char", !7, i64 0}
!7 = !{!"Simple C/C++ TBAA"}
