// ACL2 has a function called length already.
// compile: clang-22 -O1 -fno-builtin
// run: length "" => 0
// run: length "functional" => 10
unsigned long length(const char *text) {
  const char *end = text;
  while (*end) end++;
  return end - text;
}
