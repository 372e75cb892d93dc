// The playground: one <type-walk>, driven through its public interface by the toolbar and the address.
// A link to an exercise puts that in its place.

import { guard } from "lit/directives/guard.js";
import { render } from "lit/html.js";
import "../element/type-walk";
import type { TypeWalk } from "../element/type-walk";
import { examples } from "../generated/catalog";
import { keepDraft } from "../links/draft";
import { elementFor, type Exercise, onViewChange, placeOfWalk, playgroundFields } from "../links/showing";
import { settingsOf, withDefaults, writeSettings } from "../settings";
import { say } from "../words";
import { AddressKeeper, type Place } from "./address";
import { restorePreferences } from "./preferences";
import { aimLinks, forwardKeys } from "./site";
import { exerciseToolbar, toolbar } from "./toolbar";

const openingExample = examples.flatMap((group) => group.examples).find(({ opening }) => opening);

function run(walk: TypeWalk, bar: HTMLElement): void {
  let exercise: { place: Place; element: HTMLElement } | undefined;
  let failure = "";
  const here = () => exercise?.place ?? placeOfWalk(walk, playgroundFields);
  const address = new AddressKeeper({ here, load, paint }, playgroundFields);

  function load(place: Place): void {
    exercise?.element.remove();
    exercise = undefined;
    walk.hidden = "exercise" in place.settings;
    if (walk.hidden) return loadExercise(place);
    const { view, title } = place.settings;
    writeSettings(walk, place.settings);
    // A link that names no view leaves the reader in theirs.
    if (view) walk.setAttribute("view", view);
    if ("hide-answer" in place.settings) walk.toggleAttribute("hide-answer", true);
    if (title) walk.title = title;
    else walk.removeAttribute("title");
    walk.source = place.source ?? openingExample?.source ?? "";
    walk.step = place.step;
    walk.focus();
  }

  function loadExercise(place: Place): void {
    const element = elementFor(place);
    exercise = { place, element };
    walk.after(element);
    void arrival(import("../exercise/type-exercise")).then((part) => part && keepDraft(element as Exercise));
  }

  /** A part of the page that is fetched on demand; or nothing, once the reader has been told. */
  async function arrival<Part>(fetched: Promise<Part>): Promise<Part | undefined> {
    const part = await fetched.catch(() => undefined);
    failure = part ? "" : say("partMissing");
    paint();
    return part;
  }

  function set(option: string, value: string): void {
    walk.choose(option, value);
    paint();
  }

  async function share(): Promise<void> {
    (await arrival(import("../share/dialog")))?.openShare(here());
  }

  function paint(): void {
    const common = { share: () => void share(), damage: failure || address.damaged };
    const settings = withDefaults(settingsOf(walk));
    const tools = () => (exercise ? exerciseToolbar(common) : toolbar({ ...common, set, settings }));
    render(guard([exercise, common.damage, ...Object.values(settings)], tools), bar);
    if (!exercise) aimLinks({ source: walk.source, settings: settingsOf(walk), step: 0 });
  }

  forwardKeys(walk);
  onViewChange(walk, () => address.follow());
  address.load();
}

restorePreferences();
const [walk, bar] = [document.querySelector("type-walk"), document.querySelector<HTMLElement>(".toolbar")];
if (walk && bar) run(walk, bar);
