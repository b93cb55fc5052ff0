// The page as a user meets it: by roles and names. Every test also checks that the page stays on its origin.
import { type Browser, test as base, expect, type Locator, type Page } from "@playwright/test";
import { readFile, writeFile } from "node:fs/promises";
import path from "node:path";
import { deflateSync } from "node:zlib";
import { ll2acl2 } from "./programs.js";
import { root, Site } from "./site.js";

export class Playground {
  readonly c: Locator;
  readonly llvm: Locator;
  readonly graph: Locator;
  readonly acl2: Locator;
  readonly model: Locator;
  readonly view: Locator;
  readonly noView: Locator;
  readonly evaluator: Locator;
  readonly variables: Locator;
  readonly trace: Locator;
  readonly lesson: Locator;
  readonly memory: Locator;
  readonly stores: Locator;
  readonly status: Locator;
  readonly step: Locator;
  readonly checked: Locator;
  readonly verdict: Locator;
  readonly notice: Locator;
  readonly problems: Locator;

  constructor(readonly page: Page) {
    const region = (name: string) => page.getByRole("region", { name });
    this.c = page.getByRole("textbox", { name: "C input" });
    this.llvm = page.getByRole("textbox", { name: "LLVM input" });
    this.graph = region("Control-flow graph");
    this.acl2 = region("Generated ACL2");
    this.model = this.acl2.getByRole("radio", { name: "Model" });
    this.view = this.acl2.getByRole("radio", { name: "View" });
    this.noView = this.acl2.getByRole("list", { name: "Functions with no view" }).getByRole("listitem");
    this.evaluator = region("Evaluator");
    this.variables = region("Variables");
    this.trace = this.evaluator.getByRole("group", { name: "Trace of calls" }).getByRole("listitem");
    this.lesson = region("Lesson");
    this.memory = region("Memory");
    this.stores = this.memory.getByRole("textbox", { name: "Stores" });
    this.status = this.evaluator.getByRole("status");
    this.step = this.evaluator.locator(".count");
    this.checked = this.evaluator.getByRole("checkbox", { name: "Check for undefined behaviour" });
    this.verdict = this.evaluator.locator(".verdict");
    this.notice = page.getByRole("alert");
    this.problems = page.getByRole("list", { name: "Problems" }).getByRole("listitem");
  }

