// The reader's choices of theme and text size, which every page of the site remembers.

import type { Menu } from "../generated/Menu";
import { say } from "../words";

class Preference {
  value = "";
  readonly menu: Menu;
  readonly #apply: (value: string) => void;

  constructor(option: string, label: string, labels: Record<string, string>, apply: (value: string) => void) {
    const choices = Object.entries(labels).map(([value, text]) => ({
      value,
      label: text,
      description: "",
      implies: [],
    }));
    this.menu = { option, label, prominent: false, choices };
    this.#apply = apply;
  }

  choose(value: string): void {
    this.#apply((this.value = value));
    try {
      localStorage.setItem(`typewalk-${this.menu.option}`, value);
    } catch {
      // Without storage, a choice lasts as long as the page.
    }
  }

  restore(): void {
    try {
      this.value = localStorage.getItem(`typewalk-${this.menu.option}`) ?? "";
    } catch {
      // Without storage, there is no choice to restore.
    }
    this.#apply(this.value);
  }
}

export const preferences = [
  // Every colour follows the `color-scheme` that the styles give this attribute.
  new Preference(
    "theme",
    say("theme"),
    { "": say("themeAuto"), light: say("themeLight"), dark: say("themeDark") },
    (theme) => (document.documentElement.dataset.theme = theme),
  ),
  new Preference(
    "size",
    say("textSize"),
    { "": say("textNormal"), projector: say("textProjector") },
    (size) => {
      for (const element of document.querySelectorAll("html, type-walk, .stepped"))
        element.toggleAttribute("data-projector", size === "projector");
    },
  ),
];

/** To be called once the page has its elements. */
export function restorePreferences(): void {
  for (const preference of preferences) preference.restore();
}
