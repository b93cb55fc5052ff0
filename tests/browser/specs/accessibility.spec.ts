// axe, and the page's three uses by keyboard alone.
import { AxeBuilder } from "@axe-core/playwright";
import type { Locator, Page } from "@playwright/test";
import { adder, expect, test } from "../support/playground.js";

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
  expect(serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`))).toEqual([]);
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
  test(`axe finds nothing serious in the ${colorScheme} theme`, async ({ app, page }) => {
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
    await app.press("Lessons");
    await expectAccessible(page);
    await page.getByRole("button", { name: "Memory is a value" }).click();
    await app.paste(app.llvm, "int wrong(void) { return 0; }");
    await expect(app.problems).toHaveCount(1);
    await expectAccessible(page);
    await page.setViewportSize({ width: 390, height: 844 });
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
