// Calls of functions with no body. One that gains a model keeps its name and its parameters, and
// its callers keep their halt test.
#include <assert.h>
#include <ctype.h>
#include <errno.h>
#include <math.h>
#include <setjmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

extern int sensor(int channel, const char *name), limit;
extern void optional(void) __attribute__((weak));
static jmp_buf escape;

int read_sensors(int count) {
  int total = 0;
  for (int i = 0; i < count; i++) total += sensor(i, "heat") > limit;
  if (optional) optional();
  return total;
}
int count_lines(void) {
  int lines = 0;
  for (int c; (c = getchar()) != EOF;) lines += c == '\n';
  return lines;
}
int add_input(char *line) {
  int a, b;
  if (scanf("%d", &a) != 1 || !fgets(line, 80, stdin)) return errno;
  return sscanf(line, "%d", &b) + ungetc(fgetc(stdin), stdin) + feof(stdin) + a + b;
}
long copy_file(const char *name, char *bytes) {
  FILE *file = fopen(name, "r");
  if (!file) perror(name), puts(strerror(errno));
  long count = fread(bytes, 1, 9, file) + read(0, bytes, 9) + write(1, bytes, 9);
  return count + fclose(file);
}
double waves(double x, float y) { return sin(x) + cos(x) + pow(x, y) + exp(x) + log(x) + atan2f(y, 2) + round(x); }
double convert(const char *text) { return strtod(text, 0) + atof(text) + atoll(text) + strcasecmp(text, "one"); }
int roll(void) { return srand(time(0)), rand() % 6 + clock() + !getenv("HOME"); }
char *copy_start(const char *text) { return strndup(text, 4) + (long)aligned_alloc(16, 32) % 16; }
int jump(int n) {
  if (setjmp(escape)) return n;
  longjmp(escape, 1);
}
static void goodbye(void) { printf("%a\n", 1.5); }
__attribute__((constructor)) static void start(void) { limit = sensor(0, "start"); }
__attribute__((destructor)) static void stop(void) { putchar('.'); }
int main(int count, char **words) {
  assert(count < 3);
  if (atexit(goodbye)) exit(2);
  return read_sensors(atoi(words[1])) + 1;
}
