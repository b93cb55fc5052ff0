// glibc prints 1.0 under %a as "0x1p+0".
// flags: -O1 -fno-builtin
// expect: 6
// refused: a printf conversion has no model
int sprintf(char *, const char *, ...);

unsigned long long check(void) {
  char text[32];
  return sprintf(text, "%a", 1.0);
}
