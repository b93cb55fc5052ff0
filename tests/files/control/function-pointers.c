// compile: clang-22 -O0
// run: calculate 0 7 5 => 12
// run: calculate 2 7 -5 => -35
// run: fold_all 4 i32[3,1,4,2] => 102396
// run: through_itself 10 => 55
// run: are_distinct => 1
typedef int (*operation)(int, int);

static int add(int a, int b) { return a + b; }
static int subtract(int a, int b) { return a - b; }
static int multiply(int a, int b) { return a * b; }
operation operations[] = {add, subtract, multiply};

int calculate(int which, int a, int b) { return operations[which](a, b); }

static int fold(operation combine, int size, const int *items) {
  int result = items[0];
  for (int i = 1; i < size; i++) result = combine(result, items[i]);
  return result;
}

int fold_all(int size, const int *items) {
  return 10000 * fold(add, size, items) + 100 * fold(multiply, size, items) +
         fold(subtract, size, items);
}

long through_itself(long n);
long (*again)(long) = through_itself;
long through_itself(long n) { return n ? n + again(n - 1) : 0; }

int are_distinct(void) { return operations[0] != operations[1] && operations[2] == multiply; }
