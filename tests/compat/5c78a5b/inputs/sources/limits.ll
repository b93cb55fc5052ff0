; The limits at which a block is cut, a switch is split, and values go to `regs`.

define i32 @bindings48(i32 %v0) {
  %v1 = add i32 %v0, 1
  %v2 = add i32 %v1, 1
  %v3 = add i32 %v2, 1
  %v4 = add i32 %v3, 1
  %v5 = add i32 %v4, 1
  %v6 = add i32 %v5, 1
  %v7 = add i32 %v6, 1
  %v8 = add i32 %v7, 1
  %v9 = add i32 %v8, 1
  %v10 = add i32 %v9, 1
  %v11 = add i32 %v10, 1
  %v12 = add i32 %v11, 1
  %v13 = add i32 %v12, 1
  %v14 = add i32 %v13, 1
  %v15 = add i32 %v14, 1
  %v16 = add i32 %v15, 1
  %v17 = add i32 %v16, 1
  %v18 = add i32 %v17, 1
  %v19 = add i32 %v18, 1
  %v20 = add i32 %v19, 1
  %v21 = add i32 %v20, 1
  %v22 = add i32 %v21, 1
  %v23 = add i32 %v22, 1
  %v24 = add i32 %v23, 1
  %v25 = add i32 %v24, 1
  %v26 = add i32 %v25, 1
  %v27 = add i32 %v26, 1
  %v28 = add i32 %v27, 1
  %v29 = add i32 %v28, 1
  %v30 = add i32 %v29, 1
  %v31 = add i32 %v30, 1
  %v32 = add i32 %v31, 1
  %v33 = add i32 %v32, 1
  %v34 = add i32 %v33, 1
  %v35 = add i32 %v34, 1
  %v36 = add i32 %v35, 1
  %v37 = add i32 %v36, 1
  %v38 = add i32 %v37, 1
  %v39 = add i32 %v38, 1
  %v40 = add i32 %v39, 1
  %v41 = add i32 %v40, 1
  %v42 = add i32 %v41, 1
  %v43 = add i32 %v42, 1
  %v44 = add i32 %v43, 1
  %v45 = add i32 %v44, 1
  %v46 = add i32 %v45, 1
  %v47 = add i32 %v46, 1
  ret i32 %v47
}

define i32 @bindings49(i32 %v0) {
  %v1 = add i32 %v0, 1
  %v2 = add i32 %v1, 1
  %v3 = add i32 %v2, 1
  %v4 = add i32 %v3, 1
  %v5 = add i32 %v4, 1
  %v6 = add i32 %v5, 1
  %v7 = add i32 %v6, 1
  %v8 = add i32 %v7, 1
  %v9 = add i32 %v8, 1
  %v10 = add i32 %v9, 1
  %v11 = add i32 %v10, 1
  %v12 = add i32 %v11, 1
  %v13 = add i32 %v12, 1
  %v14 = add i32 %v13, 1
  %v15 = add i32 %v14, 1
  %v16 = add i32 %v15, 1
  %v17 = add i32 %v16, 1
  %v18 = add i32 %v17, 1
  %v19 = add i32 %v18, 1
  %v20 = add i32 %v19, 1
  %v21 = add i32 %v20, 1
  %v22 = add i32 %v21, 1
  %v23 = add i32 %v22, 1
  %v24 = add i32 %v23, 1
  %v25 = add i32 %v24, 1
  %v26 = add i32 %v25, 1
  %v27 = add i32 %v26, 1
  %v28 = add i32 %v27, 1
  %v29 = add i32 %v28, 1
  %v30 = add i32 %v29, 1
  %v31 = add i32 %v30, 1
  %v32 = add i32 %v31, 1
  %v33 = add i32 %v32, 1
  %v34 = add i32 %v33, 1
  %v35 = add i32 %v34, 1
  %v36 = add i32 %v35, 1
  %v37 = add i32 %v36, 1
  %v38 = add i32 %v37, 1
  %v39 = add i32 %v38, 1
  %v40 = add i32 %v39, 1
  %v41 = add i32 %v40, 1
  %v42 = add i32 %v41, 1
  %v43 = add i32 %v42, 1
  %v44 = add i32 %v43, 1
  %v45 = add i32 %v44, 1
  %v46 = add i32 %v45, 1
  %v47 = add i32 %v46, 1
  %v48 = add i32 %v47, 1
  ret i32 %v48
}

