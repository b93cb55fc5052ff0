// In the manner of C++'s <algorithm>, mostly over ranges given by two pointers.
#include <stdbool.h>
#include <stddef.h>

const int *find(const int *first, const int *last, int value) {
  for (; first != last; ++first)
    if (*first == value)
      return first;
  return last;
}

ptrdiff_t count_equal(const int *begin, const int *end, int value) {
  ptrdiff_t n = 0;
  for (const int *p = begin; p < end; p++)
    n += *p == value;
  return n;
}

bool equal_ranges(const int *first1, const int *last1, const int *first2) {
  while (first1 != last1) {
    if (*first1++ != *first2++)
      return false;
  }
  return true;
}

const int *max_element(const int *a, size_t n) {
  if (!a || n == 0)
    return NULL;
  const int *best = a;
  for (size_t i = 1; i < n; i++)
    if (*best < a[i])
      best = &a[i];
  return best;
}

size_t lower_bound(const int *a, size_t n, int value) {
  const int *first = a;
  while (n > 0) {
    size_t step = n / 2;
    if (first[step] < value) {
      first += step + 1;
      n -= step + 1;
    } else {
      n = step;
    }
  }
  return first - a;
}

int *copy_n(const int *from, size_t n, int *to) {
  while (n--)
    *to++ = *from++;
  return to;
}

void iota(short *first, short *last, short value) {
  while (first != last)
    *first++ = value++;
}

void reverse(int *first, int *last) {
  while (first != last && first != --last) {
    int t = *first;
    *first++ = *last;
    *last = t;
  }
}

void rotate(int *a, size_t middle, size_t n) {
  reverse(a, a + middle);
  reverse(a + middle, a + n);
  reverse(a, a + n);
}

size_t unique(int *a, size_t n) {
  if (n == 0)
    return 0;
  size_t kept = 1;
  for (size_t i = 1; i != n; i++) {
    if (a[i] == a[kept - 1])
      continue;
    a[kept++] = a[i];
  }
  return kept;
}

int set_intersection(const int *a, int m, const int *b, int n, int *out) {
  int i = 0, j = 0, k = 0;
  while (i < m && j < n) {
    if (a[i] < b[j]) {
      i++;
    } else if (b[j] < a[i]) {
      j++;
    } else {
      out[k++] = a[i];
      i++;
      j++;
    }
  }
  return k;
}
