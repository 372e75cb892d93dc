// The system's WebKit, through the few commands of WebDriver that the smoke test needs. Playwright drives
// only its own build of WebKit.

import { spawn } from "node:child_process";
import { once } from "node:events";
import { type AddressInfo, createServer } from "node:net";
import { expect } from "@playwright/test";
import { test as base } from "../site";

async function send(address: string, body?: object, method = body ? "POST" : "GET"): Promise<unknown> {
  const response = await fetch(address, { method, body: JSON.stringify(body) });
  const { value } = (await response.json()) as { value: unknown };
  if (!response.ok) throw new Error(`${address}: ${JSON.stringify(value)}`);
  return value;
}

/** `a >>> b` is `b` in the shadow root of `a`. */
const FIND = `const found = arguments[0].split(">>>").reduce((at, part) => (at?.shadowRoot ?? at)?.querySelector(part), document);`;

export class Tab {
  constructor(readonly session: string) {}

  async goto(url: string): Promise<void> {
    await send(`${this.session}/url`, { url });
  }

  async reload(): Promise<void> {
    await send(`${this.session}/refresh`, {});
  }

  /** The value of an expression about the element `found`, until it is as expected. */
  expect(selector: string, expression = "found.textContent.trim()") {
    return expect.poll(() => this.#run(selector, `found ? ${expression} : ""`));
  }

  async click(selector: string): Promise<void> {
    await this.expect(selector, "found.offsetWidth > 0").toBe(true);
    const box = "(found.scrollIntoView({ block: 'nearest' }), found.getBoundingClientRect().toJSON())";
    const { x, y, width, height } = (await this.#run(selector, box)) as DOMRect;
    await this.#act("pointer", [
      { type: "pointerMove", x: Math.round(x + width / 2), y: Math.round(y + Math.min(height / 2, 20)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ]);
  }

  /** Presses each key in turn, with `held` down. */
  async type(keys: string, held = ""): Promise<void> {
    const each = (text: string, ...types: string[]) =>
      text.split("").flatMap((value) => types.map((type) => ({ type, value })));
    await this.#act("key", [
      ...each(held, "keyDown"),
      ...each(keys, "keyDown", "keyUp"),
      ...each(held, "keyUp"),
    ]);
  }

  #act(type: string, actions: object[]): Promise<unknown> {
    return send(`${this.session}/actions`, { actions: [{ type, id: type, actions }] });
  }

  #run(selector: string, expression: string): Promise<unknown> {
    return send(`${this.session}/execute/sync`, {
      script: `${FIND} return ${expression};`,
      args: [selector],
    });
  }
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address() as AddressInfo;
  await once(server.close(), "close");
  return port;
}

export const test = base.extend<{ tab: Tab }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  tab: async ({}, use) => {
    const port = await freePort();
    const root = `http://127.0.0.1:${port}`;
    const env = { ...process.env, WEBKIT_DISABLE_COMPOSITING_MODE: "1" };
    const driver = spawn("WebKitWebDriver", [`--port=${port}`], { env, stdio: "ignore" });
    try {
      await expect(() => send(`${root}/status`)).toPass({ timeout: 30_000 });
      const { sessionId } = (await send(`${root}/session`, { capabilities: {} })) as { sessionId: string };
      const session = `${root}/session/${sessionId}`;
      await use(new Tab(session));
      await send(session, undefined, "DELETE");
    } finally {
      driver.kill();
    }
  },
});
