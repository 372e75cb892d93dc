import { readFile } from "node:fs/promises";
import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { type Playground, test, TWO_USES } from "./site";

const FIGURES = ["Derivation", "Type graph", "Syntax tree"];

async function show(playground: Playground, name: string) {
  await playground.page.getByRole("tab", { name }).click();
  const tree = playground.page.getByRole("tree", { name });
  await expect(tree.getByRole("treeitem").first()).toBeAttached();
  return tree;
}

test("the derivation grows, folds from the keyboard, and leaves the arrows to step", async ({
  playground,
  page,
}) => {
  await playground.open({ code: TWO_USES, algorithm: "j" });
  const tree = await show(playground, "Derivation");
  await expect(tree.getByRole("treeitem")).toHaveCount(1);
  await tree.press("ArrowRight");
  await expect(tree.getByRole("treeitem")).toHaveCount(3);
  await tree.press("End");
  await expect(playground.part(".legend")).toContainText("complete");
  await tree.press("ArrowDown");
  await tree.press("ArrowLeft");
  await expect(tree.getByRole("treeitem", { name: "⋮ 11 more" })).toBeVisible();
  await tree.press("ArrowRight");
  await expect(tree.getByRole("treeitem", { name: /⊢ nil/ })).toBeAttached();
  await page.getByRole("button", { name: "Text" }).click();
  await expect(tree).toContainText("x : α ⊢ nil : list(α), by nil");
});

test("a figure zooms, pans and fits", async ({ playground, page }) => {
  await playground.open({ code: TWO_USES, step: 999 });
  const tree = await show(playground, "Derivation");
  const overflow = () => tree.evaluate((box) => box.scrollWidth - box.clientWidth);
  for (const key of "+++") await tree.press(key);
  expect(await overflow()).toBeGreaterThan(300);
  const before = await tree.evaluate((box) => box.scrollLeft);
  await tree.hover({ position: { x: 300, y: 10 } });
  await page.mouse.down();
  await tree.hover({ position: { x: 200, y: 10 } });
  await page.mouse.up();
  expect(await tree.evaluate((box) => box.scrollLeft)).toBeCloseTo(before + 100, -1);
  await page.getByRole("button", { name: "Fit" }).click();
  expect(await overflow()).toBe(0);
});

test("pointing at a rule shows the general rule beside the instance", async ({ playground, page }) => {
  await playground.open({ code: "fun(x) succ(x) end", step: 999 });
  const tree = await show(playground, "Derivation");
  await tree.locator(".badge", { hasText: "succ" }).hover();
  await expect(page.getByRole("tooltip")).toContainText("Γ ⊢ succ(e) : Int");
  await expect(page.getByRole("tooltip")).toContainText("Γ ⊢ succ(x) : Int");
});

test("the views light one another, and a click goes to the step that made a thing", async ({
  playground,
}) => {
  await playground.open({ code: "fun(x) succ(x) end", algorithm: "j", step: 999 });
  const tree = await show(playground, "Type graph");
  const alpha = tree.getByRole("treeitem", { name: /variable α/ });
  await playground.part(".substitution .variable").first().hover();
  await expect(alpha).toHaveClass(/\blinked\b/);
  await expect(playground.part(".origin")).toHaveText("x");
  await alpha.click();
  await playground.expectStep(1);

  await playground.open({ code: "fun(x) succ(x) end", algorithm: "wand", step: 2 });
  await playground.part(".work").press("ArrowDown");
  await playground.page.keyboard.press("ArrowUp");
  await expect(playground.part(".origin").first()).toContainText("fun");
  await playground.page.keyboard.press("Enter");
  await playground.expectStep(1);
});

test("the program answers why a subterm has its type", async ({ playground, page }) => {
  await playground.open({ code: "fun(x) succ(x) end", algorithm: "w" });
  await playground.editor.hover({ position: { x: 46, y: 24 } });
  await page.getByRole("button", { name: "Why this type?" }).click();
  await expect(playground.part(".inspector")).toContainText("ends with the type");
  const last = playground.part(".cause").last();
  await last.click();
  await playground.expectStep(Number(await last.locator(".number").textContent()));
  await expect(last).toHaveAttribute("aria-current", "step");
});

test("a program's text stays text in the figures and in a download", async ({ playground, page }) => {
  await playground.open({ code: '"<img src=x>%"', step: 999 });
  const tree = await show(playground, "Derivation");
  await expect(tree).toContainText('"<img src=x>%"');
  await page.getByRole("button", { name: "Export" }).click();
  await page.getByRole("radio", { name: "ebproof" }).check();
  await expect(page.getByRole("textbox", { name: "The exported file" })).toHaveValue(/ebproof/);
  const [download] = await Promise.all([
    page.waitForEvent("download"),
    page.getByRole("button", { name: "Download" }).click(),
  ]);
  expect(download.suggestedFilename()).toMatch(/^derivation-step-\d+-ebproof\.tex$/);
  expect(await readFile(await download.path(), "utf8")).toContain("<img src=x>\\%");
});

for (const notation of ["textbook", "ocaml"]) {
  test(`text fits the room that the engine gave it, in ${notation} notation`, async ({
    playground,
    page,
  }) => {
    await page.emulateMedia({ reducedMotion: "reduce" });
    await page.setViewportSize({ width: 390, height: 844 });
    await playground.open({ code: TWO_USES, algorithm: "wand", notation, step: 30 });
    await page.evaluate(() => document.fonts.ready);
    for (const name of FIGURES) {
      const tree = await show(playground, name);
      await tree.press("0");
      await expect(tree.locator(".words").first()).toBeAttached();
      const spilling = await tree
        .locator(".words")
        .evaluateAll((lines: HTMLElement[]) =>
          lines
            .filter((line) => line.offsetWidth > (line.parentElement?.offsetWidth ?? 0))
            .map((line) => line.textContent),
        );
      expect(spilling).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
}

for (const colorScheme of ["light", "dark"] as const) {
  for (const name of FIGURES) {
    test(`axe finds nothing in the ${colorScheme} ${name}`, async ({ playground, page }) => {
      test.slow();
      const audit = async () => expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      await playground.open({ code: TWO_USES, step: 28 });
      const tree = await show(playground, name);
      await tree.press("ArrowDown");
      if (name !== "Type graph") {
        await tree.press("Enter");
        await expect(playground.part(".cause").first()).toBeVisible();
      }
      await audit();
      await page.getByRole("button", { name: "Text", exact: true }).click();
      await audit();
      await page.getByRole("button", { name: "Export" }).click();
      await expect(page.getByRole("button", { name: "Download" })).toBeEnabled();
      await audit();
    });
  }
}
