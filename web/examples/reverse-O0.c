#include <stdlib.h>

struct node { int value; struct node *next; };

struct node *reverse(struct node *rest) {
  struct node *done = NULL;
  while (rest) {
    struct node *after = rest->next;
    rest->next = done;
    done = rest;
    rest = after;
  }
  return done;
}

int main(void) {
  struct node *head = NULL;
  for (int i = 1; i <= 4; i++) {
    struct node *fresh = malloc(sizeof *fresh);
    fresh->value = 10 * i;
    fresh->next = head;
    head = fresh;
  }
  head = reverse(head);
  int first = head->value;
  while (head) {
    struct node *after = head->next;
    free(head);
    head = after;
  }
  return first;
}
