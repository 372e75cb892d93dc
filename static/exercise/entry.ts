// One exercise's entry in the progress, and how two are joined without losing an answer.

import type { Work } from "../generated/Work";
import { isRecord } from "../storage";
import { type Answer, answerIn, HELP, saved, workIn } from "./saved";

const MOST_OTHERS = 5;

export interface Entry {
  work: Work;
  /** When it was last changed, in milliseconds since 1970, if that is known. */
  time?: number;
  /** Answers from another tab or a file, which this one took the place of. */
  others: Answer[];
}

export function entryIn(value: unknown): Entry | undefined {
  const work = workIn(value);
  if (!work || !isRecord(value)) return undefined;
  const others = Array.isArray(value.others) ? value.others.flatMap((other) => answerIn(other) ?? []) : [];
  return { work, time: typeof value.time === "number" ? value.time : undefined, others };
}

export function written({ work, time, others }: Entry): unknown {
  return { ...saved(work), time, others: others.length > 0 ? others : undefined };
}

/** The same for two answers that differ only in empty boxes; and empty for a blank one. */
export function textOf({ answers, moves }: Answer): string {
  const filled = Object.entries(answers).filter(([, text]) => text?.trim());
  return [...filled.map(String).sort(), ...moves].join("\n");
}

/** The answer of `shown`, with the better score of the two; and those of `aside` among its others. */
export function join(shown: Entry, earlier: Entry | undefined, aside: Answer[]): Entry {
  const work = earlier ? withBestScore(shown.work, earlier.work) : shown.work;
  const others = new Map<string, Answer>();
  for (const { answers, moves, checked } of [...shown.others, ...(earlier?.others ?? []), ...aside])
    others.set(textOf({ answers, moves, checked }), { answers, moves, checked });
  for (const text of ["", textOf(work)]) others.delete(text);
  return { work, time: shown.time, others: [...others.values()].slice(-MOST_OTHERS) };
}

/** The answer that is here stays in view unless the file's is no older and no worse, or there is none. */
export function joinWithLoaded(here: Entry, loaded: Entry): Entry {
  const later = (loaded.time ?? 0) - (here.time ?? 0);
  const better = loaded.work.percent - here.work.percent;
  const isBlank = (entry: Entry) => textOf(entry.work) === "";
  const givesWay = !isBlank(loaded) && (isBlank(here) || (later >= 0 && better >= 0 && later + better > 0));
  const [shown, other] = givesWay ? [loaded, here] : [here, loaded];
  return join(shown, other, [other.work]);
}

function withBestScore(work: Work, other: Work): Work {
  const fingerprint = work.fingerprint ?? other.fingerprint;
  // A score belongs to the exercise as it was.
  if (fingerprint !== (other.fingerprint ?? fingerprint)) return work;
  // The record of help ends when the exercise is first solved.
  const solved = [other, work].find(({ percent }) => percent === 100);
  const most = HELP.findLast((each) => each === work.helped || each === other.helped);
  const percent = Math.max(work.percent, other.percent);
  return { ...work, percent, helped: solved ? solved.helped : most, fingerprint };
}
