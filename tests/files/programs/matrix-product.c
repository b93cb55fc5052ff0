// run: product_entry 3 0 0 => 30
// run: product_entry 3 2 1 => -34
static const int left[3][3] = {{1, -2, 3}, {4, 5, -6}, {-7, 8, 9}};
static const int right[3][3] = {{9, 8, 7}, {-6, 5, 4}, {3, -2, 1}};
static int product[3][3];

int product_entry(int size, int row, int column) {
  for (int i = 0; i < size; i++)
    for (int j = 0; j < size; j++)
      for (int k = 0; k < size; k++) product[i][j] += left[i][k] * right[k][j];
  return product[row][column];
}
