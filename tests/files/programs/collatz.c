// No measure is known for this loop.
// run: collatz 27 => 111
// run: collatz 1 => 0
unsigned collatz(unsigned long n) {
  unsigned steps = 0;
  for (; n != 1; steps++) n = n % 2 ? 3 * n + 1 : n / 2;
  return steps;
}
