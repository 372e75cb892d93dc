// Which build of the engine the page uses. It starts with the first, which is smaller, and keeps to the
// full one once it has needed that.

import { firstEngine } from "../generated/engines/first";
import { fullEngine } from "../generated/engines/full";
import type { Reply } from "../generated/Reply";
import { type Build, Engine } from "./engine";

let build: Build = firstEngine;

/** Rejects with an `EngineFailure`. */
export function start(name?: string): Promise<Engine> {
  return Engine.start(build, name);
}

/** An engine that gives this reply has stopped. */
export function needsFullEngine(reply: Reply): boolean {
  return reply.kind === "needsfullengine";
}

/** If it does not arrive, the page goes on with the first. */
export async function startFull(name?: string): Promise<Engine> {
  const engine = await Engine.start(fullEngine, name);
  build = fullEngine;
  return engine;
}
