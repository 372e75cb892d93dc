// Compare, the unification bench and the Rules pages.

import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { menus, wording } from "../generated/catalog";
import { followMore, test, TWO_USES } from "./site";

const systems = menus.find(({ option }) => option === "system")?.choices ?? [];
const code = (source: string) => `#code=${encodeURIComponent(source)}`;

function side(page: Page, name: "First" | "Second") {
  return {
    heading: page.getByRole("region", { name }),
    steps: page.getByRole("group", { name, exact: true }),
  };
}

test("the header takes the program to Compare, which shows where one side fails", async ({
  playground,
  page,
}) => {
  await playground.open({ code: TWO_USES });
  await followMore(page, "Compare");
  await expect(page.locator(".summary")).toHaveText("Both accept the program, and find the same type.");
  const second = side(page, "Second");
  await second.heading.getByLabel("System").selectOption("simple");
  await expect(page.locator(".summary")).toHaveText(
    "The first accepts the program, and the second refuses it.",
  );
  const failure = await second.heading.locator(".failure").innerText();
  await second.heading.getByRole("button", { name: wording.showStep }).click();
  await expect(second.steps.locator(".phase")).toHaveText("fail");
  await expect(page).toHaveURL(new RegExp(`right-step=${/step (\d+)/.exec(failure)?.[1]}$`));
  await page.reload();
  await expect(second.steps.locator(".phase")).toHaveText("fail");
  await expect(side(page, "First").steps.locator(".counter")).toContainText("0 /");
});

test("typing on either side of Compare changes both, and loses no key", async ({ playground, page }) => {
  await page.goto(`${playground.origin}/compare.html${code("1")}&system=hm&right-system=recursive`);
  for (const [name, source] of [
    ["Second", "fun x -> x x"],
    ["First", "fun x -> (x, 1)"],
  ] as const) {
    await side(page, name).steps.getByRole("textbox").press("ControlOrMeta+a");
    await page.keyboard.type(source);
    await expect(page.getByRole("textbox")).toHaveText([source, source]);
    await expect(page.locator(".summary")).toContainText(
      name === "First" ? "same type" : "The first refuses",
    );
  }
});

test("the bench steps by the keys to the unifier, and keeps it through a typing error", async ({
  playground,
  page,
}) => {
  await page.goto(`${playground.origin}/unify.html${code("int -> 'b = 'a -> 'a list")}`);
  await expect(page.locator(".mappings > span")).toHaveText(["'b ↦ int list", "'a ↦ int"]);
  for (const rule of ["Decompose", "Orient", "Eliminate", "Eliminate", "Solved"]) {
    await page.keyboard.press("ArrowRight");
    await expect(page.locator(".heading strong")).toHaveText(rule);
  }
  const editor = page.getByRole("textbox", { name: "Equations" });
  await editor.press("ControlOrMeta+End");
  await page.keyboard.insertText("\n'b =");
  await expect(page.locator(".unifier")).toContainText("the line ends here");
  await expect(page.getByText(wording.equationsStale)).toBeVisible();
  await page.keyboard.insertText(" bool");
  await expect(page.locator(".unifier")).toContainText("int list = bool has no solution");
  await expect(page.locator(".blame")).toHaveText("'b = bool");
});

test("the bench lists how it read each name, and a link keeps a switch", async ({ origin, page }) => {
  await page.goto(`${origin}/unify.html${code("{ α ≐ List a, a ≐ Int }")}`);
  await expect(page.locator(".unifier")).toContainText("No unifier");
  await page.getByRole("button", { name: "Read a as a variable" }).click();
  await expect(page).toHaveURL(/variables/);
  await page.reload();
  await expect(page.locator(".mappings > span")).toHaveText(["α ↦ list(Int)", "a ↦ Int"]);
  await expect(page.getByRole("button", { name: "Read a as a constant" })).toBeVisible();
});

