// An optional hook and an optional setting are weak and not defined, so their addresses are null.
// flags: -O1
// expect: 4520
extern unsigned optional_hook(unsigned) __attribute__((weak));
extern int optional_level __attribute__((weak));

unsigned long long check(void) {
  unsigned long long r = 4000;
  r += optional_hook ? 1 : 20;
  r += &optional_level ? 3 : 500;
  return r;
}