  async open(url: string): Promise<this> {
    await this.page.goto(url);
    await expect(this.status).not.toBeEmpty();
    return this;
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  async press(...names: string[]): Promise<void> {
    for (const name of names) await this.button(name).click();
  }

  async choose(menu: string, label: string): Promise<void> {
    await this.page.getByRole("combobox", { name: menu }).selectOption({ label });
  }

  async pick(list: "Examples" | "Lessons" | "My work", title: string): Promise<void> {
    await this.press(list);
    await this.page.getByRole("dialog").getByRole("button", { name: title }).first().click();
    await expect(this.page.getByRole("dialog")).toBeHidden();
  }

  /** Replaces an editor's text by way of the real clipboard. */
  async paste(editor: Locator, text: string): Promise<void> {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await editor.press("ControlOrMeta+a");
    await editor.press("ControlOrMeta+v");
  }

  /** All of an editor's text, of which the page draws only a part. */
  async textOf(editor: Locator): Promise<string> {
    await editor.press("ControlOrMeta+a");
    await editor.press("ControlOrMeta+c");
    return this.clipboard();
  }

  async copy(button: string): Promise<string> {
    await this.page.evaluate(() => navigator.clipboard.writeText(""));
    await this.press(button);
    await expect.poll(() => this.clipboard()).not.toBe("");
    return this.clipboard();
  }

  clipboard(): Promise<string> {
    return this.page.evaluate(() => navigator.clipboard.readText());
  }

  async download(button: string): Promise<Buffer> {
    const [download] = await Promise.all([this.page.waitForEvent("download"), this.press(button)]);
    return readFile(await download.path());
  }

  async upload(name: string, contents: Buffer | string): Promise<void> {
    await this.page.getByLabel("Open file").setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(contents) });
  }

  argument(name: string): Locator {
    return this.evaluator.getByRole("textbox", { name, exact: true });
  }

  binding(name: string): Locator {
    return this.evaluator.locator(`dt:text-is("${name}") + dd`);
  }

  /** Its type, its name, its register and its value, in the innermost call that has it. */
  variable(name: string): Locator {
    return this.variables.getByRole("row").filter({ has: this.page.getByRole("rowheader", { name, exact: true }) }).first().locator("> *");
  }

  /** The command line's link to this C, so that the page needs no clang. */
  async openC(c: string, ...flags: string[]): Promise<void> {
    const file = base.info().outputPath("program.c");
    await writeFile(file, c);
    const fragment = (await ll2acl2(["link", file, ...flags], "")).trim();
    await this.page.goto(this.page.url().replace(/#.*/, "") + fragment);
    await expect(this.c).toContainText(c.split("\n", 1)[0] ?? "");
    await expect(this.status).not.toBeEmpty();
  }

  /** Steps by lines until the C line that holds this text is next. */
  async stepTo(text: string): Promise<void> {
    for (let presses = 0; presses < 100; presses++) {
      const before = await this.step.innerText();
      await this.press("Step line");
      await expect(this.step).not.toHaveText(before);
      if ((await this.c.locator(".current").allInnerTexts()).join().includes(text)) return;
    }
    throw new Error(`no line has ${text}`);
  }

  block(name: string): Locator {
    return this.graph.locator(".node").filter({ has: this.page.locator(".title", { hasText: new RegExp(`^%?${name}\\b(?!\\.)`) }) });
  }

  line(view: Locator, text: string): Locator {
    return view.locator(".cm-line", { hasText: text }).first();
  }

  async runTo(result: string): Promise<void> {
    await this.press("Run");
    await expect(this.status).toHaveText(`Returned ${result}`.trim());
  }
}

export const test = base.extend<{ allControls: boolean; site: Site; app: Playground }>({
  allControls: [true, { option: true }],
  site: async ({ allControls, context }, use) => {
    if (allControls) await context.addInitScript(() => location.host && localStorage.setItem("ll2acl2.preference.controls", "all"));
    const site = new Site();
    const faults: string[] = [];
    await site.start();
    context.on("request", (request) => {
      if (!request.url().startsWith(site.url) && !request.url().startsWith("blob:")) faults.push(request.url());
    });
    context.on("console", (message) => {
      if (/Content Security Policy|panicked/.test(message.text())) faults.push(message.text());
    });
    context.on("weberror", (error) => faults.push(error.error().message));
    await use(site);
    site.stop();
    expect([...faults, ...site.strays].filter((fault) => !fault.includes("on-purpose"))).toEqual([]);
  },
  app: async ({ page, site }, use) => use(await new Playground(page).open(site.url)),
});

/** Opens an address with nothing stored or cached. */
export async function inFreshProfile(browser: Browser, url: string, check: (app: Playground) => Promise<void>) {
  const context = await browser.newContext();
  await check(await new Playground(await context.newPage()).open(url));
  await context.close();
}

export function pack(fields: object): string {
  return `#v1.${deflateSync(JSON.stringify(fields)).toString("base64url")}`;
}

export function projectFile(file: string): Promise<string> {
  return readFile(path.join(root, file), "utf8");
}

export async function lastLineOf(file: string): Promise<string> {
  return (await projectFile(file)).trimEnd().split("\n").at(-1) ?? "";
}

/** A function that adds `n` to 0, its default argument. */
export function adder(name: string, n: number): string {
  return `define i32 @${name}(i32 %x) {\n  %sum = add i32 %x, ${n}\n  ret i32 %sum\n}\n`;
}

export { expect };
