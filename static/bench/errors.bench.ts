// How long the engine takes to trace and explain a 50-line program with one mistake in it.

import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "../tests/site";
import { assign, timeEngine, timePage } from "./clocks";
import { median, report } from "./report";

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
  const [engineTimes, timed] = [await timeEngine(await playground.worker()), await timePage(page)];
  for (const [index, [right, wrong]] of MISTAKES.entries()) {
    for (let run = 0; run < RUNS; run++)
      await timed(() => assign(page, { source: PROGRAM.replace(right, wrong) + " ".repeat(run) }));
    expect((await playground.get("result"))?.ok).toBe(false);
    const taken = (await engineTimes()).slice(-RUNS);
    if (index === 0) report("the first error after loading", taken[0] ?? NaN, "ms");
    report(`error in 50 lines, median: ${wrong || `no${right}`}`, median(taken), "ms", { under: 50 });
  }
});
