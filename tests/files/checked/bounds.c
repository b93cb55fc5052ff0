// Accesses outside the object that a pointer came from.
#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

// run: local 4 => undefined out-of-bounds by address
// run: local -1 => undefined out-of-bounds by address
// run: local 3 => 4
int local(int at) {
  int cells[4] = {1, 2, 3, 4}; // <origin>
  return cells[at];            // <use>
}

// run: global 3 => undefined out-of-bounds by address
// run: global 2 => 7
int table[3] = {1, 2, 3}; // <origin>
int global(int at) {
  table[at] = 7; // <use>
  return table[2];
}

// run: heap 5 => undefined out-of-bounds by address
// run: heap 4 => 3
int heap(int count) {
  int *cells = malloc(4 * sizeof *cells); // <origin>
  for (int i = 0; i < count; i++)
    cells[i] = i; // <use>
  int last = cells[3];
  free(cells);
  return last;
}

// Only the last byte is outside.
// run: straddle 7 => undefined out-of-bounds by address
// run: straddle 8 => 0
int straddle(int size) {
  int *cells = calloc(size, 1); // <origin>
  return cells[1];              // <use>
}

// run: empty_block 0 => undefined out-of-bounds
// run: empty_block 1 => 1
int empty_block(int size) {
  char *bytes = malloc(size); // <origin>
  return *bytes = 1;          // <use>
}

// run: variable_length 5 5 => undefined out-of-bounds by address
// run: variable_length 5 4 => 9
int variable_length(int size, int at) {
  int cells[size];      // <origin>
  return cells[at] = 9; // <use>
}

// run: literal 4 => undefined out-of-bounds by address
// run: literal 3 => 0
int literal(int at) {
  const char *text = "abc"; // <origin>
  return text[at];          // <use>
}

// The address is that of another object, so a sanitizer sees nothing.
// run: neighbour 0 => undefined out-of-bounds
// run: neighbour 1 => 2
int neighbour(int mended) {
  char *first = malloc(8); // <origin>
  char *second = malloc(8);
  *second = 2;
  long distance = (long)second - (long)first;
  return mended ? *second : first[distance]; // <use>
}

// run: local_neighbour 0 => undefined out-of-bounds
// run: local_neighbour 1 => 2
int local_neighbour(int mended) {
  char first[8] = {1}; // <origin>
  char second[8] = {2};
  long distance = (long)second - (long)first;
  return mended ? *second : first[distance]; // <use>
}

// run: up_to_the_end => 6
int up_to_the_end(void) {
  int cells[3] = {1, 2, 3}, sum = 0;
  for (int *end = cells + 3, *at = end; at != cells;) sum += *--at;
  return sum;
}

// A pointer that has left its object does not come back.
// run: out_and_back 4 => undefined out-of-bounds
// run: out_and_back 3 => 1
int out_and_back(int by) {
  int cells[3] = {1, 2, 3}; // <origin>
  int *far = cells + by;
  return far[-by]; // <use>
}

struct span {
  long size;
  int *cells;
};

// run: through_memcpy 2 => undefined out-of-bounds by address
// run: through_memcpy 1 => 0
int through_memcpy(int at) {
  struct span first = {2, calloc(2, sizeof(int))}, second; // <origin>
  memcpy(&second, &first, sizeof first);
  return second.cells[at]; // <use>
}

// run: through_bytes 2 => undefined out-of-bounds by address
// run: through_bytes 1 => 0
int through_bytes(int at) {
  int *first = calloc(2, sizeof(int)), *second; // <origin>
  for (int i = 0; i < sizeof first; i++) ((char *)&second)[i] = ((char *)&first)[i];
  return second[at]; // <use>
}

// run: through_realloc 2 => undefined out-of-bounds by address
// run: through_realloc 1 => 0
int through_realloc(int at) {
  int **rows = malloc(sizeof *rows);
  rows[0] = calloc(2, sizeof(int)); // <origin>
  rows = realloc(rows, 100 * sizeof *rows);
  return rows[0][at]; // <use>
}

// run: shrunk 2 => undefined out-of-bounds by address
// run: shrunk 1 => 0
int shrunk(int at) {
  int *cells = calloc(8, sizeof *cells);
  cells = realloc(cells, 2 * sizeof *cells); // <origin>
  return cells[at];                          // <use>
}

static int by_size(const void *a, const void *b) {
  return ((const struct span *)a)->size - ((const struct span *)b)->size;
}

// run: through_qsort 1 => undefined out-of-bounds by address
// run: through_qsort 0 => 0
int through_qsort(int at) {
  struct span spans[3] = {{9, calloc(9, sizeof(int))}, {5, calloc(5, sizeof(int))}};
  spans[2] = (struct span){1, calloc(1, sizeof(int))}; // <origin>
  qsort(spans, 3, sizeof *spans, by_size);
  return spans[2].cells[8] + spans[0].cells[at]; // <use>
}

// run: through_initialiser 2 => undefined out-of-bounds by address
// run: through_initialiser 1 => 6
int pair[2] = {5, 6}; // <origin>
struct span kept = {2, pair};
int through_initialiser(int at) {
  return kept.cells[at]; // <use>
}

// The struct comes back in two registers.
// run: through_result 2 => undefined out-of-bounds by address
// run: through_result 1 => 0
static struct span make_span(int size) {
  return (struct span){size, calloc(size, sizeof(int))}; // <origin>
}
int through_result(int at) {
  return make_span(2).cells[at]; // <use>
}

// run: through_varargs 2 => undefined out-of-bounds by address
// run: through_varargs 1 => 0
static int element(int at, ...) {
  va_list rest;
  va_start(rest, at);
  int *cells = va_arg(rest, int *);
  va_end(rest);
  return cells[at]; // <use>
}
int through_varargs(int at) {
  return element(at, calloc(2, sizeof(int))); // <origin>
}

// run: by_value 6 => undefined out-of-bounds by address
// run: by_value 5 => 6
struct six {
  long cells[6];
};
static long nth(struct six copy, int at) { // <origin>
  return copy.cells[at];                   // <use>
}
long by_value(int at) { return nth((struct six){{1, 2, 3, 4, 5, 6}}, at); }

// run: through_integer 8 => undefined out-of-bounds by address
// run: through_integer 7 => 0
int through_integer(int at) {
  char *bytes = calloc(8, 1); // <origin>
  unsigned long tagged = (unsigned long)bytes | 1;
  return ((char *)(tagged & ~1ul))[at]; // <use>
}

// run: xor_linked => 3
int xor_linked(void) {
  int a = 1, b = 2;
  unsigned long link = (unsigned long)&a ^ (unsigned long)&b;
  return *(int *)(link ^ (unsigned long)&a) + *(int *)(link ^ (unsigned long)&b);
}

// run: given i32[1,2,3] 3 => undefined out-of-bounds from nowhere by address
// run: given i32[1,2,3] 2 => 3
int given(const int *cells, int at) {
  return cells[at]; // <use>
}

// run: write_literal 0 => undefined read-only by address
// run: write_literal 1 => 74
int write_literal(int mended) {
  char *text = "hello"; // <origin>
  char copy[] = "hello";
  return *(mended ? copy : text) = 'J'; // <use>
}

// run: write_constant 0 => undefined read-only by address
// run: write_constant 1 => 0
const int limits[2] = {1, 2}; // <origin>
int write_constant(int mended) {
  int *cells = mended ? pair : (int *)limits;
  memset(cells, 0, sizeof limits); // <use>
  return cells[1];
}
