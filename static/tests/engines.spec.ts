// The first engine, and the full one that takes its place on demand.

import { readdirSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import type { TypeWalk } from "../element/type-walk";
import { examples, wording } from "../generated/catalog";
import { test } from "./site";

const engines = readdirSync(new URL("../../dist", import.meta.url)).filter((file) => file.endsWith(".wasm"));
test.skip(engines.length < 2, "only a release has two engines");

const HASKELL = "twice f x = f (f x)";

function fetchedEngines(page: Page): Set<string> {
  const fetched = new Set<string>();
  page.on("request", (request) => {
    if (request.url().endsWith(".wasm")) fetched.add(request.url());
  });
  return fetched;
}

test("the first engine answers every example but those in Standard ML and Haskell", async ({
  playground,
  page,
}) => {
  const fetched = fetchedEngines(page);
  await playground.open({ code: "0" });
  for (const { source, settings } of examples.flatMap((group) => group.examples)) {
    if (settings.some(([, value]) => /^(sml|haskell)/.test(value))) continue;
    await page.evaluate(
      ([source, settings]) =>
        new Promise((resolve) => {
          const walk: TypeWalk = document.createElement("type-walk");
          for (const [name, value] of settings) walk.setAttribute(name, value);
          walk.textContent = source;
          walk.addEventListener("typewalk-change", () => resolve(walk.remove()));
          document.body.append(walk);
        }),
      [source, settings] as const,
    );
    expect(fetched.size, source).toBe(1);
  }
});

test("a program in Haskell brings the full engine, which also takes the others", async ({
  playground,
  page,
}) => {
  const fetched = fetchedEngines(page);
  await playground.open({ code: "fun x -> x" });
  await playground.element.evaluate((walk: TypeWalk, source) => (walk.source = source), HASKELL);
  await expect.poll(async () => (await playground.get("result"))?.syntax).toBe("haskell");
  await playground.element.evaluate((walk: TypeWalk) => (walk.source = "let one = 1;; one"));
  await expect.poll(async () => (await playground.get("result"))?.type).toBe("int");
  expect(fetched.size).toBe(2);
  await playground.worker();
});

test("if the full engine does not arrive, the first goes on", async ({ playground, page, context }) => {
  const fetched = fetchedEngines(page);
  await playground.open({ code: "fun x -> x" });
  const [first] = fetched;
  await context.route(
    (address) => address.href.endsWith(".wasm") && address.href !== first,
    (route) => route.fulfill({ status: 404 }),
  );
  await playground.element.evaluate((walk: TypeWalk, source) => (walk.source = source), HASKELL);
  await expect(page.getByRole("alert")).toContainText(wording.unavailable);
  await playground.element.evaluate((walk: TypeWalk) => (walk.source = "true"));
  await expect.poll(async () => (await playground.get("result"))?.type).toBe("bool");
});
