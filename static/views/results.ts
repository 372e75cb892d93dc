// Under the editor: the problems, and each definition with its type.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import type { Shown } from "../engine/walk";
import type { DefinitionView } from "../generated/DefinitionView";
import type { Overview } from "../generated/Overview";
import { choiceOf } from "../settings";
import { say } from "../words";
import { icon } from "./icons";
import { link } from "./link";
import { objectionView, problemView, troubleView } from "./problems";
import { rich } from "./rich";
import { runButton, runView } from "./run";
import type { Scene } from "./scene";

const MOST_PROBLEMS = 10;
const MOST_DEFINITIONS = 120;
/** Of a longer program, the list shows this many around the one being stepped. Each jump sets them anew. */
const NEARBY_DEFINITIONS = 14;

/** Most steps change nothing here, unless the story of an error marks the step in hand. */
export function results(scene: Scene) {
  const { shown, trouble, step } = scene.walk;
  const { overview, traced, frame } = shown ?? {};
  const place = [frame?.timeline.definition, overview?.problems.length && step];
  const { run } = scene.runner;
  const causes = [overview, traced, trouble, run, run?.transcript, run?.trouble, scene.pointed, ...place];
  return guard(causes, () => section(scene));
}

function section(scene: Scene) {
  const { shown, trouble } = scene.walk;
  const waiting = trouble
    ? troubleView(trouble, () => scene.retry())
    : html`<p class="quiet">${say("loading")}</p>`;
  // A new box when a problem appears, so that it is scrolled to the top, where the problem is.
  const box = html`<div class="verdict" tabindex="0" data-scrolls>
    ${scene.runner.run ? runView(scene) : shown ? verdict(shown, scene) : waiting}
  </div>`;
  return html`
    <section class="results" role="group" aria-label=${say("result")}>
      ${keyed(scene.runner.run ?? shown?.overview.answer.ok, box)}
      <p class="status">${shown ? [status(shown), runButton(scene)] : nothing}</p>
    </section>
  `;
}

function verdict({ overview, frame }: Shown, scene: Scene) {
  const { problems, notices, assumptions, warnings, objection } = overview;
  const current = frame.timeline.definition;
  const count = problems.length - MOST_PROBLEMS;
  return html`
    ${problems.slice(0, MOST_PROBLEMS).map((problem) => problemView(problem, scene))}
    ${count > 0 ? html`<p class="quiet">${say("moreProblems", { count })}</p>` : nothing}
    ${guard([overview, current, scene.pointed], () => definitions(overview, current, scene))}
    ${assumptions.map(
      (assumption) =>
        html`<p class="assumption"><i class="quiet">${say("assuming")}</i> ${rich(assumption, scene)}</p>`,
    )}
    ${warnings.map((warning) => html`<p class="warning"><strong>${say("warning")}</strong> ${warning}</p>`)}
    ${objection ? objectionView(objection, scene) : nothing}
    ${notices.map((notice) => html`<p class="notice">${notice}</p>`)}
  `;
}

function definitions({ definitions: all }: Overview, current: number, scene: Scene) {
  const [only] = all;
  if (all.length === 1 && only) {
    return only.failed ? nothing : html`<p class="definition only">${typings(only, scene, false)}</p>`;
  }
  const count = all.length > MOST_DEFINITIONS ? NEARBY_DEFINITIONS : MOST_DEFINITIONS;
  const first = Math.max(0, Math.min(current - count / 2, all.length - count));
  const end = first + count;
  const row = (definition: DefinitionView, index: number) => {
    const { first_step: step } = definition;
    if (step === null) return html`<p class="definition">${typings(definition, scene, true)}</p>`;
    return html`
      <button
        class="definition"
        title=${say("stepThrough")}
        aria-current=${index === current}
        ?data-focus=${index === current && scene.walk.shown?.overview.answer.ok}
        @click=${() => scene.player.go(step)}
      >
        ${icon("current")}${typings(definition, scene, true)}
      </button>
    `;
  };
  const more = (key: "earlierRows" | "laterRows", hidden: DefinitionView[]) => {
    const step = hidden.find((definition) => definition.first_step !== null)?.first_step;
    return step ? link(say(key, { count: hidden.length }), () => scene.player.go(step)) : nothing;
  };
  return html`
    ${more("earlierRows", all.slice(0, first).reverse())}
    ${all.slice(first, end).map((definition, index) => row(definition, first + index))}
    ${more("laterRows", all.slice(end))}
  `;
}

function typings({ results: typed, title, failed }: DefinitionView, scene: Scene, titled: boolean) {
  if (failed || typed.length === 0) {
    const remark = failed ? html` <i class="untyped">${say("noType")}</i>` : nothing;
    return html`<span class="typing"><span class="code">${title}</span>${remark}</span>`;
  }
  return typed.map(({ name, ty }) => {
    const label = name ?? (titled ? title : null);
    const prefix =
      label === null ? nothing : html`<span class="code">${label}</span><span class="math"> : </span>`;
    return html`<span class="typing">${prefix}<span class="type">${rich(ty, scene)}</span></span>`;
  });
}

function status({ overview, traced }: Shown) {
  const { syntax, checked } = overview.answer;
  if (traced !== overview) return html`<span>${say("stale")}</span>`;
  return html`
    <span>${say("readAs", { syntax: choiceOf("syntax", syntax)?.label ?? syntax })}</span>
    ${checked ? html`<span class="checked" title=${say("checkedHint")}>${icon("done")}${say("checked")}</span>` : nothing}
  `;
}
