/* Insertion sort, in place. */
void sort(long n, int *a) {
  for (long i = 1; i < n; i++) {
    int value = a[i];
    long j = i;
    for (; j > 0 && a[j - 1] > value; j--)
      a[j] = a[j - 1];
    a[j] = value;
  }
}
