// The one worker that all the elements of a page share. It gets one request at a time, so if it
// dies only that request fails, and the next starts a new worker.

import type { Reply } from "../generated/Reply";
import type { Request } from "../generated/Request";
import { say } from "../words";

const PATIENCE_SECONDS = 30;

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
  const worker = (running ??= await start());
  try {
    worker.postMessage(request);
    return await nextReply(worker, PATIENCE_SECONDS);
  } catch (cause) {
    // A trap leaves the module's memory in an unknown state.
    worker.terminate();
    running = undefined;
    throw new EngineFailure("crashed", cause);
  }
}

async function start(): Promise<Worker> {
  // A worker's script must be of the page's origin. A blob is, and may import from any other.
  const beside = (file: string) => JSON.stringify(new URL(file, import.meta.url).href);
  const script = `import(${beside("typewalk-web.js")}).then(async (engine) => {
    await engine.default({ module_or_path: ${beside("typewalk-web_bg.wasm")} });
    engine.serve();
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

function nextReply(worker: Worker, seconds?: number): Promise<Reply> {
  let timer: number | undefined;
  return new Promise<Reply>((resolve, reject) => {
    worker.onmessage = (event: MessageEvent<Reply>) => resolve(event.data);
    worker.onerror = (event) => {
      event.preventDefault();
      reject(new Error(event.message || event.type));
    };
    if (seconds)
      timer = window.setTimeout(() => reject(new Error(say("silent", { seconds }))), seconds * 1000);
  }).finally(() => clearTimeout(timer));
}
