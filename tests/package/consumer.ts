// A user's program. package.test.js compiles and runs it beside the installed package.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import init, { cfg, type LlvmError, type RunState, Stepper, translate, views } from "ll2acl2";

const gcd = readFileSync("gcd.ll", "utf8");
const calls = `declare i32 @putchar(i32)
declare void @exit(i32)
define void @put(ptr %to) {
  store i16 258, ptr %to
  ret void
}
define void @main(ptr %to) {
  call void @put(ptr %to)
  call i32 @putchar(i32 33)
  call void @exit(i32 7)
  unreachable
}`;

function refusal(llvm: string): LlvmError {
  try {
    translate(llvm);
  } catch (error) {
    return error as LlvmError;
  }
  assert.fail("it was accepted");
}

test("init does no harm in Node", async () => {
  await init();
  assert.match(translate(gcd).book, /gcd_step_0_while/);
});

test("a translation has its three forms and its warnings", () => {
  const llvm = "declare void @far()\ndefine void @near() {\n  call void @far()\n  ret void\n}";
  const { book, selfContained, files, warnings } = translate(llvm + gcd, { function: "near", bookName: "mine" });
  assert.equal(files["mine.lisp"], book);
  assert.ok("Makefile" in files && !book.includes("gcd"));
  assert.ok(!selfContained.includes('(include-book "ll2acl2/'));
  assert.deepEqual(warnings.map(({ severity, start }) => [severity, start?.line]), [["warning", 1]]);
});

test("views come with their ties, and a function that has none says why", () => {
  const far = "declare void @far()\ndefine void @near() {\n  call void @far()\n  ret void\n}\n";
  const { book, selfContained, files, warnings } = views(far + gcd, { bookName: "mine" });
  assert.equal(files["mine-view.lisp"], book);
  assert.equal(files["mine.lisp"], translate(far + gcd).book);
  assert.match(files["mine-tie.lisp"], /gcd-tie/);
  for (const text of [book, selfContained]) assert.ok(text.includes("gcd-view") && text.includes("gcd-ok") && !text.includes("near-view"));
  assert.ok(!selfContained.includes('(include-book "ll2acl2/'));
  assert.deepEqual(warnings.map(({ message, start }) => [message.includes("@near"), start?.line]), [[true, 3]]);
  assert.deepEqual(views(far + gcd, { function: "gcd" }).warnings, []);
  assert.throws(() => views("define"), { name: "LlvmError" });
  // @ts-expect-error: a misspelled option
  assert.throws(() => views(gcd, { functon: "gcd" }), TypeError);
});

test("text from a Windows editor gives the same book", () => {
  assert.equal(translate(`\uFEFF${gcd.replaceAll("\n", "\r\n")}`).book, translate(gcd).book);
});

test("refused LLVM throws with its place", () => {
  const line = '  %"é😀" = add i32 %missing, 1';
  const { name, message, diagnostics } = refusal(`define void @f() {\n${line}\n  ret void\n}`);
  assert.equal(name, "LlvmError");
  assert.match(message, /^line 2: .*%missing/);
  assert.deepEqual(diagnostics[0].start, { line: 2, column: line.indexOf("%missing") + 1 });
});

test("deep nesting is refused, and the module goes on working", () => {
  const nested = (depth: number) => `@g = global ${"[1 x ".repeat(depth)}i8${"]".repeat(depth)} zeroinitializer`;
  assert.equal(refusal(nested(100_000)).name, "LlvmError");
  assert.match(translate(nested(120)).book, /\*@g\*/);
});

test("ten thousand blocks in a chain are drawn", () => {
  const blocks = Array.from({ length: 10_000 }, (_, index) => `b${index}:\n  br label %b${index + 1}\n`);
  const svg = cfg(`define void @f() {\n${blocks.join("")}b10000:\n  ret void\n}`);
  assert.equal(svg.match(/class="node"/g)?.length, 10_001);
});

