// A sorted linked list, with removal and reversal.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct node {
  int value;
  struct node *next;
};

static struct node *insert(struct node *list, int value) {
  struct node *made = malloc(sizeof *made);
  struct node **at = &list;
  made->value = value;
  while (*at && (*at)->value < value)
    at = &(*at)->next;
  made->next = *at;
  *at = made;
  return list;
}

static struct node *remove_multiples(struct node *list, int factor) {
  if (!list) return NULL;
  struct node *rest = remove_multiples(list->next, factor);
  if (list->value % factor == 0) {
    free(list);
    return rest;
  }
  list->next = rest;
  return list;
}

static struct node *reverse(struct node *list) {
  struct node *done = NULL;
  while (list) {
    struct node *rest = list->next;
    list->next = done;
    done = list;
    list = rest;
  }
  return done;
}

int main(void) {
  int values[8] = {31, 4, 15, 9, 26, 5, 35, 8};
  struct node *list = NULL;
  for (int i = 0; i < 8; i++)
    list = insert(list, values[i]);
  list = reverse(remove_multiples(list, 5));
  long digits = 0;
  while (list) {
    struct node *next = list->next;
    digits = digits * 1000 + list->value;
    free(list);
    list = next;
  }
  printf("%ld\n", digits);
  return 0;
}
