// Checks the built styles and scripts against MDN's compatibility data, for the browsers in ./oldest.ts.

import { readdirSync, readFileSync } from "node:fs";
import { DISPENSABLE } from "./dispensable";
import { lackedByScript, lackedByStyles } from "./features";

/** It is made of the other scripts, and the engine. */
const REPEATED = "typewalk-standalone.js";

const files = [process.argv[2] ?? "dist", "static/generated", "static/generated/engines"].flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name === REPEATED ? [] : `${folder}/${name}`)),
);
const built = files.filter((file) => /\.(css|js|txt)$/.test(file) && !file.endsWith("-bindings.js"));
const faults = built.flatMap((file) => {
  const lacked = (file.endsWith(".css") ? lackedByStyles : lackedByScript)(readFileSync(file, "utf8"));
  return lacked
    .filter(({ feature }) => !DISPENSABLE.some((pattern) => pattern.test(feature)))
    .map(({ feature, browsers }) => `${file}: ${feature} is not in ${browsers.join(", ")}`);
});

for (const fault of faults) console.error(fault);
if (faults.length > 0) {
  console.error(
    "Do without each; or, if the page works where it is missing, say why in static/browsers/dispensable.ts.",
  );
  process.exitCode = 1;
} else console.log(`${built.length} files use nothing that the oldest browsers lack.`);
