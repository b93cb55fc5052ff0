// Mutable globals and constant tables.
#include <stdbool.h>
#include <stdint.h>
#include <string.h>

#define BUCKETS 8

uint32_t seed = 1;
unsigned histogram[BUCKETS];
static int parent[BUCKETS];

struct {
  unsigned count;
  int largest;
  long total;
} statistics;

static const short days_before[12] = {0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334};

static const struct {
  int from;
  char letter;
} grades[] = {{90, 'A'}, {80, 'B'}, {70, 'C'}, {60, 'D'}};

unsigned next_ticket(void) {
  static unsigned ticket = 100;
  return ticket++;
}

uint32_t next_random(void) {
  seed = seed * 1664525u + 1013904223u;
  return seed >> 16;
}

void roll_dice(uint8_t rolls) {
  memset(histogram, 0, sizeof(histogram));
  while (rolls-- > 0)
    histogram[next_random() % BUCKETS]++;
}

void record_sample(int sample) {
  if (statistics.count == 0 || sample > statistics.largest)
    statistics.largest = sample;
  statistics.total += sample;
  statistics.count++;
}

static int find_root(int x) {
  while (parent[x] != x)
    x = parent[x];
  return x;
}

bool join_sets(int a, int b) {
  a = find_root(a);
  b = find_root(b);
  if (a == b)
    return false;
  parent[a] = b;
  return true;
}

int day_of_year(int month, int day, bool leap) {
  return days_before[month - 1] + day + (leap && month > 2);
}

char grade_of(int score) {
  for (unsigned i = 0; i < sizeof grades / sizeof grades[0]; i++)
    if (score >= grades[i].from)
      return grades[i].letter;
  return 'F';
}

int coins_needed(int cents) {
  int coins[] = {50, 20, 10, 5, 2, 1};
  int needed = 0;
  for (int i = 0; i < 6 && cents > 0; i++) {
    needed += cents / coins[i];
    cents %= coins[i];
  }
  return needed;
}
