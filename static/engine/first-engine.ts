// A page may name a first engine: a copy of the whole, with traps in place of most of its code.
// It gives the whole engine's reply or none.

import { examples } from "../generated/catalog";
import type { Query } from "../generated/Query";
import { withDefaults } from "../settings";

export const FIRST_ENGINE_META = "typewalk-first-engine";

/** The build keeps the code that this example and edits of it reach. */
export const openingExample = examples.flatMap((group) => group.examples).find(({ opening }) => opening);

const LONGEST_EDIT = 1000;

/** Whether the first engine has a chance, and so is worth asking. */
export function suitsFirstEngine(query: Query, { isRunning }: { isRunning: boolean }): boolean {
  if (typeof query === "string" || ["frame", "ahead", "hover"].some((kind) => kind in query))
    return isRunning;
  if (!("open" in query)) return false;
  const [{ source, settings }, defaults] = [query.open, withDefaults({})];
  if (settings.some(([option, value]) => value !== defaults[option])) return false;
  // A link to another program would otherwise wait for both engines.
  return isRunning ? source.length <= LONGEST_EDIT : source === openingExample?.source;
}
