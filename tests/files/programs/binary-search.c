// run: search 23 7 i32[-5,2,3,11,23,40,41] => 4
// run: search -5 7 i32[-5,2,3,11,23,40,41] => 0
// run: search 4 7 i32[-5,2,3,11,23,40,41] => -1
int search(int key, int size, const int *sorted) {
  int low = 0, high = size - 1;
  while (low <= high) {
    int middle = low + (high - low) / 2;
    if (sorted[middle] == key) return middle;
    if (sorted[middle] < key)
      low = middle + 1;
    else
      high = middle - 1;
  }
  return -1;
}
