// A switch with more targets, and a recursion with more calls, than one ACL2 `case` holds.
// run: walk 0 2 => 0
// run: walk 15 1 => 15
// run: walk 47 1 => 47
// run: walk 49 3 => 144
// run: walk 50 1 => 0
#define ONE(k) case k: return k + walk(key - 1, depth - 1) * one;
#define TEN(t) ONE(t##0) ONE(t##1) ONE(t##2) ONE(t##3) ONE(t##4) ONE(t##5) ONE(t##6) ONE(t##7) ONE(t##8) ONE(t##9)
static volatile int one = 1;

int walk(int key, int depth) {
  if (depth == 0) return 0;
  switch (key) { TEN(1) TEN(2) TEN(3) TEN(4) }
  return 0;
}
