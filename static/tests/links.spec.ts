// Links in the browser: old ones, long ones and damaged ones.

import { deflateSync } from "node:zlib";
import { expect } from "@playwright/test";
import { wording } from "../generated/catalog";
import { followMore, test } from "./site";

/** Links like these are in the world. Add to them; never change one. */
const FROZEN: [address: string, type: string, step: number, view?: string][] = [
  ["#code=fun(x)%20succ(x)%20end&algorithm=w&step=4", "Int → Int", 4],
  ["index.html#code=%CE%BBx.%20%28x%2C%201%2B2%29&syntax=lambda&notation=ocaml&step=1", "'a -> 'a * int", 1],
  ["#step=2&system=recursive&code=fun%20x%20->%20x+1", "int -> int", 2],
  ["compare.html#code=succ%280%29&algorithm=w&step=2&right-system=hm&right-algorithm=j", "Int", 2],
  ["#v=1&code=iszero%280%29&algorithm=j&view=graph&step=3", "Bool", 3, "Type graph"],
  [
    "#v=1&length=55&step=5&z=eJzLSS1RKCnPTE5VSFOoULBVSFPQSFOo0FTQ0FI4t1tBS5MrJ7VEIS2_tEjBFqquuDQ5WcEIAO1MEWQ",
    "('a -> 'a) -> 'a -> 'a",
    5,
  ],
  [
    "embed.html#v=1&length=7&views=syntax%20work&readonly=&theme=dark&title=One&step=1&code=succ%280%29",
    "Int",
    1,
    "Syntax tree",
  ],
];

const LONG = Array.from({ length: 300 }, (_, index) => `let item${index} = ${(index * 7919) % 1009}`).join(
  "\n",
);
const packed = (source: string | Buffer) => deflateSync(source).toString("base64url");

for (const [address, type, step, view] of FROZEN)
  test(`an old link still opens: ${address}`, async ({ origin, page }) => {
    await page.goto(`${origin}/${address}`);
    await expect(page.locator(".verdict .type").first()).toHaveText(type);
    await expect(page.locator(".counter").first()).toHaveText(new RegExp(`^\\s*${step} /`));
    if (view) await expect(page.getByRole("tab", { selected: true })).toHaveText(view);
    await expect(page.getByRole("alert")).toHaveCount(0);
  });

test("an old link to an exercise still opens", async ({ origin, page }) => {
  await page.goto(`${origin}/#v=1&length=21&exercise=type&title=One&code=prompt%3A%20Why%3F%0A---%0Atrue`);
  await expect(page.getByRole("group", { name: "One" })).toContainText("Why?");
  await page.getByLabel("Its type").fill("bool");
  await page.keyboard.press("Enter");
  await expect(page.locator(".solved")).toBeVisible();
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("a long program is compressed in the address, and comes back with its view", async ({
  playground,
  page,
}) => {
  await playground.open({ code: "0" });
  await playground.element.evaluate((walk, source) => Object.assign(walk, { source }), LONG);
  await expect(page).toHaveURL(/#v=1&z=[\w-]+$/);
  expect(page.url().length).toBeLessThan(LONG.length / 2);
  await page.getByRole("tab", { name: "Derivation" }).click();
  await expect(page).toHaveURL(/view=derivation/);
  await page.reload();
  await expect(page.getByRole("tab", { selected: true })).toHaveText("Derivation");
  expect(await playground.get("source")).toBe(LONG);
});

test("a link that is cut short says so, shows what is left, and stays until an edit", async ({
  playground,
  page,
}) => {
  await playground.open({ z: packed(LONG).slice(0, -200) });
  const address = page.url();
  await expect(page.getByText(wording.cutLink)).toBeVisible();
  const source = await playground.get("source");
  expect(source.length).toBeGreaterThan(LONG.length / 2);
  expect(LONG).toContain(source);
  await page.getByLabel("Algorithm").selectOption("w");
  await followMore(page, "Compare");
  await page.goBack();
  await expect(page).toHaveURL(address);
  await playground.editor.fill("true");
  await expect(page).toHaveURL(/code=true/);
  await expect(page.getByText(wording.cutLink)).toBeHidden();
});

for (const file of ["index.html", "embed.html"])
  test(`${file} refuses a link that expands past the limit, and goes on working`, async ({
    playground,
    page,
  }) => {
    await page.goto(`${playground.origin}/${file}#v=1&z=${packed(Buffer.alloc(200e6, "("))}`);
    await expect(page.getByRole("alert").first()).toContainText("expands past the limit of 4 MB");
    await playground.editor.pressSequentially("true");
    await expect(playground.part(".type")).toHaveText("Bool");
  });

test("a program too long for a link says so, and leaves the address alone", async ({ playground, page }) => {
  await playground.open({ code: "true" });
  await playground.element.evaluate((walk) => Object.assign(walk, { source: "true\n".repeat(900_000) }));
  await expect(page.getByText(wording.unlinkable)).toBeVisible();
  await expect(page).toHaveURL(/#code=true$/);
  await playground.element.evaluate((walk) => Object.assign(walk, { source: "true" }));
  await expect(page.getByText(wording.unlinkable)).toBeHidden();
});
