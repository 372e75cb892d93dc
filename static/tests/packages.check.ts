// The packages, in the folder outside the checkout where scripts/check-packages has unpacked them.

import { execFileSync, spawn } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { expect, type Page } from "@playwright/test";
import { test } from "./hosting";

const folder = process.env.TYPEWALK_UNPACKED ?? "";
const project = join(folder, "project");

const MAIN = `import "typewalk";

const walk = document.createElement("type-walk");
walk.source = "fun f x -> f (f x)";
walk.addEventListener("typewalk-change", () => (document.title = walk.result?.type ?? ""));
// @ts-expect-error The types are not \`any\`.
walk.result?.nonsense;
const exercise = document.createElement("type-exercise");
exercise.setAttribute("kind", "type");
exercise.append("succ 1");
exercise.addEventListener("typewalk-score", ({ detail }) => (document.title = detail.score.toFixed()));
document.querySelector("#app")?.append(walk, exercise);
`;

async function expectWorking(page: Page): Promise<void> {
  await expect(page).toHaveTitle("('a -> 'a) -> 'a -> 'a");
  await page.locator("type-exercise").getByRole("textbox").last().fill("int");
  await page.keyboard.press("Enter");
  await expect(page).toHaveTitle("1");
  expect(await page.evaluate(() => [...document.fonts].map(({ status }) => status))).not.toContain("error");
}

test.beforeAll(() => writeFileSync(join(project, "src/main.ts"), MAIN));

test("the tarball passes the project's type check, and works once built", async ({ hosting, page }) => {
  execFileSync("npm", ["run", "build", "--", "--base=./"], { cwd: project, stdio: "inherit" });
  hosting.folder = join(project, "dist");
  await page.goto(hosting.site);
  await expectWorking(page);
});

test("the tarball works in Vite's development server", async ({ page }) => {
  const vite = spawn("node", ["node_modules/vite/bin/vite.js", "--host", "127.0.0.1"], { cwd: project });
  try {
    let output = "";
    vite.stdout.on("data", (text) => (output += stripVTControlCharacters(String(text))));
    const address = () => /http:\/\/127\S+/.exec(output)?.[0] ?? "";
    await expect.poll(address).not.toBe("");
    await page.goto(address());
    await expectWorking(page);
  } finally {
    vite.kill();
  }
});

test("the archive is the site", async ({ hosting, page }) => {
  hosting.folder = join(folder, "typewalk-site");
  await page.goto(`${hosting.site}#code=succ(0)`);
  await expect(page.locator(".verdict .type")).toHaveText("Int");
});

test("each package has the notices of the code that it holds", () => {
  for (const file of [
    "project/node_modules/typewalk/licences.txt",
    "typewalk-site/licences.txt",
    "typewalk-site/typewalk.html",
    "typewalk-site/typewalk-standalone.js",
  ]) {
    const text = readFileSync(join(folder, file), "utf8");
    for (const name of ["@codemirror/view", "@lezer/common", "lit-html", "workbox-core", "serde"])
      expect(text.includes(`\n${name} `), `${file} names ${name}`).toBe(true);
    expect(text.includes("Marijn Haverbeke"), `${file} names CodeMirror's author`).toBe(true);
  }
});
