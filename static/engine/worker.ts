// The one worker that all the elements of a page share. It gets one request at a time, so if it
// dies only that request fails, and the next starts a new worker.

import type { Reply } from "../generated/Reply";
import type { Request } from "../generated/Request";
import { say } from "../words";

export const PATIENCE_SECONDS = 30;

export class EngineFailure extends Error {
  constructor(
    readonly kind: "unavailable" | "crashed",
    cause: unknown,
  ) {
    super(cause instanceof Error ? cause.message : String(cause));
  }
}

let running: Worker | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Rejects with an `EngineFailure`. */
export function ask(request: Request): Promise<Reply> {
  const reply = queue.then(() => exchange(request));
  queue = reply.catch(() => undefined);
  return reply;
}

async function exchange(request: Request): Promise<Reply> {
  const worker = (running ??= await start("typewalk-web", "engine.serve();"));
  try {
    worker.postMessage(request);
    return await nextReply<Reply>(worker, PATIENCE_SECONDS);
  } catch (cause) {
    // A trap leaves the module's memory in an unknown state.
    worker.terminate();
    running = undefined;
    throw new EngineFailure("crashed", cause);
  }
}

/** Loads a WebAssembly module as `engine`, runs the statements, and waits for their first message. */
export async function start(module: string, serve: string): Promise<Worker> {
  // A worker's script must be of the page's origin. A blob is, and may import from any other.
  const beside = (file: string) => JSON.stringify(new URL(file, import.meta.url).href);
  const script = `import(${beside(`${module}.js`)}).then(async (engine) => {
    await engine.default({ module_or_path: ${beside(`${module}_bg.wasm`)} });
    ${serve}
  }).catch(reportError);`;
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  let worker: Worker | undefined;
  try {
    worker = new Worker(address, { type: "module", name: "typewalk" });
    await nextReply(worker);
    return worker;
  } catch (cause) {
    worker?.terminate();
    throw new EngineFailure("unavailable", cause);
  } finally {
    URL.revokeObjectURL(address);
  }
}

export function nextReply<T>(worker: Worker, seconds?: number): Promise<T> {
  let timer: number | undefined;
  return new Promise<T>((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<T>) => resolve(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || event.type));
    };
    if (seconds)
      timer = window.setTimeout(() => reject(new Error(say("silent", { seconds }))), seconds * 1000);
  }).finally(() => clearTimeout(timer));
}
