// The reader's choice of language for a course's blocks. The build has written each version into its option.

import { isRecord, Store } from "../storage";

const store = new Store("typewalk-lessons:");
const KEY = "language";
const VERSION = 1;

class Switch {
  readonly menu: HTMLSelectElement;
  readonly #live: HTMLElement;
  /** The option that was last put into the block. The first is the lesson's own, and has no value. */
  #shown: HTMLOptionElement;

  constructor(menu: HTMLSelectElement, live: HTMLElement, own: HTMLOptionElement) {
    [this.menu, this.#live, this.#shown] = [menu, live, own];
    const syntax = live.getAttribute("syntax");
    Object.assign(own.dataset, { text: live.textContent, step: live.getAttribute("step") ?? "0" });
    if (syntax) own.dataset.syntax = syntax;
    // A browser may restore the menu's choice on a reload.
    menu.value = "";
    if (!this.#isStepper) return;
    // A link to a step, Undo and the stepper's own controls can change its syntax too.
    live.addEventListener("typewalk-change", () => {
      const inUse = [...menu.options].find(({ value }) => value === live.getAttribute("syntax")) ?? own;
      if (!this.isEdited) this.show(inUse.value);
      (this.#shown = inUse).selected = true;
    });
  }

  get #isStepper(): boolean {
    return this.#live.matches("type-walk");
  }

  get isEdited(): boolean {
    return this.#isStepper && "source" in this.#live && this.#live.source !== this.#shown.dataset.text;
  }

  show(language: string): void {
    const option = [...this.menu.options].find(({ value }) => value === language) ?? this.menu.options[0];
    if (!option || option === this.#shown) return;
    const hadPreset = this.#shown.dataset.preset !== undefined;
    (this.#shown = option).selected = true;
    const { text = "", step = "0", syntax = option.value, preset, algorithm } = option.dataset;
    const live = this.#live;
    if (this.#isStepper) {
      if (algorithm) live.setAttribute("algorithm", algorithm);
      if (preset) live.setAttribute("preset", preset);
      else if (hadPreset) live.removeAttribute("preset");
      if (syntax) live.setAttribute("syntax", syntax);
      else live.removeAttribute("syntax");
      live.textContent = text;
      // After the stepper has seen its new text.
      queueMicrotask(() => live.setAttribute("step", step));
    } else if ("state" in live) {
      // Another text would start the exercise afresh.
      Object.assign(live, { source: text, state: live.state });
    } else live.textContent = text;
  }
}

/** A choice in one block is for all of them, and for later pages. A program that the reader has edited stays. */
export function connectLanguages(): void {
  const switches = [...document.querySelectorAll<HTMLSelectElement>(".language select")].flatMap((menu) => {
    const [live, own] = [menu.closest(".block")?.querySelector<HTMLElement>(".live"), menu.options[0]];
    return live && own ? [new Switch(menu, live, own)] : [];
  });
  const entry = store.get(KEY);
  const stored = isRecord(entry) && entry.version === VERSION && entry.language;
  for (const each of switches) {
    if (typeof stored === "string") each.show(stored);
    each.menu.addEventListener("change", () => {
      const language = each.menu.value;
      store.set(KEY, { version: VERSION, language });
      for (const other of switches) if (other === each || !other.isEdited) other.show(language);
    });
  }
}
