// Strings, by index and by walking pointer, with and without the C library.
#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <string.h>

size_t string_length(const char *s) {
  const char *p = s;
  while (*p)
    p++;
  return p - s;
}

char *string_copy(char *dest, const char *src) {
  char *d = dest;
  while ((*d++ = *src++) != '\0')
    ;
  return dest;
}

int string_compare(const char *a, const char *b) {
  while (*a && *a == *b) {
    a++;
    b++;
  }
  return (unsigned char)*a - (unsigned char)*b;
}

const char *last_occurrence(const char *s, char c) {
  const char *found = NULL;
  for (; *s != '\0'; s++) {
    if (*s == c)
      found = s;
  }
  return found;
}

bool is_palindrome(const char *s) {
  size_t len = strlen(s);
  for (size_t i = 0; i < len / 2; i++) {
    if (s[i] != s[len - 1 - i])
      return false;
  }
  return true;
}

bool ends_with(const char *text, const char *suffix) {
  if (text == NULL || suffix == NULL)
    return false;
  size_t n = strlen(text);
  size_t m = strlen(suffix);
  return m <= n && strcmp(text + n - m, suffix) == 0;
}

void lower_case(char s[]) {
  for (int i = 0; s[i]; i++)
    s[i] = tolower((unsigned char)s[i]);
}

int parse_int(const char *s) {
  int sign = 1;
  int value = 0;
  while (*s == ' ' || *s == '\t')
    s++;
  switch (*s) {
  case '-':
    sign = -1;
    // fall through
  case '+':
    s++;
  }
  while (isdigit((unsigned char)*s))
    value = value * 10 + (*s++ - '0');
  return sign * value;
}

int format_unsigned(unsigned value, char *out) {
  char digits[10];
  int n = 0;
  do {
    digits[n++] = '0' + value % 10;
    value /= 10;
  } while (value > 0);
  for (int i = 0; i < n; i++)
    out[i] = digits[n - 1 - i];
  out[n] = '\0';
  return n;
}

unsigned count_words(const char *text) {
  unsigned words = 0;
  bool in_word = false;
  char c;
  while ((c = *text++)) {
    switch (c) {
    case ' ':
    case '\t':
    case '\n':
      in_word = false;
      break;
    default:
      if (!in_word)
        words++;
      in_word = true;
    }
  }
  return words;
}

void remove_char(char *s, char unwanted) {
  char *write = s;
  for (const char *read = s; *read; read++)
    if (*read != unwanted)
      *write++ = *read;
  *write = 0;
}

void to_hex(const unsigned char *bytes, size_t n, char *out) {
  const char *hex = "0123456789abcdef";
  for (size_t i = 0; i < n; i++) {
    out[2 * i] = hex[bytes[i] >> 4];
    out[2 * i + 1] = hex[bytes[i] & 15];
  }
  out[2 * n] = '\0';
}
