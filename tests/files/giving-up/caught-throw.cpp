// The handler catches what is thrown, and the function returns.
// flags: -O1
// expect: 7
// refused: unwinding has no model
extern "C" unsigned long long check() {
  try {
    throw 7;
  } catch (int thrown) {
    return thrown;
  }
}
