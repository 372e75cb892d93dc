// A stepper to share. Its preview holds the state, so what is seen is what is shared.

import { html } from "lit";
import { viewNames } from "../element/appearance";
import type { TypeWalk } from "../element/type-walk";
import type { Place } from "../links/format";
import { embeddedFields, placeOfWalk, showing } from "../links/showing";
import { check, line, menu } from "./fields";
import type { Offer } from "./offer";
import { say } from "./words";

export class StepsOffer implements Offer {
  readonly preview: TypeWalk;
  readonly remark = say("previewOfSteps");
  /** For a drawn view, or a narrower column. */
  readonly sparePixels = 240;

  constructor(place: Place, changed: () => void) {
    this.preview = showing(document.createElement("type-walk"), place);
    this.preview.addEventListener("typewalk-change", changed);
    new MutationObserver(changed).observe(this.preview, { attributeFilter: embeddedFields });
  }

  get place(): Place {
    return placeOfWalk(this.preview, embeddedFields);
  }

  form() {
    const { title = "", theme = "", readonly, views } = this.place.settings;
    const shown = viewNames.filter((name) => views?.split(" ").includes(name) ?? true);
    const view = (name: (typeof viewNames)[number]) =>
      check(say(name), shown.includes(name), (isOn) => {
        const chosen = viewNames.filter((each) => (each === name ? isOn : shown.includes(each)));
        this.#set("views", chosen.length === viewNames.length ? "" : chosen.join(" ") || "none");
      });
    const themes = { "": say("themeOfPage"), light: say("light"), dark: say("dark") };
    return html`
      <div class="pair">
        ${line(say("title"), title, (value) => this.#set("title", value), say("optional"))}
        ${menu(say("theme"), themes, theme, (value) => this.#set("theme", value))}
      </div>
      <fieldset>
        <legend>${say("views")}</legend>
        ${viewNames.map(view)}
      </fieldset>
      ${check(say("readonly"), readonly !== undefined, (isOn) => this.preview.toggleAttribute("readonly", isOn))}
    `;
  }

  #set(name: string, value: string): void {
    if (value) this.preview.setAttribute(name, value);
    else this.preview.removeAttribute(name);
  }
}
