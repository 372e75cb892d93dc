// The line that greets a first visit to the bare playground.

import { html, nothing, render } from "lit/html.js";
import type { TypeWalk } from "../element/type-walk";
import { examples } from "../generated/catalog";
import { Store } from "../storage";
import { say } from "../words";
import { writeAddress } from "./address";
import { placeOf } from "./menus";

const FIRST_LESSON = "lessons/type-variables.html";

/** The line gives its room to a program of more lines than this. */
const MOST_LINES = 8;

const visits = new Store("typewalk-visit:");
/** A reload is still the first visit. */
const thisVisit = new Store("typewalk-visit:", "sessionStorage");

/** Says whether this is a first visit. */
export function welcome(header: Element, walk: TypeWalk): boolean {
  if (location.hash === "" && !visits.get("welcomed"))
    for (const store of [visits, thisVisit]) store.set("welcomed", { version: 1 });
  if (!thisVisit.get("welcomed")) return false;
  const line = Object.assign(document.createElement("div"), { className: "welcome" });
  const close = () => {
    thisVisit.delete("welcomed");
    line.remove();
    walk.removeEventListener("typewalk-change", giveWay);
  };
  const giveWay = () => walk.source.split("\n", MOST_LINES + 1).length > MOST_LINES && close();
  walk.addEventListener("typewalk-change", giveWay);
  // The playground in one file has no course beside it.
  const invitation = header.querySelector(".pages a")
    ? html`${say("welcomeStepOr")} <a href=${FIRST_LESSON}>${say("welcomeCourse")}</a>.`
    : say("welcomeStep");
  const starters = examples[0]?.examples.map((each) =>
    each.opening ? nothing : html`<a href=${writeAddress(placeOf(each))}>${each.title}</a> `,
  );
  render(
    html`
      <p>${say("welcome")} ${invitation}</p>
      <p class="starters">${say("welcomeExamples")} ${starters}</p>
      <button aria-label=${say("welcomeClose")} title=${say("welcomeClose")} @click=${close}>×</button>
    `,
    line,
  );
  header.append(line);
  return true;
}
