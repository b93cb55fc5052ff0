// The library takes its blocks from the program's own malloc, and leaves alone what it cannot match.
// flags: -O0 -fno-builtin
// run: copied => 3
// run: cleared => 0
// refused: the program has its own `malloc`
void *calloc(unsigned long, unsigned long);
char *strdup(const char *);

static _Alignas(16) char pool[1 << 16];
static unsigned long used;

void *malloc(unsigned long size) { return pool + (used += (size + 15) & -16ul) - ((size + 15) & -16ul); }
void free(void *block) {}

int copied(void) {
  char *next = pool + used, *copy = strdup("abc");
  return (copy == next) + 2 * (copy[2] == 'c');
}

int cleared(void) { return *(char *)calloc(1, 1); }
