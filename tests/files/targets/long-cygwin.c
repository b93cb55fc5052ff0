// 64-bit Cygwin is LP64, although its triple names Windows.
// flags: -O0 -fno-builtin --target=x86_64-pc-cygwin
// expect: 5000000000
_Static_assert(sizeof(long) == 8, "LP64");
long strtol(const char *, char **, int);

unsigned long long check(void) { return strtol("5000000000", 0, 10); }
