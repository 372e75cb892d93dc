import { menus } from "./generated/catalog";

/** Options by name, as attributes and links write them. */
export type Settings = Record<string, string>;

export const optionNames = [...menus.map((menu) => menu.option), "prelude"];

/** The options that are written on an element. */
export function settingsOf(element: Element): Settings {
  const written = [...element.attributes].filter(({ name }) => optionNames.includes(name));
  return Object.fromEntries(written.map(({ name, value }) => [name, value]));
}

/** A value for every option: the one given, or one that another choice implies, or the default. */
export function withDefaults(given: Settings): Settings {
  const defaults = menus.flatMap(({ option, choices }) =>
    choices.slice(0, 1).map(({ value }): [string, string] => [option, value]),
  );
  const implied = menus.flatMap(({ option }) => choiceOf(option, given[option] ?? "")?.implies ?? []);
  return { ...Object.fromEntries([...defaults, ...implied]), ...given };
}

export function choiceOf(option: string, value: string) {
  return menus.find((menu) => menu.option === option)?.choices.find((choice) => choice.value === value);
}

/** Makes these the options that are written on an element. */
export function writeSettings(element: Element, settings: Settings): void {
  for (const option of optionNames) {
    const value = settings[option];
    if (value === undefined) element.removeAttribute(option);
    else element.setAttribute(option, value);
  }
}
