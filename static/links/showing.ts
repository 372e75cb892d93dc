// From a link to the element that shows it, and back. A link's fields are the element's attributes.

import type { TypeWalk } from "../element/type-walk";
import { optionNames, type Settings } from "../settings";
import { keyOf, type Place } from "./format";

/** What the pages use of `<type-exercise>`, whose code comes on demand. */
export interface Exercise extends HTMLElement {
  source: string;
  state: unknown;
  readonly score: number;
  readonly problem: unknown;
}

/** `exercise=KIND` makes the program an exercise's block. */
export const playgroundFields = [...optionNames, "view", "hide-answer", "exercise", "title"];
export const embeddedFields = [...playgroundFields, "views", "readonly", "theme"];

/** The `progress` of an exercise that is shared on its own. */
export function sharedProgress(place: Place): string {
  return `shared/exercise/${keyOf(place)}`;
}

export function tagOf({ settings }: Place): string {
  return "exercise" in settings ? "type-exercise" : "type-walk";
}

export function attributesOf({ settings, step }: Place): Settings {
  const { exercise: kind, ...others } = settings;
  if (kind !== undefined) return { ...(kind && { kind }), ...others };
  return { ...others, ...(step > 0 && { step: String(step) }) };
}

/** It needs no definition yet: until it has one, it shows its text. */
export function elementFor(place: Place): HTMLElement {
  const element = showing(document.createElement(tagOf(place)), place);
  if (element.matches("type-exercise")) element.dataset.handIn = sharedProgress(place);
  return element;
}

export function showing<Shower extends HTMLElement>(element: Shower, place: Place): Shower {
  for (const [name, value] of Object.entries(attributesOf(place))) element.setAttribute(name, value);
  const { source = "" } = place;
  element.append(source);
  // As it is, with any indentation that the element would take from its text.
  return Object.assign(element, { source });
}

export function placeOfWalk(walk: TypeWalk, fields: string[]): Place {
  const written = [...walk.attributes].filter(({ name }) => fields.includes(name));
  const settings = Object.fromEntries(written.map(({ name, value }) => [name, value]));
  return { source: walk.source, settings: { ...settings, ...walk.namedSyntax }, step: walk.step };
}

/** The choice of a view, or to hide the answer, is no new result or step, so the element does not announce it. */
export function onViewChange(walk: Element, listener: () => void): void {
  new MutationObserver(listener).observe(walk, { attributeFilter: ["view", "hide-answer"] });
}
