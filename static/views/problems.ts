// What is wrong, in a program, in its run, or in the engine.

import { html, nothing } from "lit";
import type { Trouble } from "../engine/walk";
import type { CheckProblem } from "../generated/CheckProblem";
import type { Problem } from "../generated/Problem";
import type { Warning } from "../generated/Warning";
import { say } from "../words";
import { explanation } from "./explanation";
import { icon } from "./icons";
import { link } from "./link";
import { rich } from "./rich";
import type { Scene } from "./scene";
import { withCode } from "./with-code";

type Told = Pick<Problem, "title" | "message" | "step" | "blame"> & Partial<Problem>;

export function troubleView({ title, detail, retry }: Trouble, again: () => void) {
  return html`
    <div class="problem" role="alert">
      <strong>${icon("failed")}${title}</strong>
      ${retry ? link(say("retry"), again) : nothing}
      <p>${withCode(detail)}</p>
    </div>
  `;
}

/** `quoted` repeats the blamed line, for a pane that is far from the editor. */
export function problemView(problem: Told, scene: Scene, { quoted } = { quoted: false }) {
  const { title, message, step, blame, story = [], hints = [] } = problem;
  const [place] = blame;
  const line = place && scene.editor.lineAround(place);
  const show = () => {
    scene.panes.fill(false);
    if (place) scene.editor.select(place);
  };
  return html`
    <div class="problem">
      <strong>${icon("failed")}${title}</strong>
      ${line ? html`<button class="link where" title=${say("showPlace")} @click=${show}>${say("line", { line: line.number })}</button>` : nothing}
      ${step === null ? nothing : link(say("showFailure"), () => scene.player.go(step))}
      ${line && quoted ? html`<pre class="quotation">${line.before}<mark>${line.within}</mark>${line.after}</pre>` : nothing}
      <p>${rich(message, scene)}</p>
      ${explanation({ blame, story, hints }, scene)}
    </div>
  `;
}

export function warningView({ message, span }: Warning, scene: Scene) {
  const line = scene.editor.lineAround(span).number;
  return html`<p class="warning">
    <strong>${say("warning")}</strong> ${withCode(message)}
    ${link(say("line", { line }), () => scene.editor.select(span))}
  </p>`;
}

/** The checker's case against a program that was accepted. */
export function objectionView({ message, range }: CheckProblem, scene: Scene) {
  const problem = { title: say("objection"), message, step: null, blame: [range] };
  return html`<div class="objection">${problemView(problem, scene)}</div>`;
}
