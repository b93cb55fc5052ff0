// compile: clang-22 -O1 -fno-math-errno -ffp-contract=off
// run: sum 0.1 0.2 => 0.30000000000000004
// run: sum inf 1 => inf
// run: sum -0.0 -0.0 => -0.0
// run: quotient 1 3 => 0.333333343
// run: quotient 1e-38 1e5 => 9.9492191e-44
// run: newton 2 => 1.5947243525715749e-12
// run: rounded -2.5 => -23223
// run: rounded 7.5 => 88787
// run: fused 0.1 10 -1 => 5.5511151231257827e-17
// run: ordered nan 1 => 12
// run: ordered -1 1 => 5
// run: converted 0xffffffffffffff7f => 1.2297829382473036e+19
// run: truncated -123456.789 => -123456
// run: extended 3 => 1851.2752095189987
// run: signs -3 2 => -4.5
double sum(double a, double b) { return a + b; }

float quotient(float a, float b) { return a / b; }

double newton(double square) {
  double root = square;
  for (int i = 0; i < 4; i++) root = (root + square / root) / 2;
  return root - __builtin_sqrt(square);
}

double rounded(double x) {
  return __builtin_floor(x) + 10 * __builtin_ceil(x) + 100 * __builtin_trunc(x) +
         1000 * __builtin_round(x) + 10000 * __builtin_rint(x);
}

double fused(double a, double b, double c) { return __builtin_fma(a, b, c); }

int ordered(double a, double b) {
  return (a < b) | (a >= b) << 1 | (a != b) << 2 | __builtin_isunordered(a, b) << 3;
}

double converted(unsigned long n) { return (float)n - (double)n / 3 + (double)(long)n; }

int truncated(double x) { return x; }

double extended(int n) {
  long double third = 1.0L / n;
  return (third - (double)third) * 1e20L;
}

double signs(double a, double b) {
  return __builtin_copysign(b, a) * __builtin_fabs(a) + __builtin_fmin(a, b) / -__builtin_fmax(a, b);
}
