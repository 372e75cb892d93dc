import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { Student } from "./exercising";
import { test } from "./site";

test("each exercise has a link, which opens it again", async ({ page, origin }) => {
  await page.goto(`${origin}/practice.html`);
  const student = new Student(page);
  await page.getByLabel("Level").selectOption("Hard");
  await expect(page).toHaveURL(/#v=1&kind=type&level=3&syntax=ocaml&seed=\d+$/);
  const link = page.url();
  await expect(student.exercise.locator(".head")).toContainText(link.split("=").at(-1) ?? "");
  const source = await student.get("source");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  await page.getByRole("button", { name: "Next exercise" }).click();
  await expect(page).not.toHaveURL(link);
  await page.goto("about:blank");
  await page.goto(link);
  await expect.poll(() => student.get("source")).toBe(source);
});

test("a practice exercise is judged and counted, and a reload keeps the answer", async ({ page, origin }) => {
  await page.goto(`${origin}/practice.html#v=1&kind=type&level=1&seed=1&syntax=ocaml`);
  const student = new Student(page);
  await student.answer("Its type", "unit");
  await student.isTold("wrong", "It goes wrong here");
  for (const button of ["Hint", "Another hint", "Open the trace", "Show the answer"])
    await student.press(button);
  const answer = await student.exercise.locator(".stage").nth(2).locator("p").innerText();
  await student.answer("Its type", answer);
  await expect(page.getByText("Solved so far: 1")).toBeVisible();
  await expect.poll(() => page.evaluate(() => JSON.stringify(history.state))).toContain('"percent":100');
  await page.reload();
  await expect(student.field("Its type")).toHaveValue(answer);
});

test("a damaged link names its fault, and the next exercise still comes", async ({ page, origin }) => {
  for (const [fields, words] of [
    ["v=2", "newer release"],
    ["seed=-1", "not a whole number"],
    ["level=9", "no level 9"],
    ["kind=%3Cb%3E", "no kind <b>"],
  ]) {
    await page.goto(`${origin}/practice.html#${fields}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
  await expect(page.getByRole("alert").locator("code")).toHaveText("<b>");
  await page.getByLabel("Exercise", { exact: true }).selectOption("Unify step by step");
  await expect(page.getByRole("button", { name: "Decompose" })).toBeVisible();
});
