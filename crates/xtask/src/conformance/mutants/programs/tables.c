// Edit distance and a knapsack, by dynamic programming.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int least(int a, int b) { return a < b ? a : b; }

static int edit_distance(const char *from, const char *to) {
  int width = strlen(to) + 1;
  int *above = malloc(width * sizeof *above);
  int *row = malloc(width * sizeof *row);
  for (int j = 0; j < width; j++)
    above[j] = j;
  for (int i = 0; from[i]; i++) {
    row[0] = i + 1;
    for (int j = 1; j < width; j++) {
      int change = above[j - 1] + (from[i] != to[j - 1]);
      row[j] = least(change, least(above[j], row[j - 1]) + 1);
    }
    int *spare = above;
    above = row;
    row = spare;
  }
  int distance = above[width - 1];
  free(above);
  free(row);
  return distance;
}

static int *knapsack(void) {
  static int best[5][11];
  const int weights[4] = {5, 4, 6, 3};
  const int worths[4] = {10, 40, 30, 50};
  for (int i = 1; i < 5; i++) {
    for (int room = 0; room < 11; room++) {
      best[i][room] = best[i - 1][room];
      if (room < weights[i - 1]) continue;
      int taken = best[i - 1][room - weights[i - 1]] + worths[i - 1];
      if (taken > best[i][room]) best[i][room] = taken;
    }
  }
  return best[4];
}

int main(void) {
  int *best = knapsack();
  printf("%d %d\n", edit_distance("kitten", "sitting"), best[10]);
  return 0;
}
