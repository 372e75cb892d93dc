import { expect } from "@playwright/test";
import { ALGORITHMS, type Playground, test, TWO_USES } from "./site";

/** Everything that a step paints, and where the fixed parts of the page stand. */
function painted(playground: Playground) {
  return playground.part(".walk").evaluate((walk) => {
    const all = (selector: string) => [...walk.querySelectorAll(selector)];
    // An inline style is spelt one way when it is first set, and another once it has changed.
    for (const part of walk.querySelectorAll<HTMLElement>(".line"))
      part.setAttribute("style", part.style.cssText);
    const markup = (selector: string) =>
      all(selector).map((part) => part.innerHTML.replace(/<!--.*?-->/g, ""));
    return {
      phase: walk.querySelector(".phase")?.textContent,
      lit: all(".lit").map((part) => part.textContent),
      markup: markup(".narration, .panel"),
      boxes: all(".editor, .controls, .narration, .views, .tabs").map((part) =>
        JSON.stringify(part.getBoundingClientRect()),
      ),
    };
  });
}

function listBoxes(playground: Playground) {
  return playground
    .part(".panel")
    .evaluateAll((all) => all.map((it) => JSON.stringify(it.getBoundingClientRect())));
}

test("the playground opens on a worked example, ready to step", async ({ playground, page }) => {
  await playground.open();
  await expect(playground.part(".type")).toHaveText("(int -> 'a) -> int -> 'a");
  await expect(playground.part(".checked")).toBeVisible();
  await playground.expectStep(0);
  await page.keyboard.press("ArrowRight");
  await playground.expectStep(1);
});

test("a step that was made ahead keeps the reader's place, and is never of an older program", async ({
  playground,
  page,
}) => {
  await playground.open({ code: "fun(x) succ(x) end" });
  for (const step of [1, 2, 3]) {
    await page.keyboard.press("ArrowRight");
    await playground.expectStep(step);
  }
  await playground.editor.fill("fun(x) succ(x");
  await expect(playground.part(".walk")).toHaveClass(/stale/);
  await playground.expectStep(3);

  await playground.editor.fill("fun(y) pred(y) end");
  await expect(playground.part(".walk")).not.toHaveClass(/stale/);
  await playground.go(3);
  await playground.go(4);
  await playground.element.evaluate((walk) => Object.assign(walk, { source: "fun(z) not(z) end", step: 5 }));
  await playground.expectStep(5);
  await expect(playground.part(".environment")).toContainText("z");
});

for (const algorithm of ALGORITHMS) {
  test(`${algorithm}: going back shows what going forwards showed`, async ({ playground, page }) => {
    await playground.open({ code: "0" });
    await page.getByLabel("Algorithm").selectOption(algorithm);
    await playground.type(TWO_USES);
    await expect(playground.part(".type")).toHaveText("list(Int) × list(Bool)");
    await page.keyboard.press("Escape");

    const steps = await playground.get("steps");
    const forwards = [await painted(playground)];
    for (let step = 1; step <= steps; step++) {
      await page.keyboard.press("ArrowRight");
      await playground.expectStep(step);
      forwards.push(await painted(playground));
    }
    const lists = await listBoxes(playground);
    for (let step = steps - 1; step >= 0; step--) {
      await page.keyboard.press("ArrowLeft");
      await playground.expectStep(step);
      expect(await listBoxes(playground), "a list keeps the room that it has taken").toEqual(lists);
      expect(await painted(playground)).toEqual(forwards[step]);
    }

    // Wand's algorithm copies a definition where the others generalise it.
    const phases = algorithm === "wand" ? ["generate", "unify"] : ["generate", "unify", "generalise"];
    expect(forwards.map(({ phase }) => phase)).toEqual(expect.arrayContaining(phases));
    expect(forwards.map(({ lit }) => lit.join(""))).toEqual(expect.arrayContaining(["f(0)", "f(true)"]));
    expect(new Set(forwards.map(({ boxes }) => boxes.join())).size, "nothing jumps").toBe(1);
  });
}

