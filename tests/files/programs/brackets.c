// A loop with several exits.
// run: first_mismatch "a(b[c]{d})" => -1
// run: first_mismatch "(]" => 1
// run: first_mismatch "())" => 2
// run: first_mismatch "((" => 2
// run: first_mismatch "((((((((()))))))))" => -2
int first_mismatch(const char *text) {
  char expected[8];
  int depth = 0, at = 0;
  for (; text[at]; at++) {
    char c = text[at];
    if (c == '(' || c == '[' || c == '{') {
      if (depth == 8) return -2;
      expected[depth++] = c == '(' ? ')' : c + 2;
    } else if (c == ')' || c == ']' || c == '}') {
      if (depth == 0 || expected[--depth] != c) return at;
    }
  }
  return depth ? at : -1;
}
