// Adds two numbers of n limbs, least significant first, and returns the carry.
// bug: (uint64_t)a[i] => a[i]
// bug: t >> 32 => t >> 33
#include <stddef.h>
#include <stdint.h>

uint32_t add_limbs(uint32_t *out, const uint32_t *a, const uint32_t *b, size_t n) {
  uint64_t carry = 0;
  for (size_t i = 0; i < n; i++) {
    uint64_t t = (uint64_t)a[i] + b[i] + carry;
    out[i] = (uint32_t)t;
    carry = t >> 32;
  }
  return (uint32_t)carry;
}
