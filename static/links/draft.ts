// A linked exercise's answers are kept with the entry in the history: a reload loses nothing, and
// copying the address gives nothing away.

import type { Exercise } from "./showing";

const RETRY_MILLISECONDS = 1000;

interface Draft {
  version: 1;
  exercise: unknown;
}

export function keepDraft(exercise: Exercise): void {
  const draft = history.state as Partial<Draft> | null;
  // What is in storage may be from a later visit.
  if (draft?.version === 1 && exercise.state === null) exercise.state = draft.exercise;
  let timer: number | undefined;
  const save = () => {
    clearTimeout(timer);
    if (!exercise.isConnected) return;
    try {
      history.replaceState({ version: 1, exercise: exercise.state } satisfies Draft, "");
    } catch {
      // Safari refuses after a hundred in quick succession.
      timer = window.setTimeout(save, RETRY_MILLISECONDS);
    }
  };
  exercise.addEventListener("typewalk-change", save);
}
