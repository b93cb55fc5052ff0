// run: power 2 1000000006 1000000007 => 1
// run: power 0x123456789abcdef 0xfedcba987654321 0xffffffffffffffc5 => 10365780013628165428
typedef unsigned long word;

word power(word base, word exponent, word modulus) {
  word result = 1;
  for (; exponent; exponent >>= 1) {
    if (exponent & 1) result = (unsigned __int128)result * base % modulus;
    base = (unsigned __int128)base * base % modulus;
  }
  return result;
}
