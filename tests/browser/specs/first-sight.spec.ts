// The page as it opens: its contents, themes, panes and tabs.
import { expect, test } from "../support/playground.js";

test.use({ allControls: false });

test("the counting example is translated, drawn and ready to step, with no clang", async ({ app, site }) => {
  await expect(app.c).toContainText("long occurrences");
  await expect(app.llvm).toContainText("@occurrences");
  await expect(app.acl2).toContainText("def::un");
  await expect(app.graph.locator(".node")).toHaveCount(4);
  await expect(app.variables).toContainText("[20, -1, 399, 399, 75, 0, 234, 399]");
  for (const editor of [app.c, app.llvm]) await expect(editor.locator(".token-keyword").first()).toBeVisible();
  await app.runTo("3");
  expect(site.clangRequests()).toEqual([]);
});

test("the first view leaves out the bytes and the finer controls, until they are asked for", async ({ app, page }) => {
  const finer = [app.button("Iteration"), app.button("DOT"), page.getByRole("textbox", { name: "Compiler flags" })];
  for (const control of [...finer, app.stores]) await expect(control).toBeHidden();
  await page.getByRole("checkbox", { name: "All controls" }).check();
  await page.reload();
  await app.press("Show Memory");
  for (const control of [...finer, app.stores]) await expect(control).toBeVisible();
  await expect(app.memory).toContainText("399");
});

test("Help leads to the manual, whose links all lead somewhere", async ({ app, page, site }) => {
  await app.press("Help");
  const [manual] = await Promise.all([page.waitForEvent("popup"), page.getByRole("link", { name: "Read the manual" }).click()]);
  await expect(manual.getByRole("heading", { level: 1 })).toHaveText("The playground");
  await expect(manual.getByRole("img")).not.toHaveJSProperty("naturalWidth", 0);
  const [seen, broken] = [new Set(["index.html"]), [] as string[]];
  for (const name of seen) {
    for (const [, file, anchor] of String(await site.read(`manual/${name}`)).matchAll(/href="([\w-]+\.html)?(?:#([^"]*))?"/g)) {
      seen.add(file ?? name);
      if (anchor && !String(await site.read(`manual/${file ?? name}`)).includes(`id="${anchor}"`)) broken.push(`${name}: ${file}#${anchor}`);
    }
  }
  expect(broken).toEqual([]);
  expect([...seen]).toEqual(expect.arrayContaining(["teaching.html", "tutorial.html"]));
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
  const panes = { C: app.c, LLVM: app.llvm, Graph: app.graph, ACL2: app.acl2, Variables: app.variables, Memory: app.memory };
  for (const [name, shown] of Object.entries(panes)) {
    await page.getByRole("tab", { name, exact: true }).click();
    for (const pane of Object.values(panes)) await expect(pane).toBeVisible({ visible: pane === shown });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    await app.press("Step");
  }
  await page.getByRole("tab", { name: "Memory" }).press("ArrowLeft");
  await page.keyboard.press("ArrowLeft");
  await expect(app.argument("val")).toBeVisible();
  await expect(app.step).toHaveText(/^6 /);
});
