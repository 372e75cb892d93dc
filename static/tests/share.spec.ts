// What Share gives is put to use: the link is opened, and the snippets are pasted into a course's page.

import { AxeBuilder } from "@axe-core/playwright";
import { expect } from "@playwright/test";
import type { TypeWalk } from "../element/type-walk";
import { test } from "./hosting";

const SOURCE = `let less a b = a<b && "</type-walk><img src=x>&lt;" = ""\n\n  let yes = less 1 2`;
const TITLE = `<b>"Less" & more</b>`;

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("the link, the element and the iframe each give the program, options, view and step", async ({
  hosting,
  page,
}) => {
  await page.goto(`${hosting.site}#code=${encodeURIComponent(SOURCE)}&algorithm=j&step=3`);
  await page.getByRole("tab", { name: "Derivation" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  const dialog = page.getByRole("dialog");
  await dialog.getByLabel("Title").fill(TITLE);
  await dialog.getByRole("checkbox", { name: "Type graph" }).uncheck();
  await dialog.getByLabel("Read-only").check();
  await dialog.getByRole("button", { name: "Forward" }).click();
  await expect(dialog.getByLabel("Iframe", { exact: true })).toHaveValue(/step=4/);
  expect((await new AxeBuilder({ page }).include("share-dialog").analyze()).violations).toEqual([]);
  const copy = async (what: string) => {
    await dialog.getByRole("button", { name: `Copy the ${what}` }).click();
    await expect(dialog.locator(".output", { has: page.locator(`#${what}`) })).toContainText("Copied");
    return page.evaluate(() => navigator.clipboard.readText());
  };
  const [link, element, iframe] = [await copy("link"), await copy("element"), await copy("iframe")];
  expect(element).not.toMatch(/\n\s*\n/);
  await dialog.getByRole("button", { name: "Close" }).click();
  await expect(page.locator(".counter")).toHaveText(/^\s*3 \//);

  const expectShared = async (walk: ReturnType<typeof page.locator>, isEmbedded: boolean) => {
    await expect(walk.locator(".counter")).toHaveText(/^\s*4 \//);
    expect(await walk.evaluate((shown: TypeWalk) => shown.source)).toBe(SOURCE);
    await expect(walk).toHaveAttribute("algorithm", "j");
    await expect(walk.locator(".title")).toHaveText(TITLE);
    await expect(walk.getByRole("tab", { selected: true })).toHaveText("Derivation");
    await expect(walk.getByRole("tab", { name: "Type graph" })).toHaveCount(isEmbedded ? 0 : 1);
    await expect(walk.locator(".readonly")).toHaveCount(isEmbedded ? 1 : 0);
  };
  await hosting.open(element);
  await expectShared(page.locator("type-walk"), true);
  await hosting.open(iframe);
  await expectShared(page.frameLocator("iframe").locator("type-walk"), true);
  await page.goto(link);
  await expectShared(page.locator("type-walk"), false);
});

test("a link that is tried in the same tab closes the dialog", async ({ hosting, page }) => {
  await page.goto(`${hosting.site}#code=true`);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/code=true/);
  await page.goto(await page.getByLabel("Link", { exact: true }).inputValue());
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("if Share's own script does not arrive, the page says so", async ({ hosting, page }) => {
  await page.goto(hosting.site);
  await expect(page.locator(".checked")).toBeVisible();
  hosting.missing = /\.js$/;
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("alert")).toContainText("did not arrive");
});

test("the iframe may copy, and is high enough where its host does not resize it", async ({
  hosting,
  page,
}) => {
  await page.goto(`${hosting.site}#code=fun%20f%20x%20->%20f%20(f%20x)`);
  await page.getByRole("button", { name: "Share" }).click();
  await expect(page.getByRole("dialog").locator(".checked")).toBeVisible();
  const snippet = page.getByLabel("Iframe", { exact: true });
  await expect(snippet).toHaveValue(/height="([5-9]|\d\d)\d\d" allow="clipboard-write"/);
  await hosting.open(`<div style="width: 700px">${await snippet.inputValue()}</div>`);
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: "Last step" }).click();
  await frame.getByRole("tab", { name: "Derivation" }).click();
  await expect(frame.getByRole("treeitem").first()).toBeVisible();
  await expect.poll(() => frame.locator("html").evaluate((html) => html.scrollHeight - innerHeight)).toBe(0);
});
