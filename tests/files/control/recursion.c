// compile: clang-22 -O0
// compile: clang-22 -O1
// run: factorial 20 => 2432902008176640000
// run: fibonacci 15 => 610
// run: ackermann 2 3 => 9
// run: is_even 101 => 0
// run: is_odd 101 => 1
// run: queens 5 => 10
// run: frames_are_separate 6 => 154
unsigned long factorial(unsigned n) { return n ? n * factorial(n - 1) : 1; }

int fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }

int ackermann(int m, int n) {
  if (m == 0) return n + 1;
  return ackermann(m - 1, n ? ackermann(m, n - 1) : 1);
}

int is_odd(unsigned n);
__attribute__((noinline)) int is_even(unsigned n) { return n == 0 ? 1 : is_odd(n - 1); }
__attribute__((noinline)) int is_odd(unsigned n) { return n == 0 ? 0 : is_even(n - 1); }

// A recursive call inside a loop.
static int place(unsigned all, unsigned columns, unsigned left, unsigned right) {
  if (columns == all) return 1;
  int ways = 0;
  for (unsigned open = all & ~(columns | left | right); open; open &= open - 1) {
    unsigned bit = open & -open;
    ways += place(all, columns | bit, (left | bit) << 1, (right | bit) >> 1);
  }
  return ways;
}

int queens(int size) { return place((1u << size) - 1, 0, 0, 0); }

static void descend(int depth, long *parent) {
  long own = depth;
  if (depth) descend(depth - 1, &own);
  *parent = *parent * 7 + own;
}

long frames_are_separate(int depth) {
  long top = 1;
  descend(depth, &top);
  return top;
}
