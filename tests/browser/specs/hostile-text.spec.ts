// Text from a source or a link stays text.
import { adder, expect, inFreshProfile, pack, projectFile, test } from "../support/playground.js";

const markup = "</text></svg><img src=x onerror=alert(1)><script>alert(2)</script>";
const source = `declare i32 @puts(ptr)
@"${markup} g" = constant [${markup.length + 1} x i8] c"${markup}\\00"
define i32 @"${markup}|#)\\0A(defaxiom bad nil)"(i32 %"${markup} a") {
"${markup}\\22]; injected -> x [":
  %"${markup} r" = call i32 @puts(ptr @"${markup} g")
  ret i32 0
}
`;

test("names and output stay text in the page, the exports and the ACL2", async ({ app, browser }) => {
  await app.paste(app.llvm, source);
  await app.press("Show Memory", "Step");
  await expect(app.step).toHaveText(/^1 /);
  await inFreshProfile(browser, await app.copy("Share"), async (other) => {
    await expect(other.page.getByRole("group", { name: "Output" })).toContainText(markup);
    await expect(other.memory).toContainText(markup);
    await expect(other.graph.locator(".node")).toContainText("</text></svg>");
    await other.stores.fill(markup);
    await expect(other.status).toContainText(markup);
    await expect(other.page.locator("body img:not(.cm-widgetBuffer), body script")).toHaveCount(0);
  });

  const elements = await app.page.evaluate((svg) => {
    const parsed = new DOMParser().parseFromString(svg, "image/svg+xml");
    return [...parsed.querySelectorAll("*")].map((element) => element.localName);
  }, String(await app.download("SVG")));
  expect(elements.filter((name) => !["svg", "g", "rect", "path", "text", "title"].includes(name))).toEqual([]);
  const outsideStrings = String(await app.download("DOT")).replace(/"(?:[^"\\]|\\.)*"/g, "");
  expect(outsideStrings).not.toMatch(/injected|script/);
  const outsideComments = (await app.copy("Copy ACL2")).replace(/;.*/g, "");
  expect(outsideComments).not.toContain("(defaxiom");

  await app.view.check();
  await expect(app.noView).toContainText([markup]);
  await expect(app.page.locator("body img:not(.cm-widgetBuffer), body script")).toHaveCount(0);
  await app.paste(app.llvm, source.replace(/call i32 @puts.*/, "add i32 1, 2"));
  await expect(app.acl2).toContainText("-view");
  await app.choose("Book", "Starter proof");
  expect((await app.copy("Copy ACL2")).replace(/;.*/g, "")).not.toContain("(defaxiom bad");

  await app.paste(app.llvm, source.replace("ret i32 0", `store i8 0, ptr @"${markup} g"\n  ret i32 0`));
  await expect(app.step).toHaveText(/^0 /);
  await app.press("Run");
  await expect(app.status).toHaveText(/^Undefined behaviour: .*<img src=x/);
  await expect(app.page.locator("body img:not(.cm-widgetBuffer), body script")).toHaveCount(0);
});

test("the names of variables, types and members stay text", async ({ app, page }) => {
  const llvm = await projectFile("web/examples/reverse-O0.ll");
  await app.paste(app.llvm, llvm.replace(/name: "(head|node|next|main)"/g, (_, name: string) => `name: "${name}${markup}"`));
  await expect(app.step).toHaveText(/^0 \/ 2\d\d/);
  await page.getByRole("slider", { name: "Timeline" }).fill("60");
  for (const asText of [false, true]) {
    await app.variables.getByRole("checkbox", { name: "As text" }).setChecked(asText);
    for (const name of ["head", "struct node", ".next"]) await expect(app.variables).toContainText(name + markup);
    await expect(app.variables.locator("img, script")).toHaveCount(0);
  }
});

test("notes are Markdown with no script, raw HTML or image", async ({ app, page, site }) => {
  const text = [
    `**bold** ${markup} and \`${markup}\``,
    '<iframe src="https://example.org/"></iframe><style>body { display: none }</style>',
    "![a picture](https://example.org/a.png) [bad](javascript:alert(3)) [worse](data:text/html,x) <javascript:alert(4)> [ref][r]",
    "[good](https://example.org/ 'x\" onclick=\"alert(5)')",
    "[r]: JaVaScRiPt:alert(6)",
    `~~~${markup}\n${markup}\n~~~`,
  ].join("\n\n");
  const checks = [{ kind: "returns", subject: `f(${markup})`, expected: markup, reply: text }];
  await page.goto(site.url + pack({ llvm: adder("f", 1), notes: { title: markup, text, task: `${">".repeat(9000)} deep`, checks } }));
  await expect(app.lesson.getByRole("heading", { level: 2 })).toHaveText(markup);
  await app.press("Check my answer");
  await expect(app.lesson.getByRole("status")).toContainText(["Not yet"]);
  await expect(app.lesson.locator(".markdown strong")).toHaveText(["bold", "bold"]);
  await expect(app.lesson).toContainText("<iframe src=");
  await expect(app.lesson).toContainText("deep");
  await expect(app.lesson.locator("img, script, iframe, style, [onclick], [onerror]")).toHaveCount(0);
  expect(await app.lesson.locator("a").evaluateAll((all) => all.map((it) => it.getAttribute("href")))).toEqual(Array(2).fill("https://example.org/"));
});

test("the Content-Security-Policy allows only the page's origin, and no inline script", async ({ browser, site }) => {
  // In a page of its own, since every other test fails on a violation.
  const context = await browser.newContext();
  const other = await context.newPage();
  await other.goto(site.url);
  const refused = await other.evaluate(async (elsewhere) => {
    const violation = () => new Promise((resolve) => addEventListener("securitypolicyviolation", (it) => resolve(it.effectiveDirective)));
    fetch(elsewhere).catch(() => "refused");
    const first = await violation();
    document.body.append(Object.assign(document.createElement("script"), { textContent: "document.title = 'ran'" }));
    return [first, await violation()];
  }, site.url.replace("127.0.0.1", "localhost"));
  expect(refused).toEqual(["connect-src", "script-src-elem"]);
  await context.close();
});
