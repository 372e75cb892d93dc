// The form that saves a student's answers as the file that `typewalk mark` reads (core/homework/src/hand_in.rs).

import { html, render } from "lit/html.js";
import { download } from "../download";
import styles from "../generated/hand-in.css";
import type { Exercise } from "../links/showing";
import { workIn } from "./saved";
import { say } from "./words";

const FORMAT = "typewalk-hand-in";
const VERSION = 1;

/** What is handed in, and by whom, as far as the page knows. */
export interface Paper {
  sheet: string;
  variant?: string;
  name?: string;
  id?: string;
}

/** `around` hears of each change to the exercises. */
export function handIn(paper: Paper, exercises: Exercise[], around: EventTarget): HTMLElement {
  const host = document.createElement("div");
  const root = host.attachShadow({ mode: "open" });
  const student = { name: paper.name ?? "", id: paper.id ?? "" };
  let notice = "";

  function save(): void {
    const [name, id] = [student.name.trim(), student.id.trim()];
    if (!name && !id) notice = say("nameNeeded");
    else if (exercises.some((each) => each.matches(":not(:defined)"))) notice = say("notLoaded");
    else {
      const { sheet, variant } = paper;
      const file = { format: FORMAT, version: VERSION, sheet, variant, name, id, time: Date.now() };
      const text = JSON.stringify(
        { ...file, exercises: Object.fromEntries(exercises.flatMap(entry)) },
        null,
        2,
      );
      const title = sheet.startsWith("shared/exercise/") ? "exercise" : sheet;
      const stem = `${title} ${name} ${id}`.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];
      const fileName = `${Array.from(stem.join("-")).slice(0, 70).join("")}.json`;
      download(`${text}\n`, fileName, "application/json");
      notice = say("handedIn", { file: fileName });
    }
    paint();
  }

  function paint(): void {
    const field = (key: "name" | "id", label: string) =>
      html`<label>
        ${label}
        <input
          maxlength="200"
          autocomplete="off"
          .value=${student[key]}
          @input=${({ target }: Event) => (student[key] = (target as HTMLInputElement).value)}
          @keydown=${({ key, isComposing }: KeyboardEvent) => key === "Enter" && !isComposing && save()}
        />
      </label>`;
    const answered = exercises.filter((each) => each.hasAttribute("data-answered")).length;
    const form = html`
      <style>
        ${styles}
      </style>
      <div role="group" aria-label=${say("handIn")}>
        <p><strong>${say("handIn")}</strong> ${say("answeredOf", { answered, count: exercises.length })}</p>
        <p class="about">${say("handInHint")}</p>
        <p class="fields">
          ${field("name", say("yourName"))} ${field("id", say("yourId"))}
          <button @click=${save}>${say("saveHandIn")}</button>
        </p>
        <p aria-live="polite">${notice}</p>
      </div>
    `;
    render(form, root);
  }

  around.addEventListener("typewalk-change", paint);
  paint();
  return host;
}

/** It has no score, since marking judges the answers again. */
function entry(exercise: Exercise): [string, unknown][] {
  const work = workIn(exercise.state);
  if (!work) return [];
  const { answers, moves, checked, hints, helped, fingerprint } = work;
  const id = exercise.getAttribute("progress")?.split("/").pop() ?? "exercise";
  return [[id, { answers, moves, checked, hints, helped, fingerprint }]];
}