define i32 @doubling(i32 %v0) {
  %v1 = mul i32 %v0, %v0
  %v2 = mul i32 %v1, %v1
  %v3 = mul i32 %v2, %v2
  %v4 = mul i32 %v3, %v3
  %v5 = mul i32 %v4, %v4
  %v6 = mul i32 %v5, %v5
  %v7 = mul i32 %v6, %v6
  %v8 = mul i32 %v7, %v7
  %v9 = mul i32 %v8, %v8
  %v10 = mul i32 %v9, %v9
  %v11 = mul i32 %v10, %v10
  %v12 = mul i32 %v11, %v11
  %v13 = mul i32 %v12, %v12
  %v14 = mul i32 %v13, %v13
  %v15 = mul i32 %v14, %v14
  %v16 = mul i32 %v15, %v15
  %v17 = mul i32 %v16, %v16
  %v18 = mul i32 %v17, %v17
  %v19 = mul i32 %v18, %v18
  %v20 = mul i32 %v19, %v19
  ret i32 %v20
}

define i32 @targets32(i32 %x) {
  switch i32 %x, label %b0 [
    i32 1, label %b1
    i32 2, label %b2
    i32 3, label %b3
    i32 4, label %b4
    i32 5, label %b5
    i32 6, label %b6
    i32 7, label %b7
    i32 8, label %b8
    i32 9, label %b9
    i32 10, label %b10
    i32 11, label %b11
    i32 12, label %b12
    i32 13, label %b13
    i32 14, label %b14
    i32 15, label %b15
    i32 16, label %b16
    i32 17, label %b17
    i32 18, label %b18
    i32 19, label %b19
    i32 20, label %b20
    i32 21, label %b21
    i32 22, label %b22
    i32 23, label %b23
    i32 24, label %b24
    i32 25, label %b25
    i32 26, label %b26
    i32 27, label %b27
    i32 28, label %b28
    i32 29, label %b29
    i32 30, label %b30
    i32 31, label %b31
  ]
b0: ret i32 0
b1: ret i32 1
b2: ret i32 2
b3: ret i32 3
b4: ret i32 4
b5: ret i32 5
b6: ret i32 6
b7: ret i32 7
b8: ret i32 8
b9: ret i32 9
b10: ret i32 10
b11: ret i32 11
b12: ret i32 12
b13: ret i32 13
b14: ret i32 14
b15: ret i32 15
b16: ret i32 16
b17: ret i32 17
b18: ret i32 18
b19: ret i32 19
b20: ret i32 20
b21: ret i32 21
b22: ret i32 22
b23: ret i32 23
b24: ret i32 24
b25: ret i32 25
b26: ret i32 26
b27: ret i32 27
b28: ret i32 28
b29: ret i32 29
b30: ret i32 30
b31: ret i32 31
}

define i32 @targets33(i32 %x) {
  switch i32 %x, label %b0 [
    i32 1, label %b1
    i32 2, label %b2
    i32 3, label %b3
    i32 4, label %b4
    i32 5, label %b5
    i32 6, label %b6
    i32 7, label %b7
    i32 8, label %b8
    i32 9, label %b9
    i32 10, label %b10
    i32 11, label %b11
    i32 12, label %b12
    i32 13, label %b13
    i32 14, label %b14
    i32 15, label %b15
    i32 16, label %b16
    i32 17, label %b17
    i32 18, label %b18
    i32 19, label %b19
    i32 20, label %b20
    i32 21, label %b21
    i32 22, label %b22
    i32 23, label %b23
    i32 24, label %b24
    i32 25, label %b25
    i32 26, label %b26
    i32 27, label %b27
    i32 28, label %b28
    i32 29, label %b29
    i32 30, label %b30
    i32 31, label %b31
    i32 32, label %b32
  ]
b0: ret i32 0
b1: ret i32 1
b2: ret i32 2
b3: ret i32 3
b4: ret i32 4
b5: ret i32 5
b6: ret i32 6
b7: ret i32 7
b8: ret i32 8
b9: ret i32 9
b10: ret i32 10
b11: ret i32 11
b12: ret i32 12
b13: ret i32 13
b14: ret i32 14
b15: ret i32 15
b16: ret i32 16
b17: ret i32 17
b18: ret i32 18
b19: ret i32 19
b20: ret i32 20
b21: ret i32 21
b22: ret i32 22
b23: ret i32 23
b24: ret i32 24
b25: ret i32 25
b26: ret i32 26
b27: ret i32 27
b28: ret i32 28
b29: ret i32 29
b30: ret i32 30
b31: ret i32 31
b32: ret i32 32
}

