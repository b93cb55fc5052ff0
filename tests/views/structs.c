// Structs: behind a pointer, in an array, holding an array, nested and local.
#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <string.h>

struct point {
  int x;
  int y;
};

struct box {
  struct point low;
  struct point high;
};

typedef struct {
  int items[8];
  int depth;
} Stack;

struct ring {
  uint8_t head;
  uint8_t used;
  uint16_t slots[4];
};

struct account {
  short id;
  bool open;
  long balance;
};

void move_point(struct point *p, int dx, int dy) {
  p->x += dx;
  p->y += dy;
}

bool box_contains(const struct box *b, const struct point *p) {
  return b->low.x <= p->x && p->x < b->high.x && b->low.y <= p->y && p->y < b->high.y;
}

void move_all(struct point *points, size_t n, int dx, int dy) {
  for (size_t i = 0; i < n; i++)
    move_point(&points[i], dx, dy);
}

int distance_walked(const char *moves) {
  struct point at = {0, 0};
  for (; *moves; moves++) {
    switch (*moves) {
    case 'N':
      at.y++;
      break;
    case 'S':
      at.y--;
      break;
    case 'E':
      at.x++;
      break;
    case 'W':
      at.x--;
      break;
    }
  }
  return (at.x < 0 ? -at.x : at.x) + (at.y < 0 ? -at.y : at.y);
}

void stack_clear(Stack *s) {
  memset(s, 0, sizeof *s);
}

bool stack_push(Stack *s, int item) {
  if (s->depth == 8)
    return false;
  s->items[s->depth++] = item;
  return true;
}

int stack_pop(Stack *s) {
  assert(s->depth > 0);
  return s->items[--s->depth];
}

bool is_balanced(const char *text) {
  Stack open;
  open.depth = 0;
  for (int i = 0; text[i] != '\0'; i++) {
    char c = text[i];
    if (c == '(' || c == '[') {
      if (!stack_push(&open, c == '(' ? ')' : ']'))
        return false;
    } else if (c == ')' || c == ']') {
      if (open.depth == 0 || stack_pop(&open) != c)
        return false;
    }
  }
  return open.depth == 0;
}

int ring_take(struct ring *r, uint16_t *out) {
  if (!r->used)
    return -1;
  *out = r->slots[r->head];
  r->head = (r->head + 1) % 4;
  r->used--;
  return 0;
}

struct account *find_account(struct account *accounts, int n, short id) {
  for (struct account *a = accounts; a < accounts + n; a++)
    if (a->open && a->id == id)
      return a;
  return NULL;
}

size_t drop_closed(struct account accounts[], size_t n) {
  size_t kept = 0;
  for (size_t i = 0; i < n; i++) {
    if (accounts[i].open)
      accounts[kept++] = accounts[i];
  }
  return kept;
}
