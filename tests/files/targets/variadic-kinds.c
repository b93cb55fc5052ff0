// Each kind of variable argument, at each alignment, is where clang's own va_arg looks for it.
// flags: -O1 -ffreestanding
// compile: clang-22 --target=wasm32-unknown-unknown
// also: clang-22 --target=wasm64-unknown-unknown
// also: clang-22 --target=x86_64-linux-gnu
// also: clang-14 --target=x86_64-linux-gnu
// also: clang-22 --target=x86_64-linux-gnux32
// also: clang-22 --target=x86_64-pc-windows-msvc -DNO_VECTORS
// also: clang-22 --target=i386-linux-gnu
// also: clang-22 --target=i386-apple-darwin -DNO_VECTORS
// also: clang-22 --target=i686-pc-windows-msvc
// also: clang-22 --target=arm64-apple-macosx
// also: clang-22 --target=aarch64-pc-windows-msvc
// also: clang-22 --target=armv7-linux-gnueabihf
// also: clang-22 --target=armeb-linux-gnueabi
// also: clang-22 --target=riscv32 -DNO_WIDE
// also: clang-22 --target=riscv64-linux-gnu
// also: clang-22 --target=loongarch64-linux-gnu
// also: clang-22 --target=mips-linux-gnu
// also: clang-22 --target=mipsel-linux-gnu
// also: clang-22 --target=mips64-linux-gnuabi64
// also: clang-22 --target=powerpc64-linux-gnu -DNO_WIDE
// also: clang-22 --target=powerpc64le-linux-gnu -DNO_WIDE
// also: clang-22 --target=sparc-linux-gnu -DNO_WIDE
// run: misplaced => 0
#include <stdarg.h>

typedef struct { char a, b, c; } bytes;
typedef struct { long long a; int b, c; } wide;
typedef struct { float a; double b; int c; } mixed;
typedef struct { int a, rest[18], b, c; } large;
typedef struct { _Alignas(16) int a; int b, c; } aligned;
typedef int vector __attribute__((vector_size(16)));

#define SUM_OF_FIELDS(x) (x.a + 3 * x.b + 5 * x.c)
#define SUM_OF_LANES(x) (x[0] + 3 * x[1] + 5 * x[3])
#define ITSELF(x) x

// `lead` words come before the argument, and another named one or none.
#define KIND(name, type, sum, ...)                                                       \
  __attribute__((noinline)) static int read_##name(int lead, va_list *list) {            \
    while (lead--) va_arg(*list, int);                                                   \
    type got = va_arg(*list, type), wanted = __VA_ARGS__;                                \
    return (sum(got) != sum(wanted)) + (va_arg(*list, int) != 77);                       \
  }                                                                                      \
  __attribute__((noinline)) static int one_##name(int lead, ...) {                       \
    va_list list;                                                                        \
    va_start(list, lead);                                                                \
    return read_##name(lead, &list);                                                     \
  }                                                                                      \
  __attribute__((noinline)) static int two_##name(char *unused, int lead, ...) {         \
    va_list list;                                                                        \
    va_start(list, lead);                                                                \
    return read_##name(lead, &list);                                                     \
  }                                                                                      \
  static int try_##name(void) {                                                             \
    type value = __VA_ARGS__;                                                            \
    return one_##name(0, value, 77) + one_##name(1, 0, value, 77) +                      \
           two_##name("", 0, value, 77) + two_##name("", 7, 0, 0, 0, 0, 0, 0, 0, value, 77); \
  }

KIND(integer, long long, ITSELF, 0x123456789)
KIND(real, double, ITSELF, 2.5)
KIND(byte, bytes, SUM_OF_FIELDS, {1, 2, 3})
KIND(pair, wide, SUM_OF_FIELDS, {1ll << 40, 2, 3})
KIND(mixture, mixed, SUM_OF_FIELDS, {1, 2, 3})
KIND(block, large, SUM_OF_FIELDS, {1, {0}, 2, 3})
KIND(spaced, aligned, SUM_OF_FIELDS, {1, 2, 3})
#ifndef NO_WIDE
KIND(extended, long double, ITSELF, 2.5)
#endif
#ifndef NO_VECTORS
KIND(lane, vector, SUM_OF_LANES, {1, 2, 3, 4})
#endif

int misplaced(void) {
  int count = try_integer() + try_real() + try_byte() + try_pair() + try_mixture() + try_block() + try_spaced();
#ifndef NO_WIDE
  count += try_extended();
#endif
#ifndef NO_VECTORS
  count += try_lane();
#endif
  return count;
}
