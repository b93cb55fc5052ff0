// run: distinct 10 i32[5,21,37,5,8,21,-1,53,8,15] => 7
static struct {
  _Bool used;
  unsigned key;
} table[16];

static _Bool insert(unsigned key) {
  unsigned at = key % 16;
  for (; table[at].used; at = (at + 1) % 16)
    if (table[at].key == key) return 0;
  table[at].used = 1;
  table[at].key = key;
  return 1;
}

int distinct(int size, const unsigned *keys) {
  int added = 0;
  while (size--) added += insert(*keys++);
  return added;
}
