// A drawn view: the derivation, the type graph or the syntax tree. The engine lays each out.

import { html, nothing } from "lit";
import { ifDefined } from "lit/directives/if-defined.js";
import { ref } from "lit/directives/ref.js";
import type { Figure } from "../generated/Figure";
import type { FigureKind } from "../generated/FigureKind";
import { fitText } from "../views/fit";
import { icon } from "../views/icons";
import { rich } from "../views/rich";
import type { Scene } from "../views/scene";
import { say } from "../words";
import { exportDialog } from "./export";
import { inspector, preview } from "./inspector";
import { press } from "./keys";
import { drawing, indented, listing } from "./nodes";

export function figureView(kind: FigureKind, scene: Scene) {
  const { figures } = scene;
  // The form is settled first, so that a tree is never painted in the other.
  const finished = figures.finished(kind);
  const figure = figures.figure(kind);
  const hasNodes = figure !== undefined && figure.nodes.length > 0;
  const measure = (canvas: Element | undefined) =>
    queueMicrotask(() => {
      if (finished && canvas instanceof HTMLElement && figures.form.measure(canvas, finished))
        figures.choose({});
    });
  return html`
    <div class="figure ${kind}">
      ${tools(kind, figure, scene)}
      <div class="canvas" ${ref(measure)}>
        ${hasNodes ? [tree(kind, figure, scene), preview(figure, scene)] : nothing}
      </div>
      <p class="legend">${figure?.omission} ${rich(figure?.caption ?? [], scene)}</p>
      ${kind === "graph" ? nothing : inspector(figure, scene)}
      ${figure ? exportDialog(kind, figure, scene) : nothing}
    </div>
  `;
}

function tools(kind: FigureKind, figure: Figure | undefined, { figures }: Scene) {
  const { choices } = figures;
  const isOn = { ...choices, indented: !choices.asText && figures.isIndented(kind) };
  const toggle = (name: "asText" | "indented" | "resultOnly") => html`
    <button
      aria-pressed=${isOn[name]}
      title=${say(`${name}Hint`)}
      @click=${() => figures.choose({ ...(name === "indented" && { asText: false }), [name]: !isOn[name] })}
    >
      ${say(name)}
    </button>
  `;
  const zoom = (name: "zoomIn" | "zoomOut", notches: number) => html`
    <button
      aria-label=${say(name)}
      title=${say(name)}
      ?disabled=${choices.asText}
      @click=${() => figures.zoom(notches, kind)}
    >
      ${icon(name)}
    </button>
  `;
  return html`
    <div class="tools">
      ${zoom("zoomOut", -1)} ${zoom("zoomIn", 1)}
      <button title=${say("fitHint")} ?disabled=${choices.asText} @click=${() => figures.zoom("fit", kind)}>
        ${say("fit")}
      </button>
      <span class="spacer"></span>
      ${toggle(kind === "graph" ? "resultOnly" : "indented")} ${toggle("asText")}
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
  const form = choices.asText ? "listed" : scene.figures.isIndented(kind) ? "indented" : "drawn";
  const find = (wanted: number | null | undefined) => figure.nodes.find(({ key }) => key === wanted);
  const cursor = find(choices.cursor);
  const wanted = cursor ?? find(figure.focus);
  // Lit calls a new function at each painting, just before the box has its content.
  const aim = (box: Element | undefined) =>
    queueMicrotask(() => {
      if (!(box instanceof HTMLElement)) return;
      fitText(box, figure, form);
      camera.aim(box, figure, wanted);
    });
  const leave = () => {
    if (!cursor) return;
    scene.figures.choose({ cursor: undefined });
    scene.point(undefined);
  };
  return html`
    <div
      ${ref(aim)}
      class=${form}
      role="tree"
      tabindex="0"
      aria-label=${say(kind)}
      aria-description=${say("figureKeys")}
      aria-activedescendant=${ifDefined(cursor && `node-${cursor.key}`)}
      @keydown=${(event: KeyboardEvent) => press(event, kind, figure, scene)}
      @blur=${leave}
      @wheel=${form === "drawn" ? camera.wheel : nothing}
      @pointerdown=${form === "drawn" ? camera.drag : nothing}
    >
      ${{ listed: listing, indented, drawn: drawing }[form](figure, scene)}
    </div>
    <p class="keys" aria-hidden="true">${say("figureKeys")}</p>
  `;
}
