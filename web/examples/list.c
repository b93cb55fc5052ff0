#include <stdio.h>
#include <stdlib.h>

struct node { long value; struct node *next; };

/* Builds a list of squares, and prints it. */
long squares(long n) {
  struct node *head = NULL;
  for (long i = n; i > 0; i--) {
    struct node *first = malloc(sizeof *first);
    first->value = i * i;
    first->next = head;
    head = first;
  }
  long total = 0;
  for (struct node *p = head; p; p = p->next) {
    printf("%ld\n", p->value);
    total += p->value;
  }
  return total;
}
