// Progress in a course's contents: a count by each lesson, and the buttons that save, load and clear it.

import { html, nothing, render } from "lit/html.js";
import type { Work } from "../generated/Work";
import { clearProgress, loadEntry, onProgressChange } from "./progress";
import { fileButtons } from "./progress-file";
import { say } from "./words";

export function showProgress(root: ParentNode): void {
  const lessons = [...root.querySelectorAll<HTMLElement>("[data-progress]")];
  const place = root.querySelector<HTMLElement>("[data-progress-panel]");
  let notice = "";
  let isAsking = false;

  function tell(text: string): void {
    [notice, isAsking] = [text, false];
    paint();
  }

  function paint(): void {
    const works = lessons.flatMap(showCount);
    if (!place) return;
    const solved = works.filter(isSolved);
    const counts = { solved: solved.length, count: works.length };
    const toggle = () => {
      [notice, isAsking] = ["", !isAsking];
      paint();
    };
    const question = html`<p class="buttons">
      <span role="alert">${say("clearQuestion")}</span>
      <button @click=${() => answer(clear)}>${say("clearYes")}</button>
      <button @click=${() => answer(toggle)}>${say("clearNo")}</button>
    </p>`;
    const panel = html`
      <section class="progress" aria-label=${say("progress")}>
        <p><strong>${say("progress")}</strong> <span>${say("solvedOf", counts)}${helpIn(solved)}</span></p>
        <progress max=${counts.count} value=${counts.solved} aria-label=${say("progress")}></progress>
        <p class="about">${say("progressHint")}</p>
        <p class="buttons">
          ${fileButtons(tell)}
          <button aria-expanded=${isAsking} @click=${toggle}>${say("clear")}</button>
        </p>
        ${isAsking ? question : nothing}
        <p role="status">${notice}</p>
      </section>
    `;
    render(panel, place);
  }

  /** The button that was pressed goes, so the focus returns to the one that asked. */
  function answer(action: () => void): void {
    action();
    place?.querySelector<HTMLElement>("[aria-expanded]")?.focus();
  }

  function clear(): void {
    const [course = ""] = lessons[0]?.dataset.progress?.split("/") ?? [];
    clearProgress(`${course}/`);
    tell(say("cleared"));
  }

  paint();
  onProgressChange(paint);
  window.addEventListener("typewalk-score", paint);
}

function isSolved(work: Work | undefined): work is Work {
  return work?.percent === 100;
}

/** Returns the work on each of a lesson's exercises, as they now stand. */
function showCount(place: HTMLElement): (Work | undefined)[] {
  const fingerprints = place.dataset.fingerprints?.split(" ") ?? [];
  const works = (place.dataset.exercises?.split(" ") ?? []).map((id, index) => {
    const work = loadEntry(`${place.dataset.progress}/${id}`)?.work;
    return work?.fingerprint === undefined || work.fingerprint === fingerprints[index] ? work : undefined;
  });
  const counts = { solved: works.filter(isSolved).length, count: works.length };
  place.textContent = counts.solved > 0 ? say("solvedOf", counts) : "";
  place.classList.toggle("complete", counts.solved === counts.count);
  return works;
}

function helpIn(solved: Work[]): string {
  const answers = solved.filter(({ helped }) => helped === "answer").length;
  const hints = solved.filter(({ helped }) => helped).length - answers;
  const parts = [
    hints > 0 && say("afterHints", { count: hints }),
    answers > 0 && say("afterAnswer", { count: answers }),
  ].filter(Boolean);
  return parts.length > 0 ? ` (${parts.join(", ")})` : "";
}
