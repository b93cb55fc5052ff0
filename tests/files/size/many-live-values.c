// Forty values live around a loop, and around a recursive call: more than ACL2 passes at once.
// run: stir 1 5 => 3718096454
// run: stir 9 0 => 415896696
// run: stir_deeply 3 => 2670239417
#define TEN(DO, p, q) \
  DO(p##0, q) DO(p##1, p##0) DO(p##2, p##1) DO(p##3, p##2) DO(p##4, p##3) \
  DO(p##5, p##4) DO(p##6, p##5) DO(p##7, p##6) DO(p##8, p##7) DO(p##9, p##8)
#define FORTY(DO) TEN(DO, a, seed) TEN(DO, b, a9) TEN(DO, c, b9) TEN(DO, d, c9)
#define DECLARE(this, last) unsigned this = last * last + 3;
#define STIR(this, last) this ^= last + turn;
#define GATHER(this, last) sum = sum * 31 ^ this;

unsigned stir(unsigned seed, unsigned turns) {
  FORTY(DECLARE)
  for (unsigned turn = 0; turn < turns; turn++) {
    FORTY(STIR)
  }
  unsigned sum = 0;
  FORTY(GATHER)
  return sum;
}

volatile unsigned source = 7;
#define READ(this, last) unsigned this = source + seed;

unsigned stir_deeply(unsigned seed) {
  if (seed == 0) return 1;
  FORTY(READ)
  unsigned sum = stir_deeply(seed - 1);
  FORTY(GATHER)
  return sum;
}
