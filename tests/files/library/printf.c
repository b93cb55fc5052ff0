// run: integers -42 => 69
// prints: "-42 4294967254 ffffffd6 FFFFFFD6 37777777726 -42000000000000 214 -42\n"
// run: padding 42 => 42
// prints: "[   42|42   |00042|+42|0x2a|  042|    42]\n"
// run: text "model" => 25
// prints: "model|mod|  model|m|100%\n"
// run: main => 0
// prints: "1 argument\n"
#include <stdio.h>

int integers(int n) {
  return printf("%d %u %x %X %o %ld %hhu %lli\n", n, n, n, n, n, n * 1000000000000, n, 0LL + n);
}

int padding(int n) { return printf("[%5d|%-5d|%05d|%+d|%#x|%5.3d|%*d]\n", n, n, n, n, n, n, 6, n); }

int text(const char *word) { return printf("%s|%.3s|%7s|%c|100%%\n", word, word, word, *word); }

int main(int argc, char **argv) {
  printf("%d argument\n", argc);
  return argv[argc] != NULL || argv[0][0] == 0;
}
