// ACL2 has functions called max and min already.
// run: max 5 i32[-7,-2,-9,-3,-8] => -2
// run: max 3 i32[1,2147483647,-2147483648] => 2147483647
// run: min -4 3 => -4
int max(int size, const int *items) {
  int best = items[0];
  for (int i = 1; i < size; i++)
    if (items[i] > best) best = items[i];
  return best;
}

int min(int a, int b) { return a < b ? a : b; }
