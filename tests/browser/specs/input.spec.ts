// LLVM as people really paste, open and drop it, and the limits on it.
import { adder, expect, projectFile, test } from "../support/playground.js";

test("an error is shown at its line, and nothing stale can be copied", async ({ app }) => {
  await app.paste(app.llvm, 'define i32 @f(i32 %x) {\n  %"é" = add i32 %x, %missing\n  ret i32 0\n}\n');
  await expect(app.problems).toHaveText([/Error at line 2, column 22: .*%missing/]);
  await expect(app.llvm.locator(".cm-lintRange-error")).toHaveText("%missing");
  await expect(app.button("Copy ACL2")).toBeDisabled();
  await expect(app.acl2).toContainText("Out of date");

  await app.problems.getByRole("button").click();
  await expect(app.llvm).toBeFocused();
  await app.llvm.press("Shift+End");
  await app.llvm.pressSequentially("1");
  await expect(app.problems).toHaveCount(0);
  await expect(app.button("Copy ACL2")).toBeEnabled();
});

test("typing replaces a selection, within the Content-Security-Policy", async ({ app, page }) => {
  await app.llvm.press("ControlOrMeta+a");
  await page.keyboard.type("define i8 @typed() { ret i8 7 }");
  await expect(app.acl2).toContainText("typed");
  await app.runTo("7");
  await app.llvm.fill(adder("filled", 3));
  await expect(app.acl2).toContainText("filled");
  expect(await app.textOf(app.llvm)).toBe(adder("filled", 3));
  await app.llvm.press("ControlOrMeta+z");
  await expect(app.llvm).not.toContainText("filled");
});

test("a function with no model is a warning, and running it names it", async ({ app }) => {
  await app.paste(app.llvm, "declare i32 @oracle()\ndefine i32 @f() {\n  %x = call i32 @oracle()\n  ret i32 %x\n}\n");
  await expect(app.problems).toHaveText([/Warning at line 1, .*oracle/]);
  await app.press("Run");
  await expect(app.status).toHaveText(/Stopped: .*oracle.*line 3/);
});

test("each way of saving or pasting a text gives the same ACL2", async ({ app }) => {
  const clean = `; café\n@s = constant [2 x i8] c"é"\n${adder("same", 7)}`;
  const book = async () => {
    await expect(app.acl2).toContainText("same");
    const text = await app.textOf(app.acl2.getByRole("textbox"));
    await app.paste(app.llvm, adder("other", 1));
    await expect(app.acl2).toContainText("other");
    return text.replace(/;.*/g, "");
  };
  await app.paste(app.llvm, clean);
  const expected = await book();

  const crlf = clean.replaceAll("\n", "\r\n");
  const files = [
    `\ufeff${clean}`,
    crlf,
    clean.trimEnd(),
    Buffer.from(`\ufeff${crlf}`, "utf16le"),
    Buffer.concat([Buffer.from("; café", "latin1"), Buffer.from(clean.slice(6))]),
  ];
  for (const file of files) {
    await app.upload("input.ll", file);
    expect(await book()).toBe(expected);
  }
  for (const text of [crlf, clean.replaceAll("  ", "\u00a0\u00a0"), `\`\`\`llvm\n${clean}\`\`\`\n`]) {
    await app.paste(app.llvm, text);
    expect(await book()).toBe(expected);
  }
});

test("a compiler viewer's filtered output runs", async ({ app }) => {
  await app.paste(app.llvm, await projectFile("tests/files/cases/filtered-excerpt.ll"));
  await app.choose("Function to evaluate", "check");
  await app.runTo("42");
});

