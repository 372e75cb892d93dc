import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { markup, Student } from "./exercising";
import { type Hosting, test } from "./hosting";

/** Students have such files, so it may never change. */
const VERSION_1 = readFileSync(new URL("progress-1.json", import.meta.url), "utf8");
const FULL = readFileSync(new URL("progress-1-full.json", import.meta.url), "utf8");
const PREFIX = "typewalk-progress:";

async function openWeek(hosting: Hosting, page: Page, identity = "fun x -> x"): Promise<Student[]> {
  const programs = { identity, twice: "fun f x -> f (f x)" };
  const exercises = Object.entries(programs).map(([id, body]) =>
    markup(body, `kind="type" progress="week/3/${id}"`),
  );
  await page.route("**/week.html", (route) =>
    route.fulfill({
      contentType: "text/html",
      body: `<!doctype html>${hosting.script}${exercises.join("")}`,
    }),
  );
  await page.goto(`${hosting.site}week.html`);
  return exercises.map((_, nth) => new Student(page, page.locator("type-exercise").nth(nth)));
}

async function load(page: Page, text: string): Promise<void> {
  const file = { name: "progress.json", mimeType: "application/json", buffer: Buffer.from(text) };
  await page.locator(".progress input").setInputFiles(file);
}

async function exported(page: Page): Promise<string> {
  const download = page.waitForEvent("download");
  await page.getByRole("button", { name: "Save to a file" }).click();
  return readFileSync(await (await download).path(), "utf8");
}

test("answers and drafts outlast a reload", async ({ hosting, page }) => {
  const [identity, twice] = await openWeek(hosting, page);
  await identity.answer("Its type", "'a -> 'a");
  await identity.isTold("right", "Right.");
  await twice.field("Its type").fill("('a ->");
  await page.reload();
  await identity.isTold("right", "Right.");
  await expect(twice.field("Its type")).toHaveValue("('a ->");
});

test("a file of version 1 opens whole, and is saved again unchanged", async ({ hosting, page }) => {
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1);
  await expect(page.locator(".progress [role=status]")).toHaveText("Loaded. Exercises updated: 2.");
  expect(JSON.parse(await exported(page))).toEqual(JSON.parse(VERSION_1));
  const [identity, twice] = await openWeek(hosting, page);
  await identity.isTold("right", "Right.");
  await expect(identity.exercise.locator(".stage")).toHaveCount(1);
  await expect(twice.field("Its type")).toHaveValue("('a -> ");
});

test("a file that is foreign, newer or worse changes nothing", async ({ hosting, page }) => {
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1);
  for (const [text, words] of [
    ["[1, 2", "not a file of Typewalk progress"],
    [`{"format":"typewalk-progress","version":2}`, "newer release"],
    [VERSION_1.replace(`"percent": 100`, `"percent": 50`), "updated: 0."],
    [VERSION_1.replace(`"moves": []`, `"moves": 7`), "left out: 1."],
  ]) {
    await load(page, text);
    await expect(page.locator(".progress [role=status]")).toContainText(words);
  }
  expect(JSON.parse(await exported(page))).toEqual(JSON.parse(VERSION_1));
});

test("the contents count what is solved", async ({ hosting, page }) => {
  await page.goto(`${hosting.site}lessons/schemes.html`);
  const student = new Student(page, page.locator("type-exercise").filter({ hasText: "kind: open" }).first());
  await student.exercise.scrollIntoViewIfNeeded();
  await student.field(/./).fill("My answer.");
  await student.press("Compare");
  await student.isTold("compared", "A model answer.");
  await page.goto(`${hosting.site}lessons/index.html`);
  await expect(page.locator(".progress")).toContainText(/\b1 of \d+ solved/);
});

test("a damaged entry costs only its own exercise", async ({ hosting, page }) => {
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1);
  await expect(page.locator(".progress [role=status]")).toContainText("Loaded.");
  await page.evaluate(
    (key) => localStorage.setItem(key, `{"version":1,"answers":[`),
    `${PREFIX}week/3/twice`,
  );
  const [identity, twice] = await openWeek(hosting, page);
  await identity.isTold("right", "Right.");
  await twice.answer("Its type", "('a -> 'a) -> 'a -> 'a");
  await twice.isTold("right", "Right.");
});

test("with storage blocked, an exercise works and says that it is not kept", async ({ hosting, page }) => {
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("Access is denied", "SecurityError");
      },
    }),
  );
  const [identity] = await openWeek(hosting, page);
  await identity.answer("Its type", "'a -> 'a");
  await identity.isTold("right", "Right.");
  await expect(identity.exercise).toContainText("does not let the page keep your work");
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1);
  await expect(page.locator(".progress [role=status]")).toContainText("does not let the page keep your work");
});

