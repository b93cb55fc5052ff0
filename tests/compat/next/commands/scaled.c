int scaled(int x) {
  int product = x * FACTOR;
  return product;
}
