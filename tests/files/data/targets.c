// Varargs, dynamic allocas and atomics, under both pointer widths and both byte orders.
// compile: clang-22 -O1
// compile: clang-22 -O0 --target=i386-linux-gnu
// compile: clang-22 -O1 --target=wasm32
// compile: clang-22 -O1 --target=powerpc64-linux-gnu
// compile: clang-22 -O1 --target=mips-linux-gnu
// run: many_arguments 3 => 14427791585919240
// run: triangle 6 => 111
// run: atomics 5 => -38975
// run: from_table 2 => 72623859790383161
#include <stdarg.h>

__attribute__((noinline)) static long long mix(const char *kinds, va_list list) {
  long long sum = 0;
  for (; *kinds; kinds++) {
    sum *= 3;
    if (*kinds == 'i') sum += va_arg(list, int);
    if (*kinds == 'l') sum += va_arg(list, long long);
    if (*kinds == 'd') sum += (long long)va_arg(list, double);
    if (*kinds == 's') sum += *va_arg(list, const char *);
  }
  return sum;
}

static long long mix_twice(const char *kinds, ...) {
  va_list list, copy;
  va_start(list, kinds);
  va_copy(copy, list);
  long long sum = mix(kinds, list) + mix(kinds, copy);
  va_end(copy);
  va_end(list);
  return sum;
}

long long many_arguments(int n) {
  return mix_twice("ildsiiildi", n, 1LL << 40, 2.5 * n, "A", -4, 5, 6, -7LL, 1e6, 9);
}

int triangle(int rows) {
  int sum = 0;
  for (int row = 1; row <= rows; row++) {
    volatile short cells[row];
    for (int i = 0; i < row; i++) cells[i] = row * i;
    sum += cells[row - 1] + cells[row / 2];
  }
  return sum;
}

int shared = 10;

int atomics(int n) {
  int expected = 0, old = __atomic_fetch_add(&shared, n, __ATOMIC_SEQ_CST);
  int missed = __atomic_compare_exchange_n(&shared, &expected, 1, 0, 5, 5);
  int hit = __atomic_compare_exchange_n(&shared, &expected, 99, 0, 5, 5);
  __atomic_thread_fence(__ATOMIC_SEQ_CST);
  __atomic_fetch_nand(&shared, 0x0f, __ATOMIC_RELAXED);
  __atomic_fetch_max(&shared, -9, __ATOMIC_RELAXED);
  return old + 100 * missed + 1000 * hit + 10000 * __atomic_exchange_n(&shared, 0, 5) + expected;
}

struct entry {
  char tag;
  const short *value;
  long long wide;
};
short values[] = {-1, 0x1234, 300};
struct entry entries[] = {{1, values, 2}, {3, values + 1, 4}, {5, values + 2, 0x0102030405060708}};

long long from_table(int i) { return entries[i].tag + *entries[i].value + entries[i].wide; }
