#include <stdlib.h>

struct tree {
  struct tree *left;
  int key;
  struct tree *right;
};

struct tree *insert(struct tree *t, int key) {
  if (t == NULL) {
    t = calloc(1, sizeof *t);
    t->key = key;
  } else if (key < t->key) {
    t->left = insert(t->left, key);
  } else {
    t->right = insert(t->right, key);
  }
  return t;
}

int main(void) {
  int keys[] = {50, 30, 70, 40, 20, 80};
  struct tree *root = NULL;
  for (int i = 0; i < 6; i++)
    root = insert(root, keys[i]);
  return root->left->right->key;
}
