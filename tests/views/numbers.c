// Arithmetic on integers of every width.
#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>

unsigned gcd(unsigned a, unsigned b) {
  while (b != 0) {
    unsigned r = a % b;
    a = b;
    b = r;
  }
  return a;
}

bool is_prime(int n) {
  if (n < 2)
    return false;
  for (int d = 2; d <= n / d; d++) {
    if (n % d == 0)
      return false;
  }
  return true;
}

int count_digits(long n) {
  int digits = 0;
  do {
    digits++;
    n /= 10;
  } while (n);
  return digits;
}

int collatz_steps(uint64_t n) {
  int steps = 0;
  while (n > 1) {
    n = n % 2 ? 3 * n + 1 : n / 2;
    ++steps;
  }
  return steps;
}

static uint64_t mul_mod(uint64_t a, uint64_t b, uint64_t m) {
  return (unsigned __int128)a * b % m;
}

uint64_t pow_mod(uint64_t base, uint64_t exponent, uint64_t m) {
  assert(m > 0);
  uint64_t result = 1 % m;
  for (; exponent; exponent >>= 1) {
    if (exponent & 1)
      result = mul_mod(result, base, m);
    base = mul_mod(base, base, m);
  }
  return result;
}

// Two readings of a 12-bit converter, added with saturation.
unsigned add_samples(unsigned first, unsigned second) {
  unsigned _BitInt(12) a = first;
  unsigned _BitInt(12) b = second;
  unsigned _BitInt(12) total = a + b;
  return total < a ? 0xfff : total;
}

int16_t saturating_add(int16_t a, int16_t b) {
  int32_t total = a + b;
  if (total > INT16_MAX)
    total = INT16_MAX;
  else if (total < INT16_MIN)
    total = INT16_MIN;
  return (int16_t)total;
}

int manhattan(int x1, int y1, int x2, int y2) {
  return abs(x1 - x2) + abs(y1 - y2);
}

bool floor_divide(int a, int b, int *quotient, int *remainder) {
  if (b == 0 || quotient == NULL)
    return false;
  int q = a / b;
  int r = a % b;
  if (r != 0 && (r < 0) != (b < 0)) {
    q--;
    r += b;
  }
  *quotient = q;
  if (remainder)
    *remainder = r;
  return true;
}

static bool is_leap_year(int year) {
  return (year % 4 == 0 && year % 100 != 0) || year % 400 == 0;
}

int days_in_month(int year, int month) {
  switch (month) {
  case 2:
    return is_leap_year(year) ? 29 : 28;
  case 4:
  case 6:
  case 9:
  case 11:
    return 30;
  default:
    return month >= 1 && month <= 12 ? 31 : 0;
  }
}

int count_primes_below(int limit) {
  bool composite[100] = {false};
  int count = 0;
  if (limit > 100)
    return -1;
  for (int i = 2; i < limit; i++) {
    if (composite[i])
      continue;
    count++;
    for (int j = i * i; j < limit; j += i)
      composite[j] = true;
  }
  return count;
}

uint32_t add_limbs(uint32_t *out, const uint32_t *a, const uint32_t *b, size_t n) {
  uint64_t carry = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t t = (uint64_t)a[i] + b[i] + carry;
    out[i] = (uint32_t)t;
    carry = t >> 32;
  }
  return (uint32_t)carry;
}
