// The element where instructors put it. Each test has the site on a second origin, under a sub-path.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, type Page } from "@playwright/test";
import { wording } from "../generated/catalog";
import { Student } from "./exercising";
import { DIST, ROOT, test } from "./hosting";

const WALK = `<type-walk step="2">fun(x) succ(x) end</type-walk>`;
const EXERCISE = `<type-exercise kind="type">not true</type-exercise>`;

async function expectWorking(page: Page): Promise<void> {
  await expect(page.locator(".verdict .type")).toHaveText("Int → Int");
  await page.getByRole("button", { name: wording.forward }).click();
  await expect(page.locator(".counter")).toHaveText(/^\s*3 \//);
  await page.getByRole("tab", { name: "Derivation" }).click();
  await expect(page.getByRole("treeitem").first()).toBeVisible();
  await page.getByRole("textbox", { name: "Program" }).press("ControlOrMeta+a");
  await page.keyboard.press("Backspace");
  await page.keyboard.insertText("6 * 7");
  await expect(page.locator(".verdict .type")).toHaveText(/^int$/i);
  await page.getByRole("button", { name: "Run" }).click();
  await expect(page.locator(".transcript")).toContainText("42");
  const fonts = await page.evaluate(() =>
    [...document.fonts].filter(({ family }) => family.includes("Typewalk")).map(({ status }) => status),
  );
  expect(new Set(fonts)).toEqual(new Set(["loaded"]));
}

test("it works under the documented policy, and breaks none of it", async ({ hosting, page }) => {
  const manual = readFileSync(join(ROOT, "docs/instructors/embedding.md"), "utf8");
  const [, policy = ""] = /^Content-Security-Policy: ([^`]+)/m.exec(manual) ?? [];
  expect(policy).toContain("default-src 'none'");
  const violations: string[] = [];
  page.on(
    "console",
    (message) => /Content.Security.Policy/.test(message.text()) && violations.push(message.text()),
  );
  await hosting.open(hosting.script + WALK + EXERCISE, {
    "Content-Security-Policy": policy
      .replace(/\s+/g, " ")
      .replaceAll("https://example.edu", new URL(hosting.site).origin),
  });
  await expectWorking(page);
  await new Student(page).answer("Its type", "bool");
  await expect(page.locator(".solved")).toBeVisible();
  expect(violations).toEqual([]);
});

test("it works when the engine is served under the wrong MIME type", async ({ hosting, page }) => {
  hosting.types[".wasm"] = "text/plain";
  await hosting.open(hosting.script + WALK);
  await expectWorking(page);
});

test("an engine that does not arrive leaves a message, the program, and a way on", async ({
  hosting,
  page,
}) => {
  hosting.missing = /\.wasm$/;
  await hosting.open(hosting.script + WALK);
  await expect(page.getByRole("alert")).toContainText(wording.unavailable);
  await expect(page.getByRole("textbox")).toHaveText("fun(x) succ(x) end");
  hosting.missing = undefined;
  await page.getByRole("button", { name: wording.retry }).click();
  await expect(page.locator(".verdict .type")).toHaveText("Int → Int");
});

test("a policy that forbids the engine leaves a message", async ({ hosting, page }) => {
  await hosting.open(hosting.script + WALK + EXERCISE, {
    "Content-Security-Policy": `default-src ${new URL(hosting.site).origin}`,
  });
  await expect(page.getByRole("alert")).toContainText([wording.unavailable, wording.unavailable]);
});

test("styles leak neither in nor out", async ({ hosting, page }) => {
  const own = `<p class="title problem">Text</p><div class="cm-editor walk"><button>Press</button></div>`;
  const looks = (selector: string) =>
    page
      .locator(selector)
      .evaluateAll((all) =>
        all.map((element) =>
          [...element.computedStyleMap()].flatMap(([name, value]) =>
            name.startsWith("--") ? [] : `${name}: ${[...value].join()}`,
          ),
        ),
      );
  const inside = async (markup: string) => {
    await hosting.open(markup + own + hosting.script + WALK + EXERCISE);
    await expect(page.getByLabel("Its type")).toBeVisible();
    await expect(page.locator(".lit").first()).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    return looks(
      "type-walk :is(.cm-line, .sentence, .type, [role=tab], .counter), type-exercise :is(p, input)",
    );
  };
  await hosting.open(own);
  const outside = await looks("body > p, body > div, body > div > button");
  const calm = await inside("");
  expect(await looks("body > p, body > div, body > div > button")).toEqual(outside);
  const loud = `color: red; font: italic 900 40px/3 cursive; text-align: right; text-transform: uppercase; letter-spacing: 3px;
    direction: rtl; white-space: pre; text-shadow: 1px 1px blue; cursor: wait; --ink: red; --accent: red; --paper: red; --serif: cursive`;
  expect(
    await inside(`<style>* { ${loud} } p, button, span, pre { display: none !important }</style>`),
  ).toEqual(calm);
});

test("in a reveal.js deck it takes the keys only while it has the focus", async ({ hosting, page }) => {
  const reveal = "/node_modules/reveal.js/dist";
  await hosting.open(`<link rel="stylesheet" href="${reveal}/reveal.css"><link rel="stylesheet" href="${reveal}/theme/serif.css">
    ${hosting.script}
    <div class="reveal"><div class="slides">
      <section>One</section><section data-prevent-swipe>${WALK}</section><section>${EXERCISE}</section>
    </div></div>
    <script src="${reveal}/reveal.js"></script><script>Reveal.initialize({ transition: "none" })</script>`);
  const deck = () => page.evaluate("[Reveal.getIndices().h, Reveal.isOverview(), Reveal.isPaused()]");
  await expect(page.locator(".reveal.ready")).toBeVisible();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".counter")).toHaveText(/^\s*2 \//);
  await page.locator(".narration").click();
  await page.keyboard.press("ArrowRight");
  await expect(page.locator(".counter")).toHaveText(/^\s*3 \//);
  // Each of these letters means something to the deck.
  await page.getByRole("textbox").press("ControlOrMeta+a");
  await page.keyboard.type("fun b o -> not b");
  await expect(page.locator(".verdict .type")).toHaveText("bool -> 'a -> bool");
  await page.keyboard.press("Escape");
  await page.keyboard.press("Escape");
  expect(await deck()).toEqual([1, false, false]);
  await page.keyboard.press("ArrowRight");
  expect(await deck()).toEqual([2, false, false]);
  await page.getByLabel("Its type").pressSequentially("bool");
  await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Enter");
  await expect(page.locator(".solved")).toBeVisible();
  expect(await deck()).toEqual([2, false, false]);
});

test("a page from file:// has it from the standalone script, even if it names that twice", async ({
  hosting,
  page,
}, info) => {
  const script = pathToFileURL(join(DIST, "typewalk-standalone.js")).href;
  writeFileSync(
    info.outputPath("slides.html"),
    `<!doctype html>${`<script src="${script}"></script>`.repeat(2)}${WALK}`,
  );
  await page.goto(pathToFileURL(info.outputPath("slides.html")).href);
  await expectWorking(page);
  expect(hosting.served).toEqual([]);
});

test("the single file is the playground, from file://, and fetches nothing", async ({
  hosting,
  page,
}, info) => {
  writeFileSync(info.outputPath("alone.html"), readFileSync(join(DIST, "typewalk.html")));
  const address = pathToFileURL(info.outputPath("alone.html")).href;
  const fetched: string[] = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(`${address}#code=fun(x)%20succ(x)%20end&step=2`);
  await expectWorking(page);
  await expect(page).toHaveURL(/code=6/);
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByLabel("Where Typewalk is published").fill(hosting.site);
  await expect(page.getByLabel("Link", { exact: true })).toHaveValue(new RegExp(`^${hosting.site}#v=1`));
  expect(fetched.map((each) => each.split("#")[0])).toEqual([address]);
});
