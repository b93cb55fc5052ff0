// On wasm32 a struct goes through the ellipsis by pointer.
// flags: -O1 --target=wasm32-unknown-unknown
// expect: 123456789
struct span { int start, length; };

__attribute__((noinline)) static unsigned long long cover(int count, ...) {
  __builtin_va_list ap;
  __builtin_va_start(ap, count);
  unsigned long long r = 0;
  while (count--) {
    struct span s = __builtin_va_arg(ap, struct span);
    r = r * 1000 + s.start * 10 + s.length;
  }
  __builtin_va_end(ap);
  return r;
}

unsigned long long check(void) {
  struct span a = {12, 3}, b = {45, 6}, c = {78, 9};
  return cover(3, a, b, c);
}
