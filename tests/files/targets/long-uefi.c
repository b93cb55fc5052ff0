// On UEFI a long has 32 bits.
// flags: -O0 -fno-builtin --target=x86_64-unknown-uefi
// native: no, since it asserts the width of long. The value is by the C standard
// expect: 7
_Static_assert(sizeof(long) == 4, "LLP64");
long labs(long);

unsigned long long check(void) { return (unsigned long)labs(-7); }
