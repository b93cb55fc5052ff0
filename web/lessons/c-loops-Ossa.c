int sum(int *a, int n) {
  int s = 0;
  for (int i = 0; i < n; i++)
    s = s + a[i];
  return s;
}

int sum_from(int s, int i,
             int *a, int n) {
  return s;
}
