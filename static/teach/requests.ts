// The Teach page's conversation with the engine.

import { ask, EngineFailure } from "../engine/worker";
import type { TeachRequest } from "../generated/TeachRequest";
import type { Teaching } from "../generated/Teaching";
import { say } from "../words";

/** Its message is for the reader. */
export class Refusal extends Error {}

/** Rejects with a `Refusal`. */
export async function send(teach: TeachRequest): Promise<Teaching> {
  const reply = await ask({ walk: 0, query: { teach } }).catch((failure: unknown) => {
    if (!(failure instanceof EngineFailure)) throw failure;
    throw new Refusal(say(`${failure.kind}Detail`, { cause: failure.message }));
  });
  if (reply.kind === "teaching") return reply.teaching;
  throw new Refusal(reply.kind === "refused" ? reply.message : reply.kind);
}

let jobs: Promise<unknown> = Promise.resolve();

/** Takes a job to its end, or for as long as `goOn` says. The engine holds one at a time. */
export function carryOut(
  request: TeachRequest,
  goOn: (progress: { done: number; count: number }) => boolean,
): Promise<Teaching> {
  const job = jobs.then(async () => {
    let teaching = await send(request);
    while (teaching.kind === "working" && goOn(teaching)) teaching = await send("continue");
    return teaching;
  });
  jobs = job.catch(() => undefined);
  return job;
}
