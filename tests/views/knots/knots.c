// Each of these gives ACL2 a chance to go astray in a tie.

// The branch fixes a variable of the model, which ACL2 then replaces.
int settle(int phase) {
  for (;;) {
    switch (phase) {
    case 0:
      phase = 2;
      break;
    case 7:
      break;
    default:
      return phase;
    }
  }
}

// Two tests of order imply an equality, and the terms may not be numbers.
unsigned count_ties(const int *a, unsigned low, unsigned high, int key) {
  while (low < high) {
    unsigned step = (high - low) / 2;
    if (a[low + step] < key)
      low += step + 1;
    else if (key < a[low + step])
      high = low + step;
    else
      return step == 0 ? low : step;
  }
  return 0;
}

// Each store repeats the whole object once for each level.
struct context {
  unsigned used;
  unsigned words[12];
};

void reset(struct context *c) {
  unsigned *w = c->words;
  c->used = 0;
  w[0] = w[1] = w[2] = w[3] = w[4] = w[5] = 1;
  w[6] = w[7] = w[8] = w[9] = w[10] = w[11] = 2;
}

// Two loops hold the call, and one does not.
int nested_calls(int n) {
  int s = 1;
  for (int i = 0; i < n; i++) {
    for (int j = 0; j < i; j++)
      s += nested_calls(j);
    for (int k = 0; k < 3; k++)
      s ^= k;
  }
  return s;
}

// ACL2 sees that its -ok is always false.
void never_returns(void) {
  never_returns();
}
