// What a student came for has the room, on a laptop, on a phone and on a projector.

import { expect, type Locator } from "@playwright/test";
import { test, TWO_USES } from "./site";

const MAP = "let rec map f = function\n  | [] -> []\n  | x :: rest -> f x :: map f rest";
const mistakes: Record<number, string> = { 25: "let first = 1 + true", 28: 'let second = not "no"' };
const THIRTY_LINES = Array.from({ length: 30 }, (_, n) => mistakes[n + 1] ?? `let f${n} x = (x, ${n})`).join(
  "\n",
);

const sizeOf = (part: Locator) =>
  part.evaluate(({ clientWidth: width, clientHeight: height }) => ({ width, height }));
const overflowOf = (part: Locator) =>
  part.evaluate((box) => [box.scrollWidth - box.clientWidth, box.scrollHeight - box.clientHeight]);

test.describe("on a laptop", () => {
  test.use({ viewport: { width: 1366, height: 650 } });

  for (const way of ["linked", "pasted"])
    test(`an error at line 25 of 30 that is ${way} is in view, in an editor that keeps its room`, async ({
      playground,
      page,
    }) => {
      await playground.open(way === "linked" ? { code: THIRTY_LINES } : {});
      if (way === "pasted") await playground.editor.fill(THIRTY_LINES);
      await expect(page.getByRole("tab", { selected: true })).toHaveText("2 errors");
      expect((await sizeOf(playground.part(".editor"))).height).toBeGreaterThanOrEqual(240);
      await expect(playground.part(".cm-line").filter({ hasText: "let first" })).toBeInViewport({ ratio: 1 });
      await expect(playground.part(".report .where")).toHaveText(["line 25", "line 28"]);
      await expect(playground.part(".report .where").last()).toBeInViewport();
    });

  test("a step turns from the errors to the working, and their count leads back", async ({
    playground,
    page,
  }) => {
    await playground.open({ code: "1 + true" });
    await page.keyboard.press("ArrowRight");
    await expect(playground.part(".work")).toBeVisible();
    await page.getByRole("button", { name: "1 error" }).click();
    await expect(playground.part(".quotation")).toHaveText("1 + true");
  });

  test("a run opens in the large pane, with what it printed first", async ({ playground, page }) => {
    await playground.open({ code: 'let f x = x\nlet () = print_string "a"\nlet () = print_string "b"' });
    await page.getByRole("button", { name: "Run", exact: true }).click();
    await expect(page.getByRole("tabpanel").locator(".printed, .typing")).toHaveText(["ab", /<fun>/]);
  });

  test("dividers move by pointer and by key", async ({ playground, page }) => {
    await playground.open({ code: TWO_USES, algorithm: "j", step: 4 });
    await playground.part(".columns-divider").hover();
    await page.mouse.down();
    await page.mouse.move(400, 300);
    await page.mouse.up();
    expect((await sizeOf(playground.part(".editor"))).width).toBeCloseTo(400, -1);
    for (const [divider, pane] of [
      [".rows-divider", ".editor"],
      [".lists-divider", ".work"],
    ] as const) {
      const { height } = await sizeOf(playground.part(pane));
      await playground.part(divider).press("ArrowDown");
      expect((await sizeOf(playground.part(pane))).height).toBeGreaterThan(height);
      await playground.part(divider).press("Enter");
      expect((await sizeOf(playground.part(pane))).height).toBe(height);
    }
    await playground.part(".columns-divider").press("ArrowRight");
    expect((await sizeOf(playground.part(".editor"))).width).toBeGreaterThan(420);
    expect(await playground.get("step")).toBe(4);
  });

  test("empty lists give their room away", async ({ playground }) => {
    await playground.open({ code: TWO_USES, algorithm: "j" });
    const { height } = await sizeOf(playground.part(".work"));
    await playground.go(6);
    expect((await sizeOf(playground.part(".work"))).height).toBeLessThan(height - 100);
  });

  test("after a click on its tab a view is stepped, also while it fills the window", async ({
    playground,
    page,
  }) => {
    await playground.open({ code: TWO_USES });
    await page.getByRole("tab", { name: "Derivation" }).click();
    await page.keyboard.press("ArrowRight");
    await playground.expectStep(1);
    await page.getByRole("button", { name: "Fill the window" }).click();
    expect((await sizeOf(page.getByRole("tree", { name: "Derivation" }))).width).toBe(1366);
    await page.keyboard.press("ArrowRight");
    await playground.expectStep(2);
    await page.keyboard.press("Escape");
    await expect(playground.editor).toBeVisible();
  });

  test("the tooltip stays while the pointer goes to its link", async ({ playground, page }) => {
    await playground.open({ code: "fun x -> if true then x else 1", step: 999 });
    await playground.part(".token-keyword").first().hover();
    const { x, y } = (await page.getByRole("button", { name: "Why this type?" }).boundingBox()) ?? {
      x: 0,
      y: 0,
    };
    await page.mouse.move(x + 8, y + 8, { steps: 4 });
    await page.mouse.click(x + 8, y + 8);
    await expect(playground.part(".inspector")).toContainText("ends with the type");
  });

  test("a lesson's stepper with an error fits the window, and nothing in its verdict scrolls", async ({
    page,
    origin,
  }) => {
    await page.goto(`${origin}/lessons/unification.html`);
    const stepper = page.locator("type-walk.live").first();
    await stepper.scrollIntoViewIfNeeded();
    await stepper.getByRole("textbox").fill("fun(x)\n  cons(succ(x),car(x))\nend");
    await expect(stepper.locator(".problem")).toBeVisible();
    expect((await sizeOf(stepper)).height).toBeLessThanOrEqual(650);
    expect(await overflowOf(stepper.locator(".verdict"))).toEqual([0, 0]);
  });
});

