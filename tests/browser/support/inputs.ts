// LLVM of any size.

/** Loops in a row, each of four blocks with a branch inside: 17 lines apiece. */
export function loops(name: string, count: number): string {
  const loop = (n: number) => `head${n}:
  %i${n} = phi i32 [ 0, %exit${n - 1} ], [ %j${n}, %latch${n} ]
  %s${n} = phi i32 [ %r${n - 1}, %exit${n - 1} ], [ %u${n}, %latch${n} ]
  %p${n} = getelementptr i32, ptr %array, i32 %i${n}
  %v${n} = load i32, ptr %p${n}
  %odd${n} = trunc i32 %v${n} to i1
  br i1 %odd${n}, label %then${n}, label %latch${n}
then${n}:
  br label %latch${n}
latch${n}:
  %u${n} = phi i32 [ %s${n}, %head${n} ], [ %v${n}, %then${n} ]
  %j${n} = add i32 %i${n}, 1
  %more${n} = icmp ult i32 %j${n}, %n
  br i1 %more${n}, label %head${n}, label %exit${n}
exit${n}:
  %r${n} = add i32 %u${n}, ${n}
  br label %head${n + 1}\n`;
  const body = Array.from({ length: count }, (_, index) => loop(index + 1)).join("");
  return `define i32 @${name}(i32 %r0, i32 %n, ptr %array) {\nexit0:\n  br label %head1\n${body}head${count + 1}:\n  ret i32 %r${count}\n}\n`;
}
