import { expect } from "@playwright/test";
import { test } from "./site";

test("a half-typed program keeps the last good trace, dimmed", async ({ playground, page }) => {
  await playground.open({ code: "fun(x) succ(x) end", step: 2 });
  const work = await playground.part(".work").innerText();
  await playground.editor.press("ControlOrMeta+End");
  await page.keyboard.type("(");
  await expect(playground.part(".stale .views")).toHaveCSS("opacity", "0.45");
  await expect(playground.part(".blame")).toBeVisible();
  expect((await playground.get("result"))?.error?.kind).toBe("syntax");
  expect(await playground.part(".work").innerText()).toBe(work);
  await page.keyboard.press("Backspace");
  await expect(playground.part(".views")).toHaveCSS("opacity", "1");
});

test("a problem is underlined in the right place, and leads to its step", async ({ playground, page }) => {
  await playground.open({ code: '("😀é", 1 + true)' });
  const [blame] = (await playground.get("result"))?.error?.blame ?? [];
  const blamed = (await playground.get("source")).slice(blame?.start, blame?.end);
  expect(["true", "1 + true", "+"]).toContain(blamed);
  expect((await playground.part(".blame").allTextContents()).join("")).toBe(blamed);
  await expect(playground.part(".checked")).toBeHidden();
  await page.getByRole("button", { name: "Go to the step that fails" }).click();
  await expect(playground.part(".phase")).toHaveText("fail");
});

test("markup in a program or a link stays text", async ({ playground, page }) => {
  await playground.open({ code: '"<img src=x>"', algorithm: "j", step: 1 });
  await expect(playground.part(".narration")).toContainText("<img src=x>");
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  await page.goto(`${playground.origin}/#code=1&algorithm=<img src=x>`);
  await expect(playground.part(".problem")).toContainText("<img src=x>");
  await expect(page.locator("img[src=x]")).toHaveCount(0);
  await page.getByLabel("Algorithm").selectOption("constraints");
  await expect(playground.part(".type")).toHaveText("Int");
});

test("a stale answer is never painted", async ({ playground, page }) => {
  await playground.open({ code: "0" });
  const worker = await playground.worker();
  // The worker holds back the next request until it is told to go on.
  await worker.evaluate(() => {
    const serve = self.onmessage;
    self.onmessage = (event) => {
      self.onmessage = serve;
      self.addEventListener("go-on", () => void serve?.call(self, event));
      Reflect.set(self, "holding", true);
    };
  });
  const seen = await page.evaluateHandle(() => {
    const types: unknown[] = [];
    const walk = document.querySelector("type-walk");
    walk?.addEventListener("typewalk-change", () => types.push(walk.result?.type));
    if (walk) walk.source = "true";
    return types;
  });
  await expect.poll(() => worker.evaluate(() => "holding" in self)).toBe(true);
  await playground.editor.fill("pair(0,0)");
  await worker.evaluate(() => self.dispatchEvent(new Event("go-on")));
  await expect(playground.part(".type")).toHaveText("Int × Int");
  expect(await seen.jsonValue()).toEqual(["int * int"]);
});

test("the editor takes keys while the engine is stuck, and a silent engine is replaced", async ({
  playground,
  page,
}) => {
  await page.clock.install();
  await playground.open({ code: "0" });
  const worker = await playground.worker();
  await worker.evaluate(() => {
    self.onmessage = () => {
      for (;;);
    };
  });
  await playground.type("pair(0,true)");
  await expect(playground.editor).toHaveText("pair(0,true)");
  await expect(playground.part(".type")).toHaveText("Int");
  await page.clock.fastForward(31_000);
  await expect(playground.part(".type")).toHaveText("Int × Bool");
  expect(page.workers().filter((each) => each !== worker)).toHaveLength(1);
});

test("a dead worker is replaced, and the program is kept", async ({ playground, page }) => {
  await playground.open({ code: "fun(x) succ(x) end" });
  const worker = await playground.worker();
  await worker.evaluate(() => {
    self.onmessage = () => {
      throw new WebAssembly.RuntimeError("unreachable");
    };
  });
  await page.keyboard.press("ArrowRight");
  await expect(page.getByRole("alert")).toContainText("The engine stopped");
  await expect(playground.editor).toHaveText("fun(x) succ(x) end");
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(playground.part(".type")).toHaveText("Int → Int");
});

test("an engine that does not load is reported, and can be tried again", async ({
  playground,
  page,
  context,
}) => {
  await context.route("**/*.wasm", (route) => route.fulfill({ status: 404 }));
  await page.goto(`${playground.origin}/#code=true`);
  await expect(page.getByRole("alert")).toContainText("Typewalk could not load");
  await context.unrouteAll();
  await page.getByRole("button", { name: "Try again" }).click();
  await expect(playground.part(".type")).toHaveText("Bool");
});
