// Searches and scans that only read their arrays.
#include <stdbool.h>
#include <stddef.h>

int sum(const int *a, int n) {
  int s = 0;
  for (int i = 0; i < n; i++)
    s += a[i];
  return s;
}

long linear_search(const long items[], long count, long wanted) {
  long i;
  for (i = 0; i < count; ++i)
    if (items[i] == wanted)
      break;
  return i == count ? -1 : i;
}

int last_index_of(const short *values, size_t n, short value) {
  while (n-- > 0) {
    if (values[n] == value)
      return (int)n;
  }
  return -1;
}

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

void min_and_max(const int *a, size_t n, int *least, int *greatest) {
  *least = *greatest = a[0];
  for (size_t i = 1; i < n; i++) {
    if (a[i] < *least)
      *least = a[i];
    if (a[i] > *greatest)
      *greatest = a[i];
  }
}

bool has_duplicate(const unsigned *a, unsigned n) {
  for (unsigned i = 0; i < n; i++) {
    for (unsigned j = i + 1; j < n; j++) {
      if (a[i] == a[j])
        return true;
    }
  }
  return false;
}

long long best_run(const int *gains, int days) {
  long long best = 0;
  long long current = 0;
  for (int day = 0; day < days; day++) {
    current += gains[day];
    if (current < 0)
      current = 0;
    best = current > best ? current : best;
  }
  return best;
}

int find_pattern(const unsigned char *text, int n, const unsigned char *pattern, int m) {
  for (int i = 0; i + m <= n; i++) {
    int j;
    for (j = 0; j < m; j++) {
      if (pattern[j] == '?')
        continue;
      if (text[i + j] != pattern[j])
        break;
    }
    if (j == m)
      return i;
  }
  return -1;
}

int difference_of_halves(const int *a, int n) {
  int half = n / 2;
  return sum(a, half) - sum(a + half, n - half);
}
