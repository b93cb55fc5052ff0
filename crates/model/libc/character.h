/* Characters in the "C" locale. */

#define WITHIN(c, first, count) ((unsigned)(c) - (first) < (count))
#define DIGIT(c) WITHIN(c, '0', 10)
#define LOWER(c) WITHIN(c, 'a', 26)
#define UPPER(c) WITHIN(c, 'A', 26)
#define ALPHA(c) WITHIN((c) | 32, 'a', 26)
#define ALNUM(c) (ALPHA(c) | DIGIT(c))
#define XDIGIT(c) (DIGIT(c) | WITHIN((c) | 32, 'a', 6))
#define PRINT(c) WITHIN(c, ' ', 95)
#define GRAPH(c) WITHIN(c, '!', 94)
#define PUNCT(c) (GRAPH(c) & !ALNUM(c))
#define BLANK(c) (((c) == ' ') | ((c) == '\t'))
#define WHITE(c) (((c) == ' ') | WITHIN(c, '\t', 5))
#define CONTROL(c) (WITHIN(c, 0, 32) | ((c) == 127))
#define TO_LOWER(c) ((c) + 32 * UPPER(c))
#define TO_UPPER(c) ((c) - 32 * LOWER(c))

int isdigit(int c) { return DIGIT(c); }
int isxdigit(int c) { return XDIGIT(c); }
int islower(int c) { return LOWER(c); }
int isupper(int c) { return UPPER(c); }
int isalpha(int c) { return ALPHA(c); }
int isalnum(int c) { return ALNUM(c); }
int isprint(int c) { return PRINT(c); }
int ispunct(int c) { return PUNCT(c); }
int isspace(int c) { return WHITE(c); }
int tolower(int c) { return TO_LOWER(c); }
int toupper(int c) { return TO_UPPER(c); }

/* glibc's headers turn those calls into look-ups in tables that run from -128 to 255. A class has
   16 bits, whose two bytes are the same in either byte order. */
#define CLASS(c)                                                                                   \
  BLANK(c) | CONTROL(c) << 1 | PUNCT(c) << 2 | ALNUM(c) << 3,                                      \
      UPPER(c) | LOWER(c) << 1 | ALPHA(c) << 2 | DIGIT(c) << 3 | XDIGIT(c) << 4 | WHITE(c) << 5 |  \
          PRINT(c) << 6 | GRAPH(c) << 7
#define EACH_4(f, c) f(c), f(c + 1), f(c + 2), f(c + 3)
#define EACH_16(f, c) EACH_4(f, c), EACH_4(f, c + 4), EACH_4(f, c + 8), EACH_4(f, c + 12)
#define EACH_64(f, c) EACH_16(f, c), EACH_16(f, c + 16), EACH_16(f, c + 32), EACH_16(f, c + 48)
#define TABLE(f) \
  {EACH_64(f, -128), EACH_64(f, -64), EACH_64(f, 0), EACH_64(f, 64), EACH_64(f, 128), EACH_64(f, 192)}
/* A negative `char` other than EOF stands for its byte. */
#define AS_BYTE(c) ((c) + 256 * ((c) < -1))
#define LOWER_ENTRY(c) TO_LOWER(AS_BYTE(c))
#define UPPER_ENTRY(c) TO_UPPER(AS_BYTE(c))

_Alignas(2) unsigned char libc_classes[] = TABLE(CLASS);
int libc_lower_cases[] = TABLE(LOWER_ENTRY), libc_upper_cases[] = TABLE(UPPER_ENTRY);
void *libc_class = libc_classes + 256, *libc_lower = libc_lower_cases + 128, *libc_upper = libc_upper_cases + 128;

void *__ctype_b_loc(void) { return &libc_class; }
void *__ctype_tolower_loc(void) { return &libc_lower; }
void *__ctype_toupper_loc(void) { return &libc_upper; }
