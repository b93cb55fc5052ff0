// Each lesson is finished, after a wrong answer. Then a lecturer's own.
import { expect, inFreshProfile, pack, type Playground, projectFile, test } from "../support/playground.js";

/** Changes to the lesson's program, or else arguments to type. */
type Answer = { edits?: [string, string][]; type?: Record<string, string>; level?: string };
/** A title, the name of the program's file, a wrong answer with words of its reply, and a right one. */
type Lesson = [string, string, Answer, string, Answer];

const edit = (...edits: [string, string][]): Answer => ({ edits });

const FROM_C: Lesson[] = [
  ["Assignment makes a new version", "c-versions", edit(["return x", "return x - 3"]), "x has no third version", edit(["  return", "  x = x - 3;\n  return"])],
  ["Where a phi goes, and why", "c-phis", {}, "clamp(12, 0, 9) returns 12, and not 9", edit(["  return", "  if (y > high) y = high;\n  return"])],
  [
    "Live values are parameters",
    "c-liveness",
    {},
    "3 beside st, and not 2",
    edit(["int total;", "int total = price * count;"], ["price * count - rebate", "total - rebate"], ["  else\n    total = price * count;\n", ""]),
  ],
  [
    "A loop is a tail call",
    "c-loops",
    edit(["n) {\n  return s;", "n) {\n  return i <= n ? sum_from(s + a[i], i + 1, a, n) : s;"]),
    "has undefined behaviour",
    edit(["n) {\n  return s;", "n) {\n  return i < n ? sum_from(s + a[i], i + 1, a, n) : s;"]),
  ],
  ["Memory is a value", "c-memory", {}, "leaves [42, 42], and not [42, 17]", edit(["  a[0] = a[1];\n  a[1] = a[0];", "  int t = a[0];\n  a[0] = a[1];\n  a[1] = t;"])],
  ["What the optimiser did", "c-optimiser", edit(["s + step", "s + step + i"]), "still has the loop", { level: "-O1" }],
  ["Undefined behaviour", "c-undefined", { type: { high: "2147483637" } }, "has no undefined behaviour", { type: { high: "2147483638" } }],
  ["A first proof", "c-proof", edit(["c > a", "c > m +"]), "The C has not compiled", edit(["c > a", "c > m"])],
];

const IN_LLVM: Lesson[] = [
  [
    "Registers are let bindings",
    "registers",
    {},
    "returns 72, and not 200",
    edit(["%sum = add i8 %a, %b\n  %half = lshr i8 %sum, 1", "%x = zext i8 %a to i16\n %y = zext i8 %b to i16\n %s = add i16 %x, %y\n %h = lshr i16 %s, 1\n %half = trunc i16 %h to i8"]),
  ],
  ["Blocks are functions", "blocks", {}, "needs both operands", edit(["  %rise = sub i32 %b, %a\n", ""], ["  br i1", "  %rise = sub i32 %b, %a\n  br i1"])],
  ["Phis are parameters", "phis", { type: { "%n": "16" } }, "next(16) returns 8", { type: { "%n": "5" } }],
  ["Loops are tail calls", "loops", edit(["add i32", "mul i32"]), "mind the value that entry passes", edit(["add i32", "mul i32"], ["[ 0,", "[ 1,"])],
  ["Memory is a record", "memory", edit(["ret void", "ret"]), "The LLVM has errors", edit(["  %a = load i32, ptr %first\n", ""], ["  store i32 %a", "  %a = load i32, ptr %first\n  store i32 %a"])],
  ["Termination and domains", "termination", {}, "halve(7) has not ended", edit(["icmp eq i32 %left, 0", "icmp ult i32 %left, 2"])],
  ["From a test to a theorem", "theorem", edit(["ult", "slt"]), "larger(3, 8) returns 8", { type: { "%a": "1", "%b": "-1" } }],
];

async function answer(app: Playground, file: string, { edits = [], type = {}, level }: Answer): Promise<string> {
  const isC = file.startsWith("c-");
  const program = await projectFile(`web/lessons/${file}${isC ? "-Ossa.c" : ".ll"}`);
  if (edits.length > 0) await app.paste(isC ? app.c : app.llvm, edits.reduce((text, [from, to]) => text.replace(from, to), program));
  for (const [name, text] of Object.entries(type)) await app.argument(name).fill(text);
  if (level) await app.choose("Optimisation", level);
  const verdict = app.lesson.getByRole("status");
  await expect(verdict).toBeEmpty();
  // At once, so that the check must wait for the compiler.
  await app.press("Check my answer");
  await expect(verdict).toContainText(/Correct|Not yet/, { timeout: 120_000 });
  return verdict.innerText();
}

