// How much of each example shows on a projector, with nobody to scroll.

import { expect, type Page } from "@playwright/test";
import { examples } from "../generated/catalog";
import { test } from "../tests/site";
import { report } from "./report";

const LEAST_PIXELS = 18;
const all = examples.flatMap((group) => group.examples);

test.use({ viewport: { width: 1920, height: 1080 }, contextOptions: { reducedMotion: "reduce" } });

test.beforeEach(async ({ playground, page }) => {
  test.setTimeout(900_000);
  await playground.open({ code: "0" });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Text size").selectOption("Projector");
  await page.keyboard.press("Escape");
});

/** Opens an example at its last step, with no figure left from the one before. */
async function open(page: Page, { source, settings }: (typeof all)[number]): Promise<void> {
  const fields = [["code", source], ...settings, ["view", "work"], ["step", "99999"]];
  const hash = fields.map((field) => field.map(encodeURIComponent).join("=")).join("&");
  await page.evaluate(async (address) => {
    location.hash = address;
    await new Promise((resolve) => document.addEventListener("typewalk-change", resolve, { once: true }));
  }, hash);
}

/** Runs in the page. Nothing is scrolled out of sight or folded away, and the text is large enough. */
function showsWhole(box: HTMLElement, least: number): boolean {
  const scale = Number(box.style.getPropertyValue("--scale"));
  const size = box.matches(".drawn") ? 16 * scale : parseFloat(getComputedStyle(box).fontSize);
  const fits = box.scrollWidth <= box.clientWidth && box.scrollHeight <= box.clientHeight;
  return (
    fits && size >= least && box.getBoundingClientRect().bottom <= innerHeight && !box.querySelector(".stub")
  );
}

test("figures that show whole", async ({ page }) => {
  const whole = new Map(["Derivation", "Type graph", "Syntax tree"].map((name) => [name, 0]));
  for (const example of all) {
    await open(page, example);
    for (const [name, count] of whole) {
      await page.getByRole("tab", { name }).click();
      await expect(page.locator(".legend")).toContainText(/\w/);
      const [tree] = await page.getByRole("tree", { name }).all();
      if (await tree?.evaluate(showsWhole, LEAST_PIXELS)) whole.set(name, count + 1);
      else console.log(`  not whole: ${name} of “${example.title}”`);
    }
  }
  for (const [name, count] of whole)
    report(`${name}: whole on a projector, of ${all.length}`, count, "", { atLeast: 50 });
});

test("narration that is cut", async ({ playground, page }) => {
  let [steps, cut] = [0, 0];
  for (const example of all) {
    await open(page, example);
    steps += await playground.get("steps");
    cut += await playground.element.evaluate(async (walk: HTMLElementTagNameMap["type-walk"]) => {
      let count = 0;
      for (let step = 1; step <= walk.steps; step++) {
        walk.step = step;
        await new Promise((resolve) => walk.addEventListener("typewalk-change", resolve, { once: true }));
        const box = walk.shadowRoot?.querySelector(".narration");
        if (!box || box.scrollHeight > box.clientHeight) count++;
      }
      return count;
    });
  }
  report(`narration that is cut on a projector, of ${steps} steps`, cut, "", { under: 1 });
});
