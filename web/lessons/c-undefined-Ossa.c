int middle(int low, int high) {
  return (low + high) / 2;
}
