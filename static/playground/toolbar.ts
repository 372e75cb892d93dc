// The playground's menus: examples, options and Share.

import { guard } from "lit/directives/guard.js";
import { html, nothing } from "lit/html.js";
import { examples, menus } from "../generated/catalog";
import type { Example } from "../generated/Example";
import type { ExampleGroup } from "../generated/ExampleGroup";
import type { Menu } from "../generated/Menu";
import { advancedGroups } from "../generated/start";
import type { Settings } from "../settings";
import { say } from "../words";
import { writeAddress } from "./address";
import { damagedNotice, examplesMenu, optionsMenu, select } from "./menus";

interface Sharing {
  /** What is wrong with the address, if anything. */
  damage: string;
  share: () => void;
}

export interface Toolbar extends Sharing {
  /** A value for every option. */
  settings: Settings;
  set(option: string, value: string): void;
  /** The File menu. */
  files: unknown;
}

export function toolbar(bar: Toolbar) {
  const option = (menu: Menu) =>
    select(menu, bar.settings[menu.option] ?? "", (value) => bar.set(menu.option, value));
  return html`
    ${bar.files} ${guard([], () => examplesMenu(allExamples()))}
    <div class="prominent">${menus.filter((menu) => menu.prominent).map(option)}</div>
    ${optionsMenu(menus.filter((menu) => !menu.prominent).map(option))} ${sharing(bar)}
  `;
}

export function exerciseToolbar(bar: Sharing) {
  return html`<a class="action" href="#">${say("leaveExercise")}</a> ${optionsMenu()} ${sharing(bar)}`;
}

function sharing({ share, damage }: Sharing) {
  return html`
    <button class="action" aria-haspopup="dialog" @click=${share}>${say("share")}</button>
    ${damagedNotice(damage)}
  `;
}

function allExamples() {
  const groups = (areAdvanced: boolean) =>
    html`<div class="columns">
      ${examples.filter(({ title }) => advancedGroups.includes(title) === areAdvanced).map(group)}
    </div>`;
  return html`${groups(false)}
    <details>
      <summary>${say("advancedExamples")}</summary>
      ${groups(true)}
    </details>`;
}

function group({ title, credit, examples: members }: ExampleGroup) {
  const link = ({ title: name, place, source, settings, outcome }: Example) => html`
    <a href=${writeAddress({ source, settings: Object.fromEntries(settings), step: 0 })}>
      <span>${name}</span>
      ${"refused" in outcome ? html`<small class="refused">${say("refusedExample")}</small>` : nothing}
      <small class="place">${place}</small>
    </a>
  `;
  return html`
    <section>
      <h2>${title}</h2>
      <p>${credit}</p>
      ${members.map(link)}
    </section>
  `;
}
