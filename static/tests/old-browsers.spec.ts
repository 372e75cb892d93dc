// What the oldest supported browsers get, as far as Chromium can be made to stand in for them.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { lackedByScript, lackedByStyles } from "../browsers/features";
import { DIST, test } from "./hosting";

test("the check finds what Safari 16.4 lacks, unless it is guarded", () => {
  const styles = `a { text-decoration: underline var(--x); --c: light-dark(red, blue); b { user-select: none } }
    @supports (field-sizing: content) { a { field-sizing: content } }`;
  expect(lackedByStyles(styles).map(({ feature }) => feature)).toEqual([
    "text-decoration with more than a line",
    "light-dark()",
    "nesting",
    "user-select",
  ]);
  const script = `URL.canParse(a); Object.groupBy(a); a.checkVisibility(); a.union(b); new Highlight(); a.at(0)`;
  expect(lackedByScript(script).map(({ feature }) => feature)).toEqual([
    "URL.canParse",
    "Object.groupBy",
    ".checkVisibility",
    ".union",
    "Highlight",
  ]);
});

test("without light-dark(), each theme has the same colours", async ({ hosting, page }) => {
  const colours = async () => {
    await page.goto("about:blank");
    await page.goto(`${hosting.site}#code=true`);
    await expect(page.locator(".type")).toBeVisible();
    await page.getByRole("button", { name: "Options" }).click();
    const found = [];
    for (const colorScheme of ["light", "dark"] as const)
      for (const theme of ["", "light", "dark"]) {
        await page.emulateMedia({ colorScheme });
        await page.getByLabel("Theme").selectOption(theme);
        const parts = page.locator("header, .walk, .type, .cm-gutters");
        const looks = (all: Element[]) =>
          all.map((each) => getComputedStyle(each)).map((style) => style.color + style.backgroundColor);
        found.push(await parts.evaluateAll(looks));
      }
    return found;
  };
  const native = await colours();
  expect(native[0]).not.toEqual(native[2]);
  await page.route(/\.(css|js)$/, (route) => {
    const path = join(DIST, route.request().url().slice(hosting.site.length));
    const body = readFileSync(path, "utf8").replaceAll("light-dark(", "unknown(");
    return route.fulfill({ body, contentType: path.endsWith(".css") ? "text/css" : "text/javascript" });
  });
  expect(await colours()).toEqual(native);
});

test("an older browser gets a plain message on every kind of page", async ({ hosting, page }) => {
  await page.addInitScript(() => Reflect.deleteProperty(window, "CompressionStream"));
  const message = page.getByText("Typewalk needs a newer browser");
  for (const file of ["index.html", "embed.html", "practice.html", "lessons/index.html", "typewalk.html"]) {
    await page.goto(hosting.site + file);
    await expect(message).toBeVisible();
  }
  await hosting.open(`<script defer src="${hosting.site}elements.js"></script><type-walk>true</type-walk>`);
  await expect(message).toBeVisible();
});
