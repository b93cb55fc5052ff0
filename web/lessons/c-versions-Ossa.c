int scale(int x) {
  x = x + 1;
  x = x * 2;
  return x;
}
