// Keys in the playground, on programs of a lesson's size: the examples, and fifty lines of OCaml.

import { readFileSync } from "node:fs";
import { examples } from "../generated/catalog";
import { type Playground, test } from "../tests/site";
import { assign, type Latency, timePage } from "./clocks";
import { median, percentile, report } from "./report";

const EVERY = 4;
const sets = {
  examples: {
    programs: examples.flatMap((group) => group.examples).filter((_, index) => index % EVERY === 0),
    keys: 12,
  },
  "50 lines": {
    programs: [{ source: readFileSync(new URL("fifty-lines.ml", import.meta.url), "utf8"), settings: [] }],
    keys: 100,
  },
};

function choose({ element }: Playground, settings: [string, string][]): Promise<void> {
  return element.evaluate((walk, options) => {
    for (const name of walk.getAttributeNames()) if (!name.startsWith("data-")) walk.removeAttribute(name);
    for (const [name, value] of options) walk.setAttribute(name, value);
    return new Promise((resolve) => {
      walk.addEventListener("typewalk-change", () => resolve(), { once: true });
      Reflect.set(walk, "source", "0");
    });
  }, settings);
}

for (const [name, { programs, keys }] of Object.entries(sets))
  test(`typing and stepping: ${name}`, async ({ playground, page }) => {
    await playground.open({ code: "0" });
    const timed = await timePage(page);
    const [typed, stepped]: [Latency[], Latency[]] = [[], []];
    for (const { source, settings } of programs) {
      await choose(playground, settings);
      // The end of the program is typed, so most keys give an error, as they do for a student.
      const characters = Array.from(source.trimEnd());
      await timed(() => assign(page, { source: characters.slice(0, -keys).join("") }));
      await playground.editor.press("ControlOrMeta+End");
      for (const character of characters.slice(-keys))
        if (/[ -~]/.test(character)) typed.push(await timed(() => page.keyboard.press(character)));
        else await timed(() => page.keyboard.press("Shift").then(() => page.keyboard.insertText(character)));
      await page.keyboard.press("Escape");
      const steps = await playground.get("steps");
      await timed(() => assign(page, { step: Math.max(steps - keys, 0) >> 1 }));
      for (let step = 0; step < Math.min(keys, steps); step++)
        stepped.push(await timed(() => page.keyboard.down("ArrowRight")));
    }
    const keystroke = percentile(
      typed.map(({ painted }) => painted),
      95,
    );
    report(`${name}: key to painted, 95th percentile of ${typed.length}`, keystroke, "ms", { under: 50 });
    const busy = stepped.map((latency) => latency.busy);
    report(`${name}: a step, median`, median(busy), "ms");
    report(`${name}: a step, 95th percentile of ${busy.length}`, percentile(busy, 95), "ms", { under: 25 });
  });
