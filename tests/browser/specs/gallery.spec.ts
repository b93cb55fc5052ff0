// Every example gives its known result. All are checked runs.
import { expect, test } from "../support/playground.js";

test("the gallery", async ({ app, page, site }) => {
  const results = {
    "Summing an array": "14",
    "Greatest common divisor": "21",
    "Word count": "4",
    "Binary search": "5",
    Calculator: "7",
    Fibonacci: "13",
    "CRC-32": String(0xcbf43926),
    "Reading a number": "2014",
    "Taking turns": "1",
    "Reversing a list": "10",
    "Growing a tree": "40",
    Counting: "3",
  };
  for (const [title, result] of Object.entries(results)) {
    await app.pick("Examples", title);
    await app.runTo(result);
    await expect(app.problems).toHaveCount(0);
    await expect(app.verdict).toContainText("No undefined behaviour was found");
  }
  await app.pick("Examples", "Insertion sort");
  await app.runTo("");
  await expect(app.variables).toContainText("[4, 5, 9, 15, 26, 31]");
  await app.pick("Examples", "Linked list");
  await app.runTo("30");
  await expect(page.getByRole("group", { name: "Output" }).locator("pre")).toHaveText("1\n4\n9\n16\n");
  await expect(page.getByRole("group", { name: "Leaks" })).toContainText(/C line 10 .*never freed/);
  expect(site.clangRequests()).toEqual([]);
});
