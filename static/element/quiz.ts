// A trace played as a quiz: the reader picks each step before it is taken.

import type { Walk } from "../engine/walk";
import type { Frame } from "../generated/Frame";
import type { Guess } from "../generated/Guess";
import type { Question } from "../generated/Question";

export class Quiz {
  isOn = false;
  /** Null after the last step. Until the next one comes, the last stays, so that its buttons keep the focus. */
  question?: Question | null;
  /** The wrong guesses at this question. */
  refused: Guess[] = [];
  score = { right: 0, asked: 0 };

  readonly #walk: Walk;
  readonly #changed: () => void;
  #wanted?: Frame;
  #asked?: Frame;
  /** The steps of this trace that have been guessed at. Only the first guess counts, even after going back. */
  #tried?: { trace: unknown; steps: Set<number> };

  constructor(walk: Walk, changed: () => void) {
    this.#walk = walk;
    this.#changed = changed;
  }

  toggle(): void {
    this.isOn = !this.isOn;
    this.question = this.#wanted = this.#tried = undefined;
    this.score = { right: 0, asked: 0 };
    if (this.isOn && this.#walk.step === this.#walk.steps) this.#walk.go(0);
    this.#changed();
  }

  follow(frame: Frame | undefined): void {
    if (!this.isOn || !frame || frame === this.#wanted) return;
    this.#wanted = frame;
    void this.#walk.consult({ quiz: { step: frame.step } }).then((reply) => {
      if (frame !== this.#wanted || reply?.kind !== "question") return;
      [this.question, this.refused, this.#asked] = [reply.question, [], frame];
      this.#changed();
    });
  }

  guess(guess: Guess): void {
    const asked = this.#asked;
    if (!asked || asked !== this.#wanted || asked.step !== this.#walk.step) return;
    const trace = this.#walk.shown?.traced;
    if (!this.#tried || this.#tried.trace !== trace) this.#tried = { trace, steps: new Set() };
    if (!this.#tried.steps.has(asked.step))
      this.score = { right: this.score.right + (guess.objection ? 0 : 1), asked: this.score.asked + 1 };
    this.#tried.steps.add(asked.step);
    if (guess.objection) this.refused = [...this.refused, guess];
    else this.#walk.go(asked.step + 1);
    this.#changed();
  }
}
