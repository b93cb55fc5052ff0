/* Each line that this prints is a variable, as a scene must show it just before that call. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

#define SHOW(name, format, ...) printf(#name " = " format "\n", __VA_ARGS__)

enum colour { RED = -1, GREEN = 5 };
typedef struct { short x; unsigned char y; } point;
struct flags { int low : 3; unsigned high : 11; double weight; };

long total = -9;
static volatile int unknown = 3;

static int twice(int n) {
  int result = 2 * n;
  SHOW(result, "%d", result);
  return result;
}

__attribute__((noinline)) int descend(int depth, point by) {
  by.x -= depth;
  if (depth > 0) descend(depth - 1, by);
  SHOW(depth, "%d", depth);
  SHOW(by, "{.x = %d, .y = %d}", by.x, by.y);
  return depth;
}

struct big { long cells[3]; };
__attribute__((noinline)) void change(struct big copy) {
  /* Or an optimiser would drop the store, and leave the variable behind the source. */
  ((volatile long *)copy.cells)[1] = -unknown;
  SHOW(copy, "{.cells = [%ld, %ld, %ld]}", copy.cells[0], copy.cells[1], copy.cells[2]);
}

int main(void) {
  int before = 1, now = unknown;
  unsigned large = -now;
  char letter = 'a' + now;
  bool is_odd = now & 1;
  enum colour colour = is_odd ? RED : GREEN;
  float half = now / 2.0f;
  long double quarter = 0.25L;
  const char *word = "hello";
  SHOW(large, "%u", large);
  SHOW(letter, "'%c'", letter);
  SHOW(is_odd, "%s", is_odd ? "true" : "false");
  SHOW(colour, "%s", colour == RED ? "RED" : "GREEN");
  SHOW(half, "%g", half);
  SHOW(quarter, "%g", 0.25);
  SHOW(word, "\"%s\"", word);
  do {
    before = now;
    now = now * -2 + twice(now);
    now += before - 1;
    SHOW(before, "%d", before);
    SHOW(now, "%d", now);
  } while (now > 0);
  /* The model hands `now` out of the loop in the slot that `before` had. */
  SHOW(now, "%d", now);
  printf("before = 1\n%s", word + 5);
  int table[2][2] = {{1, -2}, {3, 4}}, varying[unknown];
  for (int i = 0; i < 3; i++) {
    int now = i * i;
    table[i & 1][1] += now;
    varying[i] = -i;
    total += now;
    SHOW(i, "%d", i);
    SHOW(now, "%d", now);
    SHOW(total, "%ld", total);
    SHOW(table, "[[%d, %d], [%d, %d]]", table[0][0], table[0][1], table[1][0], table[1][1]);
  }
  SHOW(varying, "[%d, %d, %d]", varying[0], varying[1], varying[2]);
  struct flags flags = {-unknown, 2000, 1.5};
  SHOW(flags, "{.low = %d, .high = %u, .weight = %g}", flags.low, flags.high, flags.weight);
  descend(2, (point){-7, 200});
  change((struct big){{1, 2, 3}});
}
