// Run: its button, and what came of it, which stays until it is closed or the program changes.

import { html, nothing } from "lit";
import type { Transcript } from "../generated/Transcript";
import type { Typed } from "../generated/Typed";
import { say } from "../words";
import { isAnswerHidden } from "./answer";
import { icon } from "./icons";
import { problemView, troubleView } from "./problems";
import { rich } from "./rich";
import type { Scene } from "./scene";

/** Of a longer transcript, the last are shown. */
const MOST_LINES = 500;

export function runButton(scene: Scene) {
  const { walk, runner, panes } = scene;
  const isOpen = runner.run !== undefined;
  const { answer, definitions = [] } = walk.shown?.overview ?? {};
  const canRun = answer?.ok === true && definitions.length > 0;
  if (!isOpen && isAnswerHidden(scene)) return nothing;
  const press = () => {
    if (isOpen) return runner.close();
    if (!canRun) return;
    panes.show("output");
    void runner.start();
  };
  return html`
    <button
      class="run-button"
      title=${isOpen ? nothing : say(canRun ? "runHint" : "runRefused")}
      aria-disabled=${!isOpen && !canRun}
      @click=${press}
    >
      ${icon(isOpen ? "failed" : "play")}${say(isOpen ? "closeRun" : "run")}
    </button>
  `;
}

export function runView(scene: Scene) {
  const { transcript, trouble } = scene.runner.run ?? {};
  const waiting = trouble
    ? troubleView(trouble, () => void scene.runner.start())
    : html`<p class="quiet">${say("running")}</p>`;
  return html`<div class="transcript" role="log" aria-label=${say("run")}>
    ${transcript ? transcriptView(transcript, scene) : waiting}
  </div>`;
}

function transcriptView({ lines, problem, remark }: Transcript, scene: Scene) {
  const printed = lines.map((line) => ("printed" in line ? line.printed : "")).join("");
  const values = lines.flatMap((line) => ("value" in line ? [line.value] : []));
  const count = values.length - MOST_LINES;
  return html`
    ${problem ? problemView(problem, scene) : nothing}
    ${remark.length > 0 ? html`<p class="notice">${rich(remark)}</p>` : nothing}
    ${printed ? html`<pre class="printed">${printed}</pre>` : nothing}
    ${printed && values.length > 0 ? html`<p class="values">${say("values")}</p>` : nothing}
    ${count > 0 ? html`<p class="quiet">${say("earlierValues", { count })}</p>` : nothing}
    ${values.slice(-MOST_LINES).map(valueView)}
  `;
}

function valueView({ typed, value }: { typed: Typed; value: string }) {
  const name = html`<span class="code">${typed.name ?? "-"}</span><span class="math"> : </span>`;
  const result = html`<span class="math"> = </span><span class="code value">${value}</span>`;
  return html`<p class="typing">${name}<span class="type">${rich(typed.ty)}</span>${result}</p>`;
}
