// A binary search tree, walked with a stack of its own.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct tree {
  struct tree *left, *right;
  short key;
  int size;
};

static struct tree *add(struct tree *tree, int key) {
  if (!tree) {
    tree = malloc(sizeof *tree);
    tree->left = NULL;
    tree->right = NULL;
    tree->key = key;
    tree->size = 0;
  } else if (key < tree->key) {
    tree->left = add(tree->left, key);
  } else {
    tree->right = add(tree->right, key);
  }
  tree->size += 1;
  return tree;
}

static int height(const struct tree *tree) {
  if (!tree) return 0;
  int left = height(tree->left);
  int right = height(tree->right);
  return 1 + (left > right ? left : right);
}

static void print(struct tree *tree) {
  struct tree *pending[height(tree)];
  int depth = 0;
  while (tree || depth > 0) {
    for (; tree; tree = tree->left)
      pending[depth++] = tree;
    tree = pending[--depth];
    printf("%d:%d ", tree->key, 100 / tree->size);
    tree = tree->right;
  }
}

static void drop(struct tree *tree) {
  if (!tree) return;
  drop(tree->left);
  drop(tree->right);
  free(tree);
}

int main(void) {
  static const int keys[9] = {50, 30, 70, 20, 40, 60, 10, 80, 5};
  struct tree *tree = NULL;
  for (int i = 0; i < 9; i++)
    tree = add(tree, keys[i]);
  print(tree);
  printf("%d\n", 1 << height(tree));
  drop(tree);
  return 0;
}
