// Stepping.
import { adder, expect, test } from "../support/playground.js";

const calls = `define i32 @square(i32 %x) {
  %y = mul i32 %x, %x
  ret i32 %y
}
define i32 @main() {
  %a = call i32 @square(i32 3)
  %b = call i32 @square(i32 %a)
  %c = sub i32 0, %b
  ret i32 %c
}
`;

test("a step shows its place in every view, and can be undone", async ({ app }) => {
  await app.press("Show Memory", "Block", "Block");
  await expect(app.trace.last()).toHaveText("(occurrences_step_0 0 0 0 8 #x8000 399 st)");
  await expect(app.graph.locator(".edge.current")).toHaveCount(1);
  await app.press("Step", "Step");
  await expect(app.binding("%0")).toHaveText("20");
  await expect(app.c.locator(".current")).toContainText("array[i] == val");
  await expect(app.llvm.locator(".current")).toContainText("%cmp1 = icmp");
  await expect(app.acl2.locator(".current")).toContainText("(%cmp1 (icmp=");
  await expect(app.acl2.locator(".current")).toBeInViewport();
  await expect(app.graph.locator(".node.current")).toContainText("for.body");
  await expect(app.memory.locator(".read")).toHaveCount(8);
  await app.press("Step back");
  await expect(app.binding("%0")).toHaveCount(0);
  await app.press("Iteration", "Step", "Step");
  await expect(app.binding("%0")).toHaveText("18446744073709551615 (-1)");
  await app.choose("Number format", "Unsigned");
  await expect(app.binding("%0")).toHaveText("18446744073709551615");
  await app.choose("Number format", "Signed");
  await expect(app.binding("%0")).toHaveText("-1");
  await app.choose("Number format", "Hex");
  await expect(app.binding("%0")).toHaveText("0xffffffffffffffff");
});

test("into, over and out of calls, by button and by key", async ({ app, page }) => {
  await app.paste(app.llvm, calls);
  const stack = app.evaluator.getByRole("group", { name: "Call stack" }).getByRole("listitem");
  const ways = [
    (button: string) => app.press(button),
    (button: string) =>
      page.keyboard.press({ Over: "F10", Step: "F11", Out: "Shift+F11", "Step back": "F7", Run: "F8" }[button] ?? "Shift+F8"),
  ];
  for (const act of ways) {
    await expect(stack).toHaveText(["main line 6"]);
    await act("Over");
    await expect(app.binding("%a")).toHaveText("9");
    await act("Step");
    await expect(stack).toHaveText(["square line 2", "main line 7"]);
    await expect(app.graph.locator(".node.current")).toContainText("mul");
    await act("Out");
    await expect(app.binding("%b")).toHaveText("81");
    await act("Step back");
    await expect(stack).toHaveText(["square line 3", "main line 7"]);
    await act("Run");
    await expect(app.status).toHaveText(`Returned ${2 ** 32 - 81}`);
    await act("Reset");
  }
  await app.choose("Function to evaluate", "square");
  await app.argument("%x").fill("0x10");
  await app.runTo("256");
});

test("breakpoints stop a run and follow their line; the timeline goes anywhere", async ({ app, page }) => {
  await app.pick("Lessons", "Loops are tail calls");
  const gutter = page.getByRole("region", { name: "LLVM source" }).locator(".cm-lineNumbers");
  await gutter.getByText("10", { exact: true }).click();
  await app.press("Run", "Run");
  await expect(app.binding("%more")).toHaveText("7");

  await app.llvm.press("ControlOrMeta+Home");
  await app.llvm.press("Enter");
  await expect(gutter.locator(".breakpoint")).toHaveText("11");
  await app.press("Run");
  await expect(app.binding("%more")).toHaveText("4");
  await app.line(app.llvm, "%less = sub").click();
  await page.keyboard.press("F9");
  await app.runTo("10");

  await page.getByRole("slider", { name: "Timeline" }).fill("10");
  await expect(app.step).toHaveText("10 / 18");
  await expect(app.binding("%more")).toHaveText("9");
});

test("a breakpoint on a C line goes on its instruction", async ({ app, page }) => {
  await page.getByRole("region", { name: "C source" }).locator(".cm-lineNumbers").getByText("8", { exact: true }).click();
  await expect(page.locator(".breakpoint")).toHaveCount(1);
  await app.press("Run");
  await expect(app.status).toContainText("ret i64");
});

test("memory is the record, with its last change marked", async ({ app }) => {
  await app.pick("Lessons", "Memory is a record");
  const rows = app.memory.locator(".values");
  await expect(rows).toHaveText(["17, 42"]);
  await app.press("Step", "Step", "Step", "Step");
  await expect(rows).toHaveText(["42, 42"]);
  await expect(app.memory.locator(".written")).toHaveText(["2a", "··", "··", "··"]);
  await app.runTo("");
  await expect(app.memory).toContainText("Step 5 wrote 4 bytes at 0x8004");
  await app.press("Reset");
  await expect(app.memory.locator(".written")).toHaveCount(0);

  await app.argument("%first").fill("i32[0, 0]");
  await expect(app.memory).toContainText("No bytes are stored");
  await app.stores.fill(`0x9000:i64=${Array.from({ length: 60 }, (_, index) => index + 1).join()}; 0xffffffffffffffff:i8=1`);
  await app.press("Higher addresses");
  await expect(rows.first()).toHaveText("49, 0");
  await expect(app.memory.getByRole("rowheader").last()).toHaveText("fffffffffffffff8");
  await app.press("Lower addresses");
  await expect(rows.first()).toHaveText("1, 0");
});

test("a bad argument and a trap are each explained", async ({ app }) => {
  await app.paste(app.llvm, adder("f", 7).replace("add i32 %x, 7", "udiv i32 7, %x"));
  await app.argument("%x").clear();
  await expect(app.status).toHaveText("Type a value for %x, such as 42.");
  await expect(app.status.locator(".trap")).toHaveCount(0);
  await app.argument("%x").fill("seven");
  await expect(app.status).toContainText("not a number");
  await expect(app.button("Step")).toBeDisabled();
  await app.argument("%x").fill("0");
  await app.press("Run");
  await expect(app.status).toHaveText(/Undefined behaviour: .*zero/);
  await expect(app.verdict).toContainText("LLVM line 2");
  await app.checked.uncheck();
  await expect(app.status).toHaveText(/Stopped: .*zero.*line 2: %sum = udiv/);
  await app.press("Copy as ACL2 test");
  await expect(app.notice).toContainText("no result to test");
});