test("a file with every optional field opens whole, and is saved again unchanged", async ({
  hosting,
  page,
}) => {
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, FULL);
  await expect(page.locator(".progress [role=status]")).toContainText("updated: 1.");
  expect(JSON.parse(await exported(page))).toEqual(JSON.parse(FULL));
  const [identity] = await openWeek(hosting, page);
  await expect(identity.exercise.locator(".solved")).toHaveText("Solved, after seeing the answer");
  await identity.press("Show my other answer");
  await expect(identity.field("Its type")).toHaveValue("int");
});

test("a second tab follows the first, and cannot write over its answer", async ({
  hosting,
  page,
  context,
}) => {
  const [first] = await openWeek(hosting, page);
  const [second] = await openWeek(hosting, await context.newPage());
  await second.field("Its type").fill("stale");
  await expect(first.field("Its type")).toHaveValue("stale");
  await first.answer("Its type", "'a -> 'a");
  await second.isTold("right", "Right.");
  await second.field("Its type").fill("int");
  await expect(first.field("Its type")).toHaveValue("int");
  await page.reload();
  await first.press("Show my other answer");
  await expect(first.field("Its type")).not.toHaveValue("int");
  await first.press("Show my other answer");
  await expect(first.field("Its type")).toHaveValue("'a -> 'a");
});

test("loading a file shows the newer work, and keeps the other", async ({ hosting, page }) => {
  const [identity, twice] = await openWeek(hosting, page);
  await identity.field("Its type").fill("newer here");
  await twice.field("Its type").fill("older here");
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1.replace(`"percent": 0`, `"percent": 0, "time": 9e12`));
  await expect(page.locator(".progress [role=status]")).toContainText("another in the file: 2.");
  await openWeek(hosting, page);
  await expect(identity.exercise.locator(".solved")).toBeVisible();
  for (const [student, shown, other] of [
    [identity, "newer here", "'b -> 'b"],
    [twice, "('a -> ", "older here"],
  ] as const) {
    await expect(student.field("Its type")).toHaveValue(shown);
    await student.press("Show my other answer");
    await expect(student.field("Its type")).toHaveValue(other);
  }
});

test("help is counted, and clearing removes one course's progress, after a question", async ({
  hosting,
  page,
}) => {
  await page.goto(`${hosting.site}lessons/why-types.html`);
  const student = new Student(page, page.locator("type-exercise[progress$=first-type]"));
  await student.exercise.scrollIntoViewIfNeeded();
  await student.press("Hint");
  await student.answer("Its type", "int list -> bool");
  await expect(student.exercise.locator(".solved")).toHaveText("Solved, with a hint");
  await page.goto(`${hosting.site}lessons/index.html`);
  await load(page, VERSION_1);
  const panel = page.locator(".progress");
  for (const [answer, count] of [
    ["Keep them", /\b1 of \d+ solved \(1 with hints\)/],
    ["Remove them", /\b0 of \d+ solved/],
  ] as const) {
    await panel.getByRole("button", { name: "Clear progress" }).click();
    await panel.getByRole("button", { name: answer }).click();
    await expect(panel).toContainText(count);
  }
  expect(JSON.parse(await exported(page))).toEqual(JSON.parse(VERSION_1));
});

test("an exercise that is rewritten under its id is not shown as solved", async ({ hosting, page }) => {
  const [identity] = await openWeek(hosting, page);
  await identity.answer("Its type", "'a -> 'a");
  await identity.isTold("right", "Right.");
  await openWeek(hosting, page, "fun x -> [x]");
  await expect(identity.exercise).toContainText("has changed since");
  await identity.press("Check");
  await page.reload();
  await identity.isTold("wrong", "Not yet.");
  await expect(identity.exercise.locator(".solved")).toHaveCount(0);
});

test("a framed exercise outlasts a reload, asks for lasting storage, and offers a file", async ({
  hosting,
  page,
}) => {
  await page.addInitScript(
    `if (navigator.storage) navigator.storage.persist = async () => (window.wasAsked = true)`,
  );
  await hosting.open(
    `<iframe height="500" src="${hosting.site}embed.html#exercise=type&code=true"></iframe>`,
  );
  const student = new Student(page, page.frameLocator("iframe").locator("type-exercise"));
  await student.answer("Its type", "bool");
  await student.isTold("right", "Right.");
  expect(await student.exercise.evaluate(() => "wasAsked" in window)).toBe(true);
  await page.goto("about:blank");
  await page.goto(`${hosting.course}/week/3.html`);
  await student.isTold("right", "Right.");
  await expect(student.exercise).toContainText("save it to a file");
  const download = page.waitForEvent("download");
  await student.press("Save to a file");
  // Students' work is under this key, so it may never change.
  expect(readFileSync(await (await download).path(), "utf8")).toContain(`"shared/exercise/2tr639j31z4rd"`);
});
