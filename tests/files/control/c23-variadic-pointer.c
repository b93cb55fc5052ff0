// C23 allows a variadic function with no named parameter, and a pointer of its own type reaches it.
// flags: -O1 -std=c23
// expect: 34
static unsigned long long digits(...) {
  __builtin_va_list list;
  __builtin_c23_va_start(list);
  int tens = __builtin_va_arg(list, int);
  int units = __builtin_va_arg(list, int);
  __builtin_va_end(list);
  return 10 * tens + units;
}

unsigned long long (*volatile chosen)(...) = digits;

unsigned long long check(void) { return chosen(3, 4); }
