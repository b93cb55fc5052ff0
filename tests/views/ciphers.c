// Ciphers, hashes and checksums.
#include <stddef.h>
#include <stdint.h>
#include <string.h>

void caesar(char *text, unsigned shift) {
  for (char *p = text; *p; ++p) {
    if (*p >= 'a' && *p <= 'z')
      *p = 'a' + (*p - 'a' + shift % 26) % 26;
    else if (*p >= 'A' && *p <= 'Z')
      *p = 'A' + (*p - 'A' + shift % 26) % 26;
  }
}

void xor_with_key(uint8_t *data, size_t len, const uint8_t *key, size_t key_len) {
  for (size_t i = 0; i < len; i++)
    data[i] ^= key[i % key_len];
}

uint32_t fnv1a(const char *s) {
  uint32_t hash = 2166136261u;
  while (*s) {
    hash ^= (uint8_t)*s++;
    hash *= 16777619u;
  }
  return hash;
}

uint32_t crc32(const uint8_t *data, size_t len) {
  uint32_t crc = 0xffffffff;
  while (len--) {
    crc ^= *data++;
    for (int k = 0; k < 8; k++)
      crc = crc & 1 ? (crc >> 1) ^ 0xedb88320 : crc >> 1;
  }
  return ~crc;
}

uint32_t checksum_words(const uint8_t *p, size_t len) {
  uint32_t total = 0;
  for (; len >= 4; len -= 4, p += 4)
    total += p[0] | p[1] << 8 | p[2] << 16 | (uint32_t)p[3] << 24;
  switch (len) {
  case 3:
    total += p[2] << 16;
    // fall through
  case 2:
    total += p[1] << 8;
    // fall through
  case 1:
    total += p[0];
  }
  return total;
}

void tea_encrypt(uint32_t block[2], const uint32_t key[4]) {
  uint32_t left = block[0];
  uint32_t right = block[1];
  uint32_t total = 0;
  for (int round = 0; round < 32; round++) {
    total += 0x9e3779b9;
    left += ((right << 4) + key[0]) ^ (right + total) ^ ((right >> 5) + key[1]);
    right += ((left << 4) + key[2]) ^ (left + total) ^ ((left >> 5) + key[3]);
  }
  block[0] = left;
  block[1] = right;
}

void rc4_schedule(uint8_t state[256], const uint8_t *key, int key_len) {
  uint8_t j = 0;
  for (int i = 0; i < 256; i++)
    state[i] = i;
  for (int i = 0; i < 256; i++) {
    uint8_t t = state[i];
    j += t + key[i % key_len];
    state[i] = state[j];
    state[j] = t;
  }
}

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

void chacha20_block(uint32_t out[16], const uint32_t in[16]) {
  uint32_t x[16];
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
