// Functions that have no view, each for a reason of its own.
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>

struct node {
  int value;
  struct node *next;
};

int list_sum(const struct node *list) {
  int total = 0;
  for (; list != NULL; list = list->next)
    total += list->value;
  return total;
}

uint32_t clear_second_byte(uint32_t *word) {
  ((uint8_t *)word)[1] = 0;
  return *word;
}

int apply_twice(int (*f)(int), int x) {
  return f(f(x));
}

int *new_squares(int n) {
  int *squares = malloc(n * sizeof *squares);
  if (squares == NULL)
    return NULL;
  for (int i = 0; i < n; i++)
    squares[i] = i * i;
  return squares;
}

void print_all(const int *a, int n) {
  for (int i = 0; i < n; i++)
    printf("%d\n", a[i]);
}
