// `npm run screenshot` remakes the picture in the docs.
import path from "node:path";
import { expect, test } from "../support/playground.js";
import { root } from "../support/site.js";

test.use({ allControls: false, deviceScaleFactor: 1.5 });

test("the counting example, stopped inside its loop", async ({ app, page }) => {
  await page.getByRole("slider", { name: "Timeline" }).fill("22");
  await expect(app.binding("%0")).toHaveText("399");
  await page.getByRole("slider", { name: "Timeline" }).blur();
  await page.screenshot({ animations: "disabled", path: path.join(root, "docs/screenshot.png") });
});
