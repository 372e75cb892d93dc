// The controls in which a student answers.

import { html } from "lit";
import { live } from "lit/directives/live.js";
import type { Item } from "../generated/Item";
import type { Pick } from "../generated/Pick";
import { rich } from "../views/rich";
import type { ExerciseContext } from "./context";
import { say } from "./words";

type Input = Extract<Item, { kind: "input" }>;

export function input(field: Input, context: ExerciseContext, markedLine: number | null) {
  const { name, label, control, choices } = field;
  const { attempt } = context;
  const value = attempt.work?.answers[name] ?? "";
  const edited = ({ target }: Event) => attempt.answer(name, (target as HTMLInputElement).value);
  const pressed = (event: KeyboardEvent) => {
    const isSent = control === "line" || event.ctrlKey || event.metaKey;
    if (event.key === "Enter" && isSent && !event.isComposing) attempt.act("check");
  };
  switch (control) {
    case "line":
      return html`<input
        class="line"
        aria-label=${label}
        placeholder=${label}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        .value=${live(value)}
        @input=${edited}
        @keydown=${pressed}
      />`;
    case "prose":
      return html`<textarea
        rows="3"
        aria-label=${label}
        placeholder=${label}
        .value=${live(value)}
        @input=${edited}
        @keydown=${pressed}
      ></textarea>`;
    case "code":
    case "page":
      return context.editor.showing({
        label,
        text: value,
        isPage: control === "page",
        marked: attempt.edited ? null : markedLine,
        edited: (text) => attempt.answer(name, text),
      });
    case "menu":
      return html`<select aria-label=${label} @change=${edited}>
        <option value="" .selected=${live(value === "")}>${say("pickRule")}</option>
        ${choices.map((pick) => option(pick, value))}
      </select>`;
    case "buttons":
      return html`<div class="guesses" role="group" aria-label=${label}>
        ${choices.map((pick) => button(name, pick, context))}
      </div>`;
    default:
      return html`<div
        class=${control}
        role=${control === "boxes" ? "group" : "radiogroup"}
        aria-label=${label}
      >
        ${choices.map((pick) => tick(field, pick, value, context))}
      </div>`;
  }
}

function option({ value, label }: Pick, chosen: string) {
  const text = label.map((fragment) => fragment.text).join("");
  return html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`;
}

function button(name: string, { value, label }: Pick, { attempt }: ExerciseContext) {
  const { sheet } = attempt;
  const isRefused =
    sheet?.verdict?.outcome === "wrong" && sheet.work.answers[name] === value && !attempt.edited;
  const choose = ({ detail: clicks }: MouseEvent) => {
    // The second half of a double click would answer the next question.
    if (clicks > 1) return;
    attempt.answer(name, value);
    attempt.act("check");
  };
  return html`<button class=${isRefused ? "refused" : ""} @click=${choose}>${rich(label)}</button>`;
}

function tick(
  { name, control }: Input,
  { value, label, range }: Pick,
  answer: string,
  context: ExerciseContext,
) {
  const isBox = control === "boxes";
  const ticked = isBox ? answer.split(" ").filter(Boolean) : [answer];
  const others = isBox ? ticked.filter((other) => other !== value) : [];
  const changed = ({ target }: Event) =>
    context.attempt.answer(
      name,
      [...others, ...((target as HTMLInputElement).checked ? [value] : [])].join(" "),
    );
  const point = (event: Event) => {
    if (!range) return;
    // The row around it would light its own piece.
    event.stopPropagation();
    context.light(range);
  };
  return html`
    <label @pointerover=${point} @focusin=${point}>
      <input
        type=${isBox ? "checkbox" : "radio"}
        name=${name}
        .checked=${live(ticked.includes(value))}
        @change=${changed}
      />
      <span>${rich(label)}</span>
    </label>
  `;
}
