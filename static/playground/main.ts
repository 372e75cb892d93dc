// The playground: one <type-walk>, driven through its public interface by the toolbar and the address.
// A link to an exercise puts that in its place.

import { guard } from "lit/directives/guard.js";
import { render } from "lit/html.js";
import "../element/type-walk";
import type { TypeWalk } from "../element/type-walk";
import { examples } from "../generated/catalog";
import { TWO_USES } from "../generated/start";
import { keepDraft } from "../links/draft";
import { elementFor, type Exercise, onViewChange, placeOfWalk, playgroundFields } from "../links/showing";
import { settingsOf, withDefaults, writeSettings } from "../settings";
import { say } from "../words";
import { AddressKeeper, type Place } from "./address";
import { Files } from "./files";
import { placeOf } from "./menus";
import { restorePreferences } from "./preferences";
import { lastProgram, ProgramKeeper } from "./programs";
import { aimLinks, forwardKeys } from "./site";
import { exerciseToolbar, toolbar } from "./toolbar";
import { welcome } from "./welcome";

const openingExample = examples.flatMap((group) => group.examples).find(({ opening }) => opening);
/** A program is stored at most this long after a change. */
const KEEPING_MILLISECONDS = 150;

function run(walk: TypeWalk, bar: HTMLElement): void {
  let exercise: { place: Place; element: HTMLElement } | undefined;
  let failure = "";
  const here = () => exercise?.place ?? placeOfWalk(walk, playgroundFields);
  const address = new AddressKeeper({ here, load, paint, recall: lastProgram }, playgroundFields);
  const programs = new ProgramKeeper();
  const files = new Files(walk, { show: showOwn, paint });
  let keeping: number | undefined;

  function load(place: Place): void {
    keep();
    exercise?.element.remove();
    exercise = undefined;
    walk.hidden = "exercise" in place.settings;
    if (walk.hidden) return loadExercise(place);
    const isBare = place.source === undefined && place.step === 0 && Object.keys(place.settings).length === 0;
    if (isBare && openingExample) show(placeOf(openingExample), "ocaml");
    else show(place);
    if (place.source === undefined) programs.open(here());
    else programs.choose(here());
  }

  function showOwn(place: Place): void {
    keep();
    show(place);
    programs.adopt(here());
    address.follow();
  }

  function keepSoon(): void {
    keeping ??= window.setTimeout(keep, KEEPING_MILLISECONDS);
  }

  function keep(): void {
    clearTimeout(keeping);
    keeping = undefined;
    if (!exercise) programs.keep(here());
    paint();
  }

  function show(place: Place, syntax = "auto"): void {
    files.reset();
    const { view, title } = place.settings;
    writeSettings(walk, place.settings);
    // A link that names no view leaves the reader in theirs.
    if (view) walk.setAttribute("view", view);
    if ("hide-answer" in place.settings) walk.toggleAttribute("hide-answer", true);
    if (title) walk.title = title;
    else walk.removeAttribute("title");
    walk.source = place.source ?? TWO_USES;
    walk.prefer(syntax);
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
    const unsaved = programs.isUnsaved ? say("programNotKept") : "";
    const common = {
      share: () => void share(),
      damage: failure || files.remark || address.damaged || unsaved,
    };
    const settings = withDefaults(settingsOf(walk));
    const tools = () =>
      exercise ? exerciseToolbar(common) : toolbar({ ...common, set, settings, files: files.menu() });
    render(guard([exercise, common.damage, files.programs, ...Object.values(settings)], tools), bar);
    if (!exercise)
      aimLinks({ source: walk.source, settings: { ...settingsOf(walk), ...walk.namedSyntax }, step: 0 });
  }

  walk.toggleAttribute("data-symbols", welcome(bar.parentElement ?? bar, walk));
  forwardKeys(walk);
  onViewChange(walk, () => address.follow());
  // The element announces an edit only once the engine has answered, which may be long in coming.
  for (const type of ["typewalk-change", "input", "keyup"]) walk.addEventListener(type, keepSoon);
  for (const type of ["pagehide", "visibilitychange"]) window.addEventListener(type, keep);
  address.load();
}

restorePreferences();
const [walk, bar] = [document.querySelector("type-walk"), document.querySelector<HTMLElement>(".toolbar")];
if (walk && bar) run(walk, bar);
