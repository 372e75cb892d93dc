// Asks the engine how two runs differ. It has at most one question out, always about the latest program.

import { ask, EngineFailure } from "../engine/worker";
import type { Comparison } from "../generated/Comparison";
import { type Settings, withDefaults } from "../settings";

export class Comparer {
  /** Absent if the engine had no answer; each side says why. */
  comparison?: Comparison;

  readonly #changed: () => void;
  #wanted = "";
  #asking = false;
  #question?: () => Promise<void>;

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Whether `comparison` is about an older program. */
  get isBehind(): boolean {
    return this.#asking;
  }

  compare(source: string, left: Settings, right: Settings): void {
    const entries = (settings: Settings) => Object.entries(withDefaults(settings));
    const key = JSON.stringify([source, left, right]);
    if (key === this.#wanted) return;
    this.#wanted = key;
    this.#question = async () => {
      try {
        const reply = await ask({
          walk: 0,
          query: { compare: { source, settings: [entries(left), entries(right)] } },
        });
        this.comparison = reply.kind === "compared" ? reply.comparison : undefined;
      } catch (failure) {
        if (!(failure instanceof EngineFailure)) throw failure;
        this.comparison = undefined;
      }
    };
    void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    if (this.#asking) return;
    this.#asking = true;
    while (this.#question) {
      const question = this.#question;
      this.#question = undefined;
      await question();
    }
    this.#asking = false;
    this.#changed();
  }
}
