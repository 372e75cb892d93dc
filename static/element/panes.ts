// How an element's room is shared out, and what its large pane shows in place of a view.

import type { Shown } from "../engine/walk";
import type { Overview } from "../generated/Overview";

export type Divider = "columns" | "rows" | "lists";
export type Report = "errors" | "output";
type SideList = "environment" | "substitution";

export class Panes {
  /** It is shown only if there is such a thing to report. */
  report?: Report = "errors";
  isFilled = false;
  /** Where the reader has put each divider, as a percentage from the left or the top. */
  readonly places: Partial<Record<Divider, number>> = {};

  readonly #host: HTMLElement;
  readonly #changed: () => void;
  readonly #used = new Set<string>();
  #traced?: Overview;
  #heightWhenFilled = 0;

  constructor(host: HTMLElement, changed: () => void) {
    this.#host = host;
    this.#changed = changed;
  }

  /** A list keeps its room once it has had a row, so that the panes do not move back and forth. */
  follow(shown: Shown | undefined): void {
    if (shown?.traced !== this.#traced) this.#used.clear();
    this.#traced = shown?.traced;
    for (const list of ["environment", "substitution"] satisfies SideList[])
      if (shown?.frame[list].total) this.#used.add(list);
  }

  needsRoom(list: string): boolean {
    return this.#used.has(list);
  }

  show(report: Report | undefined): void {
    if (report === this.report) return;
    this.report = report;
    this.#changed();
  }

  move(divider: Divider, place: number | undefined): void {
    this.places[divider] = place;
    this.#changed();
  }

  /** The room that the element keeps in its page while it fills the window. */
  get heldHeight(): number {
    return this.isFilled && !this.#host.hasAttribute("data-page") ? this.#heightWhenFilled : 0;
  }

  fill(isFilled: boolean): void {
    if (isFilled === this.isFilled) return;
    this.isFilled = isFilled;
    this.#heightWhenFilled = this.#host.offsetHeight;
    this.#changed();
    // The top layer is out of reach of a slide's transform and of a page's own layers.
    const walk = this.#host.shadowRoot?.querySelector<HTMLElement>(".walk");
    if (!walk || !Reflect.has(walk, "showPopover")) return;
    walk.popover = isFilled ? "manual" : null;
    if (isFilled) walk.showPopover();
  }
}
