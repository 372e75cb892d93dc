// <type-walk> on someone else's page.

import { expect } from "@playwright/test";
import type { TypeWalk } from "../element/type-walk";
import { type Playground, test } from "./site";

async function host({ page, origin }: Playground, markup: string): Promise<void> {
  const body = `<!doctype html><meta charset="utf-8"><script type="module" src="../typewalk.js"></script>${markup}`;
  await page.route("**/course/page.html", (route) => route.fulfill({ contentType: "text/html", body }));
  await page.goto(`${origin}/course/page.html`);
}

test("its text is its program, and attributes set the options and the step", async ({ playground }) => {
  await host(
    playground,
    `<type-walk step="4" algorithm="w">\n    fun(x)\n      succ(x)\n    end\n  </type-walk>`,
  );
  await playground.expectStep(4);
  expect(await playground.get("source")).toBe("fun(x)\n  succ(x)\nend");
  expect(await playground.get("result")).toMatchObject({ ok: true, syntax: "notes", type: "int -> int" });

  await playground.element.evaluate((walk) => walk.setAttribute("syntax", "ocaml"));
  await expect.poll(async () => (await playground.get("result"))?.error?.kind).toBe("syntax");
});

test("it announces a result or a step once it is painted, and clamps the step", async ({ playground }) => {
  await host(playground, "<type-walk>0</type-walk>");
  await expect(playground.part(".type")).toHaveText("Int");
  const announced = (change: Partial<Pick<TypeWalk, "source" | "step">>) =>
    playground.element.evaluate(async (walk: TypeWalk, properties) => {
      Object.assign(walk, properties);
      await new Promise((resolve) => walk.addEventListener("typewalk-change", resolve, { once: true }));
      const text = (selector: string) => walk.shadowRoot?.querySelector(selector)?.textContent.trim();
      return { step: walk.step, counter: text(".counter"), type: text(".type") };
    }, change);

  const opened = await announced({ source: "fun(x)\r\nsucc(x) end", step: 2 });
  const steps = await playground.get("steps");
  expect(opened).toEqual({ step: 2, counter: `2 / ${steps}`, type: "Int → Int" });
  expect(await announced({ step: 1e12 })).toMatchObject({ step: steps });
  expect(await announced({ step: -1 })).toMatchObject({ step: 0 });
});

test("properties that were set before the script loaded are honoured", async ({ playground }) => {
  const early = `Object.assign(document.querySelector("type-walk"), { source: "succ(0)", step: 2 })`;
  await host(playground, `<type-walk></type-walk><script>${early}</script>`);
  await playground.expectStep(2);
  await expect(playground.editor).toHaveText("succ(0)");
});

test("it keeps its program and step when it is moved", async ({ playground }) => {
  await host(playground, `<type-walk step="2">succ(0)</type-walk><p></p>`);
  await playground.expectStep(2);
  await playground.element.evaluate((walk) => document.querySelector("p")?.append(walk));
  await expect.poll(() => playground.get("steps")).toBeGreaterThan(2);
  expect(await playground.get("step")).toBe(2);
  await playground.type("true");
  await expect(playground.part(".type")).toHaveText("Bool");
});

test("when one kills the worker, the others go on from where they were", async ({ playground, page }) => {
  await host(playground, `<type-walk>succ(0)</type-walk><type-walk step="2">iszero(0)</type-walk>`);
  await expect(playground.part(".type")).toHaveText(["Int", "Bool"]);
  const worker = await playground.worker();
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await playground.part(".forward").first().click();
  await expect(page.getByRole("alert")).toContainText("The engine stopped");
  await playground.part(".forward").last().click();
  await expect(playground.part(".counter").last()).toHaveText(/^\s*3 \//);
});

test("several share one worker, and only the focused one takes keys", async ({ playground, page }) => {
  await host(playground, "<type-walk>succ(0)</type-walk><type-walk>iszero(0)</type-walk>");
  await expect(playground.part(".type")).toHaveText(["Int", "Bool"]);
  expect(page.workers()).toHaveLength(1);
  await page.keyboard.press("ArrowRight");
  await playground.part(".narration").last().click();
  await page.keyboard.press("ArrowRight");
  await expect(playground.part(".counter")).toHaveText([/^\s*0 \//, /^\s*1 \//]);
});
