import { gzipSync } from "node:zlib";
import type { Playground } from "../tests/site";

/** The gzipped size of each file that the playground fetches, until it is painted and the network is idle. */
export async function firstLoad(playground: Playground): Promise<Map<string, number>> {
  const addresses = new Set([`${playground.origin}/icon.svg`]);
  playground.page.context().on("request", (request) => addresses.add(request.url()));
  await playground.open();
  await playground.page.waitForLoadState("networkidle");
  const sizes = new Map<string, number>();
  for (const address of [...addresses].filter((each) => each.startsWith("http")))
    sizes.set(new URL(address).pathname, gzipSync(await (await fetch(address)).arrayBuffer()).length);
  return sizes;
}
