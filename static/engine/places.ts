// Where each element is in its trace, so that a new engine can take over unnoticed.

import type { Query } from "../generated/Query";
import type { Reply } from "../generated/Reply";
import type { Request } from "../generated/Request";
import type { Engine } from "./engine";

type Opening = Extract<Query, { open: unknown } | { unify: unknown }>;

const places = new Map<number, { opening: Opening; step: number }>();

function isOpening(query: Query): query is Opening {
  return typeof query === "object" && ("open" in query || "unify" in query);
}

/** Asks an engine, first giving it the element's trace if another engine made that. */
export async function askInPlace(engine: Engine, request: Request): Promise<Reply> {
  const { walk, query } = request;
  const place = places.get(walk);
  if (place && !engine.walks.has(walk) && query !== "close") {
    const { opening, step } = place;
    const again =
      "open" in opening ? { open: { ...opening.open, step } } : { unify: { ...opening.unify, step } };
    await engine.ask({ walk, query: again });
  }
  engine.walks.add(walk);
  const reply = await engine.ask(request);
  if (reply.kind === "closed") forgetPlace(walk);
  else if (reply.kind === "frame" && place)
    place.step = typeof query === "object" && "ahead" in query ? query.ahead.step : reply.frame.step;
  else if (reply.kind === "opened" && !reply.kept && isOpening(query))
    places.set(walk, { opening: query, step: reply.frame.step });
  return reply;
}

export function forgetPlace(walk: number): void {
  places.delete(walk);
}
