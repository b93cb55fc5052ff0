// bug: total += => total ^=
unsigned sum(const unsigned *items, unsigned long n) {
  unsigned total = 0;
  for (unsigned long i = 0; i < n; i++) total += items[i];
  return total;
}
