// The overlays and the trace. crates/ll2acl2/tests/source holds the overlays to LLVM's analyses.
import { expect, inFreshProfile, test } from "../support/playground.js";

test("each overlay marks blocks, and ties them to the functions of the ACL2", async ({ app, browser }) => {
  await app.pick("Examples", "Summing an array");
  await app.model.check();
  await expect(app.block("for.cond")).toContainText("%s.0 = phi i32 [0, %entry], [%s.1, %for.inc]");
  const overlays = [
    ["Dominators", "idom: for.cond", ["entry:", "for.cond:"], ["for.inc:"], "sum_%for_dot_body can take their registers"],
    ["Frontiers", "frontier: for.cond", ["for.cond:"], ["for.inc:"], "So sum_step_0 takes %s.0 and %i.0"],
    ["Live values", "live: %a %n %s.0 %i.0", ["entry:", "for.cond:"], [], "sum_%for_dot_body takes just that"],
  ] as const;
  for (const [overlay, note, outlined, shaded, words] of overlays) {
    await app.choose("Overlay", overlay);
    await expect(app.block("for.body").locator(".note")).toHaveText(note);
    await app.block("for.body").locator(".title").click();
    await expect(app.graph.getByRole("note")).toContainText(words);
    await expect(app.graph.locator(".outlined .title")).toHaveText([...outlined]);
    await expect(app.graph.locator(".shaded .title")).toHaveText([...shaded]);
  }
  await inFreshProfile(browser, await app.copy("Share"), (other) => expect(other.graph).toContainText("live: %a %n %s.0 %i.0"));
});

test("the trace has the names that the ACL2 pane shows, and follows the timeline", async ({ app, page }) => {
  await app.pick("Lessons", "A loop is a tail call");
  await app.runTo("21");
  const calls = ["(sum-view a 3)", "(sum-loop 0 0 a 3)", "(sum-loop 5 1 a 3)", "(sum-loop 12 2 a 3)", "(sum-loop 21 3 a 3)"];
  await expect(app.trace).toHaveText(calls);
  await page.getByRole("slider", { name: "Timeline" }).fill("12");
  await expect(app.trace).toHaveText(calls.slice(0, 3));

  await app.model.check();
  await expect(app.trace.first()).toHaveText("(sum #x8000 3 st)");
  const book = await app.textOf(app.acl2.getByRole("textbox"));
  for (const call of await app.trace.allInnerTexts()) expect(book).toContain(`(def::un ${call.slice(1, call.indexOf(" "))} (`);
});
