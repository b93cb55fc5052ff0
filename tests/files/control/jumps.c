// Cycles with several entries, computed gotos, and exits from several loops at once.
// compile: clang-22 -O0
// compile: clang-22 -O1
// run: two_entries 0 9 => 4294955519
// run: two_entries 1 9 => 35991
// run: duff 11 => 27074569
// run: duff 4 => 194
// run: interpret i8[0,0,1,0,1,1,2] => 20
// run: find_triple 30 => 51213
// run: find_triple 11 => -1
// run: recursive_cycle 4 0 => 129
// run: recursive_cycle 4 1 => 149
unsigned two_entries(int start_low, unsigned n) {
  unsigned sum = 1;
  if (start_low) goto low;
high:
  sum = sum * 3 + n;
  if (n-- == 0) return sum;
low:
  sum ^= n << 4;
  if (n-- == 0) return ~sum;
  goto high;
}

unsigned duff(int count) {
  unsigned sum = 0;
  int turns = (count + 3) / 4;
  switch (count % 4) {
  case 0: do { sum = sum * 5 + 1;
  case 3:      sum = sum * 5 + 2;
  case 2:      sum = sum * 5 + 3;
  case 1:      sum = sum * 5 + 4;
          } while (--turns > 0);
  }
  return sum;
}

int interpret(const unsigned char *code) {
  static const void *const handlers[] = {&&increment, &&twice, &&stop};
  int value = 0;
  goto *handlers[*code++];
increment:
  value++;
  goto *handlers[*code++];
twice:
  value *= 2;
  goto *handlers[*code++];
stop:
  return value;
}

int find_triple(int sum) {
  for (int a = 1; a < sum; a++) {
    for (int b = a; b < sum; b++)
      for (int c = b; c < sum; c++) {
        if (a + b + c > sum && b == c) goto next;
        if (a + b + c == sum && a * a + b * b == c * c) return 10000 * a + 100 * b + c;
      }
  next:;
  }
  return -1;
}

unsigned recursive_cycle(unsigned n, int start_late) {
  unsigned sum = n, turns = n;
  if (start_late) goto late;
early:
  if (turns == 0) return sum;
  sum += recursive_cycle(--turns, 1);
late:
  sum = sum * 2 + 1;
  if (turns % 3 != 2) goto early;
  return sum;
}
