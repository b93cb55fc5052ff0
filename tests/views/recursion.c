// Recursion: single, double, nested, inside a loop and mutual.
#include <stdbool.h>
#include <stddef.h>

long factorial(int n) {
  return n <= 1 ? 1 : n * factorial(n - 1);
}

unsigned fibonacci(unsigned char n) {
  if (n < 2)
    return n;
  return fibonacci(n - 1) + fibonacci(n - 2);
}

unsigned ackermann(unsigned m, unsigned n) {
  if (m == 0)
    return n + 1;
  if (n == 0)
    return ackermann(m - 1, 1);
  return ackermann(m - 1, ackermann(m, n - 1));
}

int extended_gcd(int a, int b, int *x, int *y) {
  if (b == 0) {
    *x = 1;
    *y = 0;
    return a;
  }
  int x1, y1;
  int g = extended_gcd(b, a % b, &x1, &y1);
  *x = y1;
  *y = x1 - a / b * y1;
  return g;
}

bool subset_sum(const int *items, size_t n, int target) {
  if (n == 0)
    return target == 0;
  return subset_sum(items + 1, n - 1, target) || subset_sum(items + 1, n - 1, target - *items);
}

int count_partitions(int n, int largest) {
  if (n == 0)
    return 1;
  int ways = 0;
  for (int part = 1; part <= largest && part <= n; part++)
    ways += count_partitions(n - part, part);
  return ways;
}

bool is_odd(unsigned n);

bool is_even(unsigned n) {
  return n == 0 ? true : is_odd(n - 1);
}

bool is_odd(unsigned n) {
  return n == 0 ? false : is_even(n - 1);
}
