// The playground keeps the reader's programs, opens and saves files, and undoes what it changes.

import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { wording } from "../generated/catalog";
import { chooseOption, Playground, test } from "./site";

const MINE = "let mine x = (x, 1)";

/** Students' browsers hold entries like this one. Never change it. */
const VERSION_1 = `{"version":1,"source":"fun x -> x + 1","settings":{"algorithm":"w","view":"graph"},"step":2,"time":1}`;

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function recent(page: Page): Promise<string[]> {
  await press(page, wording.fileMenu);
  const programs = await page.locator("#files code").allTextContents();
  await page.keyboard.press("Escape");
  return programs;
}

async function pick(page: Page, name: string, buffer: Buffer): Promise<void> {
  await press(page, wording.fileMenu);
  const chooser = page.waitForEvent("filechooser");
  await press(page, wording.openFile);
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer });
}

test("a program, its options and its step outlast the lessons and a new tab", async ({
  playground,
  page,
}) => {
  await playground.open();
  await playground.editor.fill(MINE);
  await page.getByLabel("Algorithm").selectOption("j");
  await expect(playground.part(".type")).toHaveText("'a -> 'a * int");
  await playground.go(3);
  await page.getByRole("link", { name: "Lessons" }).click();
  await page.getByRole("link", { name: "Playground", exact: true }).first().click();
  const other = new Playground(await page.context().newPage(), playground.origin);
  await other.open();
  for (const each of [playground, other]) {
    await each.expectStep(3);
    await expect(each.page).toHaveURL(/code=let%20mine.*algorithm=j/);
  }

  await other.editor.fill(`${MINE} let second = 2`);
  await expect.poll(() => recent(other.page)).toEqual([`${MINE} let second = 2`]);
  await playground.editor.fill(`${MINE} let first = 1`);
  await expect.poll(() => recent(page)).toEqual([`${MINE} let first = 1`, `${MINE} let second = 2`]);
});

test("a link wins over the draft, and neither it nor a paste destroys that", async ({ playground, page }) => {
  await playground.open();
  await playground.editor.fill(MINE);
  await playground.open({ code: "not true" });
  await expect(playground.editor).toHaveText("not true");
  await playground.open();
  await expect(playground.editor).toHaveText(MINE);
  await playground.editor.fill("fun y -> y");
  await expect.poll(() => recent(page)).toEqual(["fun y -> y", MINE]);
  await press(page, wording.fileMenu);
  expect((await new AxeBuilder({ page }).include("#files").analyze()).violations).toEqual([]);
  await page.getByRole("button", { name: MINE }).click();
  await expect(playground.editor).toHaveText(MINE);
  await press(page, wording.fileMenu);
  await press(page, wording.forgetPrograms);
  await press(page, wording.forgetSure);
  await expect(page.getByText(wording.noRecentPrograms)).toBeVisible();
});

test("a stored program of version 1 opens whole, beside a damaged and a newer one", async ({
  playground,
  page,
}) => {
  const entries = { a: VERSION_1, b: `{"version":1,"source":[`, c: `{"version":2,"source":"1","time":9}` };
  await page.addInitScript((stored) => {
    if (location.protocol === "http:")
      for (const [key, text] of stored) localStorage.setItem(`typewalk-program:${key}`, text);
  }, Object.entries(entries));
  await playground.open();
  await playground.expectStep(2);
  await expect(page).toHaveURL(/code=fun%20x%20-%3E%20x%20%2B%201&algorithm=w&view=graph&step=2$/);
});

for (const [file, start] of Object.entries({ "index.html": "1", "compare.html": "1", "unify.html": "X = f" }))
  test(`${file} keeps the last keys before a reload`, async ({ origin, page }) => {
    await page.goto(`${origin}/${file}#code=${start}`);
    const editor = page.locator(".cm-content").first();
    await expect(page.locator(".counter").first()).toHaveText(/\/ [1-9]/);
    await editor.press("End");
    await page.keyboard.type("23");
    await page.reload();
    await expect(editor).toHaveText(`${start}23`);
    await expect(page).toHaveURL(/23/);
  });

