// Homework, from a roster to marks: on the command line, and on the Teach page.

import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Locator, type Page } from "@playwright/test";
import { Student } from "./exercising";
import { DIST, ROOT, test } from "./hosting";

const PROGRAM = process.env.TYPEWALK ?? join(ROOT, "target/release/typewalk");

const block = (text: string) => `\n\`\`\`exercise\n${text}\n\`\`\`\n`;
const SHEET = [
  "# Week 1\n",
  block("id: twice\nkind: type\npoints: 2\n---\nfun f x -> f (f x)"),
  block("id: own\nkind: type\nlevel: 1\npoints: 4"),
  block("id: unify\nkind: unify\n---\nint = 'a"),
  block("id: why\nkind: choice\nright: Occurs ==> Yes.\nwrong: Clash ==> No.\n---\nfun x -> x x"),
].join("");

/** Answers to `twice`, with what each is worth. */
const TWICE = [
  ["(b -> b) -> b -> b", 2],
  ["(int -> int) -> int -> int", 1],
  ["('a -> 'b) -> 'a -> 'b", 0],
] as const;

function write(path: string, text: string): string {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
  return path;
}

function zipfile(...words: string[]): void {
  execFileSync("python3", ["-m", "zipfile", ...words]);
}

/** Presses a button, and keeps the file that it saves. */
async function saved(page: Page, button: string, path: string): Promise<string> {
  const download = page.waitForEvent("download", { timeout: 100_000 });
  await page.getByRole("button", { name: button }).click();
  await (await download).saveAs(path);
  return path;
}

async function give(page: Page, button: string, files: string | string[]): Promise<void> {
  const chooser = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: button }).click();
  await (await chooser).setFiles(files);
}

const cellsOf = (rows: Locator) =>
  rows.evaluateAll((all) => all.map((row) => [...row.children].map((cell) => cell.textContent).join(",")));

test("a roster of 200 gets the marks that were worked out beforehand", async ({ page, hosting }, info) => {
  test.slow();
  const at = (name: string) => info.outputPath(name);
  const students = Array.from({ length: 200 }, (_, nth) => {
    const [twice, points] = TWICE[nth % 3] ?? TWICE[0];
    const [ownIsRight, unifies, choice] = [nth % 4 !== 1, nth % 5 !== 2, nth % 2 ? "Clash" : "Occurs"];
    const marks = [points, ownIsRight ? 4 : 0, unifies ? 1 : 0, nth % 2 ? 0 : 1];
    return { nth, id: `s${nth}`, twice, ownIsRight, unifies, choice, marks, isMissing: nth % 50 === 49 };
  });
  // Every name is there twice.
  const rows = students.map(({ nth, id }) => `${id};Müller;Zoë ${nth % 100}\r\n`);
  const roster = write(at("class.csv"), `\ufeffCS 101;;\r\nID number;Surname;First name\r\n${rows.join("")}`);
  const sheet = write(at("week1.md"), SHEET);
  execFileSync(PROGRAM, ["sheet", sheet, "--roster", roster, "--out", at("out"), "--widget", DIST]);
  hosting.folder = at("out/students");

  for (const { nth, id, twice, ownIsRight, unifies, choice, isMissing } of students) {
    if (isMissing) continue;
    const name = `zoe-${nth % 100}-muller-${id}.html`;
    const key = readFileSync(at(`out/solutions/${name}`), "utf8").split(">Answer</p>")[2] ?? "";
    const own = ownIsRight ? (/<span>(.*?)<\/span>/.exec(key)?.[1] ?? "").replaceAll("&gt;", ">") : "bool";
    const path = at(`in/${id}_assignsubmission_file/answers.json`);
    if (nth >= 3) {
      const exercises = {
        twice: { answers: { type: twice }, percent: 100 },
        own: { answers: { type: own } },
        unify: { moves: unifies ? ["Orient 1", "Eliminate 1"] : [] },
        why: { answers: { choice } },
      };
      const file = { format: "typewalk-hand-in", version: 1, sheet: "week-1", variant: id, id, exercises };
      write(path, JSON.stringify(file));
      continue;
    }
    // They share one browser, and the last opens the page from a disk.
    await page.goto(nth === 2 ? pathToFileURL(at(`out/students/${name}`)).href : hosting.site + name);
    const solving = (exercise: string) => new Student(page, page.locator(`#${exercise} type-exercise`));
    await expect(solving("twice").field("Its type")).toHaveValue("");
    await solving("twice").field("Its type").fill(twice);
    await solving("twice").press("Save answer");
    await solving("twice").isTold("unread", "marked after you hand it in");
    await solving("own").field("Its type").fill(own);
    if (nth === 0) await solving("own").press("Hint");
    if (unifies) await solving("unify").walk(["Orient", "Eliminate"]);
    await solving("why").pick(choice);
    if (nth === 1) await page.reload();
    await expect(page.getByText(`Answered: ${unifies ? 4 : 3} of 4.`)).toBeVisible();
    await saved(page, "Save the file to hand in", path);
  }

  zipfile("-c", at("submissions.zip"), at("in"));
  const marked = spawnSync(PROGRAM, ["mark", sheet, at("submissions.zip"), "--roster", roster], {
    encoding: "utf8",
  });
  const expected = students.map(({ nth, id, marks, isMissing }) => {
    const total = marks.reduce((sum, mark) => sum + mark);
    const rest = isMissing
      ? ",,,,,8,,missing"
      : `${marks.join()},${total},8,${nth === 0 ? "own: hints" : ""},`;
    return `Zoë ${nth % 100} Müller,${id},${rest}`;
  });
  expect(marked.stdout.trimEnd().split("\n")).toEqual([
    "name,id,twice,own,unify,why,total,out of,help,notes",
    ...expected,
  ]);
  expect(marked.stderr).toContain("Marked 196 files, from 196 students.");
  expect(marked.stderr).toContain("96 × Clash");
});

