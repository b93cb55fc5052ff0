// A ring of shared messages, with counts of their owners.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct message {
  int owners;
  size_t size;
  char text[];
};

struct ring {
  struct message **slots;
  unsigned first, count, room;
};

static struct message *write_message(const char *text) {
  struct message *message = malloc(sizeof *message + strlen(text));
  message->owners = 1;
  message->size = strlen(text);
  memcpy(message->text, text, message->size);
  return message;
}

static void release(struct message *message) {
  if (--message->owners > 0) return;
  free(message);
}

static struct message *take(struct ring *ring) {
  if (ring->count == 0) return NULL;
  struct message *message = ring->slots[ring->first];
  ring->first = (ring->first + 1) % ring->room;
  ring->count -= 1;
  return message;
}

static void put(struct ring *ring, struct message *message) {
  if (ring->count == ring->room) release(take(ring));
  message->owners += 1;
  ring->slots[(ring->first + ring->count++) % ring->room] = message;
}

static struct ring *open_ring(void) {
  static struct ring ring;
  ring.room = 3;
  ring.slots = malloc(ring.room * sizeof *ring.slots);
  return &ring;
}

int main(void) {
  const char *texts[4] = {"one", "three", "seventeen", "two"};
  struct ring *ring = open_ring();
  for (int i = 0; i < 4; i++) {
    struct message *message = write_message(texts[i]);
    put(ring, message);
    if (i % 2) put(ring, message);
    release(message);
  }
  for (struct message *message; (message = take(ring));) {
    fwrite(message->text, 1, message->size, stdout);
    release(message);
  }
  free(ring->slots);
  return 0;
}
