/* Before the entry, and after `main` or `exit`. A hyphen keeps a name apart from all of the input's. */

void start_up(void) __asm__("start-up");
void start_up(void) { model_constructors(); }

/* The functions that are registered for the end, newest first. They lie on the heap, but do not
   come from `malloc`, which may be the program's own. */
enum { OLDER, FUNCTION, ARGUMENT, ENTRY_BYTES = 32 };
size *libc_registered;

int libc_register(void (*function)(void *), void *argument) {
  size *entry = (size *)model_heap();
  if ((size)entry > model_heap_end() - ENTRY_BYTES) return -1;
  model_set_heap((size)entry + ENTRY_BYTES);
  entry[OLDER] = (size)libc_registered, entry[FUNCTION] = (size)function, entry[ARGUMENT] = (size)argument;
  libc_registered = entry;
  return 0;
}

void libc_call(void *function) { ((void (*)(void))function)(); }
int atexit(void *function) { return libc_register(libc_call, function); }
int __cxa_atexit(void *function, void *object, void *module) { return libc_register(function, object); }

void libc_run_registered(void) {
  for (size *entry; (entry = libc_registered);) {
    libc_registered = (size *)entry[OLDER];
    ((void (*)(void *))entry[FUNCTION])((void *)entry[ARGUMENT]);
  }
}

/* As in glibc, an `exit` within a destructor skips the rest of them. */
char libc_destructors_began;

size shut_down(void) __asm__("shut-down");
size shut_down(void) {
  size result = model_result();
  model_registered();
  if (!libc_destructors_began) {
    libc_destructors_began = 1;
    model_destructors();
    model_registered();
  }
  return result;
}
