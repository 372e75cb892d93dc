// The playground's menus: examples and options.

import { html, nothing } from "lit/html.js";
import { live } from "lit/directives/live.js";
import { examples, menus } from "../generated/catalog";
import type { Example } from "../generated/Example";
import type { ExampleGroup } from "../generated/ExampleGroup";
import type { Menu } from "../generated/Menu";
import type { Settings } from "../settings";
import { say } from "../words";
import { writeAddress } from "./address";
import { theme, themeMenu } from "./theme";

export interface Toolbar {
  /** A value for every option. */
  settings: Settings;
  damagedLink: boolean;
  set(option: string, value: string): void;
  setTheme(theme: string): void;
  /** The reader is about to follow the link to an example. */
  leave(): void;
}

export function toolbar(bar: Toolbar) {
  const option = (menu: Menu) =>
    select(menu, bar.settings[menu.option] ?? "", (value) => bar.set(menu.option, value));
  return html`
    <p class="tagline">${say("tagline")}</p>
    <button class="opener" popovertarget="examples">${say("examples")}</button>
    <nav id="examples" popover aria-label=${say("examples")}>
      <div class="columns">${examples.map((each) => group(each, bar))}</div>
    </nav>
    <div class="prominent">${menus.filter((menu) => menu.prominent).map(option)}</div>
    <button class="opener" popovertarget="options">${say("options")}</button>
    <div id="options" popover>
      ${menus.filter((menu) => !menu.prominent).map(option)}
      ${select(themeMenu, theme(), (value) => bar.setTheme(value))}
    </div>
    ${bar.damagedLink ? html`<p class="damaged" role="alert">${say("damagedLink")}</p>` : nothing}
  `;
}

function select({ option, label, choices }: Menu, current: string, choose: (value: string) => void) {
  const chosen = choices.find(({ value }) => value === current);
  // A link may name a value that does not exist. It is shown, so that any other can be chosen.
  const shown = chosen ? choices : [...choices, { value: current, label: current }];
  return html`
    <div class="menu">
      <label for=${option}>${label}</label>
      <select
        id=${option}
        title=${chosen?.description ?? ""}
        @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
      >
        ${shown.map(({ value, label: text }) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
      </select>
      <small>${chosen?.description}</small>
    </div>
  `;
}

function group({ title, credit, examples: members }: ExampleGroup, bar: Toolbar) {
  const link = ({ title: name, place, source, settings, outcome }: Example) => html`
    <a
      href=${writeAddress({ source, settings: Object.fromEntries(settings), step: 0 })}
      @click=${() => bar.leave()}
    >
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
