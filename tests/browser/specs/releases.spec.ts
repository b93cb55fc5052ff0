// No network, and new releases.
import type { Page } from "@playwright/test";
import { unzipSync } from "fflate";
import { adder, expect, inFreshProfile, test } from "../support/playground.js";
import type { Site } from "../support/site.js";

const OFFER = "A new release";

/** Serves the site as another release, whose title starts with "Next". `withheld` is never answered. */
async function publish(site: Site, { withheld = "", stalePage = false } = {}): Promise<void> {
  const [old = ""] = /release-\w+/.exec(String(await site.read("index.html"))) ?? [];
  site.intercept = async (file, response) => {
    if (file === withheld) return true;
    if (file === "index.html" && stalePage) return false;
    if (file.startsWith(old)) return Boolean(response.writeHead(404).end());
    const body = await site.read(file.replace("release-next", old));
    const renamed = file.includes("/") ? body : String(body).replaceAll(old, "release-next").replace("<title>", "<title>Next ");
    return site.send(file, renamed, response);
  };
}

async function returnToTab(page: Page): Promise<void> {
  await page.evaluate(() => document.dispatchEvent(new Event("visibilitychange")));
}

/** Has the browser look for a release, and waits until it has taken or refused it. */
function fetchRelease(page: Page): Promise<void> {
  return page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    await registration.update();
    const worker = registration.installing;
    if (worker) await new Promise((resolve) => worker.addEventListener("statechange", resolve));
  });
}

test.beforeEach(async ({ app, page }) => {
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  await expect(app.notice).toBeEmpty();
});

test("after one visit the page works offline", async ({ app, page, context, site }) => {
  site.stop();
  await context.setOffline(true);
  await page.reload();
  await app.pick("Examples", "Fibonacci");
  await app.runTo("13");
  await app.paste(app.llvm, adder("offline", 8));
  expect(await app.copy("Copy ACL2")).toContain("(def::un offline");
});

test("views are fetched on first need, and then work offline", async ({ app, page, context, site }) => {
  const isViews = (file: string) => /views.*\.wasm$/.test(file);
  expect(site.requests.filter(isViews)).toEqual([]);
  site.intercept = (file, response) => isViews(file) && Boolean(response.writeHead(503).end());
  await app.view.check();
  await expect(app.acl2).toContainText("could not be fetched");
  await app.runTo("3");
  expect(Object.keys(unzipSync(await app.download("Download")))).toContain("model/model-proof.lisp");
  await expect(app.notice).toContainText("has no views");

  site.intercept = undefined;
  await app.model.check();
  await app.view.check();
  await expect(app.acl2).toContainText("occurrences-loop");
  site.stop();
  await context.setOffline(true);
  await page.reload();
  await app.pick("Examples", "Summing an array");
  await expect(app.acl2).toContainText("sum-loop");
});

test("a new release is offered, and the open page goes on working", async ({ app, page, site }) => {
  await publish(site);
  await returnToTab(page);
  await expect(app.notice).toContainText(OFFER);
  await app.pick("Examples", "Fibonacci");
  await app.paste(app.llvm, adder("kept", 5));
  await app.runTo("5");
  await app.press("Reload");
  await expect(page).toHaveTitle(/^Next /);
  await expect(app.status).toHaveText("Returned 5");
  await expect(app.notice).toBeEmpty();
});

test("a release that arrives before the page has started is offered", async ({ app, page, site }) => {
  await page.addInitScript(() => {
    const instantiate = WebAssembly.instantiateStreaming;
    const started = new Promise((resolve) => addEventListener("start", resolve));
    WebAssembly.instantiateStreaming = (...inputs) => started.then(() => instantiate(...inputs));
  });
  await page.reload();
  await publish(site);
  await fetchRelease(page);
  await expect(page.getByText("Loading ll2acl2")).toBeVisible();
  await page.evaluate(() => dispatchEvent(new Event("start")));
  await expect(app.notice).toContainText(OFFER);
});

test("a slow download does not hold back a new release", async ({ app, page, site }) => {
  const withheld = "release-slow/clang-worker.js";
  await publish(site, { withheld });
  await page.evaluate((file) => void fetch(file).catch(() => "cut off"), withheld);
  await expect.poll(() => site.requests).toContain(withheld);
  await returnToTab(page);
  await expect(app.notice).toContainText(OFFER);
  await app.press("Reload");
  await expect(page).toHaveTitle(/^Next /);
});

test("a release is not offered before it has been fetched", async ({ browser, site }) => {
  let visits = 0;
  site.intercept = (file, response) => file === "index.html" && ++visits > 1 && site.send(file, "<title>Next</title>", response);
  await inFreshProfile(browser, site.url, async (app) => {
    await expect.poll(() => visits).toBeGreaterThan(1);
    await app.pick("Examples", "Fibonacci");
    await app.runTo("13");
    expect(await app.notice.innerText()).toBe("");
  });
});

test("a release whose page is still the old one is left for a later visit", async ({ app, page, site }) => {
  await publish(site, { stalePage: true });
  await fetchRelease(page);
  await expect(app.notice).toBeEmpty();
  await publish(site);
  await returnToTab(page);
  await expect(app.notice).toContainText(OFFER);
  await app.press("Reload");
  await expect(page).toHaveTitle(/^Next /);
});
