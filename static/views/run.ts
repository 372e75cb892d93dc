// Run: its button, and what came of it, which takes the place of the types until it is closed.

import { html, nothing } from "lit";
import type { Transcript } from "../generated/Transcript";
import type { TranscriptLine } from "../generated/TranscriptLine";
import { say } from "../words";
import { icon } from "./icons";
import { problemView, troubleView } from "./problems";
import { rich } from "./rich";
import type { Scene } from "./scene";

/** Of a longer transcript, the last are shown. */
const MOST_LINES = 500;

export function runButton({ walk, runner }: Scene) {
  const isOpen = runner.run !== undefined;
  const canRun = walk.shown?.overview.answer.ok === true;
  const press = () => (isOpen ? runner.close() : canRun && void runner.start());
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
  const count = lines.length - MOST_LINES;
  return html`
    ${problem ? problemView(problem, scene) : nothing}
    ${remark.length > 0 ? html`<p class="notice">${rich(remark)}</p>` : nothing}
    ${count > 0 ? html`<p class="quiet">${say("earlierValues", { count })}</p>` : nothing}
    ${lines.slice(-MOST_LINES).map(line)}
  `;
}

function line(entry: TranscriptLine) {
  if ("printed" in entry) return html`<pre class="printed">${entry.printed}</pre>`;
  const { typed, value } = entry.value;
  const name = html`<span class="code">${typed.name ?? "-"}</span><span class="math"> : </span>`;
  const result = html`<span class="math"> = </span><span class="code value">${value}</span>`;
  return html`<p class="typing">${name}<span class="type">${rich(typed.ty)}</span>${result}</p>`;
}