test("a derivation that is too wide opens indented, from its first step", async ({ playground, page }) => {
  await playground.open({ code: MAP, view: "derivation", step: 1 });
  const [tree, button] = [page.getByRole("tree"), page.getByRole("button", { name: "Indented" })];
  await expect(button).toHaveAttribute("aria-pressed", "true");
  await playground.go(await playground.get("steps"));
  await expect(playground.part(".legend")).toContainText("complete");
  expect(await overflowOf(tree)).toEqual([0, 0]);
  await button.click();
  await expect(tree.locator(".bar-stroke").first()).toBeAttached();
  await playground.open({ code: "fun x -> x", view: "derivation", step: 999 });
  await expect(tree.locator(".bar-stroke").first()).toBeAttached();
});

test("the answer can be hidden until the last step", async ({ playground, page }) => {
  await playground.open({ code: "let id x = x\nlet bad = id 1 + true" });
  await page.getByRole("button", { name: "Hide the answer" }).click();
  await expect(page).toHaveURL(/hide-answer/);
  await page.reload();
  await expect(playground.part(".typing")).toHaveText(["id : ?", "bad : ?"]);
  await expect(playground.part(".problem, .blame, .error-count")).toHaveCount(0);
  await page.keyboard.press("End");
  await expect(playground.part(".typing")).toHaveText(["id : 'a -> 'a", "bad : ?"]);
  await page.keyboard.press("End");
  await expect(playground.part(".error-count")).toContainText("Line 2");
});

test("a projector shows a whole derivation, on Prove too", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await playground.open({ code: TWO_USES, view: "derivation", step: 999 });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Text size").selectOption("Projector");
  for (const file of ["", "prove.html"]) {
    if (file) await page.goto(`${playground.origin}/${file}`);
    await expect(page.getByRole("tree")).toBeInViewport({ ratio: 1 });
    await expect.poll(() => overflowOf(page.getByRole("tree"))).toEqual([0, 0]);
    await expect(page.locator("type-walk")).toHaveAttribute("data-projector");
    expect(await overflowOf(page.locator(".narration"))).toEqual([0, 0]);
  }
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("the tooltip covers no code, and the reasons that it leads to come into view", async ({
    playground,
    page,
  }) => {
    await playground.open({ code: MAP, step: 999 });
    await playground.part(".token-keyword").last().tap();
    const [tip, editor] = [
      await playground.part(".hover").boundingBox(),
      await playground.editor.boundingBox(),
    ];
    expect(tip?.y).toBeGreaterThanOrEqual((editor?.y ?? NaN) + (editor?.height ?? NaN) - 1);
    await page.getByRole("button", { name: "Why this type?" }).tap();
    await expect(playground.part(".inspector")).toBeInViewport({ ratio: 0.9 });
  });

  test("a quiz leaves the step's sentence in view", async ({ playground, page }) => {
    await playground.open({ code: TWO_USES, step: 3 });
    await page.getByRole("button", { name: "Quiz" }).tap();
    await expect(playground.part(".guesses")).toBeInViewport({ ratio: 1 });
    await expect(playground.part(".sentence")).toBeInViewport({ ratio: 1 });
  });
});

test("a low projector sets a long step smaller, to show all of it", async ({ playground, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await playground.open({ code: "let f a b c d e = (a, b, c, d, e)", algorithm: "w", step: 999 });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Text size").selectOption("Projector");
  await expect(playground.part(".condition")).toBeInViewport({ ratio: 0.9 });
  expect(await overflowOf(playground.part(".narration"))).toEqual([0, 0]);
});
