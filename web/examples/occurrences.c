/* How many of n elements equal val? */
long occurrences(long val, unsigned n,
                 const long *array) {
  long count = 0;
  for (unsigned i = 0; i < n; i++)
    if (array[i] == val)
      count++;
  return count;
}
