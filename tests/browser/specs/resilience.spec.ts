// Endless loops, a failing worker, no network and new releases.
import type { Page } from "@playwright/test";
import { adder, expect, test } from "../support/playground.js";

function engine(page: Page) {
  const worker = page.workers().findLast((it) => it.url().includes("engine-worker"));
  if (!worker) throw new Error("the engine has no worker");
  return worker;
}

test("an endless loop can be paused, rewound and typed over", async ({ app }) => {
  await app.pick("Lessons", "Termination and domains");
  await app.argument("%n").fill("7");
  await app.press("Run");
  await expect(app.step).toHaveText(/^\d{7,} /);
  await app.press("Pause");
  await expect(app.status).toContainText("Next");
  const step = parseInt(await app.step.innerText());
  await app.press("Step back");
  await expect(app.step).toHaveText(`${step - 1} / ${step}+`);
  await app.press("Run");
  await app.paste(app.llvm, adder("calm", 6));
  await app.runTo("6");
});

test("a worker that hangs can be stopped, and one that fails restarted", async ({ app, page }) => {
  await engine(page).evaluate(() => void setTimeout(() => { for (;;); }));
  await app.paste(app.llvm, adder("first", 1));
  await app.press("Stop", "Restart");
  await app.runTo("1");

  // A panic or a stack overflow reaches the glue as an exception from inside the engine.
  await engine(page).evaluate(() => {
    Date.now = () => {
      throw new WebAssembly.RuntimeError("unreachable on-purpose");
    };
  });
  await app.press("Reset");
  await expect(app.notice).toContainText("The translator failed");
  await expect(app.llvm).toContainText("@first");
  await app.press("Restart", "Reset");
  await app.runTo("1");
});

test("after one visit the page works offline", async ({ app, page, context, site }) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  site.stop();
  await context.setOffline(true);
  await page.reload();
  await app.pick("Examples", "Fibonacci");
  await app.runTo("13");
  await app.paste(app.llvm, adder("offline", 8));
  expect(await app.copy("Copy ACL2")).toContain("(def::un offline");
});

test("a new release is picked up, and the open page goes on working", async ({ app, page, site }) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await expect(app.notice).toBeEmpty();
  await app.paste(app.llvm, adder("kept", 5));
  const [old = ""] = /release-\w+/.exec(String(await site.read("index.html"))) ?? [];
  site.intercept = async (file, response) => {
    if (file.startsWith(old)) return Boolean(response.writeHead(404).end());
    const body = await site.read(file.replace("release-next", old));
    const renamed = file.includes("/") ? body : String(body).replaceAll(old, "release-next").replace("<title>", "<title>Next ");
    return site.send(file, renamed, response);
  };
  await page.reload();
  await expect(app.notice).toContainText("A new release");
  await app.runTo("5");
  await app.press("Reload");
  await expect(page).toHaveTitle(/^Next /);
  await expect(app.status).toHaveText("Returned 5");
  await expect(app.notice).toBeEmpty();
});
