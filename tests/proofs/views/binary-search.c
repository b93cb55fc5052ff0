// bug: a[mid] < key => a[mid] <= key
// bug: high = n - 1 => high = n
// bug: low = mid + 1 => low = mid
// bug: low + (high - low) / 2 => (low + high) / 2
int binary_search(const int *a, int n, int key) {
  int low = 0;
  int high = n - 1;
  while (low <= high) {
    int mid = low + (high - low) / 2;
    if (a[mid] < key)
      low = mid + 1;
    else if (a[mid] > key)
      high = mid - 1;
    else
      return mid;
  }
  return -1;
}
