// What glibc's headers make of plain calls: `putc` on `stdout`, tables of classes, and `strtol`.
// compile: clang-22 -O1
// run: streams => void
// prints: "a<bc7>"
// run: classes => 0
// run: numbers => 0
// run: sorted => 0
#include <ctype.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>

void streams(void) {
  putchar('a');
  fputc('<', stdout);
  fputs("bc", stdout);
  fprintf(stderr, "dropped");
  fflush(stdout);
  fputc('7', stdout);
  fwrite(">!", 1, 1, stdout);
}

// The sizes of the classes are those of ASCII.
int classes(void) {
  int counts[8] = {0}, sum = 0;
  for (int c = -1; c < 256; c++) {
    counts[0] += !!isalpha(c), counts[1] += !!isdigit(c), counts[2] += !!isspace(c);
    counts[3] += !!ispunct(c), counts[4] += !!isxdigit(c), counts[5] += !!iscntrl(c);
    counts[6] += !!isprint(c), counts[7] += !!isupper(c);
    sum += tolower(c) - toupper(c);
  }
  static const int expected[8] = {52, 10, 6, 32, 22, 33, 95, 26};
  for (int i = 0; i < 8; i++)
    if (counts[i] != expected[i]) return i + 1;
  return sum != 52 * 32;
}

static const char *volatile texts[] = {" -42x", "0x1fz", "017", "99999999999999999999", "-99999999999999999999", " +"};

int numbers(void) {
  char *end;
  if (atoi(texts[0]) != -42) return 1;
  if (strtol(texts[1], &end, 0) != 31 || *end != 'z') return 2;
  if (strtol(texts[2], 0, 0) != 15) return 3;
  if (strtol(texts[3], 0, 10) != LONG_MAX || strtoul(texts[3], 0, 10) != ULONG_MAX) return 4;
  if (strtol(texts[4], 0, 10) != LONG_MIN) return 5;
  return strtol(texts[5], &end, 10) != 0 || end != texts[5];
}

static int by_value(const void *a, const void *b) { return *(const short *)a - *(const short *)b; }

int sorted(void) {
  short items[41], key = 29;
  for (int i = 0; i < 41; i++) items[i] = i * 17 % 41;
  qsort(items, 41, sizeof *items, by_value);
  for (int i = 0; i < 41; i++)
    if (items[i] != i) return 1;
  return bsearch(&key, items, 41, sizeof *items, by_value) != items + 29;
}
