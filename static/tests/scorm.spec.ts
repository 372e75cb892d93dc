// The starter course as a SCORM package, under scorm-again: a run-time that others wrote.

import { execFileSync } from "node:child_process";
import {
  copyFileSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, type Page } from "@playwright/test";
import { type Keys, readSuspendData, writeSuspendData } from "../scorm/suspend-data";
import { Student } from "./exercising";
import { DIST, type Hosting, ROOT, test } from "./hosting";

const PROGRAM = process.env.TYPEWALK ?? join(ROOT, "target/release/typewalk");
const FLIP = "('a -> 'b -> 'c) -> 'b -> 'a -> 'c";
/** Platforms hold texts like this one. Never change it. */
const FROZEN =
  "1;100:c1tek;c1tekW3sidHlwZSI6IignYSAtPiAnYiAtPiAnYykgLT4gJ2IgLT4gJ2EgLT4gJ2MifSxbXSwwLHRydWUsImI1YmFhOGM1IixudWxsXQ";

interface Cmi {
  suspend_data?: string;
  core: { student_id: string; lesson_status?: string; lesson_location?: string; score?: { raw: string } };
}

let scratch: string;
let folder: string;

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "typewalk-scorm-"));
  const [course, zip] = [join(scratch, "course"), join(scratch, "course.zip")];
  folder = join(scratch, "package");
  execFileSync(PROGRAM, ["lessons", "new", course]);
  const front = join(course, "index.md");
  writeFileSync(front, readFileSync(front, "utf8").replace(/^# .*/m, '# Types & "terms" \\<1>'));
  execFileSync(PROGRAM, ["lessons", "build", course, "--scorm", "--out", zip, "--widget", DIST]);
  execFileSync("unzip", ["-q", zip, "-d", folder]);
  copyFileSync(join(ROOT, "node_modules/scorm-again/dist/scorm12.js"), join(scratch, "scorm12.js"));
});

test.afterAll(() => rmSync(scratch, { recursive: true }));

/** `kept` is what the platform has from earlier visits. It keeps only what is committed. */
async function launch(page: Page, hosting: Hosting, kept: Cmi): Promise<void> {
  const platform = `<!doctype html><script src="scorm12.js"></script><script>
    window.API = new Scorm12API({ logLevel: 5 });
    API.loadFromJSON(${JSON.stringify({ cmi: kept })});
    window.errors = [];
    API.on("LMSSetValue", (name) => API.LMSGetLastError() === "0" || errors.push(name));
    API.on("LMSCommit", () => (window.committed = API.renderCMIToJSONObject().cmi));
  </script><iframe src="package/typewalk-scorm.html" width="1000" height="600"></iframe>`;
  writeFileSync(join(scratch, "platform.html"), platform);
  hosting.folder = scratch;
  await page.goto("about:blank");
  await page.goto(`${hosting.site}platform.html`);
}

const player = (page: Page) => page.frameLocator("iframe");
const lesson = (page: Page) => player(page).frameLocator("iframe");
const committed = (page: Page) => page.evaluate<Cmi | undefined>("window.committed");
const score = async (page: Page) => (await committed(page))?.core.score?.raw;

async function open(page: Page, id: string): Promise<Student> {
  const student = new Student(page, lesson(page).locator(`type-exercise[progress$="/${id}"][data-kept]`));
  await student.exercise.scrollIntoViewIfNeeded();
  await expect(student.exercise.locator(".prompt")).toBeVisible();
  return student;
}

function atFirstLesson(student_id: string, raw?: string): Cmi {
  return { core: { student_id, lesson_location: "a-first-type.html", ...(raw && { score: { raw } }) } };
}

test("the manifest is XML that lists every file", async ({ page }) => {
  const manifest = await page.evaluate(
    (text) => {
      const xml = new DOMParser().parseFromString(text, "application/xml");
      const files = [...xml.querySelectorAll("file")].map((file) => file.getAttribute("href"));
      return { title: xml.querySelector("organization > title")?.textContent, files: files.sort() };
    },
    readFileSync(join(folder, "imsmanifest.xml"), "utf8"),
  );
  const names = readdirSync(folder, { recursive: true, encoding: "utf8" });
  const files = names.filter((name) => name !== "imsmanifest.xml" && statSync(join(folder, name)).isFile());
  expect(manifest).toEqual({ title: "Types & “terms” <1>", files: files.sort() });
});

