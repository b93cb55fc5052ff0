// Counts words in a chained hash table.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct entry {
  char *word;
  int count;
  struct entry *next;
};

static struct entry *buckets[7];

static unsigned hash(const char *word) {
  unsigned value = 5381;
  for (size_t i = 0; i < strlen(word); i++)
    value = (value << 5) + value + word[i];
  return value;
}

static void count(const char *word) {
  unsigned at = hash(word) % 7;
  for (struct entry *old = buckets[at]; old; old = old->next) {
    if (strcmp(old->word, word) == 0) {
      old->count++;
      return;
    }
  }
  struct entry *made = calloc(1, sizeof *made);
  made->word = malloc(strlen(word) + 1);
  strcpy(made->word, word);
  made->count += 1;
  made->next = buckets[at];
  buckets[at] = made;
}

int main(void) {
  char text[] = "the quick brown fox jumps over the lazy dog and the quick cat naps";
  for (char *word = strtok(text, " "); word; word = strtok(NULL, " "))
    count(word);
  for (int i = 0; i < 7; i++) {
    while (buckets[i]) {
      struct entry *first = buckets[i];
      printf("%s %d\n", first->word, first->count);
      buckets[i] = first->next;
      free(first->word);
      free(first);
    }
  }
  return 0;
}
