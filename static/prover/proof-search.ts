// <proof-search>: a formula to edit, and its proof. It serves the site and lessons, whose styles it uses.

import { html, LitElement, nothing } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { programIn } from "../element/program-text";
import "../element/type-walk";
import type { Trouble } from "../engine/walk";
import { ask, EngineFailure } from "../engine/worker";
import type { Proof } from "../generated/Proof";
import type { ProofReport } from "../generated/ProofReport";
import { link } from "../views/link";
import { troubleView } from "../views/problems";
import { withCode } from "../views/with-code";
import { say } from "../words";

export class ProofSearch extends LitElement {
  /** Whether the term is in a stepper. */
  stepping = false;

  #source = "";
  /** The formula that `#report` or `#trouble` is about. */
  #answered?: string;
  #report?: ProofReport;
  #trouble?: Trouble;
  #asking = false;

  get source(): string {
    return this.#source;
  }

  set source(source: string) {
    this.#source = source.replace(/\s*\n\s*/g, " ");
    this.requestUpdate();
    void this.#catchUp();
  }

  protected override createRenderRoot(): HTMLElement {
    if (this.hasChildNodes()) this.source = programIn(this);
    this.replaceChildren();
    return this;
  }

  protected override render() {
    const term = this.#report?.proof?.term;
    const retry = () => {
      this.#answered = undefined;
      void this.#catchUp();
    };
    return html`
      ${this.title ? html`<p class="caption">${this.title}</p>` : nothing}
      <div class="question" title="">
        <input
          aria-label=${say("formula")}
          autocapitalize="off"
          autocomplete="off"
          spellcheck="false"
          .value=${live(this.#source)}
          @input=${(event: Event) => (this.source = (event.target as HTMLInputElement).value)}
        />
        <small>${say("formulaHint")}</small>
      </div>
      <div class="answer" role="status" title="">
        ${this.#trouble ? troubleView(this.#trouble, retry) : this.#answer()}
      </div>
      ${term ? this.#stepper(term) : nothing}
    `;
  }

  #answer() {
    if (!this.#report) return say("loading");
    const { title, explanation, proof, place } = this.#report;
    const outcome = proof?.term ? "proved" : proof?.classical ? "classical" : "refuted";
    const select = () => {
      const input = this.querySelector("input");
      input?.focus();
      if (place) input?.setSelectionRange(place.start, place.end);
    };
    return html`
      <p>
        <strong class=${outcome}>${title}.</strong>
        ${withCode(explanation)} ${place ? link(say("showPlace"), select) : nothing}
      </p>
      ${proof ? [readings(proof), falseRow(proof)] : nothing}
    `;
  }

  /** It opens on its last step, where the derivation is the whole proof. */
  #stepper(term: string) {
    const open = () => {
      this.stepping = true;
      this.requestUpdate();
    };
    if (!this.stepping) return html`<p class="further">${link(say("stepProof"), open)}</p>`;
    return html`
      ${keyed(term, html`<type-walk syntax="lambda" view="derivation" step="Infinity" readonly .source=${term}></type-walk>`)}
      <p class="further"><small>${say("proofInstance")}</small></p>
    `;
  }

  /** At most one question is out, and only the answer about the present formula is shown. */
  async #catchUp(): Promise<void> {
    if (this.#asking) return;
    this.#asking = true;
    this.setAttribute("aria-busy", "true");
    while (this.#answered !== this.#source) {
      const formula = this.#source;
      const [report, trouble] = await search(formula);
      if (formula === this.#source)
        [this.#answered, this.#report, this.#trouble] = [formula, report, trouble];
    }
    this.#asking = false;
    this.removeAttribute("aria-busy");
    this.requestUpdate();
    await this.updateComplete;
    this.dispatchEvent(new Event("typewalk-change", { bubbles: true }));
  }
}

async function search(formula: string): Promise<[ProofReport?, Trouble?]> {
  try {
    const reply = await ask({ walk: 0, query: { prove: { formula } } });
    return reply.kind === "proved" ? [reply.report] : [];
  } catch (failure) {
    if (!(failure instanceof EngineFailure)) throw failure;
    const { kind, message } = failure;
    return [undefined, { title: say(kind), detail: say(`${kind}Detail`, { cause: message }), retry: true }];
  }
}

function readings({ formula, ty, term }: Proof) {
  return html`
    <dl>
      <dt>${say("asFormula")}</dt>
      <dd>${formula}</dd>
      <dt>${say("asType")}</dt>
      <dd><code>${ty}</code></dd>
      ${
        term
          ? html`<dt>${say("proofTerm")}</dt>
              <dd><code class="term">${term}</code></dd>`
          : nothing
      }
    </dl>
  `;
}

function falseRow({ formula, counterexample }: Proof) {
  if (counterexample.length === 0) return nothing;
  const columns = [...counterexample, [formula, false] as const];
  return html`
    <div class="truths" role="group" tabindex="0" aria-label=${say("falseRow")}>
      <table>
        <tr>
          ${columns.map(([name]) => html`<th scope="col">${name}</th>`)}
        </tr>
        <tr>
          ${columns.map(([, value]) => html`<td>${String(value)}</td>`)}
        </tr>
      </table>
    </div>
  `;
}

if (!customElements.get("proof-search")) customElements.define("proof-search", ProofSearch);
