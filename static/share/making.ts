// A half-made exercise. It is kept in the browser's storage, and follows the playground wherever its author
// has not gone their own way.

import { exerciseKinds } from "../generated/exercises";
import { keyOf, type Place, placeIn } from "../links/format";
import { optionNames, type Settings } from "../settings";
import { isRecord, isTextRecord, Store } from "../storage";
import { type Draft, takeApart } from "./blocks";

const store = new Store("typewalk-making:");

export interface Making {
  kind: string;
  title: string;
  /** What was written for each kind, so that a look at another loses nothing. */
  drafts: Record<string, Draft | undefined>;
  /** What the kinds that take any program start from. */
  program?: Draft;
}

export const rowOf = (name: string) => exerciseKinds.find(({ kind }) => kind === name);

export function exampleOf(kind: string): Draft {
  return takeApart(rowOf(kind)?.example ?? "");
}

export function draftOf({ kind, drafts, program }: Making): Draft {
  return drafts[kind] ?? (rowOf(kind)?.takesProgram ? program : undefined) ?? exampleOf(kind);
}

/** From a linked exercise, or from the playground's program. */
export function start({ source = "", settings }: Place): Making {
  const { exercise, title = "" } = settings;
  const written = exercise === undefined ? { ...takeApart(""), body: source } : takeApart(source);
  const kind = [written.kind, exercise].find((name = "") => rowOf(name)) ?? "type";
  // The options become fields, where the author can see and change them.
  const draft = { ...written, more: [...fieldsOf(settings), written.more].join("\n").trim() };
  return exercise === undefined
    ? { kind, title, drafts: {}, program: draft }
    : { kind, title, drafts: { [kind]: draft } };
}

export function keep(making: Making, from: Place): void {
  store.set(keyFor(from), { version: 1, source: "", ...from, ...making });
}

/** What was being made, brought up to date with the place. */
export function resume(place: Place): Making {
  const entry = store.get(keyFor(place));
  const from = placeIn(entry);
  if (!from || !isRecord(entry)) return start(place);
  const { kind, title, drafts, program } = entry;
  if (typeof kind !== "string" || !rowOf(kind) || typeof title !== "string" || !isRecord(drafts))
    return start(place);
  const follow = (name: string, draft: unknown) => {
    if (!isDraft(draft)) return undefined;
    return rowOf(name)?.takesProgram ? followed(draft, from, place) : draft;
  };
  return {
    kind,
    title,
    drafts: Object.fromEntries(Object.entries(drafts).map(([name, draft]) => [name, follow(name, draft)])),
    program: follow("type", program),
  };
}

function keyFor(place: Place): string {
  return "exercise" in place.settings ? keyOf(place) : "playground";
}

function isDraft(value: unknown): value is Draft {
  return isTextRecord(value) && ["prompt", "hint", "more", "body"].every((name) => name in value);
}

function fieldsOf(settings: Settings, names = optionNames): string[] {
  return names.flatMap((name) =>
    settings[name] ? `${name}: ${settings[name].replaceAll("\n", "\n  ")}` : [],
  );
}

function followed(draft: Draft, from: Place, to: Place): Draft {
  const changed = optionNames.filter((name) => from.settings[name] !== to.settings[name]);
  const kept = draft.more.split("\n").filter((line) => !changed.some((name) => line.startsWith(`${name}:`)));
  const more = [...fieldsOf(to.settings, changed), ...kept].join("\n").trim();
  return { ...draft, more, body: draft.body === from.source ? (to.source ?? "") : draft.body };
}