test("a file is decoded as on the command line, or refused by name", async ({ playground, page }) => {
  await playground.open({ code: "true" });
  const wide = (text: string) => Buffer.from(text, "utf16le");
  const text = (index: number) => `let s${index} = "é"\r\n`;
  const readable = [
    Buffer.from(`\ufeff${text(0)}`),
    wide(`\ufeff${text(1)}`),
    wide(text(2)).swap16(),
    Buffer.from(text(3), "latin1"),
  ];
  for (const [index, bytes] of readable.entries()) {
    await pick(page, "mine.ml", bytes);
    await expect.poll(() => playground.get("source")).toBe(text(index).replace("\r", ""));
  }
  await expect(page.getByRole("alert")).toContainText("read as Windows-1252");
  await expect(playground.element).toHaveAttribute("syntax", "ocaml");
  for (const [bytes, words] of [
    [Buffer.from([0xff, 0xfe, 0, 0, 49, 0, 0, 0]), "UTF-32"],
    [Buffer.from([0xef, 0xbb, 0xbf, 49, 10, 0xe9]), "line 2 is not valid UTF-8"],
    [Buffer.from("\x89PNG\r\n\x1a\n\0\0\0\r", "latin1"), "not a text file"],
    [Buffer.alloc(4e6 + 1, "a"), "at most 4 MB"],
  ] as const) {
    await pick(page, "other.ml", bytes);
    await expect(page.getByRole("alert")).toContainText(words);
  }
  await press(page, wording.fileMenu);
  const download = page.waitForEvent("download");
  await press(page, wording.saveFile);
  expect((await download).suggestedFilename()).toBe("mine.ml");
  expect(readFileSync(await (await download).path(), "utf8")).toBe(`let s3 = "é"\n`);
});

test("a file that is dropped on the editor takes the program's place", async ({ playground, page }) => {
  await playground.open({ code: "true" });
  const dataTransfer = await page.evaluateHandle((source) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([source], "mine.txt"));
    return transfer;
  }, MINE);
  await playground.editor.dispatchEvent("drop", { dataTransfer });
  await expect(playground.editor).toHaveText(MINE);
  await press(page, wording.undoChange);
  await expect(playground.editor).toHaveText("true");
  expect(await recent(page)).toContain(MINE);
});

test("a fix that changes the system is undone alone, by key and by button", async ({ playground, page }) => {
  await playground.open({ code: "true" });
  await playground.editor.fill("fun x -> x x");
  const fix = playground.element.getByRole("button", { name: /^Switch to/ }).first();
  for (const undo of [
    () => playground.editor.press("ControlOrMeta+z"),
    () => press(page, wording.undoChange),
  ]) {
    await fix.click();
    await expect(page.getByLabel("System")).not.toHaveValue("hm");
    await undo();
    await expect(page.getByLabel("System")).toHaveValue("hm");
    await expect(playground.editor).toHaveText("fun x -> x x");
  }
});

test("on a phone, an example, a system and a fix are each undone whole", async ({ playground, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await playground.open({ code: "1.5 + 2.5", syntax: "ocaml" });
  await playground.part(".fix").first().click();
  await expect(playground.editor).toHaveText("1.5 +. 2.5");
  await chooseOption(page, "System", "simple");
  await expect(page).toHaveURL(/system=simple/);
  await playground.go(2);
  await press(page, "Examples");
  await page.getByRole("link", { name: "Twice" }).first().click();
  await expect(playground.part(".type")).toHaveText("(α → α) → α → α");

  await press(page, wording.undoChange);
  await expect(playground.editor).toHaveText("1.5 +. 2.5");
  await expect(page.getByLabel("System")).toHaveValue("simple");
  await playground.expectStep(2);
  await press(page, wording.undoChange);
  await expect(page.getByLabel("System")).toHaveValue("hm");
  await press(page, wording.undoChange);
  await expect(playground.editor).toHaveText("1.5 + 2.5");
  for (let count = 0; count < 3; count++) await press(page, wording.redoChange);
  await expect(playground.part(".type")).toHaveText("(α → α) → α → α");
});