test("what is not LLVM text is named", async ({ app }) => {
  await app.upload("a.bc", Buffer.from([0x42, 0x43, 0xc0, 0xde, 0x35, 0x14, 0, 0]));
  await expect(app.notice).toContainText(/bitcode.*llvm-dis/s);
  await expect(app.llvm).toContainText("@occurrences");

  await app.paste(app.llvm, "\t.text\n\t.globl\tf\nf:\n\tmovl\t%edi, %eax\n\tretq\n");
  await expect(app.problems).toContainText([/assembly/]);
  await app.paste(app.llvm, "module {\n  func.func @f(%arg0: i32) -> i32 {\n    return %arg0 : i32\n  }\n}\n");
  await expect(app.problems).toContainText([/MLIR/]);
  await app.paste(app.llvm, "define i32 @square(int)(i32 %x) {\n  ret i32 %x\n}\n");
  await expect(app.problems).toContainText([/demangled/]);
  await app.upload("empty.ll", "");
  await expect(app.problems).toContainText([/empty/]);
});

test("input past a limit is refused, and input within them is not", async ({ app }) => {
  await app.paste(app.llvm, `@g = global ${"[1 x ".repeat(5000)}i8${"]".repeat(5000)} zeroinitializer\n`);
  await expect(app.problems).toContainText([/nest/]);
  await app.paste(app.llvm, "@g = global i99999999 0\n");
  await expect(app.problems).toContainText([/bits/]);
  await app.paste(app.llvm, "%t = type { %t }\n@g = global %t zeroinitializer\n");
  await expect(app.problems).toContainText([/%t/]);
  await app.paste(app.llvm, `@g = global ${"[1 x ".repeat(95)}i8${"]".repeat(95)} zeroinitializer\n${adder("deep", 2)}`);
  await expect(app.acl2).toContainText("deep");

  const chain = Array.from({ length: 10_000 }, (_, index) => `b${index}:\n  br label %b${index + 1}\n`);
  await app.upload("chain.ll", `define i8 @chain() {\n${chain.join("")}b10000:\n  ret i8 9\n}\n`);
  await expect(app.step).toHaveText("0 / 10001");
  await app.runTo("9");
  await expect(app.graph).toContainText("too large to show");

  await app.page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(65 << 20).fill(32)], "large.ll"));
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  });
  await expect(app.notice).toContainText("limit of 64 MiB");
});

test("a dropped file opens, whatever it is dropped on", async ({ app, page }) => {
  const dataTransfer = await page.evaluateHandle((text) => {
    const data = new DataTransfer();
    data.items.add(new File([text], "dropped"));
    return data;
  }, adder("dropped", 5));
  await app.c.dispatchEvent("drop", { dataTransfer });
  await expect(app.acl2).toContainText("dropped");
  await expect(app.c).not.toContainText("define");
});

test("a paste in the wrong editor is noticed, and can be moved", async ({ app, site }) => {
  await app.paste(app.c, adder("astray", 3));
  await expect(app.notice).toContainText("looks like LLVM");
  await app.press("Move it to the LLVM editor");
  await expect(app.acl2).toContainText("astray");
  await expect(app.c).toContainText("long occurrences");
  expect(site.clangRequests()).toEqual([]);

  await app.paste(app.llvm, "int twice(int x) { return 2 * x; }");
  await expect(app.notice).toContainText("looks like C");
  await app.press("Move it to the C editor");
  await expect(app.c).toContainText("twice");
  await expect(app.llvm).toContainText("@astray");
});

test("debug records are out of the way, but still in the text", async ({ app, page }) => {
  await expect(app.llvm).not.toContainText("!dbg !2");
  const text = await projectFile("tests/files/cases/debug-records.ll");
  await app.paste(app.llvm, text);
  await expect(app.llvm).not.toContainText(/#dbg_value|!DILocation/);
  await expect(app.llvm).toContainText("define");
  await page.getByRole("checkbox", { name: "Metadata" }).check();
  await expect(app.llvm).toContainText("#dbg_value");
  await page.getByRole("checkbox", { name: "Metadata" }).uncheck();
  expect(await app.textOf(app.llvm)).toBe(text);
});
