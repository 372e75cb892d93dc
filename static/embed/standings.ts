// The state that a platform keeps under SPLICE. Platforms hold it, so it may only gain optional fields.

import { isRecord, parsed } from "../storage";

export interface Standing {
  score: number;
  state: unknown;
}

/** An exercise is known by its `progress` attribute, or else its place on the page. The latest comes last. */
export type Standings = Map<string, Standing>;

export interface Kept {
  standings: Standings;
  /** A random name for the learner's work in the browser, where the platform gives no `user_id`. */
  learner?: string;
}

export function stateOf({ standings, learner }: Kept): unknown {
  return { version: 1, exercises: Object.fromEntries(standings), ...(learner && { learner }) };
}

/** A platform may give back anything, and some give the state as text. */
export function keptIn(given: unknown): Kept {
  const state = typeof given === "string" ? parsed(given) : given;
  if (!isRecord(state) || state.version !== 1 || !isRecord(state.exercises)) return { standings: new Map() };
  const standings = Object.entries(state.exercises).filter((entry): entry is [string, Standing] => {
    const score = isRecord(entry[1]) && entry[1].score;
    return typeof score === "number" && 0 <= score && score <= 1;
  });
  return {
    standings: new Map(standings),
    learner: typeof state.learner === "string" ? state.learner : undefined,
  };
}

/** Makes a standing the latest. */
export function record(standings: Standings, name: string, standing: Standing): void {
  standings.delete(name);
  standings.set(name, standing);
}
