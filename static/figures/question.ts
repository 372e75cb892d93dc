// A question that a view keeps asking as it is painted. At most one is out, and the last answer
// stands until the next arrives, so nothing flickers.

import type { Walk } from "../engine/walk";
import type { Overview } from "../generated/Overview";
import type { Query } from "../generated/Query";
import type { Reply } from "../generated/Reply";

interface Answered {
  query?: Query;
  reply?: Reply;
  traced?: Overview;
}

export class Question {
  readonly #walk: Walk;
  readonly #changed: () => void;
  #last: Answered = {};
  #asking = false;

  constructor(walk: Walk, changed: () => void) {
    this.#walk = walk;
    this.#changed = changed;
  }

  /** The last answer, and whether it is to this very question. */
  ask(query: Query): Answered & { isCurrent: boolean } {
    const traced = this.#walk.shown?.traced;
    const isCurrent =
      traced === this.#last.traced && JSON.stringify(query) === JSON.stringify(this.#last.query);
    if (!isCurrent && !this.#asking && this.#walk.upToDate) void this.#send(query, traced);
    return { ...this.#last, isCurrent };
  }

  async #send(query: Query, traced: Overview | undefined): Promise<void> {
    this.#asking = true;
    const reply = await this.#walk.consult(query);
    this.#asking = false;
    this.#last = reply ? { query, reply, traced } : { ...this.#last, traced: undefined };
    if (reply?.kind !== "closed") this.#changed();
  }
}
