// What a screen reader says unasked: each step, and the verdict when it changes.

import { html } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Shown } from "../engine/walk";
import { spoken } from "../generated/catalog";
import type { Fragment } from "../generated/Fragment";
import { say } from "../words";
import { withoutAnswer } from "./answer";
import type { Scene } from "./scene";

/** The longest first, so that "::" is not read as two of ":". */
const symbols = Object.entries(spoken).sort(([one], [other]) => other.length - one.length);

export function announcements(scene: Scene) {
  const shown = scene.walk.shown && withoutAnswer(scene.walk.shown, scene);
  const said = () => (shown ? verdict(shown) : "");
  return html`
    <p class="unseen spoken-verdict" aria-live="polite" aria-atomic="true">
      ${guard([shown?.overview], said)}
    </p>
    <p class="unseen spoken-step" aria-live="polite" aria-atomic="true">${shown ? step(shown) : ""}</p>
  `;
}

function step({ frame, traced: { steps } }: Shown): string {
  return say("spokenStep", { step: frame.step, steps, title: frame.title, sentence: aloud(frame.narration) });
}

function verdict({ overview: { problems, definitions } }: Shown): string {
  const types = definitions
    .at(-1)
    ?.results.slice(0, 5)
    .map(({ ty }) => aloud(ty));
  return problems[0]?.title ?? (types ? `${say("result")}: ${types.join(", ")}` : "");
}

function aloud(line: Fragment[]): string {
  const inWords = (text: string) =>
    symbols.reduce((said, [symbol, words]) => said.replaceAll(symbol, ` ${words} `), text);
  return line
    .map(({ text, style }) => (style === "math" ? inWords(text) : text))
    .join("")
    .replace(/ +/g, " ");
}
