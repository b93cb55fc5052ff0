/* Bytes and strings. */

void *memcpy(void *to, void *from, size count) { return __builtin_memcpy(to, from, count); }
void *memmove(void *to, void *from, size count) { return __builtin_memmove(to, from, count); }
void *mempcpy(char *to, void *from, size count) { return (char *)__builtin_memcpy(to, from, count) + count; }
void *memset(void *to, int byte, size count) { return __builtin_memset(to, byte, count); }
void bzero(void *to, size count) { __builtin_memset(to, 0, count); }

int memcmp(unsigned char *a, unsigned char *b, size count) {
  for (size i = 0; i < count; i++)
    if (a[i] != b[i]) return a[i] - b[i];
  return 0;
}

int bcmp(void *a, void *b, size count) { return memcmp(a, b, count); }

void *memchr(char *bytes, int wanted, size count) {
  for (size i = 0; i < count; i++)
    if (bytes[i] == (char)wanted) return bytes + i;
  return 0;
}

size strlen(char *text) {
  size length = 0;
  while (text[length]) length++;
  return length;
}

size strnlen(char *text, size most) {
  size length = 0;
  while (length < most && text[length]) length++;
  return length;
}

int strncmp(unsigned char *a, unsigned char *b, size count) {
  for (size i = 0; i < count; i++)
    if (a[i] != b[i] || !a[i]) return a[i] - b[i];
  return 0;
}

int strcmp(unsigned char *a, unsigned char *b) {
  size i = 0;
  while (a[i] && a[i] == b[i]) i++;
  return a[i] - b[i];
}

char *strcpy(char *to, char *from) { return __builtin_memcpy(to, from, strlen(from) + 1); }
char *stpcpy(char *to, char *from) { return to + strlen(strcpy(to, from)); }

char *strncpy(char *to, char *from, size count) {
  size length = strnlen(from, count);
  __builtin_memset(to + length, 0, count - length);
  return __builtin_memcpy(to, from, length);
}

char *strcat(char *to, char *from) {
  strcpy(to + strlen(to), from);
  return to;
}

char *strncat(char *to, char *from, size most) {
  char *end = to + strlen(to);
  size length = strnlen(from, most);
  __builtin_memcpy(end, from, length);
  end[length] = 0;
  return to;
}

char *strchr(char *text, int wanted) {
  for (; *text != (char)wanted; text++)
    if (!*text) return 0;
  return text;
}

char *strrchr(char *text, int wanted) {
  for (size i = strlen(text) + 1; i > 0; i--)
    if (text[i - 1] == (char)wanted) return text + i - 1;
  return 0;
}

char *strstr(char *text, char *wanted) {
  size length = strlen(wanted);
  for (; strncmp((void *)text, (void *)wanted, length); text++)
    if (!*text) return 0;
  return text;
}

size strspn(char *text, char *accepted) {
  size length = 0;
  while (text[length] && strchr(accepted, text[length])) length++;
  return length;
}

size strcspn(char *text, char *rejected) {
  size length = 0;
  while (!strchr(rejected, text[length])) length++;
  return length;
}

char *strpbrk(char *text, char *wanted) {
  text += strcspn(text, wanted);
  return *text ? text : 0;
}

char *strtok_r(char *text, char *separators, char **rest) {
  if (!text) text = *rest;
  text += strspn(text, separators);
  char *end = text + strcspn(text, separators);
  *rest = *end ? end + 1 : end;
  if (end == text) return 0;
  if (*end) *end = 0;
  return text;
}

char *libc_rest_of_tokens;

char *strtok(char *text, char *separators) { return strtok_r(text, separators, &libc_rest_of_tokens); }
