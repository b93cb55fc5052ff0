/* Output. A sink is an array, so that its layout is the same on every target. */

enum { TO_BUFFER, BUFFER, ROOM, WRITTEN, SINK_SIZE };
enum { LEFT = 1, PLUS = 2, SPACE = 4, ALTERNATE = 8, ZEROS = 16 };

int putchar(int byte) {
  model_output(byte);
  return byte & 255;
}

int puts(char *text) {
  int length = 0;
  while (text[length]) model_output(text[length++]);
  model_output('\n');
  return length + 1;
}

void libc_put(size *sink, int byte) {
  size at = sink[WRITTEN]++;
  if (!sink[TO_BUFFER]) model_output(byte);
  else if (at + 1 < sink[ROOM]) ((char *)sink[BUFFER])[at] = byte;
}

void libc_repeat(size *sink, int byte, int count) {
  while (count-- > 0) libc_put(sink, byte);
}

void libc_put_all(size *sink, char *text, int length) {
  for (int i = 0; i < length; i++) libc_put(sink, text[i]);
}

/* A prefix, then zeros, then the text, padded to the width. */
void libc_field(size *sink, char *prefix, int zeros, char *text, int length, int flags, int width) {
  int prefix_length = strlen(prefix);
  int padding = width - prefix_length - zeros - length;
  libc_repeat(sink, ' ', flags & (LEFT | ZEROS) ? 0 : padding);
  libc_put_all(sink, prefix, prefix_length);
  libc_repeat(sink, '0', (flags & (LEFT | ZEROS)) == ZEROS && padding > 0 ? zeros + padding : zeros);
  libc_put_all(sink, text, length);
  libc_repeat(sink, ' ', flags & LEFT ? padding : 0);
}

char *libc_sign(int negative, int flags) { return negative ? "-" : flags & PLUS ? "+" : flags & SPACE ? " " : ""; }

void libc_integer(size *sink, size value, int bits, int conversion, int flags, int width, int precision) {
  char digits[24], *prefix = "";
  int unused = 64 - bits, first = sizeof digits;
  int base = conversion == 'o' ? 8 : (conversion | 32) == 'x' ? 16 : 10;
  value = value << unused >> unused;
  if (conversion == 'd' || conversion == 'i') {
    long long number = (long long)(value << unused) >> unused;
    prefix = libc_sign(number < 0, flags);
    value = number < 0 ? -(size)number : number;
  }
  if (flags & ALTERNATE && base == 16 && value) prefix = conversion == 'x' ? "0x" : "0X";
  for (; value; value /= base) {
    int digit = value % base;
    digits[--first] = digit + (digit < 10 ? '0' : conversion - ('x' - 'a') - 10);
  }
  int length = sizeof digits - first, zeros = (precision < 0 ? 1 : precision) - length;
  if (zeros <= 0) zeros = flags & ALTERNATE && base == 8;
  libc_field(sink, prefix, zeros, digits + first, length, precision < 0 ? flags : flags & ~ZEROS, width);
}

/* The digits of a double are worked out in full: 309 before the point at most, and 1074 after. */
enum { POINT = 312, DIGITS = POINT + 1076, MOST_PRECISION = 1074 };

/* Writes the exact decimal digits of significand * 2^exponent around digits[POINT]. */
void libc_expand(char *digits, size significand, int exponent) {
  int first = POINT, end = POINT;
  __builtin_memset(digits, 0, DIGITS);
  for (; significand; significand /= 10) digits[--first] = significand % 10;
  while (exponent > 0) {
    int shift = exponent < 32 ? exponent : 32;
    size carry = 0;
    for (int i = POINT - 1; i >= first || carry; i--) {
      carry += (size)digits[i] << shift;
      digits[i] = carry % 10;
      carry /= 10;
      if (i < first) first = i;
    }
    exponent -= shift;
  }
  while (exponent < 0) {
    int shift = -exponent < 32 ? -exponent : 32;
    size rest = 0;
    for (int i = first; i < end || rest; i++) {
      rest = 10 * rest + digits[i];
      digits[i] = rest >> shift;
      rest &= ((size)1 << shift) - 1;
      if (i >= end) end = i + 1;
    }
    exponent += shift;
  }
}

/* Rounds to the digits before `end`, ties to even. */
void libc_round(char *digits, int end) {
  if (end >= DIGITS) return;
  int beyond = digits[end - 1] & 1;
  for (int i = end + 1; i < DIGITS && !beyond; i++) beyond = digits[i];
  int carry = digits[end] > 5 || (digits[end] == 5 && beyond);
  __builtin_memset(digits + end, 0, DIGITS - end);
  for (int i = end - 1; carry; i--) {
    carry = digits[i] == 9;
    digits[i] = carry ? 0 : digits[i] + 1;
  }
}

int libc_leading_digit(char *digits) {
  for (int i = 0; i < DIGITS; i++)
    if (digits[i]) return i;
  return POINT - 1;
}

