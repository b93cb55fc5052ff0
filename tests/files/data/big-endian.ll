; The most significant byte, and a vector's first lane, lie at the lowest address.
; native: no, since it is for a big-endian machine
; run: first_byte 0x11223344 => 0x11
; run: from_initialiser => 0x01020304
; run: odd_width 0xabcdef => 0xabcd
; run: vector_as_integer => 0x00010002
; run: lane_from_memory => 0x0304
; run: load_argument i16[0x1122,0x3344] => 0x11223344
target datalayout = "E-p:32:32-i64:64"

@bytes = global [4 x i8] c"\01\02\03\04"

define i8 @first_byte(i32 %word) {
  %cell = alloca i32
  store i32 %word, ptr %cell
  %byte = load i8, ptr %cell
  ret i8 %byte
}

define i32 @from_initialiser() {
  %word = load i32, ptr @bytes
  ret i32 %word
}

define i16 @odd_width(i24 %value) {
  %cell = alloca i32
  store i24 %value, ptr %cell
  %top = load i16, ptr %cell
  ret i16 %top
}

define i32 @vector_as_integer() {
  %word = bitcast <2 x i16> <i16 1, i16 2> to i32
  ret i32 %word
}

define i16 @lane_from_memory() {
  %vector = load <2 x i16>, ptr @bytes
  %lane = extractelement <2 x i16> %vector, i32 1
  ret i16 %lane
}

define i32 @load_argument(ptr %from) {
  %word = load i32, ptr %from
  ret i32 %word
}
