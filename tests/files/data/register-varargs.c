// On x86-64, `va_arg` aligns what it finds in memory, but not what it finds in registers.
// compile: clang-22 -O2
// run: aligned_pairs => 12345678
// run: many_numbers => void
// prints: "1 2.5 3 4.5 5 6.5 7 8.5 9 10.5 11 12.5 13 14.5 15 16.5 17 18.5 19\n"
#include <stdarg.h>
#include <stdio.h>

struct __attribute__((aligned(16))) pair { long first, second; };

__attribute__((noinline)) static long digits(int pairs, ...) {
  va_list list;
  va_start(list, pairs);
  long number = va_arg(list, int);
  while (pairs--) {
    struct pair next = va_arg(list, struct pair);
    number = 100 * number + 10 * next.first + next.second;
  }
  number = 10 * number + va_arg(list, int);
  va_end(list);
  return number;
}

long aligned_pairs(void) { return digits(3, 1, (struct pair){2, 3}, (struct pair){4, 5}, (struct pair){6, 7}, 8); }

__attribute__((noinline)) static void say(const char *format, ...) {
  va_list list;
  va_start(list, format);
  vprintf(format, list);
  va_end(list);
}

void many_numbers(void) {
  say("%d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d %g %d\n", 1, 2.5, 3, 4.5, 5, 6.5, 7, 8.5, 9, 10.5, 11,
      12.5, 13, 14.5, 15, 16.5, 17, 18.5, 19);
}
