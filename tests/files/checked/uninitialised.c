// Bits that were never written are a fault at a use that needs them, and nowhere else.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// run: branch 0 => undefined uninitialised by memory
// run: branch 1 => 1
int branch(int mended) {
  int flag; // <origin>
  if (mended) flag = 1;
  if (flag) return 1; // <use>
  return 2;
}

// run: sum 0 => undefined uninitialised by memory
// run: sum 1 => 6
// prints: "6"
int sum(int mended) {
  int total; // <origin>
  if (mended) total = 0;
  for (int i = 1; i <= 3; i++) total += i;
  printf("%d", total); // <use>
  return total;
}

// run: returned 0 => undefined uninitialised by memory
// run: returned 1 => 4
int returned(int mended) {
  int answer; // <origin>
  if (mended) answer = 4;
  return answer; // <use>
}

// run: address 0 => undefined uninitialised by memory
// run: address 1 => 1
int address(int mended) {
  int cell = 1;
  int *pointer; // <origin>
  if (mended) pointer = &cell;
  return *pointer; // <use>
}

// run: subscript 0 => undefined uninitialised by memory
// run: subscript 1 => 6
int subscript(int mended) {
  int cells[2] = {5, 6};
  int at; // <origin>
  if (mended) at = 1;
  return cells[at & 1]; // <use>
}

// run: divisor 0 => undefined uninitialised by memory
// run: divisor 1 => 4
unsigned divisor(int mended) {
  unsigned by; // <origin>
  if (mended) by = 3;
  unsigned share = 12 / by; // <use>
  return share;
}

// run: selector 0 => undefined uninitialised by memory
// run: selector 1 => 10
int selector(int mended) {
  int choice; // <origin>
  if (mended) choice = 1;
  switch (choice) { // <use>
  case 1: return 10;
  case 2: return 20;
  }
  return 0;
}

static int ignore(int value) { return 0; }

// run: argument 0 => undefined uninitialised by memory
// run: argument 1 => 0
int argument(int mended) {
  int value; // <origin>
  if (mended) value = 1;
  return ignore(value); // <use>
}

// run: heap 0 => undefined uninitialised by memory
// run: heap 1 => 0
int heap(int mended) {
  int *cells = mended ? calloc(2, sizeof(int)) : malloc(2 * sizeof(int)); // <origin>
  cells[0] = 1;
  return ignore(cells[1]); // <use>
}

// run: grown 2 => undefined uninitialised by memory
// run: grown 1 => 0
int grown(int at) {
  int *cells = calloc(2, sizeof *cells);
  cells = realloc(cells, 4 * sizeof *cells); // <origin>
  return ignore(cells[at]);                  // <use>
}

// run: moved_gap 1 => undefined uninitialised by memory
// run: moved_gap 0 => 0
int moved_gap(int at) {
  int *cells = malloc(2 * sizeof *cells); // <origin>
  cells[0] = 1;
  cells = realloc(cells, 400 * sizeof *cells);
  return ignore(cells[at]); // <use>
}

// Each turn has a new variable.
// run: stale_turn 0 => undefined uninitialised
// run: stale_turn 1 => 0
int stale_turn(int mended) {
  for (int turn = 0; turn < 2; turn++) {
    int kept; // <origin>
    if (turn == 0 || mended) kept = 1;
    ignore(kept); // <use>
  }
  return 0;
}

// run: bit_fields 0 => undefined uninitialised by memory
// run: bit_fields 1 => 2
int bit_fields(int mended) {
  struct { unsigned low : 3, middle : 1; int high : 9; } bits; // <origin>
  bits.low = 5;
  bits.high = -3;
  if (mended) bits.middle = 0;
  ignore(bits.low), ignore(bits.high);
  ignore(bits.middle); // <use>
  return bits.low + bits.high;
}

// run: masked 0x1f => undefined uninitialised by memory
// run: masked 0x0f => 0
int masked(unsigned mask) {
  unsigned word; // <origin>
  word = (word << 8 | 0x0f) >> 4 << 2 | 3;
  word = (word & ~0x1cu) | (word >> 2 & 0x10) | 0x0c;
  return ignore(word & mask); // <use>
}

// One known bit settles the comparison.
// run: settled 0 => undefined uninitialised by memory
// run: settled 4 => 1
int settled(unsigned known) {
  unsigned word;                 // <origin>
  if ((word | known) != 0) return 1; // <use>
  return 0;
}

struct padded {
  char tag;
  int value;
  short unset;
};

static struct padded make_padded(void) {
  struct padded made;
  made.tag = 1;
  made.value = 2;
  return made;
}

static int add_fields(struct padded given) { return given.tag + given.value; }

// run: copies => 9
int copies(void) {
  struct padded first = make_padded(), second = first, third[2];
  memcpy(third, &second, sizeof second);
  memmove(third + 1, third, sizeof second);
  return add_fields(first) + add_fields(second) + add_fields(third[1]);
}

// run: copied_gap 0 => undefined uninitialised by memory
// run: copied_gap 1 => 0
int copied_gap(int mended) {
  struct padded first; // <origin>
  first.tag = 1;
  if (mended) first.unset = 0;
  struct padded second = first;
  return ignore(second.unset); // <use>
}

// run: compared_padding 0 => undefined uninitialised by memory
// run: compared_padding 1 => 0
int compared_padding(int mended) {
  struct padded first; // <origin>
  if (mended) memset(&first, 0, sizeof first);
  first.tag = first.value = first.unset = 0;
  static const struct padded zero;
  return memcmp(&first, &zero, sizeof first); // <use>
}

// run: wider_member 0 => undefined uninitialised by memory
// run: wider_member 1 => 0
int wider_member(int mended) {
  union { char narrow; int wide; } either; // <origin>
  either.narrow = 1;
  return ignore(mended ? either.wide & 0xff : either.wide); // <use>
}

// run: real 0 => undefined uninitialised by memory
// run: real 1 => 1
int real(int mended) {
  double value; // <origin>
  if (mended) value = 2;
  if (value * 2 > 1) return 1; // <use>
  return 0;
}

// run: unterminated 0 => undefined uninitialised
// run: unterminated 1 => 0
// prints: "hi\n"
int unterminated(int mended) {
  char text[8]; // <origin>
  memcpy(text, "hi", 2 + mended);
  puts(text); // <use>
  return 0;
}

// run: written 3 => undefined uninitialised
// run: written 2 => 2
// prints: "hi"
int written(int size) {
  char text[8]; // <origin>
  memcpy(text, "hi", 2);
  return fwrite(text, 1, size, stdout); // <use>
}

static int by_value(const void *a, const void *b) {
  return ((const struct padded *)a)->value - ((const struct padded *)b)->value;
}

// run: sorted_with_gaps => 1
int sorted_with_gaps(void) {
  struct padded all[3];
  for (int i = 0; i < 3; i++) all[i].value = 3 - i;
  qsort(all, 3, sizeof *all, by_value);
  return all[0].value;
}
