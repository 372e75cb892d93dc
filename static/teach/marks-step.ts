// The third step: the files that were handed in, and their marks.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import { download } from "../download";
import type { Marks } from "../generated/Marks";
import { rich } from "../views/rich";
import { withCode } from "../views/with-code";
import { opener } from "./controls";
import type { Assignment } from "./assignment";
import { chosen } from "./uploads";
import { say } from "./words";

/** A longer list starts folded. */
const SHORT_LIST = 8;

export function marksStep(assignment: Assignment) {
  const take = async (files: File[]) => assignment.addFiles(await chosen(files));
  const { files, marked } = assignment;
  const given = html`<span>${say("files", { count: files.length })}</span>
    <button @click=${() => assignment.forgetFiles()}>${say("forget")}</button>`;
  return html`
    <section aria-labelledby="marks-step">
      <h2 id="marks-step">${say("marksStep")}</h2>
      <div class="drop">
        <p>${say("drop")}</p>
        <p class="buttons">
          ${opener(say("chooseFiles"), take, "files")} ${opener(say("chooseFolder"), take, "folder")}
          ${files.length > 0 ? given : nothing}
        </p>
      </div>
      <p role="status">${withCode(assignment.notices.marks)}</p>
      ${guard([marked], () => (marked ? results(marked) : nothing))}
    </section>
  `;
}

function results({ name, marks, csv, report }: NonNullable<Assignment["marked"]>) {
  // Without the mark, Excel misreads accents.
  const saveMarks = () => download(`\ufeff${csv}`, `${name}-marks.csv`, "text/csv");
  return html`
    <p class="buttons">
      <button class="main" @click=${saveMarks}>${say("saveMarks")}</button>
      <button @click=${() => download(report, `${name}-report.txt`, "text/plain")}>
        ${say("saveReport")}
      </button>
    </p>
    ${marks.notices.map(
      ({ title, lines }) =>
        html`<details ?open=${lines.length <= SHORT_LIST}>
          <summary>${title}</summary>
          <ul>
            ${lines.map((line) => html`<li>${line}</li>`)}
          </ul>
        </details>`,
    )}
    ${table(marks)} ${marks.tallies.length > 0 ? tallies(marks) : nothing}
  `;
}

function table({ table: [header = [], ...rows] }: Marks) {
  return html`<div class="marks" role="region" aria-label=${say("marks")} tabindex="0">
    <table>
      <thead>
        <tr>
          ${header.map((name) => html`<th scope="col">${name}</th>`)}
        </tr>
      </thead>
      <tbody>
        ${rows.map(
          (row) =>
            html`<tr>
              ${row.map((cell) => html`<td>${cell}</td>`)}
            </tr>`,
        )}
      </tbody>
    </table>
  </div>`;
}

function tallies(marks: Marks) {
  return html`
    <h3>${say("tallies")}</h3>
    <dl>
      ${marks.tallies.map(
        ({ title, wrong }) =>
          html`<dt>${title}</dt>
            ${wrong.map(
              ({ count, answer, reason }) =>
                html`<dd>
                  <b>${count} ×</b>
                  <span>${withCode(answer)}<br /><span class="about">${rich(reason)}</span></span>
                </dd>`,
            )}`,
      )}
    </dl>
  `;
}
