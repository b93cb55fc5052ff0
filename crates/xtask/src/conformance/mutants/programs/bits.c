// A sieve in a bit set, packed records, and checksums.
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct date {
  unsigned day : 5, month : 4, year : 12;
  char zone;
};

static struct date date_of(int days) {
  struct date date;
  date.day = days % 31;
  date.month = days / 31 % 12;
  date.year = 1970 + days / 372;
  return date;
}

static unsigned crc(const unsigned char *bytes, int size) {
  static unsigned table[16];
  for (int i = 0; i < 16; i++) {
    unsigned entry = i;
    for (int bit = 0; bit < 4; bit++)
      entry = (entry >> 1) ^ (entry & 1 ? 0xEDB88320 : 0);
    table[i] = entry;
  }
  unsigned value = ~0;
  for (int i = 0; i < size; i++) {
    value = table[(value ^ bytes[i]) & 15] ^ (value >> 4);
    value = table[(value ^ bytes[i] >> 4) & 15] ^ (value >> 4);
  }
  return value;
}

static unsigned rotate(unsigned value, int by) {
  if (by == 0) return value;
  return value << by | value >> (32 - by);
}

int main(void) {
  unsigned char *composite = calloc(32, 1);
  int primes = 0;
  for (int p = 2; p < 256; p++) {
    if (composite[p >> 3] >> (p & 7) & 1) continue;
    primes++;
    for (int k = p * p; k < 256; k += p)
      composite[k / 8] |= 1 << k % 8;
  }
  unsigned mixed = crc(composite, 32);
  for (int by = 0; by < 32; by++)
    mixed = rotate(mixed, by) * 31 + primes;
  free(composite);
  struct date date = date_of(mixed % 20000);
  struct date copy = date;
  printf("%d %u %d-%d-%d\n", primes, mixed, copy.year, copy.month, copy.day);
  return 0;
}
