// What this step does and why, with its rule filled in.

import { html, nothing } from "lit";
import type { Frame } from "../generated/Frame";
import type { RuleView } from "../generated/RuleView";
import { say } from "../words";
import { question } from "./quiz";
import { rich } from "./rich";
import type { Scene } from "./scene";

export function narration(scene: Scene) {
  const frame = scene.walk.shown?.frame;
  return html`
    <section class="narration" role="group" aria-label=${say("narration")} tabindex="0" data-scrolls="top">
      ${frame ? sentence(frame, scene) : nothing} ${question(scene)}
      ${frame?.rule ? rule(frame.rule, scene) : nothing}
      ${frame?.step === 0 && !scene.quiz.isOn && scene.walk.steps > 0 && scene.subject === "program" ? html`<p class="hint">${say("startHint")}</p>` : nothing}
    </section>
  `;
}

function sentence({ phase, title, narration: words }: Frame, scene: Scene) {
  return html`
    <p class="heading">
      <strong>${title}</strong>
      ${phase ? html`<span class="phase phase-${phase}">${say(phase)}</span>` : nothing}
    </p>
    <p class="sentence">${rich(words, scene)}</p>
  `;
}

export function rule({ name, premises, conclusion, condition }: RuleView, scene?: Scene) {
  return html`
    <div class="rule">
      <div class="inference">
        <div class="premises" role="group" aria-label=${say("premises")}>
          ${premises.map((premise) => html`<span>${rich(premise, scene)}</span>`)}
        </div>
        <div class="conclusion" role="group" aria-label=${say("conclusion")}>${rich(conclusion, scene)}</div>
        <div class="rule-name">${name}</div>
      </div>
      ${condition.length > 0 ? html`<div class="condition">${rich(condition, scene)}</div>` : nothing}
    </div>
  `;
}
