// A newcomer's first five minutes.

import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { examples, wording } from "../generated/catalog";
import { Playground, test } from "./site";

test.use({ viewport: { width: 1366, height: 650 } });

test("a first visit is welcomed, and led to the course; the next is not", async ({ playground, page }) => {
  await playground.open();
  await expect(playground.editor).toHaveText("fun f x -> f (x + 1)");
  await expect(page.getByLabel("Algorithm")).toHaveValue("by-hand");
  await expect(page.getByLabel("System")).toBeHidden();
  await expect(page.getByRole("link", { name: "Prove" })).toBeHidden();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await page.locator(".welcome").getByRole("link", { name: "A mistake" }).click();
  await expect(playground.part(".problem")).toBeVisible();
  await page.reload();
  await page.getByRole("link", { name: wording.welcomeCourse }).click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(/type variable/i);

  const later = new Playground(await page.context().newPage(), playground.origin);
  await later.open();
  await expect(later.page.locator(".welcome, .symbols")).toHaveCount(0);
});

test("a browser that was welcomed under version 1 is not welcomed again", async ({ playground, page }) => {
  await page.addInitScript(() => {
    if (location.protocol === "http:") localStorage.setItem("typewalk-visit:welcomed", `{"version":1}`);
  });
  await playground.open();
  await expect(page.locator(".welcome")).toHaveCount(0);
});

test("the key has every symbol of every step of the first examples, in view", async ({
  playground,
  page,
}) => {
  await playground.open();
  for (const { source } of examples[0]?.examples ?? []) {
    await playground.editor.fill(source);
    await expect(playground.part(".walk")).not.toHaveClass(/pending/);
    const faults = await playground.element.evaluate(async (walk: HTMLElementTagNameMap["type-walk"]) => {
      const found: string[] = [];
      const all = (selector: string) => [...(walk.shadowRoot?.querySelectorAll(selector) ?? [])];
      const textOf = (selector: string) =>
        all(selector)
          .map((part) => part.textContent)
          .join(" ");
      for (let step = walk.steps; step >= 0; step--) {
        walk.step = step;
        await new Promise((resolve) => walk.addEventListener("typewalk-change", resolve, { once: true }));
        const key = textOf(".symbols dt");
        // All but words, numbers, and the punctuation of school mathematics.
        const signs = textOf(":is(.verdict, .narration, .panel) .math").match(/[^\w\s(),.=…₀-₉]/g) ?? [];
        found.push(...signs.filter((sign) => !key.includes(sign)).map((sign) => `${sign} at ${step}`));
        if (all(".symbols").some((box) => box.scrollHeight > box.clientHeight)) found.push(`cut at ${step}`);
      }
      return found;
    });
    expect(faults, source).toEqual([]);
  }
  await page.getByRole("button", { name: wording.symbols }).click();
  await expect(playground.part(".symbols")).toHaveCount(0);
});

test("a link with a step and no program opens on the program that it always did", async ({ playground }) => {
  await playground.open({ step: 3 });
  await expect(playground.part(".type")).toHaveText("list(Int) × list(Bool)");
  await expect(playground.element).not.toHaveAttribute("algorithm");
  await playground.expectStep(3);
});

test("a text that two syntaxes read stays in the one in use, through an undo and a link", async ({
  playground,
  page,
}) => {
  const type = playground.part(".type");
  await playground.open();
  await playground.editor.fill("fun(x) succ(x) end");
  await expect(type).toHaveText("Int → Int");
  await playground.editor.fill("succ(0)");
  await expect(type).toHaveText("Int");
  await playground.editor.fill("fun x -> x");
  await expect(type).toHaveText("'a -> 'a");
  await playground.editor.fill("succ(0)");
  await expect(type).toHaveText("int");
  await page.getByRole("button", { name: wording.examples }).click();
  await page.getByRole("link", { name: "Twice" }).first().click();
  await expect(type).toHaveText("(α → α) → α → α");
  await page.getByRole("button", { name: wording.undoChange }).click();
  await expect(type).toHaveText("int");
  await expect(page).toHaveURL(/syntax=ocaml/);
  await page.reload();
  await expect(type).toHaveText("int");
});

test("at first, that is OCaml", async ({ playground }) => {
  await playground.open();
  await playground.type("true");
  await expect(playground.part(".type")).toHaveText("bool");
});

test("the papers' examples are one click further in", async ({ playground, page }) => {
  await playground.open();
  await page.getByRole("button", { name: wording.examples }).click();
  await expect(page.getByRole("heading", { name: "lecture notes" })).toBeVisible();
  await expect(page.getByRole("link", { name: "A falling stone" })).toBeHidden();
  await page.getByText(wording.advancedExamples).click();
  await page.getByRole("link", { name: "A falling stone" }).click();
  await expect(page.getByLabel("System")).toHaveValue("dimensions");
});

test("a menu opens at its button", async ({ playground, page }) => {
  await playground.open();
  const button = page.getByRole("button", { name: wording.fileMenu, exact: true });
  await button.click();
  const [opener, menu] = [await button.boundingBox(), await page.locator("#files").boundingBox()];
  expect(menu?.x).toBeCloseTo(opener?.x ?? NaN, 0);
});
