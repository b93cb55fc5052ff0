// An input that is tied to an output starts in that output's place, so empty assembly copies it
// there, even through a pointer.
// flags: -O1
// expect: 21
unsigned long long check(void) {
  unsigned long long a = 1, b = 2;
  __asm__("" : "=rm"(a), "=rm"(b) : "1"(a), "0"(b));
  return 10 * a + b;
}
