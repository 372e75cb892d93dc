// An instructor makes an exercise in the page, and a student does it.

import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { exerciseKinds } from "../generated/exercises";
import { wording } from "../generated/sharing";
import { Student } from "./exercising";
import { type Hosting, test } from "./hosting";
import { chooseOption } from "./site";

const MARKUP = `</type-exercise><img src="x" onerror="throw 1"> & more`;

async function openMaker(page: Page, { site }: Hosting, fields: string): Promise<Locator> {
  await page.goto(`${site}#${fields}`);
  await page.getByRole("button", { name: wording.share }).click();
  await page.getByRole("button", { name: wording.makeExercise }).click();
  return page.getByRole("dialog");
}

const output = (dialog: Locator, name: string) => dialog.getByLabel(name, { exact: true });

test("its link, element and iframe each set the exercise, and markup stays text", async ({
  hosting,
  page,
}) => {
  const dialog = await openMaker(page, hosting, "code=fun%20a%20b%20->%20a<b");
  for (const label of [wording.title, wording.prompt, wording.hint])
    await dialog.getByLabel(label, { exact: true }).fill(MARKUP);
  // The author's own try is not passed on.
  const author = new Student(page, dialog.locator("type-exercise"));
  await author.answer("Its type", "'z -> 'z -> bool");
  await expect(output(dialog, "Element")).toHaveValue(/^hint: /m);
  expect((await new AxeBuilder({ page }).include("share-dialog").analyze()).violations).toEqual([]);
  const value = (name: string) => output(dialog, name).inputValue();
  const [link, element, iframe] = [await value("Link"), await value("Element"), await value("Iframe")];

  const solve = async (exercise: Locator) => {
    const student = new Student(page, exercise);
    await expect(student.field("Its type")).toHaveValue("");
    await student.press(/hint/i);
    await expect(exercise.getByText(MARKUP)).toHaveCount(3);
    await expect(exercise.locator("img")).toHaveCount(0);
    await student.answer("Its type", "'a -> 'a -> bool");
    await expect(exercise.locator(".solved")).toBeVisible();
  };
  await hosting.open(element);
  await solve(page.locator("type-exercise"));
  await page.reload();
  await expect(page.locator(".solved")).toBeVisible();
  await hosting.open(iframe);
  await solve(page.frameLocator("iframe").locator("type-exercise"));
  await page.goto(link);
  await solve(page.locator("type-exercise"));

  await page.waitForFunction(() => JSON.stringify(history.state).includes('"percent":100'));
  await page.reload();
  await expect(page.locator(".solved")).toBeVisible();
  await expect(page).toHaveURL(link);
  await page.getByRole("button", { name: wording.share }).click();
  await expect(output(dialog, "Link")).toHaveValue(link);
  await page.keyboard.press("Escape");
  await page.getByRole("link", { name: "Back to the playground" }).click();
  await expect(page.locator(".checked")).toBeVisible();
});

test("each kind has an example that can be shared", async ({ hosting, page }) => {
  const dialog = await openMaker(page, hosting, "code=true&syntax=ocaml");
  for (const { kind, label } of exerciseKinds) {
    await dialog.getByLabel(wording.kind).selectOption(kind);
    await dialog.getByRole("button", { name: wording.useExample }).click();
    await expect(dialog.locator("type-exercise .kind")).toHaveText(label);
    await expect(output(dialog, "Link")).toHaveValue(new RegExp(`exercise=${kind}&`));
  }
});

test("an author's mistake is named, and neither another kind nor Escape loses the draft", async ({
  hosting,
  page,
}) => {
  const dialog = await openMaker(page, hosting, "code=fun%20x%20->%20x%20x&system=recursive");
  const [more, program] = [dialog.getByLabel(wording.moreFields), output(dialog, "Program")];
  await expect(more).toHaveValue("system: recursive");
  await more.fill("colour: red");
  await expect(dialog.getByRole("alert")).toContainText("there is no field colour");
  await expect(dialog.getByText(wording.mendFirst)).toBeVisible();
  await program.fill("not true");
  await more.fill("id: two words");
  await expect(dialog.getByRole("alert")).toContainText("letters, digits and");
  await more.fill("solution: int");
  await expect(dialog.getByRole("alert")).toContainText("this solution is not accepted");
  await expect(dialog.getByText(wording.mendFirst)).toBeVisible();
  await more.fill("");
  await dialog.getByLabel(wording.kind).selectOption("unify");
  await dialog.getByLabel(wording.kind).selectOption("type");
  await page.keyboard.press("Escape");
  await page.getByRole("button", { name: wording.share }).click();
  await page.getByRole("button", { name: wording.makeExercise }).click();
  await expect(program).toHaveValue("not true");
  await expect(output(dialog, "Link")).toHaveValue(/exercise=type&code=not%20true$/);
});

