// A list of the frame: the algorithm's work, the environment or the substitution.

import { html, nothing } from "lit";
import { guard } from "lit/directives/guard.js";
import type { Frame } from "../generated/Frame";
import type { Row } from "../generated/Row";
import { say } from "../words";
import { icon } from "./icons";
import { recycled } from "./recycled";
import { rich } from "./rich";
import { isPointedAt, type Scene } from "./scene";
import { styled } from "./style";

export type ListName = "work" | "environment" | "substitution";

export function panel(name: ListName, frame: Frame, scene: Scene) {
  const { title, rows, first, total, empty } = frame[name];
  const later = total - first - rows.length;
  const half = Math.ceil(rows.length / 2);
  const item = (each: Row) => ({
    look: lookOf(each),
    template: guard([JSON.stringify(each), scene.pointed], () => row(each, scene)),
  });
  const more = (key: "earlierRows" | "laterRows", count: number, from: number) =>
    count > 0
      ? html`<button class="link more" @click=${() => scene.walk.scroll(`${name}_from`, from)}>
          ${say(key, { count })}
        </button>`
      : nothing;
  return html`
    <div
      class="panel ${name}"
      role="group"
      aria-label=${title}
      tabindex="0"
      data-scrolls
      @keydown=${moveAmongRows}
    >
      ${more("earlierRows", first, Math.max(first - half, 0))}
      ${
        total === 0
          ? html`<p class="empty">${empty}</p>`
          : html`<ol>
              ${guard([rows, scene.pointed], () => recycled(rows.map(item)))}
            </ol>`
      }
      ${more("laterRows", later, first + Math.min(half, later))}
    </div>
  `;
}

function lookOf({ content, note }: Row): string {
  return [...content, ...note].map(({ text }) => text).join("");
}

function row({ indent, content, mark, note, range, made_at }: Row, scene: Scene) {
  const point = () => scene.point({ range });
  const leave = () => scene.point(undefined);
  // Selecting a row's text ends in a click too.
  const visit = () => made_at !== null && !getSelection()?.toString() && scene.player.go(made_at);
  return html`
    <li
      class="row ${mark} ${isPointedAt(range, scene) ? "linked" : ""}"
      tabindex="-1"
      @focus=${point}
      @blur=${leave}
      @click=${visit}
      @keydown=${(event: KeyboardEvent) => event.key === "Enter" && visit()}
      @pointerover=${point}
      @pointerleave=${leave}
      ?data-focus=${mark !== "plain" && mark !== "done"}
    >
      ${mark === "plain" ? nothing : html`<span class="mark" role="img" aria-label=${say(mark)} title=${say(mark)}>${icon(mark)}</span>`}
      <span class="line" ${styled({ "--indent": indent })}>
        <span class="content">${rich(content, scene)}</span>
        ${note.length > 0 ? html`<span class="note">${rich(note, scene)}</span>` : nothing}
      </span>
    </li>
  `;
}

function moveAmongRows(event: KeyboardEvent): void {
  const rows = [...(event.currentTarget as Element).querySelectorAll("li")];
  const direction = { ArrowUp: -1, ArrowDown: 1 }[event.key];
  if (!direction || rows.length === 0) return;
  event.preventDefault();
  const at = rows.findIndex((each) => each === event.target);
  (at < 0 ? (rows.find((each) => each.matches("[data-focus]")) ?? rows[0]) : rows[at + direction])?.focus();
}
