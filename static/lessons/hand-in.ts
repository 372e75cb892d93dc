// Puts the form for handing in at the end of a lesson, or where a student's copy of a sheet has a place for it.

import { handIn } from "../exercise/hand-in";
import type { Exercise } from "../links/showing";

export function offerHandIn(): void {
  const exercises = [...document.querySelectorAll<Exercise>("type-exercise[progress]")];
  const lesson = exercises[0]?.getAttribute("progress")?.replace(/\/[^/]*$/, "");
  if (lesson === undefined) return;
  void customElements.whenDefined("type-exercise").then(() => {
    const place = document.querySelector<HTMLElement>("div.hand-in") ?? newPlace();
    const { sheet = lesson, variant, name, id } = place.dataset;
    place.replaceChildren(handIn({ sheet, variant, name, id }, exercises, document));
  });
}

function newPlace(): HTMLElement {
  const place = Object.assign(document.createElement("div"), { className: "hand-in" });
  document.querySelector("main")?.insertBefore(place, document.querySelector("main > .turns"));
  return place;
}
