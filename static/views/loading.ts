// What stands in the place of a verdict until there is one.

import { html } from "lit";
import { progress } from "../engine/download";
import { say } from "../words";
import { troubleView } from "./problems";
import type { Scene } from "./scene";

export function waiting(scene: Scene) {
  if (scene.walk.trouble) return troubleView(scene.walk.trouble, () => scene.retry());
  if (progress.percent === 100) return html`<p class="quiet">${say("loading")}</p>`;
  return html`<label class="quiet loading">
    ${say(scene.readonly ? "loading" : "loadingEngine")}
    <progress max="100" value=${progress.percent}></progress>
  </label>`;
}
