// The playground: one <type-walk>, driven through its public interface by the toolbar and the address.

import { render } from "lit/html.js";
import type { TypeWalk } from "../element/type-walk";
import { examples } from "../generated/catalog";
import { settingsOf, withDefaults, writeSettings } from "../settings";
import { AddressKeeper, type Place } from "./address";
import { restorePreferences } from "./preferences";
import { aimLinks, forwardKeys } from "./site";
import { toolbar } from "./toolbar";

const opening = examples.flatMap((group) => group.examples).find((example) => example.opening);

function run(walk: TypeWalk, bar: HTMLElement): void {
  const here = () => ({ source: walk.source, settings: settingsOf(walk), step: walk.step });
  const address = new AddressKeeper({ here, load, paint });

  function load({ source, settings, step }: Place): void {
    writeSettings(walk, settings);
    walk.source = source ?? opening?.source ?? "";
    walk.step = step;
    walk.focus();
  }

  function set(option: string, value: string): void {
    walk.setAttribute(option, value);
    paint();
  }

  function paint(): void {
    render(toolbar({ set, settings: withDefaults(settingsOf(walk)), damagedLink: address.damaged }), bar);
    aimLinks(here());
  }

  forwardKeys(walk);
  address.load();
}

restorePreferences();
await customElements.whenDefined("type-walk");
const [walk, bar] = [document.querySelector("type-walk"), document.querySelector<HTMLElement>(".toolbar")];
if (walk && bar) run(walk, bar);
