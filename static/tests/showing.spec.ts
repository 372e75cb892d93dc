// The playground on a projector, on paper, without motion, without a pointer and without sight.

import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator } from "@playwright/test";
import { followMore, test, TWO_USES } from "./site";

const fontSize = (part: Locator) =>
  part.evaluate((element) => parseFloat(getComputedStyle(element).fontSize));

test("projector type is larger, fits a low screen, and is remembered on other pages", async ({
  playground,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open({ code: TWO_USES, step: 5 });
  const normal = await fontSize(playground.part(".sentence"));
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Text size").selectOption("Projector");
  await page.keyboard.press("Escape");
  expect(await fontSize(playground.part(".sentence"))).toBeGreaterThan(normal * 1.25);
  await expect(playground.part(".stepper")).toBeInViewport({ ratio: 0.99 });
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await followMore(page, "Unify");
  await expect(page.locator(".mappings")).toBeVisible();
  expect(await fontSize(page.locator(".sentence"))).toBeGreaterThan(normal * 1.25);
});

test("paper is light, has no controls, and hides nothing in a scrolling box", async ({
  playground,
  page,
}) => {
  const lines = Array.from({ length: 30 }, (_, index) => `let f${index} x = (x, ${index})`);
  await playground.open({ code: lines.join("\n"), step: 999 });
  await page.emulateMedia({ media: "print", colorScheme: "dark" });
  await expect(playground.part(".walk")).toHaveCSS("color-scheme", "light");
  await expect(playground.part(".forward")).toBeHidden();
  const hidden = (boxes: Element[]) => boxes.map((box) => box.scrollHeight - box.clientHeight);
  expect(
    Math.max(...(await playground.part("[data-scrolls], .cm-scroller").evaluateAll(hidden))),
  ).toBeLessThan(2);
});

test("nothing moves for a reader who asks for less motion", async ({ playground, page }) => {
  await playground.open({ code: TWO_USES, step: 5, view: "graph" });
  const moving = () =>
    playground
      .part("*")
      .evaluateAll((all) => all.filter((each) => getComputedStyle(each).transitionDuration !== "0s").length);
  await expect.poll(moving).toBeGreaterThan(0);
  await page.emulateMedia({ reducedMotion: "reduce" });
  expect(await moving()).toBe(0);
});

test("a screen reader is told each step and each new verdict, with symbols in words", async ({
  playground,
  page,
}) => {
  await playground.open({ code: "fun(x) succ(x) end", algorithm: "wand" });
  const [verdict, step] = [
    playground.part("[aria-live].spoken-verdict"),
    playground.part("[aria-live].spoken-step"),
  ];
  await expect(verdict).toHaveText("Result: Int to Int");
  await page.keyboard.press("ArrowRight");
  await expect(step).toHaveText(/^Step 1 of \d+\. \w+\. .*open bracket/);
  await playground.editor.fill("succ(true)");
  await expect(verdict).toHaveText("Type mismatch");
});

for (const file of ["index.html", "compare.html", "unify.html"]) {
  test(`Tab reaches every control of ${file}, and is trapped by none`, async ({ playground, page }) => {
    await page.goto(`${playground.origin}/${file}`);
    await expect(page.locator(".sentence").last()).toBeVisible();
    await expect(page.locator(".summary:empty")).toHaveCount(0);
    const controls = page
      .locator("a, button:not([tabindex='-1']), select, summary, input, .cm-content")
      .filter({ visible: true });
    await page.locator(".pages a").first().focus();
    const count = await controls.evaluateAll((all) => {
      for (const control of all)
        control.addEventListener("keyup", () => control.setAttribute("data-reached", ""));
      return all.length;
    });
    await page.keyboard.press("Shift");
    // Scrolling boxes take the focus too.
    const stops = count + (await page.locator("[tabindex='0']").count());
    for (let press = 0; press < stops; press++) await page.keyboard.press("Tab");
    await expect(page.locator("[data-reached]")).toHaveCount(count);
  });
}
