// Sorts, in place and through a buffer.
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

static void swap(int *x, int *y) {
  int t = *x;
  *x = *y;
  *y = t;
}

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

void bubble_sort(long v[], size_t len) {
  bool swapped;
  do {
    swapped = false;
    for (size_t k = 1; k < len; k++) {
      if (v[k - 1] > v[k]) {
        long tmp = v[k];
        v[k] = v[k - 1];
        v[k - 1] = tmp;
        swapped = true;
      }
    }
  } while (swapped);
}

void selection_sort(int *a, size_t n) {
  for (size_t i = 0; i + 1 < n; ++i) {
    size_t least = i;
    for (size_t j = i + 1; j < n; ++j)
      if (a[j] < a[least])
        least = j;
    if (least != i)
      swap(&a[i], &a[least]);
  }
}

static int partition(int a[], int lo, int hi) {
  int pivot = a[hi];
  int i = lo;
  for (int j = lo; j < hi; j++) {
    if (a[j] < pivot) {
      swap(&a[i], &a[j]);
      i++;
    }
  }
  swap(&a[i], &a[hi]);
  return i;
}

void quicksort(int a[], int lo, int hi) {
  if (lo < hi) {
    int p = partition(a, lo, hi);
    quicksort(a, lo, p - 1);
    quicksort(a, p + 1, hi);
  }
}

void merge_sort(int *a, int *scratch, size_t n) {
  if (n < 2)
    return;
  size_t mid = n / 2;
  merge_sort(a, scratch, mid);
  merge_sort(a + mid, scratch, n - mid);
  size_t i = 0, j = mid, k = 0;
  while (i < mid && j < n)
    scratch[k++] = a[j] < a[i] ? a[j++] : a[i++];
  while (i < mid)
    scratch[k++] = a[i++];
  memcpy(a, scratch, k * sizeof *a);
}

static void sift_down(int *heap, int root, int size) {
  for (;;) {
    int child = 2 * root + 1;
    if (child >= size)
      break;
    if (child + 1 < size && heap[child] < heap[child + 1])
      child++;
    if (heap[root] >= heap[child])
      return;
    swap(heap + root, heap + child);
    root = child;
  }
}

void heap_sort(int *a, int n) {
  for (int start = n / 2 - 1; start >= 0; start--)
    sift_down(a, start, n);
  for (int end = n - 1; end > 0; end--) {
    swap(&a[0], &a[end]);
    sift_down(a, 0, end);
  }
}

void counting_sort(uint8_t *bytes, size_t n) {
  size_t counts[256];
  memset(counts, 0, sizeof counts);
  for (size_t i = 0; i < n; i++)
    counts[bytes[i]]++;
  for (int value = 0; value < 256; value++)
    while (counts[value]-- > 0)
      *bytes++ = (uint8_t)value;
}
