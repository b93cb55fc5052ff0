// bug: count = 0 => count = 1
struct node {
  long value;
  struct node *next;
};

unsigned long list_length(const struct node *node) {
  unsigned long count = 0;
  for (; node; node = node->next) count++;
  return count;
}
