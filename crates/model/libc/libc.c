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
void model_bad_pointer(void);
size model_heap(void);
size model_heap_end(void);
void model_set_heap(size address);
int model_pointer_bits(void);
int model_long_bits(void);
void *model_variadic_area(void);
void *model_area_of_list(void *list);
int model_next_int(void **cursor);
size model_next_long_long(void **cursor);
char *model_next_pointer(void **cursor);

#include "halt.h"
#include "string.h"
#include "heap.h"
#include "character.h"
#include "number.h"
#include "sort.h"
#include "print.h"
#include "stream.h"
