// How much a first visit to the playground downloads.

import { gzipSync } from "node:zlib";
import { test } from "../tests/site";

test("the first load", async ({ playground, context }) => {
  const addresses = new Set<string>();
  context.on("request", (request) => addresses.add(request.url()));
  await playground.open();
  let total = 0;
  const print = (name: string, bytes: number) =>
    console.log(`${name.padEnd(28)} ${(bytes / 1000).toFixed(0).padStart(5)} kB gzipped`);
  for (const address of [...addresses].filter((each) => !each.startsWith("blob:"))) {
    const bytes = gzipSync(await (await fetch(address)).arrayBuffer()).length;
    print(new URL(address).pathname, bytes);
    total += bytes;
  }
  print("first load", total);
});
