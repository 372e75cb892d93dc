import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { test } from "./site";

const run = (page: Page) => page.getByRole("button", { name: "Run", exact: true });

test("Run shows output and values as text, until the program changes", async ({ playground, page }) => {
  await playground.open({ code: 'let x = print_string "<b>hi</b>"; 6 * 7;; [x]' });
  await run(page).click();
  await expect(playground.part(".printed")).toHaveText("<b>hi</b>");
  await expect(playground.part(".transcript .typing")).toHaveText(["x : int = 42", "- : int list = [42]"]);
  await playground.type("1 + true");
  await expect(playground.part(".transcript")).toBeHidden();
  await expect(run(page)).toBeDisabled();
});

test("an endless run ends in a message, and stepping does not wait for it", async ({ playground, page }) => {
  await playground.open({ code: "let rec f x = 1 + f x in f 0" });
  await run(page).click();
  await playground.go(3);
  await expect(playground.part(".transcript")).toContainText("unfinished calls", { timeout: 30_000 });
  await page.getByRole("button", { name: "Close the run" }).click();
  await expect(playground.part(".definition")).toHaveText("int");
});

test("a broken rule is warned of, objected to, and seen to go wrong", async ({ playground, page }) => {
  await playground.open({ code: '"😀", succ ((fun x -> let f = x in f) true)' });
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel("Break a rule").selectOption("side-condition");
  await page.keyboard.press("Escape");
  await expect(playground.part(".warning")).toContainText("side condition");
  await expect(playground.part(".objection")).toBeVisible();
  await expect(playground.part(".objected").first()).toBeVisible();
  await expect(playground.part(".checked")).toBeHidden();
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await run(page).click();
  await expect(playground.part(".transcript .problem")).toContainText(
    "succ needs an integer, but it got true",
  );
  const blamed = (await playground.part(".blame").allTextContents()).join("");
  expect(blamed).toBe("succ ((fun x -> let f = x in f) true)");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
});

test("if the evaluator does not start, Run says so and can try again", async ({ playground, page }) => {
  await playground.open({ code: "1 + 1" });
  const worker = await page.evaluateHandle(() => Worker);
  await page.evaluate(() => Reflect.deleteProperty(window, "Worker"));
  await run(page).click();
  await expect(playground.part(".transcript")).toContainText("could not be run");
  await page.evaluate((kept) => (window.Worker = kept), worker);
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(playground.part(".transcript .value")).toHaveText("2");
});
