/* The C library's int64_t is long long on every target, and its formats must say so. */
#include_next <inttypes.h>
#undef __PRI64
#define __PRI64 "ll"
