// The reader's choice of theme. Every colour follows the document's `color-scheme`.

import type { Menu } from "../generated/Menu";
import { say } from "../words";

const KEY = "typewalk-theme";

export const themeMenu: Menu = {
  option: "theme",
  label: say("theme"),
  prominent: false,
  choices: [
    { value: "", label: say("themeAuto") },
    { value: "light", label: say("themeLight") },
    { value: "dark", label: say("themeDark") },
  ].map((choice) => ({ ...choice, description: "", implies: [] })),
};

export function theme(): string {
  return document.documentElement.style.colorScheme;
}

/** With no argument, restores the last choice. */
export function setTheme(choice?: string): void {
  const { style } = document.documentElement;
  if (choice !== undefined) style.colorScheme = choice;
  try {
    if (choice === undefined) style.colorScheme = localStorage.getItem(KEY) ?? "";
    else localStorage.setItem(KEY, choice);
  } catch {
    // Without storage, a choice lasts as long as the page.
  }
}
