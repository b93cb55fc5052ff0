unsigned total(unsigned n,
               unsigned step) {
  unsigned s = 0;
  for (unsigned i = 0; i < n; i++)
    s = s + step;
  return s;
}
