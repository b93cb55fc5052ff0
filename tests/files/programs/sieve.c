// run: primes_below 1000 => 168
// run: primes_below 2 => 0
static char is_composite[1000];

int primes_below(int limit) {
  int primes = 0;
  for (int n = 2; n < limit; n++) {
    if (is_composite[n]) continue;
    primes++;
    for (int multiple = n * n; multiple < limit; multiple += n) is_composite[multiple] = 1;
  }
  return primes;
}
