// embed.html in a sandboxed iframe, which has no origin and no storage.

import { expect } from "@playwright/test";
import { wording } from "../generated/catalog";
import { test } from "./hosting";
import { platform, sandboxed } from "./platform";

for (const cors of [true, false])
  test(`it steps, and the frame follows its height, ${cors ? "with" : "without"} CORS`, async ({
    hosting,
    page,
  }) => {
    if (!cors) hosting.headers = {};
    await hosting.open(platform(sandboxed(`${hosting.site}embed.html#code=succ(0)&step=2&algorithm=w`)));
    const frame = page.frameLocator("iframe");
    await expect(frame.locator(".verdict .type")).toHaveText("Int");
    await expect(frame.locator("html").evaluate(() => localStorage.length)).rejects.toThrow(/sandbox/);
    const fitted = async () => {
      const wanted = () =>
        frame.locator("type-walk").evaluate((walk) => Math.ceil(walk.getBoundingClientRect().height));
      await expect
        .poll(async () => Number(await page.locator("iframe").getAttribute("height")) - (await wanted()))
        .toBe(0);
      return wanted();
    };
    const low = await fitted();
    await frame.getByRole("button", { name: wording.forward }).click();
    await expect.poll(() => page.frames()[1]?.url()).toMatch(/step=3$/);
    await frame.getByRole("textbox").fill("succ(\n\n\n\n0)");
    expect(await fitted()).toBeGreaterThan(low);
    await frame.getByRole("textbox").fill("succ(0)");
    expect(await fitted()).toBe(low);
    expect(hosting.served.includes("typewalk-standalone.js")).toBe(!cors);
  });

for (const [missing, message] of [
  [/\.wasm$/, wording.unavailable],
  [/^typewalk/, wording.partMissing],
] as const)
  test(`without ${String(missing)} it shows a message and the program`, async ({ hosting, page }) => {
    hosting.missing = missing;
    await hosting.open(platform(sandboxed(`${hosting.site}embed.html#code=succ(0)`)));
    await expect(page.frameLocator("iframe").getByRole("alert")).toContainText(message);
    await expect(page.frameLocator("iframe").getByText("succ(0)").last()).toBeVisible();
  });

for (const file of ["embed.html", "index.html"])
  test(`markup in a link to ${file} stays text`, async ({ hosting, page }) => {
    const markup = `</script><img src="x" onerror="throw 1">`;
    const escaped = encodeURIComponent(markup);
    await page.goto(
      `${hosting.site}${file}#code=%22${escaped.replaceAll("%22", "")}%22&title=${escaped}&view=${escaped}&onclick=x`,
    );
    await expect(page.locator(".verdict .type")).toHaveText("string");
    await expect(page.locator(".title")).toHaveText(markup);
    await expect(page.getByRole("textbox")).toContainText("</script><img src=x");
    await expect(page.locator("img, [onclick]")).toHaveCount(0);
  });

test("in a sandbox, Export names LaTeX, and closes", async ({ hosting, page }) => {
  await hosting.open(platform(sandboxed(`${hosting.site}embed.html#code=succ(0)&view=derivation&step=9`)));
  const frame = page.frameLocator("iframe");
  await frame.getByRole("button", { name: wording.export, exact: true }).click();
  await expect(frame.getByRole("radio", { name: "LaTeX" })).toHaveCount(3);
  await frame.getByRole("dialog").getByRole("button", { name: wording.close }).click();
  await expect(frame.getByRole("dialog")).toBeHidden();
});