test("misuse throws a TypeError, and fails to compile too where types can tell", () => {
  // @ts-expect-error: a misspelled option
  assert.throws(() => translate(gcd, { functon: "gcd" }), { name: "TypeError", message: /functon/ });
  // @ts-expect-error: bytes for text
  assert.throws(() => translate(readFileSync("gcd.ll")), TypeError);
  // @ts-expect-error: no such format
  assert.throws(() => cfg(gcd, { format: "png" }), { name: "TypeError", message: /svg/ });
  assert.throws(() => new Stepper(gcd, { arguments: ["1"] }), TypeError);
  const run = new Stepper(gcd, { arguments: ["4", "6"] });
  // @ts-expect-error: no such goal
  assert.throws(() => run.go("sideways"), TypeError);
  assert.throws(() => run.go(-1), TypeError);
  assert.throws(() => run.setBreakpoints([0]), TypeError);
  assert.throws(() => run.memory(0n, -1), TypeError);
  assert.equal(run.go("run").result, "2");
});

test("a run steps into, out of and back over a call", () => {
  const run = new Stepper(calls, { arguments: ["0x8000"], stores: ["0x8002:i8=9"] });
  const lines = (state: RunState) => state.stack.map((frame) => frame.line);
  assert.deepEqual(lines(run.go("step")), [4, 8]);
  assert.deepEqual(lines(run.go("out")), [9]);
  assert.deepEqual([...run.memory(0x8000n, 4)], [2, 1, 9, 0]);
  assert.deepEqual(lines(run.go("back")), [5, 8]);
  assert.deepEqual(lines(run.go(0)), [8]);
  assert.deepEqual([...run.memory(0x8000n, 4)], [0, 0, 9, 0]);
  assert.deepEqual(lines(run.go("over")), [9]);
  const { status, exit, output, result } = run.go("run");
  assert.deepEqual({ status, exit, output, result }, { status: "exited", exit: 7, output: "!", result: null });
  run.free();
});

test("a checked run stops at a fault, goes back to its origin, and lists leaks", () => {
  const llvm = `declare ptr @malloc(i64)
declare void @free(ptr)
define void @put(ptr %to) {
  store i8 1, ptr %to
  ret void
}
define void @main(i1 %early) {
  %block = call ptr @malloc(i64 12)
  br i1 %early, label %release, label %use
release:
  call void @free(ptr %block)
  br label %use
use:
  call void @put(ptr %block)
  ret void
}`;
  const plain = new Stepper(llvm, { arguments: ["1"] }).go("run");
  assert.ok(plain.status === "returned" && !("undefined" in plain) && !("leaks" in plain));

  const run = new Stepper(llvm, { arguments: ["1"], checked: true });
  const { status, trap, undefined: found } = run.go("run");
  assert.ok(status === "trapped" && trap && found?.hint && found.at.label);
  assert.deepEqual([found.kind, found.function, found.line, found.originLine], ["use-after-free", "put", 4, 11]);
  assert.deepEqual([found.sourceLine, found.originSourceLine], [null, null]);
  assert.deepEqual([...found.related, ...found.callers].map((mark) => mark.line), [8, 14]);
  const before = run.go(found.origin?.step ?? NaN);
  assert.deepEqual([before.stack[0].line, before.undefined], [11, null]);
  assert.deepEqual(run.go("run").undefined, found);

  const clean = new Stepper(llvm, { arguments: ["0"], checked: true }).go("run");
  assert.deepEqual([clean.status, clean.undefined], ["returned", null]);
  assert.deepEqual(clean.leaks?.map(({ blocks, bytes, at }) => [blocks, bytes, at.line]), [[1, 12, 8]]);
});

test("an endless loop traps at the step limit", () => {
  const spin = "define void @spin() {\n  br label %again\nagain:\n  br label %again\n}";
  const { status, steps, trap } = new Stepper(spin, { maxSteps: 1000 }).go("run");
  assert.deepEqual([status, steps], ["trapped", 1000]);
  assert.match(trap ?? "", /step limit/);
});
