// The buttons that open files.

import { html } from "lit";
import { decodeFile } from "../playground/decode";

/** `many` takes any number of files, or a folder. */
export function opener(label: string, take: (files: File[]) => unknown, many?: "files" | "folder") {
  const pick = ({ target }: Event) => ((target as Element).nextElementSibling as HTMLElement).click();
  const change = ({ target }: Event) => {
    const input = target as HTMLInputElement;
    const files = [...(input.files ?? [])];
    // So that picking the same file again is a change.
    input.value = "";
    take(files);
  };
  return html`<button @click=${pick}>${label}</button>
    <input
      type="file"
      hidden
      ?multiple=${Boolean(many)}
      ?webkitdirectory=${many === "folder"}
      @change=${change}
    />`;
}

/** Reads the first of some files as text, and tells of anything odd about it. */
export function textReader(take: (text: string) => void, tell: (remark: string) => void) {
  return async ([file]: File[]): Promise<void> => {
    if (!file) return;
    const { text, remark } = await decodeFile(file);
    if (text !== undefined) take(text);
    tell(remark);
  };
}

/** For a box of text, on which a file may be dropped. */
export function onDrop(read: (files: File[]) => unknown) {
  return (event: DragEvent) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    event.stopPropagation();
    read(files);
  };
}

export function valueOf({ target }: Event): string {
  return (target as HTMLInputElement).value;
}
