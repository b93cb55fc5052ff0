// The main paths in Firefox. Playwright drives only its own build of that, so Puppeteer drives the system's.
import { expect, test } from "@playwright/test";
import { launch } from "puppeteer-core";
import { adder, projectFile } from "../support/playground.js";
import { findBrowser } from "../support/programs.js";
import { Site } from "../support/site.js";

test("in Firefox: step, watch the heap, finish a lesson in C, share it, and translate LLVM", async () => {
  const site = new Site();
  await site.start();
  const browser = await launch({ browser: "firefox", executablePath: findBrowser("FIREFOX", ["firefox-esr", "firefox"]) });
  try {
    const page = await browser.newPage();
    const errors: unknown[] = [];
    page.on("pageerror", (error) => errors.push(error));
    await page.setViewport({ width: 1366, height: 768 });
    const text = (selector: string) => page.$$eval(selector, (all) => all.map((it) => it.textContent).join("\n"));
    const sees = (selector: string, words: string) => expect.poll(() => text(selector), { timeout: 60_000 }).toContain(words);
    const press = async (...names: string[]) => {
      for (const name of names) await page.locator(`::-p-xpath(//button[not(@aria-disabled)][.="${name}" or @aria-label="${name}" or strong="${name}"])`).click();
    };
    const replace = async (pane: string, program: string) => {
      await page.click(`${pane} .cm-content`);
      await page.keyboard.down("Control");
      await page.keyboard.press("a");
      await page.keyboard.up("Control");
      await page.keyboard.type(program.replace(/\s*\n\s*/g, " "));
    };

    await page.goto(site.url);
    await sees("#graph", "[%spec.select, %for.body]");
    await press("Step line");
    await sees("#c .current", "array[i] == val");
    await page.hover("#c .current .token-variable");
    await sees(".tip", "array = → given array[0]");
    await press("Run");
    await sees(".status", "Returned 3");

    await press("Examples", "Growing a tree");
    await sees("#variables", "main");
    await press("Run", "Maximise Variables");
    await sees("#variables", "struct tree block 6 = {.left = NULL, .key = 80, .right = NULL}");
    await expect.poll(() => page.$$eval(".arrows g", (all) => all.length)).toBe(6);

    await press("Lessons", "A loop is a tail call");
    await sees("#acl2", "sum-loop");
    await press("Run");
    await sees(".trace", "(sum-loop 5 1 a 3)");
    await press("Next", "Check my answer");
    await sees(".answer", "Not yet");
    await replace("#c", (await projectFile("web/lessons/c-memory-Ossa.c")).replace("a[0] = a[1];", "int t = a[0]; a[0] = a[1];").replace("a[1] = a[0]", "a[1] = t"));
    await press("Check my answer");
    await sees(".answer", "Correct");

    // A page may not read Firefox's clipboard, so the link is pasted where it can be seen.
    await press("Share");
    await sees(".toast", "Link copied");
    await press("Notes");
    await page.click("dialog textarea");
    await page.$eval("dialog textarea", (it) => it.select());
    await page.keyboard.down("Control");
    await page.keyboard.press("v");
    await page.keyboard.up("Control");
    const link = await page.$eval("dialog textarea", (it) => it.value);
    await page.goto(link.replace("#", "?again#"));
    await sees("#c", "int t = a[0]");
    await sees(".lesson", "Memory is a value");

    await press("Show LLVM");
    await replace("#llvm", adder("typed", 41));
    await sees("#acl2", "(+ %x 41)");
    expect([...errors, ...site.strays]).toEqual([]);
  } finally {
    await browser.close();
    site.stop();
  }
});
