// The tooltip with a subterm's type. CodeMirror's own closes as soon as the pointer leaves one
// character, so its link could not be reached. This one waits until the pointer rests elsewhere.

import { type Extension, StateEffect, StateField } from "@codemirror/state";
import { type EditorView, showTooltip, type Tooltip, ViewPlugin } from "@codemirror/view";
import { html, render } from "lit";
import type { Hover } from "../generated/Hover";
import { rich } from "../views/rich";
import type { Pointed } from "../views/scene";
import { say } from "../words";

export interface HoverListener {
  hover(offset: number): Promise<Hover | null>;
  point(pointed: Pointed | undefined): void;
  /** The reader asked why a subterm has its type. */
  why(hover: Hover): void;
}

const MILLISECONDS = { toOpen: 120, toChange: 350 };

export const setTooltip = StateEffect.define<Tooltip | null>();

export const tooltip = StateField.define<Tooltip | null>({
  create: () => null,
  update(old, { effects, docChanged }) {
    const effect = effects.find((each) => each.is(setTooltip));
    if (effect) return effect.value;
    return docChanged ? null : old;
  },
  provide: (field) => showTooltip.from(field),
});

export function hovering(listener: HoverListener): Extension {
  return [tooltip, ViewPlugin.define((view) => new Pointer(view, listener))];
}

class Pointer {
  readonly #view: EditorView;
  readonly #listener: HoverListener;
  readonly #gone = new AbortController();
  #timer?: number;
  /** Counts the pointer's moves, so that a late answer is dropped. */
  #moves = 0;

  constructor(view: EditorView, listener: HoverListener) {
    this.#view = view;
    this.#listener = listener;
    const options = { signal: this.#gone.signal };
    const isTouch = ({ pointerType }: PointerEvent) => pointerType === "touch";
    view.dom.addEventListener("pointermove", (event) => isTouch(event) || this.#moved(event), options);
    view.dom.addEventListener("pointerup", (event) => isTouch(event) && this.#moved(event), options);
    view.dom.addEventListener("pointerleave", (event) => isTouch(event) || this.#rest(undefined), options);
    const closeIfOutside = (event: Event) => event.composedPath().includes(view.dom) || this.#show(null);
    document.addEventListener("pointerdown", closeIfOutside, options);
  }

  destroy(): void {
    this.#cancel();
    this.#gone.abort();
  }

  #moved(event: PointerEvent): void {
    if ((event.target as Element).closest(".hover") || event.buttons !== 0) this.#cancel();
    else this.#rest(event);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#moves++;
  }

  #rest(event: PointerEvent | undefined): void {
    this.#cancel();
    const isOpen = this.#view.state.field(tooltip) !== null && event?.pointerType !== "touch";
    this.#timer = window.setTimeout(
      () => void this.#look(event),
      MILLISECONDS[isOpen ? "toChange" : "toOpen"],
    );
  }

  async #look(point: { x: number; y: number } | undefined): Promise<void> {
    const [moves, offset] = [this.#moves, point && characterAt(this.#view, point)];
    if (offset === undefined) return this.#show(null);
    if (offset === this.#view.state.field(tooltip)?.pos) return;
    const hover = await this.#listener.hover(offset);
    if (moves === this.#moves) this.#show(hover && this.#tooltipFor(hover, offset));
  }

  #show(wanted: Tooltip | null): void {
    if (wanted !== this.#view.state.field(tooltip)) this.#view.dispatch({ effects: setTooltip.of(wanted) });
  }

  #tooltipFor(hover: Hover, pos: number): Tooltip {
    const dom = Object.assign(document.createElement("div"), { className: "hover" });
    const ask = () => {
      this.#show(null);
      this.#listener.why(hover);
    };
    const why = html`<button class="link" @click=${ask}>${say("why")}</button>`;
    render([html`<span role="tooltip">${rich(hover.content)}</span>`, why], dom);
    const mount = () => this.#listener.point({ range: hover.range });
    const destroy = () => this.#listener.point(undefined);
    return { pos, create: () => ({ dom, mount, destroy, offset: { x: 0, y: 4 } }) };
  }
}

function characterAt(view: EditorView, { x, y }: { x: number; y: number }): number | undefined {
  const nearest = view.posAtCoords({ x, y }) ?? 0;
  const slack = view.defaultLineHeight / 4;
  return [nearest, nearest - 1].find((offset) => {
    const box = offset >= 0 && view.coordsForChar(offset);
    return box && x >= box.left && x <= box.right && y >= box.top - slack && y <= box.bottom + slack;
  });
}
