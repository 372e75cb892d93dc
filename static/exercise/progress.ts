// Progress in the browser's storage. Each exercise has an entry of its own, so two tabs cannot undo each
// other's work, and a damaged entry costs no other.

import type { Work } from "../generated/Work";
import { askToPersist, isRecord, parsed, Store } from "../storage";
import { type Entry, entryIn, join, joinWithLoaded, textOf, written } from "./entry";
import { isNewer, VERSION } from "./saved";

const FORMAT = "typewalk-progress";
/** The browser's `storage` event goes only to other pages. */
const CHANGED = "typewalk-progress";

const stores = new Map<string, Store>();

/** Under a platform, each learner has entries of their own. The attribute tells all of a page's scripts whose. */
function store(): Store {
  const { learner } = document.documentElement.dataset;
  const prefix = learner === undefined ? `${FORMAT}:` : `typewalk-learner:${learner}:`;
  const found = stores.get(prefix) ?? new Store(prefix);
  stores.set(prefix, found);
  return found;
}

/** From now on the page shows only this learner's work. `works` join it, where they have more points. */
export function changeLearner(learner: string, works: [string, Work][]): void {
  document.documentElement.dataset.learner = encodeURIComponent(learner);
  for (const [key, work] of works) {
    const here = loadEntry(key);
    if (isNewer(store().get(key)) || (here && here.work.percent >= work.percent)) continue;
    store().set(key, written({ work, others: here?.others ?? [] }));
  }
  window.dispatchEvent(new Event(CHANGED));
}

export type Imported = "foreign" | "newer" | "blocked" | { updated: number; skipped: number; both: number };

export function loadEntry(key: string): Entry | undefined {
  return entryIn(store().get(key));
}

/** Calls the listener when progress may have changed by another hand, until the signal ends that. */
export function onProgressChange(listener: () => void, signal?: AbortSignal): void {
  for (const type of ["storage", "pageshow", CHANGED]) window.addEventListener(type, listener, { signal });
}

/** One element's hold on its entry. */
export class Progress {
  /** The browser refused the last work. */
  isUnsaved = false;
  readonly #key: string;
  /** The entry as this element last read or wrote it. */
  #known?: Entry;
  /** What is stored was written by another tab, so it must outlast what is written here. */
  #isForeign = false;

  constructor(key: string) {
    this.#key = key;
    this.#known = loadEntry(key);
  }

  get work(): Work | undefined {
    return this.#known?.work;
  }

  get hasOthers(): boolean {
    return Boolean(this.#known?.others.length);
  }

  /** Reads the entry again, and returns whether it has changed. */
  refresh(): boolean {
    const entry = loadEntry(this.#key);
    const text = (each?: Entry) => JSON.stringify(each && written(each));
    if (text(entry) === text(this.#known)) return false;
    this.#known = entry;
    return (this.#isForeign = true);
  }

  /** What a newer release stored is left alone. */
  save(work: Work): void {
    this.refresh();
    const earlier = this.#known;
    if (earlier && textOf(earlier.work) === textOf(work)) return this.#write(work, []);
    this.#write(work, earlier && this.#isForeign ? [earlier.work] : []);
    this.#isForeign = false;
  }

  /** Puts the next of the other answers in the place of this one, which joins them. */
  swap(work: Work): void {
    const [other] = this.#known?.others ?? [];
    this.#write({ ...work, ...other }, [work]);
  }

  #write(work: Work, aside: Work[]): void {
    const entry = join({ work, time: Date.now(), others: [] }, this.#known, aside);
    this.isUnsaved = isNewer(store().get(this.#key)) || !store().set(this.#key, written(entry));
    this.#known = loadEntry(this.#key);
    askToPersist();
  }
}

export function exportProgress(): string {
  const entries = store()
    .keys()
    .map((key) => [key, store().get(key)] as const);
  const exercises = Object.fromEntries(entries.filter(([, value]) => isRecord(value)));
  return `${JSON.stringify({ format: FORMAT, version: VERSION, exercises }, null, 2)}\n`;
}

export function importProgress(text: string): Imported {
  const file = parsed(text);
  if (!isRecord(file) || file.format !== FORMAT) return "foreign";
  if (isNewer(file)) return "newer";
  if (file.version !== VERSION || !isRecord(file.exercises)) return "foreign";
  const counts = { updated: 0, skipped: 0, both: 0 };
  let isKept = true;
  for (const [key, value] of Object.entries(file.exercises)) {
    const [here, loaded] = [loadEntry(key), entryIn(value)];
    if (!loaded || isNewer(store().get(key))) {
      counts.skipped++;
      continue;
    }
    const joined = here ? joinWithLoaded(here, loaded) : loaded;
    if (here && JSON.stringify(entryIn(written(joined))) === JSON.stringify(here)) continue;
    isKept = store().set(key, written(joined)) && isKept;
    counts.updated++;
    if (here && joined.others.length > here.others.length) counts.both++;
  }
  askToPersist();
  window.dispatchEvent(new Event(CHANGED));
  return isKept ? counts : "blocked";
}

/** Removes the entries whose keys start so. */
export function clearProgress(start: string): void {
  for (const key of store().keys()) if (key.startsWith(start)) store().delete(key);
  window.dispatchEvent(new Event(CHANGED));
}
