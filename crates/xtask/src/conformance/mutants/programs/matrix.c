// Powers of a matrix whose rows are on the heap.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static long **make(int size) {
  long **rows = malloc(size * sizeof *rows);
  for (int i = 0; i < size; i++)
    rows[i] = calloc(size, sizeof **rows);
  return rows;
}

static void drop(long **rows, int size) {
  for (int i = 0; i < size; i++)
    free(rows[i]);
  free(rows);
}

static long **product(long **a, long **b, int size) {
  long **c = make(size);
  for (int i = 0; i < size; i++) {
    for (int j = 0; j < size; j++) {
      long sum = 0;
      for (int k = 0; k < size; k++)
        sum = (sum + a[i][k] * b[k][j]) % 1000000007;
      c[i][j] = sum;
    }
  }
  return c;
}

int main(void) {
  const int steps[3][3] = {{1, 1, 1}, {1, 0, 0}, {0, 1, 0}};
  long **power = make(3);
  for (int i = 0; i < 3; i++)
    for (int j = 0; j < 3; j++)
      if (steps[i][j]) power[i][j] = 1;
  for (int round = 0; round < 7; round++) {
    long **square = product(power, power, 3);
    drop(power, 3);
    power = square;
  }
  printf("%ld %ld\n", power[0][0], power[2][2]);
  drop(power, 3);
  return 0;
}
