// The links and the saved work of each release in tests/compat still open, with every field.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { inflateSync } from "node:zlib";
import { expect, Playground, test } from "../support/playground.js";
import { root } from "../support/site.js";

type Fields = Record<string, unknown>;

/** The lines of the file of this name, in each release that has one. */
function frozen(name: string): string[] {
  const suite = path.join(root, "tests/compat");
  const files = readdirSync(suite).map((release) => path.join(suite, release, name));
  const lines = files.filter(existsSync).flatMap((file) => readFileSync(file, "utf8").trim().split("\n"));
  expect(lines).not.toEqual([]);
  return lines;
}

function unpack(link: string): Fields {
  return JSON.parse(inflateSync(Buffer.from(link.slice(link.indexOf("v1.") + 3), "base64url")).toString()) as Fields;
}

/** Share writes all that the page holds, so a field that it dropped or misread shows there. */
async function expectToHold(app: Playground, fields: Fields): Promise<void> {
  await expect(app.step).toHaveText(new RegExp(`^${String(fields.step)} / `));
  await expect(app.page.locator(".breakpoint")).toHaveText((fields.breakpoints as number[]).map(String));
  await expect(app.page.getByLabel("Check for undefined behaviour")).toBeChecked({ checked: fields.checked === true });
  await expect(app.page.locator("#acl2").getByLabel("View", { exact: true })).toBeChecked({ checked: fields.show_view === true });
  expect(unpack(await app.copy("Share"))).toMatchObject(fields);
}

// Each query loads the page anew, in half the time that a fresh profile takes.
test("every released link opens", async ({ page, site }) => {
  for (const [index, link] of frozen("links.txt").entries()) {
    await expectToHold(await new Playground(page).open(`${site.url}?${index}#${link}`), unpack(link));
  }
});

test("work that each release saved opens", async ({ page, site }) => {
  const records = frozen("saved-work.txt");
  await page.addInitScript((records) => {
    localStorage.clear();
    localStorage.setItem("ll2acl2.work.a", records[Number(location.search.slice(1))] ?? "");
  }, records);
  for (const [index, record] of records.entries()) {
    const { call, ...rest } = (JSON.parse(record) as { work: { call: Fields } }).work;
    await expectToHold(await new Playground(page).open(`${site.url}?${index}`), { ...rest, ...call });
  }
});
