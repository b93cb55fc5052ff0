/* Characters in the "C" locale, and the arithmetic whose results the standard fixes. */

int isdigit(int c) { return (unsigned)c - '0' < 10; }
int islower(int c) { return (unsigned)c - 'a' < 26; }
int isupper(int c) { return (unsigned)c - 'A' < 26; }
int isalpha(int c) { return islower(c) | isupper(c); }
int isalnum(int c) { return isalpha(c) | isdigit(c); }
int isprint(int c) { return (unsigned)c - ' ' < 95; }
int isspace(int c) { return (c == ' ') | ((unsigned)c - '\t' < 5); }
int tolower(int c) { return c + 32 * isupper(c); }
int toupper(int c) { return c - 32 * islower(c); }

int abs(int value) { return __builtin_abs(value); }
long long llabs(long long value) { return __builtin_llabs(value); }

long long labs(size value) {
  int unused = 64 - model_long_bits();
  return __builtin_llabs((long long)(value << unused) >> unused);
}

int atoi(char *text) {
  while (isspace(*text)) text++;
  unsigned value = 0, negative = *text == '-';
  for (text += negative | (*text == '+'); isdigit(*text); text++) value = 10 * value + (*text - '0');
  return negative ? -value : value;
}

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
