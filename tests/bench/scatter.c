// Stores bytes all over a 32-bit address space, and returns how many. Only a model can run it.
unsigned scatter(unsigned stores) {
  unsigned address = 1, made = 0;
  for (; made < stores; made++) {
    address = address * 1664525u + 1013904223u;
    *(volatile unsigned char *)(unsigned long)address = made | 1;
  }
  return made;
}
