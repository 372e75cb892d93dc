// The programs that the reader has written, in the browser's storage. Each has an entry of its own, so two
// tabs cannot undo each other's work.

import { isSame, type Place, placeIn } from "../links/format";
import { askToPersist, isRecord, Store } from "../storage";

const MOST_PROGRAMS = 12;
/** A shorter program is not worth a place in the list once it has been written over. */
const SHORTEST_KEPT = 8;
/** The entry of the last link or example that was only looked at. It is not in the list. */
const SEEN = "seen";

const store = new Store("typewalk-program:");

export interface Program extends Required<Place> {
  key: string;
  /** When it was last changed, in milliseconds since 1970. */
  time: number;
}

function read(key: string): Program | undefined {
  const entry = store.get(key);
  const place = placeIn(entry);
  return place && isRecord(entry) && typeof entry.time === "number"
    ? { ...place, key, time: entry.time }
    : undefined;
}

/** The latest first. */
export function recentPrograms(): Program[] {
  const programs = store.keys().flatMap((key) => (key === SEEN ? [] : (read(key) ?? [])));
  return programs.sort((one, other) => other.time - one.time);
}

export function lastProgram(): Place | undefined {
  return recentPrograms()[0] ?? read(SEEN);
}

export function forgetPrograms(): void {
  for (const key of store.keys()) store.delete(key);
}

/** Follows the program of one tab. */
export class ProgramKeeper {
  /** The browser refused the reader's program. */
  isUnsaved = false;
  /** The program as it was opened or last kept; and its entry, if it is the reader's own. */
  #last?: Place;
  #key?: string;

  /** A program has been opened. It joins the list when it is edited. */
  open(place: Place): void {
    this.#key = recentPrograms().find(({ source }) => source === place.source)?.key;
    this.#last = place;
    this.isUnsaved = false;
  }

  /** The program was chosen, so a later visit should open on it unless the reader has one of their own. */
  choose(place: Place): void {
    this.open(place);
    this.#write(place);
  }

  /** The program is the reader's own as it stands, as is one from a file. */
  adopt(place: Place): void {
    this.#last = place;
    this.#key = place.source?.trim() ? keyFor(place.source) : undefined;
    this.#write(place);
  }

  keep(place: Place): void {
    const [last, { source = "" }] = [this.#last, place];
    if (!last || isSame(place, last)) return;
    if (source !== last.source) {
      const isTakenOver = this.#key !== undefined && read(this.#key)?.source !== last.source;
      if (isTakenOver || isWrittenOver(last.source ?? "", source)) this.#key = undefined;
      if (source.trim()) this.#key ??= keyFor(source);
    } else if (this.#key !== undefined && read(this.#key)?.source !== source) return;
    this.#last = place;
    this.#write(place);
  }

  #write({ source = "", settings, step }: Place): void {
    if (!source.trim()) return;
    const isKept = store.set(this.#key ?? SEEN, { version: 1, source, settings, step, time: Date.now() });
    this.isUnsaved = !isKept && this.#key !== undefined;
    if (this.#key !== undefined) askToPersist();
  }
}

/** The entry that has this program already, as after an undo; or a new one, for which room is made. */
function keyFor(source: string): string {
  const programs = recentPrograms();
  const same = programs.find((program) => program.source === source);
  if (same) return same.key;
  for (const { key } of programs.slice(MOST_PROGRAMS - 1)) store.delete(key);
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}

/** Whether most of a text has gone at once, as when another is pasted over it. */
function isWrittenOver(before: string, after: string): boolean {
  const shorter = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shorter && before[start] === after[start]) start++;
  while (start + end < shorter && before.at(-1 - end) === after.at(-1 - end)) end++;
  return before.length >= SHORTEST_KEPT && 2 * (start + end) < before.length;
}
