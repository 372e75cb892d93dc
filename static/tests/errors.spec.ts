import { expect } from "@playwright/test";
import { test } from "./site";

const TWO_USES = "let f x = (x + 1, List.length x)";

test("a story's lines lead to their source and their step", async ({ playground, page }) => {
  await playground.open({ code: TWO_USES });
  expect((await playground.part(".slice, .blame").allTextContents()).join(" ")).toMatch(/x.*\+.*List/);
  await expect(playground.part(".story")).toBeHidden();
  await page.getByText("Why?").click();
  await expect(playground.part(".chain-title")).toHaveCount(2);
  const line = playground.part(".story li").filter({ hasText: "on the left of +" });
  await line.hover();
  await expect(playground.part(".origin")).toHaveText("x");
  const step = Number(/\d+/.exec(await line.getByRole("button").innerText())?.[0]);
  await line.getByRole("button").click();
  await playground.expectStep(step);
  await expect(line).toHaveAttribute("aria-current", "true");
  await page.getByRole("button", { name: "Go to the step that fails" }).click();
  expect(await playground.get("step")).toBeGreaterThan(step);
});

test("a fix is applied by a click, and undone in one step", async ({ playground, page }) => {
  const code = '("😀é", 1.5 + 2)';
  await playground.open({ code });
  await playground.part(".fix").click();
  await expect(playground.part(".type")).toHaveText("string * float");
  expect(await playground.get("source")).toBe('("😀é", 1.5 +. 2.0)');
  await page.keyboard.press("ControlOrMeta+z");
  await expect(playground.editor).toHaveText(code);
});

test("a system that accepts the program is one click away", async ({ playground, page }) => {
  await playground.open({ code: "let id x = x in (id 1, id true)", system: "simple" });
  await page.getByRole("button", { name: "Switch to hm" }).click();
  await expect(playground.part(".type")).toHaveText("int * bool");
  await expect(page.getByLabel("System")).toHaveValue("hm");
});

test("a warning gives a value that is missed, and leaves the type", async ({ playground }) => {
  await playground.open({ code: "function Some x -> x", syntax: "ocaml" });
  await expect(playground.part(".warning")).toContainText("It misses None");
  await expect(playground.part(".type")).toHaveText("'a option -> 'a");
  await playground.editor.fill("function Some x -> x | None -> 0");
  await expect(playground.part(".warning")).toHaveCount(0);
});
