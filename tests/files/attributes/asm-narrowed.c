// An output that is narrower than the input tied to it has the low bits, of a pointer too.
// flags: -O1
// expect: 2596069104
unsigned long long check(void) {
  unsigned low;
  __asm__("" : "=g"(low) : "0"((void *)0x123456789abcdef0));
  return low;
}
