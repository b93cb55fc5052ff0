// run: distance "kitten" "sitting" => 3
// run: distance "" "abc" => 3
int distance(const char *from, const char *to) {
  int row[16], width = 0;
  for (row[0] = 0; to[width]; width++) row[width + 1] = width + 1;
  for (; *from; from++) {
    int diagonal = row[0]++;
    for (int j = 1; j <= width; j++) {
      int best = diagonal + (*from != to[j - 1]);
      diagonal = row[j];
      if (row[j] + 1 < best) best = row[j] + 1;
      if (row[j - 1] + 1 < best) best = row[j - 1] + 1;
      row[j] = best;
    }
  }
  return row[width];
}
