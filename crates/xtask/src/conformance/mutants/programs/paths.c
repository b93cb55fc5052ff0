// Shortest paths in a graph, and in a grid.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct edge {
  int from, to, length;
};

static int *distances(const struct edge *edges, int count, int nodes) {
  int *distance = malloc(nodes * sizeof *distance);
  for (int i = 0; i < nodes; i++)
    distance[i] = 1000000;
  distance[0] = 0;
  for (int round = 1; round < nodes; round++) {
    for (int i = 0; i < count; i++) {
      const struct edge *edge = &edges[i];
      int through = distance[edge->from] + edge->length;
      if (through < distance[edge->to]) distance[edge->to] = through;
    }
  }
  return distance;
}

static int escape(const char *maze, int side) {
  int queue[side * side];
  int *steps = calloc(side * side, sizeof *steps);
  const int across[4] = {1, 0, -1, 0};
  const int down[4] = {0, 1, 0, -1};
  int head = 0;
  int tail = 0;
  queue[tail++] = 0;
  steps[0] = 1;
  while (head < tail) {
    int at = queue[head++];
    for (int way = 0; way < 4; way++) {
      int x = at % side + across[way];
      int y = at / side + down[way];
      if (x < 0 || x >= side) continue;
      if (y < 0 || y >= side) continue;
      if (maze[y * side + x] == '#' || steps[y * side + x]) continue;
      steps[y * side + x] = steps[at] + 1;
      queue[tail++] = y * side + x;
    }
  }
  int last = steps[side * side - 1];
  free(steps);
  return last;
}

int main(void) {
  struct edge edges[6] = {{3, 4, 2}, {2, 3, 1}, {1, 3, 9}, {1, 2, 3}, {0, 2, 8}, {0, 1, 4}};
  int *distance = distances(edges, 6, 5);
  for (int i = 0; i < 5; i++)
    printf("%d ", distance[i]);
  free(distance);
  printf("%d\n", escape("..#.#......#.#..", 4));
  return 0;
}
