// ChaCha20's block function. The key, the nonce and the block are words, in place of their
// little-endian bytes.
// bug: x[c], 7) => x[c], 9)
// bug: 2, 7, 8, 13 => 2, 7, 9, 13
#include <stdint.h>
#include <string.h>

static inline uint32_t rotl32(uint32_t x, int n) {
  return x << n | x >> (32 - n);
}

static void quarter_round(uint32_t *x, int a, int b, int c, int d) {
  x[a] += x[b];
  x[d] = rotl32(x[d] ^ x[a], 16);
  x[c] += x[d];
  x[b] = rotl32(x[b] ^ x[c], 12);
  x[a] += x[b];
  x[d] = rotl32(x[d] ^ x[a], 8);
  x[c] += x[d];
  x[b] = rotl32(x[b] ^ x[c], 7);
}

void chacha20_block(uint32_t out[16], const uint32_t key[8], uint32_t counter,
                    const uint32_t nonce[3]) {
  uint32_t in[16], x[16];
  in[0] = 0x61707865;
  in[1] = 0x3320646e;
  in[2] = 0x79622d32;
  in[3] = 0x6b206574;
  memcpy(in + 4, key, 8 * sizeof *key);
  in[12] = counter;
  memcpy(in + 13, nonce, 3 * sizeof *nonce);
  memcpy(x, in, sizeof x);
  for (int i = 0; i < 10; i++) {
    quarter_round(x, 0, 4, 8, 12);
    quarter_round(x, 1, 5, 9, 13);
    quarter_round(x, 2, 6, 10, 14);
    quarter_round(x, 3, 7, 11, 15);
    quarter_round(x, 0, 5, 10, 15);
    quarter_round(x, 1, 6, 11, 12);
    quarter_round(x, 2, 7, 8, 13);
    quarter_round(x, 3, 4, 9, 14);
  }
  for (int i = 0; i < 16; i++)
    out[i] = x[i] + in[i];
}
