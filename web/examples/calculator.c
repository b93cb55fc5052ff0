/* Applies each operation to x in turn. */
int calculate(int x, const char *program) {
  for (;;) {
    switch (*program++) {
    case '+': x += 1; break;
    case '-': x -= 1; break;
    case '*': x *= x; break;
    case '/': x /= 2; break;
    default: return x;
    }
  }
}
