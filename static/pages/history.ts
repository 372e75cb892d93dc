// Undo for Compare. Its sides share their program and some options, so a change is taken back for both at once.

import { html, nothing } from "lit";
import { isSame, type Place } from "../links/format";
import { say } from "../words";

/** Edits with no pause this long between them are one change. */
const PAUSE_MILLISECONDS = 700;
const MOST_CHANGES = 100;

export class PlaceHistory {
  readonly #show: (place: Place) => void;
  readonly #stacks: Record<"undoChange" | "redoChange", Place[]> = { undoChange: [], redoChange: [] };
  #present?: Place;
  #editedAt = -Infinity;

  constructor(show: (place: Place) => void) {
    this.#show = show;
  }

  /** To be called whenever the page may have changed. A step is no change. */
  follow(place: Place): void {
    const before = this.#present;
    this.#present = place;
    if (!before || isSame(stepless(before), stepless(place))) return;
    const isEdit = isSame(stepless({ ...before, source: place.source }), stepless(place));
    const goesOn = isEdit && performance.now() - this.#editedAt < PAUSE_MILLISECONDS;
    this.#editedAt = isEdit ? performance.now() : -Infinity;
    if (!goesOn) this.#stacks.undoChange = [...this.#stacks.undoChange, before].slice(-MOST_CHANGES);
    this.#stacks.redoChange = [];
  }

  buttons() {
    const { undoChange, redoChange } = this.#stacks;
    if (undoChange.length + redoChange.length === 0) return nothing;
    // Not `disabled`, which would drop the focus at the last press.
    const button = (name: "undoChange" | "redoChange", from: Place[], to: Place[]) =>
      html`<button class="action" aria-disabled=${from.length === 0} @click=${() => this.#move(from, to)}>
        ${say(name)}
      </button>`;
    return [button("undoChange", undoChange, redoChange), button("redoChange", redoChange, undoChange)];
  }

  #move(from: Place[], to: Place[]): void {
    const place = from.pop();
    if (!place || !this.#present) return;
    to.push(this.#present);
    // So that it is not taken for a change of its own.
    this.#present = undefined;
    this.#editedAt = -Infinity;
    this.#show(place);
  }
}

function stepless({ source, settings }: Place): Place {
  const options = Object.entries(settings).filter(([name]) => name !== "right-step");
  return { source, settings: Object.fromEntries(options.sort()), step: 0 };
}