test("each system has its Rules page, which needs no script", async ({ browser, origin }) => {
  const page = await browser.newPage({ javaScriptEnabled: false, viewport: { width: 390, height: 844 } });
  await page.goto(`${origin}/rules/index.html`);
  for (const { label } of systems) {
    await page.getByRole("link", { name: label, exact: true }).first().click();
    await expect(page.getByRole("heading", { level: 2 })).toHaveText(label);
    await expect(page.locator(".conclusion").getByText("e₁.(e₂) <- e₃")).toBeVisible();
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
  }
  await page.close();
});

test("the header leads to the rules of the system in hand, and back", async ({ playground, page }) => {
  await playground.open({ code: "1", system: "records" });
  const links = await page.locator(".pages a").allTextContents();
  await followMore(page, "Rules");
  await expect(page.getByRole("heading", { level: 2 })).toHaveText("Kinded records");
  await expect(page.locator(".pages a")).toHaveText(links);
  await page.getByRole("link", { name: "Try it in the playground" }).click();
  await expect(page.getByLabel("System")).toHaveValue("records");
});

const views: [address: string, sign: string][] = [
  [`compare.html${code(TWO_USES)}&step=9&right-system=simple&right-step=999`, ".failure"],
  ["unify.html#step=3", ".rule"],
  [`unify.html${code("α = list(α)")}&step=1`, ".row.failed"],
  ["rules/records.html", ".rule"],
];

for (const colorScheme of ["light", "dark"] as const) {
  test(`axe finds no fault in the ${colorScheme} pages, nor do they scroll sideways`, async ({
    playground,
    page,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    for (const [address, sign] of views) {
      await page.setViewportSize({ width: 1440, height: 900 });
      await page.goto(`${playground.origin}/${address}`);
      await expect(page.locator(sign).first()).toBeVisible();
      expect((await new AxeBuilder({ page }).analyze()).violations, address).toEqual([]);
      await page.setViewportSize({ width: 390, height: 844 });
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    }
  });
}

test("Compare takes an option, an edit and an example back, on both sides", async ({ origin, page }) => {
  await page.goto(`${origin}/compare.html${code("fun x -> x")}&algorithm=w&right-algorithm=j`);
  const [editors, algorithm] = [
    page.getByRole("textbox"),
    side(page, "Second").heading.getByLabel("Algorithm"),
  ];
  const press = (name: string) => page.getByRole("button", { name, exact: true }).click();
  await algorithm.selectOption("m");
  await editors.first().fill("fun y -> 1");
  await expect(editors).toHaveText(["fun y -> 1", "fun y -> 1"]);
  await press(wording.examples);
  await page.getByRole("link", { name: "With and without the occurs check" }).click();
  await expect(editors).toHaveText(["λx. x x", "λx. x x"]);
  await press(wording.undoChange);
  await expect(editors).toHaveText(["fun y -> 1", "fun y -> 1"]);
  await press(wording.undoChange);
  await expect(editors).toHaveText(["fun x -> x", "fun x -> x"]);
  await expect(algorithm).toHaveValue("m");
  await press(wording.undoChange);
  await expect(algorithm).toHaveValue("j");
  await press(wording.redoChange);
  await expect(page).toHaveURL(/right-algorithm=m/);
});

test("on a laptop, Compare has room for the working", async ({ origin, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(`${origin}/compare.html`);
  await expect(page.locator(".summary")).toContainText("same type");
  const working = page.locator(".work").first();
  await expect(working).toBeInViewport({ ratio: 0.99 });
  expect((await working.boundingBox())?.height).toBeGreaterThan(200);
});

test("on a laptop, a long answer in Compare stays clear of the controls", async ({ origin, page }) => {
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(`${origin}/compare.html${code("double x = x + x")}&algorithm=w&right-algorithm=j`);
  await expect(page.locator(".summary")).toContainText("both sides");
  const { steps } = side(page, "First");
  await expect(steps.locator(".notice")).toBeAttached();
  const [status, stepper] = await Promise.all(
    [".status", ".stepper"].map((it) => steps.locator(it).boundingBox()),
  );
  expect(status && status.y + status.height).toBeLessThanOrEqual(Math.ceil(stepper?.y ?? 0));
});
