// "Hide the answer": a definition's type, or its error, is kept back until its last step.

import { html, nothing } from "lit";
import type { Shown } from "../engine/walk";
import type { DefinitionView } from "../generated/DefinitionView";
import type { Overview } from "../generated/Overview";
import { say } from "../words";
import type { Scene } from "./scene";

/** The same object while the same is hidden, since the views paint only what has changed. */
const made = new WeakMap<Overview, { reached: number; overview: Overview }>();

export function isAnswerHidden({ hidesAnswer, walk: { shown } }: Scene): boolean {
  return hidesAnswer && !!shown && shown.traced === shown.overview && shown.frame.step < shown.traced.steps;
}

/** What may be shown at this step. */
export function withoutAnswer(shown: Shown, scene: Scene): Shown {
  if (!isAnswerHidden(scene)) return shown;
  const { step, timeline } = shown.frame;
  const reached = timeline.definition + (step === timeline.last ? 1 : 0);
  let known = made.get(shown.overview);
  if (known?.reached !== reached) known = { reached, overview: upTo(reached, shown.overview) };
  made.set(shown.overview, known);
  return { ...shown, overview: known.overview, traced: known.overview };
}

function upTo(reached: number, overview: Overview): Overview {
  const ty = [{ text: "?", style: "math" as const, variable: null, changed: false }];
  const masked = (definition: DefinitionView) => ({
    ...definition,
    failed: false,
    results: [{ name: null, ty }],
  });
  const start = overview.definitions[reached]?.range.start ?? Infinity;
  return {
    ...overview,
    answer: { ...overview.answer, ok: true, checked: false },
    definitions: overview.definitions.map((each, index) => (index < reached ? each : masked(each))),
    problems: overview.problems.filter(({ blame: [place] }) => place !== undefined && place.start < start),
    assumptions: [],
    objection: null,
  };
}

export function answerButton(scene: Scene) {
  if (scene.walk.steps === 0 && !scene.hidesAnswer) return nothing;
  return html`<button
    class="answer-switch"
    title=${say("hideAnswerHint")}
    aria-pressed=${scene.hidesAnswer}
    @click=${() => scene.toggleAnswer()}
  >
    ${say("hideAnswer")}
  </button>`;
}
