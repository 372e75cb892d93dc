// The page tells the truth about its state.

import { expect } from "@playwright/test";
import { chooseOption, test } from "./site";

test("the editor takes a program while the engine loads, and the first verdict is about that", async ({
  playground,
  page,
  context,
}) => {
  let release = () => undefined as unknown;
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route("**/*.wasm", (route) => held.then(() => route.continue()));
  await page.goto(playground.origin);
  await playground.editor.fill("1 + true");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await expect(playground.part(".checked, .type")).toHaveCount(0);
  release();
  await expect(playground.part(".problem")).toBeVisible();
  await expect(page.getByRole("progressbar")).toBeHidden();
});

test("a verdict is dimmed while it is about an older program", async ({ playground }) => {
  await playground.open({ code: "0" });
  await (await playground.worker()).evaluate(() => (self.onmessage = null));
  await playground.editor.fill("1 + true");
  await expect(playground.part(".results")).toHaveCSS("opacity", "0.45");
});

test("an option that is not the default stands beside the verdict, and can be reset", async ({
  playground,
}) => {
  await playground.open({ code: "ref []", generalize: "always", system: "simple", algorithm: "wand" });
  await expect(playground.part(".chosen")).toHaveText(["System: Simple types", "Generalise: Always"]);
  await playground.part(".chosen").last().click();
  await expect(playground.part(".chosen")).toHaveText(["System: Simple types"]);
  await expect(playground.element).not.toHaveAttribute("generalize");
});

test("a choice that the other options do not cover moves them, and says so", async ({ playground, page }) => {
  await playground.open({ code: "fun x -> x", algorithm: "w", break: "side-condition" });
  await chooseOption(page, "System", "records");
  await expect(playground.part(".moved p")).toHaveText([
    /^Algorithm is now “Constraints”/,
    /^Break a rule is now “None”/,
  ]);
  await expect(playground.part(".checked")).toBeVisible();
  await page.getByLabel("Algorithm").selectOption("j");
  await expect(page.getByLabel("System")).toHaveValue("hm");
  await expect(playground.part(".moved p")).toHaveText([/^System is now/]);
});

test("an editor with nothing to type is not checked", async ({ playground }) => {
  await playground.open({ code: "0" });
  for (const source of ["", "(* a remark *)"]) {
    await playground.editor.fill(source);
    await expect(playground.part(".verdict")).toContainText("no definition or expression");
    await expect(playground.part(".checked")).toBeHidden();
  }
});
