// A growing array, sorted and searched by the C library.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct vector {
  int *items;
  int size, room;
};

static void push(struct vector *vector, int item) {
  if (vector->size == vector->room) {
    vector->room = vector->room * 2;
    vector->items = realloc(vector->items, vector->room * sizeof(int));
  }
  vector->items[vector->size++] = item;
}

static void erase(struct vector *vector, int at) {
  vector->size--;
  memmove(vector->items + at, vector->items + at + 1, (vector->size - at) * sizeof(int));
}

static int compare(const void *left, const void *right) {
  const int *a = left;
  const int *b = right;
  return *a - *b;
}

int main(void) {
  struct vector vector = {0};
  vector.room = 2;
  vector.items = malloc(2 * sizeof(int));
  unsigned seed = 7;
  for (int i = 0; i < 16; i++) {
    seed = seed * 1103515245 + 12345;
    push(&vector, (int)(seed >> 16) % 200 - 100);
  }
  qsort(vector.items, vector.size, sizeof(int), compare);
  int key = vector.items[15];
  int *found = bsearch(&key, vector.items, vector.size, sizeof(int), compare);
  printf("%d\n", *found);
  erase(&vector, 3);
  erase(&vector, 0);
  int sum = 0;
  for (int i = 0; i < vector.size; i++)
    sum += vector.items[i];
  printf("%d %d\n", sum, sum / vector.size);
  free(vector.items);
  return 0;
}
