// One block of SHA-256 with its 64 rounds unrolled: a basic block of thousands of instructions.
// The digest of "abc" is the example of FIPS 180.
// run: digest_part "abc" 0 => 0xba7816bf8f01cfea
// run: digest_part "abc" 1 => 0x414140de5dae2223
// run: digest_part "abc" 2 => 0xb00361a396177a9c
// run: digest_part "abc" 3 => 0xb410ff61f20015ad
typedef unsigned word;

static const word K[64] = {
  0x428a2f98, 0x71374491, 0xb5c0fbcf, 0xe9b5dba5, 0x3956c25b, 0x59f111f1, 0x923f82a4, 0xab1c5ed5,
  0xd807aa98, 0x12835b01, 0x243185be, 0x550c7dc3, 0x72be5d74, 0x80deb1fe, 0x9bdc06a7, 0xc19bf174,
  0xe49b69c1, 0xefbe4786, 0x0fc19dc6, 0x240ca1cc, 0x2de92c6f, 0x4a7484aa, 0x5cb0a9dc, 0x76f988da,
  0x983e5152, 0xa831c66d, 0xb00327c8, 0xbf597fc7, 0xc6e00bf3, 0xd5a79147, 0x06ca6351, 0x14292967,
  0x27b70a85, 0x2e1b2138, 0x4d2c6dfc, 0x53380d13, 0x650a7354, 0x766a0abb, 0x81c2c92e, 0x92722c85,
  0xa2bfe8a1, 0xa81a664b, 0xc24b8b70, 0xc76c51a3, 0xd192e819, 0xd6990624, 0xf40e3585, 0x106aa070,
  0x19a4c116, 0x1e376c08, 0x2748774c, 0x34b0bcb5, 0x391c0cb3, 0x4ed8aa4a, 0x5b9cca4f, 0x682e6ff3,
  0x748f82ee, 0x78a5636f, 0x84c87814, 0x8cc70208, 0x90befffa, 0xa4506ceb, 0xbef9a3f7, 0xc67178f2,
};

#define ROTATE(x, n) ((x) >> (n) | (x) << (32 - (n)))
#define W(i) w[(i) & 15]
#define ROUND(i, a, b, c, d, e, f, g, h)                                          \
  if (i >= 16)                                                                    \
    W(i) += (ROTATE(W(i + 1), 7) ^ ROTATE(W(i + 1), 18) ^ W(i + 1) >> 3) +        \
            (ROTATE(W(i + 14), 17) ^ ROTATE(W(i + 14), 19) ^ W(i + 14) >> 10) +   \
            W(i + 9);                                                             \
  h += (ROTATE(e, 6) ^ ROTATE(e, 11) ^ ROTATE(e, 25)) + (e & f ^ ~e & g) + K[i] + W(i); \
  d += h;                                                                         \
  h += (ROTATE(a, 2) ^ ROTATE(a, 13) ^ ROTATE(a, 22)) + (a & b ^ a & c ^ b & c);
#define EIGHT(i)                                                                  \
  ROUND(i, a, b, c, d, e, f, g, h) ROUND(i + 1, h, a, b, c, d, e, f, g)           \
  ROUND(i + 2, g, h, a, b, c, d, e, f) ROUND(i + 3, f, g, h, a, b, c, d, e)       \
  ROUND(i + 4, e, f, g, h, a, b, c, d) ROUND(i + 5, d, e, f, g, h, a, b, c)       \
  ROUND(i + 6, c, d, e, f, g, h, a, b) ROUND(i + 7, b, c, d, e, f, g, h, a)

__attribute__((noinline)) void compress(word *state, const word *block) {
  word w[16];
  __builtin_memcpy(w, block, sizeof w);
  word a = state[0], b = state[1], c = state[2], d = state[3];
  word e = state[4], f = state[5], g = state[6], h = state[7];
  EIGHT(0) EIGHT(8) EIGHT(16) EIGHT(24) EIGHT(32) EIGHT(40) EIGHT(48) EIGHT(56)
  state[0] += a, state[1] += b, state[2] += c, state[3] += d;
  state[4] += e, state[5] += f, state[6] += g, state[7] += h;
}

// The text has at most 55 bytes.
unsigned long digest_part(const unsigned char *text, int part) {
  word state[8] = {0x6a09e667, 0xbb67ae85, 0x3c6ef372, 0xa54ff53a,
                   0x510e527f, 0x9b05688c, 0x1f83d9ab, 0x5be0cd19};
  word block[16] = {0}, size = 0;
  for (; text[size]; size++) block[size / 4] |= (word)text[size] << (24 - size % 4 * 8);
  block[size / 4] |= 0x80u << (24 - size % 4 * 8);
  block[15] = 8 * size;
  compress(state, block);
  return (unsigned long)state[2 * part] << 32 | state[2 * part + 1];
}