test("each answer is committed, and another machine goes on from there", async ({ page, hosting }) => {
  await launch(page, hosting, { core: { student_id: "ada" } });
  await lesson(page).getByRole("link", { name: "the first lesson" }).click();
  const flip = await open(page, "flip");
  expect((await committed(page))?.core).toMatchObject({ lesson_status: "incomplete", score: { raw: "" } });
  await flip.answer("Its type", FLIP);
  await expect.poll(() => score(page)).toBe("25");
  await expect(player(page).locator("#score")).toHaveText("Your score: 25%");
  await lesson(page).locator("[rel=next]").click();
  await open(page, "parameter");
  await expect.poll(async () => (await committed(page))?.core.lesson_location).toBe("polymorphism.html");
  expect(await page.evaluate("errors")).toEqual([]);
  await expect(player(page).locator("[role=alert]:visible")).toHaveCount(0);

  const { suspend_data } = (await committed(page)) ?? {};
  await page.evaluate(() => localStorage.clear());
  await launch(page, hosting, { suspend_data, ...atFirstLesson("ada", "25") });
  await expect((await open(page, "flip")).field("Its type")).toHaveValue(FLIP);
  await player(page).getByRole("link").click();
  await expect(lesson(page).locator("[data-progress]").first()).toHaveText("1 of 2 solved");
});

test("a learner sees nothing of the one before, and lost state lowers no score", async ({
  page,
  hosting,
}) => {
  await launch(page, hosting, atFirstLesson("ada"));
  await (await open(page, "flip")).answer("Its type", FLIP);
  await expect.poll(() => score(page)).toBe("25");

  await launch(page, hosting, { ...atFirstLesson("bob", "80"), suspend_data: "1;100:zz" });
  const flip = await open(page, "flip");
  await expect(flip.field("Its type")).toHaveValue("");
  await flip.answer("Its type", "int");
  await expect.poll(async () => (await committed(page))?.suspend_data).toMatch(/^1;;./);
  expect(await score(page)).toBe("80");

  // The platform has lost everything, and the browser has not.
  await launch(page, hosting, atFirstLesson("ada"));
  await open(page, "flip");
  await expect.poll(() => score(page)).toBe("25");
});

test("the first format is still read, and a full score completes the course", async ({ page, hosting }) => {
  await launch(page, hosting, { ...atFirstLesson("ada"), suspend_data: FROZEN });
  await expect((await open(page, "flip")).field("Its type")).toHaveValue(FLIP);
  expect(await score(page)).toBe("25");
  const keys = await player(page)
    .locator("data")
    .evaluateAll((all) => all.map((each) => each.dataset.key).join(""));
  await launch(page, hosting, { ...atFirstLesson("bob"), suspend_data: `1;100:${keys};` });
  await expect((await open(page, "flip")).exercise.locator(".solved")).toBeVisible();
  expect((await committed(page))?.core).toMatchObject({ lesson_status: "completed", score: { raw: "100" } });
});

test("the student is told when no score is saved", async ({ page, hosting }) => {
  await launch(page, hosting, atFirstLesson("ada"));
  const flip = await open(page, "flip");
  await page.evaluate(`API.LMSCommit = () => "false"; 0`);
  await flip.answer("Its type", FLIP);
  await expect(player(page).locator("#refused")).toBeVisible();
  await page.goto(`${hosting.site}package/typewalk-scorm.html`);
  await expect(page.locator("#absent")).toBeVisible();
  await expect(player(page).getByRole("link", { name: "the first lesson" })).toBeVisible();
});

test("suspend_data keeps every score of a long course, and the latest answers", () => {
  const names = Array.from({ length: 600 }, (_, index) => `course/lesson/${index}`);
  const keys: Keys = new Map(names.map((name, index) => [name, String(10_000 + index)]));
  const work = {
    version: 1,
    answers: { type: "α → β" },
    moves: [],
    hints: 1,
    checked: true,
    fingerprint: "f",
  };
  const standing = (percent: number) => ({ score: percent / 100, state: { ...work, percent } });
  const standings = new Map(names.map((name, index) => [name, standing(100 - (index % 3) * 33)]));
  const text = writeSuspendData(standings, keys);
  expect(text).toMatch(/^[\w;:,-]{4000,4096}$/);
  const read = readSuspendData(text, keys);
  expect(names.map((name) => read.get(name)?.score)).toEqual(names.map((name) => standings.get(name)?.score));
  expect([...read].at(-1)).toEqual([...standings].at(-1));
});
