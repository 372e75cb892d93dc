// The buttons, and the slider with the phases marked.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { live } from "lit/directives/live.js";
import type { Move } from "../element/player";
import type { Shown } from "../engine/walk";
import type { PhaseRun } from "../generated/PhaseRun";
import type { Timeline } from "../generated/Timeline";
import { say } from "../words";
import { icon } from "./icons";
import { quizButton } from "./quiz";
import type { Scene } from "./scene";
import { styled } from "./style";

/** The styles fit labels to their bands, which is slow. A band of less than this share never has room for one. */
const NARROWEST_LABELLED = 0.02;

const MOVES: Move[] = ["first", "previousPhase", "back", "forward", "over", "nextPhase", "last"];

export function controls(scene: Scene) {
  const { walk, player } = scene;
  const play = player.playing ? "pause" : "play";
  return html`
    <div class="controls" role="group" aria-label=${say("controls")}>
      <div class="buttons">
        ${MOVES.map((move) => (move === "over" && scene.subject !== "program" ? nothing : button(move, scene)))}
        <button
          class="play"
          title=${say(play)}
          aria-label=${say(play)}
          aria-disabled=${walk.steps === 0}
          @click=${() => player.toggle()}
        >
          ${icon(play)}
        </button>
        ${quizButton(scene)}
        <span class="scope">${scope(walk.shown)}</span>
        <span class="counter">${walk.shown?.frame.step ?? 0} / ${walk.steps}</span>
      </div>
      ${slider(scene)}
    </div>
  `;
}

/** A button with nowhere to go is not `disabled`, which would take the focus, and the keys, away. */
function button(move: Move, { walk, player }: Scene) {
  const isIdle = player.target(move) === walk.step;
  const template = () => html`
    <button
      class=${move}
      title=${say(move)}
      aria-label=${say(move)}
      aria-disabled=${isIdle}
      @click=${() => player.go(player.target(move))}
    >
      ${move === "forward" ? say("step") : ""}${icon(move)}
    </button>
  `;
  return guard([isIdle], template);
}

/** Which steps the slider covers, if not all. */
function scope(shown: Shown | undefined) {
  if (!shown) return nothing;
  const { definition, first, last } = shown.frame.timeline;
  if (first === 0 && last === shown.traced.steps) return nothing;
  const title = shown.traced.definitions[definition]?.title;
  return html`<span class="code">${title}</span> <span>${first}–${last}</span>`;
}

function slider({ walk, player }: Scene) {
  const timeline = walk.shown?.frame.timeline;
  const bands = () => timeline?.runs.map((run) => band(run, timeline));
  const slide = (event: Event) => player.go((event.target as HTMLInputElement).valueAsNumber);
  return html`
    <div class="timeline">
      <div class="runs" aria-hidden="true">
        ${guard([walk.shown?.traced, timeline?.first, timeline?.last], bands)}
      </div>
      <input
        type="range"
        min=${timeline?.first ?? 0}
        max=${timeline?.last ?? 0}
        .value=${live(String(walk.step))}
        aria-label=${say("slider")}
        aria-valuetext=${say("position", { step: walk.step, steps: walk.steps })}
        @input=${slide}
      />
    </div>
  `;
}

/** A step's band is centred on the thumb's place for that step. */
function band({ phase, first, last }: PhaseRun, timeline: Timeline) {
  const length = Math.max(timeline.last - timeline.first, 1);
  const at = (step: number) => 100 * Math.min(Math.max((step - timeline.first) / length, 0), 1);
  const place = { left: `${at(first - 0.5)}%`, right: `${100 - at(last + 0.5)}%` };
  const label =
    (last + 1 - first) / length > NARROWEST_LABELLED
      ? html`<span class="room"><span>${say(phase)}</span></span>`
      : nothing;
  return html`<span class="run phase-${phase}" ${styled(place)}>${label}</span>`;
}
