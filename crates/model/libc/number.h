/* Reading numbers, and the arithmetic whose results the standard fixes. */

int abs(int value) { return __builtin_abs(value); }
long long llabs(long long value) { return __builtin_llabs(value); }

long long labs(size value) {
  int unused = 64 - model_long_bits();
  return __builtin_llabs((long long)(value << unused) >> unused);
}

int libc_digit(int c) { return isdigit(c) ? c - '0' : isalpha(c) ? tolower(c) - 'a' + 10 : 36; }

/* Gives the nearest value that an integer of this many bits holds. */
size libc_read_integer(char *text, char **end, int base, int bits, int is_signed) {
  char *at = text;
  while (isspace(*at)) at++;
  int negative = *at == '-';
  at += negative | (*at == '+');
  if ((base == 0 || base == 16) && at[0] == '0' && (at[1] | 32) == 'x' && libc_digit(at[2]) < 16) at += 2, base = 16;
  if (base == 0) base = *at == '0' ? 8 : 10;
  size value = 0, limit = (~(size)0 >> (64 - bits + is_signed)) + (is_signed & negative);
  int overflow = 0;
  for (int digit; (digit = libc_digit(*at)) < base; text = ++at) {
    overflow |= value > (limit - digit) / base;
    value = value * base + digit;
  }
  if (end) *end = text;
  if (overflow) return is_signed & negative ? -limit : limit;
  return negative ? -value : value;
}

size strtol(char *text, char **end, int base) { return libc_read_integer(text, end, base, model_long_bits(), 1); }
size strtoul(char *text, char **end, int base) { return libc_read_integer(text, end, base, model_long_bits(), 0); }
size strtoll(char *text, char **end, int base) { return libc_read_integer(text, end, base, 64, 1); }
size strtoull(char *text, char **end, int base) { return libc_read_integer(text, end, base, 64, 0); }
int atoi(char *text) { return strtol(text, 0, 10); }
size atol(char *text) { return strtol(text, 0, 10); }

double fabs(double x) { return __builtin_fabs(x); }
float fabsf(float x) { return __builtin_fabsf(x); }
double sqrt(double x) { return __builtin_elementwise_sqrt(x); }
float sqrtf(float x) { return __builtin_elementwise_sqrt(x); }
double floor(double x) { return __builtin_floor(x); }
float floorf(float x) { return __builtin_floorf(x); }
double ceil(double x) { return __builtin_ceil(x); }
float ceilf(float x) { return __builtin_ceilf(x); }
double fmod(double x, double y) { return __builtin_elementwise_fmod(x, y); }
float fmodf(float x, float y) { return __builtin_elementwise_fmod(x, y); }
