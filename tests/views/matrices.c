// Two-dimensional arrays, flat matrices and tables of dynamic programming.
#include <stddef.h>
#include <string.h>

#define N 3

long trace(const int m[][N]) {
  long t = 0;
  for (long i = 0; i < N; i++)
    t += m[i][i];
  return t;
}

void transpose(int m[N][N]) {
  for (int row = 0; row < N; row++) {
    for (int col = 0; col < row; col++) {
      int t = m[row][col];
      m[row][col] = m[col][row];
      m[col][row] = t;
    }
  }
}

void multiply(unsigned c[N][N], const unsigned a[N][N], const unsigned b[N][N]) {
  for (int i = 0; i < N; i++)
    for (int j = 0; j < N; j++) {
      c[i][j] = 0;
      for (int k = 0; k < N; k++)
        c[i][j] += a[i][k] * b[k][j];
    }
}

void make_identity(int *m, size_t n) {
  memset(m, 0, n * n * sizeof(int));
  for (size_t i = 0; i < n; i++)
    m[i * n + i] = 1;
}

static int dot(const int *u, const int *v, int n) {
  int product = 0;
  while (n-- > 0)
    product += *u++ * *v++;
  return product;
}

void apply_matrix(const int m[][N], int rows, const int v[N], int *out) {
  for (int r = 0; r < rows; r++)
    out[r] = dot(m[r], v, N);
}

unsigned binomial(unsigned n, unsigned k) {
  unsigned pascal[8][8] = {{1}};
  if (n >= 8 || k > n)
    return 0;
  for (unsigned i = 1; i <= n; i++) {
    pascal[i][0] = 1;
    for (unsigned j = 1; j <= i; j++)
      pascal[i][j] = pascal[i - 1][j - 1] + pascal[i - 1][j];
  }
  return pascal[n][k];
}

int edit_distance(const char *a, const char *b) {
  int previous[16];
  int current[16];
  size_t n = strlen(b);
  if (n >= 16)
    return -1;
  for (size_t j = 0; j <= n; j++)
    previous[j] = (int)j;
  for (; *a; a++) {
    current[0] = previous[0] + 1;
    for (size_t j = 1; j <= n; j++) {
      int best = previous[j - 1] + (*a != b[j - 1]);
      if (previous[j] + 1 < best)
        best = previous[j] + 1;
      if (current[j - 1] + 1 < best)
        best = current[j - 1] + 1;
      current[j] = best;
    }
    memcpy(previous, current, (n + 1) * sizeof(int));
  }
  return previous[n];
}
