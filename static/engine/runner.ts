// One element's run. Each has a worker of its own, so stepping never waits for it, stopping it is
// immediate, and its memory is given back.

import type { Transcript } from "../generated/Transcript";
import type { Settings } from "../settings";
import { say } from "../words";
import { needsFullEngine, start, startFull } from "./builds";
import { type Engine, EngineFailure } from "./engine";
import type { Trouble } from "./walk";

const WORKER_NAME = "typewalk-run";

interface Run {
  engine?: Engine;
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
    this.run?.engine?.stop();
    this.run = undefined;
    this.#changed();
  }

  async start(): Promise<void> {
    if (!this.#program) return;
    const { source, settings } = this.#program;
    this.close();
    const run: Run = (this.run = {});
    try {
      const query = { run: { source, settings: Object.entries(settings) } };
      run.engine = await start(WORKER_NAME);
      if (run !== this.run) return;
      let reply = await run.engine.ask({ walk: 0, query });
      if (needsFullEngine(reply)) {
        run.engine.stop();
        run.engine = await startFull(WORKER_NAME);
        if (run !== this.run) return;
        reply = await run.engine.ask({ walk: 0, query });
      }
      if (reply.kind === "ran" && reply.transcript) run.transcript = reply.transcript;
      else if (run === this.run) this.close();
    } catch (cause) {
      const { kind, message } = cause instanceof EngineFailure ? cause : new EngineFailure("crashed", cause);
      run.trouble = { title: say("notRun"), detail: say(`${kind}Run`, { cause: message }), retry: true };
    } finally {
      run.engine?.stop();
      this.#changed();
    }
  }
}
