// A constructor that exits keeps the entry from running. A destructor may exit too, which skips the rest.
// flags: -O0
// run: main => exit 9
// prints: "12"
#include <stdio.h>
#include <stdlib.h>

__attribute__((constructor)) static void give_in(void) { putchar('1'), exit(5); }
__attribute__((destructor(200))) static void insist(void) { putchar('2'), exit(9); }
__attribute__((destructor(150))) static void skipped(void) { putchar('3'); }

int main(void) { return putchar('m'); }
