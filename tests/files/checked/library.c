// The C library's preconditions. Each fault is at the program's own call.
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

// run: copy_string "four" => undefined out-of-bounds by address
// run: copy_string "two" => 3
int copy_string(const char *text) {
  char copy[4];       // <origin>
  strcpy(copy, text); // <use>
  return strlen(copy);
}

// run: append "de" => undefined out-of-bounds by address
// run: append "d" => 4
int append(const char *text) {
  char *both = malloc(5); // <origin>
  strcpy(both, "abc");
  strcat(both, text); // <use>
  return strlen(both);
}

// run: measure 33 => undefined out-of-bounds by address
// run: measure 0 => 2
int measure(int last) {
  char text[3] = {'h', 'i', last}; // <origin>
  return strlen(text);             // <use>
}

// These stop at their count or at a match, so the text needs no end.
// run: bounded => 5
// prints: "hi"
int bounded(void) {
  char text[2] = {'h', 'i'}, copy[2];
  strncpy(copy, text, 2);
  return strnlen(text, 2) + !strncmp(text, copy, 2) + !memchr(text, 'i', 2) + printf("%.2s", text);
}

// run: fill 9 => undefined out-of-bounds by address
// run: fill 8 => 1
int fill(int size) {
  char *bytes = malloc(8); // <origin>
  memset(bytes, 1, size);  // <use>
  return bytes[7];
}

// run: copy_from 5 => undefined out-of-bounds by address
// run: copy_from 4 => 4
int copy_from(int size) {
  char from[4] = {1, 2, 3, 4}; // <origin>
  char to[8];
  memcpy(to, from, size); // <use>
  return to[3];
}

// run: format 1000 => undefined out-of-bounds by address
// run: format 999 => 3
int format(int number) {
  char text[4];                       // <origin>
  return sprintf(text, "%d", number); // <use>
}

// run: print_freed 0 => undefined use-after-free by address
// run: print_freed 1 => 3
// prints: "hi!"
int print_freed(int mended) {
  char *text = strdup("hi");
  if (!mended) free(text);    // <origin>
  return printf("%s!", text); // <use>
}

// run: print_too_few 0 => undefined bad-call
// run: print_too_few 1 => 1
// prints: "1"
int print_too_few(int mended) {
  return printf(mended ? "%d" : "%d %d", 1); // <use>
}

// run: measure_null 0 => undefined null by address
// run: measure_null 1 => 0
int measure_null(int mended) {
  return strlen(mended ? "" : NULL); // <use>
}

// run: split_literal 0 => undefined read-only by address
// run: split_literal 1 => 1
int split_literal(int mended) {
  char *text = "a b"; // <origin>
  return strlen(strtok(mended ? strdup(text) : text, " ")); // <use>
}

// run: shift_bytes 3 => undefined overlap by address
// run: shift_bytes 4 => 97
int shift_bytes(int by) {
  char bytes[] = "abcdefgh";
  memcpy(bytes + by, bytes, 4); // <use>
  return bytes[by];
}

// run: move_bytes => 97
int move_bytes(void) {
  char bytes[] = "abcdefgh";
  memmove(bytes + 1, bytes, 4);
  return bytes[1];
}

// run: shift_string 1 => undefined overlap by address
// run: shift_string 5 => 3
int shift_string(int by) {
  char text[] = "abcdefgh";
  strcpy(text, text + by); // <use>
  return strlen(text);
}

// run: append_itself 0 => undefined overlap by address
// run: append_itself 1 => 4
int append_itself(int mended) {
  char text[16] = "ab";
  strncat(text, mended ? "ab" : text, 2); // <use>
  return strlen(text);
}

// The sanitizer leaves out the padding, but C forbids all overlap of the two arrays (7.24.2.4).
// run: pad_over_source 10 => undefined overlap
// run: pad_over_source 3 => 1
int pad_over_source(int count) {
  char text[16] = "abcd";
  strncpy(text, text + 3, count); // <use>
  return strlen(text);
}

// LLVM's memcpy allows this, and clang relies on it.
// run: assign_to_itself => 2
int assign_to_itself(void) {
  struct { long cells[4]; } whole = {{1, 2}}, *same = &whole;
  whole = *same;
  return whole.cells[1];
}

static int compare(const void *a, const void *b) {
  return *(const int *)a - *(const int *)b; // <compared>
}

// run: sort 4 => undefined out-of-bounds at compared by address
// run: sort 3 => 1
int sort(int count) {
  int *cells = malloc(3 * sizeof *cells); // <origin>
  cells[0] = 3, cells[1] = 2, cells[2] = 1;
  qsort(cells, count, sizeof *cells, compare);
  return cells[0];
}

// The fault is in qsort's own moves, once the comparison has returned.
// run: sort_constants 0 => undefined read-only by address
// run: sort_constants 1 => 1
const int constants[3] = {3, 2, 1}; // <origin>
int sort_constants(int mended) {
  int variables[3] = {3, 2, 1}, *cells = mended ? variables : (int *)constants;
  qsort(cells, 3, sizeof *cells, compare); // <use>
  return cells[0];
}

// run: classify 100000 => undefined out-of-bounds from nowhere
// run: classify -1 => 0
int classify(int character) {
  return !!isdigit(character); // <use>
}

// run: magnitude -2147483648 => undefined poison
// run: magnitude -2147483647 => 2147483647
int magnitude(int number) {
  int size = abs(number); // <origin>
  return size;            // <use>
}
