// bug: a[j] > key => a[j] < key
// bug: j >= 0 => j > 0
// bug: a[j + 1] = key => a[j + 1] = a[i]
void insertion_sort(int *a, int n) {
  for (int i = 1; i < n; i++) {
    int key = a[i];
    int j = i - 1;
    while (j >= 0 && a[j] > key) {
      a[j + 1] = a[j];
      j--;
    }
    a[j + 1] = key;
  }
}
