// A run in C's terms. crates/ll2acl2/tests/source holds the values to native code.
import type { Locator } from "@playwright/test";
import { expect, pack, type Playground, projectFile, test } from "../support/playground.js";
import { run } from "../support/programs.js";

/** The middle of a word, which may be only a part of its element. */
async function pointAt(within: Locator, word: string) {
  await within.scrollIntoViewIfNeeded();
  const { x, y } = await within.evaluate((element, word) => {
    const texts = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (texts.nextNode() && !texts.currentNode.textContent?.includes(word));
    const [range, at] = [new Range(), texts.currentNode.textContent?.indexOf(word) ?? 0];
    range.setStart(texts.currentNode, at);
    range.setEnd(texts.currentNode, at + word.length);
    const { left, top, width, height } = range.getBoundingClientRect();
    return { x: left + width / 2, y: top + height / 2 };
  }, word);
  await within.page().mouse.move(x, y);
}

/** For each arrow, the words of its pointer and the name of the block that its head touches. */
function arrows(app: Playground): Promise<string[]> {
  return app.variables.evaluate((pane) => {
    const heads = [...pane.querySelectorAll(".arrows g > :last-child")].map((it) => it.getBoundingClientRect());
    const touches = (a: DOMRect, b: DOMRect) => a.left <= b.right + 1 && b.left <= a.right + 1 && a.top <= b.bottom + 1 && b.top <= a.bottom + 1;
    return [...pane.querySelectorAll("[data-to]")].map((pointer, index) => {
      const block = [...pane.querySelectorAll(".block")].find((it) => touches(it.getBoundingClientRect(), heads[index] ?? new DOMRect()));
      return `${pointer.getAttribute("title")} at ${block?.querySelector("p")?.firstChild?.textContent}`;
    });
  });
}

test("stepping by lines shows each variable beside its register, in both directions", async ({ app }) => {
  await app.pick("Lessons", "Assignment makes a new version");
  const lines = [["x = x + 1", "%x", "5"], ["x = x * 2", "%x.0", "6"], ["return x", "%x.1", "12"]] as const;
  for (const [order, button] of [[lines, "Step line"], [[...lines].reverse(), "Line back"]] as const) {
    if (button === "Line back") await app.press(button);
    for (const [line, register, value] of order) {
      await expect(app.c.locator(".current")).toContainText(line);
      await expect(app.variable("x")).toHaveText(["int", "x", register, value]);
      if (button === "Step line" || register !== "%x") await app.press(button);
    }
  }
});

test("pointing at a register shows its value, in every view", async ({ app, page }) => {
  await page.getByRole("slider", { name: "Timeline" }).fill("14");
  await expect(app.status).toContainText("%cmp1 = icmp");
  const tip = page.locator(".tip");
  const value = "18446744073709551615 (-1)";
  const places = [
    [app.line(app.llvm, "%cmp1 = icmp"), "%0", `%0 = ${value}`],
    [app.line(app.llvm, "%inc = zext"), "%inc", "%inc has no value at this step"],
    [app.line(app.acl2, "(%arrayidx (bits"), "%indvars_dot_iv", "%indvars_dot_iv = 1"],
    [app.graph.locator(".line.current"), "%val", "%val = 399"],
    [app.line(app.c, "array[i] == val"), "array", "array = → given array[0]"],
    [app.status.locator("code").first(), "%0", `%0 = ${value}`],
  ] as const;
  for (const [line, word, text] of places) {
    await pointAt(line, word);
    await expect(tip).toHaveText(text);
    await expect(tip).toBeInViewport({ ratio: 1 });
  }
  await page.getByRole("heading", { level: 1 }).hover();
  await expect(tip).toBeHidden();
});

