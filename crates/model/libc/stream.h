/* The two standard output streams. glibc's headers turn `putchar` into `putc` on `stdout`.
   The state records only `stdout`, so what goes to `stderr` is dropped. */

char libc_streams[2];
void *stdout = libc_streams, *stderr = libc_streams + 1;

int libc_is_recorded(char *stream) {
  if (stream != libc_streams && stream != libc_streams + 1) model_bad_stream();
  return stream == libc_streams;
}

int fputc(int byte, void *stream) { return libc_is_recorded(stream) ? putchar(byte) : byte & 255; }
int putc(int byte, void *stream) { return fputc(byte, stream); }
int fflush(void *stream) { return 0; }

size fwrite(char *bytes, size each, size count, void *stream) {
  if (libc_is_recorded(stream))
    for (size i = 0; i < each * count; i++) model_output(bytes[i]);
  return each ? count : 0;
}

int fputs(char *text, void *stream) {
  fwrite(text, 1, strlen(text), stream);
  return 1;
}

int fprintf(void *stream, char *format, ...) {
  return libc_format(!libc_is_recorded(stream), 0, 0, format, OTHER_ARGUMENTS);
}

int vfprintf(void *stream, char *format, void *list) {
  return libc_format(!libc_is_recorded(stream), 0, 0, format, model_list_in_parameter(&list));
}