test("buttons, keys and the slider move through the trace", async ({ playground, page }) => {
  await playground.open({ code: "fun(g) fun(x) succ(g(x)) end end", system: "simple" });
  await expect(page.getByLabel("Algorithm")).toHaveValue("wand");
  const click = (name: RegExp) => page.getByRole("button", { name }).click();
  const steps = await playground.get("steps");

  await click(/^Forward/);
  await expect(playground.part(".phase")).toHaveText("generate");
  await click(/^Next phase/);
  await expect(playground.part(".phase")).toHaveText("unify");
  await click(/^Back/);
  await expect(playground.part(".phase")).toHaveText("generate");
  await click(/^Last/);
  await playground.expectStep(steps);
  await page.keyboard.press("Home");
  await playground.expectStep(0);
  await page.getByRole("slider").fill("3");
  await playground.expectStep(3);
  await page.keyboard.press("ArrowRight");
  await playground.expectStep(4);
});

test("play runs to the end and stops", async ({ playground, page }) => {
  await playground.open({ code: TWO_USES });
  const steps = await playground.get("steps");
  await playground.go(steps - 2);
  await page.keyboard.press("Space");
  await playground.expectStep(steps);
  await expect(page.getByRole("button", { name: /^Play/ })).toBeVisible();
});

test("pointing at a variable lights it everywhere, and its source", async ({ playground }) => {
  await playground.open({ code: "fun(g) fun(x) succ(g(x)) end end", algorithm: "wand", step: 5 });
  const variable = playground.part(".work .variable").first();
  await variable.hover();
  const same = playground.part(`[data-variable="${String(await variable.getAttribute("data-variable"))}"]`);
  expect(await same.count()).toBeGreaterThan(1);
  await expect(playground.part(".pointed")).toHaveCount(await same.count());
  await expect(playground.part(".origin").first()).toBeVisible();
});

test("pointing at a subterm shows its type at this step", async ({ playground, page }) => {
  await playground.open({ code: "fun x -> if true then x else 1", algorithm: "j", step: 1000 });
  await playground.part(".token-keyword").first().hover();
  await expect(page.getByRole("tooltip")).toContainText("int -> int");
  await playground.go(1);
  await playground
    .part(".token-keyword")
    .first()
    .hover({ position: { x: 2, y: 5 } });
  await expect(page.getByRole("tooltip")).not.toContainText("int");
});

test("the reader picks the definition to step through", async ({ playground, page }) => {
  await playground.open({ code: "let id x = x\nlet two = id 2", algorithm: "j" });
  await expect(playground.part(".typing")).toHaveText(["id : 'a -> 'a", "two : int"]);
  await page.getByRole("button", { name: "two : int" }).click();
  await expect(playground.part(".definition[aria-current=true]")).toHaveText("two : int");
  await expect(playground.part(".cm-line").nth(1).locator(".lit")).toBeVisible();
});

test("a long list comes in windows", async ({ playground, page }) => {
  await playground.open({
    code: `[${Array.from({ length: 200 }, (_, n) => n).join("; ")}]`,
    algorithm: "wand",
    step: 190,
  });
  const first = playground.part(".work .row").first();
  const before = await first.innerText();
  expect(await playground.part(".work .row").count()).toBeLessThan(100);
  await page
    .getByRole("button", { name: /more above/ })
    .first()
    .click();
  await expect(first).not.toHaveText(before, { useInnerText: true });
});

test("on a phone one view shows at a time, and nothing scrolls sideways", async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open({ code: TWO_USES, algorithm: "j", step: 4 });
  await page.getByRole("tab", { name: "Environment" }).click();
  await expect(playground.part(".panel")).toHaveClass(/environment/);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("at every width the counter stays beside the buttons, and no line breaks inside an arrow", async ({
  playground,
  page,
}) => {
  await playground.open({ code: `${"fun x -> ".repeat(40)}x`, step: 100 });
  const rightOf = (part: string) => playground.part(part).evaluate((it) => it.getBoundingClientRect().right);
  const brokenArrows = () =>
    playground.part(".token-operator").evaluateAll((all) => all.map((it) => it.getClientRects().length > 1));
  for (let width = 760; width <= 1100; width += 17) {
    await page.setViewportSize({ width, height: 900 });
    expect(await rightOf(".counter")).toBeLessThan(await rightOf(".stepper"));
    expect(await brokenArrows()).toEqual(Array(40).fill(false));
  }
});

test("a row that has the focus may go, and the keys still step", async ({ playground, page }) => {
  await playground.open({ step: 20 });
  await playground.part(".work .row").last().focus();
  await playground.go(0);
  await expect(playground.part(".work:focus-within")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await playground.expectStep(1);
});
