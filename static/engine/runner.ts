// One element's run. Each has a worker of its own, so stepping never waits for it, stopping it is
// immediate, and its memory is given back.

import type { Transcript } from "../generated/Transcript";
import type { Settings } from "../settings";
import { say } from "../words";
import type { Trouble } from "./walk";
import { EngineFailure, nextReply, PATIENCE_SECONDS, start } from "./worker";

const SERVE = `onmessage = ({ data }) => postMessage(engine.run(...data)); postMessage(null);`;

interface Run {
  worker?: Worker;
  transcript?: Transcript;
  trouble?: Trouble;
}

export class Runner {
  /** While it has neither a transcript nor trouble, it is under way. */
  run?: Run;

  readonly #changed: () => void;
  #program?: { source: string; settings: Settings };

  constructor(changed: () => void) {
    this.#changed = changed;
  }

  /** A run is of one program: it goes when the program or an option changes. */
  open(program: { source: string; settings: Settings }): void {
    this.#program = program;
    this.close();
  }

  close(): void {
    this.run?.worker?.terminate();
    this.run = undefined;
    this.#changed();
  }

  async start(): Promise<void> {
    if (!this.#program) return;
    const { source, settings } = this.#program;
    this.close();
    const run: Run = (this.run = {});
    try {
      run.worker = await start("typewalk-runner", SERVE);
      if (run !== this.run) return;
      run.worker.postMessage([source, Object.entries(settings)]);
      const transcript = await nextReply<Transcript | null>(run.worker, PATIENCE_SECONDS);
      if (transcript) run.transcript = transcript;
      else if (run === this.run) this.close();
    } catch (cause) {
      const { kind, message } = cause instanceof EngineFailure ? cause : new EngineFailure("crashed", cause);
      run.trouble = { title: say("notRun"), detail: say(`${kind}Run`, { cause: message }), retry: true };
    } finally {
      run.worker?.terminate();
      this.#changed();
    }
  }
}
