// Mangled names, virtual calls, static objects, and throws with and without clean-ups.
extern "C" int puts(const char *);

struct Shape {
  virtual ~Shape() {}
  virtual int area() const = 0;
};
struct Square : Shape {
  int side;
  Square(int side) : side(side) {}
  int area() const override { return side * side; }
};
struct Noisy {
  Noisy() { puts("in"); }
  ~Noisy() { puts("out"); }
};
Noisy everywhere;

template <class T> T larger(T a, T b) { return a < b ? b : a; }

int area_of(const Shape &shape) { return larger(shape.area(), 1); }
int on_the_heap(int side) {
  static Square first(side);
  Shape *shape = new Square(side);
  int area = area_of(*shape) + first.side;
  delete shape;
  return area;
}
__attribute__((noinline)) int halve(int n) {
  if (n & 1) throw n;
  return n / 2;
}
int passes_it_on(int n) { return halve(n) + 1; }
int cleans_up(int n) {
  Noisy noisy;
  return halve(n);
}
int catches(int n) {
  try {
    return cleans_up(n);
  } catch (int odd) {
    return -odd;
  }
}
