// Views in the ACL2 pane. acl2.spec.ts gives one to ACL2.
import { strFromU8, unzipSync } from "fflate";
import { adder, expect, inFreshProfile, type Playground, projectFile, test } from "../support/playground.js";
import { ll2acl2 } from "../support/programs.js";

const inLine = { position: { x: 30, y: 8 } };

/** The page draws only the lines in sight. */
function bookOf(app: Playground): Promise<string> {
  return app.textOf(app.acl2.getByRole("textbox"));
}

test("the model comes first, and the view follows the typing", async ({ app }) => {
  await expect(app.model).toBeChecked();
  await app.view.check();
  await expect(app.acl2).toContainText("occurrences-view");
  await app.paste(app.llvm, adder("bump", 41));
  await expect(app.acl2).toContainText("bump-ok");
  expect(await bookOf(app)).toBe(await ll2acl2(["translate", "--view", "-"], adder("bump", 41)));
  await app.model.check();
  await expect(app.acl2).toContainText("(def::un bump");
  await expect(app.acl2).not.toContainText("bump-view");
});

test("a link and saved work keep the choice", async ({ app, page, browser }) => {
  await app.paste(app.llvm, adder("kept", 1));
  await app.view.check();
  await inFreshProfile(browser, await app.copy("Share"), async (other) => {
    await expect(other.view).toBeChecked();
    await expect(other.acl2).toContainText("kept-view");
  });
  await app.choose("Book", "Ties");
  await page.reload();
  await expect(app.view).toBeChecked();
  await expect.poll(() => bookOf(app)).toContain("kept-tie");
  await app.pick("Examples", "Fibonacci");
  await expect(app.model).toBeChecked();
});

test("the example opens at its view, which is linked to C, LLVM and the graph", async ({ app, page, site }) => {
  await app.pick("Examples", "Summing an array");
  await expect(app.view).toBeChecked();
  await expect(page.getByRole("combobox", { name: "Optimisation" })).toHaveValue("-Ossa");
  await expect(app.acl2).toContainText("sum-loop");
  expect(site.clangRequests()).toEqual([]);

  const read = app.line(app.acl2, "(nth ");
  for (const target of [app.line(app.c, "s += a[i]"), app.line(app.llvm, "load i32"), app.block("for.body"), read]) {
    await target.hover(inLine);
    await expect(read).toHaveClass(/linked/);
    await expect(app.c.locator(".linked")).toContainText(["s += a[i]"]);
    await expect(app.llvm.locator(".linked")).toContainText(["load i32"]);
    await expect(app.graph.locator(".node.linked")).toContainText(["for.body"]);
    await page.getByRole("heading", { level: 1 }).hover();
    await expect(page.locator(".linked")).toHaveCount(0);
  }
  await app.line(app.acl2, "defun sum-view").click(inLine);
  await expect(app.llvm.locator(".linked")).toContainText(["@sum"]);
});

test("the cursor, the run's place and a fault are marked in whichever is shown", async ({ app, page }) => {
  await app.pick("Examples", "Summing an array");
  await app.model.check();
  await app.argument("n").fill("6");
  await app.press("Run");
  await expect(app.status).toContainText("Undefined behaviour");
  await app.press("Step back", "Step back");
  await app.line(app.llvm, "load i32").click(inLine);
  await page.getByRole("heading", { level: 1 }).hover();

  for (const [form, read] of [[app.view, "(nth "], [app.model, "loadbytes"]] as const) {
    await form.check();
    await expect(app.acl2.locator(".fault").first()).toContainText(read);
    await expect(app.acl2.locator(".linked").first()).toContainText(read);
    await expect(app.acl2.locator(".linked").first()).toBeInViewport();
    await expect(app.acl2.locator(".current")).toHaveCount(1);
  }
});

test("a function with no view says why, and where", async ({ app }) => {
  await app.pick("Examples", "Use after free");
  await app.view.check();
  await expect(app.noView).toHaveText([/^C line \d+: @last_score has no view/]);
  await app.noView.getByRole("button").click();
  await expect(app.c).toBeFocused();

  await app.paste(app.llvm, `declare void @far()\ndefine void @near() {\n  call void @far()\n  ret void\n}\n${adder("fine", 1)}`);
  await expect(app.noView).toHaveText([/^LLVM line 3: @near has no view/]);
  await expect(app.acl2).toContainText("fine-view");
  await app.noView.getByRole("button").click();
  await expect(app.llvm.locator(".linked")).toContainText("call void @far");
  await app.model.check();
  await expect(app.noView).toHaveCount(0);
});

test("each book is copied as shown, and the download holds them all", async ({ app }) => {
  await app.pick("Examples", "Summing an array");
  const files = unzipSync(await app.download("Download"));
  const file = (name: string) => strFromU8(files[`model/${name}`] ?? new Uint8Array());
  expect(file("model.lisp")).toBe(await ll2acl2(["translate", "-"], await projectFile("web/examples/sum-Ossa.ll")));

  const withRuntime = app.acl2.getByRole("checkbox", { name: "With runtime" });
  for (const [book, name, holds] of [
    ["Definitions", "model-view", "sum-ok"],
    ["Ties", "model-tie", "sum-tie"],
    ["Starter proof", "model-proof", "sum-spec"],
  ] as const) {
    await app.choose("Book", book);
    await expect.poll(() => bookOf(app)).toBe(file(`${name}.lisp`));
    expect(file("Makefile")).toMatch(new RegExp(`^all:.* ${name}.cert`, "m"));
    await withRuntime.uncheck();
    expect(await app.copy("Copy ACL2")).toBe(file(`${name}.lisp`));
    await withRuntime.check();
    const whole = await app.copy("Copy ACL2");
    for (const needed of ["sum-view", holds]) expect(whole).toContain(needed);
    expect(whole.includes("sum-tie")).toBe(book !== "Definitions");
    expect(whole).not.toMatch(/include-book "(ll2acl2\/|model)/);
  }
});

test("a phone shows the view, and goes to the C that has none", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await app.pick("Examples", "Summing an array");
  await expect(app.acl2).toContainText("sum-view");
  for (const control of [app.model, app.view, app.button("Copy ACL2")]) await expect(control).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);

  await app.pick("Examples", "Use after free");
  await page.getByRole("tab", { name: "ACL2" }).click();
  await app.view.check();
  await app.noView.getByRole("button").click();
  await expect(app.c).toBeFocused();
});
