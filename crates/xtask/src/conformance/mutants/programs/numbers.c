// Long multiplication, fractions and statistics.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *factorial(int of) {
  static char text[20];
  unsigned char digits[19] = {1};
  int size = 1;
  for (int factor = 2; factor <= of; factor++) {
    int carry = 0;
    for (int i = 0; i < size || carry; i++) {
      carry += digits[i] * factor;
      digits[i] = carry % 10;
      carry = carry / 10;
      if (i == size) size++;
    }
  }
  for (int i = 0; i < size; i++)
    text[i] = '0' + digits[size - 1 - i];
  return text;
}

static long gcd(long a, long b) {
  if (b == 0) return a;
  return gcd(b, a % b);
}

static long power(long base, int exponent, long modulus) {
  long result = 1;
  for (; exponent > 0; exponent = exponent >> 1) {
    if (exponent & 1) result = result * base % modulus;
    base = base * base % modulus;
  }
  return result;
}

static int percent(const double *marks, int count) {
  if (count == 0) return 0;
  double sum = 0;
  for (int i = 0; i < count; i++)
    sum += marks[i];
  return (int)(100 * sum / count);
}

int main(void) {
  puts(factorial(20));
  long top = 0;
  long bottom = 1;
  for (int n = 1; n < 26; n++) {
    top = top * n + bottom;
    bottom = bottom * n;
    long common = gcd(top, bottom);
    top = top / common;
    bottom = bottom / common;
  }
  printf("%ld/%ld %ld\n", top, bottom, power(3, 200, 998244353));
  double marks[4] = {0.5, 0.75, 1, 0.25};
  printf("%d %d\n", percent(marks, 4), percent(marks, 0));
  return 0;
}
