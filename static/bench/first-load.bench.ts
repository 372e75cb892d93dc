// How much a first visit to the playground downloads.

import { test } from "../tests/site";
import { firstLoad } from "./first-load";
import { report } from "./report";

test("the first load", async ({ playground }) => {
  const sizes = await firstLoad(playground);
  const kilobytes = (ending: RegExp) =>
    [...sizes].reduce((sum, [file, bytes]) => sum + (ending.test(file) ? bytes / 1000 : 0), 0);
  report("first load, gzipped", kilobytes(/$/), "kB");
  report("  the engine", kilobytes(/\.wasm$/), "kB", { under: 1000 });
  report("  scripts", kilobytes(/\.js$/), "kB");
  report("  fonts", kilobytes(/\.woff2$/), "kB");
});
