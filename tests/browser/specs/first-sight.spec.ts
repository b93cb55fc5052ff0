// The page as it opens: its contents, themes, panes and tabs.
import { expect, test } from "../support/playground.js";

test("the counting example is translated, drawn and ready to step, with no clang", async ({ app, site }) => {
  await expect(app.c).toContainText("long occurrences");
  await expect(app.llvm).toContainText("@occurrences");
  await expect(app.acl2).toContainText("def::un");
  await expect(app.graph.locator(".node")).toHaveCount(4);
  await expect(app.memory).toContainText("399");
  for (const editor of [app.c, app.llvm]) await expect(editor.locator(".token-keyword").first()).toBeVisible();
  await app.runTo("3");
  expect(site.clangRequests()).toEqual([]);
});

test("the theme follows the system until the user chooses one", async ({ app, page }) => {
  const body = page.locator("body");
  await expect(body).toHaveCSS("background-color", "rgb(255, 255, 255)");
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(body).toHaveCSS("background-color", "rgb(22, 25, 31)");
  await app.choose("Theme", "Light");
  await page.reload();
  await expect(body).toHaveCSS("background-color", "rgb(255, 255, 255)");
});

test("panes resize by pointer and by keyboard, and keep their size", async ({ app, page }) => {
  const left = async () => (await app.graph.boundingBox())?.x ?? NaN;
  const splitter = page.getByRole("separator", { name: "Width of the sources" });
  await page.mouse.move((await left()) - 1, 400);
  await page.mouse.down();
  await page.mouse.move(720, 400, { steps: 3 });
  await page.mouse.up();
  await expect.poll(left).toBeCloseTo(721, -1);
  await splitter.press("ArrowLeft");
  await page.reload();
  await expect.poll(left).toBeCloseTo(0.48 * 1440, -1);
});

test("a phone shows one pane at a time, with the stepper below it", async ({ app, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const panes = { C: app.c, LLVM: app.llvm, Graph: app.graph, ACL2: app.acl2, Memory: app.memory };
  for (const [name, shown] of Object.entries(panes)) {
    await page.getByRole("tab", { name, exact: true }).click();
    for (const pane of Object.values(panes)) await expect(pane).toBeVisible({ visible: pane === shown });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await app.press("Step");
  }
  await page.getByRole("tab", { name: "Memory" }).press("ArrowLeft");
  await expect(app.argument("%val")).toBeVisible();
  await expect(app.step).toHaveText(/^5 /);
});
