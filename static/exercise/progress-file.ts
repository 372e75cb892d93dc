// The buttons that save all progress to a file, and load it from one.

import { html } from "lit/html.js";
import { download } from "../download";
import { exportProgress, type Imported, importProgress } from "./progress";
import { say } from "./words";

/** In bytes: more than any browser stores. */
const LARGEST_FILE = 20_000_000;

/** `tell` is given the outcome of a load. */
export function fileButtons(tell: (notice: string) => void, look = "") {
  const save = () => download(exportProgress(), "typewalk-progress.json", "application/json");
  const pick = ({ target }: Event) => (target as Element).parentElement?.querySelector("input")?.click();
  const load = async ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const file = input.files?.[0];
    if (!file) return;
    const text = file.size > LARGEST_FILE ? "" : await file.text().catch(() => "");
    // So that picking the same file again is a change.
    input.value = "";
    tell(report(importProgress(text)));
  };
  return html`
    <button class=${look} @click=${save}>${say("export")}</button>
    <button class=${look} @click=${pick}>${say("import")}</button>
    <input type="file" accept=".json,application/json" hidden @change=${load} />
  `;
}

function report(outcome: Imported): string {
  if (typeof outcome === "string")
    return say(({ foreign: "notProgress", newer: "newerProgress", blocked: "notSaved" } as const)[outcome]);
  const { updated, skipped, both } = outcome;
  const sentences = [
    say("imported", { count: updated }),
    both > 0 && say("keptBoth", { count: both }),
    skipped > 0 && say("skipped", { count: skipped }),
  ];
  return sentences.filter(Boolean).join(" ");
}
