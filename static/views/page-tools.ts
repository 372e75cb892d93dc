// What the playground has beside the tabs: the key to the symbols, the whole working, and slides.

import { html, nothing } from "lit";
import { say } from "../words";
import type { Scene } from "./scene";

export function pageTools(scene: Scene) {
  if (!scene.hasTools) return nothing;
  const { walk, choices, player, slides } = scene;
  const showWorking = () => {
    const last = walk.shown?.frame.timeline.last ?? 0;
    choices.choose("grain", "coarse");
    scene.selectTab("work");
    player.go(last);
    scene.takeKeys();
  };
  const isIdle = walk.steps === 0;
  return html`
    <div class="tools page-tools">
      <button
        title=${say("symbolsHint")}
        aria-pressed=${scene.showsSymbols}
        @click=${() => scene.toggleSymbols()}
      >
        ${say("symbols")}
      </button>
      <button title=${say("wholeWorkingHint")} ?disabled=${isIdle} @click=${showWorking}>
        ${say("wholeWorking")}
      </button>
      <button
        title=${say("slidesHint")}
        aria-haspopup="dialog"
        ?disabled=${isIdle}
        @click=${() => slides.open(scene.tab)}
      >
        ${say("slides")}
      </button>
    </div>
    ${slides.dialog()}
  `;
}
