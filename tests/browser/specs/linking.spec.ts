// One piece of the program, marked in every view.
import { expect, type Playground, test } from "../support/playground.js";

async function expectComparisonMarked(app: Playground) {
  await expect(app.c.locator(".linked")).toContainText(["array[i] == val"]);
  await expect(app.llvm.locator(".linked")).toContainText(["%cmp1 = icmp"]);
  await expect(app.acl2.locator(".linked")).toContainText(["(%cmp1 (icmp="]);
  await expect(app.graph.locator(".node.linked")).toContainText(["for.body"]);
}

test("pointing at any view marks the others, by more than colour", async ({ app, page }) => {
  const targets = [
    app.line(app.c, "array[i] == val"),
    app.line(app.llvm, "%cmp1 = icmp"),
    app.line(app.acl2, "(%cmp1 (icmp="),
    app.block("for.body"),
  ];
  for (const target of targets) {
    await target.hover({ position: { x: 30, y: 8 } });
    await expectComparisonMarked(app);
    await expect(app.line(app.acl2, "(%cmp1 (icmp=")).toBeInViewport();
    await expect(app.llvm.locator(".linked").first()).not.toHaveCSS("box-shadow", "none");
    await expect(app.graph.locator(".linked > .box")).not.toHaveCSS("stroke-dasharray", "none");
    await page.getByRole("heading", { level: 1 }).hover();
    await expect(page.locator(".linked")).toHaveCount(0);
  }
});

test("the cursor marks one instruction, and a phi marks its function's parameters", async ({ app, page }) => {
  await app.line(app.llvm, "%0 = load").click({ position: { x: 30, y: 8 } });
  await page.getByRole("heading", { level: 1 }).hover();
  await app.llvm.press("ArrowDown");
  await expectComparisonMarked(app);
  await expect(app.acl2.locator(".linked")).toHaveCount(1);
  await expect(app.graph.locator(".line.linked")).toContainText("%cmp1");

  for (let line = 0; line < 3; line++) await app.llvm.press("ArrowUp");
  await expect(app.acl2.locator(".linked").first()).toContainText("(def::un occurrences_step_0");
});

test("once the LLVM is edited by hand, the C is no longer marked", async ({ app, page }) => {
  await app.llvm.press("ControlOrMeta+End");
  await app.llvm.press("Enter");
  await expect(page.getByText("The LLVM is not from this C.")).toBeVisible();
  await app.press("Step");
  await expect(app.llvm.locator(".current")).toContainText("br i1");
  await expect(app.c.locator(".current")).toHaveCount(0);
});
