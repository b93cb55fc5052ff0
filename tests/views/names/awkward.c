// Names that ACL2, the model or a tie has a use for, and names that differ only in case.

struct cons {
  int car;
  int CAR;
};

int after;
unsigned T;
static const int state_table[2] = {3, 4};
static const int STATE_TABLE[2] = {5, 6};

int t(int nil, int state) {
  return nil - state;
}

int nil(int t, int st) {
  return t ^ st;
}

int max(int result, int run) {
  return result > run ? result : run;
}

int Max(int x, int X) {
  return max(x, X) - X;
}

int nth(const int *list, int nth) {
  return list[nth];
}

void list(int *st, int *result, int max) {
  for (int t = 0; t < max; t++)
    st[t] = result[t];
}

unsigned state(unsigned run, unsigned list) {
  while (run != 1) {
    unsigned nil = run ^ list;
    run = nil / 2;
    T += nil;
  }
  return list;
}

int st(struct cons *state) {
  return after = state->car - state->CAR;
}

int result(int pi, int new) {
  return state_table[pi] * STATE_TABLE[new];
}

int run(int run) {
  return nil(run, t(run, 1));
}
