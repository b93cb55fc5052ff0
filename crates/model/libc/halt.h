/* Ways to stop. */

void exit(int status) { model_shut_down(), model_exit(status); }
void _exit(int status) { model_exit(status); }
void _Exit(int status) { model_exit(status); }
void abort(void) { model_abort(); }

/* What `assert` calls in glibc and musl, on macOS, and on Windows. */
void __assert_fail(char *test, char *file, int line, char *function) { model_failed_assertion(); }
void __assert_rtn(char *function, char *file, int line, char *test) { model_failed_assertion(); }
void _assert(char *test, char *file, int line) { model_failed_assertion(); }

void __cxa_throw(void *exception, void *type, void *destructor) { model_unwind(); }
void __cxa_rethrow(void) { model_unwind(); }
void _Unwind_Resume(void *exception) { model_unwind(); }
void _Unwind_RaiseException(void *exception) { model_unwind(); }