define void @live28() {
  %v0 = load i8, ptr null
  %v1 = load i8, ptr null
  %v2 = load i8, ptr null
  %v3 = load i8, ptr null
  %v4 = load i8, ptr null
  %v5 = load i8, ptr null
  %v6 = load i8, ptr null
  %v7 = load i8, ptr null
  %v8 = load i8, ptr null
  %v9 = load i8, ptr null
  %v10 = load i8, ptr null
  %v11 = load i8, ptr null
  %v12 = load i8, ptr null
  %v13 = load i8, ptr null
  %v14 = load i8, ptr null
  %v15 = load i8, ptr null
  %v16 = load i8, ptr null
  %v17 = load i8, ptr null
  %v18 = load i8, ptr null
  %v19 = load i8, ptr null
  %v20 = load i8, ptr null
  %v21 = load i8, ptr null
  %v22 = load i8, ptr null
  %v23 = load i8, ptr null
  %v24 = load i8, ptr null
  %v25 = load i8, ptr null
  %v26 = load i8, ptr null
  %v27 = load i8, ptr null
  br label %use
use:
  store i8 %v0, ptr null
  store i8 %v1, ptr null
  store i8 %v2, ptr null
  store i8 %v3, ptr null
  store i8 %v4, ptr null
  store i8 %v5, ptr null
  store i8 %v6, ptr null
  store i8 %v7, ptr null
  store i8 %v8, ptr null
  store i8 %v9, ptr null
  store i8 %v10, ptr null
  store i8 %v11, ptr null
  store i8 %v12, ptr null
  store i8 %v13, ptr null
  store i8 %v14, ptr null
  store i8 %v15, ptr null
  store i8 %v16, ptr null
  store i8 %v17, ptr null
  store i8 %v18, ptr null
  store i8 %v19, ptr null
  store i8 %v20, ptr null
  store i8 %v21, ptr null
  store i8 %v22, ptr null
  store i8 %v23, ptr null
  store i8 %v24, ptr null
  store i8 %v25, ptr null
  store i8 %v26, ptr null
  store i8 %v27, ptr null
  ret void
}

define void @live29() {
  %v0 = load i8, ptr null
  %v1 = load i8, ptr null
  %v2 = load i8, ptr null
  %v3 = load i8, ptr null
  %v4 = load i8, ptr null
  %v5 = load i8, ptr null
  %v6 = load i8, ptr null
  %v7 = load i8, ptr null
  %v8 = load i8, ptr null
  %v9 = load i8, ptr null
  %v10 = load i8, ptr null
  %v11 = load i8, ptr null
  %v12 = load i8, ptr null
  %v13 = load i8, ptr null
  %v14 = load i8, ptr null
  %v15 = load i8, ptr null
  %v16 = load i8, ptr null
  %v17 = load i8, ptr null
  %v18 = load i8, ptr null
  %v19 = load i8, ptr null
  %v20 = load i8, ptr null
  %v21 = load i8, ptr null
  %v22 = load i8, ptr null
  %v23 = load i8, ptr null
  %v24 = load i8, ptr null
  %v25 = load i8, ptr null
  %v26 = load i8, ptr null
  %v27 = load i8, ptr null
  %v28 = load i8, ptr null
  br label %use
use:
  store i8 %v0, ptr null
  store i8 %v1, ptr null
  store i8 %v2, ptr null
  store i8 %v3, ptr null
  store i8 %v4, ptr null
  store i8 %v5, ptr null
  store i8 %v6, ptr null
  store i8 %v7, ptr null
  store i8 %v8, ptr null
  store i8 %v9, ptr null
  store i8 %v10, ptr null
  store i8 %v11, ptr null
  store i8 %v12, ptr null
  store i8 %v13, ptr null
  store i8 %v14, ptr null
  store i8 %v15, ptr null
  store i8 %v16, ptr null
  store i8 %v17, ptr null
  store i8 %v18, ptr null
  store i8 %v19, ptr null
  store i8 %v20, ptr null
  store i8 %v21, ptr null
  store i8 %v22, ptr null
  store i8 %v23, ptr null
  store i8 %v24, ptr null
  store i8 %v25, ptr null
  store i8 %v26, ptr null
  store i8 %v27, ptr null
  store i8 %v28, ptr null
  ret void
}

define void @points() {
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  call void @points()
  ret void
}
