// One subterm in full: why it has its type, its rule, and its environment.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { ref } from "lit/directives/ref.js";
import type { Cause } from "../generated/Cause";
import type { Figure } from "../generated/Figure";
import type { Inspection } from "../generated/Inspection";
import { icon } from "../views/icons";
import { rule } from "../views/narration";
import { rich } from "../views/rich";
import type { Scene } from "../views/scene";
import { say } from "../words";
import type { InspectorPage } from "./figures";

const pages: Record<InspectorPage, (inspection: Inspection, scene: Scene) => unknown> = {
  why,
  itsRule: rules,
  itsEnvironment: ({ environment }, scene) =>
    environment.length === 0
      ? html`<p class="quiet">${say("noNames")}</p>`
      : environment.map((line) => html`<p>${rich(line, scene)}</p>`),
};

export function inspector(figure: Figure | undefined, scene: Scene) {
  const { figures } = scene;
  const { inspected, page } = figures.choices;
  if (inspected === undefined) return nothing;
  const inspection = figures.inspection("inspection", inspected);
  const node = figure?.nodes.find(({ key, is_unfolded }) => key === inspected && is_unfolded !== null);
  const close = ({ currentTarget }: Event) => {
    (currentTarget as Element).closest(".figure")?.querySelector<HTMLElement>("[role=tree]")?.focus();
    figures.choose({ inspected: undefined });
  };
  const choice = (name: InspectorPage) =>
    html`<button aria-pressed=${name === page} @click=${() => figures.choose({ page: name })}>
      ${say(name)}
    </button>`;
  return html`
    <div
      ${guard([inspected], () => ref((box) => bringIntoSight(box)))}
      class="inspector"
      role="group"
      aria-label=${say("subterm")}
      @keydown=${(event: KeyboardEvent) => event.key === "Escape" && close(event)}
    >
      <div class="tools">
        ${(Object.keys(pages) as InspectorPage[]).map(choice)}
        <span class="spacer"></span>
        ${node ? html`<button @click=${() => figures.toggle(node)}>${say(node.is_unfolded ? "fold" : "unfold")}</button>` : nothing}
        <button aria-label=${say("close")} title=${say("close")} @click=${close}>${icon("failed")}</button>
      </div>
      <div class="page" role="group" aria-label=${say(page)} tabindex="0" data-scrolls>
        ${inspection ? pages[page](inspection, scene) : nothing}
        ${inspection && page === "itsEnvironment" ? html`<p class="whole"><span class="math">⊢ </span>${rich(inspection.typed, scene)}</p>` : nothing}
      </div>
    </div>
  `;
}

/** On a phone it opens below the screen. */
function bringIntoSight(box: Element | undefined): void {
  requestAnimationFrame(() => box?.scrollIntoView({ block: "nearest" }));
}

/** The general rule beside its instance, while a rule's name is pointed at. */
export function preview(figure: Figure, scene: Scene) {
  const { previewed } = scene.figures.choices;
  const isDrawn =
    previewed !== undefined && figure.nodes.some(({ key, badge }) => key === previewed && badge);
  const inspection = isDrawn && scene.figures.inspection("preview", previewed);
  return inspection ? html`<div class="preview" role="tooltip">${rules(inspection, scene)}</div>` : nothing;
}

function rules({ general, instance }: Inspection, scene: Scene) {
  return html`
    <div class="rules">
      <div>
        <p class="side-name">${say("generalRule")}</p>
        ${rule(general, scene)}
      </div>
      <div>
        <p class="side-name">${say("ruleInstance")}</p>
        ${rule(instance, scene)}
      </div>
    </div>
  `;
}

function why({ subterm }: Inspection, scene: Scene) {
  const answer = scene.figures.why(subterm);
  if (!answer) return nothing;
  const cause = ({ step, title, text, range }: Cause) => html`
    <li>
      <button
        class="cause"
        aria-current=${step === scene.walk.step ? "step" : "false"}
        @click=${() => scene.player.go(step)}
        @pointerover=${() => scene.point({ range })}
        @pointerleave=${() => scene.point(undefined)}
        @focus=${() => scene.point({ range })}
        @blur=${() => scene.point(undefined)}
      >
        <span class="number">${step}</span>
        <span><strong>${title}.</strong> ${rich(text)}</span>
      </button>
    </li>
  `;
  return html`
    <p role="status">${rich(answer.summary, scene)}</p>
    <ol>
      ${answer.causes.map(cause)}
    </ol>
  `;
}
