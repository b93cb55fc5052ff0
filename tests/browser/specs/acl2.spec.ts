// What the page gives, checked by real ACL2.
import { unzipSync } from "fflate";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { loops } from "../support/inputs.js";
import { adder, expect, projectFile, test } from "../support/playground.js";
import { acl2, ll2acl2, run } from "../support/programs.js";

// ACL2 proves the runtime afresh each time.
test.slow();

/** Has ACL2 print whether it accepts an event. */
function report(name: string, event: string): string {
  return `(mv-let (failed value state) ${event} (declare (ignore value)) (value (list :${name} (not failed))))`;
}

function errorsIn(output: string): string[] {
  return output.match(/(?:ACL2 Error|Uncertified).*/g) ?? [];
}

test.beforeEach(() => void mkdirSync(test.info().outputDir, { recursive: true }));

test("pasted LLVM, a copied state and a copied test work at a bare prompt", async ({ app }, info) => {
  await app.paste(app.llvm, (await projectFile("web/examples/occurrences.ll")).replace("@occurrences", "@tally"));
  // At once: the copy must be of the new text, although the page has yet to translate it.
  const model = await app.copy("Copy ACL2");
  await app.argument("val").fill("-1");
  await app.argument("n").fill("8");
  await app.argument("array").fill("i64[-1, 5, -1, 0, 0, 0, 0, 7]");
  await app.press("Show Memory", "Step", "Step", "Step");
  await expect(app.step).toHaveText(/^3 /);
  const assertion = await app.copy("Copy as ACL2 test");
  await expect(app.step).toHaveText(/^3 /);
  const forms = [
    model,
    `(list :zeros (retval (tally 0 8 #x8000 ${await app.copy("Copy state")})))`,
    report("test", assertion),
    report("wrong-test", assertion.replace("(retval st) 2", "(retval st) 3")),
  ];
  const output = await acl2(forms.join("\n"), info.outputDir);
  expect(errorsIn(output.split("(:TEST T)")[0] ?? "")).toEqual([]);
  expect(output.match(/\(:(?:ZEROS|TEST|WRONG-TEST) \w+\)/g)).toEqual(["(:ZEROS 4)", "(:TEST T)", "(:WRONG-TEST NIL)"]);
});

test("a copied view works at a bare prompt, and the first proof fails until its program is mended", async ({ app }, info) => {
  await app.pick("Lessons", "A first proof");
  const theorem = await app.lesson.getByText("(thm ").innerText();
  await expect(app.acl2).toContainText("largest-view");
  const faulty = (await app.copy("Copy ACL2")) + "(list :values (largest-view 1 3 2) (largest-ok 1 3 2))";
  const program = await projectFile("web/lessons/c-proof-Ossa.c");
  await app.openC(program.replace("c > a", "c > m").replace("largest", "mended"), "-Ossa");
  await app.view.check();
  await expect(app.acl2).toContainText("mended-view");
  // One prompt serves both, since ACL2 skips the runtime the second time.
  const forms = [faulty, report("faulty", theorem), await app.copy("Copy ACL2"), report("mended", theorem.replaceAll("largest", "mended"))];
  const output = await acl2(forms.join("\n"), info.outputDir);
  expect(errorsIn(output.split("(:VALUES")[0] ?? "")).toEqual([]);
  expect(output.match(/\(:(?:VALUES|FAULTY|MENDED) [\w ]+\)/g)).toEqual(["(:VALUES 2 T)", "(:FAULTY NIL)", "(:MENDED T)"]);
});

test("the starter proof works at a bare prompt, and proves the last lesson's theorem", async ({ app }, info) => {
  await app.choose("Book", "Lemmas");
  await expect(app.acl2).toContainText("defthm");
  await app.pick("Lessons", "From a test to a theorem");
  await app.choose("Book", "Starter proof");
  await expect(app.acl2).toContainText("larger-specification");
  const theorem = await app.lesson.getByText("(thm ").innerText();
  const output = await acl2((await app.copy("Copy ACL2")) + report("theorem", theorem), info.outputDir);
  expect(errorsIn(output)).toEqual([]);
  expect(output.includes("(:THEOREM T)")).toBe(true);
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
  await app.argument("n").fill("3");
  await app.argument("bytes").fill('"abc"');
  await app.runTo(String((97 * 31 + 98) * 31 + 99));
  const assertion = await app.copy("Copy as ACL2 test");

  for (const [name, contents] of Object.entries(unzipSync(await app.download("Download")))) {
    mkdirSync(path.dirname(info.outputPath(name)), { recursive: true });
    writeFileSync(info.outputPath(name), contents);
  }
  const cwd = info.outputPath("model");
  await run("make", ["-j2", "COMPILE=nil", "model.cert"], { cwd });
  expect(readdirSync(cwd)).toEqual(expect.arrayContaining(["model.cert", "model-lemmas.lisp", "model-proof.lisp"]));
  const named = [...readFileSync(path.join(cwd, "README.md"), "utf8").matchAll(/`(model[\w-]*\.lisp)`/g)].map(([, name]) => name);
  expect(new Set(named)).toEqual(new Set(readdirSync(cwd).filter((name) => name.endsWith(".lisp"))));
  const output = await acl2(`(include-book "model")\n${assertion}`, cwd);
  expect(errorsIn(output)).toEqual([]);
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

test("the ACL2 keeps its place, and its colours, through an edit that changes all of it", async ({ app, page }) => {
  await app.paste(app.llvm, loops("before", 6));
  await expect(app.acl2).toContainText("before_");
  const scroller = app.acl2.locator(".cm-scroller");
  const firstLineInView = () =>
    scroller.evaluate((element) => {
      const { left, top } = element.getBoundingClientRect();
      return Number(document.elementFromPoint(left + 15, top + 10)?.textContent);
    });
  await scroller.evaluate((element) => element.scrollTo(0, 2000));
  await expect.poll(firstLineInView).toBeGreaterThan(100);
  const line = await firstLineInView();
  await app.paste(app.llvm, loops("after", 6));
  await expect(app.acl2.locator(".token-name", { hasText: /^after_/ }).first()).toBeAttached();
  await page.evaluate(() => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))));
  expect(await firstLineInView()).toBe(line);
  expect(await app.textOf(app.acl2.getByRole("textbox"))).toBe(await ll2acl2(["translate", "-"], loops("after", 6)));
});

test("the C library is folded, and opens by a click or by the keyboard", async ({ app, page }) => {
  await app.pick("Examples", "Linked list");
  const folds = app.acl2.getByRole("button", { name: /^\+? ?C library/ });
  await expect(app.acl2.locator(".current")).toBeInViewport();
  await app.acl2.getByRole("textbox").press("ControlOrMeta+Home");
  await expect(folds).toHaveText([/^C library, \d{4} lines: .*printf/]);
  await expect(app.line(app.acl2, ";;; @squares")).toBeInViewport();
  await expect(app.acl2).not.toContainText("built in");
  expect(await app.textOf(app.acl2.getByRole("textbox"))).toContain("(def::un printf");
  await folds.focus();
  await page.keyboard.press("Enter");
  await expect(app.acl2).toContainText("built in");
  await app.acl2.getByRole("button", { name: "The addresses of" }).click();
  await expect(app.acl2).toContainText("defconst");
});
