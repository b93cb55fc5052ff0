// Joins, trims, reverses and formats strings.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static char *join(const char *left, const char *right) {
  char *both = malloc(strlen(left) + strlen(right) + 2);
  strcpy(both, left);
  strcat(both, " ");
  strcat(both, right);
  return both;
}

static void trim(char *text) {
  size_t blanks = strspn(text, " ");
  memmove(text, text + blanks, strlen(text) - blanks + 1);
  size_t length = strlen(text);
  while (length > 0 && text[length - 1] == ' ')
    length--;
  text[length] = 0;
}

static char *reversed(const char *text) {
  int length = strlen(text);
  char *copy = malloc(length + 1);
  for (int i = 0; i < length; i++)
    copy[i] = text[length - 1 - i];
  copy[length] = 0;
  return copy;
}

static const char *ordinal(int number) {
  static char text[5];
  const char *endings[4] = {"th", "st", "nd", "rd"};
  sprintf(text, "%d%s", number, endings[number % 10 < 4 ? number % 10 : 0]);
  return text;
}

int main(void) {
  char padded[] = "  stressed desserts  ";
  char blank[] = "   ";
  trim(padded);
  trim(blank);
  char *back = reversed(padded);
  char *both = join(back, ordinal(23));
  char start[7];
  strncpy(start, both, 6);
  start[6] = 0;
  printf("%s|%s|%s|%s\n", both, start, blank, ordinal(14));
  char *space = strrchr(both, ' ');
  if (space) puts(space + 1);
  char *comma = strchr(both, ',');
  if (!comma) comma = back;
  puts(comma);
  free(back);
  free(both);
  return 0;
}
