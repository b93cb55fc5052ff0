/* The heap only grows, so a freed block is never handed out again. Each block follows its size. */

enum { ALIGNMENT = 16 };

void *malloc(size count) {
  size block = model_heap() + ALIGNMENT;
  if (block > model_heap_end() || count > model_heap_end() - block) return 0;
  ((size *)block)[-1] = count;
  model_set_heap(block + ((count + ALIGNMENT - 1) & -(size)ALIGNMENT));
  return (void *)block;
}

void free(void *block) {}

void *calloc(size count, size each) {
  size total;
  if (__builtin_mul_overflow(count, each, &total)) return 0;
  void *block = malloc(total);
  if (block) __builtin_memset(block, 0, total);
  return block;
}

void *realloc(void *old, size count) {
  void *block = malloc(count);
  if (block && old) {
    size held = ((size *)old)[-1];
    __builtin_memcpy(block, old, held < count ? held : count);
  }
  return block;
}

char *strdup(char *text) {
  char *copy = malloc(strlen(text) + 1);
  return copy ? strcpy(copy, text) : 0;
}

void *__cxa_allocate_exception(size count) { return malloc(count); }

/* C++'s `new` and `delete`, for one object and for an array, as the Itanium ABI names them. Each
   calls the one that the standard says, since the program may have replaced that. */
void *_Znwm(size count) {
  void *block = malloc(count);
  if (!block) model_unwind();
  return block;
}

void *_Znam(size count) { return _Znwm(count); }
void _ZdlPv(void *block) { free(block); }
void _ZdaPv(void *block) { _ZdlPv(block); }
void _ZdlPvm(void *block, size count) { _ZdlPv(block); }
void _ZdaPvm(void *block, size count) { _ZdaPv(block); }
