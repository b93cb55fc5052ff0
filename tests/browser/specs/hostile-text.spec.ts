// Text from a source or a link stays text.
import { expect, inFreshProfile, test } from "../support/playground.js";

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
  await app.press("Step");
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
