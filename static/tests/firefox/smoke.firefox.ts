// A newcomer's first minutes.

import { expect } from "@playwright/test";
import type { Page } from "puppeteer-core";
import { test } from "./browser";

/** The text of a part of the page's first element. */
function text(tab: Page, selector: string) {
  return expect.poll(() =>
    tab.$eval(`main >>> ${selector}`, (part) => part.textContent.trim()).catch(() => ""),
  );
}

async function typeOver(tab: Page, source: string): Promise<void> {
  await tab.click("type-walk >>> .cm-content");
  const modifier = process.platform === "darwin" ? "Meta" : "Control";
  await tab.keyboard.down(modifier);
  await tab.keyboard.press("a");
  await tab.keyboard.up(modifier);
  await tab.keyboard.type(source);
}

test("step, look at each view, make a mistake, mend it, run, and reload", async ({ tab, origin }) => {
  await tab.goto(origin);
  await text(tab, ".type").toBe("(int -> 'a) -> int -> 'a");
  await tab.keyboard.press("ArrowRight");
  await text(tab, ".counter").toMatch(/^1 \//);
  await tab.keyboard.press("End");
  for (const view of ["derivation", "graph", "syntax"]) {
    await tab.click(`type-walk >>> #tab-${view}`);
    await text(tab, `.figure.${view} .node`).not.toBe("");
  }
  await typeOver(tab, "6 * true");
  await text(tab, ".problem").toContain("bool");
  await typeOver(tab, "6 * 7");
  await text(tab, ".type").toBe("int");
  await tab.click("type-walk >>> .run-button");
  await text(tab, ".transcript .value").toBe("42");
  await expect.poll(() => tab.evaluate(() => decodeURIComponent(location.hash))).toContain("6 * 7");
  await tab.reload();
  await text(tab, ".cm-content").toBe("6 * 7");
});

for (const file of ["compare.html", "unify.html"])
  test(`${file} answers`, async ({ tab, origin }) => {
    await tab.goto(`${origin}/${file}`);
    await text(tab, ".counter").toMatch(/\/ [1-9]/);
  });
