// The exercise maker. Its preview is the real exercise, so the engine finds the author's mistakes.

import { html } from "lit";
import { TypeExercise } from "../exercise/type-exercise";
import { exerciseKinds } from "../generated/exercises";
import type { Place } from "../links/format";
import { optionNames } from "../settings";
import { type Draft, putTogether, takeApart } from "./blocks";
import { box, line, menu } from "./fields";
import type { Offer } from "./offer";
import { say } from "./words";

const labels = Object.fromEntries(exerciseKinds.map(({ kind, label }) => [kind, label]));
const rowOf = (name: string) => exerciseKinds.find(({ kind }) => kind === name);

export class ExerciseOffer implements Offer {
  readonly preview = new TypeExercise();
  readonly remark = say("previewOfExercise");
  readonly sparePixels = 200;

  readonly #changed: () => void;
  #kind: string;
  #draft: Draft;
  /** What was written for each kind, so that a look at another loses nothing. */
  readonly #drafts = new Map<string, Draft>();
  /** What the kinds that take any program start from. */
  #program?: Draft;

  /** It starts from a linked exercise, or from the playground's program. */
  constructor({ source = "", settings }: Place, changed: () => void) {
    const { exercise, title } = settings;
    const written = exercise === undefined ? { ...takeApart(""), body: source } : takeApart(source);
    // The options become fields, where the author can see and change them.
    const options = optionNames.flatMap((name) => (settings[name] ? `${name}: ${settings[name]}` : []));
    this.#kind = [written.kind, exercise].find((name = "") => rowOf(name)) ?? "type";
    this.#draft = { ...written, more: [...options, written.more].join("\n").trim() };
    if (exercise === undefined) this.#program = this.#draft;
    else this.#drafts.set(this.#kind, this.#draft);
    this.#changed = changed;
    if (title) this.preview.title = title;
    this.preview.toggleAttribute("data-verify");
    this.preview.addEventListener("typewalk-change", changed);
    this.#write(this.#draft);
  }

  get place(): Place | undefined {
    const { problem, source, title } = this.preview;
    if (problem !== null) return undefined;
    return { source, settings: { exercise: this.#kind, ...(title && { title }) }, step: 0 };
  }

  form() {
    const { prompt, hint, more, body } = this.#draft;
    const edit = (name: keyof Draft) => (value: string) => {
      this.#write({ ...this.#draft, [name]: value });
      this.#drafts.set(this.#kind, this.#draft);
      if (name === "body" && rowOf(this.#kind)?.takesProgram)
        this.#program = { ...(this.#program ?? takeApart("")), body: value };
    };
    const setTitle = (title: string) => {
      this.preview.title = title;
      this.#changed();
    };
    return html`
      <div class="pair">
        ${menu(say("kind"), labels, this.#kind, (kind) => this.#choose(kind))}
        <button @click=${() => this.#write(this.#example())}>${say("useExample")}</button>
      </div>
      ${box(rowOf(this.#kind)?.body ?? "", body, edit("body"))}
      ${line(say("title"), this.preview.title, setTitle, say("optional"))}
      ${line(say("prompt"), prompt, edit("prompt"), say("promptDefault"))}
      ${line(say("hint"), hint, edit("hint"), say("optional"))}
      ${box(say("moreFields"), more, edit("more"), say("moreFieldsForm"))}
      <p class="remark">${say("notSecret")}</p>
    `;
  }

  #choose(kind: string): void {
    this.#kind = kind;
    const program = rowOf(kind)?.takesProgram ? this.#program : undefined;
    this.#write(this.#drafts.get(kind) ?? program ?? this.#example());
  }

  #example(): Draft {
    return takeApart(rowOf(this.#kind)?.example ?? "");
  }

  #write(draft: Draft): void {
    this.#draft = draft;
    this.preview.setAttribute("kind", this.#kind);
    this.preview.source = putTogether(draft);
    this.#changed();
  }
}
