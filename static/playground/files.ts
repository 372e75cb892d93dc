// The File menu: opening and saving a file, and the recent programs.

import { html, nothing } from "lit/html.js";
import { download } from "../download";
import type { TypeWalk } from "../element/type-walk";
import { extensions } from "../generated/start";
import { choiceOf, type Settings, settingsOf } from "../settings";
import { say } from "../words";
import { decodeFile } from "./decode";
import { forgetPrograms, type Program, recentPrograms } from "./programs";

const LONGEST_EXCERPT = 200;

interface Page {
  /** Shows a program in place of the present one, as the reader's own. */
  show(place: { source: string; settings: Settings; step: number }): void;
  paint(): void;
}

export class Files {
  /** What there is to say of the last file. */
  remark = "";
  /** The list as it was when the menu was opened. */
  programs: Program[] = [];
  readonly #walk: TypeWalk;
  readonly #page: Page;
  #name?: string;
  /** Clearing the list takes a second press. */
  #isAsking = false;

  constructor(walk: TypeWalk, page: Page) {
    this.#walk = walk;
    this.#page = page;
    // Captured, or the editor would insert the file's text at the cursor.
    for (const type of ["dragover", "drop"] as const)
      window.addEventListener(type, (event) => this.#drag(event), { capture: true });
  }

  /** Another program has been opened. */
  reset(): void {
    this.remark = "";
    this.#name = undefined;
  }

  menu() {
    const pick = ({ target }: Event) => {
      const input = target as HTMLInputElement;
      void this.#open([...(input.files ?? [])]);
      // So that picking the same file again is a change.
      input.value = "";
    };
    const choose = () => document.querySelector<HTMLElement>("#files input")?.click();
    const forget = () => {
      if (this.#isAsking) forgetPrograms();
      this.#list(!this.#isAsking);
    };
    const list = html`${this.programs.map((program) => this.#entry(program))}
      <button class="forget" @click=${forget}>
        ${say(this.#isAsking ? "forgetSure" : "forgetPrograms")}
      </button>`;
    return html`
      <button class="opener" popovertarget="files" @click=${() => this.#list()}>${say("fileMenu")}</button>
      <div id="files" popover>
        <p class="buttons">
          <button class="action" @click=${closing(choose)}>${say("openFile")}</button>
          <button class="action" @click=${closing(() => this.#save())}>${say("saveFile")}</button>
          <input type="file" hidden @change=${pick} />
        </p>
        <small class="drop">${say("dropHint")}</small>
        <h2>${say("recentPrograms")}</h2>
        ${this.programs.length > 0 ? list : html`<small>${say("noRecentPrograms")}</small>`}
      </div>
    `;
  }

  #entry(program: Program) {
    const { source, settings, time } = program;
    const when = new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
    const system = choiceOf("system", settings.system ?? "")?.label;
    return html`<button class="program" @click=${closing(() => this.#page.show(program))}>
      <code>${source.trim().slice(0, LONGEST_EXCERPT)}</code>
      <small>${when}${system ? ` · ${system}` : nothing}</small>
    </button>`;
  }

  #list(isAsking = false): void {
    this.#isAsking = isAsking;
    this.programs = recentPrograms();
    this.#page.paint();
  }

  #drag(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes("Files") || this.#walk.hidden) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void this.#open([...event.dataTransfer.files]);
  }

  async #open([file, ...others]: File[]): Promise<void> {
    if (!file) return;
    const { name } = file;
    const { text, remark } = await decodeFile(file);
    const isOneOfMany = text !== undefined && others.length > 0;
    if (text !== undefined) {
      const settings = settingsOf(this.#walk);
      const syntax = extensions.find(([each]) => name.toLowerCase().endsWith(`.${each}`))?.[1] ?? "";
      if (choiceOf("syntax", syntax)) settings.syntax = syntax;
      else delete settings.syntax;
      this.#page.show({ source: text, settings, step: 0 });
      this.#name = name;
    }
    this.remark = `${remark} ${isOneOfMany ? say("oneFileOnly", { name }) : ""}`.trim();
    this.#page.paint();
  }

  #save(): void {
    const { source, result } = this.#walk;
    const extension = extensions.find(([, syntax]) => syntax === result?.syntax)?.[0] ?? "txt";
    download(source, this.#name ?? `program.${extension}`);
  }
}

function closing(action: () => void) {
  return () => {
    document.getElementById("files")?.hidePopover();
    action();
  };
}
