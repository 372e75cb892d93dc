// What is wrong, in a program, in its run, or in the engine.

import { html, nothing } from "lit";
import type { Trouble } from "../engine/walk";
import type { Objection } from "../generated/Objection";
import type { Problem } from "../generated/Problem";
import { say } from "../words";
import { icon } from "./icons";
import { rich } from "./rich";
import type { Scene } from "./scene";

type Told = Pick<Problem, "title" | "message" | "step" | "blame">;

export function troubleView({ title, detail, retry }: Trouble, again: () => void) {
  return html`
    <div class="problem" role="alert">
      <strong>${icon("failed")}${title}</strong>
      ${retry ? link(say("retry"), again) : nothing}
      <p>${detail}</p>
    </div>
  `;
}

export function problemView({ title, message, step, blame: [place] }: Told, scene: Scene) {
  const showPlace = place ? link(say("showPlace"), () => scene.editor.select(place)) : nothing;
  return html`
    <div class="problem">
      <strong>${icon("failed")}${title}</strong>
      ${step === null ? showPlace : link(say("showFailure"), () => scene.player.go(step))}
      <p>${rich(message, scene)}</p>
    </div>
  `;
}

export function link(label: string, act: () => void) {
  return html`<button class="link" @click=${act}>${label}</button>`;
}

/** The checker's case against a program that was accepted. */
export function objectionView({ message, range }: Objection, scene: Scene) {
  const problem = { title: say("objection"), message, step: null, blame: [range] };
  return html`<div class="objection">${problemView(problem, scene)}</div>`;
}
