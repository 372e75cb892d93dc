// Share: a form, the snippets that it makes, and a preview. The playground fetches it on demand.

import { html, LitElement, nothing, unsafeCSS } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { Place } from "../links/format";
import styles from "../generated/share.css";
import { ExerciseOffer } from "./exercise";
import type { Offer } from "./offer";
import { Outputs } from "./outputs";
import { StepsOffer } from "./steps";
import { say } from "./words";

const OFFERS = { shareSteps: StepsOffer, makeExercise: ExerciseOffer };
type Mode = keyof typeof OFFERS;

class ShareDialog extends LitElement {
  static override styles = unsafeCSS(styles);

  readonly #changed = () => this.requestUpdate();
  readonly #outputs = new Outputs(this.#changed);
  #place: Place = { settings: {}, step: 0 };
  #offers: Partial<Record<Mode, Offer>> = {};
  #mode: Mode = "shareSteps";

  constructor() {
    super();
    // The preview's steps are not the playground's.
    this.addEventListener("typewalk-change", (event) => event.stopPropagation());
    // As when a link is tried in the same tab.
    window.addEventListener("hashchange", () => this.#dialog?.close());
  }

  async open(place: Place): Promise<void> {
    this.#offers = {};
    this.#place = place;
    this.#mode = "exercise" in place.settings ? "makeExercise" : "shareSteps";
    document.body.append(this);
    this.requestUpdate();
    await this.updateComplete;
    this.#dialog?.showModal();
  }

  protected override render() {
    const offer = (this.#offers[this.#mode] ??= new OFFERS[this.#mode](this.#place, this.#changed));
    this.#outputs.follow(offer.place, offer.preview.offsetHeight + offer.sparePixels);
    const modes = html`<div class="modes">
      ${this.#button("shareSteps")} ${this.#button("makeExercise")}
    </div>`;
    return html`
      <dialog class=${this.#mode} aria-labelledby="heading" @close=${() => this.remove()}>
        <div class="top">
          <h2 id="heading">${say("share")}</h2>
          ${"exercise" in this.#place.settings ? nothing : modes}
          <button @click=${() => this.#dialog?.close()}>${say("close")}</button>
        </div>
        <div class="form">${keyed(offer, offer.form())}</div>
        <div class="outputs">${this.#outputs.paint()}</div>
        <section aria-labelledby="preview">
          <p><strong id="preview">${say("preview")}</strong> <span class="remark">${offer.remark}</span></p>
          ${offer.preview}
        </section>
      </dialog>
    `;
  }

  get #dialog(): HTMLDialogElement | null | undefined {
    return this.shadowRoot?.querySelector("dialog");
  }

  #button(mode: Mode) {
    const choose = () => {
      this.#mode = mode;
      this.requestUpdate();
    };
    return html`<button type="button" aria-pressed=${mode === this.#mode} @click=${choose}>
      ${say(mode)}
    </button>`;
  }
}

customElements.define("share-dialog", ShareDialog);
const dialog = new ShareDialog();

export function openShare(place: Place): void {
  if (!dialog.isConnected) void dialog.open(place);
}
