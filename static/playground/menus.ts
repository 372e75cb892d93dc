// The menus that the site's pages share.

// Safari has popovers from 17.
import "@oddbird/popover-polyfill";
import "./placing";
import { html, nothing } from "lit/html.js";
import { live } from "lit/directives/live.js";
import type { Menu } from "../generated/Menu";
import { say } from "../words";
import { writeAddress } from "./address";
import { preferences } from "./preferences";

interface Preset {
  title: string;
  remark: string;
  source: string;
  settings: string[][];
}

export function select(
  { option, label, choices }: Menu,
  current: string,
  choose: (value: string) => void,
  id = option,
) {
  const chosen = choices.find(({ value }) => value === current);
  // A link may name a value that does not exist. It is shown, so that any other can be chosen.
  const shown = chosen ? choices : [...choices, { value: current, label: current }];
  return html`
    <div class="menu">
      <label for=${id}>${label}</label>
      <select
        id=${id}
        title=${chosen?.description ?? ""}
        @change=${(event: Event) => choose((event.target as HTMLSelectElement).value)}
      >
        ${shown.map(({ value, label: text }) => html`<option value=${value} .selected=${live(value === current)}>${text}</option>`)}
      </select>
      <small>${chosen?.description}</small>
    </div>
  `;
}

export function examplesMenu(content: unknown) {
  return html`
    <button class="opener" popovertarget="examples">${say("examples")}</button>
    <nav id="examples" popover aria-label=${say("examples")}>${content}</nav>
  `;
}

export function placeOf({ source, settings }: Omit<Preset, "remark">) {
  return { source, settings: Object.fromEntries(settings) as Record<string, string>, step: 0 };
}

export function presetsMenu(presets: Preset[]) {
  const link = (preset: Preset) =>
    html`<a href=${writeAddress(placeOf(preset))}
      ><span>${preset.title}</span> <small class="place">${preset.remark}</small></a
    >`;
  return examplesMenu(html`<section class="presets">${presets.map(link)}</section>`);
}

/** A page's own options, and then the reader's preferences. */
export function optionsMenu(own: unknown = nothing) {
  return html`
    <button class="opener" popovertarget="options">${say("options")}</button>
    <div id="options" popover>
      ${own} ${preferences.map((each) => select(each.menu, each.value, (value) => each.choose(value)))}
    </div>
  `;
}

export function damagedNotice(damage: string) {
  return damage ? html`<p class="damaged" role="alert">${damage}</p>` : nothing;
}
