// The library's operator new[] and operator delete[] call the program's own operator new and
// operator delete.
// flags: -O0 -fno-exceptions
// expect: 11
alignas(16) static char pool[256];
static unsigned long long taken, returned;

void *operator new(decltype(sizeof 0)) { return pool + 64 * taken++; }
void operator delete(void *) noexcept { returned++; }

extern "C" unsigned long long check() {
  taken = returned = 0;
  void *block = operator new[](24);
  operator delete[](block);
  return 10 * taken + returned;
}
