// A figure's nodes, drawn or as a list. Either way they are one tree for the keyboard and for screen readers.

import { html, nothing, svg } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { ifDefined } from "lit/directives/if-defined.js";
import { repeat } from "lit/directives/repeat.js";
import type { Area } from "../generated/Area";
import type { Figure } from "../generated/Figure";
import type { FigureNode } from "../generated/FigureNode";
import type { Stroke } from "../generated/Stroke";
import { rich } from "../views/rich";
import { isPointedAt, type Pointed, type Scene } from "../views/scene";
import { styled } from "../views/style";
import { say } from "../words";

export function drawing(figure: Figure, scene: Scene) {
  const linked = new Set(figure.nodes.filter((node) => isLinked(node, scene)).map((node) => node.key));
  const size = { "--width": `${figure.width}px`, "--height": `${figure.height}px` };
  const identity = ({ role, from, index }: Stroke) => `${role} ${from} ${index}`;
  return html`
    <div class="stage" ${styled(size)}>
      <div class="sheet">
        <svg aria-hidden="true">${repeat(figure.strokes, identity, (each) => stroke(each, linked))}</svg>
        ${repeat(
          figure.nodes,
          (node) => node.key,
          (node) => item(node, scene, drawn(node, scene), placed(node.area)),
        )}
      </div>
    </div>
  `;
}

export function listing(figure: Figure, scene: Scene) {
  return figure.nodes.map((node) =>
    item(node, scene, rich(node.description, scene), { "--depth": node.depth }),
  );
}

/** One node a line, each over its premises or parts, with its rule in the margin. */
export function indented(figure: Figure, scene: Scene) {
  const line = (node: FigureNode) => {
    const parts = node.lines.map((part) => html`<span>${rich(part, scene)}</span>`);
    return html`${node.badge ? badge(node, scene, {}) : nothing}<span class="entry">${parts}</span>`;
  };
  return repeat(
    figure.nodes,
    (node) => node.key,
    (node) => item(node, scene, line(node), { "--depth": node.depth }),
  );
}

export function pointedBy({ role, key, range }: FigureNode): Pointed {
  return role === "unknown" ? { variable: key, range } : { range };
}

/** What a click or Enter does. */
export function activate(node: FigureNode, scene: Scene): void {
  if (node.role === "stub") scene.figures.toggle(node);
  else if (node.subterm !== null) scene.figures.choose({ inspected: node.subterm, previewed: undefined });
  else if (node.made_at !== null) scene.player.go(node.made_at);
}

function isLinked({ role, key, range }: FigureNode, scene: Scene): boolean {
  return role === "unknown" && scene.pointed?.variable !== undefined
    ? scene.pointed.variable === key
    : isPointedAt(range, scene);
}

function placed({ x, y, width, height }: Area, within = { x: 0, y: 0 }) {
  return { translate: `${x - within.x}px ${y - within.y}px`, width: `${width}px`, height: `${height}px` };
}

function stroke({ role, from, to, path, head, mark }: Stroke, linked: Set<number>) {
  return svg`<g class=${classMap({ stroke: true, [`${role}-stroke`]: true, [mark]: true, linked: linked.has(from) || linked.has(to) })}>
    <path d=${path} /><path class="head" d=${head} /></g>`;
}

function item(node: FigureNode, scene: Scene, content: unknown, style: Record<string, string | number>) {
  const { cursor, inspected } = scene.figures.choices;
  const words = node.description.map(({ text }) => text).join("");
  const selected = node.role !== "stub" && node.subterm === inspected;
  const states = { linked: isLinked(node, scene), cursor: node.key === cursor };
  return html`
    <div
      class=${classMap({ node: true, [node.role]: true, [node.mark]: true, ...states })}
      ${styled(style)}
      id="node-${node.key}"
      role="treeitem"
      aria-level=${node.depth + 1}
      aria-label=${node.mark === "plain" || node.mark === "done" ? words : `${words} (${say(node.mark)})`}
      aria-selected=${selected}
      aria-expanded=${ifDefined(node.is_unfolded ?? undefined)}
      @pointerover=${() => scene.point(pointedBy(node))}
      @pointerleave=${() => scene.point(undefined)}
      @click=${() => activate(node, scene)}
    >
      ${content}
    </div>
  `;
}

function drawn(node: FigureNode, scene: Scene) {
  const fold = (event: Event) => {
    event.stopPropagation();
    scene.figures.toggle(node);
  };
  return html`
    ${node.lines.map((line) => html`<div class="words">${rich(line, scene)}</div>`)}
    ${node.badge ? badge(node, scene, placed(node.badge_area, node.area)) : nothing}
    ${node.is_unfolded ? html`<span class="folder" title=${say("fold")} @click=${fold}></span>` : nothing}
  `;
}

function badge(node: FigureNode, { figures }: Scene, style: Record<string, string>) {
  const rule = node.role === "judgement" ? (node.subterm ?? undefined) : undefined;
  return html`<span
    class="badge"
    ${styled(style)}
    @pointerenter=${() => figures.choose({ previewed: rule })}
    @pointerleave=${() => figures.choose({ previewed: undefined })}
    @click=${() => rule !== undefined && figures.choose({ page: "itsRule" })}
    >${node.badge}</span
  >`;
}
