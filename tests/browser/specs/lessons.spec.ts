// Every example gives its known result, and every lesson's exercise goes as it says. All are checked runs.
import { expect, projectFile, test } from "../support/playground.js";

test("the gallery", async ({ app, page, site }) => {
  const results = {
    "Summing an array": "14",
    "Greatest common divisor": "21",
    "Word count": "4",
    "Binary search": "5",
    Calculator: "7",
    Fibonacci: "13",
    "CRC-32": String(0xcbf43926),
    "Reading a number": "2014",
    "Taking turns": "1",
    Counting: "3",
  };
  for (const [title, result] of Object.entries(results)) {
    await app.pick("Examples", title);
    await app.runTo(result);
    await expect(app.problems).toHaveCount(0);
    await expect(app.verdict).toContainText("No undefined behaviour was found");
  }
  await app.pick("Examples", "Insertion sort");
  await app.runTo("");
  await expect(app.memory.locator(".values")).toHaveText(["4, 5", "9, 15", "26, 31"]);
  await app.pick("Examples", "Linked list");
  await app.runTo("30");
  await expect(page.getByRole("group", { name: "Output" }).locator("pre")).toHaveText("1\n4\n9\n16\n");
  await expect(page.getByRole("group", { name: "Leaks" })).toContainText(/C line 10 .*never freed/);
  expect(site.clangRequests()).toEqual([]);
});

test("the lessons", async ({ app, page }) => {
  const next = async (title: string) => {
    await app.press("Next");
    await expect(page.getByRole("region", { name: "Lesson" }).getByRole("heading")).toHaveText(title);
  };
  const change = async (file: string, from: string, to: string) => {
    await app.paste(app.llvm, (await projectFile(`web/lessons/${file}.ll`)).replace(from, to));
  };

  await app.pick("Lessons", "Registers are let bindings");
  await app.argument("%a").fill("200");
  await app.argument("%b").fill("200");
  await app.runTo("72");

  await next("Blocks are functions");
  await expect(app.acl2).toContainText(/distance_%up \((%a %b|%b %a) st\)/);
  await change("blocks", "sub i32 %b, %a", "sub i32 %b, 1");
  await expect(app.acl2).toContainText("distance_%up (%b st)");

  await next("Phis are parameters");
  await app.press("Block", "Block");
  await expect(app.evaluator).toContainText("join(%new = 22)");

  await next("Loops are tail calls");
  await expect(app.acl2).toContainText("triangle_step_0_while");
  await next("Memory is a value");
  await app.runTo("");
  await expect(app.verdict).toHaveText("No undefined behaviour was found in this run.");

  await next("Termination and domains");
  await expect(app.acl2).toContainText("def::ung");
  await app.runTo("5");
  await app.argument("%n").fill("7");
  await change("termination", "icmp eq i32 %left, 0", "icmp ult i32 %left, 2");
  await app.runTo("3");

  await next("From a test to a theorem");
  await expect(app.button("Next")).toBeDisabled();
});
