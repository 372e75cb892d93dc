// The keys of a figure. Until a node is chosen, ← and → are left to step.

import type { Figure } from "../generated/Figure";
import type { FigureKind } from "../generated/FigureKind";
import type { FigureNode } from "../generated/FigureNode";
import type { Scene } from "../views/scene";
import { activate, pointedBy } from "./nodes";

export function press(event: KeyboardEvent, kind: FigureKind, figure: Figure, scene: Scene): void {
  if (event.altKey || event.ctrlKey || event.metaKey) return;
  const action = actions(kind, figure, scene)[event.key];
  if (!action) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

function actions(
  kind: FigureKind,
  { nodes, focus }: Figure,
  scene: Scene,
): Record<string, (() => void) | undefined> {
  const { figures } = scene;
  const at = nodes.findIndex(({ key }) => key === figures.choices.cursor);
  const node = nodes[at];
  const choose = (next: FigureNode | undefined) => {
    figures.choose({ cursor: next?.key });
    scene.point(next && pointedBy(next));
  };
  const zoomIn = () => figures.zoom(1, kind);
  const always = {
    "+": zoomIn,
    "=": zoomIn,
    "-": () => figures.zoom(-1, kind),
    0: () => figures.zoom("fit", kind),
  };
  if (!node) {
    const start = () => choose(nodes.find(({ key }) => key === focus) ?? nodes[0]);
    return { ...always, ArrowDown: start, ArrowUp: start };
  }
  const parent = nodes
    .slice(0, at)
    .filter(({ depth }) => depth < node.depth)
    .at(-1);
  const isFolded = node.is_unfolded === false || node.role === "stub";
  const folding = {
    ArrowLeft: () => (node.is_unfolded ? figures.toggle(node) : choose(parent ?? node)),
    ArrowRight: () => (isFolded ? figures.toggle(node) : choose(node.is_unfolded ? nodes[at + 1] : node)),
  };
  return {
    ...always,
    ...(nodes.some(({ depth }) => depth > 0) ? folding : {}),
    ArrowDown: () => choose(nodes[at + 1] ?? node),
    ArrowUp: () => choose(nodes[at - 1] ?? node),
    Home: () => choose(nodes[0]),
    End: () => choose(nodes.at(-1)),
    Enter: () => activate(node, scene),
    Escape: () => choose(undefined),
  };
}
