// The user's work is never lost.
import { adder, expect, lastLineOf, Playground, test } from "../support/playground.js";

test("work outlasts a reload, an example, a file and a link", async ({ app, page }) => {
  const link = await app.copy("Share");
  await app.paste(app.llvm, adder("mine", 1));
  // At once, before the pause in typing.
  await page.reload();
  await expect(app.acl2).toContainText("mine");

  await app.pick("Examples", "Reading a number");
  await app.argument("%text").fill('"7"');
  await app.upload("file.ll", adder("opened", 2));
  await expect(app.acl2).toContainText("opened");
  await page.goto(link);
  await expect(app.llvm).toContainText("@occurrences");
  await app.paste(app.llvm, adder("after", 3));
  await page.reload();
  await app.runTo("3");

  for (const [name, result] of Object.entries({ mine: "1", decimal: "7", opened: "2" })) {
    await app.pick("My work", name);
    await app.runTo(result);
  }
  await app.press("My work");
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(4);
  page.once("dialog", (question) => void question.accept());
  await app.button("Delete").first().click();
  await expect(page.getByRole("dialog").getByRole("listitem")).toHaveCount(3);
});

test("two tabs do not write over each other, and only changes are saved", async ({ app, context, site }) => {
  await app.paste(app.llvm, adder("shared", 1));
  await app.runTo("1");
  const [second, idle] = [new Playground(await context.newPage()), new Playground(await context.newPage())];
  await second.open(site.url);
  await idle.open(site.url);
  for (const [tab, name] of [[second, "right"], [app, "left"]] as const) {
    await tab.page.bringToFront();
    await tab.paste(tab.llvm, adder(name, 2));
    await tab.runTo("2");
  }
  await idle.page.goto("about:blank");
  await app.press("My work");
  await expect(app.page.getByRole("dialog").getByRole("listitem")).toContainText(["left", "right"]);
  await expect(app.page.getByRole("dialog").getByRole("listitem")).toHaveCount(2);
});

test("work saved in version 1 opens, and an unknown version is left alone", async ({ app, page }) => {
  const future = '{"version":99,"saved":9999999999999,"work":{}}';
  const records = { "ll2acl2.work.a": await lastLineOf("tests/compat/5c78a5b/saved-work.txt"), "ll2acl2.work.b": future };
  await page.evaluate((records) => void Object.assign(localStorage, records), records);
  await page.reload();
  await expect(app.step).toHaveText("1 / 2");
  await expect(app.binding("%sum")).toHaveText("-3");
  await expect(app.memory).toContainText("9000");
  await expect(page.locator(".breakpoint")).toHaveText("3");
  await app.argument("%x").fill("1");
  expect(await page.evaluate(() => localStorage.getItem("ll2acl2.work.b"))).toBe(future);
});

test("full storage is reported, and unsaved work is not replaced without asking", async ({ app, page }) => {
  await page.evaluate(() => {
    for (let size = 1 << 23; size > 8; size >>= 1) {
      try {
        localStorage.setItem(`filler ${size}`, "x".repeat(size));
      } catch {
        // A smaller piece may fit.
      }
    }
  });
  await app.paste(app.llvm, adder("unsaved", 1));
  await expect(app.notice).toContainText("not saved");
  await app.press("Examples");
  page.once("dialog", (question) => void question.dismiss());
  await page.getByRole("button", { name: "Fibonacci" }).click();
  await page.keyboard.press("Escape");
  await expect(app.llvm).toContainText("@unsaved");
});
