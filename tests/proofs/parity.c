// The attributes keep both functions, and their calls, in the compiled code.
// bug: is_even(n - 1) => is_even(n - 2)
__attribute__((noinline)) int is_odd(unsigned n);

__attribute__((noinline)) int is_even(unsigned n) { return n == 0 ? 1 : is_odd(n - 1); }

int is_odd(unsigned n) { return n == 0 ? 0 : is_even(n - 1); }
