void swap(int *a) {
  a[0] = a[1];
  a[1] = a[0];
}
