// Following a book: presets, preludes and the coarse grain, on the page.

import { expect } from "@playwright/test";
import { test } from "./site";

const WORKED = "fun f -> fun x -> f (( + ) x 1)";

test("a book's settings replace earlier choices", async ({ playground, page }) => {
  await playground.open({ code: WORKED, algorithm: "w", step: 999 });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Follow a book").selectOption("cs3110");
  await expect(page.getByLabel("Algorithm")).toHaveValue("by-hand");
  await expect(playground.part(".substitution")).toContainText("{int / 'b}");
});

test("a link's prelude is in scope and out of sight", async ({ playground }) => {
  await playground.open({ code: "area 1.0", prelude: "type hidden\nval area : float -> bool" });
  await expect(playground.part(".type")).toHaveText("bool");
  await expect(playground.part(".walk")).not.toContainText("hidden");
});

test("a coarse move solves a whole equation, and O moves over a subterm", async ({ playground, page }) => {
  await playground.open({ code: WORKED, preset: "cs3110", grain: "coarse", step: 12 });
  await playground.expectStep(12);
  await page.keyboard.press("ArrowRight");
  await playground.expectStep(17);
  await page.keyboard.press("ArrowLeft");
  await playground.expectStep(12);
  await page.keyboard.press("Home");
  await playground.expectStep(0);
  await page.keyboard.press("o");
  await playground.expectStep(10);
  await playground.go(0);
  await page.getByRole("button", { name: "Over the next subterm" }).click();
  await playground.expectStep(10);
});
