// The paper's example.
// bug: == val => >= val
// bug: count++ => count += 2
unsigned long occurrences(unsigned long val, unsigned n, const unsigned long *array) {
  unsigned long count = 0;
  for (unsigned j = 0; j < n; j++)
    if (array[j] == val) count++;
  return count;
}
