// Exercises and whole lessons in a learning platform's sandboxed iframe.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { Student } from "./exercising";
import { DIST, test } from "./hosting";
import { platform, reports, sandboxed } from "./platform";

const LESSON = "lessons/why-types.html";
const FIRST_TYPE = "type-exercise[progress$=first-type]";
const EXERCISE = "embed.html#exercise=type&code=fun%20x%20->%20x";

/** Platforms hold states like this one. Never change it. */
const FROZEN = {
  version: 1,
  exercises: {
    0: {
      score: 1,
      state: { version: 1, answers: { type: "'q -> 'q" }, moves: [], hints: 0, checked: true, percent: 100 },
    },
  },
};

test("each answer is reported, and the platform gives it back at the next visit", async ({
  hosting,
  page,
}) => {
  const student = new Student(page, page.frameLocator("iframe").locator("type-exercise"));
  await hosting.open(platform(sandboxed(hosting.site + EXERCISE)));
  await student.answer("Its type", "bool");
  await expect.poll(() => reports(page)).toMatchObject([{ score: 0 }]);
  await student.answer("Its type", "'b -> 'b");
  await expect.poll(() => reports(page)).toMatchObject([{ score: 0 }, { score: 1 }]);

  for (const [state, answer] of [
    [(await reports(page))[1]?.state, "'b -> 'b"],
    [FROZEN, "'q -> 'q"],
    [{ version: 1, exercises: { 0: { score: 1, state: "nonsense" } } }, ""],
  ] as const) {
    await hosting.open(platform(sandboxed(hosting.site + EXERCISE), state));
    await expect(student.field("Its type")).toHaveValue(answer);
    await expect(student.exercise.locator(".solved")).toHaveCount(answer ? 1 : 0);
    expect(await reports(page)).toEqual([]);
  }
});

for (const cors of [true, false])
  test(`a lesson fits its frame and reports its mean score, ${cors ? "with" : "without"} CORS`, async ({
    hosting,
    page,
  }) => {
    if (!cors) hosting.headers = {};
    const frame = page.frameLocator("iframe");
    const exercises = frame.locator("type-exercise");
    const student = new Student(page, frame.locator(FIRST_TYPE));
    await hosting.open(platform(sandboxed(hosting.site + LESSON)));
    await frame.locator("type-walk").first().scrollIntoViewIfNeeded();
    await expect(frame.locator("type-walk .counter").first()).toBeVisible();
    await student.exercise.scrollIntoViewIfNeeded();
    await student.answer("Its type", "int list -> bool");
    await expect.poll(() => reports(page)).toMatchObject([{ score: 1 / (await exercises.count()) }]);
    const overflow = () => frame.locator("html").evaluate((html) => html.scrollHeight - innerHeight);
    await expect.poll(overflow).toBe(0);

    await hosting.open(platform(sandboxed(hosting.site + LESSON), (await reports(page))[0]?.state));
    await student.exercise.scrollIntoViewIfNeeded();
    await expect(student.exercise.locator(".solved")).toBeVisible();
  });

test("a lesson is live from file://", async ({ page }) => {
  await page.goto(pathToFileURL(join(DIST, LESSON)).href);
  const student = new Student(page, page.locator(FIRST_TYPE));
  await student.exercise.scrollIntoViewIfNeeded();
  await student.answer("Its type", "int list -> bool");
  await expect(student.exercise.locator(".solved")).toBeVisible();
});

test("Next leaves the framed lesson's score and state as they were", async ({ hosting, page }) => {
  const frame = page.frameLocator("iframe");
  const first = new Student(page, frame.locator(FIRST_TYPE));
  await hosting.open(platform(sandboxed(hosting.site + LESSON)));
  await first.exercise.scrollIntoViewIfNeeded();
  await first.answer("Its type", "int list -> bool");
  await expect.poll(() => reports(page)).toHaveLength(1);
  const [report] = await reports(page);
  const before = { score: report?.score, state: report?.state };

  await frame.locator("[rel=next]").click();
  const later = new Student(page, frame.locator("type-exercise[progress$=why-var][data-kept]"));
  await later.exercise.scrollIntoViewIfNeeded();
  await later.exercise.getByRole("radio").first().check();
  await later.press("Check");
  await expect.poll(() => reports(page)).toMatchObject([before, before]);

  await frame.locator("[rel=prev]").click();
  await first.exercise.scrollIntoViewIfNeeded();
  await expect(first.exercise.locator(".solved")).toBeVisible();
});

test("learners who share a browser do not share their work", async ({ hosting, page }) => {
  const student = new Student(page, page.frameLocator("iframe").locator("type-exercise[data-kept]"));
  const iframe = `<iframe height="500" src="${hosting.site}${EXERCISE}"></iframe>`;
  await hosting.open(platform(iframe));
  await student.answer("Its type", "'b -> 'b");
  await expect.poll(() => reports(page)).toMatchObject([{ score: 1 }]);
  const state = (await reports(page))[0]?.state;
  await student.field("Its type").fill("a draft");

  await hosting.open(platform(iframe));
  await expect(student.field("Its type")).toHaveValue("");
  await student.answer("Its type", "bool");
  await expect.poll(() => reports(page)).toMatchObject([{ score: 0 }]);

  await hosting.open(platform(iframe, state));
  await expect(student.field("Its type")).toHaveValue("a draft");
  await expect(student.exercise.locator(".solved")).toBeVisible();
});
