// A halt deep in calls and loops stops all of them.
// compile: clang-22 -O0
// compile: clang-22 -O1
// run: count_to 3 => 3
// prints: "012."
// run: count_to 9 => exit 45
// prints: "01234"
// run: descend 5 => exit -3
// run: checked 4 => 2
// run: checked 5 => trap assertion
// run: give_up 1 => trap abort
// run: give_up 2 => trap llvm.trap
// run: give_up 3 => 3
#include <assert.h>
#include <stdio.h>
#include <stdlib.h>

__attribute__((noinline)) static void visit(int i) {
  if (i == 5) exit(40 + i);
  putchar('0' + i);
}

int count_to(int n) {
  for (int i = 0; i < n; i++) visit(i);
  putchar('.');
  return n;
}

int descend(int n) {
  if (n == 0) exit(-3);
  if (n < 0) return 0;
  int below = descend(n - 1);
  putchar('!');
  return below + 1;
}

int checked(int n) {
  assert(n % 2 == 0);
  return n / 2;
}

int give_up(int how) {
  if (how == 1) abort();
  if (how == 2) __builtin_trap();
  return how;
}
