// Serves the built dist/ on a loopback port, and drives its playground as a reader would.

import { fileURLToPath } from "node:url";
import { test as base, expect, type Locator, type Page, type Worker } from "@playwright/test";
import { context } from "esbuild";
import type { TypeWalk } from "../element/type-walk";

export const TWO_USES = "let f = fun(x) cons(x,nil) end in pair(f(0),f(true)) end";
export const ALGORITHMS = ["constraints", "wand", "w", "j", "by-hand", "m"];

/** Sets an option that is under Options, and closes the menu. */
export async function chooseOption(page: Page, label: string, value: string): Promise<void> {
  await page.getByRole("button", { name: "Options" }).click();
  await page.getByLabel(label).selectOption(value);
  await page.keyboard.press("Escape");
}

/** Follows a link that is under the header's More. */
export async function followMore(page: Page, name: string): Promise<void> {
  await page.locator(".pages summary").click();
  await page.getByRole("link", { name, exact: true }).click();
}

export class Playground {
  readonly element: Locator;
  readonly editor: Locator;

  constructor(
    readonly page: Page,
    readonly origin: string,
  ) {
    this.element = page.locator("type-walk");
    this.editor = page.getByRole("textbox", { name: "Program" });
  }

  /** Opens the page afresh at an address, and waits for an answer. */
  async open(fields: Record<string, string | number> = {}): Promise<void> {
    const pairs = Object.entries(fields).map(([name, value]) => `${name}=${encodeURIComponent(value)}`);
    await this.page.goto("about:blank");
    await this.page.goto(`${this.origin}/#${pairs.join("&")}`);
    await expect(this.part(".status")).not.toBeEmpty();
  }

  part(selector: string): Locator {
    return this.element.locator(selector);
  }

  get<Name extends "source" | "step" | "steps" | "result">(name: Name): Promise<TypeWalk[Name]> {
    return this.element.evaluate((walk: TypeWalk, key) => walk[key], name) as Promise<TypeWalk[Name]>;
  }

  /** The worker that the engine runs in. */
  async worker(): Promise<Worker> {
    await expect.poll(() => this.page.workers()).toHaveLength(1);
    return this.page.workers()[0] as Worker;
  }

  /** Types over the whole program. */
  async type(source: string): Promise<void> {
    await this.editor.press("ControlOrMeta+a");
    await this.page.keyboard.type(source);
  }

  async expectStep(step: number): Promise<void> {
    await expect(this.part(".counter")).toHaveText(new RegExp(`^\\s*${step} /`));
  }

  async go(step: number): Promise<void> {
    await this.element.evaluate((walk: TypeWalk, to) => (walk.step = to), step);
    await this.expectStep(step);
  }
}

export const test = base.extend<{ playground: Playground }, { origin: string }>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, use) => {
      const server = await context({ logLevel: "silent" });
      const servedir = fileURLToPath(new URL("../../dist", import.meta.url));
      const { port } = await server.serve({ servedir, host: "127.0.0.1", port: 0 });
      await use(`http://127.0.0.1:${port}`);
      await server.dispose();
    },
    { scope: "worker" },
  ],
  playground: async ({ page, origin }, use) => {
    const uncaught: Error[] = [];
    page.on("pageerror", (error) => uncaught.push(error));
    await use(new Playground(page, origin));
    expect(uncaught).toEqual([]);
  },
});
