int clamp(int x, int low, int high) {
  int y = x;
  if (y < low)
    y = low;
  return y;
}
