// Prose, code and mathematics from the engine. Its text is only ever set as text.

import { html } from "lit";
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
  if (!variable) return html`<span class=${classes.join(" ")}>${wholeArrows(text)}</span>`;

  classes.push("variable", `color-${variable.color % PALETTE}`);
  if (scene?.pointed?.variable === variable.id) classes.push("pointed");
  const enter = (event: Event) => {
    // The row around it would point at its own source.
    event.stopPropagation();
    scene?.point({ variable: variable.id, range: variable.origin });
  };
  const visit = (event: Event) => {
    if (!scene) return;
    event.stopPropagation();
    scene.player.go(variable.made_at);
  };
  const leave = () => scene?.point(undefined);
  return html`<span
    class=${classes.join(" ")}
    data-variable=${variable.id}
    @pointerover=${enter}
    @pointerleave=${leave}
    @click=${visit}
    >${text}</span
  >`;
}

/** A browser would break a line between the two characters of "->". */
function wholeArrows(text: string) {
  return text.split(/(->)/).map((part) => (part === "->" ? html`<span class="arrow">${part}</span>` : part));
}
