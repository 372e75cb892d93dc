// Types that are too long for a line of the result pane. The engine breaks them, as it does for a terminal.

import type { Walk } from "../engine/walk";

type Typing = [name: string | null, type: string];

/** The width of a character of the typewriter font, in ems of the text around it. Other types are set closer. */
const CHARACTER = 0.86 * 0.6;
/** In ems of the pane: its margins, the mark of the definition in hand, and a scroll bar. */
const MARGINS = 5;
const FEWEST_COLUMNS = 12;
/** The engine would leave a longer type as it is. */
const LONGEST = 4000;

export class Breaks {
  /** The types that have been broken for this width. Each answer makes a new map. */
  known = new Map<string, string>();

  readonly #walk: Walk;
  readonly #changed: () => void;
  readonly #size = new ResizeObserver(() => this.#measure());
  #watched?: HTMLElement;
  #columns = Infinity;
  /** The long types of the last painting. */
  #painted = new Map<string, Typing>();
  #asking = false;

  constructor(walk: Walk, changed: () => void) {
    this.#walk = walk;
    this.#changed = changed;
  }

  /** The type with its line ends, one of which may come first. Nothing if it fits, or until the engine answers. */
  of(name: string | null, type: string): string | undefined {
    const key = name === null ? type : `${name} : ${type}`;
    if (key.length <= this.#columns || type.length > LONGEST) return undefined;
    this.#painted.set(key, [name, type]);
    return this.known
      .get(key)
      ?.slice(name === null ? 0 : `${name} :`.length)
      .replace(/^ /, "");
  }

  /** To be called after each painting, with one of the types. */
  follow(typing: HTMLElement | null): void {
    if (typing && typing !== this.#watched) {
      this.#size.disconnect();
      // The first changes with the size of the text, and the second with the width.
      for (const box of [typing, typing.closest(".results")]) if (box) this.#size.observe(box);
      this.#watched = typing;
    }
    if (this.#asking || !this.#walk.upToDate) return;
    const painted = this.#painted;
    this.#painted = new Map();
    if ([...painted.keys()].some((key) => !this.known.has(key))) void this.#ask(painted);
  }

  async #ask(wanted: Map<string, Typing>): Promise<void> {
    const width = this.#columns;
    this.#asking = true;
    const reply = await this.#walk.consult({ layout: { typings: [...wanted.values()], width } });
    this.#asking = false;
    if (this.#walk.trouble) return;
    const typings = reply?.kind === "layout" && width === this.#columns ? reply.typings : [];
    const keys = [...wanted.keys()];
    this.known =
      typings.length > 0
        ? new Map(typings.map((text, index) => [keys[index] ?? "", text]))
        : new Map(this.known);
    this.#changed();
  }

  #measure(): void {
    const [typing, pane] = [this.#watched, this.#watched?.closest(".results")];
    if (!typing || !pane?.clientWidth) return;
    const em = (box: Element) => parseFloat(getComputedStyle(box).fontSize);
    const room = (pane.clientWidth - MARGINS * em(pane)) / (CHARACTER * em(typing));
    const columns = Math.max(Math.floor(room), FEWEST_COLUMNS);
    if (columns === this.#columns) return;
    this.#columns = columns;
    this.known = new Map();
    // Not within the observer's call, where a change of height would count as a loop.
    requestAnimationFrame(this.#changed);
  }
}
