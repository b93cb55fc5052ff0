// compile: clang-22 -O0 -fno-builtin
// run: edit "proof" => 12013
// prints: "proof, proofs\n"
// run: compare "abc" "abd" => 11
// run: compare "abc" "abc" => 111
// run: compare "b\xff" "b" => 222
// run: positions "mississippi" => 1862
// run: grow 20 => 2470
// run: tokens ",a,,bc d " => 3
// prints: "[a][bc][d]"
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

long edit(const char *word) {
  char line[32];
  memset(line, 'x', sizeof line);
  strcpy(line, word);
  strcat(line, ", ");
  strncpy(line + strlen(line), word, 8);
  memmove(line + strlen(line), "s", 2);
  puts(line);
  return strlen(line) + 100 * line[20];
}

static int sign(int n) { return 1 + (n > 0) - (n < 0); }

int compare(const char *a, const char *b) {
  return 100 * sign(strcmp(a, b)) + 10 * sign(strncmp(a, b, 2)) + sign(memcmp(a, b, 2));
}

long positions(const char *text) {
  return (strchr(text, 's') - text) + 10 * (strrchr(text, 's') - text) +
         100 * ((char *)memchr(text, 'p', 11) - text) + 1000 * (strchr(text, 'z') == NULL);
}

long grow(int count) {
  int *zeros = calloc(count, sizeof *zeros), *squares = malloc(sizeof *squares);
  for (int i = 0; i < count; i++) {
    squares = realloc(squares, (i + 1) * sizeof *squares);
    squares[i] = i * i;
  }
  long sum = 0;
  for (int i = 0; i < count; i++) sum += squares[i] + zeros[i];
  free(squares);
  free(zeros);
  free(NULL);
  return sum;
}

int tokens(char *text) {
  int count = 0;
  for (char *word = strtok(text, ", "); word; word = strtok(0, ", "), count++)
    putchar('['), fputs(word, stdout), putchar(']');
  return count;
}
