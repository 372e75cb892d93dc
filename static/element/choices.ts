// The options of an element as its reader changes them.

import { menus } from "../generated/catalog";
import { combinations } from "../generated/combinations";
import { choiceOf, type Settings, settingsOf, withDefaults, writeSettings } from "../settings";
import { say } from "../words";

export class Choices {
  readonly #element: Element;
  /** What an author wrote on the element. On the site's own pages, nothing. */
  #start?: Settings;
  #moved?: { settings: string; notices: string[] };

  constructor(element: Element) {
    this.#element = element;
  }

  /** Takes the options that stand now for the defaults, the first time. */
  begin(): void {
    this.#start ??= this.#element.hasAttribute("data-page") ? {} : settingsOf(this.#element);
  }

  /** The options whose value is neither the default nor implied by another. */
  get changed(): [option: string, value: string][] {
    const written = settingsOf(this.#element);
    const defaultOf = (option: string) => withDefaults(this.#withDefault(option))[option];
    return Object.entries(written).filter(
      ([option, value]) => option !== "prelude" && value !== defaultOf(option),
    );
  }

  /** What had to give way to the last choice. */
  get notices(): string[] {
    return this.#moved?.settings === JSON.stringify(settingsOf(this.#element)) ? this.#moved.notices : [];
  }

  choose(option: string, value: string): void {
    // A book is chosen for its settings, so earlier choices give way to them.
    const implied = option === "preset" ? (choiceOf(option, value)?.implies ?? []) : [];
    const kept = Object.entries(settingsOf(this.#element)).filter(
      ([name]) => !implied.some(([it]) => it === name),
    );
    this.#settle({ ...Object.fromEntries(kept), [option]: value }, implied.length > 0 ? "algorithm" : option);
  }

  reset(option: string): void {
    this.#settle(this.#withDefault(option), option);
  }

  #withDefault(option: string): Settings {
    const others = Object.entries(settingsOf(this.#element)).filter(([name]) => name !== option);
    const start = this.#start?.[option];
    return { ...Object.fromEntries(others), ...(start !== undefined && { [option]: start }) };
  }

  #settle(written: Settings, chosen: string): void {
    const wanted = withDefaults(written);
    const moves = fewestMoves(wanted, chosen);
    writeSettings(this.#element, { ...written, ...Object.fromEntries(moves) });
    const label = (option: string, value = wanted[option] ?? "") => choiceOf(option, value)?.label ?? value;
    const notices = moves.map(([option, value]) =>
      say("optionMoved", {
        option: labelOf(option),
        value: label(option, value),
        old: label(option),
        chosen: label(chosen),
      }),
    );
    this.#moved = { settings: JSON.stringify(settingsOf(this.#element)), notices };
  }
}

export function labelOf(option: string): string {
  return menus.find((menu) => menu.option === option)?.label ?? option;
}

/** The fewest changes to other options after which they work with the chosen one. */
function fewestMoves(wanted: Settings, chosen: string): [string, string][] {
  const ways = combinations
    .filter((combination) => combination[chosen] === wanted[chosen])
    .map((combination) => Object.entries(combination).filter(([option, value]) => wanted[option] !== value));
  return ways.sort((one, other) => one.length - other.length)[0] ?? [];
}
