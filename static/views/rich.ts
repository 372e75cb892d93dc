// Prose, code and mathematics from the engine. Its text is only ever set as text.

import { html, nothing } from "lit";
import type { Fragment } from "../generated/Fragment";
import type { Scene } from "./scene";

/** As many as there are `.color-N` rules in rich.css. */
const PALETTE = 8;

/** With a scene, its variables can be pointed at. */
export function rich(fragments: Fragment[], scene?: Scene) {
  return fragments.map((fragment) => piece(fragment, scene));
}

function piece({ text, style, variable, changed }: Fragment, scene?: Scene) {
  const classes: string[] = [style];
  if (changed) classes.push("fresh");
  if (!variable) return html`<span class=${classes.join(" ")}>${text}</span>`;

  classes.push("variable", `color-${variable.color % PALETTE}`);
  if (scene?.pointed?.variable === variable.id) classes.push("pointed");
  const enter = scene ? () => scene.point({ variable: variable.id, range: variable.origin }) : nothing;
  const leave = scene ? () => scene.point(undefined) : nothing;
  return html`<span
    class=${classes.join(" ")}
    data-variable=${variable.id}
    @pointerenter=${enter}
    @pointerleave=${leave}
    >${text}</span
  >`;
}
