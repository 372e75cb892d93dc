// A drawn view: the derivation, the type graph or the syntax tree. The engine lays each out.

import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { ref } from "lit/directives/ref.js";
import type { Figure } from "../generated/Figure";
import type { FigureKind } from "../generated/FigureKind";
import { icon } from "../views/icons";
import { rich } from "../views/rich";
import type { Scene } from "../views/scene";
import { say } from "../words";
import { exportDialog } from "./export";
import { inspector, preview } from "./inspector";
import { press } from "./keys";
import { drawing, listing } from "./nodes";

export function figureView(kind: FigureKind, scene: Scene) {
  const figure = scene.figures.figure(kind);
  const hasNodes = figure !== undefined && figure.nodes.length > 0;
  return html`
    <div class="figure ${kind}">
      ${tools(kind, figure, scene)}
      <div class="canvas">${hasNodes ? [tree(kind, figure, scene), preview(figure, scene)] : nothing}</div>
      <p class="legend">${figure?.omission} ${rich(figure?.caption ?? [], scene)}</p>
      ${kind === "graph" ? nothing : inspector(figure, scene)}
      ${figure ? exportDialog(kind, figure, scene) : nothing}
    </div>
  `;
}

function tools(kind: FigureKind, figure: Figure | undefined, { figures }: Scene) {
  const { camera, choices } = figures;
  const toggle = (name: "asText" | "resultOnly") => html`
    <button
      aria-pressed=${choices[name]}
      title=${say(`${name}Hint`)}
      @click=${() => figures.choose({ [name]: !choices[name] })}
    >
      ${say(name)}
    </button>
  `;
  const zoom = (name: "zoomIn" | "zoomOut", notches: number) => html`
    <button
      aria-label=${say(name)}
      title=${say(name)}
      ?disabled=${choices.asText}
      @click=${() => camera.zoom(notches)}
    >
      ${icon(name)}
    </button>
  `;
  return html`
    <div class="tools">
      ${zoom("zoomOut", -1)} ${zoom("zoomIn", 1)}
      <button title=${say("fitHint")} ?disabled=${choices.asText} @click=${() => camera.fit()}>
        ${say("fit")}
      </button>
      <span class="spacer"></span>
      ${kind === "graph" ? toggle("resultOnly") : nothing} ${toggle("asText")}
      <button
        aria-haspopup="dialog"
        ?disabled=${!figure?.nodes.length}
        @click=${() => figures.choose({ format: figure?.formats[0] })}
      >
        ${say("export")}
      </button>
    </div>
  `;
}

function tree(kind: FigureKind, figure: Figure, scene: Scene) {
  const { camera, choices } = scene.figures;
  const find = (wanted: number | null | undefined) => figure.nodes.find(({ key }) => key === wanted);
  const cursor = find(choices.cursor);
  const wanted = cursor ?? find(figure.focus);
  // Lit calls a new function at each painting, just before the box has its content.
  const aim = (box: Element | undefined) =>
    queueMicrotask(() => box instanceof HTMLElement && camera.aim(box, figure, wanted));
  const leave = () => {
    if (!cursor) return;
    scene.figures.choose({ cursor: undefined });
    scene.point(undefined);
  };
  return html`
    <div
      ${ref(aim)}
      class=${choices.asText ? "listed" : "drawn"}
      role="tree"
      tabindex="0"
      aria-label=${say(kind)}
      aria-description=${say("figureKeys")}
      aria-activedescendant=${ifDefined(cursor && `node-${cursor.key}`)}
      @keydown=${(event: KeyboardEvent) => press(event, figure, scene)}
      @blur=${leave}
      @wheel=${choices.asText ? nothing : camera.wheel}
      @pointerdown=${choices.asText ? nothing : camera.drag}
    >
      ${choices.asText ? listing(figure, scene) : drawing(figure, scene)}
    </div>
    <p class="keys" aria-hidden="true">${say("figureKeys")}</p>
  `;
}
