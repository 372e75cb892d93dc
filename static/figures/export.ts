// The dialog that gives the figure in hand as a file.

import { html, nothing } from "lit";
import { ref } from "lit/directives/ref.js";
import { download } from "../download";
import type { ExportFormat } from "../generated/ExportFormat";
import type { Figure } from "../generated/Figure";
import type { FigureKind } from "../generated/FigureKind";
import type { Scene } from "../views/scene";
import { say } from "../words";

export function exportDialog(kind: FigureKind, figure: Figure, { figures, walk }: Scene) {
  const { format, copied } = figures.choices;
  if (!format) return nothing;
  const file = figures.export(kind, format);
  const choice = (each: ExportFormat) => html`
    <label>
      <input
        type="radio"
        name="format"
        .checked=${each === format}
        @change=${() => figures.choose({ format: each, copied: undefined })}
      />
      ${say(each)}
    </label>
  `;
  const copy = async ({ target }: Event) => {
    const text = (target as Element).closest("dialog")?.querySelector("textarea");
    try {
      await navigator.clipboard.writeText(file?.text ?? "");
      figures.choose({ copied: true });
    } catch {
      text?.select();
      figures.choose({ copied: false });
    }
  };
  return html`
    <dialog
      ${ref(open)}
      aria-labelledby="export-title"
      @close=${() => figures.choose({ format: undefined, copied: undefined })}
      @keydown=${(event: Event) => event.stopPropagation()}
    >
      <p id="export-title"><strong>${say(kind)}: ${say("exportTitle", { step: walk.step })}</strong></p>
      <div role="radiogroup" aria-label=${say("exportFormat")}>${figure.formats.map(choice)}</div>
      <textarea readonly wrap="off" aria-label=${say("exportText")} .value=${file?.text ?? ""}></textarea>
      <div class="tools">
        <button type="button" ?disabled=${!file} @click=${copy}>${say("copy")}</button>
        <button type="button" ?disabled=${!file} @click=${() => file && download(file.text, file.file_name)}>
          ${say("download")}
        </button>
        <span class="spacer" role="status"
          >${copied === undefined ? file?.omission : say(copied ? "copied" : "notCopied")}</span
        >
        <button @click=${close}>${say("close")}</button>
      </div>
    </dialog>
  `;
}

/** Not by a form, which a sandbox may forbid. */
export function close({ target }: Event): void {
  (target as Element).closest("dialog")?.close();
}

export function open(dialog: Element | undefined): void {
  // Not yet in the document when it is first painted.
  queueMicrotask(() => dialog instanceof HTMLDialogElement && dialog.isConnected && dialog.showModal());
}
