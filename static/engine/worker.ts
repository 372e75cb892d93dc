// The one worker that all the elements of a page share. It gets one request at a time, so if it
// dies only that request fails, and the next starts a new worker.

import type { Reply } from "../generated/Reply";
import type { Request } from "../generated/Request";
import { needsFullEngine, start, startFull } from "./builds";
import { type Engine, EngineFailure } from "./engine";
import { askInPlace, forgetPlace } from "./places";

export { EngineFailure };

let engine: Engine | undefined;
let queue: Promise<unknown> = Promise.resolve();

/** Rejects with an `EngineFailure`. */
export function ask(request: Request): Promise<Reply> {
  const done = queue.then(() => askNow(request));
  queue = done.catch(() => undefined);
  return done;
}

async function askNow(request: Request): Promise<Reply> {
  engine ??= await start();
  try {
    const reply = await askInPlace(engine, request);
    if (!needsFullEngine(reply)) return reply;
    engine.stop();
    engine = await startFull();
    return await askInPlace(engine, request);
  } catch (failure) {
    engine = undefined;
    // Its trace may be what the engine died of.
    forgetPlace(request.walk);
    throw failure;
  }
}
