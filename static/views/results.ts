// Under the editor: the verdict, each definition with its type, and the options that it was reached under.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { labelOf } from "../element/choices";
import { progress } from "../engine/download";
import type { Shown } from "../engine/walk";
import { menus } from "../generated/catalog";
import type { DefinitionView } from "../generated/DefinitionView";
import type { Overview } from "../generated/Overview";
import { choiceOf } from "../settings";
import { say } from "../words";
import { answerButton, withoutAnswer } from "./answer";
import { icon } from "./icons";
import { link } from "./link";
import { waiting } from "./loading";
import { objectionView, problemView, warningView } from "./problems";
import { errorCount } from "./reports";
import { rich } from "./rich";
import { runButton, runView } from "./run";
import type { Scene } from "./scene";

/** More definitions than this scroll, so that they do not push the controls far from an error. */
const MOST_UNDER_ERROR = 4;
const MOST_WARNINGS = 20;
const MOST_DEFINITIONS = 120;
/** Of a longer program, the list shows this many around the one being stepped. Each jump sets them anew. */
const NEARBY_DEFINITIONS = 14;

/** Most steps change nothing here, unless the story of an error marks the step in hand. */
export function results(scene: Scene) {
  const { walk, runner, choices } = scene;
  const shown = walk.shown && withoutAnswer(walk.shown, scene);
  const { overview, traced, frame } = shown ?? {};
  const place = [frame?.timeline.definition, overview?.problems.length && walk.step];
  const run = [runner.run, runner.run?.transcript, runner.run?.trouble];
  const looks = [
    scene.inline,
    scene.hidesAnswer,
    scene.breaks?.known,
    scene.pointed,
    JSON.stringify([choices.changed, choices.notices]),
  ];
  const causes = [overview, traced, walk.trouble, progress.percent, ...place, ...run, ...looks];
  return guard(causes, () => section(shown, scene));
}

function section(shown: Shown | undefined, scene: Scene) {
  const run = scene.inline && scene.runner.run;
  // The full engine may be on its way, for a program that the first could not take.
  const isLoading = !scene.walk.upToDate && progress.percent < 100;
  // A new box when a problem appears, so that it is scrolled to the top, where the problem is.
  const box = html`<div class="verdict" tabindex="0" data-scrolls>
    ${run ? runView(scene) : shown && !isLoading ? verdict(shown, scene) : waiting(scene)}
  </div>`;
  return html`
    <section class="results" role="group" aria-label=${say("result")}>
      ${keyed(run || shown?.overview.answer.ok, box)}
      <div class="moved" aria-live="polite">${scene.choices.notices.map((it) => html`<p>${it}</p>`)}</div>
      <p class="status">${shown ? [status(shown), chosen(scene), actions(scene)] : nothing}</p>
    </section>
  `;
}

function verdict({ overview, frame }: Shown, scene: Scene) {
  const { notices, assumptions, warnings, objection } = overview;
  const current = frame.timeline.definition;
  const list = guard([overview, current, scene.pointed, scene.breaks?.known], () =>
    definitions(overview, current, scene),
  );
  const isCrowded =
    scene.inline && overview.problems.length > 0 && overview.definitions.length > MOST_UNDER_ERROR;
  const isBlank = overview.answer.ok && overview.definitions.length === 0;
  return html`
    ${scene.inline ? problemList(overview, scene) : problemSummary(overview, scene)}
    ${isBlank ? html`<p class="notice">${say("nothingToType")}</p>` : nothing}
    ${isCrowded ? html`<div class="definitions" tabindex="0" data-scrolls>${list}</div>` : list}
    ${assumptions.map(
      (assumption) =>
        html`<p class="assumption"><i class="quiet">${say("assuming")}</i> ${rich(assumption, scene)}</p>`,
    )}
    ${warnings.map((warning) => html`<p class="warning"><strong>${say("warning")}</strong> ${warning}</p>`)}
    ${overview.answer.warnings.slice(0, MOST_WARNINGS).map((warning) => warningView(warning, scene))}
    ${objection ? objectionView(objection, scene) : nothing}
    ${notices.map((notice) => html`<p class="notice">${notice}</p>`)}
  `;
}

function problemList({ problems: [first, ...others] }: Overview, scene: Scene) {
  if (!first) return nothing;
  const rest = html`<details class="others">
    <summary>${say("otherErrors", { count: others.length })}</summary>
    ${others.map((problem) => problemView(problem, scene))}
  </details>`;
  return [problemView(first, scene), others.length > 0 ? rest : nothing];
}

/** The errors themselves are in the large pane. */
function problemSummary(overview: Overview, scene: Scene) {
  const [first] = overview.problems;
  if (!first) return nothing;
  const { title, blame } = first;
  const line = blame[0] && scene.editor.lineAround(blame[0]).number;
  return html`<button
    class="error-count"
    title=${say("showErrors")}
    @click=${() => scene.panes.show("errors")}
  >
    <strong>${icon("failed")}${errorCount(overview)}</strong>
    <span>${line ? say("firstError", { line, title }) : title}</span>
  </button>`;
}

function definitions({ definitions: all, answer }: Overview, current: number, scene: Scene) {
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
        ?data-focus=${index === current && answer.ok}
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
  const colon = scene.walk.shown?.overview.notation === "haskell" ? " :: " : " : ";
  return typed.map(({ name, ty }) => {
    const label = name ?? (titled ? title : null);
    const prefix =
      label === null ? nothing : html`<span class="code">${label}</span><span class="math">${colon}</span>`;
    const broken = ty.length === 1 && ty[0] ? scene.breaks?.of(label, ty[0].text) : undefined;
    const type = rich(broken === undefined ? ty : ty.map((piece) => ({ ...piece, text: broken })), scene);
    const classes = broken === undefined ? "typing" : "typing broken";
    return html`<span class=${classes}>${prefix}<span class="type">${type}</span></span>`;
  });
}

function status({ overview, traced }: Shown) {
  const { syntax, checked, ok } = overview.answer;
  if (traced !== overview) return html`<span>${say("stale")}</span>`;
  if (ok && overview.definitions.length === 0) return nothing;
  return html`
    <span class="reading">${say("readAs", { syntax: choiceOf("syntax", syntax)?.label ?? syntax })}</span>
    ${checked ? html`<span class="checked" title=${say("checkedHint")}>${icon("done")}${say("checked")}</span>` : nothing}
  `;
}

function chosen(scene: Scene) {
  const reset = (option: string) => {
    scene.choices.reset(option);
    scene.takeKeys();
  };
  // The playground's toolbar shows some options itself.
  const isInToolbar = (name: string) =>
    scene.hasTools && menus.some((it) => it.option === name && it.prominent);
  return scene.choices.changed
    .filter(([option]) => !isInToolbar(option))
    .map(
      ([option, value]) =>
        html`<button class="chosen" title=${say("resetOption")} @click=${() => reset(option)}>
          ${labelOf(option)}: ${choiceOf(option, value)?.label ?? value}${icon("failed")}
        </button>`,
    );
}

function actions(scene: Scene) {
  return html`<span class="actions">${answerButton(scene)}${runButton(scene)}</span>`;
}
