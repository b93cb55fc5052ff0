// Makes one call, as a tape of numbers describes it. driver.rs writes the tapes and the two tables.
#include <stdio.h>
#include <stdlib.h>

enum { MOST = 32, FILLER = 0xaa };

union argument {
  long integer;
  char *pointer;
};

extern long (*const driver_stubs[])(union argument *);
extern char *const driver_globals[];

static char *objects[MOST];
static long sizes[MOST], object_count;

long driver_call(const long *tape) {
  long function = *tape++, global_count = *tape++;
  object_count = *tape++;
  for (long i = 0; i < object_count; i++) {
    long size = sizes[i] = *tape++;
    char *fresh = malloc(size);
    for (long k = 0; k < size; k++, tape++) {
      if (*tape >= 0)
        fresh[k] = *tape;
#ifdef NATIVE
      else
        fresh[k] = FILLER;
#endif
    }
    // Copying unset bytes makes a global's unset too.
    objects[i] = i < global_count ? __builtin_memcpy(driver_globals[i], fresh, size) : fresh;
  }
  union argument arguments[MOST];
  for (long i = 0, count = *tape++; i < count; i++, tape += 2) {
    if (tape[0] < 0)
      arguments[i].integer = tape[1];
    else
      arguments[i].pointer = objects[tape[0]] + tape[1];
  }
  return driver_stubs[function](arguments);
}

#ifdef NATIVE
// For each tape and its length, prints a line: the result, and each object's address and bytes.
int main(void) {
  for (long length; scanf("%ld", &length) == 1; puts("")) {
    long tape[length];
    for (long i = 0; i < length; i++)
      scanf("%ld", &tape[i]);
    printf("%ld", driver_call(tape));
    for (long i = 0; i < object_count; i++) {
      printf(" %ld", (long)objects[i]);
      for (long k = 0; k < sizes[i]; k++)
        printf(" %d", (unsigned char)objects[i][k]);
    }
  }
}
#endif
