// Large programs, each in a page that has just loaded. The engine traces, checks and gives its first frame.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { generate } from "../tests/limits/programs";
import { type Playground, test } from "../tests/site";
import { assign, timeEngine, timePage } from "./clocks";
import { median, percentile, report } from "./report";

const RUNS = 5;
const JUMPS = 60;
const JUMP_ROUNDS = 3;

async function answer(playground: Playground, source: string) {
  const { page } = playground;
  await playground.open({ code: "0" });
  const [engineTimes, timed] = [await timeEngine(await playground.worker()), await timePage(page)];
  const { painted } = await timed(() => assign(page, { source }));
  expect(
    await playground.element.evaluate((walk: HTMLElementTagNameMap["type-walk"]) => walk.result?.ok),
  ).toBe(true);
  return { engine: Math.max(...(await engineTimes())), painted, timed, engineTimes };
}

test("course 1250 against ocamlc", async ({ playground, page }, info) => {
  const [source, file] = [generate("course", 1250), info.outputPath("course.ml")];
  writeFileSync(file, source);
  const runs = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    execFileSync("ocamlc", ["-stop-after", "typing", "-c", file]);
    const peer = performance.now() - start;
    const { engine, painted, timed, engineTimes } = await answer(playground, source);
    await timed(() => assign(page, { source: `${source} ` }));
    runs.push({ peer, engine, painted, edited: Math.max(...(await engineTimes())) });
  }
  const [peer, engine] = [median(runs.map((run) => run.peer)), median(runs.map((run) => run.engine))];
  report("course 1250, ocamlc -stop-after typing -c", peer, "ms");
  report("course 1250, the engine", engine, "ms");
  const edited = median(runs.map((run) => run.edited));
  report("course 1250, the engine, after an edit", edited, "ms");
  report("course 1250, until painted", median(runs.map((run) => run.painted)), "ms");
  report("course 1250, ocamlc's time over the engine's", peer / engine, "×", { atLeast: 2 });
  report("course 1250, the same after an edit", peer / edited, "×", { atLeast: 2 });
});

for (const [shape, size] of [
  ["pairs", 1000],
  ["tower", 16],
] as const)
  test(`${shape} ${size}`, async ({ playground }) => {
    const times = [];
    for (let run = 0; run < RUNS; run++)
      times.push((await answer(playground, generate(shape, size))).painted);
    report(`${shape} ${size}, until painted`, median(times), "ms", { under: 1000 });
  });

test("jumps in course 125", async ({ playground, page }) => {
  const { timed } = await answer(playground, generate("course", 125));
  const steps = await playground.get("steps");
  // Multiples of the golden ratio fall evenly, and each far from the last.
  const targets = Array.from({ length: JUMPS }, (_, at) => Math.ceil(steps * (((at + 1) * 0.618034) % 1)));
  const times = [];
  for (let round = 0; round < JUMP_ROUNDS; round++)
    for (const step of targets) times.push((await timed(() => assign(page, { step }))).painted);
  report("course 125, jump to painted, median", median(times), "ms");
  report("course 125, jump to painted, 95th percentile", percentile(times, 95), "ms");
  report(`course 125, jump to painted, the slowest of ${times.length}`, Math.max(...times), "ms", {
    under: 50,
  });
});
