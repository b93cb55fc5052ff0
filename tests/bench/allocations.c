// Builds a list, with a passing block for each node, and then frees it. Returns how many blocks it made.
#include <stdlib.h>

struct node {
  struct node *next;
  long blocks;
};

long allocate(long blocks) {
  struct node *list = NULL;
  for (long i = 0; i < blocks; i += 2) {
    struct node *node = malloc(sizeof *node);
    volatile char *passing = malloc(1 + i % 40);
    *passing = 2;
    *node = (struct node){list, *passing};
    free((void *)passing);
    list = node;
  }
  long made = 0;
  for (struct node *next; list; list = next) {
    next = list->next;
    made += list->blocks;
    free(list);
  }
  return made;
}
