// Merge sort, heap sort and counting sort.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void merge_sort(int *items, int size) {
  if (size < 2) return;
  int half = size / 2;
  merge_sort(items, half);
  merge_sort(items + half, size - half);
  int *merged = malloc(size * sizeof *merged);
  int i = 0;
  int j = half;
  for (int k = 0; k < size; k++) {
    if (j == size || (i < half && items[i] <= items[j]))
      merged[k] = items[i++];
    else
      merged[k] = items[j++];
  }
  memcpy(items, merged, size * sizeof *merged);
  free(merged);
}

static void swap(int *a, int *b) {
  int held = *a;
  *a = *b;
  *b = held;
}

static void sift(int *items, int at, int size) {
  for (int child; (child = (at << 1) + 1) < size; at = child) {
    if (child + 1 < size && items[child] < items[child + 1]) child++;
    if (items[at] >= items[child]) return;
    swap(&items[at], &items[child]);
  }
}

int main(void) {
  int first[10] = {9, 2, 7, 0, 5, 5, 1, 8, 3, 6};
  int second[10];
  int counts[10];
  memcpy(second, first, sizeof first);
  memset(counts, 0, sizeof counts);
  merge_sort(first, 10);
  for (int i = 9; i >= 0; i--)
    sift(second, i, 10);
  for (int end = 9; end > 0; end--) {
    swap(&second[0], &second[end]);
    sift(second, 0, end);
  }
  for (int i = 0; i < 10; i++)
    counts[first[i]]++;
  for (int i = 0; i < 10; i++)
    printf("%d %d\n", second[i], counts[i]);
  return memcmp(first, second, sizeof first) != 0;
}
