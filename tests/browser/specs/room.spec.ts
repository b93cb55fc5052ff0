// Hiding and maximising panes, and the windows that people have.
import type { Page } from "@playwright/test";
import { expect, inFreshProfile, Playground, test } from "../support/playground.js";

test.use({ allControls: false });

/** The controls that overlap, or that their pane or the window cuts off where no scrolling reaches. */
function faults(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const all = [...document.querySelectorAll("button, select, input, h1, h2")].filter((it) => it.checkVisibility() && !it.closest(".cm-editor"));
    const name = (it: Element) => it.outerHTML.slice(0, 120);
    const isCovered = (it: Element) => {
      it.scrollIntoView({ block: "nearest" });
      const { left, right, top, bottom } = it.getBoundingClientRect();
      const corners = [document.elementFromPoint(left + 5, top + 5), document.elementFromPoint(right - 5, bottom - 5)];
      return !it.matches("h2") && corners.some((corner) => !(it.closest("label") ?? it).contains(corner));
    };
    const crushed = [...document.querySelectorAll(".editor, .viewport, .scene")].filter((it) => it.checkVisibility() && it.clientHeight < 90);
    const spills = [document.documentElement, ...document.querySelectorAll(".pane, .lesson")].filter((it) => it.scrollWidth > it.clientWidth + 1);
    return [...all.filter(isCovered).map(name), ...crushed.map((it) => `crushed ${it.className}`), ...spills.map((it) => `wide ${it.id}`)];
  });
}

test("panes are hidden and maximised, and a link keeps that", async ({ app, browser }) => {
  await app.press("Hide Graph", "Hide LLVM", "Show Memory");
  await expect(app.llvm).toBeHidden();
  await inFreshProfile(browser, await app.copy("Share"), async (other) => {
    await expect(other.page.getByRole("button", { name: /^Show / })).toHaveText(["LLVM", "Graph"]);
    await expect(other.stores).toBeVisible();
  });
  await app.press("Maximise Variables", "Step line");
  await inFreshProfile(browser, await app.copy("Share"), async (other) => {
    expect((await other.variables.boundingBox())?.width).toBe(1440);
    await expect(other.variable("val")).toContainText(["399"]);
    await other.press("Restore Variables", "Show Graph");
    await expect(other.graph.locator(".node.current")).toBeInViewport();
    await expect(other.llvm).toBeHidden();
  });
});

test("at 1366×768 the binding just made stays in sight", async ({ app, page }) => {
  await page.setViewportSize({ width: 1366, height: 768 });
  await page.getByRole("slider", { name: "Timeline" }).fill("21");
  for (const name of ["%0", "%cmp1", "%inc", "%spec.select", "%indvars.iv.next", "%exitcond.not"]) {
    await app.press("Step");
    await expect(app.binding(name)).toBeInViewport({ ratio: 1 });
  }
});

// 683×384 and 960×540 are a laptop and a desktop at 200% zoom.
for (const [width, height, query] of [[1366, 768, ""], [900, 600, "?embed"], [960, 540, ""], [683, 384, ""], [390, 844, ""]] as const) {
  test(`nothing overlaps or is cut off at ${width}×${height}`, async ({ app, page }) => {
    await app.press("Step line");
    const links = [await app.copy("Share")];
    await app.pick("Lessons", "Where a phi goes");
    await page.getByRole("checkbox", { name: "All controls" }).check();
    links.push(await app.copy("Share"));
    await page.setViewportSize({ width, height });
    for (const [index, link] of links.entries()) {
      await new Playground(page).open(link.replace("#", `${query || "?"}&${index}#`));
      await expect(page.locator(".frame")).toHaveCount((await app.variables.isVisible()) ? 1 : 0);
      expect(await faults(page)).toEqual([]);
      for (const tab of await page.getByRole("tab").all()) {
        await tab.click();
        expect(await faults(page), await tab.innerText()).toEqual([]);
      }
    }
  });
}
