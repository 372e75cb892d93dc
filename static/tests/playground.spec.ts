import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { wording } from "../generated/catalog";
import { test, TWO_USES } from "./site";

test("a handwritten address sets the program, the options and the step", async ({ playground, page }) => {
  await page.goto(`${playground.origin}/#code=let%20f%20x=x+1&algorithm=w&step=4`);
  await playground.expectStep(4);
  await expect(playground.editor).toHaveText("let f x=x+1");
  await expect(page.getByLabel("Algorithm")).toHaveValue("w");
});

test("a damaged address says so, and keeps what it can", async ({ playground, page }) => {
  await page.goto(`${playground.origin}/#code=fun%20x%20->%20x%2`);
  await expect(page.getByText(wording.damagedLink)).toBeVisible();
  await expect(playground.editor).toHaveText("fun x -> x%2");
});

test("the address follows the work, so a reload loses nothing", async ({ playground, page }) => {
  await playground.open();
  const visited = await page.evaluate(() => history.length);
  await page.getByLabel("Algorithm").selectOption("j");
  await playground.type("λx. x && true");
  await expect(playground.part(".type")).toHaveText("Bool → Bool");
  await playground.go(3);
  await expect(page).toHaveURL(/algorithm=j&step=3$/);
  expect(await page.evaluate(() => history.length)).toBe(visited);
  await page.reload();
  await playground.expectStep(3);
  expect(await playground.get("source")).toBe("λx. x && true");
});

test("an example opens under its algorithm, and Back restores the program", async ({ playground, page }) => {
  await playground.open();
  await playground.editor.fill("pair(0,true)");
  await page.getByRole("button", { name: "Examples" }).click();
  await page.getByRole("link", { name: "Twice" }).first().click();
  await expect(playground.part(".type")).toHaveText("(α → α) → α → α");
  await expect(page.getByLabel("Algorithm")).toHaveValue("w");
  await page.goBack();
  await expect(playground.editor).toHaveText("pair(0,true)");
});

test("the options change the answer and its notation", async ({ playground, page }) => {
  await playground.open({ code: TWO_USES });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Notation for types").selectOption("ocaml");
  await expect(playground.part(".type")).toHaveText("int list * bool list");
  await page.getByLabel("System").selectOption("simple");
  await expect(playground.part(".problem")).toBeVisible();
});

for (const theme of ["light", "dark"]) {
  test(`the ${theme} theme is remembered, and axe finds no fault in it`, async ({ playground, page }) => {
    await playground.open({ code: "let id x = x\nlet bad = id 1 + true", step: 5 });
    await page.getByRole("button", { name: "Options" }).click();
    await page.getByLabel("Theme").selectOption(theme);
    await page.reload();
    await playground.expectStep(5);
    await expect(playground.part(".walk")).toHaveCSS("color-scheme", theme);
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  });
}

test("the engine and the fonts come from the site itself", async ({ playground, context }) => {
  const addresses = new Set<string>();
  context.on("request", (request) => addresses.add(request.url()));
  await playground.open();
  const files = [...addresses].filter((address) => !address.startsWith("blob:"));
  expect(files.filter((address) => !address.startsWith(playground.origin))).toEqual([]);
  expect(files.join()).toMatch(/\.woff2.*\.wasm|\.wasm.*\.woff2/);
});
