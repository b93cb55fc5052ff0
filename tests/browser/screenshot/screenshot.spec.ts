// `npm run screenshot` remakes the picture in the docs.
import path from "node:path";
import { expect, test } from "../support/playground.js";
import { root } from "../support/site.js";

test.use({ deviceScaleFactor: 1.5 });

test("the counting example, stopped inside its loop", async ({ app, page }) => {
  await app.press("Iteration", "Iteration", "Iteration", "Step", "Step");
  await expect(app.binding("%0")).toHaveText("399");
  await page.screenshot({ path: path.join(root, "docs/screenshot.png") });
});
