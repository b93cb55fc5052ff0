int cost(int price, int count,
         int rebate) {
  int total;
  if (count >= 10)
    total = price * count - rebate;
  else
    total = price * count;
  return total;
}
