// Bit tricks and encodings.
#include <assert.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

int count_ones(unsigned long x) {
  int n;
  for (n = 0; x != 0; n++)
    x &= x - 1;
  return n;
}

bool is_power_of_two(unsigned x) {
  return x && !(x & (x - 1));
}

uint32_t round_up_to_power(uint32_t x) {
  x--;
  x |= x >> 1;
  x |= x >> 2;
  x |= x >> 4;
  x |= x >> 8;
  x |= x >> 16;
  return x + 1;
}

int floor_log2(uint32_t x) {
  int log = 0;
  if (x >= 1u << 16) {
    x >>= 16;
    log += 16;
  }
  if (x >= 1u << 8) {
    x >>= 8;
    log += 8;
  }
  if (x >= 1u << 4) {
    x >>= 4;
    log += 4;
  }
  if (x >= 1u << 2) {
    x >>= 2;
    log += 2;
  }
  if (x >= 2)
    log += 1;
  return log;
}

uint8_t reverse_byte(uint8_t b) {
  uint8_t r = 0;
  for (uint8_t i = 0; i < 8; i++) {
    r = (r << 1) | (b & 1);
    b >>= 1;
  }
  return r;
}

unsigned ones_by_table(uint16_t x) {
  static const uint8_t ones[16] = {0, 1, 1, 2, 1, 2, 2, 3, 1, 2, 2, 3, 2, 3, 3, 4};
  return ones[x & 15] + ones[x >> 4 & 15] + ones[x >> 8 & 15] + ones[x >> 12];
}

uint64_t zigzag(int64_t n) {
  return ((uint64_t)n << 1) ^ (uint64_t)(n >> 63);
}

uint32_t bit_field(uint32_t word, int start, int width) {
  assert(start >= 0 && width > 0 && width <= 32 - start);
  return (word >> start) & (~0u >> (32 - width));
}

void put_bit(uint64_t *set, size_t index, bool on) {
  uint64_t mask = UINT64_C(1) << (index % 64);
  if (on)
    set[index / 64] |= mask;
  else
    set[index / 64] &= ~mask;
}

size_t write_varint(uint8_t *out, uint64_t value) {
  uint8_t *p = out;
  while (value >= 0x80) {
    *p++ = (uint8_t)(value | 0x80);
    value >>= 7;
  }
  *p++ = (uint8_t)value;
  return (size_t)(p - out);
}
