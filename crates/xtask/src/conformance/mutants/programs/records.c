// Parses records, sorts pointers to them, and reports through a variadic function.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct pupil {
  char name[6];
  int marks[3];
  char *note;
};

static char *report;
static size_t reported;

static void say(const char *format, ...) {
  char line[24];
  __builtin_va_list arguments;
  __builtin_va_start(arguments, format);
  int length = vsprintf(line, format, arguments);
  __builtin_va_end(arguments);
  report = realloc(report, reported + length + 1);
  memcpy(report + reported, line, length + 1);
  reported += length;
}

static struct pupil *parse(char *line) {
  struct pupil *pupil = calloc(1, sizeof *pupil);
  char *rest = NULL;
  strcpy(pupil->name, strtok_r(line, ",", &rest));
  for (int i = 0; i < 3; i++)
    pupil->marks[i] = atoi(strtok_r(NULL, ",", &rest));
  char *note = strtok_r(NULL, ",", &rest);
  if (!note) return pupil;
  pupil->note = strdup(note);
  return pupil;
}

static int total(struct pupil pupil) {
  int sum = 0;
  for (int i = 0; i < 3; i++)
    sum += pupil.marks[i];
  return sum;
}

static int by_total(const void *left, const void *right) {
  struct pupil *const *a = left;
  struct pupil *const *b = right;
  return total(**b) - total(**a);
}

int main(void) {
  char text[] = "Ada,90,85,77;Brian,60,72,81,was absent;Chloe,99,93,70";
  struct pupil *pupils[3];
  int count = 0;
  for (char *line = strtok(text, ";"); line; line = strtok(NULL, ";"))
    pupils[count++] = parse(line);
  qsort(pupils, count, sizeof *pupils, by_total);
  for (int i = 0; i < count; i++) {
    struct pupil *pupil = pupils[i];
    say("%-6s %3d %s\n", pupil->name, total(*pupil) / 3, pupil->note ? pupil->note : "");
    free(pupil->note);
    free(pupil);
  }
  fputs(report, stdout);
  free(report);
  return 0;
}
