// A stack calculator that dispatches through function pointers.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long add(long a, long b) { return a + b; }
static long multiply(long a, long b) { return a * b; }
static long shift(long a, long b) { return a << b; }

static long divide(long a, long b) {
  if (b == 0) return 0;
  return a / b;
}

struct operator {
  char sign;
  long (*apply)(long, long);
};

static const struct operator *find(char sign) {
  static struct operator all[4] = {{'+', add}, {'*', multiply}, {'/', divide}, {'<', shift}};
  for (int i = 0; i < 4; i++)
    if (all[i].sign == sign) return &all[i];
  return NULL;
}

static long evaluate(const char *text) {
  long stack[3];
  int depth = 0;
  while (*text) {
    const struct operator *operator = find(*text);
    if (*text >= '0' && *text <= '9') {
      char *end = NULL;
      stack[depth++] = strtol(text, &end, 10);
      text = end;
      continue;
    }
    text++;
    if (!operator) continue;
    if (depth < 2) return -1;
    long right = stack[--depth];
    stack[depth - 1] = operator->apply(stack[depth - 1], right);
  }
  return stack[0];
}

int main(void) {
  const char *lines[5] = {"2 3 4 * +", "70000 70000 * 7 /", "5 0 /", "1 +", "3 40 <"};
  long total = 0;
  for (int i = 0; i < 5; i++) {
    char *line = strdup(lines[i]);
    total += evaluate(line);
    printf("%s = %ld\n", line, total);
    free(line);
  }
  return 0;
}
