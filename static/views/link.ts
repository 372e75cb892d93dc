import { html } from "lit";

export function link(label: string, act: () => void) {
  return html`<button class="link" @click=${act}>${label}</button>`;
}
