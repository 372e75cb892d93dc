// One element's conversation with the engine. It asks only about what the reader wants now, and
// the step after that. It drops the answer about a program that has changed since.

import type { Frame } from "../generated/Frame";
import type { FrameRequest } from "../generated/FrameRequest";
import type { Hover } from "../generated/Hover";
import type { Overview } from "../generated/Overview";
import type { Query } from "../generated/Query";
import type { Reply } from "../generated/Reply";
import { SOURCE_BYTES } from "../generated/source-limit";
import type { Settings } from "../settings";
import { say } from "../words";
import { ask, EngineFailure } from "./worker";

/** What a source is. */
export type Subject = "program" | "equations";

interface Program {
  subject: Subject;
  source: string;
  settings: Settings;
}

/** Why there is no answer. */
export interface Trouble {
  title: string;
  detail: string;
  retry: boolean;
}

export interface Shown {
  /** The result for the program in the editor. */
  overview: Overview;
  /** What the frame is of: `overview`, or the last program that parsed. */
  traced: Overview;
  frame: Frame;
}

export type ListWindow = Exclude<keyof FrameRequest, "step">;

const LARGEST_STEP = 2 ** 32 - 1;
let walks = 0;

export class Walk {
  shown?: Shown;
  trouble?: Trouble;

  readonly #id = ++walks;
  readonly #changed: () => void;
  #program?: Program;
  /** The program that `shown` or `trouble` is about. */
  #answered?: Program;
  /** Whether the worker can give frames for `#answered`. */
  #held = false;
  #lastRequest = frameAt(0);
  #wanted?: FrameRequest;
  #asking = false;
  /** The frame that a reader who goes on stepping will want. `reply` asks for it once. */
  #ahead?: { program: Program; step: number; reply(): Promise<Reply | undefined> };

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** Whether what is shown is about the program as it now stands. */
  get upToDate(): boolean {
    return this.#answered === this.#program;
  }

  get steps(): number {
    return this.shown?.traced.steps ?? 0;
  }

  /** The step that is shown, or on its way. */
  get step(): number {
    const step = this.#wanted?.step ?? this.shown?.frame.step ?? 0;
    return this.shown && this.upToDate ? Math.min(step, this.steps) : step;
  }

  open(program: Program): void {
    // A step that was asked for before any answer is the one to open on.
    if (this.shown) this.#wanted = undefined;
    this.#program = program;
    void this.#catchUp();
  }

  go(step: number): void {
    this.#want(frameAt(Math.min(Math.max(Math.trunc(step) || 0, 0), LARGEST_STEP)));
  }

  /** Moves the window on one of the frame's lists. */
  scroll(list: ListWindow, first: number): void {
    const others = this.#lastRequest.step === this.step ? this.#lastRequest : frameAt(this.step);
    this.#want({ ...others, [list]: first });
  }

  async hover(offset: number): Promise<Hover | null> {
    const { shown } = this;
    if (!shown || shown.traced !== shown.overview || !this.upToDate) return null;
    const program = this.#program;
    const reply = await this.#ask({ hover: { step: shown.frame.step, offset } });
    if (reply?.kind === "closed") this.go(this.step);
    return reply?.kind === "hover" && shown === this.shown && program === this.#program ? reply.hover : null;
  }

  /** Asks about the trace that is shown. There is no reply if another has taken its place. */
  async consult(query: Query): Promise<Reply | undefined> {
    const program = this.#program;
    const reply = await this.#ask(query);
    if (reply?.kind === "closed") this.go(this.step);
    return program === this.#program ? reply : undefined;
  }

  /** Frees the trace. The next `open` returns to the same step. */
  close(): void {
    this.#wanted = frameAt(this.step);
    this.#program = this.#answered = this.shown = this.#ahead = undefined;
    void this.#ask("close");
  }

  #want(request: FrameRequest): void {
    this.#wanted = this.#lastRequest = request;
    void this.#catchUp();
  }

  async #catchUp(): Promise<void> {
    if (this.#asking) return;
    this.#asking = true;
    // Changes that a script makes together make one question.
    await Promise.resolve();
    while (this.#program && (!this.upToDate || this.#wanted))
      await this.#askOnce(this.#program, this.#wanted);
    this.#asking = false;
  }

  async #askOnce(program: Program, wanted: FrameRequest | undefined): Promise<void> {
    const open = {
      // Enough of a text past the limit to have it refused.
      source: program.source.slice(0, SOURCE_BYTES + 1),
      settings: Object.entries(program.settings),
      step: wanted?.step ?? null,
    };
    const opening = program.subject === "program" ? { open } : { unify: open };
    const before = this.shown?.frame.step ?? 0;
    const frame = this.#held && this.upToDate ? wanted : undefined;
    const ahead = this.#takeAhead(program, frame);
    const reply = await (ahead ?? this.#ask(frame ? { frame } : opening));
    if (program !== this.#program) return;
    this.#held = reply?.kind === "opened" || reply?.kind === "frame";
    // The worker was replaced: open the program again, at the step that is still wanted.
    if (reply?.kind === "closed") return;
    this.#answered = program;
    if (wanted === this.#wanted) this.#wanted = undefined;
    if (reply) this.#show(reply);
    if (reply?.kind !== "frame") return;
    // After a frame that was made ahead, this also tells the engine where the reader is.
    const { step } = reply.frame;
    if (ahead || Math.abs(step - before) === 1)
      this.#askAhead(program, step, step < before ? step - 1 : step + 1);
  }

  #askAhead(program: Program, step: number, next: number): void {
    let asked: Promise<Reply | undefined> | undefined;
    const reply = () => (asked ??= this.#ask({ ahead: { step, next: Math.max(next, 0) } }));
    const ahead = (this.#ahead = { program, step: next, reply });
    // Once this step is painted, so that the engine does not compete with that for the processor.
    requestAnimationFrame(() => setTimeout(() => this.#ahead === ahead && void reply()));
  }

  #takeAhead(program: Program, wanted: FrameRequest | undefined): Promise<Reply | undefined> | undefined {
    const ahead = this.#ahead;
    this.#ahead = undefined;
    // It is asked for even if it is not wanted, since it tells the engine where the reader is.
    const reply = ahead?.reply();
    const isWanted =
      ahead?.program === program && JSON.stringify(wanted) === JSON.stringify(frameAt(ahead.step));
    return isWanted ? reply : undefined;
  }

  #show(reply: Reply): void {
    if (reply.kind === "refused")
      return this.#fail({ title: say("badOption"), detail: reply.message, retry: false });
    if (reply.kind === "opened") {
      this.shown = { overview: reply.overview, traced: reply.kept ?? reply.overview, frame: reply.frame };
    } else if (reply.kind === "frame" && this.shown) {
      this.shown = { ...this.shown, frame: reply.frame };
    }
    this.trouble = undefined;
    this.#changed();
  }

  #fail(trouble: Trouble): void {
    this.shown = undefined;
    this.trouble = trouble;
    this.#changed();
  }

  async #ask(query: Query): Promise<Reply | undefined> {
    const program = this.#program;
    try {
      return await ask({ walk: this.#id, query });
    } catch (failure) {
      if (!(failure instanceof EngineFailure)) throw failure;
      const { kind, message } = failure;
      this.#held = false;
      const detail = say(`${kind}Detail`, { cause: message });
      if (program === this.#program) this.#fail({ title: say(kind), detail, retry: true });
      return undefined;
    }
  }
}

function frameAt(step: number): FrameRequest {
  return { step, work_from: null, environment_from: null, substitution_from: null };
}
