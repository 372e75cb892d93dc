// Compare: one program in two steppers, under what the engine says of how their runs differ.

import { css, html, nothing, render } from "lit";
import { TypeWalk } from "../element/type-walk";
import { comparisons, menus } from "../generated/catalog";
import type { ComparedRun } from "../generated/ComparedRun";
import type { Menu } from "../generated/Menu";
import { AddressKeeper, type Place } from "../playground/address";
import { damagedNotice, optionsMenu, placeOf, presetsMenu, select } from "../playground/menus";
import { restorePreferences } from "../playground/preferences";
import { aimLinks, forwardKeys } from "../playground/site";
import { choiceOf, settingsOf, withDefaults, writeSettings } from "../settings";
import { layout } from "../views/layout";
import { rich } from "../views/rich";
import type { Scene } from "../views/scene";
import { say } from "../words";
import { Comparer } from "./comparer";
import { PlaceHistory } from "./history";
import { fieldNames, joinSides, sharedOptions, splitSides } from "./sides";

/** Half a screen is a column, however wide. */
class CompareSide extends TypeWalk {
  /** Fixed heights keep the two sides level. */
  static override styles = css`
    ${TypeWalk.styles}
    /* The heading over each side has its options, and gives its answer. */
    .chosen,
    .answer-switch {
      display: none;
    }
    @media screen and (min-width: 761px) {
      .narrow .tabs {
        column-gap: 0.8em;
      }
      .walk.narrow .results.results {
        height: 3.4em;
      }
      .walk.narrow .verdict.verdict {
        max-height: 100%;
      }
      /* There is no room for a second row. */
      .walk.narrow.compact .results.results {
        flex-wrap: nowrap;
        .verdict {
          min-width: 0;
        }
        .status {
          flex: none;
        }
      }
    }
    /* In a low window, all else leaves what it can to the working. */
    @media screen and (min-width: 761px) and (height < 800px) {
      .walk.narrow .editor .cm-editor {
        min-height: 0;
        max-height: 7em;
      }
      .walk.narrow.compact .editor .cm-content {
        padding-block: 0.3em;
      }
      .walk.narrow .results.results:not(:has([role="alert"])) {
        height: 2.5em;
      }
      .walk.narrow.compact .results .verdict.verdict.verdict {
        min-height: 0;
        padding-block: 0.3em;
      }
      .hint {
        display: none;
      }
      .walk.narrow.compact .stepper {
        min-height: 9.4em;
      }
    }
  `;

  /** The page takes changes back, for both sides at once. */
  protected override get undoable(): undefined {
    return undefined;
  }

  protected override paint(scene: Scene) {
    return layout({
      ...scene,
      breaks: undefined,
      narrow: true,
      inline: false,
      compact: this.clientWidth >= 560,
    });
  }
}

const isInHeading = ({ option, prominent }: Menu) => prominent || option === "system";

