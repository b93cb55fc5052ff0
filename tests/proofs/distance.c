// bug: *y = t; => *y = *x;
// bug: a < b => (unsigned)a < b
__attribute__((noinline)) void exchange(int *x, int *y) {
  int t = *x;
  *x = *y;
  *y = t;
}

int distance(int a, int b) {
  if (a < b) exchange(&a, &b);
  return a - b;
}
