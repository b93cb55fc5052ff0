// On MSP430 an int has 16 bits.
// flags: -O1 -fno-builtin --target=msp430
// native: no, since it asserts the width of int. The value is by the C standard
// expect: 5
// refused: `int` is not known to have 32 bits
_Static_assert(sizeof(int) == 2, "16-bit int");
int abs(int);

unsigned long long check(void) { return (unsigned)abs(-5); }
