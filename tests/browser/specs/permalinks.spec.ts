// Sharing, embedding, and links from the command line.
import { adder, expect, inFreshProfile, lastLineOf, Playground, test } from "../support/playground.js";
import { ll2acl2 } from "../support/programs.js";

test("a link reopens in a fresh profile at the same step, with no clang", async ({ app, browser, page, site }) => {
  await app.argument("val").fill("75");
  await app.press("Show Memory");
  await app.stores.fill("0x100:i8=9");
  await app.choose("Number format", "Hex");
  await page.getByRole("checkbox", { name: "As functions" }).check();
  await app.line(app.llvm, "ret i64").click();
  await page.keyboard.press("F9");
  await page.getByRole("slider", { name: "Timeline" }).fill("45");
  await expect(app.step).toHaveText(/^45 /);
  const link = await app.copy("Share");

  await inFreshProfile(browser, link, async (other) => {
    await expect(other.step).toHaveText(/^45 /);
    for (const pane of ["evaluator", "variables", "memory", "graph"] as const) {
      await expect(other[pane]).toHaveText((await app[pane].textContent()) ?? "");
    }
    await expect(other.c.locator(".current")).toHaveCount(1);
    await other.press("Run");
    await expect(other.status).toContainText("ret i64");
    await other.runTo("0x1");
  });
  expect(site.clangRequests()).toEqual([]);
});

test("a link made by the first release still opens", async ({ page, site }) => {
  const link = await lastLineOf("tests/compat/5c78a5b/links.txt");
  const app = await new Playground(page).open(`${site.url}#${link}`);
  await expect(app.step).toHaveText("10 / 18");
  await expect(app.binding("%more")).toHaveText("0x9");
  await expect(app.lesson).toContainText("Loops are tail calls");
  await expect(page.locator(".breakpoint")).toHaveText("11");
});

test("the command line's link opens", async ({ page, site }) => {
  const fragment = (await ll2acl2(["link", "-"], adder("linked", 11))).trim().replace(/^#/, "");
  const app = await new Playground(page).open(`${site.url}#${fragment}`);
  await app.runTo("11");
});

test("a cut or damaged link says so, and the user's work stays", async ({ app, page, browser }) => {
  const link = await app.copy("Share");
  await app.paste(app.llvm, adder("mine", 1));
  const middle = link.length - 200;
  for (const broken of [link.slice(0, middle), link.slice(0, middle) + "AAAA" + link.slice(middle + 4)]) {
    await page.goto(broken);
    await expect(app.notice).toContainText(/cut|damaged/);
    await expect(app.llvm).toContainText("@mine");
    await app.press("Dismiss");
  }
  await inFreshProfile(browser, link.slice(0, middle), async (other) => {
    await expect(other.notice).toContainText(/cut|damaged/);
    await other.runTo("3");
  });
});

test("an embedded frame is compact, steps, and saves nothing", async ({ app, page, site }) => {
  await app.press("Step");
  await expect(app.step).toHaveText(/^1 /);
  const code = await app.copy("Embed");
  site.intercept = (file, response) =>
    file === "course.html" && site.send(file, `<link rel="icon" href="course.html"><div style="width: 700px">${code}</div>`, response);
  await page.goto(`${site.url}course.html`);
  const frame = page.frameLocator("iframe");
  await expect(frame.locator(".count")).toHaveText(/^1 /);
  await expect(frame.getByRole("button", { name: "Examples" })).toHaveCount(0);
  await app.paste(frame.getByRole("textbox", { name: "LLVM input" }), adder("inside", 4));
  await expect(frame.locator(".count")).toHaveText("0 / 2");
  await frame.getByRole("button", { name: "Step", exact: true }).click();
  await expect(frame.locator(".count")).toHaveText("1 / 2");
  expect(await page.evaluate(() => Object.keys(localStorage))).toEqual(["ll2acl2.preference.controls"]);

  const [full] = await Promise.all([page.waitForEvent("popup"), frame.getByRole("button", { name: "Open in the playground" }).click()]);
  await expect(new Playground(full).step).toHaveText("1 / 2");
});
