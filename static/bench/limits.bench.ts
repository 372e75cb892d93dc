// How soon a program past a limit is refused, and how much memory the page takes meanwhile.

import { existsSync, readFileSync } from "node:fs";
import { type Browser, expect } from "@playwright/test";
import { HUGE_TEXTS, PAST } from "../tests/limits/programs";
import { pasteInto } from "../tests/limits/stepper";
import { type Playground, test } from "../tests/site";
import { assign, timePage } from "./clocks";
import { report } from "./report";

/** The most megabytes that each page's process has held, its workers included. Only Linux tells. */
async function peaks(browser: Browser): Promise<Map<number, number>> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send("SystemInfo.getProcessInfo");
  const pages = processInfo.filter(({ type, id }) => type === "renderer" && existsSync(`/proc/${id}/status`));
  const kibibytes = (id: number) =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))?.[1]);
  return new Map(pages.map(({ id }) => [id, (kibibytes(id) * 1024) / 1e6]));
}

async function refusal(name: string, playground: Playground, browser: Browser, act: () => Promise<void>) {
  const [timed, before] = [await timePage(playground.page), await peaks(browser)];
  const { painted } = await timed(act);
  expect((await playground.get("result"))?.error?.kind).toBe("limit");
  report(`${name}, until refused`, painted, "ms", { under: 2000 });
  const growths = [...(await peaks(browser))].map(([id, peak]) => peak - (before.get(id) ?? peak));
  if (growths.length > 0)
    report(`${name}, memory over the idle page's`, Math.max(...growths), "MB", { under: 500 });
}

for (const [name, program] of Object.entries(PAST))
  test(name, async ({ playground, page, browser }) => {
    const { source, settings } = program();
    await playground.open({ code: "0", ...settings });
    await refusal(name, playground, browser, () => assign(page, { source }));
  });

for (const [name, text] of Object.entries(HUGE_TEXTS))
  test(name, async ({ playground, browser }) => {
    await playground.open({ code: "0" });
    await refusal(`a paste of ${name}`, playground, browser, () =>
      playground.element.evaluate(pasteInto, text),
    );
  });
