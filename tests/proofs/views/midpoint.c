// Binary search as it is often written. The proof is that it can overflow, so here the edit that
// must break the proof is the repair.
// bug: (low + high) / 2 => low + (high - low) / 2
int naive_search(const int *a, int n, int key) {
  int low = 0;
  int high = n - 1;
  while (low <= high) {
    int mid = (low + high) / 2;
    if (a[mid] < key)
      low = mid + 1;
    else if (a[mid] > key)
      high = mid - 1;
    else
      return mid;
  }
  return -1;
}
