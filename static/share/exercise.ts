// The exercise maker. Its preview is the real exercise, so the engine finds the author's mistakes.

import { html, nothing } from "lit";
import { TypeExercise } from "../exercise/type-exercise";
import { exerciseKinds } from "../generated/exercises";
import type { Place } from "../links/format";
import { type Draft, putTogether, takeApart } from "./blocks";
import { box, line, menu } from "./fields";
import { draftOf, exampleOf, keep, type Making, resume, rowOf, start } from "./making";
import type { Offer } from "./offer";
import { say } from "./words";

const labels = Object.fromEntries(exerciseKinds.map(({ kind, label }) => [kind, label]));

export class ExerciseOffer implements Offer {
  readonly preview = new TypeExercise();
  readonly remark = say("previewOfExercise");
  readonly sparePixels = 360;

  readonly #from: Place;
  readonly #changed: () => void;
  #making: Making;
  /** What each button that replaces the author's text took away, the latest last. */
  readonly #replaced: Making[] = [];

  constructor(from: Place, changed: () => void) {
    this.#from = from;
    this.#changed = changed;
    this.preview.toggleAttribute("data-verify");
    this.#making = resume(from);
    this.preview.addEventListener("typewalk-change", changed);
    this.#show();
  }

  get place(): Place | undefined {
    const { problem, source, title } = this.preview;
    if (problem !== null) return undefined;
    return { source, settings: { exercise: this.#making.kind, ...(title && { title }) }, step: 0 };
  }

  form() {
    const { kind, title } = this.#making;
    const { prompt, hint, more, body } = draftOf(this.#making);
    const set = (name: "kind" | "title") => (value: string) =>
      this.#write({ ...this.#making, [name]: value });
    const edit = (name: keyof Draft) => (value: string) => {
      const making = this.#with({ ...draftOf(this.#making), [name]: value });
      if (name === "body" && rowOf(kind)?.takesProgram)
        making.program = { ...(making.program ?? takeApart("")), body: value };
      this.#write(making);
    };
    const useExample = () => this.#replace(this.#with(exampleOf(kind)));
    const undo = () => this.#write(this.#replaced.pop() ?? this.#making);
    const restart = html`<button @click=${() => this.#replace(start(this.#from))}>
      ${say("startOver")}
    </button>`;
    const isBegun = JSON.stringify(this.#making) !== JSON.stringify(start(this.#from));
    return html`
      <div class="pair">
        ${menu(say("kind"), labels, kind, set("kind"))}
        <button @click=${useExample}>${say("useExample")}</button>
      </div>
      ${box(rowOf(kind)?.body ?? "", body, edit("body"))}
      ${line(say("title"), title, set("title"), say("optional"))}
      ${line(say("prompt"), prompt, edit("prompt"), say("promptDefault"))}
      ${line(say("hint"), hint, edit("hint"), say("optional"))}
      ${box(say("moreFields"), more, edit("more"), say("moreFieldsForm"))}
      <p class="undoing">
        ${this.#replaced.length > 0 ? html`<button @click=${undo}>${say("undoMaking")}</button>` : nothing}
        ${isBegun ? restart : nothing}
      </p>
      <p class="remark">${say("notSecret")}</p>
    `;
  }

  #with(draft: Draft): Making {
    return { ...this.#making, drafts: { ...this.#making.drafts, [this.#making.kind]: draft } };
  }

  #replace(making: Making): void {
    this.#replaced.push(this.#making);
    this.#write(making);
  }

  #write(making: Making): void {
    this.#making = making;
    keep(making, this.#from);
    this.#show();
  }

  #show(): void {
    this.preview.title = this.#making.title;
    this.preview.setAttribute("kind", this.#making.kind);
    this.preview.source = putTogether(draftOf(this.#making));
    this.#changed();
  }
}
