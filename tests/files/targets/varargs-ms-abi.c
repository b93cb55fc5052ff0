// In an ms_abi function a va_list is one pointer to 8-byte slots, whatever the triple.
// flags: -O1 --target=x86_64-unknown-linux-gnu
// expect: 123
__attribute__((ms_abi, noinline)) unsigned long long digits(int count, ...) {
  __builtin_ms_va_list list;
  __builtin_ms_va_start(list, count);
  unsigned long long number = 0;
  while (count--) number = 10 * number + __builtin_va_arg(list, unsigned long long);
  __builtin_ms_va_end(list);
  return number;
}

unsigned long long check(void) { return digits(3, 1ull, 2ull, 3ull); }