test("if the exercise's own script does not arrive, the page says so", async ({ hosting, page }) => {
  await page.goto(hosting.site);
  await expect(page.locator(".checked")).toBeVisible();
  hosting.missing = /\.js$/;
  await page.goto(`${hosting.site}#exercise=type&code=true`);
  await expect(page.getByRole("alert")).toContainText("did not arrive");
});

test("a half-made exercise outlasts an edit, an example and a reload, and follows the system", async ({
  hosting,
  page,
}) => {
  const dialog = await openMaker(page, hosting, "code=true&system=recursive");
  const [prompt, program] = [output(dialog, wording.prompt), output(dialog, "Program")];
  await prompt.fill("Mine?");
  await dialog.getByRole("button", { name: wording.useExample }).click();
  await expect(program).not.toHaveValue("true");
  await dialog.getByRole("button", { name: wording.undoMaking }).click();
  await dialog.getByRole("button", { name: wording.close }).click();
  await page.getByRole("textbox", { name: "Program" }).fill("false");
  await chooseOption(page, "System", "records");
  await page.reload();
  await page.getByRole("button", { name: wording.share }).click();
  await page.getByRole("button", { name: wording.makeExercise }).click();
  await expect(prompt).toHaveValue("Mine?");
  await expect(program).toHaveValue("false");
  await expect(dialog.getByLabel(wording.moreFields)).toHaveValue("system: records");
  await dialog.getByRole("button", { name: wording.startOver }).click();
  await expect(prompt).toHaveValue("");
});

test("a half-made exercise of version 1 opens whole", async ({ hosting, page }) => {
  /** Authors' browsers hold entries like this one. Never change it. */
  const stored = `{"version":1,"source":"1","settings":{},"step":0,"kind":"typable","title":"Mine",
    "drafts":{"typable":{"prompt":"Well?","hint":"Look.","more":"note: So.","body":"1 + 1"}}}`;
  await page.addInitScript((text) => localStorage.setItem("typewalk-making:playground", text), stored);
  const dialog = await openMaker(page, hosting, "code=true");
  const block = encodeURIComponent("prompt: Well?\nhint: Look.\nnote: So.\n---\n1 + 1");
  await expect
    .poll(() => output(dialog, "Link").inputValue())
    .toContain(`exercise=typable&title=Mine&code=${block}`);
});

test("the element works with no CORS header or charset, and else hides its answers", async ({
  hosting,
  page,
}) => {
  const block = "prompt: Which is ∀α?\nright: This. ==> Secret.\nwrong: That. ==> No.\n---\ntrue";
  await page.goto(`${hosting.site}#exercise=choice&code=${encodeURIComponent(block)}`);
  await page.getByRole("button", { name: wording.share }).click();
  await expect(page.getByLabel("Element", { exact: true })).toHaveValue(/^[ -~\n]+$/);
  const element = await page.getByLabel("Element", { exact: true }).inputValue();
  hosting.headers = {};
  await hosting.open(element + element, { "Content-Type": "text/html; charset=windows-1252" });
  await expect(page.locator(".prompt")).toHaveText(["Which is ∀α?", "Which is ∀α?"]);
  for (const missing of [/^typewalk/, /./]) {
    hosting.missing = missing;
    await hosting.open(element);
    if (!missing.test("elements.js")) await expect(page.getByRole("alert")).toContainText("did not arrive");
    expect(await page.locator("type-exercise").innerText()).toBe(wording.exerciseStandIn);
  }
});
