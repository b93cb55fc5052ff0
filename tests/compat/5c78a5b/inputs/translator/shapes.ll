; One of each shape that the translation scheme describes.
@limit = global i32 10
@greeting = constant [3 x i8] c"hi\00"

declare i32 @sensor()

define i32 @fib(i32 %n) {
entry:
  %small = icmp ult i32 %n, 2
  br i1 %small, label %base, label %step
base:
  ret i32 %n
step:
  %n1 = sub i32 %n, 1
  %a = call i32 @fib(i32 %n1)
  %n2 = sub i32 %n, 2
  %b = call i32 @fib(i32 %n2)
  %sum = add i32 %a, %b
  ret i32 %sum
}

define i32 @max(i32 %floor) {
entry:
  br label %poll
poll:
  %best = phi i32 [ %floor, %entry ], [ %higher, %more ]
  %reading = call i32 @sensor()
  %limit = load i32, ptr @limit
  %over = icmp ugt i32 %reading, %limit
  br i1 %over, label %out, label %more
more:
  %higher = call i32 @llvm.umax.i32(i32 %best, i32 %reading)
  br label %poll
out:
  ret i32 %best
}

define i24 @tangle(i1 %odd, i24 %x) {
entry:
  br i1 %odd, label %ping, label %pong
ping:
  %p = phi i24 [ %x, %entry ], [ %half, %pong ]
  %less = add i24 %p, -1
  br label %pong
pong:
  %q = phi i24 [ %x, %entry ], [ %less, %ping ]
  %half = lshr i24 %q, 1
  %zero = icmp eq i24 %half, 0
  br i1 %zero, label %out, label %ping
out:
  ret i24 %q
}

define i32 @apply(i32 %n) {
entry:
  %slot = alloca ptr
  store ptr @fib, ptr %slot
  %f = load ptr, ptr %slot
  %r = call i32 %f(i32 %n)
  ret i32 %r
}
