// The dialog that gives a range of steps as one download.

import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { download } from "../download";
import type { Walk } from "../engine/walk";
import type { SlideFormat } from "../generated/SlideFormat";
import type { SlideView } from "../generated/SlideView";
import { MOST_SLIDES } from "../generated/start";
import { say } from "../words";
import { zip } from "../zip";
import { close, open } from "./export";

const VIEWS = ["work", "derivation", "graph", "syntax", "environment", "substitution"] as const;

interface Order {
  view: (typeof VIEWS)[number];
  format: SlideFormat;
  first: number;
  last: number;
}

export class Slides {
  readonly #walk: Walk;
  readonly #changed: () => void;
  /** Set while the dialog is open. */
  #order?: Order;
  #remark = "";

  constructor(walk: Walk, changed: () => void) {
    this.#walk = walk;
    this.#changed = changed;
  }

  /** Opens on a view, and on the steps of the definition in hand. */
  open(tab: string): void {
    const { first = 0, last = 0 } = this.#walk.shown?.frame.timeline ?? {};
    const view = VIEWS.find((name) => name === tab) ?? "work";
    this.#set({ view, format: "beamer", first, last: Math.min(last, first + MOST_SLIDES - 1) });
  }

  dialog() {
    const order = this.#order;
    if (!order) return nothing;
    const field = ({ target }: Event) => target as HTMLInputElement;
    const step = (end: "first" | "last") => html`
      <label>
        ${say(`${end}Slide`)}
        <input
          type="number"
          min="0"
          max=${this.#walk.steps}
          value=${order[end]}
          @input=${(event: Event) => this.#set({ ...order, [end]: field(event).valueAsNumber })}
        />
      </label>
    `;
    const format = (each: SlideFormat) => html`
      <label>
        <input
          type="radio"
          name="slides"
          .checked=${each === order.format}
          @change=${() => this.#set({ ...order, format: each })}
        />
        ${say(`${each}Slides`)}
      </label>
    `;
    const fault = this.#fault(order);
    return html`
      <dialog
        ${ref(open)}
        class="slides"
        aria-labelledby="slides-title"
        @close=${() => this.#set(undefined)}
        @keydown=${(event: Event) => event.stopPropagation()}
      >
        <p id="slides-title"><strong>${say("slides")}</strong></p>
        <div class="range">
          <label>
            ${say("slidesView")}
            <select
              @change=${(event: Event) => this.#set({ ...order, view: field(event).value as Order["view"] })}
            >
              ${VIEWS.map((name) => html`<option value=${name} ?selected=${name === order.view}>${say(name)}</option>`)}
            </select>
          </label>
          ${step("first")} ${step("last")}
        </div>
        <div role="radiogroup" aria-label=${say("exportFormat")}>${format("beamer")} ${format("svg")}</div>
        <div class="tools">
          <button type="button" ?disabled=${fault !== ""} @click=${() => void this.#save(order)}>
            ${say("download")}
          </button>
          <span class="spacer" role="status">${fault || this.#remark}</span>
          <button type="button" @click=${close}>${say("close")}</button>
        </div>
      </dialog>
    `;
  }

  #set(order: Order | undefined, remark = ""): void {
    this.#order = order;
    this.#remark = remark;
    this.#changed();
  }

  #fault({ first, last }: Order): string {
    const { steps } = this.#walk;
    const isRange = [first, last].every(Number.isInteger) && 0 <= first && first <= last && last <= steps;
    if (!isRange) return say("slidesRange", { steps });
    const count = last + 1 - first;
    return count > MOST_SLIDES ? say("slidesTooMany", { count, most: MOST_SLIDES }) : "";
  }

  async #save(order: Order): Promise<void> {
    const { view, format, first, last } = order;
    const tell = (remark: string) => this.#set(this.#order, remark);
    tell(say("slidesMaking"));
    const reply = await this.#walk.consult({ slides: { view: contentOf(view), format, first, last } });
    if (reply?.kind !== "slides" || !reply.files[0]) return tell(say("slidesFailed"));
    const [ending, text] = reply.files[0];
    const name = view + (format === "beamer" ? ending : "-slides.zip");
    const archive = () => zip(reply.files.map(([end, picture]) => [view + end, picture]));
    download(format === "beamer" ? text : await archive(), name);
    tell(`${say("slidesMade", { name })} ${reply.omission ?? ""}`);
  }
}

function contentOf(view: Order["view"]): SlideView {
  if (view === "work" || view === "environment" || view === "substitution") return view;
  return { figure: { kind: view, step: 0, folded: [], unfolded: [], centre: null, result_only: false } };
}
