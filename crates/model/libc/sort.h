/* Sorting and searching. */

typedef int comparison(void *, void *);

/* Shell's sort, which needs neither recursion nor a buffer. */
void qsort(char *items, size count, size each, comparison *compare) {
  for (size gap = count; gap > 1;) {
    gap = gap < 5 ? 1 : gap * 5 / 11;
    for (size last = gap; last < count; last++)
      for (size at = last; at >= gap; at -= gap) {
        char *low = items + (at - gap) * each, *high = items + at * each;
        if (compare(low, high) <= 0) break;
        for (size i = 0; i < each; i++) {
          char byte = low[i];
          low[i] = high[i];
          high[i] = byte;
        }
      }
  }
}

void *bsearch(void *key, char *items, size count, size each, comparison *compare) {
  for (size low = 0, high = count; low < high;) {
    size middle = (low + high) / 2;
    int order = compare(key, items + middle * each);
    if (order == 0) return items + middle * each;
    if (order < 0) high = middle;
    else low = middle + 1;
  }
  return 0;
}
