// run: gcd 1071 462 => 21
// run: gcd 0 5 => 5
// run: lcm 4294967295 65537 => 4294967295
unsigned long gcd(unsigned long a, unsigned long b) {
  while (b) {
    unsigned long rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

unsigned long lcm(unsigned long a, unsigned long b) { return a / gcd(a, b) * b; }
