// The moves through a trace, which buttons and keys share.

import type { Walk } from "../engine/walk";

export type Move = "first" | "previousPhase" | "back" | "forward" | "over" | "nextPhase" | "last";

const BEAT_MILLISECONDS = 1400;

const keys: Record<string, Move> = {
  Home: "first",
  PageUp: "previousPhase",
  ArrowLeft: "back",
  ArrowRight: "forward",
  PageDown: "nextPhase",
  End: "last",
  o: "over",
  O: "over",
};

const shiftedKeys: Record<string, Move> = { ArrowLeft: "previousPhase", ArrowRight: "nextPhase", O: "over" };

export class Player {
  readonly #walk: Walk;
  readonly #changed: () => void;
  readonly #moved: () => void;
  #timer?: number;

  /** `moved` is called when the reader asks to see a step. */
  constructor(walk: Walk, changed: () => void, moved: () => void) {
    this.#moved = moved;
    this.#walk = walk;
    this.#changed = changed;
  }

  get playing(): boolean {
    return this.#timer !== undefined;
  }

  /** Where a move leads. "First" and "last" stop at the ends of the definition, then of the program. */
  target(move: Move): number {
    const { step, steps, shown } = this.#walk;
    if (!shown) return step;
    const { first, last, previous_phase, next_phase, moves } = shown.frame.timeline;
    const targets = {
      first: step > first ? first : 0,
      previousPhase: previous_phase,
      back: moves.is_coarse ? moves.previous : Math.max(step - 1, 0),
      forward: moves.is_coarse ? moves.next : Math.min(step + 1, steps),
      // Equations have no subterms.
      over: Math.min(Math.max(moves.over, step + 1), steps),
      nextPhase: next_phase,
      last: step < last ? last : steps,
    };
    return targets[move];
  }

  go(step: number): void {
    this.#moved();
    this.place(step);
  }

  /** Goes to a step, and leaves an error or a run in view. */
  place(step: number): void {
    this.pause();
    this.#walk.go(step);
  }

  pause(): void {
    if (!this.playing) return;
    clearInterval(this.#timer);
    this.#timer = undefined;
    this.#changed();
  }

  toggle(): void {
    const walk = this.#walk;
    if (this.playing || walk.steps === 0) return this.pause();
    this.#moved();
    const beat = () => {
      walk.go(this.target("forward"));
      if (walk.step >= walk.steps) this.pause();
    };
    this.#timer = window.setInterval(beat, BEAT_MILLISECONDS);
    if (walk.step < walk.steps) beat();
    else walk.go(0);
  }

  /** Acts on a key that no control has used. */
  press(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return;
    const [focused] = event.composedPath();
    const move = (event.shiftKey ? shiftedKeys : keys)[event.key];
    // A slide deck around the element must not turn its page as well.
    if (move || event.key === " " || event.defaultPrevented) event.stopPropagation();
    if (event.defaultPrevented) return;
    if (move) this.go(this.target(move));
    else if (event.key === " " && !(focused instanceof HTMLButtonElement)) this.toggle();
    else return;
    event.preventDefault();
  }
}
