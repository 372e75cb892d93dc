import { html } from "lit";

/** A message from the engine that is one string, with its code in backticks. */
export function withCode(text: string) {
  return text.split("`").map((part, index) => (index % 2 ? html`<code class="code">${part}</code>` : part));
}