for (const [course, lessons] of Object.entries({ "from C": FROM_C, "in LLVM": IN_LLVM })) {
  test(`the course ${course}`, async ({ app, page }) => {
    await app.pick("Lessons", lessons[0]?.[0] ?? "");
    for (const [index, [title, file, wrong, reply, right]] of lessons.entries()) {
      if (index > 0) await app.press("Next");
      await expect(app.lesson.getByRole("heading", { level: 2 })).toHaveText(title);
      await expect(app.status).toContainText("Next");
      expect(await answer(app, file, wrong), title).toContain(reply);
      expect(await answer(app, file, right), title).toContain("Correct");
    }
    await expect(app.button("Next")).toBeDisabled();
    await app.press("Lessons");
    await expect(page.getByRole("dialog").getByRole("button", { name: ", done" })).toHaveCount(lessons.length);
  });
}

test("leaving a lesson keeps the edit, whichever way it is left", async ({ app, page }) => {
  await app.pick("Lessons", "Phis are parameters");
  await app.paste(app.llvm, (await projectFile("web/lessons/phis.ll")).replaceAll("%triple", "%mine"));
  const ways = [() => app.press("Next"), () => app.press("Close"), () => app.pick("Examples", "Fibonacci").then(() => page.reload())];
  for (const leave of ways) {
    await leave();
    await app.pick("Lessons", "Phis are parameters");
    await expect(app.lesson).toContainText("Phis are parameters");
    await expect(app.llvm).toContainText("%mine");
  }
  await app.press("Start again");
  await expect(app.llvm).toContainText("%triple");
  await app.pick("My work", "Phis are parameters");
  await expect(app.llvm).toContainText("%mine");
});

test("a lecturer's notes and task go into a link and an embed", async ({ app, browser, page, site }) => {
  await app.pick("Examples", "Greatest common divisor");
  await app.press("Hide Graph", "Notes");
  const field = (name: string) => page.getByRole("dialog").getByRole("textbox", { name, exact: true });
  await field("Title").fill("Euclid");
  await field("Notes, in Markdown").fill("# Aims\n\n- Watch **two** phis\n- Read `gcd`");
  await field("Task, in Markdown").fill("Find two numbers with *nothing* in common.");
  await app.press("Add a check");
  await field("Result").fill("1");
  await field("Reply to a wrong answer").fill("Try two **primes**.");
  await app.press("Close");
  await page.reload();
  await expect(app.lesson.getByRole("listitem")).toHaveText(["Watch two phis", "Read gcd"]);

  await inFreshProfile(browser, await app.copy("Share"), async (student) => {
    await expect(student.button("Show Graph")).toBeVisible();
    await student.press("Check my answer");
    await expect(student.lesson.getByRole("status")).toHaveText("Not yet. gcd(1071, 462) returns 21, and not 1.Try two primes.");
  });

  const code = await app.copy("Embed");
  site.intercept = (file, response) =>
    file === "course.html" && site.send(file, `<link rel="icon" href="course.html"><div style="width: 900px">${code}</div>`, response);
  await page.goto(`${site.url}course.html`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("textbox", { name: "b", exact: true }).fill("1000");
  await frame.getByRole("button", { name: "Check my answer" }).click();
  await expect(frame.getByRole("region", { name: "Lesson" })).toContainText("Correct");
});

test("a check of output, and one that this release does not know", async ({ app, page, site }) => {
  const llvm = await projectFile("web/examples/list.ll");
  const checks = [
    { kind: "prints", subject: "squares(2)", expected: "1\\n4\\n" },
    { kind: "prints", subject: "squares(1)", expected: "2" },
  ];
  for (const [last, reply] of [[checks[1], "squares(1) prints 1, and not 2"], [{ kind: "later" }, "only a newer playground"]] as const) {
    await page.goto(site.url + pack({ llvm, notes: { title: reply, checks: [checks[0], last] } }));
    await expect(app.lesson.getByRole("heading", { level: 2 })).toHaveText(reply);
    await app.press("Check my answer");
    await expect(app.lesson.getByRole("status")).toContainText(reply);
  }
});
