// The first step: the sheet's text, beside a preview or its faults.

import { html, nothing } from "lit";
import { live } from "lit/directives/live.js";
import { download } from "../download";
import { practiceMenus } from "../generated/exercises";
import type { SheetFault } from "../generated/SheetFault";
import { samples } from "../generated/teach-page";
import { select } from "../playground/menus";
import { withCode } from "../views/with-code";
import { say as sayOfPage } from "../words";
import { withGenerated, withShared } from "./adding";
import { onDrop, opener, textReader, valueOf } from "./controls";
import type { Desk } from "./desk";
import { say } from "./words";

const wanted: Record<string, string> = { kind: "type", level: "1", link: "" };

const editor = () => document.querySelector<HTMLTextAreaElement>("#sheet");

export function sheetStep(desk: Desk) {
  const read = textReader(
    (text) => desk.replaceSheet(text),
    (remark) => desk.tell("sheet", remark),
  );
  const pick = ({ target }: Event) => {
    const menu = target as HTMLSelectElement;
    const sample = samples[menu.selectedIndex - 1];
    menu.selectedIndex = 0;
    if (sample) desk.replaceSheet(sample);
  };
  const save = () => download(desk.sheet, `${desk.checked?.preview?.name ?? "sheet"}.md`, "text/markdown");
  const { earlier } = desk;
  const summary = desk.checked?.preview?.summary;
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
              earlier === undefined || earlier === desk.sheet
                ? nothing
                : html`<button @click=${() => desk.replaceSheet(earlier)}>${say("undo")}</button>`
            }
          </p>
          <textarea
            id="sheet"
            aria-label=${say("sheet")}
            spellcheck="false"
            autocapitalize="off"
            .value=${live(desk.sheet)}
            @input=${(event: Event) => desk.writeSheet(valueOf(event))}
            @drop=${onDrop(read)}
          ></textarea>
        </div>
        <div>${preview(desk)}</div>
      </div>
      ${adders(desk)}
      ${desk.checked?.preview?.notes.map((note) => html`<p class="caution">${withCode(note)}</p>`)}
      <p role="status">${withCode(desk.notices.sheet)}</p>
      <p class=${desk.isUnsaved ? "damaged" : "about"}>
        ${summary && `${summary}.`} ${withCode(say(desk.isUnsaved ? "unsaved" : "keepSheet"))}
      </p>
    </section>
  `;
}

function preview(desk: Desk) {
  if (!desk.checked) return html`<p class="about">${desk.notices.sheet ? nothing : sayOfPage("loading")}</p>`;
  const { faults, preview: shown } = desk.checked;
  if (!shown) return html`<div class="faults" role="alert">${faults.map(fault)}</div>`;
  const tab = (label: string, showsSolutions: boolean) => {
    const show = () => {
      desk.showsSolutions = showsSolutions;
      desk.changed();
    };
    return html`<button aria-pressed=${desk.showsSolutions === showsSolutions} @click=${show}>
      ${label}
    </button>`;
  };
  return html`
    <p class="buttons">${tab(say("previewCopy"), false)} ${tab(say("previewSolutions"), true)}</p>
    <iframe
      title=${say("preview")}
      sandbox=""
      srcdoc=${desk.showsSolutions ? shown.solutions : shown.copy}
    ></iframe>
  `;
}

function fault({ line, message }: SheetFault) {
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

function adders(desk: Desk) {
  const add = (sheet: string) => {
    desk.writeSheet(sheet);
    editor()?.scrollTo({ top: editor()?.scrollHeight });
  };
  const addShared = async () => {
    const sheet = await withShared(desk.sheet, wanted.link ?? "");
    if (sheet === undefined) return desk.tell("sheet", say("notExercise"));
    wanted.link = "";
    add(sheet);
  };
  const menus = practiceMenus.filter(({ option }) => option in wanted);
  return html`
    <div class="buttons">
      <div class="buttons">
        ${menus.map((menu) => select(menu, wanted[menu.option] ?? "", (value) => (wanted[menu.option] = value)))}
        <button @click=${() => add(withGenerated(desk.sheet, wanted.kind ?? "", wanted.level ?? ""))}>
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
