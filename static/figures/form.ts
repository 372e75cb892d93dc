// Whether a tree is drawn, or set with one node a line. The finished tree decides, so that no step changes it.

import type { Figure } from "../generated/Figure";

/** The size of text that figures are laid out for, and the height of an indented line, in pixels. */
export const LAID_OUT_FOR = 16;
const LINE = 24;

export class Form {
  #room?: { width: number; height: number };
  #measuredFor: unknown[] = [];

  /** Says whether the room was measured anew. A list or the inspector that opens under the figure does not count. */
  measure(canvas: HTMLElement, finished: Figure): boolean {
    const least = parseFloat(getComputedStyle(canvas).getPropertyValue("--least-text"));
    const causes = [finished, canvas.offsetWidth, innerHeight, least];
    if (canvas.offsetWidth === 0 || causes.every((it, index) => it === this.#measuredFor[index]))
      return false;
    this.#measuredFor = causes;
    const scale = least / LAID_OUT_FOR;
    this.#room = { width: canvas.offsetWidth / scale, height: canvas.offsetHeight / scale };
    return true;
  }

  /** The drawing would not be legible whole, and lines would do better. */
  needsIndenting({ width, height, nodes }: Figure): boolean {
    if (!this.#room) return false;
    return width > this.#room.width || (height > this.#room.height && nodes.length * LINE < height);
  }
}
