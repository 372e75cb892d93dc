// embed.html: the stepper or the exercise that its address describes, for an iframe.

import type { TypeWalk } from "../element/type-walk";
import { keepDraft } from "../links/draft";
import {
  elementFor,
  embeddedFields,
  type Exercise,
  onViewChange,
  placeOfWalk,
  sharedProgress,
} from "../links/showing";
import { AddressKeeper, type Place } from "../playground/address";
import { say } from "../words";
import { loadElements } from "./elements";
import { reportHeight } from "./height";
import { reportScores } from "./scores";

function run(notice: HTMLElement): void {
  let shown: { place: Place; element?: HTMLElement } = { place: { settings: {}, step: 0 } };
  let failure = "";
  const address = new AddressKeeper({ here, load, paint }, embeddedFields);

  function here(): Place {
    const isWalk = shown.element?.matches("type-walk:defined");
    return isWalk ? placeOfWalk(shown.element as TypeWalk, embeddedFields) : shown.place;
  }

  function load(place: Place): void {
    const element = elementFor(place);
    if (element.matches("type-exercise")) element.setAttribute("progress", sharedProgress(place));
    shown.element?.remove();
    shown = { place, element };
    notice.after(element);
    // Light, as the platforms are, unless the link says otherwise.
    document.documentElement.dataset.theme = place.settings.theme ?? "light";
    document.title = place.settings.title ?? "Typewalk";
    if (element.matches("type-walk")) return onViewChange(element, () => address.follow());
    void customElements.whenDefined("type-exercise").then(() => {
      keepDraft(element as Exercise);
      reportScores([element as Exercise], { nameOf: () => null });
    });
  }

  function paint(): void {
    const text = failure || address.damaged;
    if (notice.textContent !== text) notice.textContent = text;
    notice.hidden = text === "";
  }

  address.load();
  loadElements().catch(() => {
    failure = say("partMissing");
    paint();
  });
}

reportHeight();
const notice = document.querySelector<HTMLElement>("main [role=alert]");
if (notice) run(notice);
