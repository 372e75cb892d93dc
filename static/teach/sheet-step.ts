// The first step: the sheet's text, beside a preview or its faults.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { download } from "../download";
import { practiceMenus } from "../generated/exercises";
import type { SheetError } from "../generated/SheetError";
import { samples } from "../generated/teach-page";
import { select } from "../playground/menus";
import { withCode } from "../views/with-code";
import { say as sayOfPage } from "../words";
import { withGenerated, withShared } from "./adding";
import { onDrop, opener, textReader, valueOf } from "./controls";
import type { Assignment } from "./assignment";
import { say } from "./words";

const wanted: Record<string, string> = { kind: "type", level: "1", link: "" };

const editor = () => document.querySelector<HTMLTextAreaElement>("#sheet");

export function sheetStep(assignment: Assignment) {
  const read = textReader(
    (text) => assignment.replaceSheet(text),
    (remark) => assignment.tell("sheet", remark),
  );
  const pick = ({ target }: Event) => {
    const menu = target as HTMLSelectElement;
    const sample = samples[menu.selectedIndex - 1];
    menu.selectedIndex = 0;
    if (sample) assignment.replaceSheet(sample);
  };
  const save = () =>
    download(assignment.sheet, `${assignment.checked?.preview?.name ?? "sheet"}.md`, "text/markdown");
  const { earlier } = assignment;
  const summary = assignment.checked?.preview?.summary;
  return html`
    <section aria-labelledby="sheet-step">
      <h2 id="sheet-step">${say("sheetStep")}</h2>
      <div class="halves">
        <div>
          <p class="buttons">
            <select aria-label=${say("pick")} @change=${pick}>
              <option>${say("pick")}</option>
              ${samples.map((sample) => html`<option>${/^# (.*)/m.exec(sample)?.[1]}</option>`)}
            </select>
            ${opener(say("openSheet"), read)}
            <button @click=${save}>${say("saveSheet")}</button>
            ${
              earlier === undefined || earlier === assignment.sheet
                ? nothing
                : html`<button @click=${() => assignment.replaceSheet(earlier)}>${say("undo")}</button>`
            }
          </p>
          <textarea
            id="sheet"
            aria-label=${say("sheet")}
            spellcheck="false"
            autocapitalize="off"
            .value=${live(assignment.sheet)}
            @input=${(event: Event) => assignment.writeSheet(valueOf(event))}
            @drop=${onDrop(read)}
          ></textarea>
        </div>
        <div>${preview(assignment)}</div>
      </div>
      ${adders(assignment)}
      ${assignment.checked?.preview?.notes.map((note) => html`<p class="caution">${withCode(note)}</p>`)}
      <p role="status">${withCode(assignment.notices.sheet)}</p>
      <p class=${assignment.isUnsaved ? "damaged" : "about"}>
        ${summary && `${summary}.`} ${withCode(say(assignment.isUnsaved ? "unsaved" : "keepSheet"))}
      </p>
    </section>
  `;
}

function preview(assignment: Assignment) {
  if (!assignment.checked)
    return html`<p class="about">${assignment.notices.sheet ? nothing : sayOfPage("loading")}</p>`;
  const { faults, preview: shown } = assignment.checked;
  if (!shown) return html`<div class="faults" role="alert">${faults.map(fault)}</div>`;
  const tab = (label: string, showsSolutions: boolean) => {
    const show = () => {
      assignment.showsSolutions = showsSolutions;
      assignment.changed();
    };
    return html`<button aria-pressed=${assignment.showsSolutions === showsSolutions} @click=${show}>
      ${label}
    </button>`;
  };
  return html`
    <p class="buttons">${tab(say("previewCopy"), false)} ${tab(say("previewSolutions"), true)}</p>
    <iframe
      title=${say("preview")}
      sandbox=""
      srcdoc=${assignment.showsSolutions ? shown.solutions : shown.copy}
    ></iframe>
  `;
}

function fault({ line, message }: SheetError) {
  const go = () => {
    const box = editor();
    if (!box) return;
    const lines = box.value.split("\n");
    const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    box.focus();
    box.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
    box.scrollTop = (box.scrollHeight * line) / lines.length - box.clientHeight / 2;
  };
  return html`<button @click=${go}>${withCode(say("fault", { line, message }))}</button>`;
}

function adders(assignment: Assignment) {
  const add = (sheet: string) => {
    assignment.writeSheet(sheet);
    editor()?.scrollTo({ top: editor()?.scrollHeight });
  };
  const addShared = async () => {
    const sheet = await withShared(assignment.sheet, wanted.link ?? "");
    if (sheet === undefined) return assignment.tell("sheet", say("notExercise"));
    wanted.link = "";
    add(sheet);
  };
  const menus = practiceMenus.filter(({ option }) => option in wanted);
  return html`
    <div class="buttons">
      <div class="buttons">
        ${menus.map((menu) => select(menu, wanted[menu.option] ?? "", (value) => (wanted[menu.option] = value)))}
        <button @click=${() => add(withGenerated(assignment.sheet, wanted.kind ?? "", wanted.level ?? ""))}>
          ${say("add")}
        </button>
      </div>
      <div class="buttons">
        <input
          aria-label=${say("linkLabel")}
          placeholder=${say("linkLabel")}
          .value=${live(wanted.link ?? "")}
          @input=${(event: Event) => (wanted.link = valueOf(event))}
        />
        <button @click=${addShared}>${say("addLink")}</button>
      </div>
    </div>
  `;
}
