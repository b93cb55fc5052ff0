/* This has a bug. Press Run to find it. */
#include <stdlib.h>

int last_score(void) {
  int *scores = malloc(3 * sizeof(int));
  for (int i = 0; i < 3; i++)
    scores[i] = 10 * i;
  int *last = &scores[2];
  free(scores);
  return *last;
}
