import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "./site";

test("a trace is played as a quiz, in which only the right guess takes the step", async ({
  playground,
  page,
}) => {
  await playground.open({ code: "fun f -> f 1", algorithm: "wand" });
  await playground.part(".quiz-switch").click();
  const guess = (name: string) =>
    playground.part(".guesses").getByRole("button", { name, exact: true }).click();
  await guess("App: f 1");
  await expect(playground.part(".objection")).toContainText("Not yet");
  await playground.expectStep(0);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await guess("Fun: fun f -> f 1");
  await playground.expectStep(1);
  await expect(playground.part(".tally")).toHaveText("0 of 1 at the first try");
  await playground.go(0);
  await guess("Fun: fun f -> f 1");
  await playground.expectStep(1);
  await expect(playground.part(".tally")).toHaveText("0 of 1 at the first try");
  await playground.go(await playground.get("steps"));
  await expect(playground.part(".asking")).toContainText("That was the last step.");
});

test("the unification bench asks for each rule", async ({ page, origin }) => {
  await page.goto(`${origin}/unify.html#code=${encodeURIComponent("list(α) = list(Int)")}`);
  await page.getByRole("button", { name: "Quiz" }).click();
  for (const rule of ["Decompose", "Eliminate"])
    await page.locator(".guesses").getByRole("button", { name: rule }).click();
  await expect(page.locator(".tally")).toHaveText("2 of 2 at the first try");
});
