// The playground: one <type-walk>, driven through its public interface by the toolbar and the address.

import { render } from "lit/html.js";
import type { TypeWalk } from "../element/type-walk";
import { examples } from "../generated/catalog";
import { optionNames, settingsOf, withDefaults } from "../settings";
import { readAddress, writeAddress } from "./address";
import { setTheme } from "./theme";
import { type Toolbar, toolbar } from "./toolbar";

/** Browsers refuse a page that rewrites its address many times a second. */
const ADDRESS_DELAY_MILLISECONDS = 300;

const opening = examples.flatMap((group) => group.examples).find((example) => example.opening);

function run(walk: TypeWalk, bar: HTMLElement): void {
  let damagedLink = false;
  let timer: number | undefined;
  const here = () => writeAddress({ source: walk.source, settings: settingsOf(walk), step: walk.step });
  /** What the address stands for, which an empty or handwritten one spells differently. */
  let saved = "";

  function load(): void {
    clearTimeout(timer);
    const { source, settings, step, damaged } = readAddress(location.hash);
    for (const option of optionNames) {
      const value = settings[option];
      if (value === undefined) walk.removeAttribute(option);
      else walk.setAttribute(option, value);
    }
    walk.source = source ?? opening?.source ?? "";
    walk.step = step;
    saved = here();
    damagedLink = damaged;
    paint();
    walk.focus();
  }

  function save(): void {
    const address = here();
    if (address === saved) return;
    history.replaceState(null, "", (saved = address));
    damagedLink = false;
    paint();
  }

  const actions: Omit<Toolbar, "settings" | "damagedLink"> = {
    set(option, value) {
      walk.setAttribute(option, value);
      paint();
    },
    setTheme,
    leave() {
      save();
      document.getElementById("examples")?.hidePopover();
    },
  };

  function paint(): void {
    render(toolbar({ ...actions, settings: withDefaults(settingsOf(walk)), damagedLink }), bar);
  }

  walk.addEventListener("typewalk-change", () => {
    paint();
    clearTimeout(timer);
    timer = window.setTimeout(save, ADDRESS_DELAY_MILLISECONDS);
  });
  window.addEventListener("hashchange", load);
  // With nothing in focus, keys are for the stepper.
  document.addEventListener("keydown", (event) => {
    if (event.target !== document.body) return;
    if (!walk.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  });
  load();
}

setTheme();
await customElements.whenDefined("type-walk");
const [walk, bar] = [document.querySelector("type-walk"), document.querySelector<HTMLElement>(".toolbar")];
if (walk && bar) run(walk, bar);
