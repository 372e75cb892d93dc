// The whole working, slides, and long types.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { wording } from "../generated/catalog";
import { test } from "./site";

const MAP = "let rec map f = function [] -> [] | x :: rest -> f x :: map f rest";
/** Prints each entry's name and first four characters. Reading checks its CRC. */
const LIST_ZIP = `import sys, zipfile
archive = zipfile.ZipFile(sys.argv[1])
for name in archive.namelist(): print(name, archive.read(name)[:4].decode())`;

test("the whole working is one press away, and is not cut into windows", async ({ playground, page }) => {
  await playground.open({ code: `(${MAP} in map, ${MAP} in map)`, algorithm: "by-hand", view: "syntax" });
  await page.getByRole("button", { name: wording.wholeWorking }).click();
  await playground.expectStep(await playground.get("steps"));
  await expect(playground.part(".work .row").nth(45)).toBeAttached();
  await expect(playground.part(".work .more")).toHaveCount(0);
});

test("a range of steps is one download", async ({ playground, page }) => {
  await playground.open({ code: MAP, algorithm: "w", view: "derivation" });
  await page.getByRole("button", { name: wording.slides }).click();
  const button = page.getByRole("button", { name: wording.download });
  const save = async () => (await Promise.all([page.waitForEvent("download"), button.click()]))[0];
  await page.getByLabel(wording.firstSlide).fill("9");
  await page.getByLabel(wording.lastSlide).fill("2");
  await expect(button).toBeDisabled();
  await expect(page.getByRole("dialog")).toContainText("the smaller one first");
  await page.getByLabel(wording.lastSlide).fill("11");
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

  const beamer = await save();
  expect(beamer.suggestedFilename()).toBe("derivation-slides.tex");
  expect(readFileSync(await beamer.path(), "utf8").match(/only<\d+>\{\d+\./g)).toEqual([
    "only<1>{9.",
    "only<2>{10.",
    "only<3>{11.",
  ]);

  await page.getByLabel(wording.svgSlides).check();
  await page.getByRole("dialog").getByRole("combobox").selectOption("work");
  const listed = execFileSync("python3", ["-c", LIST_ZIP, await (await save()).path()], { encoding: "utf8" });
  expect(listed).toBe("work-step-09.svg <svg\nwork-step-10.svg <svg\nwork-step-11.svg <svg\n");
});

test("a long type is broken after its arrows, at the width of its pane", async ({ playground, page }) => {
  await playground.open({ code: "let f a b c = (List.split a, List.split b, List.concat c)" });
  const text = () => playground.part(".type").textContent();
  await expect.poll(text).toMatch(/^\n {2}\('a \* 'b\) list ->\n {2}\('c \* 'd\) list ->\n/);
  await page.setViewportSize({ width: 3200, height: 900 });
  await expect.poll(text).not.toContain("\n");
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(text).toContain("('a list * 'b list) *\n");
  expect(await playground.part(".verdict").evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});