void libc_float(size *sink, size bits, int conversion, int flags, int width, int precision) {
  char digits[DIGITS], text[DIGITS + 8], *sign = libc_sign(bits >> 63, flags);
  int style = conversion | 32, upper = conversion != style, exponent = bits >> 52 & 2047, length = 0;
  size fraction = bits << 12 >> 12;
  if (exponent == 2047) {
    libc_field(sink, sign, 0, fraction ? upper ? "NAN" : "nan" : upper ? "INF" : "inf", 3, flags & LEFT, width);
    return;
  }
  if (precision < 0) precision = 6;
  if (precision > MOST_PRECISION) model_bad_format();
  if (style == 'g' && precision > 0) precision--;
  libc_expand(digits, exponent ? fraction | (size)1 << 52 : fraction, (exponent ? exponent : 1) - 1075);
  libc_round(digits, (style == 'f' ? POINT : libc_leading_digit(digits) + 1) + precision);

  int first = libc_leading_digit(digits), power = POINT - 1 - first;
  int scientific = style == 'e' || (style == 'g' && (power < -4 || power > precision));
  int point = scientific ? first + 1 : POINT, end = (style == 'f' ? POINT : first + 1) + precision;
  if (style == 'g' && !(flags & ALTERNATE))
    while (end > point && (end > DIGITS || !digits[end - 1])) end--;
  for (int i = first < point ? first : point - 1; i < end; i++) {
    text[length++] = '0' + (i < DIGITS ? digits[i] : 0);
    if (i + 1 == point && (end > point || flags & ALTERNATE)) text[length++] = '.';
  }
  if (scientific) {
    text[length++] = upper ? 'E' : 'e';
    text[length++] = power < 0 ? '-' : '+';
    power = __builtin_abs(power);
    if (power >= 100) text[length++] = '0' + power / 100;
    text[length++] = '0' + power / 10 % 10;
    text[length++] = '0' + power % 10;
  }
  libc_field(sink, sign, 0, text, length, flags, width);
}

/* Reads digits, or `*` and an argument. */
int libc_amount(char **format, void *list) {
  int amount = 0;
  if (**format == '*') return ++*format, model_next_int(list);
  for (; isdigit(**format); ++*format) amount = 10 * amount + **format - '0';
  return amount;
}

/* Reads a length modifier, and gives the width in bits that it stands for. */
int libc_modifier(char **format) {
  char *at = *format;
  if (!*at || !strchr("hljzt", *at)) return 0;
  int twice = at[1] == at[0];
  *format = at + 1 + twice;
  if (*at == 'h') return twice ? 8 : 16;
  if (*at == 'l') return twice ? 64 : model_long_bits();
  return *at == 'j' ? 64 : model_pointer_bits();
}

/* Prints one conversion, and gives the rest of the format. */
char *libc_convert(size *sink, char *format, void *list) {
  char *flag_names = "-+ #0", *flag;
  int flags = 0, precision = -1;
  for (; *format && (flag = strchr(flag_names, *format)); format++) flags |= 1 << (int)(flag - flag_names);
  int width = libc_amount(&format, list);
  if (width < 0) flags |= LEFT, width = -width;
  if (*format == '.') format++, precision = libc_amount(&format, list);
  int bits = libc_modifier(&format), conversion = *format;
  if (!conversion) model_bad_format();

  if (strchr("diouxX", conversion)) {
    size value = bits == 64 ? model_next_long_long(list) : model_next_int(list);
    libc_integer(sink, value, bits ? bits : 32, conversion, flags, width, precision);
  } else if (strchr("eEfFgG", conversion)) {
    double value = model_next_double(list);
    libc_float(sink, __builtin_bit_cast(size, value), conversion, flags, width, precision);
  } else if (conversion == 's' && !bits) {
    char *text = model_next_pointer(list);
    libc_field(sink, "", 0, text, strnlen(text, (unsigned)precision), flags & LEFT, width);
  } else if (conversion == 'c' && !bits) {
    char byte = model_next_int(list);
    libc_field(sink, "", 0, &byte, 1, flags & LEFT, width);
  } else if (conversion == 'p') {
    size address = (size)model_next_pointer(list);
    if (address) libc_integer(sink, address, 64, 'x', flags | ALTERNATE, width, precision);
    else libc_field(sink, "", 0, "(nil)", 5, flags & LEFT, width);
  } else if (conversion == '%') {
    libc_put(sink, '%');
  } else {
    model_bad_format();
  }
  return format + 1;
}

int libc_format(int to_buffer, char *buffer, size room, char *format, void *list) {
  size sink[SINK_SIZE];
  sink[TO_BUFFER] = to_buffer, sink[BUFFER] = (size)buffer, sink[ROOM] = room, sink[WRITTEN] = 0;
  while (*format) {
    if (*format == '%') format = libc_convert(sink, format + 1, list);
    else libc_put(sink, *format++);
  }
  if (room) buffer[sink[WRITTEN] < room ? sink[WRITTEN] : room - 1] = 0;
  return sink[WRITTEN];
}

int printf(char *format, ...) { return libc_format(0, 0, 0, format, OTHER_ARGUMENTS); }
int vprintf(char *format, void *list) { return libc_format(0, 0, 0, format, model_list_in_parameter(&list)); }
int sprintf(char *buffer, char *format, ...) { return libc_format(1, buffer, -1, format, OTHER_ARGUMENTS); }
int vsprintf(char *buffer, char *format, void *list) { return libc_format(1, buffer, -1, format, model_list_in_parameter(&list)); }

int snprintf(char *buffer, size room, char *format, ...) {
  return libc_format(1, buffer, room, format, OTHER_ARGUMENTS);
}

int vsnprintf(char *buffer, size room, char *format, void *list) {
  return libc_format(1, buffer, room, format, model_list_in_parameter(&list));
}
