// An exercise's sheet: its prompt and code, its rows, its buttons and the verdict.

import { html, nothing } from "lit";
import type { Range } from "../generated/Range";
import type { Sheet } from "../generated/Sheet";
import type { SheetRow } from "../generated/SheetRow";
import type { Verdict } from "../generated/Verdict";
import { icon } from "../views/icons";
import { link } from "../views/link";
import { rule } from "../views/narration";
import { troubleView } from "../views/problems";
import { rich } from "../views/rich";
import { say as sayOfPage } from "../words";
import { code } from "./code";
import type { ExerciseContext } from "./context";
import { help } from "./help";
import { input } from "./inputs";
import { keeping, solvedMark } from "./keeping";
import { say } from "./words";

export function exercise(context: ExerciseContext) {
  const { sheet, trouble } = context.attempt;
  const title = [context.title, sheet?.title].find(Boolean) ?? say("exercise");
  const waiting = sheet ? nothing : html`<p class="quiet">${sayOfPage("loading")}</p>`;
  return html`
    <div class="exercise" role="group" aria-label=${title} data-notation=${sheet?.notation ?? nothing}>
      <p class="head">
        <strong>${title}</strong>
        <span class="kind">${sheet?.kind}</span>
        ${solvedMark(context)}
      </p>
      <div class="body" @pointerleave=${() => context.light(null)}>
        ${sheet ? body(sheet, context) : nothing}
        ${trouble ? troubleView(trouble, () => context.attempt.act("show")) : waiting} ${keeping(context)}
      </div>
      ${help(sheet?.help ?? [], context.theme)}
    </div>
  `;
}

/** The verdict stands under the last input, and over any rows that only show how things stand. */
function body(sheet: Sheet, context: ExerciseContext) {
  const answers = context.attempt.work?.answers ?? {};
  const rows = sheet.rows.filter(({ when }) => !when || answers[when[0]] === when[1]);
  const asking = rows.findLastIndex((each) => hasInput(each) || each.style === "tagged") + 1 || rows.length;
  return html`
    <p class="prompt">${rich(sheet.prompt)}</p>
    ${sheet.code ? code(sheet.code, context.lit ?? restingRange(rows, answers)) : nothing}
    <div class="form">${rows.slice(0, asking).map((each) => row(each, context))}</div>
    ${actions(sheet, context)}
    <div class="outcome" role="status" tabindex="-1">
      ${sheet.verdict ? verdict(sheet.verdict, context) : nothing}
      ${sheet.note.length > 0 && !context.attempt.edited ? html`<p class="note">${rich(sheet.note)}</p>` : nothing}
    </div>
    <div class="state">${rows.slice(asking).map((each) => row(each, context))}</div>
  `;
}

function hasInput({ items }: SheetRow): boolean {
  return items.some(({ kind }) => kind === "input");
}

/** What is lit while nothing is pointed at: the subterm that was picked, or that of the only question. */
function restingRange(rows: SheetRow[], answers: Record<string, string | undefined>): Range | null {
  const asking = rows.filter(hasInput);
  const picks = asking
    .flatMap(({ items }) => items)
    .flatMap((item) =>
      item.kind === "input" ? item.choices.filter(({ value }) => value === answers[item.name]) : [],
    );
  return picks.find(({ range }) => range)?.range ?? (asking.length === 1 ? (asking[0]?.range ?? null) : null);
}

function row({ style, items, range, verdict: judged, marked_line }: SheetRow, context: ExerciseContext) {
  const isSteady = items.some((item) => item.kind === "input" && item.control === "buttons");
  const point = () => context.light(isSteady ? null : range);
  const mark = judged?.outcome === "right" ? "done" : "failed";
  return html`
    <div class="sheet-row ${style} ${judged?.outcome ?? ""}" @pointerover=${point} @focusin=${point}>
      <div class="items">
        ${items.map((item) => (item.kind === "text" ? html`<p>${rich(item.text)}</p>` : input(item, context, marked_line)))}
      </div>
      ${
        judged && judged.outcome !== "unread"
          ? html`<span class="mark" role="img" aria-label=${say(judged.outcome)}>${icon(mark)}</span>`
          : nothing
      }
      ${judged?.text.length ? html`<div class="reason">${reason(judged)}</div>` : nothing}
    </div>
  `;
}

function reason({ text, rule: cited }: Verdict, opening = "") {
  return html`
    <p>${opening ? html`<strong>${opening}</strong> ` : nothing}${rich(text)}</p>
    ${cited ? rule(cited) : nothing}
  `;
}

/** It stays while the student mends their answer, but no longer claims to be about it. */
function verdict(judged: Verdict, { attempt }: ExerciseContext) {
  const outcome = attempt.edited ? "earlier" : judged.outcome;
  return html`<div class="judged ${outcome}">${reason(judged, say(outcome))}</div>`;
}

function actions({ check, symbols, more_help, work }: Sheet, context: ExerciseContext) {
  const { attempt } = context;
  const key = (symbol: string) =>
    html`<button
      aria-label=${say("insert", { symbol })}
      tabindex="-1"
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${() => context.insert(symbol)}
    >
      ${symbol}
    </button>`;
  const isBegun = work.checked || work.moves.length > 0 || work.hints > 0 || attempt.edited;
  return html`
    <div class="actions">
      ${check ? html`<button class="check" @click=${() => attempt.act("check")}>${check}</button>` : nothing}
      ${symbols.length > 0 ? html`<span class="symbols">${symbols.map(key)}</span>` : nothing}
      ${work.moves.length > 0 ? link(say("undo"), () => attempt.act("undo")) : nothing}
      <span class="spring"></span>
      ${isBegun ? link(say("reset"), () => attempt.act("reset")) : nothing}
      ${more_help ? link(more_help, () => attempt.act("hint")) : nothing}
    </div>
  `;
}
