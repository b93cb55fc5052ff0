// Real clang, in its worker.
import type { ServerResponse } from "node:http";
import { expect, projectFile, test } from "../support/playground.js";

const timeout = 120_000;

test("clang loads on first need, with progress, cancel and retry, and is kept", async ({ app, page, site }) => {
  const pane = page.getByRole("region", { name: "C source" });
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  const halfOf = async (file: string, response: ServerResponse) => {
    const whole = await site.read(file);
    response.write(whole.subarray(0, whole.length / 2));
    return true;
  };
  site.intercept = (file, response) => file.endsWith(".gzip") && halfOf(file, response);
  await app.paste(app.c, "int answer(void) { return 42; }");
  await expect.poll(() => pane.getByRole("progressbar").getAttribute("value").then(Number)).toBeGreaterThan(5e6);
  await app.press("Cancel");
  await expect(pane).toContainText("cancelled");

  site.intercept = (file, response) => file.endsWith(".gzip") && Boolean(response.writeHead(503).end());
  await app.press("Retry");
  await expect(pane).toContainText("503");

  // A cut file that the server calls whole must not be kept.
  site.intercept = async (file, response) => file.endsWith(".gzip") && (await halfOf(file, response)) && Boolean(response.end());
  await app.press("Retry");
  await expect(pane).toContainText(/could not run(?!.*503)/);

  site.intercept = undefined;
  await app.press("Retry");
  await expect(app.llvm).toContainText("ret i32 42", { timeout });

  site.stop();
  await page.reload();
  await app.paste(app.c, "int answer(void) { return 43; }");
  await expect(app.llvm).toContainText("ret i32 43", { timeout });
});

test("options, headers, warnings and errors", async ({ app, page }) => {
  await app.choose("Optimisation", "-O0");
  await expect(app.llvm).toContainText("alloca", { timeout });
  await app.runTo("3");
  await expect(app.verdict).toHaveText("No undefined behaviour was found in this run.");
  await app.choose("Optimisation", "-Ossa");
  await expect(app.llvm).toContainText(/%count\.0 = phi/);
  await expect(app.llvm).not.toContainText("alloca");
  await app.runTo("3");
  await expect(app.verdict).toHaveText("No undefined behaviour was found in this run.");

  await app.choose("Optimisation", "-O1");
  await expect(app.llvm).not.toContainText(/%count\.0 = phi/);
  await app.view.check();
  await app.press("Use -Ossa");
  await expect(app.llvm).toContainText(/%count\.0 = phi/);
  await expect(app.button("Use -Ossa")).toBeHidden();
  await app.model.check();

  const flags = page.getByRole("textbox", { name: "Compiler flags" });
  const status = page.getByRole("region", { name: "C source" }).getByRole("status");
  for (const [wrong, why] of [
    ["-D'open", "a quote"],
    ["'--<img src=x>'", "'--<img src=x>'"],
    ["-o /elsewhere.ll", "no LLVM"],
  ] as const) {
    await flags.fill(wrong);
    await expect(status).toHaveText(new RegExp(`^Check the flags: .*${why}`));
  }
  await flags.fill("-Wall '-Dreturn=return 4 +'");
  await expect(app.llvm).toContainText("i64 4, %");
  await app.runTo("7");
  await flags.clear();
  await app.choose("Optimisation", "-O1");
  const carried = await projectFile("web/examples/occurrences.ll");
  await expect.poll(() => app.textOf(app.llvm), "the example carries what clang gives").toBe(carried);

  const headers = ["assert", "inttypes", "limits", "stddef", "stdint", "stdio", "stdlib", "string"];
  await app.upload(
    "sizes.c",
    Buffer.from(
      `\ufeff${headers.map((name) => `#include <${name}.h>\r\n`).join("")}
      _Static_assert(SIZE_MAX == (size_t)-1 && INTPTR_MAX == LONG_MAX && PTRDIFF_MIN == LONG_MIN, "limits");
      size_t sizes(void) { printf("%" PRId64 " é", INT64_MIN); return 100 * sizeof(size_t) + 10 * sizeof(long) + sizeof(intptr_t); }`,
      "utf16le",
    ),
  );
  await expect(app.llvm).toContainText("888");
  await app.runTo("888");
  await expect(app.evaluator).toContainText("-9223372036854775808 é");
  await app.choose("Target", "32-bit");
  await expect(app.llvm).toContainText("444");
  await app.runTo("444");
  await expect(app.problems).toHaveCount(0);

  // The optimiser deletes this overflow.
  await app.paste(app.c, "int main(void) {\n  int spare, big = 2147483647;\n  return big + 1 > big;\n}");
  await expect(app.problems).toHaveText([/Warning at line 2, column 7: unused variable 'spare'/]);
  await expect(app.c.locator(".cm-lintRange-warning")).toHaveText("spare");
  await app.runTo("0");
  await expect(app.verdict).toContainText("the optimiser can remove faults");
  await expect(app.status.locator(".result")).toHaveCount(0);
  await app.press("Check at -O0");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*overflow/);
  await expect(app.c.locator(".fault")).toContainText("big + 1");

  // Ticking the box compiles again, with the marks that tell where a scope ends.
  await app.checked.uncheck();
  await app.paste(app.c, "int main(void) {\n  int *p;\n  { int inner = 3; p = &inner; }\n  return *p;\n}");
  await expect(app.acl2).toContainText("%inner");
  await app.runTo("3");
  await app.checked.check();
  await expect(app.llvm).toContainText("@llvm.lifetime.end");
  await expect(app.step).toHaveText(/^0 /);
  await app.press("Run");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*scope.*inner/);

  // A parameter that changes its type gets a zero of the new one.
  for (const [parameter, zero] of [["int *p", "NULL"], ["struct s p", "{}"], ["long p", "0"]] as const) {
    await app.paste(app.c, `struct s { int x; }; int g(${parameter}) { int inner = 1; return inner; }`);
    await expect(app.argument("p")).toHaveValue(zero);
  }

  await app.paste(app.c, "```c\nint f(void) {\n  return nowhere;\n}\n```");
  await expect(app.problems).toHaveText([/Error at line 3, column 10: use of undeclared identifier 'nowhere'/]);
  await expect(app.c.locator(".cm-lintRange-error")).toHaveText("nowhere");

  // The old program is withheld, also after a reload and in a link, until the user asks for it.
  for (const arrive of [() => Promise.resolve(), () => page.reload(), async () => page.goto(await app.copy("Share"))]) {
    await arrive();
    await expect(app.status).toContainText("Out of date");
    await expect(page.getByText("Out of date until the C compiles")).toHaveCount(4);
    for (const name of ["Step", "Run", "Copy ACL2", "Download", "Copy as ACL2 test"]) await expect(app.button(name)).toBeDisabled();
  }
  await app.press("Use the old program");
  expect(await app.copy("Copy ACL2")).toContain("%inner");
  await expect(page.getByText("The LLVM is not from this C.")).toBeVisible();
});
