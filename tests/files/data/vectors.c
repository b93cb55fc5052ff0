// Vectors that clang makes from plain loops, and vectors in the source.
// compile: clang-22 -O2
// run: dot 37 => -309764
// run: dot 3 => -874
// run: largest_byte 70 => 254
// run: shuffled 9 => 7881295058042878
// run: compared 3 => -8
// run: scaled 1.5 => -14.0625
int left[40], right[40];
unsigned char bytes[80];

int dot(int size) {
  for (int i = 0; i < size; i++) left[i] = i * i - 50, right[i] = 7 - i;
  int sum = 0;
  for (int i = 0; i < size; i++) sum += left[i] * right[i];
  return sum;
}

int largest_byte(int size) {
  for (int i = 0; i < size; i++) bytes[i] = i * 37 + 11;
  unsigned char best = 0;
  for (int i = 0; i < size; i++) best = bytes[i] > best ? bytes[i] : best;
  return best;
}

typedef int ints __attribute__((vector_size(16)));
typedef short shorts __attribute__((vector_size(8)));
typedef float floats __attribute__((vector_size(16)));
ints some = {1, -2, 3, -4};

long shuffled(int n) {
  ints mixed = __builtin_shufflevector(some * n, some >> 1, 7, 0, 5, 2);
  mixed[n & 3] = 77;
  return (long)__builtin_convertvector(mixed, shorts);
}

int compared(int n) {
  ints below = some < (ints){n, n, n, n};
  ints kept = (below & some) / (ints){1, 2, 3, 1};
  return kept[0] + kept[1] + kept[2] + kept[3] + some[n];
}

float scaled(float by) {
  floats result = __builtin_convertvector(some, floats) * by + 0.25f;
  return result[0] - result[1] * result[3];
}
