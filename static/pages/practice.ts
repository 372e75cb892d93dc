// The practice page. Its address is #v=1&kind=unify&level=2&seed=7&syntax=notes.

import { html, nothing, render } from "lit";
import { ask, EngineFailure } from "../engine/worker";
import { TypeExercise } from "../exercise/type-exercise";
import { say } from "../exercise/words";
import { practiceMenus } from "../generated/exercises";
import { keepDraft } from "../links/draft";
import { optionsMenu, select } from "../playground/menus";
import { restorePreferences } from "../playground/preferences";
import { withCode } from "../views/with-code";
import { say as sayOfPage } from "../words";

const VERSION = "1";
const SEEDS = 2 ** 32;
/** New seeds are short enough to read out. */
const NEW_SEEDS = 1_000_000;

type Fields = Record<string, string>;

function newSeed(): string {
  return String(Math.floor(Math.random() * NEW_SEEDS));
}

function addressOf(fields: Fields): string {
  return `#${new URLSearchParams(fields).toString()}`;
}

/** The exercise, or why there is none. */
async function draw({
  v,
  kind = "",
  level = "",
  seed = "",
  syntax = "",
}: Fields): Promise<TypeExercise | string> {
  if (v !== VERSION) return say("newerPractice");
  if (!/^\d+$/.test(seed) || Number(seed) >= SEEDS) return say("badSeed");
  try {
    const practice = { kind, level: /^\d$/.test(level) ? Number(level) : 0, seed: Number(seed), syntax };
    const reply = await ask({ walk: 0, query: { practice } });
    if (reply.kind !== "practice") return reply.kind === "refused" ? reply.message : "";
    return Object.assign(new TypeExercise(), { source: reply.source, title: say("numbered", { seed }) });
  } catch (failure) {
    if (!(failure instanceof EngineFailure)) throw failure;
    return sayOfPage(`${failure.kind}Detail`, { cause: failure.message });
  }
}

function run(main: HTMLElement, bar: HTMLElement): void {
  const defaults = Object.fromEntries(
    practiceMenus.map(({ option, choices }) => [option, choices[0]?.value ?? ""]),
  );
  const solved = new Set<string>();
  let fields: Fields = {};
  let shown: TypeExercise | string | undefined;

  const go = (changes: Fields) =>
    (location.hash = addressOf({ ...fields, v: VERSION, seed: newSeed(), ...changes }));

  async function load(): Promise<void> {
    const written = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
    const wanted = (fields = { v: VERSION, ...defaults, seed: newSeed(), ...written });
    history.replaceState(history.state, "", addressOf(fields));
    paint();
    const drawn = await draw(wanted);
    if (wanted !== fields) return;
    if (drawn instanceof TypeExercise) keepDraft(drawn);
    shown = drawn;
    paint();
  }

  function paint(): void {
    const menus = practiceMenus.map((menu) =>
      select(menu, fields[menu.option] ?? "", (value) => go({ [menu.option]: value })),
    );
    const page = html`
      <div class="prominent-menus">${menus}</div>
      ${typeof shown === "string" ? html`<p class="damaged" role="alert">${withCode(shown)}</p>` : (shown ?? nothing)}
      <p class="onward">
        <button @click=${() => go({})}>${say("another")}</button>
        <span>${solved.size > 0 ? say("tally", { count: solved.size }) : nothing}</span>
      </p>
      <p class="about">${say("practiceHint")}</p>
    `;
    render(page, main);
  }

  main.replaceChildren();
  main.addEventListener("typewalk-score", ({ target }) => {
    if (target instanceof TypeExercise && target.score === 1) solved.add(addressOf(fields));
    paint();
  });
  restorePreferences();
  render(optionsMenu(), bar);
  window.addEventListener("hashchange", () => void load());
  void load();
}

const [main, bar] = [document.querySelector("main"), document.querySelector<HTMLElement>(".toolbar")];
if (main && bar) run(main, bar);
