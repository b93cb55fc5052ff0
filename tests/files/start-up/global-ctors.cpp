// Objects at namespace scope are constructed, in order, before the entry runs.
// flags: -O1
// expect: 37098836049
static volatile unsigned seed = 11;

struct Squares {
  unsigned at[8];
  explicit Squares(unsigned from) {
    for (unsigned i = 0; i < 8; i++) at[i] = (from + i) * (from + i);
  }
};

Squares low(seed);
Squares high(low.at[3]);

extern "C" unsigned long long check(void) {
  unsigned long long sum = 1;
  for (int i = 0; i < 8; i++) sum = sum * 7 + low.at[i] + high.at[i];
  return sum;
}
