// One worker with the engine in it. It takes one request at a time, and does not outlive a failure.

import type { Reply } from "../generated/Reply";
import type { Request } from "../generated/Request";
import { say } from "../words";
import { download } from "./download";

const PATIENCE_SECONDS = 30;

export class EngineFailure extends Error {
  constructor(
    readonly kind: "unavailable" | "crashed",
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause));
  }
}

export interface Build {
  address: string;
  /** A server gives the compressed length, which says nothing of how much has come. */
  bytes: number;
  /** That of its worker. */
  script: string;
}

const downloads = new Map<Build, Promise<ArrayBuffer>>();

export class Engine {
  /** The elements that it has been asked about. */
  readonly walks = new Set<number>();
  readonly #worker: Worker;

  private constructor(address: string, name: string) {
    this.#worker = new Worker(address, { name });
  }

  /** Rejects with an `EngineFailure`, which is not remembered: the next start fetches again. */
  static async start(build: Build, name = "typewalk"): Promise<Engine> {
    // A worker's script must be of the page's origin, as a blob is.
    const address = URL.createObjectURL(new Blob([build.script], { type: "text/javascript" }));
    const wasm = downloads.get(build) ?? download(build.address, build.bytes);
    downloads.set(build, wasm);
    let engine: Engine | undefined;
    try {
      const bytes = await wasm;
      engine = new Engine(address, name);
      await engine.#exchange(bytes);
      return engine;
    } catch (cause) {
      engine?.stop();
      downloads.delete(build);
      throw new EngineFailure("unavailable", cause);
    } finally {
      URL.revokeObjectURL(address);
    }
  }

  /** Rejects with an `EngineFailure`. */
  async ask(request: Request): Promise<Reply> {
    try {
      return await this.#exchange(request);
    } catch (cause) {
      // A trap leaves the module's memory in an unknown state.
      this.stop();
      throw new EngineFailure("crashed", cause);
    }
  }

  stop(): void {
    this.#worker.terminate();
  }

  #exchange(message: ArrayBuffer | Request): Promise<Reply> {
    const seconds = PATIENCE_SECONDS;
    let timer: number | undefined;
    return new Promise<Reply>((resolve, reject) => {
      this.#worker.onmessage = (event: MessageEvent<string>) => resolve(JSON.parse(event.data) as Reply);
      this.#worker.onerror = (event) => {
        event.preventDefault();
        reject(new Error(event.message || event.type));
      };
      timer = window.setTimeout(() => reject(new Error(say("silent", { seconds }))), seconds * 1000);
      this.#worker.postMessage(message);
    }).finally(() => clearTimeout(timer));
  }
}
