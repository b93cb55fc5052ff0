// Structs in registers, byval, sret, bit fields, unions, initialisers and aliases.
// compile: clang-22 -O0
// compile: clang-22 -O2
// run: in_registers 7 -3 => -293
// run: by_value 5 => 11206
// run: bit_fields 0x1234567 => 137419864070
// run: low_byte 0x11223344 => 0x44
// run: walk_initialisers => 2164117164
// run: through_alias 6 => 256
// run: packed_sum 250 => 1099511628027
#define SEPARATE __attribute__((noinline))

struct pair {
  long first;
  int second;
};
SEPARATE struct pair swap(struct pair p) { return (struct pair){p.second, p.first}; }

long in_registers(int a, int b) {
  struct pair swapped = swap((struct pair){a, b});
  return 100 * swapped.first + swapped.second;
}

struct big {
  long items[5];
  char tag;
};
SEPARATE struct big doubled(struct big copy) {
  for (int i = 0; i < 5; i++) copy.items[i] *= 2;
  copy.tag++;
  return copy;
}

long by_value(long n) {
  struct big original = {{n, 2, 3, 4, n + 1}, 'a'}, result = doubled(original);
  return original.items[4] + 100 * result.items[4] + 10000 * (result.tag - original.tag);
}

struct {
  unsigned low : 3;
  int middle : 11;
  unsigned long high : 37;
} fields;

long bit_fields(unsigned n) {
  fields.low = n;
  fields.middle = n;
  fields.high = ~(unsigned long)n;
  return fields.low + fields.middle + fields.high;
}

unsigned char low_byte(unsigned word) {
  volatile union {
    unsigned word;
    unsigned char bytes[4];
  } both = {word};
  return both.bytes[0];
}

int numbers[6] = {1, 2, [4] = 50};
struct link {
  const char *name;
  int *number;
  struct link *next;
} ring[2] = {{"first" + 2, &numbers[4], &ring[1]}, {"second", numbers + 1, ring}};
long address_as_number = (long)&numbers[1];

long walk_initialisers(void) {
  long sum = *(int *)address_as_number;
  struct link *at = ring;
  for (int i = 0; i < 3; i++, at = at->next) sum = 1000 * sum + at->name[0] + *at->number;
  return sum;
}

int counter = 10;
extern int same_counter __attribute__((alias("counter")));
SEPARATE int bump(int n) { return counter += n; }
int same_bump(int) __attribute__((alias("bump")));

int through_alias(int n) {
  int bumped = same_bump(n);
  return bumped * *(volatile int *)&same_counter;
}

struct __attribute__((packed)) {
  char tag;
  long value;
} unaligned[2] = {{1, -2}, {3, 1L << 40}};

long packed_sum(int n) {
  unaligned[0].value += n;
  return unaligned[0].value + unaligned[1].value + unaligned[1].tag;
}
