// run: reversed_digits 6 => 123456
// run: reversed_digits 0 => 0
struct node {
  int value;
  struct node *next;
};

struct node *reverse(struct node *list) {
  struct node *done = 0;
  while (list) {
    struct node *rest = list->next;
    list->next = done;
    done = list;
    list = rest;
  }
  return done;
}

long reversed_digits(int size) {
  struct node nodes[9], *list = 0;
  for (int i = 0; i < size; i++) {
    nodes[i] = (struct node){i + 1, list};
    list = &nodes[i];
  }
  long number = 0;
  for (list = reverse(list); list; list = list->next) number = 10 * number + list->value;
  return number;
}
