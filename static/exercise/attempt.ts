// One exercise's conversation with the engine. The engine keeps nothing: each question carries the work.

import type { Trouble } from "../engine/walk";
import { ask, EngineFailure } from "../engine/worker";
import type { Action } from "../generated/Action";
import type { Sheet } from "../generated/Sheet";
import type { Work } from "../generated/Work";
import type { Settings } from "../settings";
import { say as sayOfPage } from "../words";
import { say } from "./words";

interface Assignment {
  source: string;
  kind: string | null;
  settings: Settings;
  verify: boolean;
}

export class Attempt {
  sheet?: Sheet;
  trouble?: Trouble;
  /** It is ahead of the sheet's while the student types. */
  work?: Work;
  /** Whether an answer has changed since the sheet's verdict. */
  edited = false;
  /** The work was done on an earlier form of the exercise, and has not been taken up since. */
  isRewritten = false;

  /** It is told of the action that the engine has answered, or of none for an edit. */
  readonly #changed: (action?: Action) => void;
  #assignment?: Assignment;
  /** The edits that the question which is out knows nothing of. */
  #unsent: Work["answers"] = {};
  #queue = Promise.resolve();

  constructor(changed: (action?: Action) => void) {
    this.#changed = changed;
  }

  /** Drops the answers that are still to come about any other. */
  open(assignment: Assignment): void {
    this.#assignment = assignment;
    this.act("show");
  }

  /** Puts other work in place of the student's. It shows at the next `open`. */
  restore(work: Work | undefined): void {
    this.work = work;
    this.isRewritten = false;
    this.#assignment = undefined;
  }

  answer(name: string, value: string): void {
    if (!this.work) return;
    this.work = { ...this.work, answers: { ...this.work.answers, [name]: value }, checked: false };
    this.#unsent[name] = value;
    this.edited = true;
    this.#changed();
  }

  act(action: Action): void {
    const assignment = this.#assignment;
    if (assignment) this.#queue = this.#queue.then(() => this.#ask(assignment, action));
  }

  async #ask(assignment: Assignment, action: Action): Promise<void> {
    if (assignment !== this.#assignment) return;
    this.#unsent = {};
    const settings = Object.entries(assignment.settings);
    const exercise = { ...assignment, settings, work: this.work ?? null, action };
    const reply = await ask({ walk: 0, query: { exercise } }).catch((cause: unknown) =>
      cause instanceof EngineFailure ? cause : new EngineFailure("crashed", cause),
    );
    if (assignment !== this.#assignment) return;
    if (reply instanceof EngineFailure) {
      const detail = sayOfPage(`${reply.kind}Detail`, { cause: reply.message });
      this.trouble = { title: sayOfPage(reply.kind), detail, retry: true };
      // Or else an answer that stopped the engine would stop it again at each showing.
      if (this.work) this.work = { ...this.work, checked: false };
    } else if (reply.kind === "refused") {
      this.sheet = undefined;
      this.trouble = { title: say("flawed"), detail: reply.message, retry: false };
    } else if (reply.kind === "sheet") this.#take(reply.sheet);
    if (action !== "show") this.isRewritten = false;
    this.#changed(action);
  }

  #take(sheet: Sheet): void {
    const { answers, checked, fingerprint } = sheet.work;
    this.isRewritten ||= (this.work?.fingerprint ?? fingerprint) !== fingerprint;
    this.edited = Object.keys(this.#unsent).length > 0;
    this.work = { ...sheet.work, answers: { ...answers, ...this.#unsent }, checked: checked && !this.edited };
    this.sheet = sheet;
    this.trouble = undefined;
  }
}
