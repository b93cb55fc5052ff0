// Finding undefined behaviour. clang.spec.ts has the case of optimised C, since it loads clang anyway.
import { expect, type Playground, test } from "../support/playground.js";

async function expectFaultMarked(app: Playground) {
  await expect(app.c.locator(".fault")).toContainText("return *last");
  await expect(app.llvm.locator(".fault")).toContainText("load i32");
  await expect(app.graph.locator(".line.fault")).toContainText("load i32");
}

test("a finding is marked in every view, and one click goes back to its origin", async ({ app, page }) => {
  // So low that the fault's block is taller than the graph's pane.
  await page.setViewportSize({ width: 1366, height: 560 });
  await app.pick("Examples", "Use after free");
  await expect(app.status).toContainText("Next");
  await expect(app.verdict).toBeEmpty();
  await app.press("Run");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*freed/);
  await expect(app.verdict.getByRole("listitem")).toHaveText([/^C line 10 ./, /^C line 9 .*freed/, /^C line 5 .*allocated/]);
  await expectFaultMarked(app);
  await expect(app.acl2.locator(".fault")).toContainText("loadbytes");
  for (const view of [app.c, app.llvm, app.acl2]) await expect(view.locator(".fault")).toBeInViewport();
  await expect(app.graph.locator(".line.fault")).toBeInViewport();
  const end = await app.step.innerText();

  await app.press("Go back to the origin");
  await expect(app.status).toContainText("call void @free");
  await expect(app.c.locator(".current")).toContainText("free(scores)");
  await expectFaultMarked(app);
  await app.press("C line 5");
  await expect(app.status).toContainText("@malloc");
  await app.press("Return to the fault");
  await expect(app.step).toHaveText(end);

  // The choice is saved with the work.
  await app.checked.uncheck();
  await expect(page.locator(".fault")).toHaveCount(0);
  await app.runTo("20");
  await expect(app.verdict).toBeEmpty();
  await page.reload();
  await expect(app.status).toHaveText("Returned 20");
  await app.checked.check();
  await expect(app.status).toContainText("Undefined behaviour");
  await app.press("Reset");
  await expect(page.locator(".fault")).toHaveCount(0);
  await expect(app.verdict).toBeEmpty();
});

test("the command line's checked link names C's variables, and goes to their declarations", async ({ app, page }) => {
  await app.openC("int table[2];\nint get(int i) {\n  int near[2] = {1, 2};\n  return i < 9 ? near[i] : table[i];\n}\n", "--checked", "--source-types", "2", "--step", "1000");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*near/);
  await expect(page.getByRole("combobox", { name: "Optimisation" })).toHaveValue("-O0");
  await app.press("Go back to the origin");
  await expect(app.c.locator(".current")).toContainText("int near[2]");

  await app.argument("i").fill("9");
  await expect(app.verdict).toBeEmpty();
  await app.press("Run", "Show the origin");
  await expect(app.c.locator(".linked")).toHaveText("int table[2];");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*table/);
});
