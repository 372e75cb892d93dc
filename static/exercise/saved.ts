// A student's work as it is kept: in storage, in an exported file, and by a learning platform.

import type { Helped } from "../generated/Helped";
import type { Work } from "../generated/Work";
import { areTexts, isRecord, isTextRecord } from "../storage";

export const VERSION = 1;

/** The least first. */
export const HELP: Helped[] = ["hints", "trace", "answer"];

export type Saved = Work & { version: typeof VERSION };

/** What the student wrote. */
export type Answer = Pick<Work, "answers" | "moves" | "checked">;

export function saved(work: Work): Saved {
  return { version: VERSION, ...work };
}

export function isNewer(value: unknown): boolean {
  return isRecord(value) && typeof value.version === "number" && value.version > VERSION;
}

export function answerIn(value: unknown): Answer | undefined {
  if (!isRecord(value)) return undefined;
  const { answers, moves, checked } = value;
  if (!isTextRecord(answers) || !areTexts(moves) || typeof checked !== "boolean") return undefined;
  return { answers: { ...answers }, moves: [...moves], checked };
}

/** Anything may have been stored, and the engine takes only what has the right shape. */
export function workIn(value: unknown): Work | undefined {
  const answer = answerIn(value);
  if (!answer || !isRecord(value) || value.version !== VERSION) return undefined;
  const { hints, percent, fingerprint } = value;
  if (!isCount(hints) || !isCount(percent)) return undefined;
  const helped = HELP.find((each) => each === value.helped);
  return {
    ...answer,
    hints,
    percent,
    ...(helped && { helped }),
    ...(typeof fingerprint === "string" && { fingerprint }),
  };
}

function isCount(value: unknown): value is number {
  return typeof value === "number" && Number.isInteger(value) && 0 <= value && value <= 100;
}
