// 32-bit SPARC passes a struct as a pointer to a copy.
// flags: -O1 --target=sparc-unknown-linux-gnu
// expect: 409
struct pair { unsigned high, low; };

__attribute__((noinline)) unsigned last(int unused, ...) {
  __builtin_va_list list;
  __builtin_va_start(list, unused);
  struct pair got = __builtin_va_arg(list, struct pair);
  __builtin_va_end(list);
  return got.high / 1000 + got.low;
}

unsigned long long check(void) { return last(0, (struct pair){400000, 9}); }
