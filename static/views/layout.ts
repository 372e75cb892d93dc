import { html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { announcements } from "./announcements";
import { controls } from "./controls";
import { narration } from "./narration";
import { results } from "./results";
import type { Scene } from "./scene";
import { views } from "./tabs";

export function layout(scene: Scene, verdict = results(scene)) {
  const { shown } = scene.walk;
  const stale = shown !== undefined && shown.traced !== shown.overview;
  return html`
    <div
      class=${classMap({ walk: true, narrow: scene.narrow, stale })}
      data-notation=${shown?.traced.notation ?? nothing}
      tabindex="-1"
    >
      <div class="program">${scene.editor.dom} ${verdict}</div>
      <div class="stepper">${controls(scene)} ${narration(scene)}</div>
      <div class="views">${shown ? views(scene, shown.frame) : nothing}</div>
      ${announcements(scene)}
    </div>
  `;
}
