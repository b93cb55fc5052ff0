// Objects that are used after their end, freed wrongly, or never freed.
#include <stdlib.h>
#include <string.h>

struct node {
  struct node *next;
  int value;
};

// run: read_freed 0 => undefined use-after-free by address
// run: read_freed 1 => 5
int read_freed(int mended) {
  int *cell = malloc(sizeof *cell);
  *cell = 5;
  if (!mended) free(cell); // <origin>
  return *cell;            // <use>
}

// run: free_list 0 => undefined use-after-free by address
// run: free_list 1 => 3
// leaks: nothing
int free_list(int mended) {
  struct node *list = NULL;
  int count = 0;
  for (int i = 0; i < 3; i++) {
    struct node *made = malloc(sizeof *made);
    *made = (struct node){list, i};
    list = made;
  }
  for (; list; count++) {
    struct node *next = list->next;
    free(list);                        // <origin>
    list = mended ? next : list->next; // <use>
  }
  return count;
}

// run: moved 0 => undefined use-after-free by address
// run: moved 1 => 1
// leaks: 64 in 1 at origin
int moved(int mended) {
  char *old = malloc(4);
  char *new = realloc(old, 64);     // <origin>
  return *(mended ? new : old) = 1; // <use>
}

// run: escaped 0 => undefined use-after-return by address
// run: escaped 1 => 7
static int *address_of_seven(int mended) {
  static int lasting = 7;
  int passing = 7; // <origin>
  int *address = mended ? &lasting : &passing;
  return address;
}
int escaped(int mended) {
  return *address_of_seven(mended); // <use>
}

// Another call's variable is at the same address by then.
// run: frame_reused 0 => undefined use-after-return by address
// run: frame_reused 1 => 1
static int *remembered;
static int visit(int is_first, int mended) {
  int mine = 1; // <origin>
  if (is_first || mended) remembered = &mine;
  return *remembered; // <use>
}
int frame_reused(int mended) { return visit(1, mended) * visit(0, mended); }

// run: out_of_scope 0 => undefined use-after-return by address
// run: out_of_scope 1 => 2
int out_of_scope(int mended) {
  int outer = 2, *address = &outer;
  {
    int inner = 3; // <origin>
    if (!mended) address = &inner;
  }
  return *address; // <use>
}

// run: scope_in_a_loop => 6
int scope_in_a_loop(void) {
  int sum = 0;
  for (int i = 1; i <= 3; i++) {
    int cells[2] = {i, 0}, *first = cells;
    sum += *first;
  }
  return sum;
}

// run: variable_length_ended 0 => undefined use-after-return
// run: variable_length_ended 1 => 2
int variable_length_ended(int mended) {
  int outer = 2, *address = &outer;
  {
    int cells[outer]; // <origin>
    cells[0] = 3;
    if (!mended) address = cells;
  }
  return *address; // <use>
}

// run: free_twice 0 => undefined bad-free by address
// run: free_twice 1 => void
// leaks: nothing
void free_twice(int mended) {
  char *bytes = malloc(4);
  free(bytes); // <origin>
  if (mended) bytes = NULL;
  free(bytes); // <use>
}

// run: free_middle 1 => undefined bad-free by address
// run: free_middle 0 => void
void free_middle(int at) {
  char *bytes = malloc(4); // <origin>
  free(bytes + at);        // <use>
}

// run: free_local 0 => undefined bad-free by address
// run: free_local 1 => void
void free_local(int mended) {
  char bytes[4];                    // <origin>
  free(mended ? malloc(4) : bytes); // <use>
}

// run: free_global 0 => undefined bad-free by address
// run: free_global 1 => void
char pool[4]; // <origin>
void free_global(int mended) {
  free(mended ? malloc(4) : pool); // <use>
}

// run: realloc_freed 0 => undefined bad-free by address
// run: realloc_freed 1 => void
void realloc_freed(int mended) {
  char *bytes = malloc(4);
  if (!mended) free(bytes); // <origin>
  free(realloc(bytes, 8));  // <use>
}

// run: leak 0 => 0
// leaks: 30 in 3 at loop, 6 in 1 at copy
// run: leak 1 => exit 2
// leaks: 30 in 3 at loop, 6 in 1 at copy
int leak(int exits) {
  strdup("hello");                        // <copy>
  for (int i = 0; i < 3; i++) malloc(10); // <loop>
  free(malloc(100));
  if (exits) exit(2);
  return 0;
}
