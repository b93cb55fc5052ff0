// What the page gives, checked by real ACL2.
import { unzipSync } from "fflate";
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { adder, expect, projectFile, test } from "../support/playground.js";
import { acl2, run } from "../support/programs.js";

test("pasted LLVM, copied tests and a lesson's theorem all work at a bare prompt", async ({ app }, info) => {
  const sources = await Promise.all(["examples/occurrences.ll", "lessons/theorem.ll"].map((it) => projectFile(`web/${it}`)));
  await app.paste(app.llvm, sources.join("\n"));
  // At once: the copy must be of the new text, although the page has yet to translate it.
  const model = await app.copy("Copy ACL2");
  await app.argument("%val").fill("-1");
  await app.argument("%array").fill("i64[-1, 5, -1, 0, 0, 0, 0, 7]");
  await app.press("Step", "Step", "Step");
  await expect(app.step).toHaveText(/^3 /);
  const assertion = await app.copy("Copy as ACL2 test");
  expect(assertion).toContain("(equal (retval st) 2)");
  await expect(app.step).toHaveText(/^3 /);
  const state = await app.copy("Copy state");
  await app.pick("Lessons", "From a test to a theorem");
  const theorem = await app.page.getByRole("region", { name: "Lesson" }).getByText("(thm ").innerText();

  mkdirSync(info.outputDir, { recursive: true });
  const report = (name: string, event: string) =>
    `(mv-let (failed value state) ${event} (declare (ignore value)) (value (list :${name} (not failed))))`;
  const output = await acl2(
    [
      model,
      `(list :count (retval (occurrences 0 8 #x8000 ${state})))`,
      report("test", assertion),
      report("theorem", theorem),
      '(cw "THE END OF WHAT SHOULD PASS~%")',
      report("wrong-test", assertion.replace("(retval st) 2", "(retval st) 3")),
    ].join("\n"),
    info.outputDir,
  );
  expect(output.split("THE END OF")[0]).not.toMatch(/ACL2 Error|FAILED/);
  for (const answer of ["(:COUNT 4)", "(:TEST T)", "(:THEOREM T)", "(:WRONG-TEST NIL)"]) expect(output).toContain(answer);
});

test("C becomes a download that certifies, and that passes the copied test", async ({ app }, info) => {
  await app.paste(
    app.c,
    `unsigned long total(unsigned n, const unsigned char *bytes) {
      unsigned long sum = 0;
      for (unsigned i = 0; i < n; i++) sum = sum * 31 + bytes[i];
      return sum;
    }`,
  );
  await expect(app.acl2).toContainText("total_", { timeout: 120_000 });
  await app.argument("%n").fill("3");
  await app.argument("%bytes").fill('"abc"');
  await app.runTo(String((97 * 31 + 98) * 31 + 99));
  const assertion = await app.copy("Copy as ACL2 test");

  for (const [name, contents] of Object.entries(unzipSync(await app.download("Download")))) {
    mkdirSync(path.dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), contents);
  }
  const cwd = info.outputPath("model");
  await run("make", ["-j2"], { cwd });
  expect(existsSync(path.join(cwd, "model.cert"))).toBe(true);
  const output = await acl2(`(include-book "model")\n${assertion}`, cwd);
  expect(output).not.toMatch(/ACL2 Error|Uncertified/);
  expect(output).toContain(":PASSED");
});

test("the ACL2 follows the typing, is highlighted, and can be copied without the runtime", async ({ app }) => {
  await app.paste(app.llvm, adder("bump", 41));
  await expect(app.acl2).toContainText("(+ %x 41)");
  await app.line(app.llvm, "%sum = add").click();
  await app.llvm.press("End");
  await app.llvm.pressSequentially("7");
  await expect(app.acl2).toContainText("(+ %x 417)");
  await expect(app.acl2.locator(".token-keyword").filter({ hasText: "def::un" }).first()).toBeVisible();

  const whole = await app.copy("Copy ACL2");
  await app.acl2.getByRole("checkbox", { name: "With runtime" }).uncheck();
  const bare = await app.copy("Copy ACL2");
  expect(bare).toBe(await app.textOf(app.acl2.getByRole("textbox")));
  expect(bare.length).toBeLessThan(whole.length / 4);
});
