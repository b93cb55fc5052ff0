// run: parse "  -2041x" => -2041
// run: parse "+77" => 77
// run: parse "none" => 0
long parse(const char *text) {
  long sign = 1, value = 0;
  while (*text == ' ') text++;
  switch (*text) {
  case '-':
    sign = -1;
    // fall through
  case '+':
    text++;
  }
  for (; *text >= '0' && *text <= '9'; text++) value = 10 * value + (*text - '0');
  return sign * value;
}
