// Endless loops and a failing worker.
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
