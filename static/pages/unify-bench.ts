// <unify-bench>: the playground's stepper, with equations in place of a program.

import { html, nothing } from "lit";
import { TypeWalk } from "../element/type-walk";
import type { Shown, Subject } from "../engine/walk";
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
  const { problems, definitions, notices, steps } = overview;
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
    ${notices.map((notice) => html`<p class="notice">${notice}</p>`)}
  `;
}

customElements.define("unify-bench", UnifyBench);
