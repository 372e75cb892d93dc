// <unify-bench>: the playground's stepper, with equations in place of a program.

import { html, nothing } from "lit";
import { TypeWalk } from "../element/type-walk";
import type { Shown, Subject } from "../engine/walk";
import type { NameGroup } from "../generated/NameGroup";
import type { NameView } from "../generated/NameView";
import { icon } from "../views/icons";
import { layout } from "../views/layout";
import { link } from "../views/link";
import { waiting } from "../views/loading";
import { rich } from "../views/rich";
import type { Scene } from "../views/scene";
import { say } from "../words";

export class UnifyBench extends TypeWalk {
  protected override get subject(): Subject {
    return "equations";
  }

  protected override paint(scene: Scene) {
    const { shown } = scene.walk;
    const isStale = shown !== undefined && shown.traced !== shown.overview;
    const results = html`
      <section class="results" role="group" aria-label=${say("result")}>
        <div class="verdict" tabindex="0" data-scrolls>${shown ? outcome(shown, scene) : waiting(scene)}</div>
        <p class="status"><span>${say(isStale ? "equationsStale" : "equationsHint")}</span></p>
      </section>
    `;
    return layout(scene, results);
  }
}

function outcome({ overview }: Shown, scene: Scene) {
  const { problems, definitions, notices, names, steps } = overview;
  const toEnd = () => scene.player.go(steps);
  return html`
    ${problems.map(
      ({ title, message, step, blame: [place] }) => html`
        <div class="unifier failed">
          <strong>${icon("failed")} ${title}</strong>
          ${step === null ? (place ? link(say("showPlace"), () => scene.editor.select(place)) : nothing) : link(say("showFailure"), toEnd)}
          <p>${rich(message, scene)}</p>
        </div>
      `,
    )}
    ${definitions.map(
      ({ title, results }) => html`
        <div class="unifier">
          <strong>${title}</strong> ${link(say("showUnifier"), toEnd)}
          <p class="mappings">${results.map(({ ty }) => html`<span>${rich(ty, scene)}</span>`)}</p>
        </div>
      `,
    )}
    ${names.length > 0 ? html`<dl class="names">${names.map((group) => nameGroup(group, scene))}</dl>` : nothing}
    ${notices.map((notice) => html`<p class="notice">${notice}</p>`)}
  `;
}

function nameGroup({ title, names }: NameGroup, scene: Scene) {
  const item = ({ name, switch: fix }: NameView) => {
    if (!fix) return html`<span>${name}</span>`;
    const label = fix.label.map(({ text }) => text).join("");
    return html`<button title=${label} aria-label=${label} @click=${() => scene.applyFix(fix)}>
      ${name}
    </button>`;
  };
  return html`<div>
    <dt>${title}</dt>
    <dd>${names.map(item)}</dd>
  </div>`;
}

if (!customElements.get("unify-bench")) customElements.define("unify-bench", UnifyBench);
