// bug: i < n => i <= n
// bug: = value; => = value + 1;
void fill_words(unsigned *items, unsigned long n, unsigned value) {
  for (unsigned long i = 0; i < n; i++) items[i] = value;
}
