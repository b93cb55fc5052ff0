// run: crc32 "123456789" => 0xcbf43926
// run: crc32 "" => 0
unsigned crc32(const unsigned char *text) {
  unsigned crc = ~0u;
  for (; *text; text++) {
    crc ^= *text;
    for (int bit = 0; bit < 8; bit++) crc = crc & 1 ? crc >> 1 ^ 0xedb88320u : crc >> 1;
  }
  return ~crc;
}
