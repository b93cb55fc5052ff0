// On i386 Linux a 16-byte vector argument is aligned to 16 bytes.
// flags: -O1 --target=i386-unknown-linux-gnu -msse2
// expect: 51234
typedef int four __attribute__((vector_size(16)));

__attribute__((noinline)) unsigned digits(int unused, ...) {
  __builtin_va_list list;
  __builtin_va_start(list, unused);
  unsigned number = __builtin_va_arg(list, int);
  four lanes = __builtin_va_arg(list, four);
  __builtin_va_end(list);
  for (int i = 0; i < 4; i++) number = 10 * number + lanes[i];
  return number;
}

unsigned long long check(void) { return digits(0, 5, (four){1, 2, 3, 4}); }