function run(main: HTMLElement, bar: HTMLElement): void {
  const stepper = () => Object.assign(new CompareSide(), { className: "stepped" });
  const [left, right] = [stepper(), stepper()];
  for (const side of [left, right]) side.toggleAttribute("data-page");
  /** The program that both were last given. */
  let shared = "";
  const comparer = new Comparer(paint);
  const changes = new PlaceHistory((place) => {
    load(place);
    address.follow();
  });
  let isLoaded = false;
  const address = new AddressKeeper({ here, load, paint }, fieldNames);

  function here(): Place {
    return {
      // An edit is shared only once the engine has answered.
      source: [left.source, right.source].find((source) => source !== shared) ?? shared,
      settings: joinSides(settingsOf(left), settingsOf(right), right.step),
      step: left.step,
    };
  }

  function load(place: Place): void {
    const [opening] = comparisons.map(placeOf);
    const isBare = place.source === undefined && Object.keys(place.settings).length === 0;
    const sides = splitSides(isBare && opening ? opening.settings : place.settings);
    writeSettings(left, sides.left);
    writeSettings(right, sides.right);
    left.source = right.source = place.source ?? opening?.source ?? "";
    shared = left.source;
    isLoaded = true;
    [left.step, right.step] = [place.step, sides.rightStep];
  }

  function share(edited: TypeWalk, other: TypeWalk): void {
    if (edited.source === shared) return;
    const wasAtEnd = other.step > 0 && other.step === other.steps;
    other.source = shared = edited.source;
    if (wasAtEnd) other.step = Infinity;
  }

  function menuFor(walks: [TypeWalk, ...TypeWalk[]], menu: Menu, prefix: string) {
    const choose = (value: string) => {
      for (const walk of walks) walk.choose(menu.option, value);
      paint();
    };
    return select(menu, withDefaults(settingsOf(walks[0]))[menu.option] ?? "", choose, prefix + menu.option);
  }

  function heading(walk: TypeWalk, name: "firstSide" | "secondSide", outcome: ComparedRun | undefined) {
    const own = menus.filter((menu) => !sharedOptions.includes(menu.option));
    const [prominent, others] = [own.filter(isInHeading), own.filter((menu) => !isInHeading(menu))];
    const changed = others.filter(
      ({ option, choices }) => (settingsOf(walk)[option] ?? choices[0]?.value) !== choices[0]?.value,
    );
    const each = (menu: Menu) => menuFor([walk], menu, `${name}-`);
    return html`
      <section class="side-heading ${name}" aria-labelledby=${name}>
        <div class="choices">
          <h2 id=${name}>${say(name)}</h2>
          ${prominent.map(each)}
          <button class="opener" popovertarget="${name}-more">${say("moreOptions")}</button>
          <div id="${name}-more" class="more-options" popover>${others.map(each)}</div>
          ${changed.map((menu) => html`<small>${menu.label}: ${choiceOf(menu.option, settingsOf(walk)[menu.option] ?? "")?.label}</small>`)}
        </div>
        <div class="outcome">${outcome ? facts(walk, outcome) : nothing}</div>
      </section>
    `;
  }

  function paint(): void {
    const { comparison } = comparer;
    const common = menus.filter((menu) => sharedOptions.includes(menu.option));
    const options = optionsMenu(common.map((menu) => menuFor([left, right], menu, "")));
    if (isLoaded) changes.follow(here());
    render([changes.buttons(), presetsMenu(comparisons), options, damagedNotice(address.damaged)], bar);
    render(
      html`
        <p class="summary" role="status">${rich(comparison?.summary ?? [])}</p>
        ${heading(left, "firstSide", comparison?.sides[0])}
        ${heading(right, "secondSide", comparison?.sides[1])}
        <div class="side-steps" role="group" aria-labelledby="firstSide" data-title=${say("firstSide")}>
          ${left}
        </div>
        <div class="side-steps" role="group" aria-labelledby="secondSide" data-title=${say("secondSide")}>
          ${right}
        </div>
      `,
      main,
    );
    aimLinks({ source: shared, settings: settingsOf(left), step: 0 });
    comparer.compare(shared, settingsOf(left), settingsOf(right));
    main.classList.toggle("behind", comparer.isBehind);
  }

  left.addEventListener("typewalk-change", () => share(left, right));
  right.addEventListener("typewalk-change", () => share(right, left));
  forwardKeys(left);
  main.replaceChildren();
  address.load();
  restorePreferences();
  paint();
}

function facts(walk: TypeWalk, { standing, verdict, effort, failure, failing_step: step }: ComparedRun) {
  const go = (to: number) => {
    walk.step = to;
    walk.focus({ preventScroll: false });
  };
  return html`
    <p><strong class=${standing}>${verdict}</strong> <span class="effort">${effort}</span></p>
    ${step === null || failure.length === 0 ? nothing : html`<p class="failure">${rich(failure)}. <button @click=${() => go(step)}>${say("showStep")}</button></p>`}
  `;
}

customElements.define("compare-side", CompareSide);
const [main, bar] = [document.querySelector("main"), document.querySelector<HTMLElement>(".toolbar")];
if (main && bar) run(main, bar);