test("Teach goes from a sheet to marks, and gives what the command line gives", async ({
  page,
  hosting,
}, info) => {
  test.slow();
  const at = (name: string) => info.outputPath(name);
  await page.goto(`${hosting.site}teach.html`);
  const [editor, preview] = [
    page.getByLabel("The sheet, in Markdown"),
    page.frameLocator("iframe").locator("main"),
  ];
  await expect(preview).toContainText("Homework: finding types");
  await editor.fill(SHEET.replace("level: 1", "level: 7"));
  await expect(page.getByRole("alert")).toContainText("Line 14: this cannot be generated");
  await expect(page.getByRole("button", { name: "Download the copies" })).toBeDisabled();
  await give(page, "Open a file", write(at("week1.md"), SHEET));
  await expect(editor).toHaveValue(SHEET);
  await give(page, "Open a roster", write(at("class.csv"), "name;id\n<b>Ada</b>;s1\n=Alan;s2\n"));
  await expect(page.getByText("Students: 2, from <b>Ada</b> (s1)")).toBeVisible();
  await page.reload();
  await expect(preview).toContainText("<b>Ada</b> (s1)");

  zipfile("-e", await saved(page, "Download the copies", at("copies.zip")), at("page"));
  const [sheet, roster] = [at("week1.md"), at("class.csv")];
  execFileSync(PROGRAM, ["sheet", sheet, "--roster", roster, "--out", at("line"), "--widget", DIST]);
  const listed = (folder: string) => readdirSync(at(folder), { recursive: true, encoding: "utf8" }).sort();
  expect(listed("page")).toEqual(listed("line").filter((name) => !name.startsWith(".")));
  for (const name of ["students/alan-s2.html", "solutions/alan-s2.html"])
    expect(readFileSync(at(`page/${name}`), "utf8")).toBe(readFileSync(at(`line/${name}`), "utf8"));

  const exercises = { twice: { answers: { type: TWICE[1][0] } } };
  const file = {
    format: "typewalk-hand-in",
    version: 1,
    sheet: "week-1",
    variant: "s2",
    id: "s2",
    exercises,
  };
  write(at("in/alan.json"), JSON.stringify(file));
  write(at("in/cut.json"), JSON.stringify(file).slice(0, 50));
  await give(page, "Choose a folder", at("in"));
  const rows = ["<b>Ada</b>,s1,,,,,,8,,missing", "=Alan,s2,1,0,0,0,1,8,,"];
  await expect.poll(() => cellsOf(page.locator("tbody tr"))).toEqual(rows);
  await expect(page.getByText("in/cut.json is damaged")).toBeVisible();
  await expect(page.locator("dd").first()).toContainText("not the most general");
  const csv = readFileSync(await saved(page, "Download the marks as CSV", at("marks.csv")), "utf8");
  expect(csv).toContain("\n'=Alan,s2,1,0,0,0,1,8,,\n");
  expect((await new AxeBuilder({ page }).exclude("iframe").analyze()).violations).toEqual([]);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("an exercise from the maker is handed in, and marked", async ({ page, hosting }, info) => {
  await page.goto(`${hosting.site}teach.html`);
  await page.getByLabel("A program").fill("fun x -> (x, x)");
  await page.getByRole("button", { name: "Make one exercise" }).click();
  const output = page.locator("share-dialog #link");
  await expect(output).toHaveValue(/walk\/#.*exercise=type/);
  const link = await output.inputValue();

  await page.goto(link);
  await new Student(page).answer("Its type", "a -> a * a");
  await page.locator("summary", { hasText: "Hand in" }).click();
  await page.getByRole("button", { name: "Save the file to hand in" }).click();
  await expect(page.getByText("Give your name or your student id first.")).toBeVisible();
  await page.getByLabel("Your name").fill("Ada King");
  const file = await saved(page, "Save the file to hand in", info.outputPath("ada.json"));

  await page.goto(`${hosting.site}teach.html`);
  await page.getByLabel("The sheet, in Markdown").fill("# Shared");
  await page.getByLabel("The link of a shared exercise").fill(link);
  await page.getByRole("button", { name: "Add an exercise from its link" }).click();
  await give(page, "Choose files", file);
  await expect.poll(() => cellsOf(page.locator("tbody tr"))).toEqual(["Ada King,,1,1,1,,"]);
});

test("a lesson is handed in with the help that was used", async ({ page, hosting }, info) => {
  await page.goto(`${hosting.site}lessons/unification.html`);
  const student = new Student(page, page.locator("#map type-exercise"));
  await student.exercise.scrollIntoViewIfNeeded();
  await student.press("Hint");
  await student.answer("Its type", "(α → β) → list(α) → list(β)");
  await page.getByLabel("Your student id").fill("s1");
  const file = await saved(page, "Save the file to hand in", info.outputPath("s1.json"));
  const csv = execFileSync(PROGRAM, ["mark", join(ROOT, "lessons/05-unification.md"), file], {
    stdio: "pipe",
  });
  expect(String(csv)).toMatch(/\n,s1,.*,1,\d+,map: hints,\n$/);
});

test("a sheet that version 1 stored opens, and a sample does not lose it", async ({ page, hosting }) => {
  await page.goto(`${hosting.site}teach.html`);
  await page.evaluate(() => localStorage.setItem("typewalk-teach:sheet", '{"version":1,"text":"# Mine"}'));
  await page.reload();
  const editor = page.getByLabel("The sheet, in Markdown");
  await expect(editor).toHaveValue("# Mine");
  await page.getByLabel("Start from…").selectOption("Homework: polymorphism");
  await expect(editor).toHaveValue(/sheet: polymorphism/);
  await page.reload();
  await page.getByRole("button", { name: "Bring back the earlier sheet" }).click();
  await page.getByRole("button", { name: "Add a generated exercise" }).click();
  await expect(editor).toHaveValue(`# Mine\n${block("id: type-1\nkind: type\nlevel: 1")}`);
  await expect(page.getByText("1 exercise, of which 1 is generated")).toBeVisible();
});

test("the SCORM package from Teach reports its score to scorm-again", async ({ page, hosting }, info) => {
  const at = (name: string) => info.outputPath(name);
  await page.goto(`${hosting.site}teach.html`);
  await page.getByLabel("The sheet, in Markdown").fill(SHEET);
  await expect(page.getByText("4 exercises")).toBeVisible();
  zipfile("-e", await saved(page, "Download a SCORM package", at("scorm.zip")), at("package"));
  const runTime = readFileSync(join(ROOT, "node_modules/scorm-again/dist/scorm12.js"), "utf8");
  write(at("package/run-time.js"), `${runTime};window.API = new Scorm12API({ logLevel: 5 });`);
  const frame = '<iframe src="typewalk-scorm.html" width="1000" height="800"></iframe>';
  write(at("package/index.html"), `<!doctype html><script src="run-time.js"></script>${frame}`);
  hosting.folder = at("package");
  await page.goto(hosting.site);
  const sheet = page.frameLocator("iframe").frameLocator("iframe");
  await new Student(page, sheet.locator("#twice type-exercise[data-kept]")).answer("Its type", TWICE[0][0]);
  await expect.poll(() => page.evaluate("API.cmi.core.score.raw")).toBe("25");
  await expect(sheet.locator(".hand-in")).toBeHidden();
});
