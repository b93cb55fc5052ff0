// Arithmetic, pointers and calls that C leaves undefined.
#include <stdarg.h>
#include <stddef.h>
#include <stdio.h>

// run: add 2147483647 1 => undefined poison by undefined
// says: overflow
// run: add 2147483646 1 => 1
int add(int a, int b) {
  int sum = a + b;       // <origin>
  if (sum > 0) return 1; // <use>
  return 0;
}

// run: factorial 13 => undefined poison by undefined
// run: factorial 12 => 9
// prints: "479001600"
int factorial(int n) {
  int product = 1;
  for (int i = 2; i <= n; i++)
    product *= i;               // <origin>
  return printf("%d", product); // <use>
}

// run: negate -2147483648 => undefined poison by undefined
// run: negate -2147483647 => 2147483647
int negate(int a) {
  int negated = -a; // <origin>
  return negated;   // <use>
}

// run: wrap 4294967295 => 0
unsigned wrap(unsigned a) { return a + 1; }

// run: shift 32 => undefined poison by undefined
// says: shift
// run: shift -1 => undefined poison by undefined
// run: shift 31 => 2147483648
unsigned shift(int by) {
  unsigned bit = 1u << by; // <origin>
  return bit;              // <use>
}

// run: truncate_real 2147483648.0 => undefined poison by undefined
// run: truncate_real nan => undefined poison by undefined
// run: truncate_real 2147483647.5 => 2147483647
int truncate_real(double real) {
  int whole = real; // <origin>
  return whole;     // <use>
}

// run: leading_zeros 0 => undefined poison by undefined
// run: leading_zeros 1 => 31
int leading_zeros(unsigned word) {
  int count = __builtin_clz(word); // <origin>
  return count;                    // <use>
}

// run: middle 2147483647 => undefined poison by undefined
// run: middle 1 => 6
int middle(int high) {
  static const int cells[2] = {5, 6};
  int at = (1 + high) / 2; // <origin>
  return cells[at];        // <use>
}

// run: quotient 1 0 => undefined division by undefined
// run: quotient -2147483648 -1 => undefined division by undefined
// run: quotient -2147483648 1 => -2147483648
int quotient(int a, int b) {
  return a / b; // <use>
}

// run: modulo 1 0 => undefined division by undefined
// run: modulo 7 4 => 3
unsigned long modulo(unsigned long a, unsigned long b) {
  return a % b; // <use>
}

struct big {
  int first;
  char filler[100000];
  int last;
};
static struct big big;

// run: null_read 0 => undefined null by undefined
// run: null_read 1 => 0
int null_read(int mended) {
  int *cell = mended ? &big.first : NULL;
  return *cell; // <use>
}

// run: null_far_member 0 => undefined null by undefined
// run: null_far_member 1 => 1
int null_far_member(int mended) {
  struct big *whole = mended ? &big : NULL;
  return whole->last = 1; // <use>
}

// run: misaligned 1 => undefined misaligned by undefined
// run: misaligned 4 => 0
int misaligned(int at) {
  _Alignas(int) char bytes[8] = {0};
  int *word = (int *)(bytes + at);
  return *word; // <use>
}

// run: packed => 7
int packed(void) {
  struct __attribute__((packed)) {
    char tag;
    int value;
  } record = {1, 7};
  return record.value;
}

// run: impossible 2 => undefined unreachable by undefined
// run: impossible 1 => 1
int impossible(int bit) {
  if (bit > 1) __builtin_unreachable(); // <use>
  return bit;
}

// run: assume 0 => undefined assumption by undefined
// run: assume 1 => 1
int assume(int count) {
  __builtin_assume(count > 0); // <use>
  return count;
}

static int twice(int a) { return 2 * a; }
static long both(long a, long b) { return a + b; }

// run: other_type 0 => undefined bad-call by undefined
// run: other_type 1 => 6
int other_type(int mended) {
  int (*function)(int) = mended ? twice : (int (*)(int))both;
  return function(3); // <use>
}

// run: null_function 0 => undefined bad-call
// run: null_function 1 => 6
int null_function(int mended) {
  int (*function)(int) = mended ? twice : NULL;
  return function(3); // <use>
}

// run: data_as_function 0 => undefined bad-call
// run: data_as_function 1 => 6
int data_as_function(int mended) {
  int (*function)(int) = mended ? twice : (int (*)(int))&big;
  return function(3); // <use>
}

// `va_arg` only copies a register that holds nothing, so the fault is where the sum is needed.
// run: too_few 3 => undefined bad-call from origin
// run: too_few 2 => 3
static int total(int count, ...) {
  va_list rest;
  va_start(rest, count);
  int sum = 0;
  while (count--) sum += va_arg(rest, int);
  va_end(rest);
  return sum;
}
int too_few(int count) {
  int sum = total(count, 1, 2); // <origin>
  return sum;                   // <use>
}
