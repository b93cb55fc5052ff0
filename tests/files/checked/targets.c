// Pointers of 32 bits, and the other byte order.
// native: no, since it is for other targets
// compile: clang-22 -O0 -g --target=i386-linux-gnu
// compile: clang-22 -O0 -g --target=mips-linux-gnu
// compile: clang-22 -O0 -g --target=powerpc64-linux-gnu
// compile: clang-14 -O0 -g --target=armv7-linux-gnueabi
void *calloc(__SIZE_TYPE__, __SIZE_TYPE__);
void free(void *);

// run: through_memory 2 => undefined out-of-bounds
// run: through_memory -1 => undefined out-of-bounds
// run: through_memory 1 => 0
int through_memory(int at) {
  struct { int *first, *second; } pair, copy;
  pair.first = calloc(9, sizeof(int));
  pair.second = calloc(2, sizeof(int)); // <origin>
  copy = pair;
  return copy.first[8] + copy.second[at]; // <use>
}

// With 32 bits, the offset wraps round to the first element.
// run: wrapped 0x40000000 => undefined out-of-bounds
// run: wrapped 0 => 5
int wrapped(int at) {
  int cells[2] = {5, 6}; // <origin>
  return cells[at];      // <use>
}

// run: through_varargs 0 => undefined use-after-free
// run: through_varargs 1 => 0
static int second(int first, ...) {
  __builtin_va_list rest;
  __builtin_va_start(rest, first);
  return *__builtin_va_arg(rest, int *); // <use>
}
int through_varargs(int mended) {
  int *cell = calloc(1, sizeof *cell);
  if (!mended) free(cell); // <origin>
  return second(0, cell);
}

// run: one_byte 0 => undefined uninitialised
// run: one_byte 1 => 7
int one_byte(int mended) {
  union { unsigned char first; unsigned word; } either; // <origin>
  either.first = 7;
  int is_big = __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__;
  return either.word >> (is_big == mended ? 24 : 0) & 0xff; // <use>
}

// run: bit_fields 0 => undefined uninitialised
// run: bit_fields 1 => 305
int bit_fields(int mended) {
  struct { unsigned low : 3, middle : 7, high : 9; } bits; // <origin>
  bits.low = 5;
  bits.high = 300;
  if (mended) bits.middle = 0;
  return bits.low + bits.middle + bits.high; // <use>
}
