// How long the engine takes to trace and explain a 50-line program with one mistake in it.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../tests/site";

const PROGRAM = readFileSync(new URL("fifty-lines.ml", import.meta.url), "utf8");
const RUNS = 15;

/** Each is the text to replace, and what to put there. The last definition uses all the others. */
const MISTAKES: [string, string][] = [
  ["total +. area", "total + area"],
  ["(line :: lines,", "(lines :: line,"],
  ["([], 0.0)", "(0.0, [])"],
  ["take count (sort", "take (sort"],
  [' else "empty"', ""],
  ["(footer :: lines)", "(footer @ lines)"],
  ["| other -> [other]", "| other -> [[other]]"],
  ["List.rev (footer", "List.reverse (footer"],
];

test("explaining an error in 50 lines", async ({ playground, page }) => {
  await playground.open({ code: "0" });
  const [worker] = page.workers();
  if (!worker) throw new Error("the page has no worker");
  const times = await worker.evaluateHandle(() => {
    const [serve, taken] = [self.onmessage, [] as number[]];
    self.onmessage = (event) => {
      const start = performance.now();
      serve?.call(self, event);
      taken.push(performance.now() - start);
    };
    return taken;
  });
  for (const [right, wrong] of MISTAKES) {
    for (let run = 0; run < RUNS; run++) {
      await playground.element.evaluate(
        (walk, source) =>
          new Promise((resolve) => {
            walk.addEventListener("typewalk-change", resolve, { once: true });
            Reflect.set(walk, "source", source);
          }),
        PROGRAM.replace(right, wrong) + " ".repeat(run),
      );
    }
    expect((await playground.get("result"))?.ok).toBe(false);
    const taken = await times.evaluate((all) => all.splice(0));
    expect(taken).toHaveLength(RUNS);
    const [first = 0, median = 0] = [taken[0], taken.toSorted((a, b) => a - b)[RUNS >> 1]];
    console.log(`${wrong.padEnd(24)} first ${first.toFixed(1)} ms, median ${median.toFixed(1)} ms`);
  }
});
