/* The number of words in a string. */
int words(const char *text) {
  int count = 0, in_word = 0;
  for (; *text; text++) {
    int letter = *text != ' ';
    count += letter && !in_word;
    in_word = letter;
  }
  return count;
}
