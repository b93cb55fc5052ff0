/* CRC-32 of a string, a bit at a time. */
unsigned crc32(const unsigned char *text) {
  unsigned crc = ~0u;
  for (; *text; text++) {
    crc ^= *text;
    for (int bit = 0; bit < 8; bit++)
      crc = crc >> 1 ^ (0xedb88320 & -(crc & 1));
  }
  return ~crc;
}
