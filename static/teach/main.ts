// The Teach page: from a sheet to marks, with nothing sent anywhere.

import { html, render } from "lit";
import { addFonts } from "../element/fonts";
import type { Settings } from "../settings";
import { optionsMenu } from "../playground/menus";
import { restorePreferences } from "../playground/preferences";
import { say as sayOfPage } from "../words";
import { classStep } from "./class-step";
import { valueOf } from "./controls";
import { Assignment } from "./assignment";
import { marksStep } from "./marks-step";
import { sheetStep } from "./sheet-step";
import { dropped } from "./uploads";
import { say } from "./words";

function run(main: HTMLElement, bar: HTMLElement): void {
  addFonts();
  const assignment = new Assignment(paint);
  let [source, failure] = ["fun f x -> f (f x)", ""];

  async function share(settings: Settings): Promise<void> {
    const dialog = await import("../share/dialog").catch(() => undefined);
    failure = dialog ? "" : sayOfPage("partMissing");
    dialog?.openShare({ source, settings, step: 0 });
    paint();
  }

  function paint(): void {
    const page = html`
      <div>
        <h2 class="title">${say("title")}</h2>
        <p class="about">${say("about")} ${say("notExam")}</p>
      </div>
      ${sheetStep(assignment)} ${classStep(assignment)} ${marksStep(assignment)}
      <section aria-labelledby="more-step">
        <h2 id="more-step">${say("moreStep")}</h2>
        <div class="halves">
          <div>
            <label for="program">${say("program")}</label>
            <textarea
              id="program"
              spellcheck="false"
              .value=${source}
              @input=${(event: Event) => (source = valueOf(event))}
            ></textarea>
          </div>
          <div>
            <p><button @click=${() => share({})}>${say("embed")}</button></p>
            <p class="about">${say("embedHint")}</p>
            <p><button @click=${() => share({ exercise: "" })}>${say("maker")}</button></p>
            <p class="about">${say("makerHint")}</p>
            <p role="status">${failure}</p>
          </div>
        </div>
      </section>
    `;
    render(page, main);
  }

  // Anywhere on the page, since a drop that missed would have the browser leave it for the file.
  const hasFiles = ({ dataTransfer }: DragEvent) => dataTransfer?.types.includes("Files");
  document.addEventListener("dragover", (event) => hasFiles(event) && event.preventDefault());
  document.addEventListener("drop", (event) => {
    if (!event.dataTransfer || !hasFiles(event)) return;
    event.preventDefault();
    main.querySelector("#marks-step")?.scrollIntoView();
    void dropped(event.dataTransfer).then((files) => assignment.addFiles(files));
  });
  main.replaceChildren();
  restorePreferences();
  render(optionsMenu(), bar);
  paint();
}

const [main, bar] = [document.querySelector("main"), document.querySelector<HTMLElement>(".toolbar")];
if (main && bar) run(main, bar);
