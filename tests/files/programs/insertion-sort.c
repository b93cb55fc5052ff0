// run: sorted_digits 8 i16[3,1,4,1,5,9,2,6] => 11234569
// run: sorted_digits 1 i16[7] => 7
void sort(int size, short *items) {
  for (int i = 1; i < size; i++) {
    short item = items[i];
    int j = i;
    for (; j > 0 && items[j - 1] > item; j--) items[j] = items[j - 1];
    items[j] = item;
  }
}

long sorted_digits(int size, short *digits) {
  sort(size, digits);
  long number = 0;
  for (int i = 0; i < size; i++) number = 10 * number + digits[i];
  return number;
}
