// A whole worked answer, and the reader's choice of language in the lessons.

import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import type { TypeWalk } from "../element/type-walk";
import { Student } from "./exercising";
import { test } from "./site";

const WORKING = `f y : 'p -| 'f = 'y -> 'p
f : 'f, x : 'x, y : 'y |- f y x : 'q -| 'p = 'q -> 'x
fun f -> ... : 'f -> 'x -> 'y -> 'q
'f := 'y -> 'q -> 'x, 'p := 'q -> 'x
Type: ('y -> 'q -> 'x) -> 'x -> 'y -> 'q`;

test("the wrong line of a worked answer is marked, and costs marks once", async ({ page, origin }) => {
  await page.goto(`${origin}/lessons/whole-question.html`);
  const student = new Student(page, page.locator("#flip type-exercise"));
  await student.exercise.scrollIntoViewIfNeeded();
  await student.answer("Your working", WORKING);
  await student.isTold("wrong", "Line 2: 'p = 'q -> 'x is not what the rule gives");
  await expect(student.exercise.locator(".wrong-line")).toContainText("f y x");
  await expect(student.exercise.getByText("Unifier: 25 of 25")).toBeVisible();
  expect(await student.get("score")).toBe(0.85);
  expect((await new AxeBuilder({ page }).include("#flip").analyze()).violations).toEqual([]);

  await page.reload();
  await student.exercise.scrollIntoViewIfNeeded();
  await expect(student.exercise.locator(".wrong-line")).toContainText("f y x");
  await student.field("Your working").fill(WORKING.replaceAll("'q -> 'x", "'x -> 'q"));
  await expect(student.exercise.locator(".wrong-line")).toHaveCount(0);
  await student.press("Check");
  await student.isTold("right", "Every line is right");
});

test("a choice of language holds for the course, and loses no answer", async ({ page, origin }) => {
  await page.goto(`${origin}/lessons/unification.html`);
  const [stepper, menu] = [page.locator("#whole type-walk"), page.locator("#whole").getByLabel("Language")];
  const source = () => stepper.evaluate((walk: TypeWalk) => walk.source);
  const student = new Student(page, page.locator("#cons-car type-exercise"));
  await student.exercise.scrollIntoViewIfNeeded();
  await student.answer("Its type", "Int");
  await student.isTold("wrong", "It goes wrong");

  await menu.selectOption("OCaml");
  await expect.poll(source).toBe("fun f -> f 0 :: []");
  await expect.poll(() => stepper.evaluate((walk: TypeWalk) => walk.result?.syntax)).toBe("ocaml");
  await student.exercise.scrollIntoViewIfNeeded();
  await expect(student.exercise.locator(".subject")).toContainText("List.hd x :: y true");
  await student.answer("Its type", "'a list -> (bool -> 'a list) -> 'a list");
  await student.isTold("right", "most general");

  // The link is to a step of the lesson's own program.
  await page.getByRole("link", { name: "six equations" }).click();
  await expect.poll(source).toBe("fun(f) cons(f(0), nil) end");
  await expect(menu).toHaveValue("");

  await page.reload();
  await expect(menu).toHaveValue("ocaml");
  await expect.poll(source).toBe("fun f -> f 0 :: []");
  await menu.selectOption({ index: 0 });
  await student.exercise.scrollIntoViewIfNeeded();
  await expect(student.field("Its type")).toHaveValue("Int");
  expect(await student.get("score")).toBe(1);
});

test("a choice of language that version 1 stored is followed", async ({ page, origin }) => {
  await page.addInitScript(() =>
    localStorage.setItem("typewalk-lessons:language", '{"version":1,"language":"sml"}'),
  );
  await page.goto(`${origin}/lessons/unification.html`);
  await expect(page.locator("#whole").getByLabel("Language")).toHaveValue("sml");
});
