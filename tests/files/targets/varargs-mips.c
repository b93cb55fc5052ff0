// MIPS o32 aligns arguments from the first named one, so the struct follows a word of padding.
// flags: -O1 --target=mipsel-unknown-linux-gnu
// expect: 77
struct wide { unsigned long long value; };

__attribute__((noinline)) unsigned long long first(int unused, ...) {
  __builtin_va_list list;
  __builtin_va_start(list, unused);
  struct wide got = __builtin_va_arg(list, struct wide);
  __builtin_va_end(list);
  return got.value;
}

unsigned long long check(void) { return first(0, (struct wide){77}); }
