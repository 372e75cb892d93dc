// The key to the symbols that are in view at this step.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Shown } from "../engine/walk";
import { haskellSymbols, symbols } from "../generated/start";
import { say } from "../words";
import { withoutAnswer } from "./answer";
import { icon } from "./icons";
import type { Scene } from "./scene";

const MARKS = ["current", "new", "changed", "done", "failed"] as const;

export function symbolKey(scene: Scene, tab: string) {
  if (!scene.showsSymbols || !scene.walk.shown) return nothing;
  const shown = withoutAnswer(scene.walk.shown, scene);
  const { rule, work, environment, substitution } = shown.frame;
  const rows = [work, environment, substitution].flatMap((list) => list.rows);
  const text = mathematics(shown, scene, tab);
  const own = shown.traced.notation === "haskell" ? haskellSymbols : [];
  const others = symbols.filter(([[sign]]) => !own.some(([[first]]) => first === sign));
  const used = [...own, ...others].filter(([signs]) => signs.some((sign) => text.includes(sign)));
  const marks = MARKS.filter((mark) => rows.some((row) => row.mark === mark));
  const entry = (sign: unknown, meaning: string) =>
    html`<div>
      <dt class="math">${sign}</dt>
      <dd>${meaning}</dd>
    </div>`;
  const underlines = shown.overview.problems.length > 0 ? (["blame", "slice"] as const) : [];
  const entries = () => [
    ...underlines.map((line) => entry(html`<span class="sample-${line}">abc</span>`, say(`${line}Symbol`))),
    ...used.map(([, written, meaning]) => entry(written, meaning)),
    ...(rule ? [entry(html`<span class="rule-line"></span>`, say("ruleSymbol"))] : []),
    ...marks.map((mark) => entry(icon(mark), say(`${mark}Symbol`))),
  ];
  const isEmpty = used.length + marks.length + underlines.length === 0 && !rule;
  return html`<div class="symbols" role="group" aria-label=${say("symbols")} tabindex="0" data-scrolls>
    ${isEmpty ? say("noSymbols") : html`<dl>${guard([used.join(), marks.join(), underlines.length, !rule], entries)}</dl>`}
  </div>`;
}

/** All that is set as mathematics, with a line end where something else stands between. */
function mathematics({ frame, overview }: Shown, { figures }: Scene, tab: string): string {
  const { narration, rule, work, environment, substitution, timeline } = frame;
  const isDrawn = tab === "derivation" || tab === "graph" || tab === "syntax";
  const lists = [...(isDrawn ? [] : [work]), environment, substitution];
  const lines = [
    narration,
    ...(tab === "errors" ? overview.problems.map(({ message }) => message) : []),
    ...(rule ? [...rule.premises, rule.conclusion, rule.condition] : []),
    ...lists.flatMap(({ rows }) => rows.map(({ content }) => content)),
    ...((isDrawn ? figures.figure(tab)?.nodes.flatMap((node) => node.lines) : undefined) ?? []),
    ...(overview.definitions[timeline.definition]?.results.map(({ ty }) => ty) ?? []),
  ];
  return lines
    .map((line) => line.map(({ text, style }) => (style === "math" ? text : "\n")).join(""))
    .join("\n");
}
