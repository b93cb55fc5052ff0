// `cargo xtask bench page`. Times are taken inside the page, so that the test's own delays do not count.
import type { Page } from "@playwright/test";
import { existsSync, mkdirSync, readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { loops } from "../support/inputs.js";
import { expect, type Playground, test } from "../support/playground.js";
import { run } from "../support/programs.js";

const ROUNDS = 9;
const MIX = "tests/bench/mix.c";

function atMost(what: string, figure: number, bar: number) {
  console.log(`${what}: ${figure.toPrecision(4)} (at most ${bar}: ${figure <= bar ? "met" : "MISSED"})`);
  expect.soft(figure, what).toBeLessThanOrEqual(bar);
}

/** Linux's count of the time that the cores worked, and of the time that a virtual machine's host withheld them. */
function coreTime() {
  const counts = existsSync("/proc/stat") ? readFileSync("/proc/stat", "utf8").split(/\s+/, 9).map(Number) : [];
  const [, user = NaN, nice = 0, system = 0, , , , , withheld = NaN] = counts;
  return { worked: user + nice + system, withheld };
}

async function median(measure: (round: number) => Promise<number>): Promise<number> {
  const [figures, before] = [[] as number[], coreTime()];
  for (let round = 0; round < ROUNDS; round++) figures.push(await measure(round));
  const after = coreTime();
  const withheld = after.withheld - before.withheld;
  const share = (100 * withheld) / (withheld + after.worked - before.worked);
  console.log(`rounds: ${figures.map(Math.round).join(" ")}${share > 0 ? `; the host withheld ${share.toFixed(0)}% of the CPU time` : ""}`);
  return figures.sort((a, b) => a - b)[ROUNDS >> 1] ?? NaN;
}

/** From the page's next request to its worker until a frame has been drawn in which each element holds its text. */
async function timeUpdate(page: Page, texts: Record<string, string>, act: () => Promise<unknown>): Promise<number> {
  const timing = await page.evaluateHandle((texts) => {
    const prototype = Worker.prototype as { postMessage: (message: unknown) => void };
    const post = prototype.postMessage;
    const isShown = ([selector, text]: [string, string]) => document.querySelector(selector)?.textContent.includes(text);
    const done = new Promise<number>((resolve) => {
      prototype.postMessage = function (message) {
        const start = performance.now();
        const poll = () => {
          if (Object.entries(texts).every(isShown)) setTimeout(() => resolve(performance.now() - start));
          else requestAnimationFrame(poll);
        };
        requestAnimationFrame(poll);
        (prototype.postMessage = post).call(this, message);
      };
    });
    return { done };
  }, texts);
  await act();
  return timing.evaluate(({ done }) => done);
}

async function load(app: Playground, text: string, name: string) {
  await app.upload("input.ll", text);
  await expect(app.evaluator.getByRole("group", { name: "Call stack" })).toContainText(name, { timeout: 120_000 });
}

test("first load", async ({ app, site }) => {
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  const files = await Promise.all([...new Set(site.requests)].map((file) => site.read(file)));
  atMost("first load, gzipped, MB", files.reduce((sum, file) => sum + gzipSync(file).length, 0) / 1e6, 1.5);
});

test("an edit to 300 lines", async ({ app, page }) => {
  const text = (round: number) => loops(`edit${round}`, 18);
  await load(app, text(ROUNDS), "edit");
  const figure = await median(async (round) => {
    const name = `edit${round}`;
    await app.llvm.press("ControlOrMeta+a");
    await app.llvm.press("Delete");
    await expect(app.problems).toHaveCount(1);
    await page.evaluate((text) => navigator.clipboard.writeText(text), text(round));
    const views = { "#acl2 .editor": name, [`#graph .picture[aria-label$="${name}"]`]: "", ".calls": name };
    return timeUpdate(page, views, () => app.llvm.press("ControlOrMeta+v"));
  });
  atMost(`${text(0).split("\n").length} lines, from the debounce to all views drawn, ms`, figure, 100);
});

test("500 blocks", async ({ app, page }) => {
  await load(app, loops("small", 1) + loops("large", 125), "small");
  const figure = await median(async () => {
    await app.choose("Function to draw", "small");
    await expect(app.graph.locator(".node")).toHaveCount(6);
    return timeUpdate(page, { '#graph .picture[aria-label$="large"]': "" }, () => app.choose("Function to draw", "large"));
  });
  atMost("502 blocks laid out and drawn, ms", figure, 200);
});

test("a step with 1,000 heap objects", async ({ app, page }) => {
  const c = `#include <stdlib.h>
    struct node { int value; struct node *next; };
    int main(void) {
      struct node *head = NULL;
      for (int i = 0; i < 1000; i++) { struct node *n = malloc(sizeof *n); n->value = i; n->next = head; head = n; }
      int sum = 0;
      for (struct node *p = head; p; p = p->next)
        sum += p->value;
      return sum;
    }`;
  await app.openC(c, "-O0");
  await app.press("Maximise Variables");
  await app.runTo("499500");
  await expect(app.variables).toContainText("900 more blocks");
  // Each line back repeats the run, and every other one draws a block that was not drawn before.
  for (const button of ["Line back", "Step line"]) {
    const figure = await median(async () => {
      const before = await app.step.innerText();
      const timing = await page.evaluateHandle((before) => {
        const done = new Promise<number>((resolve) => {
          const poll = (start: number) => {
            if (document.querySelector(".count")?.textContent !== before) setTimeout(() => resolve(performance.now() - start));
            else requestAnimationFrame(() => poll(start));
          };
          addEventListener("click", ({ timeStamp }) => poll(timeStamp), { once: true, capture: true });
        });
        return { done };
      }, before);
      await app.press(button);
      return timing.evaluate(({ done }) => done);
    });
    atMost(`"${button}" with 1,000 heap objects, from the click to the picture drawn, ms`, figure, 100);
  }
});

test("typing in 2 MB", async ({ app, page }) => {
  const text = `;\n${Array.from({ length: 400 }, (_, index) => loops(`f${index}`, 10)).join("")}`;
  await load(app, text, "f0");
  await app.llvm.press("End");
  const delays = await page.evaluateHandle(() => {
    const delays: number[] = [];
    addEventListener("keydown", ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => delays.push(performance.now() - timeStamp))));
    return delays;
  });
  // The pauses are long enough for translations to start, and to land in the midst of typing.
  for (const pause of [0, 800, 1000, 1500, 2000]) {
    await page.waitForTimeout(pause);
    await page.keyboard.type(" the quick brown fox", { delay: 80 });
  }
  const sorted = (await delays.jsonValue()).sort((a, b) => a - b);
  const size = `${(text.length / 1e6).toFixed(1)} MB`;
  console.log(`${size}, key to frame, ms: median ${sorted[sorted.length >> 1]?.toFixed(0)}, worst ${sorted.at(-1)?.toFixed(0)}`);
  atMost(`${size}, key to frame, 95th percentile, ms`, sorted[Math.floor(sorted.length * 0.95)] ?? NaN, 100);
});

test("the evaluator beside lli's interpreter", async ({ app, page }, info) => {
  mkdirSync(info.outputDir, { recursive: true });
  const llvm = info.outputPath("mix.ll");
  await run("clang-22", ["-O1", "-S", "-emit-llvm", MIX, "-o", llvm]);
  await load(app, readFileSync(llvm, "utf8"), "main");
  await app.checked.uncheck();
  await app.press("Show Memory");
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < 3; round++) {
    const start = performance.now();
    await run("lli-22", ["-force-interpreter", llvm]);
    theirs = Math.min(theirs, performance.now() - start);
    // A new call has no checkpoints to skip ahead by.
    await app.stores.fill(" ".repeat(round + 1));
    await expect(app.step).toHaveText(/^0 .*\+$/);
    ours = Math.min(ours, await timeUpdate(page, { ".status": "Returned 0" }, () => app.press("Run")));
  }
  console.log(`mix.c: ${ours.toFixed(0)} ms in the page, ${theirs.toFixed(0)} ms in lli, ${(theirs / ours).toFixed(1)} times as fast`);
  atMost("mix.c, the page's time over lli's", ours / theirs, 1 / 8);
});
