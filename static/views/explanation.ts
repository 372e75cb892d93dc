// Under an error's message: how to mend it, why it is one, and where else to look.

import { html, nothing } from "lit";
import type { Chain } from "../generated/Chain";
import type { Hint } from "../generated/Hint";
import type { Problem } from "../generated/Problem";
import type { Range } from "../generated/Range";
import type { StoryLine } from "../generated/StoryLine";
import { say } from "../words";
import { link } from "./link";
import { rich } from "./rich";
import type { Scene } from "./scene";

export function explanation(
  { blame, story, hints }: Pick<Problem, "blame" | "story" | "hints">,
  scene: Scene,
) {
  const reasons = html`<details class="reasons">
    <summary>${say("reasons")}</summary>
    ${story.length > 0 ? html`<div class="story">${story.map((it) => chainView(it, scene))}</div>` : nothing}
    ${blame.length > 1 ? suspects(blame, scene) : nothing}
  </details>`;
  return [
    hints.map((hint) => hintView(hint, scene)),
    story.length > 0 || blame.length > 1 ? reasons : nothing,
  ];
}

function hintView({ text, fix, is_aside: isAside }: Hint, scene: Scene) {
  const button =
    fix && html`<button class="fix" @click=${() => scene.applyFix(fix)}>${rich(fix.label)}</button>`;
  return html`<div class=${isAside ? "mistake aside" : "mistake"}>
    ${text.length > 0 ? html`<p>${rich(text)}</p>` : nothing} ${button}
  </div>`;
}

function chainView({ title, reasons }: Chain, scene: Scene) {
  return html`<div>
    <p class="chain-title">${rich(title)}</p>
    <ol>
      ${reasons.map((line) => lineView(line, scene))}
    </ol>
  </div>`;
}

function lineView({ text, range, step }: StoryLine, scene: Scene) {
  const [point, leave] = [() => scene.point({ range }), () => scene.point(undefined)];
  const action =
    step === null
      ? link(say("showPlace"), () => scene.editor.select(range))
      : link(say("goToStep", { step }), () => scene.player.place(step));
  return html`<li
    aria-current=${step === scene.walk.step}
    @pointerenter=${point}
    @pointerleave=${leave}
    @focusin=${point}
    @focusout=${leave}
  >
    ${rich(text)} ${action}
  </li>`;
}

function suspects(blame: Range[], scene: Scene) {
  const suspect = (range: Range) =>
    html`<button
      class="suspect"
      @click=${() => scene.editor.select(range)}
      @pointerenter=${() => scene.point({ range })}
      @pointerleave=${() => scene.point(undefined)}
    >
      <span class="code">${scene.editor.excerpt(range)}</span>
    </button>`;
  return html`<div class="suspects"><span class="quiet">${say("suspects")}</span>${blame.map(suspect)}</div>`;
}
