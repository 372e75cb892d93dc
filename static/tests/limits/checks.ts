// At each limit all is well within a worker's stack, and past it comes an error. Needs a release build.

import { expect } from "@playwright/test";
import { DEEP, type Family, HUGE_TEXTS, limit, LONG, PAST } from "./programs";
import type { Stepper } from "./stepper";

/** How much of a limit a family's fixed parts may take. */
const OVERHEAD = 5;

export const limitChecks = new Map<string, (stepper: Stepper) => Promise<void>>();

async function deepest(family: Family, stepper: Stepper) {
  let size = family.bound + 1;
  let outcome = await stepper.open(family.member(size));
  expect(outcome).toBe("limit");
  while (outcome === "limit" && size > family.bound - OVERHEAD)
    outcome = await stepper.open(family.member(--size));
  expect(outcome).toBe("ok");
  return family.member(size);
}

for (const family of DEEP)
  limitChecks.set(`the deepest ${family.name}`, async (stepper) => {
    const { source, settings } = await deepest(family, stepper);
    await stepper.expectEveryView("ok");
    for (const algorithm of settings?.system ? [] : ["wand", "w", "j", "by-hand", "m"]) {
      expect(await stepper.open({ source, settings: { ...settings, algorithm } }), algorithm).toBe("ok");
      expect(await stepper.walkThrough(), algorithm).toEqual(["ok"]);
    }
    await stepper.click(".run-button");
    if (settings?.syntax === "haskell") await stepper.shows(".transcript").toContain("does not run Haskell");
    else await stepper.shows(".transcript .value").not.toBeNull();
  });

limitChecks.set("a mistake at the bottom of the tallest tree is explained", async (stepper) => {
  const height = limit("TREE_DEPTH") - OVERHEAD;
  for (const source of [`true${" + 1".repeat(height)}`, `${"if false then 0 else ".repeat(height)}"a"`]) {
    expect(await stepper.open({ source })).toBe("mismatch");
    await stepper.expectEveryView("mismatch");
  }
});

for (const [name, program] of Object.entries(LONG))
  limitChecks.set(`${name} is accepted, and shown in every view`, async (stepper) => {
    expect(await stepper.open(program())).toBe("ok");
    await stepper.expectEveryView("ok");
  });

for (const [name, program] of Object.entries(PAST))
  limitChecks.set(`${name} is past a limit`, async (stepper) => {
    expect(await stepper.open(program())).toBe("limit");
    await stepper.shows(".problem").toContain("limit of");
    await stepper.expectEveryView("limit");
    expect(await stepper.open({ source: "1 + 1" })).toBe("ok");
  });

for (const [name, text] of Object.entries(HUGE_TEXTS))
  limitChecks.set(`a paste of ${name} is past a limit, and can be undone`, async (stepper) => {
    expect(await stepper.paste(text)).toBe("limit");
    await stepper.shows(".problem").toContain("longer than the limit");
    expect(await stepper.undo()).toBe("ok");
    await stepper.shows(".cm-content").toBe("0");
  });
