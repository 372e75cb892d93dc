// Clocks inside the page and its worker, so that the driver's own delays are not counted.

import { setTimeout } from "node:timers/promises";
import type { Page, Worker } from "@playwright/test";

/** About the time between a quick typist's keys. */
const QUIET_MILLISECONDS = 80;

/** Gives a function that collects how long the engine took over each request since the last collection. */
export async function timeEngine(worker: Worker): Promise<() => Promise<number[]>> {
  const times = await worker.evaluateHandle(() => {
    const [serve, taken] = [self.onmessage, [] as number[]];
    self.onmessage = (event: MessageEvent<{ query: { layout?: unknown } }>) => {
      const start = performance.now();
      serve?.call(self, event);
      // Breaking long types is a request of its own, which follows an answer only now and then.
      if (!event.data.query.layout) taken.push(performance.now() - start);
    };
    return taken;
  });
  return () => times.evaluate((all) => all.splice(0));
}

export interface Latency {
  /** From the cause to the end of the frame that shows its effect. */
  painted: number;
  /** The same, less the wait for the display to ask for that frame. */
  busy: number;
}

/** Gives a function that times an act, from its first event to the painting of the element's answer. */
export async function timePage(page: Page): Promise<(act: () => Promise<unknown>) => Promise<Latency>> {
  const clock = await page.evaluateHandle(() => {
    const state: { start?: number; latency?: Promise<Latency>; arm(): void } = {
      arm() {
        state.start = undefined;
        state.latency = new Promise((resolve) =>
          document.addEventListener("typewalk-change", () => whenPainted(resolve), { once: true }),
        );
      },
    };
    function whenPainted(resolve: (latency: Latency) => void): void {
      const [start = NaN, changed] = [state.start, performance.now()];
      requestAnimationFrame(() => {
        const waited = performance.now() - changed;
        // A message that is posted from a frame arrives once the frame is painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => {
          const painted = performance.now() - start;
          resolve({ painted, busy: painted - waited });
        };
        port2.postMessage(null);
      });
    }
    for (const type of ["keydown", "paste", "begin"])
      addEventListener(type, ({ timeStamp }) => (state.start ??= timeStamp), { capture: true });
    return state;
  });
  return async (act) => {
    await clock.evaluate((state) => state.arm());
    await act();
    // The driver would otherwise take the page's thread, and a core, in the midst of what is timed.
    await setTimeout(QUIET_MILLISECONDS);
    const latency = await clock.evaluate((state) => state.latency);
    if (!latency || Number.isNaN(latency.painted)) throw new Error("the act began with no event");
    return latency;
  };
}

/** Sets properties of the page's element, as an act that `timePage` can time. */
export function assign(page: Page, properties: { source?: string; step?: number }): Promise<void> {
  return page.locator("type-walk").evaluate((walk, values) => {
    dispatchEvent(new Event("begin"));
    Object.assign(walk, values);
  }, properties);
}