test("a list is built, reversed and freed, and its nodes stay where they are", async ({ app, page }) => {
  await app.pick("Examples", "Reversing a list");
  await app.stepTo("fresh->next = head");
  await expect(app.variables.locator(".block .cell")).toHaveText(["10", "unset"]);
  await app.stepTo("head = reverse(head)");
  const reach = (...blocks: number[]) => blocks.map((it) => `→ block ${it} at block ${it}`);
  await expect.poll(() => arrows(app)).toEqual(reach(4, 1, 2, 3));
  await app.stepTo("int first");
  await expect.poll(() => arrows(app)).toEqual(reach(1, 2, 3, 4));
  const lefts = await app.variables.locator(".block").evaluateAll((all) => all.map((it) => it.getBoundingClientRect().left));
  expect(lefts).toEqual([...lefts].sort((a, b) => a - b));
  await expect(app.variables.locator(".block .cell:not(.pointer)")).toHaveText(["10", "20", "30", "40", "NULL"]);

  await app.stepTo("head = after");
  await expect(app.variables.locator(".block .freed")).toHaveCount(1);
  await app.variables.getByRole("checkbox", { name: "As text" }).check();
  await expect(app.variables.getByRole("listitem")).toContainText([
    "struct node * head = → block 1 (freed), in *%head",
    "struct node block 1 = freed",
    "struct node block 2 = {.value = 20, .next = → block 3}",
  ]);
  await page.getByRole("slider", { name: "Timeline" }).fill("0");
  await expect(app.variables).not.toContainText("block");
});

test("a tree hangs from its root, and a screen reader gets it in words", async ({ app }) => {
  await app.pick("Examples", "Growing a tree");
  await app.runTo("40");
  await expect(app.variables.locator(".block")).toHaveCount(6);
  const keys = await app.variables.locator(".block").evaluateAll((all) =>
    all.map((it) => ({ key: Number(it.querySelectorAll(".cell")[1]?.textContent), x: it.getBoundingClientRect().x, y: it.getBoundingClientRect().y })),
  );
  expect([...keys].sort((a, b) => a.x - b.x).map((it) => it.key)).toEqual([20, 30, 40, 50, 70, 80]);
  expect([...keys].sort((a, b) => a.y - b.y || a.x - b.x).map((it) => it.key)).toEqual([50, 30, 70, 20, 40, 80]);
  const spoken = await app.variables.ariaSnapshot();
  expect(spoken).toContain("struct tree block 1 = {.left = → block 2, .key = 50, .right = → block 3}");
  expect(spoken).toContain("[50, 30, 70, 40, 20, 80]");
});

test("arguments and results follow C's types, and an old link keeps its meaning", async ({ app, page, site }) => {
  await app.openC(
    `struct point { int x, y; };
    struct point turn(struct point p, const short *by) { return (struct point){-p.y + by[1], p.x}; }
    int part(int n) {
      return 7 / n;
    }`,
    "-O0",
  );
  await expect(app.argument("p")).toHaveValue("{}");
  await expect(app.status).toContainText("Next");
  await app.argument("p").fill("{3, .y = 4}");
  await app.argument("by").fill("[0, 2]");
  await app.runTo("{.x = -2, .y = 3}");
  await app.choose("Function to evaluate", "part");
  await app.press("Run");
  await expect(app.status).toHaveText(/^Stopped at C line 4: .*zero/);

  // The elements have 64 bits, so the four `int`s are 1, 0, -3 and -1.
  const [c, llvm] = await Promise.all(["c", "ll"].map((ending) => projectFile(`web/examples/sum-Ossa.${ending}`)));
  await page.goto(site.url + pack({ c, llvm, function: "sum", arguments: ["[1,-3,5,7]", "4"], view: { radix: "unsigned" } }));
  await expect(app.argument("%a")).toHaveValue("[1,-3,5,7]");
  await app.runTo(String(2 ** 32 - 3));
  await app.argument("%n").fill("3");
  await expect(app.argument("a")).toHaveValue("i64[1,-3,5,7]");
  await app.runTo("-2");
  await app.argument("a").fill("[1,-3,5,7]");
  await app.runTo("3");
});

test("names from C++ and Rust are demangled", async ({ app, page }) => {
  const input = "namespace geo { int area(int side) { return side * side; } }";
  const llvm = await run("clang-22", ["-xc++", "-O1", "-S", "-emit-llvm", "-o", "-", "-"], { input });
  await app.paste(app.llvm, `${llvm}define void @_ZN5sorts4swap17h0123456789abcdefE() {\n  ret void\n}\n`);
  await expect(page.getByRole("combobox", { name: "Function to evaluate" }).getByRole("option")).toHaveText(["geo::area(int)", "sorts::swap"]);
  for (const view of [app.variables, app.evaluator.getByRole("group", { name: "Call stack" })]) await expect(view).toContainText("geo::area(int)");
});
