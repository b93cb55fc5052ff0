/* The C library that models are linked with. After a change: ./compile.sh > libc.ll
   Nothing here may depend on the width of a pointer or on byte order. */

typedef unsigned long long size;

/* The lowering gives these their meaning. */
void model_output(int byte);
_Noreturn void model_exit(int status);
_Noreturn void model_abort(void);
_Noreturn void model_failed_assertion(void);
_Noreturn void model_unwind(void);
void model_bad_format(void);
void model_bad_stream(void);
void model_constructors(void);
void model_destructors(void);
void model_registered(void);
void model_shut_down(void);
size model_result(void);
size model_heap(void);
size model_heap_end(void);
void model_set_heap(size address);
int model_pointer_bits(void);
int model_long_bits(void);
void model_start_list(void *list);
void *model_list_in_parameter(void **parameter);
int model_next_int(void *list);
size model_next_long_long(void *list);
char *model_next_pointer(void *list);
double model_next_double(void *list);

/* The caller's other arguments, in room enough for any target's `va_list`. */
#define OTHER_ARGUMENTS ({ size *list = __builtin_alloca(24); model_start_list(list); list; })

#include "halt.h"
#include "string.h"
#include "heap.h"
#include "character.h"
#include "number.h"
#include "sort.h"
#include "print.h"
#include "stream.h"
#include "lifecycle.h"
