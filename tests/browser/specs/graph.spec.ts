// The graph's pane. The layout's own tests are in crates/graph.
import type { Locator } from "@playwright/test";
import { loops } from "../support/inputs.js";
import { adder, expect, test } from "../support/playground.js";

async function box(locator: Locator) {
  return (await locator.boundingBox()) ?? Promise.reject(new Error("it is not drawn"));
}

test("as drawn, boxes hold their text and do not overlap, and loops stand out", async ({ app }) => {
  const examples = { "Insertion sort": ["sort", 2], Calculator: ["calculate", 1], "Reading a number": ["decimal", 1], "Taking turns": ["game", 1] } as const;
  for (const [title, [name, loops]] of Object.entries(examples)) {
    await app.pick("Examples", title);
    await expect(app.graph.locator(".picture")).toHaveAccessibleName(new RegExp(name));
    await expect(app.graph.locator(".loop")).toHaveCount(loops);
    await expect(app.graph.locator(".back .wire").first()).not.toHaveCSS("stroke-dasharray", "none");
    expect(await app.graph.locator(".edge .label").count()).toBeGreaterThan(1);
    const faults = await app.graph.locator(".picture").evaluate((picture) => {
      const areas = (parent: Element, selector: string) => [...parent.querySelectorAll(selector)].map((it) => it.getBoundingClientRect());
      const boxes = areas(picture, ".box, .label-box");
      const meet = (a: DOMRect, b: DOMRect) => a !== b && a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
      const spills = (node: Element) => areas(node, "text").some((text) => text.right > (areas(node, ".box")[0]?.right ?? 0));
      return {
        overlaps: boxes.filter((a) => boxes.some((b) => meet(a, b))).length,
        spills: [...picture.querySelectorAll(".node")].filter(spills).length,
        aboveEntry: boxes.filter((it) => it.top < (areas(picture, "[data-block='0'] .box")[0]?.top ?? Infinity)).length,
      };
    });
    expect(faults, title).toEqual({ overlaps: 0, spills: 0, aboveEntry: 0 });
  }
});

test("exits lie below their loop, and the same graph redraws as functions", async ({ app }) => {
  await app.pick("Examples", "Reading a number");
  await expect(app.block("overflow")).toBeAttached();
  const loop = await box(app.graph.locator(".loop"));
  for (const exit of ["finished", "invalid", "overflow"]) expect((await box(app.block(exit))).y).toBeGreaterThan(loop.y + loop.height);

  await expect(app.block("read")).toContainText("phi");
  await app.graph.getByRole("checkbox", { name: "As functions" }).check();
  await expect(app.block("decimal_step_0")).toContainText(/\(done %n %p .*st\)/);
  await expect(app.graph.locator(".edge.back")).toContainText(/%sum %next/);
});

test("a tall graph is in one piece at any zoom, and its far end can be pointed at", async ({ app }) => {
  await app.paste(app.llvm, loops("tall", 12));
  await expect(app.graph.locator(".node")).toHaveCount(50);
  for (const button of ["Fit", "Zoom in"]) {
    await app.press(button, button, button);
    const worstGap = await app.graph.locator(".picture").evaluate((picture) => {
      const area = (element: Element | null) => element?.getBoundingClientRect() ?? new DOMRect(NaN, NaN);
      const block = (number: string | null) => area(picture.querySelector(`[data-block='${number}'] .box`));
      const arrows = [...picture.querySelectorAll(".edge:not(.back)")].map((edge) => {
        return Math.abs(area(edge.querySelector(".arrow")).bottom - block(edge.getAttribute("data-to")).top);
      });
      const shades = [...picture.querySelectorAll(".loop")].map((loop) => area(loop).top - block(loop.getAttribute("data-header")).top);
      return Math.max(...arrows, ...shades);
    });
    expect(worstGap).toBeLessThan(1.5);
  }
  await app.block("latch12").click();
  await expect(app.line(app.llvm, "%j12 = add")).toHaveClass(/linked/);
});

test("picking, zooming, panning, fitting and exporting", async ({ app, page }) => {
  const picture = app.graph.locator(".picture");
  const before = await box(picture);
  await app.press("Zoom in", "Zoom in");
  await expect.poll(async () => (await box(picture)).width / before.width).toBeCloseTo(1.25 * 1.25, 1);

  const [frame, zoomed] = [await box(app.graph), await box(picture)];
  await page.mouse.move(frame.x + 200, frame.y + 200);
  await page.mouse.down();
  await page.mouse.move(frame.x + 170, frame.y + 160, { steps: 2 });
  await page.mouse.up();
  await expect.poll(async () => (await box(picture)).y).toBeCloseTo(zoomed.y - 40, -1);

  await app.press("Fit");
  await expect(picture).toBeInViewport({ ratio: 0.999 });

  await app.paste(app.llvm, adder("first", 1) + adder("second", 2));
  await app.choose("Function to draw", "second");
  await expect(picture).toContainText("add i32 %x, 2");
  expect(String(await app.download("SVG"))).toMatch(/^<svg .*add i32 %x, 2/s);
  expect(String(await app.download("DOT"))).toMatch(/^digraph .*add i32 %x, 2/s);
});
