// The files of the site that is being built, by their paths within it.

import { readdirSync, readFileSync } from "node:fs";
import { relative, sep } from "node:path";
import type { Metafile } from "esbuild";

export const site = process.argv[2] ?? "dist";

const { outputs } = JSON.parse(readFileSync("static/generated/bundle.json", "utf8")) as Metafile;
const within = (path: string) => relative(site, path).replaceAll(sep, "/");
const imports = new Map(Object.entries(outputs).map(([path, output]) => [within(path), output.imports]));

/** A script and all that it imports, directly or not. */
export function reachable(entry: string): string[] {
  const found = new Set([entry]);
  for (const file of found)
    for (const { path, external } of imports.get(file) ?? []) if (!external) found.add(within(path));
  return [...found];
}

export function engineFiles(): string[] {
  const files = readdirSync(site).filter((name) => /^typewalk-\d+\.wasm$/.test(name));
  if (files.length === 0) throw new Error(`${site} has no engine: run scripts/build`);
  return files;
}

export function fontFiles(): string[] {
  return readdirSync(`${site}/fonts`).map((name) => `fonts/${name}`);
}
