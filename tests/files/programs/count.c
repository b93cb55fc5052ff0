// Counts the elements that equal a key, in the spelling of two compilers.
// compile: clang-14 -O0
// compile: clang-14 -O1
// compile: clang-22 -O0
// compile: clang-22 -O1
// run: count_equal 399 8 i64[20,-1,399,399,75,0,234,399] => 3
// run: count_equal -1 8 i64[20,-1,399,399,75,0,234,399] => 1
// run: count_equal 7 0 i64[7] => 0
unsigned long count_equal(unsigned long key, unsigned size, const unsigned long *items) {
  unsigned long matches = 0;
  for (unsigned at = 0; at < size; at++)
    if (items[at] == key) matches++;
  return matches;
}
