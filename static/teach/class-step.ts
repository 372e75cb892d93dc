// The second step: the roster, and the downloads.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import type { SheetFormat } from "../generated/SheetFormat";
import { select } from "../playground/menus";
import { withCode } from "../views/with-code";
import { onDrop, opener, textReader, valueOf } from "./controls";
import type { Assignment } from "./assignment";
import { say } from "./words";

const FORMATS: SheetFormat[] = ["html", "latex", "typst"];
const choices = FORMATS.map((value) => ({ value, label: say(value), description: "", implies: [] }));

export function classStep(assignment: Assignment) {
  const read = textReader(
    (text) => assignment.writeRoster(text),
    (remark) => assignment.tell("class", remark),
  );
  const setFormat = (format: string) => {
    assignment.format = format as SheetFormat;
    assignment.changed();
  };
  const single = html`<label class="tick">
    <input
      type="checkbox"
      .checked=${assignment.isSingle}
      @change=${({ target }: Event) => (assignment.isSingle = (target as HTMLInputElement).checked)}
    />
    ${say("single")}
  </label>`;
  const isIdle = assignment.isSound && !assignment.isDownloading;
  return html`
    <section aria-labelledby="class-step">
      <h2 id="class-step">${say("classStep")}</h2>
      <div class="halves">
        <div>
          <label for="roster">${say("roster")}</label>
          <textarea
            id="roster"
            spellcheck="false"
            placeholder=${say("rosterExample")}
            .value=${live(assignment.roster)}
            @input=${(event: Event) => assignment.writeRoster(valueOf(event))}
            @drop=${onDrop(read)}
          ></textarea>
          <div class="buttons">${opener(say("openRoster"), read)} ${reading(assignment)}</div>
          ${assignment.checked?.class.notes.slice(0, 20).map((note) => html`<p class="caution">${withCode(note)}</p>`)}
        </div>
        <div>
          ${select({ option: "format", label: say("format"), prominent: true, choices }, assignment.format, setFormat)}
          ${assignment.format === "html" ? single : nothing}
          <p>
            <button class="main" ?disabled=${!isIdle} @click=${() => assignment.downloadCopies()}>
              ${say("download")}
            </button>
          </p>
          <p class="about">${withCode(say("downloadHint"))}</p>
          <p>
            <button ?disabled=${!isIdle} @click=${() => assignment.downloadPackage()}>${say("scorm")}</button>
          </p>
          <p class="about">${say("scormHint")}</p>
          <p role="status">
            ${withCode(assignment.notices.class || (assignment.checked && !assignment.isSound ? say("mendFirst") : ""))}
          </p>
        </div>
      </div>
    </section>
  `;
}

/** How the roster was read. */
function reading({ checked }: Assignment) {
  if (!checked) return nothing;
  const { students, fault } = checked.class;
  if (fault)
    return html`<span class="damaged" role="alert">${withCode(say("badRoster", { message: fault }))}</span>`;
  const [first = "", last = ""] = [students[0], students.at(-1)];
  return html`<span
    >${first ? say("students", { count: students.length, first, last }) : say("noRoster")}</span
  >`;
}
