import { html, nothing } from "lit";
import { classMap } from "lit/directives/class-map.js";
import { treesAmong, viewNames } from "../element/appearance";
import { say } from "../words";
import { announcements } from "./announcements";
import { isAnswerHidden } from "./answer";
import { controls } from "./controls";
import { divider } from "./divider";
import { narration } from "./narration";
import { isStale, unreadable } from "./reports";
import { results } from "./results";
import type { Scene } from "./scene";
import { styled } from "./style";
import { views } from "./tabs";

export function layout(scene: Scene, verdict = results(scene)) {
  const { shown, upToDate } = scene.walk;
  const { narrow, compact, inline, readonly, title, unknownViews, panes } = scene;
  const viewless = scene.views?.length === 0;
  const states = {
    stale: isStale(scene),
    pending: shown !== undefined && !upToDate,
    treeless: treesAmong(scene.views).length === 0,
    hiding: isAnswerHidden(scene),
    filled: panes.isFilled,
  };
  const misuse = say("unknownViews", { names: unknownViews.join(", "), views: viewNames.join(", ") });
  // The empty title keeps the element's own from being a tooltip on all of it.
  return html`
    <div
      class=${classMap({ walk: true, narrow, compact, inline, readonly, viewless, ...states })}
      ${styled(sizes(scene))}
      title=""
      data-notation=${shown?.traced.notation ?? nothing}
      tabindex="-1"
    >
      <div class="program">
        ${title ? html`<p class="title">${title}</p>` : nothing}
        ${unknownViews.length > 0 ? html`<p class="misuse" role="alert">${misuse}</p>` : nothing}
        ${scene.editor.dom} ${verdict}
      </div>
      ${narrow ? nothing : divider("rows", scene)}
      <div class="stepper">${controls(scene)} ${narration(scene)}</div>
      ${narrow ? nothing : divider("columns", scene)} ${unreadable(scene)}
      ${viewless ? nothing : html`<div class="views">${shown ? views(scene, shown.frame) : nothing}</div>`}
      ${announcements(scene)}
    </div>
    <div ${styled({ height: `${panes.heldHeight}px` })}></div>
  `;
}

function sizes({ editor, panes: { places } }: Scene) {
  return {
    "--lines": editor.rows,
    ...(places.columns && { "--left": `${places.columns}%` }),
    ...(places.rows && { "--stepper": `${100 - places.rows}%` }),
    ...(places.lists && { "--lists": `${100 - places.lists}%` }),
  };
}
