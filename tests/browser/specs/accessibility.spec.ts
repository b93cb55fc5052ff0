// axe, and the page's three uses by keyboard alone.
import { AxeBuilder } from "@axe-core/playwright";
import type { Locator, Page } from "@playwright/test";
import { adder, expect, test } from "../support/playground.js";

async function expectAccessible(page: Page) {
  // The themes differ only in their colours.
  const isDark = await page.evaluate(() => matchMedia("(prefers-color-scheme: dark)").matches);
  const axe = new AxeBuilder({ page });
  const { violations } = await (isDark ? axe.withTags("cat.color").disableRules("color-contrast-enhanced") : axe).analyze();
  expect(violations.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual([]);
}

async function tabTo(target: Locator) {
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${String(target)}`);
}

async function activate(target: Locator) {
  await tabTo(target);
  await target.page().keyboard.press("Enter");
}

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds nothing in the ${colorScheme} theme`, async ({ app, page }) => {
    await page.emulateMedia({ colorScheme });
    await app.pick("Examples", "Use after free");
    await expect(app.llvm).toContainText("@last_score");
    await app.press("Run", "Go back to the origin");
    await app.line(app.c, "for (int").click();
    await expect(app.acl2.locator(".linked").first()).toBeVisible();
    await expectAccessible(page);
    await app.view.check();
    await expect(app.noView).toHaveCount(1);
    await expectAccessible(page);
    await app.pick("Examples", "Reversing a list");
    await expect(app.step).toHaveText(/ 2\d\d$/);
    await page.getByRole("slider", { name: "Timeline" }).fill("240");
    await expect(app.variables).toContainText("freed");
    await app.press("Notes", "Add a check");
    await expectAccessible(page);
    await app.press("Close");
    await expectAccessible(page);
    await app.press("Lessons");
    await expectAccessible(page);
    await page.getByRole("button", { name: "Where a phi goes" }).click();
    await app.press("Step line", "Check my answer");
    await expect(app.lesson).toContainText("Not yet");
    await expectAccessible(page);
    await app.pick("Lessons", "Memory is a record");
    await app.paste(app.llvm, "int wrong(void) { return 0; }");
    await expect(app.problems).toHaveCount(1);
    await expectAccessible(page);
    await page.setViewportSize({ width: 390, height: 844 });
    await expectAccessible(page);
    await page.goto(`${page.url()}manual/teaching.html`);
    await expectAccessible(page);
  });
}

test("by keyboard: paste and copy the model and the view, take a lesson, and share", async ({ app, page }) => {
  await page.evaluate((text) => navigator.clipboard.writeText(text), adder("typed", 1));
  await tabTo(app.llvm);
  await page.keyboard.press("ControlOrMeta+a");
  await page.keyboard.press("ControlOrMeta+v");
  await activate(app.button("Copy ACL2"));
  await expect.poll(() => app.clipboard()).toContain("(def::un typed");
  await tabTo(app.model);
  await page.keyboard.press("ArrowRight");
  await expect(app.view).toBeFocused();
  await activate(app.button("Copy ACL2"));
  await expect.poll(() => app.clipboard()).toContain("typed-view");

  await activate(app.button("Lessons"));
  await activate(page.getByRole("button", { name: "Phis are parameters" }));
  await expect(app.button("Lessons")).toBeFocused();
  await tabTo(app.graph.getByRole("group", { name: "arrows" }));
  await page.keyboard.press("ArrowDown");
  await expect(app.llvm.locator(".linked")).toContainText(["%is_odd = trunc"]);
  await activate(app.button("Step"));
  await expect(app.binding("%is_odd")).toHaveText("1");
  await tabTo(page.getByRole("slider", { name: "Timeline" }));
  await page.keyboard.press("ArrowRight");
  await expect(app.step).toHaveText(/^2 /);

  await activate(app.button("Share"));
  await expect.poll(() => app.clipboard()).toMatch(/^http.*#./);
});

test("by keyboard: step by lines, read a value, use an overlay, arrange the panes, and write and pass a task", async ({ app, page }) => {
  await app.pick("Lessons", "Where a phi goes");
  await expect(app.variable("x")).toHaveCount(4);
  await page.keyboard.press("F2");
  await expect(app.c.locator(".current")).toContainText("y = low");
  await page.keyboard.press("Shift+F2");
  await expect(app.step).toHaveText(/^0 /);

  await tabTo(app.c);
  for (const key of ["ArrowDown", "ArrowDown", "End", "ArrowLeft", "ArrowLeft"]) await page.keyboard.press(key);
  await expect(page.locator(".tip")).toHaveText("low = 0");
  await page.keyboard.press("Escape");
  await expect(page.locator(".tip")).toBeEmpty();
  await tabTo(app.graph.getByRole("group", { name: "arrows" }));
  for (const key of ["ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  await expect(app.graph.getByRole("note")).toContainText("The scope of if.then ends at if.end");

  await activate(app.button("Hide Graph"));
  await expect(app.button("Show Graph")).toBeFocused();
  await activate(app.button("Maximise Variables"));
  await expect(app.button("Restore Variables")).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(app.llvm).toBeVisible();

  await activate(app.button("Notes"));
  for (let check = 0; check < 4; check++) await activate(app.button("Remove").first());
  await activate(app.button("Add a check"));
  await tabTo(page.getByRole("textbox", { name: "Result" }));
  await page.keyboard.type("0");
  await page.keyboard.press("Escape");
  await activate(app.button("Check my answer"));
  await expect(app.lesson).toContainText("Correct");
});
