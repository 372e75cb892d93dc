// Writes licences.txt: the notices of the npm packages and the crates whose code is in the site.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname } from "node:path";
import { site } from "./outputs";

interface Package {
  name: string;
  version: string;
  license: string;
  folder: string;
}

interface Locked {
  version: string;
  license: string;
  dependencies?: Record<string, string>;
}

/** The service worker is bundled apart from the pages, from a package of `devDependencies`. */
const OF_THE_SERVICE_WORKER = "workbox-precaching";

function npmPackages(): Package[] {
  const lock = JSON.parse(readFileSync("package-lock.json", "utf8")) as { packages: Record<string, Locked> };
  const names = new Set([...Object.keys(lock.packages[""]?.dependencies ?? {}), OF_THE_SERVICE_WORKER]);
  const packages = [];
  for (const name of names) {
    const folder = `node_modules/${name}`;
    const locked = lock.packages[folder];
    if (!locked) throw new Error(`package-lock.json lacks ${folder}`);
    for (const other of Object.keys(locked.dependencies ?? {}))
      if (!other.startsWith("@types/")) names.add(other);
    packages.push({ name, version: locked.version, license: locked.license, folder });
  }
  return packages;
}

function crates(): Package[] {
  const cargo = (words: string) =>
    execFileSync("cargo", [...words.split(" "), "--locked"], { encoding: "utf8", maxBuffer: Infinity });
  const tree = "tree --package typewalk-web --target wasm32-unknown-unknown --edges normal,no-proc-macro";
  const linked = new Set(cargo(`${tree} --prefix none`).match(/^\S+ v\S+/gm));
  const { packages } = JSON.parse(cargo("metadata --format-version 1")) as {
    packages: (Package & { source: string | null; manifest_path: string })[];
  };
  return packages
    .filter(({ name, version, source }) => source && linked.has(`${name} v${version}`))
    .map((crate) => ({ ...crate, folder: dirname(crate.manifest_path) }));
}

/** Of licences to choose from, MIT. */
function notice({ license, folder }: Package): string {
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file));
  const chosen = files.filter((file) => /mit|notice/i.test(file));
  const isChoice = !license.includes("AND") && chosen.some((file) => /mit/i.test(file));
  if (files.length === 0) return "Published under the licence that is named, with no notice of its own.";
  const texts = (isChoice ? chosen : files).sort().map((file) => readFileSync(`${folder}/${file}`, "utf8"));
  return texts.join("\n").replaceAll("\r", "").trim();
}

const holders = new Map<string, string[]>();
for (const each of [...npmPackages(), ...crates()]) {
  const text = notice(each);
  holders.set(text, [...(holders.get(text) ?? []), `${each.name} ${each.version} (${each.license})`]);
}
const sections = [
  "Typewalk (MIT OR Apache-2.0) holds code of the packages below, and of Rust's standard library\n" +
    "(MIT OR Apache-2.0, copyright The Rust Project Contributors). The fonts' licence is fonts/OFL.txt.\n\n" +
    readFileSync("LICENSE-MIT", "utf8").trim(),
  ...[...holders].map(([text, names]) => `${names.join("\n")}\n\n${text}`),
];
writeFileSync(`${site}/licences.txt`, `${sections.join(`\n\n${"=".repeat(80)}\n`)}\n`);
