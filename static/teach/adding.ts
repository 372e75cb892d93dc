// Blocks to add to a sheet.

import { readAddress } from "../links/format";
import { playgroundFields } from "../links/showing";

/** `stem` starts the new block's id. */
function withBlock(sheet: string, stem: string, block: string): string {
  const taken = new Set([...sheet.matchAll(/^id:\s*(\S+)/gm)].map(([, id]) => id));
  let nth = 1;
  while (taken.has(`${stem}-${nth}`)) nth++;
  const fence = (block.match(/`+/g) ?? []).reduce(
    (most, run) => (run.length < most.length ? most : `${run}\``),
    "```",
  );
  return `${sheet.trimEnd()}\n\n${fence}exercise\nid: ${stem}-${nth}\n${block}\n${fence}\n`;
}

export function withGenerated(sheet: string, kind: string, level: string): string {
  return withBlock(sheet, kind, `kind: ${kind}\nlevel: ${level}`);
}

/** Nothing, unless the link is whole and of an exercise. */
export async function withShared(sheet: string, link: string): Promise<string | undefined> {
  const { source, settings, fault } = await readAddress(link.trim().replace(/^[^#]*/, ""), playgroundFields);
  const { exercise: kind, ...others } = settings;
  if (fault !== undefined || source === undefined || kind === undefined) return undefined;
  const given = Object.entries({ kind, ...others }).filter(
    ([name]) => !["view", "hide-answer"].includes(name),
  );
  // The block's own fields come later, and so count.
  const fields = given.filter(([name, value]) => value && !source.split("\n").includes(`${name}: ${value}`));
  const lines = fields.map(([name, value]) => `${name}: ${value.replaceAll("\n", "\n  ")}\n`);
  return withBlock(
    sheet,
    "shared",
    lines.join("") + (/^---\s*$/m.test(source) ? "" : "---\n") + source.trimEnd(),
  );
}
